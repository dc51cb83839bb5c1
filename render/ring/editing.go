package ring

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/patternizer/survival"
	"weft/render/paint"
)

// Place is what a point of the strip or the playfield stands for.
type Place struct {
	Time     float64
	Side     int
	PerPoint float64 // the seconds that one point of the picture is there
}

// Highlight shows the ring that is being edited, and what a click on it would change.
type Highlight struct {
	Time, Until float64            // of the ring
	Walls       []patternizer.Wall // those that would come or go, in this ring and others
	Adds        bool               // they would come
}

// tint shows a wall that would come as a faint one, and fades one that would go.
func (h *Highlight) tint(p paint.Palette) color.NRGBA {
	if h.Adds {
		return paint.Mix(p.Background, wallColour(p), 0.45)
	}
	return paint.Mix(p.Background, wallColour(p), 0.12)
}

// border is heavier round the wall under the pointer than round those that change with it.
func (h *Highlight) border(wall *patternizer.Wall) float64 {
	if wall.Time == h.Time {
		return 2
	}
	return 1
}

// PlaceAt returns the place at a point, and whether that is among the walls.
func (s Strip) PlaceAt(at geom.Point) (Place, bool) {
	a := s.axes()
	row := int((at.Y - a.plot.Min.Y) / a.plot.Size().Y * a.sides)
	return Place{
		Time:     a.time(at.X),
		Side:     min(max(row, 0), s.Run.Level.Sides-1),
		PerPoint: (a.To - a.From) / a.plot.Size().X,
	}, a.plot.Contains(at)
}

func (s Strip) drawHighlight(c *paint.Canvas, a axes) {
	h := s.Highlight
	if h == nil {
		return
	}
	if from, to := min(h.Time, h.Until), max(h.Time, h.Until); to >= a.From && from <= a.To {
		ring := rect(a.x(from), a.plot.Min.Y, a.x(to)-a.x(from), a.plot.Size().Y)
		drawBorder(c, ring.Grow(2), 1, c.Palette.Ink)
	}
	for i := range h.Walls {
		wall := &h.Walls[i]
		if from, to := wall.Passing(); to < a.From || from > a.To {
			continue
		}
		a.boxes(wall, func(box geom.Rect) {
			fill(c, box, h.tint(c.Palette))
			drawBorder(c, box, h.border(wall), c.Palette.Ink)
		})
	}
}

// PlaceAt returns the place at a point of a canvas of that size, and whether walls can be seen there.
func (f Field) PlaceAt(size, at geom.Point) (Place, bool) {
	p, sides := f.project(size), float64(f.Run.Level.Sides)
	out := at.Sub(p.centre)
	degrees := math.Atan2(out.Y, out.X)*180/math.Pi - p.turn
	place := f.PlaceAlong(size, at, int(survival.Wrap(math.Round(degrees/p.degreesPerSide), sides)))
	from, to := f.visibleTimes(p)
	return place, from <= place.Time && place.Time <= to
}

// PlaceAlong returns the place on a side that is level with a point, even if the point is on another side.
func (f Field) PlaceAlong(size, at geom.Point, side int) Place {
	p, speed := f.project(size), f.Run.Level.WallSpeed()
	middle := at.Sub(p.centre).Dot(geom.Direction(p.turn+float64(side)*p.degreesPerSide)) / p.zoom
	return Place{
		Time:     f.Time + (middle*p.cornerRatio-playerRadius)/speed,
		Side:     side,
		PerPoint: p.cornerRatio / p.zoom / speed,
	}
}

func (f Field) drawHighlight(c *paint.Canvas, p projection) {
	h := f.Highlight
	if h == nil {
		return
	}
	if len(h.Walls) == 0 { // beside them, the ring's outline would pass for more of them
		ring := f.bandOf(p, &patternizer.Wall{Time: h.Time, Until: h.Until})
		for side := range f.Run.Level.Sides {
			corners := p.quad(float64(side), ring.inner, ring.outer, 0)
			stroke(c, c.Palette.Ink, 1, corners[0], corners[3])
			stroke(c, c.Palette.Ink, 1, corners[1], corners[2])
		}
	}
	first, last := f.visibleTimes(p)
	for i := range h.Walls {
		wall := &h.Walls[i]
		if from, to := wall.Passing(); to < first || from > last {
			continue
		}
		b := f.bandOf(p, wall)
		corners := p.quad(b.side, b.inner, b.outer, 0)
		fillConvex(c, h.tint(c.Palette), corners...)
		stroke(c, c.Palette.Ink, h.border(wall), append(corners, corners[0])...)
	}
}
