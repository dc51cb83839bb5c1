package sheet

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
)

// text is one placed line of lettering. The middle of its capitals is level with at.
type text struct {
	owner
	words  string
	at     geom.Point
	font   paint.Font
	align  paint.Align
	angle  float64
	colour color.NRGBA
}

// baseline returns the point of the baseline that is the fraction share of the way along the text.
func (t text) baseline(share paint.Align) geom.Point {
	local := geom.Pt(float64(share-t.align)*t.font.Width(t.words), t.font.Size*paint.CapHeight/2)
	return t.at.Add(local.Turn(geom.Direction(t.angle)))
}

func (t text) box() geom.Rect {
	width, turn := t.font.Width(t.words), geom.Direction(t.angle)
	local := rectAt(geom.Pt(-float64(t.align)*width, -0.55*t.font.Size), geom.Pt(width, 1.15*t.font.Size))
	return geom.Bounds(moved(corners(local), func(p geom.Point) geom.Point { return t.at.Add(p.Turn(turn)) }))
}

// mayReach is a quick test of whether any of the text could lie in area.
func (t text) mayReach(area geom.Rect) bool {
	return area.Grow(float64(len(t.words)) * t.font.Size).Contains(t.at)
}

// lettering places the captions, and the labels that there is room for in window.
func (d *drawing) lettering(s style, window geom.Rect) []text {
	var texts []text
	for _, c := range d.captions {
		texts = c.appendTexts(texts, s)
	}
	if len(d.labels) == 0 {
		return texts
	}
	return append(texts, d.placeLabels(s, window)...)
}

func (c caption) appendTexts(texts []text, s style) []text {
	lines, scale := c.lines, 1.0
	if s.onScreen {
		const largest, smallest = 22, 6.5 // in points
		scale = min(1, largest*s.point/lines[0].size)
		if lines[len(lines)-1].size*scale < smallest*s.point {
			lines = lines[:1]
		}
		if shortfall := smallest * s.point / lines[0].size; shortfall > 1.4 || shortfall > 1.1 && c.minimal {
			return texts
		} else if shortfall > 1 {
			scale = shortfall
		}
	}
	y := 0.0
	for _, line := range lines {
		y -= leading * line.size * scale / 2
	}
	for _, line := range lines {
		height := leading * line.size * scale
		t := text{
			owner: c.owner, words: line.text, at: c.at.Add(geom.Pt(0, y+height/2).Turn(geom.Direction(c.angle))),
			font: paint.Font{Size: line.size * scale, Bold: line.bold}, align: paint.Centre, angle: c.angle, colour: s.colour(line.tone),
		}
		if c.left {
			t.align = paint.Left
		}
		texts, y = append(texts, t), y+height
	}
	return texts
}

func (c caption) extent() (size geom.Point) {
	for _, line := range c.lines {
		size = geom.Pt(max(size.X, paint.Font{Size: line.size, Bold: line.bold}.Width(line.text)), size.Y+leading*line.size)
	}
	return size
}

const leading = 1.45
