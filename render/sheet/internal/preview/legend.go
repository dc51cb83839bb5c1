package preview

import (
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
)

// The legend's layout, in points.
const legendRow, legendSample, legendPadding = 20.0, 38.0, 12.0

var legendFont = paint.Font{Size: 11.5}

// legend is the key to the nested sizes, along the foot of the picture.
type legend struct {
	names  []string
	places []geom.Point // from its top left
}

func NewLegend(r *draft.Result, width float64) (l legend) {
	if len(r.Sizes) < 2 {
		return l
	}
	at := geom.Pt(legendPadding, legendRow/2+3)
	for _, size := range r.Sizes {
		name := legendFont.Fit(size.Size, 100)
		entry := legendSample + 6 + legendFont.Width(name) + 18
		if at.X+entry > width && at.X > legendPadding {
			at = geom.Pt(legendPadding, at.Y+legendRow)
		}
		l.names, l.places = append(l.names, name), append(l.places, at)
		at.X += entry
	}
	return l
}

func (l legend) Height() float64 {
	if l.places == nil {
		return 0
	}
	return l.places[len(l.places)-1].Y + legendRow/2 + 3
}

func (l legend) Draw(onto *device.Screen) {
	if l.places == nil {
		return
	}
	top := onto.H - l.Height()
	onto.Box(0, top, onto.W, l.Height(), onto.Palette.Background)
	flat := flatScreen(onto)
	for i, at := range l.places {
		at.Y += top
		flat.Line([]geom.Point{at, at.Add(geom.Pt(legendSample, 0))}, false, flat.Style().Pen(drawing.CutRole, i+1))
		onto.Canvas.Text(l.names[i], at.X+legendSample+6, at.Y, legendFont, paint.Left, onto.Palette.Ink)
	}
}

// flatScreen returns a screen whose drawing is in the canvas's own points.
func flatScreen(s *device.Screen) *device.Screen {
	return device.NewScreen(s.Canvas, device.Camera{Centre: geom.Pt(s.W/2, s.H/2), Zoom: 1})
}
