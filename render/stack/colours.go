package stack

import (
	"image/color"

	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/style"
)

var (
	// roles is in the order of the roles' bits.
	roles = [len(raster.RoleTones{})]struct {
		name   string
		colour color.NRGBA
	}{
		{"Sparse infill", paint.Hex(0xff9a3d)}, {"Inserted solid", paint.Hex(0xb99bff)},
		{"Bottom shell", paint.Hex(0x62b8f5)}, {"Top shell", paint.Hex(0x57d6b8)}, {"Walls", style.WallColour},
	}
)

// tinter colours the layers of one frame.
type tinter struct {
	design    *infill.Design
	colouring Colouring
	lit       infill.Origin // what the cursor is on; all else is greyed
	muted     int           // a layer that is only there to be seen under another, or -1
}

// LitBy returns the instruction at the cursor, if lighting it up would single out any layers.
func LitBy(design *infill.Design, cursor int) infill.Origin {
	origin, role := design.OriginAt(cursor), toolpath.Sparse
	if origin.Shells {
		role = toolpath.Shells
	}
	made := 0
	for i := range design.Plan.Layers {
		if design.OriginOf(i, role).Number == origin.Number {
			made++
		}
	}
	if origin.Number < 0 || made == 0 || made == len(design.Plan.Layers) && !origin.Shells {
		return infill.Origin{Number: -1}
	}
	return origin
}

func (t tinter) tones(layer int) (tones raster.RoleTones) {
	for i := range tones {
		role := toolpath.Role(1 << i)
		origin := t.design.OriginOf(layer, role)
		colour := t.colour(layer, role, origin.Number, roles[i].colour)
		switch {
		case layer == t.muted:
			colour = paint.Mix(colour, paint.Hex(0x7d8594), 0.85)
		case t.lit.Number >= 0 && t.muted < 0 && (origin.Number != t.lit.Number || origin.Shells != t.lit.Shells):
			colour = paint.Mix(colour, paint.Hex(0xa9b0bd), 0.66)
		}
		tones[i] = raster.ToneOf(colour)
	}
	return tones
}

func (t tinter) colour(layer int, role toolpath.Role, instruction int, ofRole color.NRGBA) color.NRGBA {
	course := t.design.Plan.Courses[layer]
	switch shell := role&toolpath.Shells != 0; {
	case t.colouring == ByRole || role == toolpath.Wall:
		return ofRole
	case shell && (t.colouring == ByInstruction || course.Shell.Pattern.Symmetry() == 0):
		return style.ShellColour
	case shell:
		return paint.Mix(style.AngleColour(course.Shell.Angle), style.ShellColour, 0.7)
	case t.colouring == ByInstruction:
		return style.InstructionColour(instruction)
	case course.Infill.Pattern.Symmetry() == 0:
		return style.RingColour
	}
	return style.AngleColour(course.Infill.Angle)
}
