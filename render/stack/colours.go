package stack

import (
	"image/color"

	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/style"
)

// roleStyles is in the order of the roles' bits.
var roleStyles = [len(raster.RoleColours{})]struct {
	name   string
	colour color.NRGBA
}{
	{"Sparse infill", paint.Hex(0xff9a3d)},
	{"Inserted solid", paint.Hex(0xb99bff)},
	{"Bottom shell", paint.Hex(0x62b8f5)},
	{"Top shell", paint.Hex(0x57d6b8)},
	{"Walls", style.WallColour},
}

// allRoles gives every role the same colour.
func allRoles(colour color.NRGBA) (colours raster.RoleColours) {
	for i := range colours {
		colours[i] = raster.Pack(colour)
	}
	return colours
}

// LitBy returns the instruction at the cursor, if lighting it up would single out any layers.
func LitBy(design *infill.Design, cursor int) infill.Origin {
	origin := design.OriginAt(cursor)
	role := toolpath.Sparse
	if origin.Shells {
		role = toolpath.Shells
	}
	layersMade := 0
	for i := range design.Plan.Layers {
		if design.OriginOf(i, role).Number == origin.Number {
			layersMade++
		}
	}
	makesEverything := layersMade == len(design.Plan.Layers) && !origin.Shells
	if origin.Number < 0 || layersMade == 0 || makesEverything {
		return infill.Origin{Number: -1}
	}
	return origin
}

// colourer colours the layers of one frame.
type colourer struct {
	design    *infill.Design
	colouring Colouring
	lit       infill.Origin          // the instruction at the cursor; the beads of all others are greyed
	underlay  int                    // the layer that the flat view shows in grey beneath its own, or -1
	measured  []infill.MeasuredLayer // nil unless the design is G-code
}

func (c colourer) ofLayer(layer int) (colours raster.RoleColours) {
	for i := range colours {
		role := toolpath.Role(1 << i)
		origin := c.design.OriginOf(layer, role)
		colour := c.baseColour(layer, role, origin.Number, roleStyles[i].colour)
		isLit := origin.Number == c.lit.Number && origin.Shells == c.lit.Shells
		switch {
		case layer == c.underlay:
			colour = paint.Mix(colour, paint.Hex(0x7d8594), 0.85)
		case c.lit.Number >= 0 && c.underlay < 0 && !isLit:
			colour = paint.Mix(colour, paint.Hex(0xa9b0bd), 0.66)
		}
		colours[i] = raster.Pack(colour)
	}
	return colours
}

// baseColour returns the colour of a layer's beads of one role, before any greying.
func (c colourer) baseColour(layer int, role toolpath.Role, instruction int, ofRole color.NRGBA) color.NRGBA {
	course := c.design.Plan.Courses[layer]
	isShell := role&toolpath.Shells != 0
	switch {
	case c.colouring == ByRole || role == toolpath.Wall:
		return ofRole
	case isShell && (c.colouring == ByInstruction || !hasAngle(course.Shell)):
		return style.ShellColour
	case isShell:
		return paint.Mix(style.AngleColour(course.Shell.Angle), style.ShellColour, 0.7)
	case c.colouring == ByInstruction:
		return style.InstructionColour(instruction)
	case !hasAngle(course.Infill):
		return style.RingColour
	case role == toolpath.Sparse && c.measured != nil && !c.measured[layer].Known:
		return style.RingColour
	case role == toolpath.Sparse && c.measured != nil: // beside a design, it has the design's colour if they agree
		return style.AngleColour(c.measured[layer].Angle)
	}
	return style.AngleColour(course.Infill.Angle)
}

// hasAngle is false for concentric rings, which no angle changes.
func hasAngle(fill toolpath.Fill) bool { return fill.Pattern.Symmetry() != 0 }
