package language

import (
	"context"
	"slices"

	"weft/engine/infill"
	"weft/engine/source"
)

// gcodeImport is for plain G-code. A .gcode.3mf has the extension of a model,
// so the import of those asks infill.IsGCode first.
func gcodeImport() Import {
	return Import{Name: "G-code", Extensions: infill.GCodeExtensions(), read: importGCode}
}

// importGCode sets the file beside the document's design, or shows it alone where there is
// no design. It only names the file: evaluation reads it, with progress.
func importGCode(_ context.Context, path string, into source.Input) (Imported, error) {
	file, _, err := source.Open(path)
	if err != nil {
		return Imported{}, err
	}
	file.Close()
	set := func(text, key, value string) string { return infill.Marker.Set(text, key, value).Apply(text) }
	text := set(into.Text, "plate", "") // it was one of another file's
	switch {
	case into.Text == infillStarter || source.TrimSpace(into.Text) == "":
		return Imported{Text: set("", "model", into.Reference(path))}, nil
	case showsGCode(into):
		return Imported{Text: set(set(text, "object", ""), "model", into.Reference(path))}, nil
	}
	return Imported{Text: set(text, "gcode", into.Reference(path))}, nil
}

// showsGCode reports whether a document's model is G-code.
func showsGCode(in source.Input) bool {
	for _, setting := range slices.Backward(in.Settings(infill.Marker)) {
		if setting.Is("model") {
			return infill.IsGCode(in.Path(setting.Value))
		}
	}
	return false
}
