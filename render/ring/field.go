package ring

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

// Distances from the centre, in the game's units.
const (
	hubRadius    = 52
	playerRadius = 72
	startRadius  = 270 // where the first wall stands as a run starts
	viewRadius   = 340 // to the nearer edge of the picture
	spawnRadius  = 1600

	degreesPerSecond = 36 // of a rotating field
)

// Start returns the time to play a run from, with its first walls in view.
// Pictures count time at the player: a wall's corners arrive there at its Time.
func Start(run *patternizer.Run) float64 {
	if run.IsLevel() {
		return levelStart(run)
	}
	first := math.Inf(1)
	for _, walls := range [][]patternizer.Wall{run.Walls.All, run.Outlines.All} {
		if len(walls) > 0 {
			first = min(first, walls[0].Time)
		}
	}
	if math.IsInf(first, 1) {
		first = 0
	}
	return first - (startRadius-playerRadius)/run.Level.WallSpeed()
}

// Stop returns the time at which the last of a run has gone under the centre.
func Stop(run *patternizer.Run) float64 {
	return min(run.End+playerRadius/run.Level.WallSpeed(), math.MaxFloat64/4)
}

// Field is one moment of the playfield.
type Field struct {
	Run     *patternizer.Run
	Time    float64
	Rotates bool
	Focus   source.Span
	Player  *Player // nil for the ghost, which follows the solver's path
	Plain   bool    // with no lettering

	Highlight *Highlight // may be nil
}

// Player is a person's place in the field.
type Player struct {
	Place  float64
	Killer *patternizer.Wall // nil while alive
}

// visibleTimes returns the times of the walls that can be seen.
func (f Field) visibleTimes(p projection) (from, to float64) {
	speed := f.Run.Level.WallSpeed()
	from = f.Time - (playerRadius-hubRadius)/speed
	to = f.Time + (min(p.farthest*p.cornerRatio, spawnRadius)-playerRadius)/speed
	return from, to
}

// Draw covers the canvas.
func (f Field) Draw(c *paint.Canvas) {
	if f.Run.IsLevel() {
		f.drawLevel(c)
		return
	}
	p, sides := f.project(geom.Pt(c.W, c.H)), f.Run.Level.Sides
	fillPixels(c.Pixels.Pix, sectorColour(c.Palette, 0, sides))
	for side := 1; side < sides; side++ {
		if colour := sectorColour(c.Palette, side, sides); colour != sectorColour(c.Palette, 0, sides) {
			fillConvex(c, colour, p.quad(float64(side), 0, p.farthest, 0)...)
		}
	}
	f.drawOutlines(c, p)
	f.drawWalls(c, p)
	f.drawKiller(c, p)
	f.drawHighlight(c, p)
	hub := func(radius float64) []geom.Point {
		return regularPolygon(p.centre, radius*p.zoom, min(sides, 48), p.turn+p.degreesPerSide/2)
	}
	fillConvex(c, wallColour(c.Palette), hub(hubRadius)...)
	fillConvex(c, c.Palette.Background, hub(hubRadius-5*p.cornerRatio)...)
	f.drawPlayer(c, p, playerRadius, c.Palette.Ink)
}

// maxExactBands is how many bands are drawn exactly. Past it, walls within a
// quarter of a side of each other are drawn as one, so that no frame can take long.
const maxExactBands = 2000

// drawWalls joins the walls that follow each other on a side into bands, and fills each band once.
func (f Field) drawWalls(c *paint.Canvas, p projection) {
	const slotsPerSide = 4
	pending := make([]band, f.Run.Level.Sides*slotsPerSide) // in each slot, the band that may still grow
	drawn := 0
	draw := func(b band) {
		if b.outer > 0 {
			// Neighbours overlap by half a pixel, or a seam would show between their smoothed edges.
			fillConvex(c, b.colour, p.quad(b.side, b.inner, b.outer, 0.5/c.Scale)...)
			drawn += 1 + int((b.outer-b.inner)*b.outer*p.degreesPerSide/2e5) // a large band counts as several
		}
	}
	for wall := range f.Run.Walls.Between(f.visibleTimes(p)) {
		last := &pending[int(wall.Side*slotsPerSide)]
		next := f.bandOf(p, wall)
		next.colour = wallFill(c.Palette, f.Focus, wall)
		alike := last.side == next.side && last.colour == next.colour
		gap := (next.inner - last.outer) * p.zoom
		if last.outer > 0 && (alike && gap <= 0.01 || drawn > maxExactBands && gap < 2) {
			last.inner = min(last.inner, next.inner)
			last.outer = max(last.outer, next.outer)
			continue
		}
		draw(*last)
		*last = next
	}
	for _, b := range pending {
		draw(b)
	}
}

