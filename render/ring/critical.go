package ring

import (
	"image/color"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/render/paint"
)

// criticalWall is the marker on a strip for the wall that kills, or else the tightest one.
type criticalWall struct {
	wall        *patternizer.Wall // nil where there is none in the window
	time, place float64
	kills       bool
	label       string
	colour      color.NRGBA
	tag         geom.Rect // the label's box, in the ruler
}

func (s Strip) criticalWall(p paint.Palette, a axes) criticalWall {
	marker := criticalWall{wall: s.Run.Killer(), kills: true, label: "no way past", colour: p.Error}
	if marker.wall == nil {
		marker = criticalWall{wall: s.Tightest, label: "tightest", colour: p.Ink}
	}
	if marker.wall == nil {
		return criticalWall{}
	}
	marker.time, marker.place = marker.wall.Time, marker.wall.Side
	if marker.kills && s.Run.IsLevel() { // a curving wall may kill long after it arrives, and on another side
		marker.time = s.Run.DeadEnd()
		marker.place = s.Run.Solution.Place(marker.time)
	}
	if marker.time < a.From || marker.time > a.To {
		return criticalWall{}
	}
	width := labelFont.Width(marker.label) + 10
	marker.tag = rect(min(a.x(marker.time)-1, a.plot.Max.X-width), 4, width, rulerHeight-6)
	return marker
}

func (marker criticalWall) draw(c *paint.Canvas, a axes) {
	if marker.wall == nil {
		return
	}
	front := a.x(marker.time)
	for y := marker.tag.Max.Y; y < a.plot.Max.Y-3; y += 6 { // a dashed line
		c.Box(front-1, y, 1, 3, marker.colour)
	}
	if marker.kills {
		a.boxes(marker.wall, func(box geom.Rect) { fill(c, box, marker.colour) })
		cross := geom.Pt(front, a.placeY(marker.place))
		fillDisc(c, c.Palette.Ink, cross, 7)
		drawIcon(c, patternizer.Unbeatable, cross, 4.5, c.Palette.Background)
	}
	fill(c, marker.tag, marker.colour)
	centre := marker.tag.Centre()
	c.Text(marker.label, centre.X, centre.Y-0.5, labelFont, paint.Centre, c.Palette.Background)
}
