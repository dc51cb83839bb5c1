package manual

import (
	"image"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"

	"weft/engine/geom"
	"weft/render/paint"
)

// The measures of a page, in points.
const (
	bodySize     = 14.5
	codeShare    = 0.92 // of the size of the text around it
	lineSpacing  = 1.55 // times the size of the text
	blockGap     = 11
	listIndent   = 26
	boxPadding   = 10
	pageMargin   = 28
	widestColumn = 820
)

var body = style{font: paint.Font{Size: bodySize}}

// box is a rectangle on the page.
type box struct{ x, y, w, h float64 }

func (b box) holds(p geom.Point) bool {
	return b.x <= p.X && p.X < b.x+b.w && b.y <= p.Y && p.Y < b.y+b.h
}

type placedRun struct {
	run
	box
}

type placedPicture struct {
	box
	image  image.Image
	scaled *image.RGBA // to the screen's pixels, once it has been in view
}

// snippet is a block of code, which a click copies.
type snippet struct {
	box
	text string
}

// layout is a page, set in type at one width.
type layout struct {
	height   float64
	runs     []placedRun
	pictures []placedPicture
	snippets []snippet
	rules    []box
	anchors  map[string]float64 // how far down each heading is
}

// column is the part of the page's width that a block has.
type column struct{ left, width float64 }

func (c column) indented(by float64) column { return column{c.left + by, c.width - by} }

// typesetter adds blocks at the foot of a layout.
type typesetter struct {
	layout
	page *page
}

func typeset(p *page, width float64) *layout {
	t := &typesetter{page: p, layout: layout{height: pageMargin / 2, anchors: map[string]float64{}}}
	measure := min(width-2*pageMargin, widestColumn)
	t.setBlocks(p.root, column{(width - measure) / 2, measure})
	t.height += pageMargin
	return &t.layout
}

func (t *typesetter) setBlocks(parent ast.Node, in column) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Heading:
			t.setHeading(node, in)
		case *ast.Paragraph:
			t.setParagraph(node, in)
			t.height += blockGap
		case *ast.TextBlock: // an item of a list that has no blank lines
			t.setParagraph(node, in)
			t.height += blockGap / 3
		case *ast.List:
			t.setList(node, in)
		case *ast.FencedCodeBlock, *ast.CodeBlock:
			t.setCode(string(node.Lines().Value(t.page.source)), in)
		case *tables.Table:
			t.setTable(node, in)
		default:
			t.setBlocks(node, in.indented(listIndent))
		}
	}
}

func (t *typesetter) setHeading(heading *ast.Heading, in column) {
	sizes := []float64{26, 19, 16}
	size := sizes[min(heading.Level, len(sizes))-1]
	runs := t.page.runsIn(heading, style{font: paint.Font{Size: size, Bold: true}})
	t.anchors[anchorOf(plainText(runs))] = t.height
	t.height = t.setLines(runs, in, t.height+size/2, size) + blockGap/2
}

func (t *typesetter) setParagraph(paragraph ast.Node, in column) {
	runs := t.page.runsIn(paragraph, body)
	if strings.TrimSpace(plainText(runs)) != "" {
		t.height = t.setLines(runs, in, t.height, bodySize)
	}
	for node := paragraph.FirstChild(); node != nil; node = node.NextSibling() {
		if picture, ok := node.(*ast.Image); ok {
			t.setPicture(picture, in)
		}
	}
}

// setPicture gives the words that describe a picture in its place, if it cannot be read.
func (t *typesetter) setPicture(node *ast.Image, in column) {
	picture := t.page.picture(string(node.Destination))
	if picture == nil {
		t.height = t.setLines(t.page.runsIn(node, style{font: body.font, muted: true}), in, t.height, bodySize)
		return
	}
	size := picture.Bounds().Size()
	width := min(float64(size.X), in.width)
	frame := box{in.left, t.height + blockGap/3, width, width * float64(size.Y) / float64(size.X)}
	t.pictures = append(t.pictures, placedPicture{box: frame, image: picture})
	t.height = frame.y + frame.h + blockGap/2
}

func (t *typesetter) setList(list *ast.List, in column) {
	number := list.Start
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		mark := "•"
		if list.IsOrdered() {
			mark = strconv.Itoa(number) + "."
			number++
		}
		t.setLines([]run{{mark, style{font: body.font, muted: true}}}, in.indented(4), t.height, bodySize)
		t.setBlocks(item, in.indented(listIndent))
	}
	if list.IsTight {
		t.height += blockGap * 2 / 3
	}
}

func (t *typesetter) setCode(code string, in column) {
	font := paint.Font{Size: bodySize * codeShare, Code: true}
	inside := column{in.left + boxPadding, in.width - 2*boxPadding}
	bottom := t.height + boxPadding
	for line := range strings.Lines(code) {
		bottom = t.setLines([]run{{strings.TrimSuffix(line, "\n"), style{font: font}}}, inside, bottom, font.Size)
	}
	bottom += boxPadding
	t.snippets = append(t.snippets, snippet{box{in.left, t.height, in.width, bottom - t.height}, code})
	t.height = bottom + blockGap
}

// setLines wraps text in a column from a height downwards, and returns where it ends.
func (t *typesetter) setLines(runs []run, in column, top, size float64) (bottom float64) {
	lineHeight := size * lineSpacing
	used := 0.0
	for _, whole := range wordsOf(runs) {
		for _, w := range whole.cutToFit(in.width) {
			if used > 0 && used+w.width() > in.width {
				used = 0
				top += lineHeight
			}
			for _, r := range w {
				t.runs = append(t.runs, placedRun{r, box{in.left + used, top, r.width(), lineHeight}})
				used += r.width()
			}
		}
	}
	return top + lineHeight
}
