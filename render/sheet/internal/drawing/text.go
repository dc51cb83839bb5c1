package drawing

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
)

// Text is one placed line of lettering. The middle of its capitals is level with at.
type Text struct {
	Owner
	Words  string
	At     geom.Point
	Font   paint.Font
	Align  paint.Align
	Angle  float64
	Colour color.NRGBA
}

// Baseline returns the point of the baseline that is the fraction share of the way along the text.
func (t Text) Baseline(share paint.Align) geom.Point {
	local := geom.Pt(float64(share-t.Align)*t.Font.Width(t.Words), t.Font.Size*paint.CapHeight/2)
	return t.At.Add(local.Turn(geom.Direction(t.Angle)))
}

func (t Text) Box() geom.Rect {
	width, turn := t.Font.Width(t.Words), geom.Direction(t.Angle)
	local := RectAt(geom.Pt(-float64(t.Align)*width, -0.55*t.Font.Size), geom.Pt(width, 1.15*t.Font.Size))
	return geom.Bounds(Moved(Corners(local), func(p geom.Point) geom.Point { return t.At.Add(p.Turn(turn)) }))
}

// MayReach is a quick test of whether any of the text could lie in area.
func (t Text) MayReach(area geom.Rect) bool {
	return area.Grow(float64(len(t.Words)) * t.Font.Size).Contains(t.At)
}

// Lettering places the captions, and the labels that there is room for in window.
func (d *Drawing) Lettering(s Style, window geom.Rect) []Text {
	var texts []Text
	for _, c := range d.Captions {
		texts = c.appendTexts(texts, s)
	}
	if len(d.Labels) == 0 {
		return texts
	}
	return append(texts, d.placeLabels(s, window)...)
}

func (c Caption) appendTexts(texts []Text, s Style) []Text {
	lines, scale := c.Lines, 1.0
	if s.OnScreen {
		const largest, smallest = 22, 6.5 // in points
		scale = min(1, largest*s.Point/lines[0].Size)
		if lines[len(lines)-1].Size*scale < smallest*s.Point {
			lines = lines[:1]
		}
		if shortfall := smallest * s.Point / lines[0].Size; shortfall > 1.4 || shortfall > 1.1 && c.Minimal {
			return texts
		} else if shortfall > 1 {
			scale = shortfall
		}
	}
	y := 0.0
	for _, line := range lines {
		y -= leading * line.Size * scale / 2
	}
	for _, line := range lines {
		height := leading * line.Size * scale
		t := Text{
			Owner: c.Owner, Words: line.Text, At: c.At.Add(geom.Pt(0, y+height/2).Turn(geom.Direction(c.Angle))),
			Font: paint.Font{Size: line.Size * scale, Bold: line.Bold}, Align: paint.Centre, Angle: c.Angle, Colour: s.colour(line.Tone),
		}
		if c.Left {
			t.Align = paint.Left
		}
		texts, y = append(texts, t), y+height
	}
	return texts
}

func (c Caption) Extent() (size geom.Point) {
	for _, line := range c.Lines {
		size = geom.Pt(max(size.X, paint.Font{Size: line.Size, Bold: line.Bold}.Width(line.Text)), size.Y+leading*line.Size)
	}
	return size
}

const leading = 1.45
