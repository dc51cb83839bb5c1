package language

import (
	"context"
	"fmt"
	"image"
	"io"
	"slices"

	"weft/engine/source"
	"weft/render/paint"
)

// Export is one kind of file, or of folder, that a result can be written as.
type Export struct {
	Name      string // in the Export menu: "Tiled PDF"
	Extension string // with its dot; "" for a folder
	View      string // what --view calls it, where an extension has several exports
	// Write is given a result with no errors. It stops with ctx's error once ctx ends.
	Write func(ctx context.Context, w io.Writer, result Result, options ExportOptions) error
	// Check says why Write would refuse a result, before the user is asked for a path. It may be nil.
	Check func(result Result) error
	// Notes says what the export leaves out or adds. It may be nil.
	Notes func(ctx context.Context, result Result) source.Diagnostics
	// Folder is nil unless the export makes a folder, whose files it returns. Write then gives them as a ZIP.
	Folder func(ctx context.Context, result Result, options ExportOptions) ([]File, error)
}

// File is one file of an export that makes a folder.
type File struct {
	Path string // from the folder, with slashes
	Data []byte
}

// ExportOptions are the choices that are not the document's own.
type ExportOptions struct {
	Title    string      // the document's name without its extension, or the name of the folder to make
	Size     image.Point // of a picture, in pixels; zero leaves it to the export
	Cursor   int         // in the text; of a file of several patterns, the one there is taken
	Palette  paint.Palette
	Progress source.Progress
}

// ExportFor returns the export that writes path's extension, in the given view or the default.
// An export that makes a folder must be named by its view, and takes any path that the others do not.
func (l *Language) ExportFor(path, view string) (Export, error) {
	var extensions, views []string
	var folder Export
	for _, export := range l.Exports {
		if export.Folder != nil {
			folder = export
			continue
		}
		if !slices.Contains(extensions, export.Extension) {
			extensions = append(extensions, export.Extension)
		}
		if export.Extension != extension(path) {
			continue
		}
		if view == "" || view == export.View {
			return export, nil
		}
		if export.View != "" {
			views = append(views, export.View)
		}
	}
	known := slices.Contains(extensions, extension(path))
	switch {
	case !known && folder.Folder != nil && view == folder.View:
		return folder, nil
	case !known && folder.Folder != nil:
		return Export{}, fmt.Errorf("cannot write %s: a %s file exports as %s, or as a folder with --view %s",
			path, l.Extension, source.Alternatives(extensions), folder.View)
	case !known:
		return Export{}, fmt.Errorf("cannot write %s: a %s file exports as %s",
			path, l.Extension, source.Alternatives(extensions))
	case len(views) == 0:
		return Export{}, fmt.Errorf("%s has only one view; leave out --view", extension(path))
	}
	return Export{}, fmt.Errorf("no view is called %q; choose %s", view, source.Alternatives(views))
}

// canvas returns a canvas of the size asked for, or else the usual one. A larger
// picture keeps the usual layout, at a finer scale.
func (o ExportOptions) canvas(usual image.Point) *paint.Canvas {
	size := o.Size
	if size == (image.Point{}) {
		size = usual
	}
	scale := max(1, min(float64(size.X)/float64(usual.X), float64(size.Y)/float64(usual.Y)))
	return paint.NewCanvas(size.X, size.Y, scale, o.Palette)
}
