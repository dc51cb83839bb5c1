package document

import (
	"context"
	"fmt"
	"io"
	"path/filepath"

	"weft/app/language"
)

// Export writes a result of the document to path, whole or not at all. It never
// overwrites the document, or a file that the document reads, or a folder that holds anything.
func (d *Document) Export(
	ctx context.Context, path string, export language.Export, result language.Result, options language.ExportOptions,
) error {
	for _, input := range append([]string{d.Path, d.origin}, result.Files()...) {
		if SameFile(path, input) {
			return fmt.Errorf("cannot write %s: it is this document's own input; choose another name", path)
		}
	}
	if export.Folder != nil {
		if err := exportFolder(ctx, path, export, result, options); err != nil {
			return cannotWrite(path, err)
		}
		return nil
	}
	options.Title = d.Title()
	return writeAtomic(path, func(w io.Writer) error {
		if err := language.Guard(func() error { return export.Write(ctx, w, result, options) }); err != nil {
			return err
		}
		return ctx.Err()
	})
}

// exportFolder names the export after its folder, so that two exports of one document can be told apart.
func exportFolder(
	ctx context.Context, path string, export language.Export, result language.Result, options language.ExportOptions,
) error {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	options.Title = filepath.Base(absolute)
	return language.Guard(func() error {
		files, err := export.Folder(ctx, result, options)
		if err != nil {
			return err
		}
		return writeFolder(path, files)
	})
}
