package infill

import (
	"context"
	"path/filepath"

	"weft/engine/internal/gcode"
	"weft/engine/source"
)

// GCodeExtensions returns those of plain G-code. A .gcode.3mf has the extension of any 3MF.
func GCodeExtensions() []string { return gcode.Extensions() }

// IsGCode reports whether a file is G-code, a .gcode.3mf, or another 3MF that has G-code and no mesh.
func IsGCode(path string) bool { return gcode.Is(path) }

// gcodeReader keeps a document's G-code from one keystroke to the next. Only
// another file or plate is read again; another object is just picked out of it.
type gcodeReader struct {
	plates fileReader[[]gcode.Plate]
	print  fileReader[*gcode.Print]
	plate  int // the number of the one that print is for
	stack  *recordedStack
	swatch *swatch
}

func (g *gcodeReader) drop() {
	g.plates.drop()
	g.print.drop()
	*g = gcodeReader{}
}

// read returns the chosen layers of the G-code that a setting names, or nil after an error.
func (g *gcodeReader) read(ctx context.Context, in source.Input, d *Design, key string) *recordedStack {
	path, at := in.Path(d.settings.Text(key)), d.settings.at(key)
	d.files = append(d.files, path)
	list := func(context.Context, string, func(float64)) ([]gcode.Plate, error) { return gcode.Plates(path) }
	plates, err := g.plates.read(ctx, path, in.Progress, list)
	if err != nil {
		d.diagnostics.Errorf(at, "%v", err)
		return nil
	}
	choice := newGCodeChoice(d, filepath.Base(path), at)
	plate, ok := choice.choosePlate(plates)
	if !ok {
		return nil
	}
	printed, err := g.readPlate(ctx, path, plate, in.Progress)
	if err != nil {
		d.diagnostics.Errorf(at, "%v", err)
		return nil
	}
	object := choice.chooseLabel(printed)
	if g.stack == nil || g.stack.print != printed || g.stack.object != object {
		g.stack = newRecordedStack(choice.file, printed, object)
	}
	if len(g.stack.Layers) == 0 {
		d.diagnostics.Errorf(at, "%s prints nothing of that object above the bed; choose another", choice.file)
		return nil
	}
	g.stack.reportOmissions(&d.diagnostics, at)
	return g.stack
}

func (g *gcodeReader) readPlate(
	ctx context.Context, path string, plate gcode.Plate, progress source.Progress,
) (*gcode.Print, error) {
	if g.plate != plate.Number {
		g.print.drop()
		g.plate = plate.Number
	}
	read := func(ctx context.Context, path string, report func(float64)) (*gcode.Print, error) {
		return gcode.ReadFile(ctx, path, plate, report)
	}
	return g.print.read(ctx, path, progress, read)
}
