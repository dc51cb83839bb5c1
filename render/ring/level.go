package ring

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

// levelViewRadius is about what the game shows from the centre to the top of its window.
const levelViewRadius = 420

var black = color.NRGBA{A: 255}

// levelStart skips the seconds in which the first walls are still out of sight.
func levelStart(run *patternizer.Run) float64 {
	first := math.Inf(1)
	for _, wall := range run.Walls.All[:min(len(run.Walls.All), 1000)] {
		first = min(first, wall.Time)
	}
	start := first - (levelViewRadius-playerRadius)/run.Level.WallSpeed()
	if math.IsInf(start, 1) || start < 0 {
		return 0
	}
	return start
}

// projectLevel is for a level whose playfield has turned by some degrees.
func (f Field) projectLevel(size geom.Point, rotation float64) projection {
	p := f.project(size)
	p.zoom *= float64(viewRadius) / levelViewRadius
	p.farthest *= float64(levelViewRadius) / viewRadius
	if f.Rotates {
		p.turn = -rotation // the game turns its camera, and so the field the other way
	}
	return p
}

// onCanvas maps a wall's corners from the game's units.
func (p projection) onCanvas(corners [4]geom.Point) []geom.Point {
	right := geom.Direction(p.turn).Mul(p.zoom)
	for i, corner := range corners {
		corners[i] = p.centre.Add(right.Mul(corner.X)).Add(right.Perp().Mul(corner.Y))
	}
	return corners[:]
}

// drawLevel draws the playfield in the level's own colours.
func (f Field) drawLevel(c *paint.Canvas) {
	scene := f.Run.Scene(f.Time)
	p := f.projectLevel(geom.Pt(c.W, c.H), scene.Rotation)
	sides := len(scene.Sectors)
	sectors := p
	sectors.degreesPerSide = 360 / float64(sides)
	sectors.cornerRatio = 1 / geom.Direction(sectors.degreesPerSide/2).X
	fillPixels(c.Pixels.Pix, overBlack(scene.Sectors[0]))
	for side, colour := range scene.Sectors {
		if colour != scene.Sectors[0] {
			fillConvex(c, overBlack(colour), sectors.quad(float64(side), 0, p.farthest, 0)...)
		}
	}
	killer, view := f.killer(), rect(0, 0, c.W, c.H)
	var lit [][]geom.Point
	var deadly []geom.Point
	for _, shape := range scene.Shapes[:min(len(scene.Shapes), maxShapes)] {
		corners := p.onCanvas(shape.Corners)
		if !geom.Bounds(corners).Overlaps(view) {
			continue
		}
		fillQuad(c, shape.Colour, corners)
		if shape.Unshifted != shape.Colour {
			// A shifted hue can be lost against the background. The game's 3D layers set it off, and here its edges do.
			stroke(c, shape.Unshifted, 1.5, corners[0], corners[1])
			stroke(c, shape.Unshifted, 1.5, corners[2], corners[3])
		}
		if shape.Wall >= 0 && &f.Run.Walls.All[shape.Wall] == killer {
			deadly = corners
		}
		if inFocus(f.Focus, shape.Span) && len(lit) < maxOutlines {
			lit = append(lit, corners)
		}
	}
	// A level may have any colours, so what is marked gets both a dark and a light line.
	for _, corners := range lit {
		stroke(c, black, 4, append(corners, corners[0])...)
	}
	for _, corners := range lit {
		stroke(c, paint.Hex(0xffffff), 2, append(corners, corners[0])...)
	}
	if deadly != nil {
		front, back := deadly[0].Add(deadly[1]).Mul(0.5), deadly[2].Add(deadly[3]).Mul(0.5)
		markKiller(c, deadly, front.Add(back.Sub(front).Mul(min(0.5, 40/max(front.Dist(back), 1)))))
	}
	hub := func(radius float64) []geom.Point {
		return regularPolygon(p.centre, radius*p.zoom, min(sides, 48), p.turn+sectors.degreesPerSide/2)
	}
	fillConvex(c, overBlack(scene.Main), hub(0.75*scene.Radius+5)...)
	fillConvex(c, overBlack(scene.Cap), hub(0.75*scene.Radius)...)
	f.drawPlayer(c, p, scene.Radius+4, overBlack(scene.Player))
}

// maxShapes bounds the time that a frame takes.
const maxShapes = 20_000

// overBlack returns a colour as it looks in the game, where there is only black behind.
func overBlack(colour color.NRGBA) color.NRGBA {
	share := float64(colour.A) / 255
	colour.A = 255
	return paint.Mix(black, colour, share)
}

// fillQuad fills any four corners. A custom wall need not be convex, and the game draws it as two triangles.
func fillQuad(c *paint.Canvas, colour color.NRGBA, corners []geom.Point) {
	left, right := false, false
	for i, corner := range corners {
		turn := corners[(i+1)%4].Sub(corner).Cross(corners[(i+2)%4].Sub(corner))
		left, right = left || turn < -1e-6, right || turn > 1e-6
	}
	if left && right {
		fillConvex(c, colour, corners[0], corners[1], corners[2])
		fillConvex(c, colour, corners[0], corners[2], corners[3])
		return
	}
	fillConvex(c, colour, corners...)
	if colour.A == 255 { // or a seam would show between the smoothed edges of neighbours
		stroke(c, colour, 1/c.Scale, corners[1], corners[2])
		stroke(c, colour, 1/c.Scale, corners[3], corners[0])
	}
}

func (f Field) levelSpanAt(size, at geom.Point) (span source.Span, found bool) {
	scene := f.Run.Scene(f.Time)
	p := f.projectLevel(size, scene.Rotation)
	for _, shape := range scene.Shapes {
		if shape.Colour.A > 0 && !shape.Span.Empty() && geom.Polygon(p.onCanvas(shape.Corners)).Contains(at) {
			span, found = shape.Span, true
		}
	}
	return span, found && at.Dist(p.centre) > hubRadius*p.zoom
}
