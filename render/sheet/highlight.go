package sheet

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
)

// highlight is the line of script whose marks light up.
type highlight source.Span

func (h highlight) covers(by owner) bool {
	line := source.Span(h)
	return !by.span.Empty() && !line.Empty() && line.Touches(by.span.Start)
}

// drawAreas tints the pieces, in the main size.
func drawAreas(onto *screen, d *drawing, r *draft.Result, lit highlight) {
	const most = 60 // bounds the cost of pieces that lie on top of each other
	main, count := sizeNumber(r, r.Main), 0
	for _, line := range d.strokes {
		if (line.role == tintRole || line.role == cutRole) && line.size == main && line.closed && count < most {
			tint := paint.Fade(onto.Palette.Series(0), 0.1)
			switch {
			case lit.covers(line.owner):
				tint = paint.Fade(onto.Palette.Accent, 0.14)
			case main > 0 || onto.Palette.Dark:
				tint = paint.Fade(onto.Palette.Muted, 0.1)
			}
			onto.fill(line.path, tint)
			count++
		}
	}
}

// drawLit draws, over the rest, what the line under the cursor made.
func drawLit(onto *screen, d *drawing, lit highlight) {
	s, accent := onto.style(), onto.Palette.Accent
	for _, line := range d.strokes {
		if lit.covers(line.owner) {
			look := s.pen(line.role, line.size)
			look.colour, look.width = accent, max(look.width+1.2*s.point, 2*s.point)
			switch line.role {
			case guideRole:
				look.width = 1.3 * s.point
			case edgeRole:
				look.width = 3 * s.point
			}
			onto.line(line.path, line.closed, look)
		}
	}
	for _, spot := range d.dots {
		if lit.covers(spot.owner) {
			ring(onto, spot.at)
		}
	}
}

func ring(s *screen, at geom.Point) {
	s.dot(at, 5.5/s.camera.Zoom, s.Palette.Accent)
	s.dot(at, 2.2/s.camera.Zoom, s.Palette.Background)
}
