package cli

import (
	"flag"
	"fmt"
	"io"

	"weft/app/language"
)

func prepareFormat(flags *flag.FlagSet) func(call, string) error {
	loader := newLoader(flags).withOverrides(flags)
	rewrite := flags.Bool("w", false, "rewrite the file, and print nothing")
	return func(c call, path string) error {
		e, err := loader.evaluate(c, path)
		if err != nil {
			return err
		}
		if e.doc.Language == language.Level {
			return fmt.Errorf("%s is a level, and Weft does not format Lua", path)
		}
		if e.Diagnostics.HasErrors() {
			e.printDiagnostics(c.stderr)
			return errDocument
		}
		doc := e.doc
		err = language.Guard(func() error {
			doc.Text = doc.Language.Format(doc.Text)
			return nil
		})
		switch {
		case err != nil:
		case !*rewrite:
			_, err = io.WriteString(c.stdout, doc.Text)
		case doc.Path == "":
			err = fmt.Errorf("%s is not a Weft document, so -w leaves it alone", path)
		case doc.NeedsConversion():
			err = fmt.Errorf("%s is not UTF-8, and its tidy form would be misread; save it as UTF-8 first", path)
		case doc.Modified():
			err = doc.SaveAs(path)
		}
		return err
	}
}
