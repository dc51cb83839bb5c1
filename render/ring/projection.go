package ring

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/patternizer"
)

// projection maps sides and distances to a canvas.
type projection struct {
	centre         geom.Point
	zoom           float64 // points for each of the game's units
	farthest       float64 // the distance of the canvas's corners, in those units
	turn           float64 // the field's rotation, in degrees
	degreesPerSide float64
	cornerRatio    float64 // how much further from the centre a side's ends are than its middle
}

func (f Field) project(size geom.Point) projection {
	p := projection{
		centre:         size.Mul(0.5),
		zoom:           min(size.X, size.Y) / 2 / viewRadius,
		degreesPerSide: 360 / float64(f.Run.Level.Sides),
	}
	p.farthest = min(p.centre.Len()/p.zoom+4, 1e5)
	p.cornerRatio = 1 / geom.Direction(p.degreesPerSide/2).X
	if f.Rotates {
		p.turn = math.Mod(f.Time, 360/degreesPerSecond) * degreesPerSecond
	}
	return p
}

func (p projection) at(side, distance float64) geom.Point {
	return p.centre.Add(geom.Direction(p.turn + side*p.degreesPerSide).Mul(distance * p.zoom))
}

// quad returns the part of a side between two distances, widened by overlap points at each end.
func (p projection) quad(side, inner, outer, overlap float64) []geom.Point {
	out := geom.Direction(p.turn + side*p.degreesPerSide)
	slope := math.Sqrt(p.cornerRatio*p.cornerRatio - 1)
	corner := func(distance, end float64) geom.Point {
		halfWidth := distance*p.zoom*slope + overlap*p.cornerRatio
		return p.centre.Add(out.Mul(distance * p.zoom)).Add(out.Perp().Mul(end * halfWidth))
	}
	return []geom.Point{corner(inner, -1), corner(outer, -1), corner(outer, 1), corner(inner, 1)}
}

// band is a stretch of one side that walls of one colour cover.
type band struct {
	side, inner, outer float64
	colour             color.NRGBA
}

// bandOf returns where a wall's middle is now. It is at least one point thick, so that it can be seen.
func (f Field) bandOf(p projection, wall *patternizer.Wall) band {
	from, to := wall.Passing()
	distance := func(time float64) float64 {
		corners := playerRadius + (time-f.Time)*f.Run.Level.WallSpeed()
		return min(max(corners/p.cornerRatio, 0), p.farthest)
	}
	inner := distance(from)
	return band{side: wall.Side, inner: inner, outer: max(distance(to), inner+1/p.zoom)}
}
