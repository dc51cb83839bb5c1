package ring

import (
	"math"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
	"weft/render/paint"
)

// The strip's margins, in points.
const (
	stripLeft    = 34
	stripRight   = 10
	rulerHeight  = 22
	markHeight   = 24
	playsHeight  = 16
	timingHeight = 30
)

// Strip is a run unrolled: sides down, and time across.
type Strip struct {
	Run      *patternizer.Run
	Size     geom.Point // of its canvas
	Window   Window
	Focus    source.Span
	Tightest *patternizer.Wall   // may be nil
	Timing   *patternizer.Timing // nil until it is known

	Highlight *Highlight // may be nil
	Held      bool       // it shows just its Window, even where that does not fit the run
}

// Window is the part of a run that a strip shows. The zero Window is all of it.
type Window struct{ From, To float64 }

// Whole returns the window that holds all of a run.
func Whole(run *patternizer.Run) Window {
	return Window{From: min(Start(run), 0), To: Stop(run)}
}

// Span returns the times at the plot's ends.
func (s Strip) Span() Window {
	if s.Held {
		return s.Window
	}
	all, length := Whole(s.Run), s.Window.To-s.Window.From
	if !(length > 0 && length < all.To-all.From) {
		return all
	}
	from := min(max(s.Window.From, all.From), all.To-length)
	return Window{From: from, To: from + length}
}

// Zoom returns the window after magnifying about a time.
func (s Strip) Zoom(about, factor float64) Window {
	span, all := s.Span(), Whole(s.Run)
	length := span.To - span.From
	zoomed := max(length/factor, 0.02, math.Abs(about)*1e-9)
	if zoomed >= all.To-all.From {
		return Window{}
	}
	from := about - (about-span.From)*zoomed/length
	return Window{From: from, To: from + zoomed}
}

// Shift returns the window after moving it by some seconds.
func (s Strip) Shift(seconds float64) Window {
	if s.Window == (Window{}) {
		return Window{}
	}
	span := s.Span()
	return Window{From: span.From + seconds, To: span.To + seconds}
}

// Plot returns where the walls are drawn.
func (s Strip) Plot() geom.Rect {
	top := float64(rulerHeight)
	if len(s.Run.Plays) > 1 {
		top += playsHeight
	}
	return rect(stripLeft, top, max(s.Size.X-stripLeft-stripRight, 1), max(s.Size.Y-top-markHeight-timingHeight, 1))
}

// X returns where a time is drawn, at the nearer end if it is out of the window.
func (s Strip) X(time float64) float64 { return s.axes().x(time) }

// TimeAt is the reverse of X.
func (s Strip) TimeAt(x float64) float64 { return s.axes().time(x) }

// Draw covers the canvas, whose size must be the strip's.
func (s Strip) Draw(c *paint.Canvas) {
	a := s.axes()
	c.Flood(c.Palette.Panel)
	c.Box(0, 0, c.W, 1, c.Palette.Rule)
	fill(c, a.plot, c.Palette.Background)
	s.drawReachable(c, a)
	critical := s.criticalWall(c.Palette, a)
	drawRuler(c, a, critical.tag)
	s.drawSides(c, a)
	s.drawOutlines(c, a)
	s.drawWalls(c, a)
	s.drawPath(c, a)
	s.drawPlays(c, a)
	s.drawSwaps(c, a)
	s.drawMarks(c, a)
	s.drawTiming(c, a)
	critical.draw(c, a)
	s.drawHighlight(c, a)
}

// isJudged reports whether the run's solution is of its walls.
func (s Strip) isJudged() bool { return !s.Run.IsLevel() || s.Run.NoVerdict() == "" && !s.Run.Failed() }

// drawReachable shades where a living player can be, a column of pixels at a time.
func (s Strip) drawReachable(c *paint.Canvas, a axes) {
	if !s.isJudged() {
		return
	}
	shade := paint.Mix(c.Palette.Background, c.Palette.Good, 0.2)
	var arcs []survival.Arc
	for x := a.plot.Min.X; x < a.plot.Max.X; x += 1 / c.Scale {
		arcs = s.Run.Solution.Reachable(arcs[:0], a.time(x+0.5/c.Scale))
		for _, arc := range arcs {
			a.rows(arc, func(top, bottom float64) { fill(c, rect(x, top, 1/c.Scale, bottom-top), shade) })
		}
	}
}

