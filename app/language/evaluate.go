package language

import (
	"context"
	"fmt"

	"weft/engine/source"
)

// maxDiagnostics keeps a pasted novel from making a million messages.
const maxDiagnostics = 500

// Outcome is an evaluation, made safe to show.
type Outcome struct {
	Result      Result             // nil where the text was refused or the engine failed
	Diagnostics source.Diagnostics // in text order
}

// Evaluate is the one path from text to result.
func (evaluate Evaluator) Evaluate(ctx context.Context, in source.Input) Outcome {
	var outcome Outcome
	if len(in.Text) > source.MaxDocumentBytes {
		outcome.Diagnostics.Errorf(source.Span{}, "the document is larger than the limit of 1 MB; split it")
		return outcome
	}
	err := Guard(func() error {
		result := evaluate(ctx, in)
		outcome = Outcome{result, shortened(result.Diagnostics().Sorted())}
		offerMovedFiles(in, result.Files(), outcome.Diagnostics)
		return nil
	})
	if err != nil {
		outcome.Diagnostics.Errorf(source.Span{}, "%v", err)
	}
	return outcome
}

// shortened keeps the first diagnostics, and sums up the rest at their gravest severity.
func shortened(all source.Diagnostics) source.Diagnostics {
	if len(all) <= maxDiagnostics {
		return all
	}
	rest := all[maxDiagnostics:]
	summary := rest[0]
	for _, diagnostic := range rest {
		if diagnostic.Severity < summary.Severity {
			summary = diagnostic
		}
	}
	summary.Message += fmt.Sprintf(" (at least %d more problems are not listed)", len(rest)-1)
	return append(all[:maxDiagnostics], summary)
}

// Guard runs work, and turns a panic in it into an error.
func Guard(work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("a fault in Weft stopped this, and your text is safe: %v", fault)
		}
	}()
	return work()
}
