package editor

import (
	"image/color"
	"iter"
	"math"
	"sort"
	"strconv"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
)

func fill(c *paint.Canvas, r geom.Rect, colour color.Color) {
	c.Box(r.Min.X, r.Min.Y, r.Size().X, r.Size().Y, colour)
}

func (e *Editor) draw(c *paint.Canvas) {
	p, v := c.Palette, &e.view
	selection := e.Selection()
	c.Flood(p.Background)
	if selection.Span().Empty() {
		e.shadeCurrentLine(c, c.W)
	}
	inView := v.spanInView()
	from := sort.Search(len(e.matches), func(i int) bool { return e.matches[i].End >= inView.Start })
	for _, match := range e.matches[from:min(from+maxMarkedMatches, len(e.matches))] {
		e.highlight(c, match, paint.Mix(p.Background, p.Warning, 0.28))
	}
	for _, partner := range e.partners {
		for box := range v.boxes(partner) {
			fill(c, box, paint.Mix(p.Background, p.Accent, 0.14))
			c.Box(box.Min.X, box.Max.Y-2, box.Size().X, 1, p.Accent)
		}
	}
	if !selection.Span().Empty() {
		e.highlight(c, selection.Span(), paint.Mix(p.Background, p.Accent, 0.3))
	}
	for glyph := range e.glyphs() {
		if v.font.Has(glyph.char) {
			c.Text(glyph.text, glyph.at.X, glyph.at.Y+v.lineHeight()/2, v.font, paint.Left, tokenColour(glyph.kind, p))
		}
	}
	e.drawSquiggles(c)
	if e.focused { // it does not blink, so that an idle window draws nothing
		at := v.place(selection.Cursor)
		c.Box(math.Round(at.X)-1, at.Y+1, 2, v.lineHeight()-2, p.Accent)
	}
	e.drawGutter(c)
	for _, bar := range v.scrollBars() {
		fill(c, bar.thumb.Grow(-3), paint.Fade(p.Muted, 0.45))
	}
	e.drawCompletion(c)
}

// maxMarkedMatches is more than a screen can show.
const maxMarkedMatches = 2000

// shadeCurrentLine tints every row of the cursor's line, from the left edge to a width.
func (e *Editor) shadeCurrentLine(c *paint.Canvas, width float64) {
	v, line := &e.view, e.text.LineAt(e.Selection().Cursor)
	top, bottom := max(v.top(v.rows.numberOf(line.Start)), 0), min(v.top(v.rows.numberOf(line.End)+1), c.H)
	if top < bottom {
		c.Box(0, top, width, bottom-top, paint.Mix(c.Palette.Background, c.Palette.Muted, 0.09))
	}
}

func (e *Editor) highlight(c *paint.Canvas, span source.Span, colour color.Color) {
	for box := range e.view.boxes(span) {
		fill(c, box, colour)
	}
}

// boxes yields the part of a span on each row in view. A line end counts as half a character.
func (v *viewport) boxes(span source.Span) iter.Seq[geom.Rect] {
	return func(yield func(geom.Rect) bool) {
		first, last := v.rowsInView()
		last = min(last, v.rows.numberOf(span.End))
		for number := max(first, v.rows.numberOf(span.Start)); number <= last; number++ {
			in := v.rows.row(number)
			from, to := v.left(in, min(max(span.Start, in.Start), in.End)), v.left(in, min(span.End, in.End))
			if span.End > in.End && in.endsLine() {
				to += v.cellWidth() / 2
			}
			box := geom.Rect{
				Min: geom.Pt(max(from, 0), v.top(number)),
				Max: geom.Pt(min(to, v.size.X), v.top(number+1)),
			}
			if (box.Size().X > 0 || span.Empty()) && !yield(box) {
				return
			}
		}
	}
}

func (e *Editor) drawSquiggles(c *paint.Canvas) {
	for severity := source.Hint; severity >= source.Error; severity-- {
		for _, d := range e.diagnostics {
			if d.Severity != severity {
				continue
			}
			for box := range e.view.boxes(d.Span) {
				box.Max.X = max(box.Max.X, box.Min.X+e.view.cellWidth())
				squiggle(c, box, severity)
			}
		}
	}
}

// squiggle underlines a box with a wave, or with dots for a hint.
func squiggle(c *paint.Canvas, box geom.Rect, severity source.Severity) {
	colour, pixel := severityColour(severity, c.Palette), 1/c.Scale
	for x := box.Min.X; x < box.Max.X; x += pixel {
		switch phase := math.Mod(x-box.Min.X, 4); {
		case severity != source.Hint:
			c.Box(x, box.Max.Y-3.5+math.Abs(phase-2), pixel, 1.2, colour)
		case phase < 2:
			c.Box(x, box.Max.Y-2, pixel, 1, colour)
		}
	}
}

func (e *Editor) drawGutter(c *paint.Canvas) {
	p, v := c.Palette, &e.view
	c.Box(0, 0, v.gutter(), c.H, p.Background)
	font := paint.Font{Size: v.font.Size - 1.5, Code: true}
	e.shadeCurrentLine(c, v.gutter())
	first, last := v.rowsInView()
	for number := first; number <= last; number++ {
		in := v.rows.row(number)
		if !in.startsLine() {
			continue
		}
		colour := paint.Mix(p.Muted, p.Background, 0.25)
		if in.line.Touches(e.Selection().Cursor) {
			colour = p.Ink
		}
		label := strconv.Itoa(e.text.LineOf(in.Start) + 1)
		c.Text(label, v.gutter()-v.cellWidth(), v.top(number)+v.lineHeight()/2, font, paint.Right, colour)
	}
	gravest := map[int]source.Severity{} // by row
	for _, d := range e.diagnostics {
		number := v.rows.numberOf(d.Span.Start)
		if seen, ok := gravest[number]; first <= number && number <= last && (!ok || d.Severity < seen) {
			gravest[number] = d.Severity
		}
	}
	for number, severity := range gravest {
		drawMark(c, geom.Pt(v.cellWidth()*1.15, v.top(number)+v.lineHeight()/2), v.font.Size*0.3, severity)
	}
}

// drawMark gives each severity a shape as well as a colour: disc, triangle and ring.
func drawMark(c *paint.Canvas, at geom.Point, radius float64, severity source.Severity) {
	c.Pen(severityColour(severity, c.Palette), 1.3)
	switch severity {
	case source.Error:
		c.DrawCircle(at.X, at.Y, radius)
		c.Fill()
	case source.Warning:
		c.DrawRegularPolygon(3, at.X, at.Y+radius/3, radius*1.35, 0)
		c.Fill()
	case source.Hint:
		c.DrawCircle(at.X, at.Y, radius*0.8)
		c.Stroke()
	}
}
