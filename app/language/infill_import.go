package language

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"weft/engine/infill"
	"weft/engine/mesh"
	"weft/engine/source"
)

func infillImports() []Import {
	return []Import{
		{Name: "3D models", Extensions: mesh.Extensions(), read: importInfillModel},
		{Name: "OrcaSlicer process presets", Extensions: []string{".json"}, read: importInfillPreset},
	}
}

// importInfillModel only names the file. Evaluation reads it, with progress.
func importInfillModel(_ context.Context, path string, into source.Input) (Imported, error) {
	file, _, err := source.Open(path)
	if err != nil {
		return Imported{}, err
	}
	file.Close()
	imported := Imported{Text: infill.Marker.Set(into.Text, "model", into.Reference(path)).Apply(into.Text)}
	if extension(path) != ".3mf" {
		return imported, nil
	}
	// A damaged archive is reported by evaluation, and damaged settings do not spoil the model.
	if settings, err := mesh.ProjectSettings(path); err == nil && settings != nil {
		preset := strings.TrimPrefix(string(settings), "\ufeff")
		if text, taken, err := infill.ApplyPreset(imported.Text, preset); err == nil {
			imported.Offer = infillOffer(path, text, taken)
		}
	}
	return imported, nil
}

func importInfillPreset(_ context.Context, path string, into source.Input) (Imported, error) {
	preset, _, err := source.ReadText(path, source.MaxDocumentBytes)
	if err != nil {
		return Imported{}, err
	}
	text, taken, err := infill.ApplyPreset(into.Text, preset)
	switch {
	case err != nil:
		return Imported{}, fmt.Errorf("cannot read %s: %w", path, err)
	case into.Text == infillStarter: // there is no work to lose
		return Imported{Text: text}, nil
	}
	return Imported{Text: into.Text, Offer: infillOffer(path, text, taken)}, nil
}

func infillOffer(path, text string, taken []string) *Offer {
	const longest = 60
	for i, line := range taken {
		if runes := []rune(line); len(runes) > longest {
			taken[i] = string(runes[:longest]) + "…"
		}
	}
	question := fmt.Sprintf("Use the templates and settings of %s?", filepath.Base(path))
	return &Offer{Question: question + "\n\n" + strings.Join(taken, "\n"), Text: text}
}