func (s Strip) drawWalls(c *paint.Canvas, a axes) {
	for _, focused := range []bool{false, true} { // the walls in focus go on top
		// Each row remembers how far it has been painted, and is not painted twice,
		// so that thousands of walls on one pixel cost little.
		painted := make([]float64, c.Pixels.Rect.Dy()+1)
		for wall := range s.Run.Walls.Between(a.From, a.To) {
			if inFocus(s.Focus, wall.Span) != focused {
				continue
			}
			a.boxes(wall, func(box geom.Rect) {
				paintedTo := &painted[min(int(box.Centre().Y*c.Scale), len(painted)-1)]
				if wall.Thickness >= 0 && wall.Body == nil {
					box.Min.X = max(box.Min.X, *paintedTo)
				}
				if box.Max.X >= box.Min.X {
					fill(c, box, wallFill(c.Palette, s.Focus, wall))
					*paintedTo = max(*paintedTo, math.Round(box.Max.X*c.Scale)/c.Scale, box.Min.X+0.5/c.Scale)
				}
			})
		}
	}
}

func (s Strip) drawOutlines(c *paint.Canvas, a axes) {
	count := 0
	for outline := range s.Run.Outlines.Between(a.From, a.To) {
		count++
		if count > 10*maxOutlines {
			return
		}
		colour := c.Palette.Muted
		if inFocus(s.Focus, outline.Span) {
			colour = c.Palette.Accent
		}
		a.boxes(outline, func(box geom.Rect) {
			drawBorder(c, box, 1, colour)
			if size := box.Size(); size.X >= 8 && size.Y >= 11 {
				c.Text(string(rune(outline.Char)), box.Centre().X, box.Centre().Y, labelFont, paint.Centre, colour)
			}
		})
	}
}

// drawPath draws the ghost's path.
func (s Strip) drawPath(c *paint.Canvas, a axes) {
	solution, end := s.Run.Solution, a.plot.Max.X
	if !solution.HasPath() || len(s.Run.Walls.All) == 0 || !s.isJudged() {
		return
	}
	if solution.Death != nil {
		end = a.x(solution.Death.Time)
	}
	var last geom.Point
	swaps := solution.Swaps()
	for x := a.plot.Min.X; x <= end; x++ {
		at := geom.Pt(x, a.placeY(solution.Place(a.time(x))))
		wraps := math.Abs(at.Y-last.Y) > a.plot.Size().Y/2
		swapped := false
		for ; len(swaps) > 0 && swaps[0] <= a.time(x); swaps = swaps[1:] {
			swapped = true
		}
		if x > a.plot.Min.X && !wraps && !swapped {
			stroke(c, c.Palette.Ink, 1.2, last, at)
		}
		last = at
	}
}

// drawSwaps joins the two ends of each swap of the ghost with a dotted line.
func (s Strip) drawSwaps(c *paint.Canvas, a axes) {
	for _, time := range s.Run.Solution.Swaps() {
		if time < a.From || time > a.To {
			continue
		}
		place := s.Run.Solution.Place(time)
		from, to := geom.Pt(a.x(time), a.placeY(place+a.sides/2)), geom.Pt(a.x(time), a.placeY(place))
		for y := min(from.Y, to.Y); y < max(from.Y, to.Y); y += 4 {
			c.Box(from.X-0.75, y, 1.5, 2, c.Palette.Ink)
		}
		fillDisc(c, c.Palette.Ink, from, 3.5)
		fillDisc(c, c.Palette.Background, from, 2)
		fillDisc(c, c.Palette.Ink, to, 3.5)
	}
}

// SpanAt returns the source of the wall or mark at a point.
func (s Strip) SpanAt(at geom.Point) (span source.Span, found bool) {
	const slack = 2
	a := s.axes()
	if at.Y > a.plot.Max.Y {
		span, found = s.markAt(a, at.X)
		return span, found && !span.Empty() && at.Y < a.plot.Max.Y+markHeight
	}
	for _, track := range []*patternizer.Track{&s.Run.Outlines, &s.Run.Walls} {
		for wall := range track.Between(a.time(at.X-slack), a.time(at.X+slack)) {
			a.boxes(wall, func(box geom.Rect) {
				if box.Min.Y <= at.Y && at.Y <= box.Max.Y && !wall.Span.Empty() {
					span, found = wall.Span, true
				}
			})
		}
	}
	return span, found
}
