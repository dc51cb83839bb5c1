package sketch

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"weft/engine/draft"
	"weft/engine/source"
)

// writer gathers the lines of one plan, and knows where in the script they go.
type writer struct {
	*draft.Result
	typed       string
	isFinishing bool // the user has said that there are no more clicks

	plan   Plan
	place  int  // the end of the line that the new ones follow
	apart  bool // a blank line comes before them
	lines  []string
	labels []source.Edit // give names to guide lines above the place
	lastID int
}

func newWriter(base *draft.Result, typed string, isFinishing bool) *writer {
	w := &writer{Result: base, typed: typed, isFinishing: isFinishing}
	for _, point := range base.Main.Points {
		w.lastID = max(w.lastID, point.ID)
	}
	w.goAfterConstruction()
	return w
}

// goAfterConstruction chooses the place below all that a new line may refer to, which is usually above the pieces.
func (w *writer) goAfterConstruction() {
	d, end := w.Main, 0
	for _, point := range d.Points {
		end = max(end, point.Span.End)
	}
	for _, line := range d.Lines {
		end = max(end, line.Span.End)
	}
	for _, curve := range d.Curves {
		end = max(end, curve.Span.End)
	}
	if end == 0 {
		w.goToEnd()
		return
	}
	for _, measurement := range d.Measurements {
		end = max(end, measurement.Span.End)
	}
	for _, option := range d.Styles {
		end = max(end, option.Span.End)
	}
	// A notch's point stands among the lines of its piece, which should stay together.
	isBelow := func(piece *draft.Piece) bool { return piece.Span.Start >= end }
	if above := slices.DeleteFunc(slices.Clone(d.Pieces), isBelow); len(above) > 0 {
		end = max(end, w.LinesOf(above[len(above)-1]).End)
	}
	w.goAfter(end)
}

func (w *writer) goAfter(offset int) {
	w.place = source.LineAt(w.Text(), offset).End
	w.apart = false
}

func (w *writer) goToEnd() {
	w.goAfter(len(strings.TrimRightFunc(w.Text(), source.IsSpace)))
	w.apart = true
}

// isAbove reports whether the new lines can refer to what a line of the script makes.
func (w *writer) isAbove(made source.Span) bool { return made.End <= w.place }

func (w *writer) writef(format string, args ...any) {
	w.lines = append(w.lines, fmt.Sprintf(format, args...))
}

// newPoint returns the next free number.
func (w *writer) newPoint() string {
	w.lastID++
	return strconv.Itoa(w.lastID)
}

// newName returns the first name such as "curve1" that neither the script nor a file that it uses has.
func (w *writer) newName(stem string) string {
	taken := []string{w.Text()}
	for _, label := range w.labels {
		taken = append(taken, label.Text)
	}
	for _, edge := range w.edges() {
		taken = append(taken, edge.name)
	}
	all := strings.ToLower(strings.Join(taken, " "))
	for n := 1; ; n++ {
		if name := stem + strconv.Itoa(n); !strings.Contains(all, strings.ToLower(name)) {
			return name
		}
	}
}

// script returns the whole text, and where the last new line ends in it.
func (w *writer) script() (text string, cursor int) {
	text = w.Text()
	if len(w.lines) == 0 {
		return text, 0
	}
	added := strings.Join(w.lines, "\n")
	switch {
	case text == "":
		return added + "\n", len(added)
	case w.place > 0 && w.apart:
		added = "\n\n" + added
	case w.place > 0:
		added = "\n" + added
	}
	cursor = w.place + len(added)
	text = text[:w.place] + added + text[w.place:]
	slices.SortFunc(w.labels, func(a, b source.Edit) int { return b.Span.Start - a.Span.Start })
	for _, label := range w.labels {
		text = label.Apply(text)
		cursor += len(label.Text)
	}
	return text, cursor
}
