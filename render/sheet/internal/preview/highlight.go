package preview

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
)

// Highlight is the line of script whose marks light up.
type Highlight source.Span

func (h Highlight) Covers(by drawing.Owner) bool {
	line := source.Span(h)
	return !by.Span.Empty() && !line.Empty() && line.Touches(by.Span.Start)
}

// DrawAreas tints the pieces, in the main size.
func DrawAreas(onto *device.Screen, d *drawing.Drawing, r *draft.Result, lit Highlight) {
	const most = 60 // bounds the cost of pieces that lie on top of each other
	main, count := artwork.SizeNumber(r, r.Main), 0
	for _, line := range d.Strokes {
		if (line.Role == drawing.TintRole || line.Role == drawing.CutRole) && line.Size == main && line.Closed && count < most {
			tint := paint.Fade(onto.Palette.Series(0), 0.1)
			switch {
			case lit.Covers(line.Owner):
				tint = paint.Fade(onto.Palette.Accent, 0.14)
			case main > 0 || onto.Palette.Dark:
				tint = paint.Fade(onto.Palette.Muted, 0.1)
			}
			onto.FillPolygon(line.Path, tint)
			count++
		}
	}
}

// DrawLit draws, over the rest, what the line under the cursor made.
func DrawLit(onto *device.Screen, d *drawing.Drawing, lit Highlight) {
	s, accent := onto.Style(), onto.Palette.Accent
	for _, line := range d.Strokes {
		if lit.Covers(line.Owner) {
			look := s.Pen(line.Role, line.Size)
			look.Colour, look.Width = accent, max(look.Width+1.2*s.Point, 2*s.Point)
			switch line.Role {
			case drawing.GuideRole:
				look.Width = 1.3 * s.Point
			case drawing.EdgeRole:
				look.Width = 3 * s.Point
			}
			onto.Line(line.Path, line.Closed, look)
		}
	}
	for _, spot := range d.Dots {
		if lit.Covers(spot.Owner) {
			ring(onto, spot.At)
		}
	}
}

func ring(s *device.Screen, at geom.Point) {
	s.Dot(at, 5.5/s.Camera.Zoom, s.Palette.Accent)
	s.Dot(at, 2.2/s.Camera.Zoom, s.Palette.Background)
}
