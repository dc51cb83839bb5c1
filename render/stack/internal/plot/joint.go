package plot

import (
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// JointGrid is the palette of joints, laid out for a size in points.
type JointGrid struct {
	joints  []infill.Joint
	columns int
	cell    geom.Point
}

const paletteMargin, paletteFooter = 6, 22

// NewJointGrid lays the joints out so that their cells are as near to square as can be.
func NewJointGrid(width, height float64) JointGrid {
	g := JointGrid{joints: infill.Joints()}
	room := geom.Pt(width-2*paletteMargin, height-paletteMargin-paletteFooter)
	// usable is the height of the largest slightly wide rectangle that fits in a cell.
	usable := func(cell geom.Point) float64 { return min(cell.X/1.2, cell.Y) }
	for columns := 1; columns <= len(g.joints); columns++ {
		rows := (len(g.joints) + columns - 1) / columns
		cell := geom.Pt(room.X/float64(columns), room.Y/float64(rows))
		if g.columns == 0 || usable(cell) > usable(g.cell) {
			g.columns, g.cell = columns, cell
		}
	}
	return g
}

func (g JointGrid) area(i int) geom.Rect {
	corner := geom.Pt(paletteMargin+g.cell.X*float64(i%g.columns), paletteMargin+g.cell.Y*float64(i/g.columns))
	return geom.Rect{Min: corner, Max: corner.Add(g.cell)}
}

// JointAt returns the joint at a place.
func (g JointGrid) JointAt(at geom.Point) (infill.Joint, bool) {
	for i, joint := range g.joints {
		if g.area(i).Contains(at) {
			return joint, true
		}
	}
	return infill.Joint{}, false
}

// Draw covers the canvas with the joints. The one with the hovered sign, if any, is picked out and explained.
func (g JointGrid) Draw(c *paint.Canvas, hovered string) {
	c.Flood(c.Palette.Panel)
	footer := "Click a joint to give it to the instruction at the cursor."
	for i, joint := range g.joints {
		area := g.area(i).Grow(-2)
		background := c.Palette.Background
		if joint.Sign == hovered {
			background = paint.Mix(background, c.Palette.Accent, 0.18)
			footer = "Turns " + joint.Manner + "."
		}
		fillRect(c, area, background)
		name := axisFont.Fit(joint.Name, area.Size().X-2)
		c.Text(name, area.Centre().X, area.Max.Y-8, axisFont, paint.Centre, c.Palette.Muted)
		c.Text(joint.Sign, area.Min.X+11, (area.Min.Y+area.Max.Y-12)/2, style.TitleFont, paint.Centre, c.Palette.Ink)
		drawJoint(c, joint, rect(area.Min.X+24, area.Min.Y+7, area.Max.X-7, area.Max.Y-19))
	}
	footer = style.SmallFont.Fit(footer, c.W-2*paletteMargin)
	c.Text(footer, paletteMargin+2, c.H-paletteFooter/2, style.SmallFont, paint.Left, c.Palette.Muted)
}

// drawJoint plots the turn against height, as the strip does, from the angle before to the angle after.
func drawJoint(c *paint.Canvas, joint infill.Joint, area geom.Rect) {
	const steps = 24
	drawRule(c, area, area.Min.Y)
	drawRule(c, area, area.Max.Y)
	c.Pen(c.Palette.Accent, 1.6)
	c.MoveTo(area.Min.X, area.Max.Y)
	for i, share := range joint.Curve(steps) {
		c.LineTo(area.Min.X+area.Size().X*float64(i)/steps, area.Max.Y-area.Size().Y*min(max(share, 0), 1))
	}
	c.LineTo(area.Max.X, area.Min.Y)
	c.Stroke()
}
