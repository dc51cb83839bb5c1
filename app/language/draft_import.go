package language

import (
	"context"

	"weft/engine/draft"
	"weft/engine/measure"
	"weft/engine/source"
)

func draftImports() []Import {
	return []Import{{Name: "Measurements", Extensions: measure.Extensions(), read: importDraftMeasurements}}
}

func importDraftMeasurements(ctx context.Context, path string, into source.Input) (Imported, error) {
	text, without, err := draft.UseFile(ctx, into, path)
	imported := Imported{Text: text}
	if without != text {
		imported.Offer = &Offer{
			Question: "The script sets some of these measurements itself, and its own values win. " +
				"Use the file's instead?",
			Text: without,
		}
	}
	return imported, err
}
