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
	textInset      = 2
	fewestColumns  = 8
)

// viewport is the part of the text that is in view. It measures in points.
type viewport struct {
	text   *buffer.Buffer
	font   paint.Font
	size   geom.Point
	scroll geom.Point
	wraps  bool
	rows   rows
	// rowEnd is an offset between two rows that is shown at the end of the first, as the cursor is after End.
	// It is 0 for none.
	rowEnd int
}

func newViewport(text *buffer.Buffer) viewport {
	v := viewport{text: text, font: paint.Font{Size: DefaultFontSize, Code: true}, wraps: true, rows: rows{text: text}}
	v.rows.wrapAt(0)
	return v
}

func point(p fyne.Position) geom.Point { return geom.Pt(float64(p.X), float64(p.Y)) }

func (v *viewport) lineHeight() float64 { return math.Round(v.font.Size * 1.5) }

func (v *viewport) cellWidth() float64 { return v.font.Width("0") }

// gutter is the width of the marks and line numbers.
func (v *viewport) gutter() float64 {
	digits := max(len(strconv.Itoa(v.text.LineCount())), 2)
	return math.Round(float64(digits+3) * v.cellWidth())
}

// fitRows wraps the text again if the room for it has changed, and keeps what is at the top of the view there.
func (v *viewport) fitRows() {
	columns := 0
	if v.wraps && v.size.X > 0 {
		margin := max(scrollBarReach, v.cellWidth()+textInset) // a space and the cursor may hang in it
		columns = max(int((v.size.X-v.gutter()-textInset-margin)/v.cellWidth()), fewestColumns)
	}
	if columns == v.rows.columns {
		return
	}
	top := min(int(v.scroll.Y/v.lineHeight()), v.rows.count()-1)
	offset := v.rows.row(top).Start
	v.rows.wrapAt(columns)
	v.scroll.Y += float64(v.rows.numberOf(offset)-top) * v.lineHeight()
}

// follow catches up with an edit that the text has just had.
func (v *viewport) follow(edit source.Edit) {
	v.rowEnd = 0
	v.rows.follow(edit)
	v.fitRows() // the line numbers may need another digit
}

// keepOnRow shows an offset on the row that it was reached in, even if the next row starts there.
func (v *viewport) keepOnRow(in row, offset int) {
	if offset == in.End && !in.endsLine() {
		v.rowEnd = offset
	}
}

// rowOf returns the number of the row that shows offset.
func (v *viewport) rowOf(offset int) int {
	number := v.rows.numberOf(offset)
	in := v.rows.row(number)
	isBetweenRows := offset == in.Start && !in.startsLine()
	if isBetweenRows && offset == v.rowEnd {
		return number - 1
	}
	return number
}

func (v *viewport) wholeRows() int { return int((v.size.Y - topMargin) / v.lineHeight()) }

// rowsInView returns the first and last row of which any part is in view.
func (v *viewport) rowsInView() (first, last int) {
	return max(v.rowAt(0), 0), min(v.rowAt(v.size.Y), v.rows.count()-1)
}

// spanInView returns the text of those rows.
func (v *viewport) spanInView() source.Span {
	first, last := v.rowsInView()
	return v.rows.row(first).To(v.rows.row(last).Span)
}

func (v *viewport) rowAt(y float64) int {
	return int(math.Floor((y + v.scroll.Y - topMargin) / v.lineHeight()))
}

func (v *viewport) top(row int) float64 {
	return topMargin + float64(row)*v.lineHeight() - v.scroll.Y
}

func (v *viewport) textLeft() float64 { return v.gutter() + textInset - v.scroll.X }

// left returns where an offset of a row is drawn.
func (v *viewport) left(in row, offset int) float64 {
	return v.textLeft() + float64(v.rows.column(in, offset))*v.cellWidth()
}

// place returns the top left corner of the character at offset.
func (v *viewport) place(offset int) geom.Point {
	number := v.rowOf(offset)
	return geom.Pt(v.left(v.rows.row(number), offset), v.top(number))
}

func (v *viewport) offsetAt(at fyne.Position) int {
	number := v.rowAt(float64(at.Y))
	if number >= v.rows.count() {
		return len(v.text.Text())
	}
	return v.rows.offsetAt(v.rows.row(number), (float64(at.X)-v.textLeft())/v.cellWidth())
}

// extent is the size of what can be scrolled over. Its width is that of the
// lines in view, since measuring the rest would cost as the document grows.
func (v *viewport) extent() geom.Point {
	height := topMargin + float64(v.rows.count()+1)*v.lineHeight()
	if v.wraps {
		return geom.Pt(v.size.X, height)
	}
	columns := 0
	first, last := v.rowsInView()
	for number := first; number <= last; number++ {
		in := v.rows.row(number)
		columns = max(columns, v.rows.column(in, in.End))
	}
	return geom.Pt(v.gutter()+float64(columns+3)*v.cellWidth(), height)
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
