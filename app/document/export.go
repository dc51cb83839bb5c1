package document

import (
	"context"
	"fmt"
	"io"

	"weft/app/language"
)

// Export writes a result of the document to path, whole or not at all. It never
// overwrites the document, or a file that the document reads.
func (d *Document) Export(
	ctx context.Context, path string, export language.Export, result language.Result, options language.ExportOptions,
) error {
	for _, input := range append([]string{d.Path, d.origin}, result.Files()...) {
		if SameFile(path, input) {
			return fmt.Errorf("cannot write %s: it is this document's own input; choose another name", path)
		}
	}
	options.Title = d.Title()
	return writeAtomic(path, func(w io.Writer) error {
		if err := language.Guard(func() error { return export.Write(ctx, w, result, options) }); err != nil {
			return err
		}
		return ctx.Err()
	})
}
