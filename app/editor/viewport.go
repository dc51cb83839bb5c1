package editor

import (
	"math"
	"strconv"

	"fyne.io/fyne/v2"

	"weft/app/editor/buffer"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
)

const (
	topMargin      = 6
	scrollBarReach = 12
	shortestThumb  = 28
)

// viewport is the part of the text that is in view. It measures in points.
type viewport struct {
	text   *buffer.Buffer
	font   paint.Font
	size   geom.Point
	scroll geom.Point
}

func point(p fyne.Position) geom.Point { return geom.Pt(float64(p.X), float64(p.Y)) }

func (v *viewport) lineHeight() float64 { return math.Round(v.font.Size * 1.5) }

func (v *viewport) cellWidth() float64 { return v.font.Width("0") }

// gutter is the width of the marks and line numbers.
func (v *viewport) gutter() float64 {
	digits := max(len(strconv.Itoa(v.text.LineCount())), 2)
	return math.Round(float64(digits+3) * v.cellWidth())
}

func (v *viewport) wholeLines() int { return int((v.size.Y - topMargin) / v.lineHeight()) }

// lines returns the first and last line of which any part is in view.
func (v *viewport) lines() (first, last int) {
	return max(v.lineAt(0), 0), min(v.lineAt(v.size.Y), v.text.LineCount()-1)
}

func (v *viewport) lineAt(y float64) int {
	return int(math.Floor((y + v.scroll.Y - topMargin) / v.lineHeight()))
}

func (v *viewport) top(line int) float64 {
	return topMargin + float64(line)*v.lineHeight() - v.scroll.Y
}

func (v *viewport) textLeft() float64 { return v.gutter() + 2 - v.scroll.X }

// place returns the top left corner of the character at offset.
func (v *viewport) place(offset int) geom.Point {
	return geom.Pt(v.textLeft()+float64(v.text.Column(offset))*v.cellWidth(), v.top(v.text.LineOf(offset)))
}

func (v *viewport) offsetAt(at fyne.Position) int {
	line := v.lineAt(float64(at.Y))
	if line >= v.text.LineCount() {
		return len(v.text.Text())
	}
	return v.text.OffsetAt(line, (float64(at.X)-v.textLeft())/v.cellWidth())
}

// extent is the size of what can be scrolled over. Its width is that of the
// lines in view, since measuring the rest would cost as the document grows.
func (v *viewport) extent() geom.Point {
	columns := 0
	first, last := v.lines()
	for line := first; line <= last; line++ {
		columns = max(columns, v.text.Column(v.text.Line(line).End))
	}
	return geom.Pt(v.gutter()+float64(columns+3)*v.cellWidth(), topMargin+float64(v.text.LineCount()+1)*v.lineHeight())
}

func (v *viewport) scrollBy(dx, dy float64) {
	v.scroll.Y = math.Round(max(min(v.scroll.Y+dy, v.extent().Y-v.size.Y), 0))
	v.scroll.X = math.Round(max(min(v.scroll.X+dx, v.extent().X-v.size.X), 0))
}

// reveal scrolls as little as it can to bring offset into view.
func (v *viewport) reveal(offset int) {
	if v.size.X <= 0 || v.size.Y <= 0 {
		return
	}
	shortfall := func(at, low, high float64) float64 { return at - max(min(at, high), low) }
	at, cell := v.place(offset), v.cellWidth()
	v.scrollBy(
		shortfall(at.X, v.gutter()+4*cell, v.size.X-2*cell),
		shortfall(at.Y, topMargin, v.size.Y-v.lineHeight()-topMargin))
}

// jumpTo brings a span into view, or at least its start. One that was out of sight goes in the middle.
func (v *viewport) jumpTo(span source.Span) {
	if y := v.place(span.Start).Y; v.size.Y > 0 && (y < 0 || y+v.lineHeight() > v.size.Y) {
		v.scrollBy(0, y-v.size.Y/2+v.lineHeight())
	}
	v.scroll.X = 0
	v.reveal(span.End)
	v.reveal(span.Start)
}

type scrollBar struct {
	track, thumb  geom.Rect
	centreThumbOn func(at geom.Point)
}

// scrollBars returns a bar for each way that the text overflows.
func (v *viewport) scrollBars() []scrollBar {
	var bars []scrollBar
	extent, corner := v.extent(), v.size.Sub(geom.Pt(scrollBarReach, scrollBarReach))
	// The axis is a unit vector, so that Dot picks out a width or a height.
	add := func(axis geom.Point, track geom.Rect) {
		hidden, length := extent.Sub(v.size).Dot(axis), track.Size().Dot(axis)
		thumb := max(length*v.size.Dot(axis)/extent.Dot(axis), shortestThumb)
		if hidden < 1 || thumb >= length {
			return
		}
		before := (length - thumb) * v.scroll.Dot(axis) / hidden
		bars = append(bars, scrollBar{
			track: track,
			thumb: geom.Rect{
				Min: track.Min.Add(axis.Mul(before)),
				Max: track.Max.Sub(axis.Mul(length - thumb - before)),
			},
			centreThumbOn: func(at geom.Point) {
				wanted := (at.Sub(track.Min).Dot(axis) - thumb/2) / (length - thumb) * hidden
				by := axis.Mul(wanted - v.scroll.Dot(axis))
				v.scrollBy(by.X, by.Y)
			},
		})
	}
	add(geom.Pt(0, 1), geom.Rect{Min: geom.Pt(corner.X, 0), Max: v.size})
	add(geom.Pt(1, 0), geom.Rect{Min: geom.Pt(v.gutter(), corner.Y), Max: geom.Pt(corner.X, v.size.Y)})
	return bars
}
