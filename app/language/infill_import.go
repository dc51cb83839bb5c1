package language

import (
	"context"
	"fmt"
	"path/filepath"

	"weft/engine/infill"
	"weft/engine/mesh"
	"weft/engine/source"
)

func infillImports() []Import {
	return []Import{
		{Name: "3D models and slicer projects", Extensions: mesh.Extensions(), read: importInfill},
		{Name: "Process presets and their bundles", Extensions: infill.PresetExtensions(), read: importInfill},
		gcodeImport(),
	}
}

// importInfill takes a slicer's settings at once into a new document, and offers them to one that has work in it.
func importInfill(ctx context.Context, path string, into source.Input) (Imported, error) {
	if infill.IsGCode(path) {
		return importGCode(ctx, path, into)
	}
	isNew := into.Text == infillStarter
	if isNew { // the starter's density would pass for the user's choice, and hide that the file has none
		into.Text = infill.Marker.Set(into.Text, "density", "").Apply(into.Text)
	}
	imported, err := infill.Import(ctx, path, into)
	switch {
	case err != nil:
		return Imported{}, err
	case isNew || imported.Whole == imported.Named:
		return Imported{Text: imported.Whole}, nil
	}
	return Imported{Text: imported.Named, Offer: infillOffer(path, imported)}, nil
}

func infillOffer(path string, imported infill.Imported) *Offer {
	const longest = 60
	question := fmt.Sprintf("Use the templates and settings of %s, in place of your own?\n", filepath.Base(path))
	for _, line := range imported.Taken {
		if runes := []rune(line); len(runes) > longest {
			line = string(runes[:longest]) + "…"
		}
		question += "\n" + line
	}
	return &Offer{Question: question, Text: imported.Whole}
}
