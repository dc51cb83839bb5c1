package cli

import (
	"encoding/json"
	"flag"
	"fmt"

	"weft/app/language"
)

func prepareEval(flags *flag.FlagSet) func(call, string) error {
	loader := newLoader(flags).withOverrides(flags)
	return func(c call, path string) error {
		e, err := loader.evaluate(c, path)
		if err != nil {
			return err
		}
		if err := language.Guard(func() error { return c.printJSON(e) }); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		return e.verdict()
	}
}

// printJSON prints the diagnostics and the result's own fields as one object.
func (c call) printJSON(e evaluation) error {
	diagnostics, err := json.Marshal(e.placedDiagnostics())
	if err != nil {
		return err
	}
	rest := []byte("}")
	if e.Result != nil {
		rest, err = json.Marshal(e.Result.Report())
		if err != nil {
			return err
		}
		rest[0] = ',' // in place of its opening brace
	}
	_, err = fmt.Fprintf(c.stdout, "{\"diagnostics\":%s%s\n", diagnostics, rest)
	return err
}
