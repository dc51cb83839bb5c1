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
	p := JointGrid{joints: infill.Joints()}
	for columns := 1; columns <= len(p.joints); columns++ {
		rows := (len(p.joints) + columns - 1) / columns
		cell := geom.Pt((width-2*paletteMargin)/float64(columns), (height-paletteMargin-paletteFooter)/float64(rows))
		if p.columns == 0 || min(cell.X/1.2, cell.Y) > min(p.cell.X/1.2, p.cell.Y) {
			p.columns, p.cell = columns, cell
		}
	}
	return p
}

func (p JointGrid) area(i int) geom.Rect {
	corner := geom.Pt(paletteMargin+p.cell.X*float64(i%p.columns), paletteMargin+p.cell.Y*float64(i/p.columns))
	return geom.Rect{Min: corner, Max: corner.Add(p.cell)}
}

// JointAt returns the joint at a place.
func (p JointGrid) JointAt(at geom.Point) (infill.Joint, bool) {
	for i, joint := range p.joints {
		if p.area(i).Contains(at) {
			return joint, true
		}
	}
	return infill.Joint{}, false
}

// Draw covers the canvas with the joints. The one with the hovered sign, if any, is picked out and explained.
func (p JointGrid) Draw(c *paint.Canvas, hovered string) {
	c.Flood(c.Palette.Panel)
	footer := "Click a joint to give it to the instruction at the cursor."
	for i, joint := range p.joints {
		area, ground := p.area(i).Grow(-2), c.Palette.Background
		if joint.Sign == hovered {
			ground, footer = paint.Mix(ground, c.Palette.Accent, 0.18), "Turns "+joint.Manner+"."
		}
		c.Box(area.Min.X, area.Min.Y, area.Size().X, area.Size().Y, ground)
		nameFont := paint.Font{Size: 10}
		c.Text(nameFont.Fit(joint.Name, area.Size().X-2), area.Centre().X, area.Max.Y-8, nameFont, paint.Centre, c.Palette.Muted)
		c.Text(joint.Sign, area.Min.X+11, (area.Min.Y+area.Max.Y-12)/2, style.TitleFont, paint.Centre, c.Palette.Ink)
		drawJoint(c, joint, geom.Rect{Min: area.Min.Add(geom.Pt(24, 7)), Max: area.Max.Sub(geom.Pt(7, 19))})
	}
	c.Text(style.SmallFont.Fit(footer, c.W-2*paletteMargin), paletteMargin+2, c.H-paletteFooter/2, style.SmallFont, paint.Left, c.Palette.Muted)
}

// drawJoint plots the turn against height, as the strip does: from where the angle was to where it is left.
func drawJoint(c *paint.Canvas, joint infill.Joint, area geom.Rect) {
	const steps = 24
	c.Box(area.Min.X, area.Min.Y, area.Size().X, 1/c.Scale, c.Palette.Rule)
	c.Box(area.Min.X, area.Max.Y, area.Size().X, 1/c.Scale, c.Palette.Rule)
	c.Pen(c.Palette.Accent, 1.6)
	c.MoveTo(area.Min.X, area.Max.Y)
	for i, share := range joint.Curve(steps) {
		c.LineTo(area.Min.X+area.Size().X*float64(i)/steps, area.Max.Y-area.Size().Y*min(max(share, 0), 1))
	}
	c.LineTo(area.Max.X, area.Min.Y)
	c.Stroke()
}