// maxOutlines is how many unlinked characters a picture shows.
const maxOutlines = 200

func (f Field) drawOutlines(c *paint.Canvas, p projection) {
	count := 0
	for outline := range f.Run.Outlines.Between(f.visibleTimes(p)) {
		count++
		if count > maxOutlines {
			return
		}
		b, colour := f.bandOf(p, outline), c.Palette.Muted
		if inFocus(f.Focus, outline.Span) {
			colour = c.Palette.Accent
		}
		corners := p.quad(b.side, b.inner, b.outer, -2)
		stroke(c, colour, 1.5, append(corners, corners[0])...)
		if !f.Plain {
			at := p.at(b.side, (b.inner+b.outer)/2)
			c.Text(string(rune(outline.Char)), at.X, at.Y, titleFont, paint.Centre, colour)
		}
	}
}

// killer returns the wall that has hit the person at the keys, or else that ends the ghost's path; or nil.
func (f Field) killer() *patternizer.Wall {
	if f.Player != nil {
		return f.Player.Killer
	}
	return f.Run.Killer()
}

func (f Field) drawKiller(c *paint.Canvas, p projection) {
	killer := f.killer()
	from, to := f.visibleTimes(p)
	if killer == nil || killer.Time > to || max(killer.Time, killer.Until) < from {
		return
	}
	b := f.bandOf(p, killer)
	markKiller(c, p.quad(b.side, b.inner, b.outer, 0), p.at(b.side, min((b.inner+b.outer)/2, b.inner+40)))
}

func markKiller(c *paint.Canvas, corners []geom.Point, cross geom.Point) {
	fillConvex(c, c.Palette.Error, corners...)
	stroke(c, c.Palette.Ink, 1.5, append(corners, corners[0])...)
	drawIcon(c, patternizer.Unbeatable, cross, 7, c.Palette.Background)
}

func (f Field) drawPlayer(c *paint.Canvas, p projection, radius float64, colour color.NRGBA) {
	solution := f.Run.Solution
	place := solution.Place(f.Time)
	dead := solution.Death != nil && f.Time >= solution.Death.Time
	switch {
	case f.Player != nil:
		place, dead = f.Player.Place, f.Player.Killer != nil
	case !solution.HasPath():
		return
	}
	tip := p.at(place, radius)
	if dead {
		fillDisc(c, c.Palette.Ink, tip, 8)
		drawIcon(c, patternizer.Unbeatable, tip, 5, c.Palette.Background)
		return
	}
	base := p.at(place, radius-15)
	across := geom.Direction(p.turn + place*p.degreesPerSide + 90).Mul(10 * p.zoom)
	fillConvex(c, colour, tip, base.Add(across), base.Sub(across))
}

// SpanAt returns the source of what is drawn at a point of a canvas of that size.
func (f Field) SpanAt(size, at geom.Point) (span source.Span, found bool) {
	if f.Run.IsLevel() {
		return f.levelSpanAt(size, at)
	}
	p := f.project(size)
	for _, track := range []*patternizer.Track{&f.Run.Outlines, &f.Run.Walls} {
		for wall := range track.Between(f.visibleTimes(p)) {
			b := f.bandOf(p, wall)
			if geom.Polygon(p.quad(b.side, b.inner-2, b.outer+2, 0)).Contains(at) {
				span, found = wall.Span, true
			}
		}
	}
	return span, found && at.Dist(p.centre) > hubRadius*p.zoom/p.cornerRatio
}
