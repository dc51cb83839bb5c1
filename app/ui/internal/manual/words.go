package manual

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"weft/render/paint"
)

// style is how a run of text looks, and where it leads.
type style struct {
	font  paint.Font
	muted bool
	link  string
}

// run is some text in one style.
type run struct {
	text string
	style
}

func (r run) width() float64 { return r.font.Width(r.text) }

// word is what a line may not break in. It has several runs where a comma follows a link, say.
type word []run

func (w word) width() (width float64) {
	for _, r := range w {
		width += r.width()
	}
	return width
}

// runsIn returns the text of a paragraph, a heading or a table's cell.
func (p *page) runsIn(parent ast.Node, outer style) (runs []run) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := outer
		switch node := node.(type) {
		case *ast.Text:
			runs = append(runs, run{p.textOf(node), outer})
		case *ast.AutoLink:
			inner.link = string(node.URL(p.source))
			runs = append(runs, run{inner.link, inner})
		case *ast.Image:
			continue // the paragraph shows it
		case *ast.CodeSpan:
			inner.font.Code = true
			inner.font.Size *= codeShare
		case *ast.Emphasis:
			inner.font.Bold = true // the fonts have no italics
		case *ast.Link:
			inner.link = string(node.Destination)
		}
		runs = append(runs, p.runsIn(node, inner)...)
	}
	return runs
}

func (p *page) textOf(node *ast.Text) string {
	text := node.Segment.Value(p.source)
	if !node.IsRaw() {
		text = util.ResolveEntityNames(util.UnescapePunctuations(text))
	}
	if node.SoftLineBreak() || node.HardLineBreak() {
		return string(text) + " "
	}
	return strings.ReplaceAll(string(text), "\n", " ")
}

func plainText(runs []run) string {
	var text strings.Builder
	for _, r := range runs {
		text.WriteString(r.text)
	}
	return text.String()
}

// wordsOf cuts runs after each space.
func wordsOf(runs []run) (words []word) {
	var current word
	for _, r := range runs {
		for piece := range strings.SplitAfterSeq(r.text, " ") {
			if piece == "" {
				continue
			}
			current = append(current, run{piece, r.style})
			if strings.HasSuffix(piece, " ") {
				words = append(words, current)
				current = nil
			}
		}
	}
	if current != nil {
		words = append(words, current)
	}
	return words
}

// cutToFit divides a word that is wider than a line, such as a long path, between its letters.
func (w word) cutToFit(width float64) []word {
	if w.width() <= width {
		return []word{w}
	}
	var letters []word
	for _, r := range w {
		for _, char := range r.text {
			letters = append(letters, word{{string(char), r.style}})
		}
	}
	return letters
}
