package patternizer

import (
	"context"

	"weft/engine/patternizer/internal/export"
	"weft/engine/source"
)

// PackFile is one file of a pack.
type PackFile struct {
	Path string // from the pack's folder, with slashes
	Data []byte
}

// Pack returns the files of an Open Hexagon pack of that name, whose one level plays the patterns for ever.
func (r *Result) Pack(ctx context.Context, name string) ([]PackFile, error) {
	made, err := export.Pack(ctx, r.evaluated, name)
	files := make([]PackFile, len(made))
	for i, file := range made {
		files[i] = PackFile(file)
	}
	return files, err
}

// CheckPack says why Pack would fail, or returns nil.
func (r *Result) CheckPack() error { return export.CheckPack(r.evaluated) }

// PackNotes says what Pack leaves out or adds.
func (r *Result) PackNotes() source.Diagnostics { return export.PackNotes(r.evaluated) }

// LuaNotes says what WriteLua leaves out or adds.
func (r *Result) LuaNotes(ctx context.Context) source.Diagnostics {
	return export.LuaNotes(ctx, r.evaluated.Document)
}
