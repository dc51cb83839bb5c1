// Package sketch turns clicks on a draft's construction into the next lines of its script. It knows no window.
//
// A tool is a function of all the clicks so far, and writes its lines afresh each time. The pointer counts
// as one more click, so what is shown while it moves is exactly what a click there would write.
package sketch

import (
	"context"
	"errors"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
)

// Tool is a way to add to a draft.
type Tool struct {
	Name, Tip string
	prompts   []prompt // one for each click; the last one repeats
	write     func(w *writer, aims []Aim) error
}

// prompt says what the next click is for, and what may be typed before it.
type prompt struct {
	words string
	field Field
}

// Field is what the user may type during a gesture.
type Field string

// The fields, by their labels.
const (
	NoField     Field = ""
	LengthField Field = "Length"
	NameField   Field = "Name"
)

// Aim is a place of the pointer on the draft.
type Aim struct {
	At   geom.Point
	Zoom float64 // points to the centimetre, which decides what is within reach and how lengths are rounded
}

// Grain is how finely the pointer can be placed, in cm.
func (a Aim) Grain() float64 {
	const steadyHand = 4 // in points
	return steadyHand / a.Zoom
}

// reach is how near the pointer must come to a point or a line to take it, in cm.
// New lengths are rounded by as much, so that they come out as round numbers. A drag is finer.
func (a Aim) reach() float64 { return 2 * a.Grain() }

// Plan is what some clicks come to.
type Plan struct {
	Text    string // the whole script, with the new lines
	Cursor  int    // the end of the last new line, or 0 if there is none
	IsWhole bool   // the tool needs no more clicks
	Refusal error  // why the last click is of no use, or nil

	// What to draw over the picture.
	Points  []geom.Point
	Paths   [][]geom.Point
	Readout string

	goesOn bool // the next line starts from this one's new point
}

// ErrSamePlace is the refusal of a click that adds nothing, such as the second of a double click.
var ErrSamePlace = errors.New("choose another place")

// Sketch is one use of a tool.
type Sketch struct {
	Tool  *Tool
	Typed string // what is in the field

	in     source.Input
	base   *draft.Result
	clicks []Aim
}

// New starts a use of a tool on an evaluated script.
func New(tool *Tool, in source.Input, base *draft.Result) *Sketch {
	in.Text = base.Text()
	return &Sketch{Tool: tool, in: in, base: base}
}

// Base returns the script as it was at the start.
func (s *Sketch) Base() string { return s.in.Text }

// IsBegun reports whether there has been a click.
func (s *Sketch) IsBegun() bool { return len(s.clicks) > 0 }

// Prompt says what to click next, and what may be typed.
func (s *Sketch) Prompt() (words string, field Field) {
	p := s.Tool.prompts[min(len(s.clicks), len(s.Tool.prompts)-1)]
	return p.words, p.field
}

// Preview returns what a click would come to.
func (s *Sketch) Preview(aim Aim) Plan { return s.plan(append(slices.Clip(s.clicks), aim), false) }

// Click is Preview, and keeps the click if it is of use and more are needed.
func (s *Sketch) Click(aim Aim) Plan {
	plan := s.Preview(aim)
	if plan.Refusal == nil && !plan.IsWhole {
		s.clicks = append(s.clicks, aim)
	}
	return plan
}

// Finish ends a curve or a piece with the clicks so far. The plan is whole only if they are enough.
func (s *Sketch) Finish() Plan { return s.plan(s.clicks, true) }

func (s *Sketch) plan(aims []Aim, isFinishing bool) Plan {
	w := newWriter(s.base, source.TrimSpace(s.Typed), isFinishing)
	if len(aims) > 0 {
		w.plan.Refusal = s.Tool.write(w, aims)
	}
	if w.plan.Refusal != nil {
		w.plan.IsWhole = false
	}
	w.plan.Text, w.plan.Cursor = w.script()
	return w.plan
}

// Check evaluates a plan. It returns the first error that the new lines bring, or else the sketch that follows.
func (s *Sketch) Check(plan Plan) (next *Sketch, err error) {
	result, err := Evaluate(s.in, s.base, plan.Text)
	if err != nil {
		return nil, err
	}
	next = New(s.Tool, s.in, result)
	if plan.goesOn {
		newest := slices.MaxFunc(result.Main.Points, func(a, b draft.Point) int { return a.ID - b.ID })
		next.clicks = []Aim{{At: newest.At, Zoom: s.clicks[0].Zoom}}
	}
	return next, nil
}

// Evaluate evaluates a script that a gesture has made from another, and returns an error that the other lacks.
func Evaluate(in source.Input, before *draft.Result, text string) (*draft.Result, error) {
	in.Text = text
	after := draft.Evaluate(context.Background(), in)
	for _, d := range after.Diagnostics {
		isSame := func(old source.Diagnostic) bool { return old.Message == d.Message }
		if d.Severity == source.Error && !slices.ContainsFunc(before.Diagnostics, isSame) {
			return nil, errors.New(d.Message)
		}
	}
	return after, nil
}
