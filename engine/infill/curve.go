package infill

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"weft/engine/source"
)

// Curve is a design's angle against its height, with a handle at the end of each instruction. Its methods turn
// what is done to the handles into text. It never changes, and each of them starts from the same text.
type Curve struct {
	Text    string // the design's
	Layers  []CurveLayer
	Handles []Handle // from the bottom up
	Locked  string   // why there are no handles, as a sentence; or ""

	source   string // Text, with an instruction added if it had none
	schedule *schedule
	asTwist  *Curve // nil unless the template is one plain angle; then that angle, followed by a turn of nothing
}

// CurveLayer is one layer of a curve.
type CurveLayer struct {
	Angle  float64 // as the template adds it up, so it may be negative, or past 360°
	IsCopy bool    // its instruction has run before
	Slips  bool    // its lines slide off those below
}

// Place is a height in millimetres and an angle in degrees, or a difference of them.
type Place struct{ Height, Angle float64 }

// Handle is the end of an instruction's first run. Its angle is the one that the next instruction starts from.
// Where the model ends first, it is on the curve at the model's top.
type Handle struct {
	Place
	Band         // Last is below First for a bare *
	Joint string // its sign, or ""

	before, start float64 // the base angle before the instruction, and once an angle with no sign has set it
}

// Change is what a gesture makes of a curve's text.
type Change struct {
	Text   string
	Number int         // of the instruction that it was made to, in that text
	Span   source.Span // of that instruction
	Note   string      // why it is not all that was asked for, as a sentence; or ""
}

// Curve returns the design's curve.
func (d *Design) Curve() *Curve {
	if d.curve.Load() == nil {
		d.curve.CompareAndSwap(nil, d.newCurve())
	}
	return d.curve.Load()
}

func (d *Design) newCurve() *Curve {
	const noTurn = "+0/100%"
	c := &Curve{Text: d.text, Locked: d.whyLocked(), source: d.text, schedule: d.sparse}
	c.trace(d.Bands())
	switch {
	case c.Locked != "":
		c.Handles = nil
	case len(d.sparse.instructions) == 0: // it lays what a turn of nothing does, and that has a handle
		c = d.curveOf(WithTemplate(d.text, noTurn))
		c.Text = d.text
		c.Handles[0].Span = source.Span{}
	case d.sparse.isOneAngle() && !d.sparse.isListOnRaft():
		end := d.sparse.span().End
		c.asTwist = d.curveOf(d.text[:end] + "*!, " + noTurn + d.text[end:])
	}
	for i := range c.Layers {
		layer := &c.Layers[i]
		if d.followsSolidTemplate(i) {
			layer.Angle += math.Remainder(d.Plan.Courses[i].Infill.Angle-layer.Angle, 360)
		}
		if i > 0 && d.Plan.Recording == nil {
			_, layer.Slips = slipAt(d.Plan, i)
		}
	}
	return c
}

// curveOf returns the curve of a text that differs from the design's only in its template.
func (d *Design) curveOf(text string) *Curve {
	c := &Curve{Text: text, source: text}
	c.schedule = compile(text, inPlace, new(source.Diagnostics)).run(d.sparse.layerStack)
	c.trace(d.bands(c.schedule))
	return c
}

func (d *Design) whyLocked() string {
	switch {
	case d.Plan.Recording != nil:
		return "The model is G-code, whose lines are already laid, so there is no template to change."
	case len(d.Plan.Layers) == 0:
		return "There is no model to fill."
	case d.diagnostics.HasErrors():
		return "Mend the errors in Problems first."
	case d.Plan.Density == 1:
		return "At a density of 100% all infill follows solid_template, so the template does nothing."
	}
	return ""
}

// trace follows the base angle up the bands without wrapping it, and places the layers and the handles.
func (c *Curve) trace(bands []Band) {
	s := c.schedule
	c.Layers = make([]CurveLayer, len(s.steps))
	runs := make([]int, len(s.instructions))
	base, start, next := s.offset(), 0.0, 0
	// passBare gives handles to the bare * instructions that the first pass meets before another.
	passBare := func(until, layer int) {
		for ; next < until; next++ {
			if in := &s.instructions[next]; in.repeats == 0 {
				origin := Origin{Number: next, Text: in.text, Span: in.span}
				base = c.addHandle(Band{Origin: origin, First: layer, Last: layer - 1}, base)
			}
		}
	}
	for _, band := range bands {
		first := s.steps[band.First]
		if band.Number < 0 {
			passBare(len(runs), band.First)
			c.placeLayers(band, base+math.Remainder(first.angle-base, 360), false)
			continue
		}
		in, run := &s.instructions[band.Number], runs[band.Number]
		runs[band.Number]++
		switch {
		case run == 0:
			passBare(band.Number, band.First)
			base = c.addHandle(band, base)
			start = c.Handles[len(c.Handles)-1].start
		case run%in.repeats == 0: // a later pass
			passBare(len(runs), band.First)
			start = s.startOf(in, base+math.Remainder(first.angle-first.turned-base, 360))
			base = start + s.turnOf(in)
		}
		c.placeLayers(band, start, run > 0)
	}
}

func (c *Curve) placeLayers(band Band, start float64, isCopy bool) {
	for i := band.First; i <= band.Last; i++ {
		c.Layers[i] = CurveLayer{Angle: start + c.schedule.steps[i].turned, IsCopy: isCopy}
	}
}

// addHandle returns the base angle that the band's instruction leaves.
func (c *Curve) addHandle(band Band, base float64) float64 {
	s := c.schedule
	in := &s.instructions[band.Number]
	h := Handle{Band: band, before: base, start: s.startOf(in, base)}
	h.Place = Place{Height: s.handleHeight(in, band.First), Angle: h.start}
	if in.signed {
		h.Angle += in.angle * s.leverage(in, band.First)
	}
	if in.joint != nil {
		h.Joint = in.joint.Sign
	}
	c.Handles = append(c.Handles, h)
	return h.start + s.turnOf(in)
}

// Handle returns that of an instruction, if the model reaches it.
func (c *Curve) Handle(number int) (Handle, bool) {
	i := slices.IndexFunc(c.Handles, func(h Handle) bool { return h.Number == number })
	if i < 0 {
		return Handle{}, false
	}
	return c.Handles[i], true
}

// Describe gives a handle's turn and range in a few words.
func (c *Curve) Describe(h Handle) string {
	s := c.schedule
	in := &s.instructions[h.Number]
	layers := source.Plural(h.Last-h.First+1, "layer") + ", to " + millimetres(h.Height)
	if s.overruns(in, h.First) {
		layers = "a range that ends above the model"
	}
	switch {
	case in.repeats == 0 && in.signed:
		return fmt.Sprintf("turn %s, in no layer", degrees(in.angle))
	case in.repeats == 0:
		return fmt.Sprintf("go on from %s", degrees(h.Angle))
	case in.signed:
		return fmt.Sprintf("turn %s over %s", degrees(s.turnOf(in)), layers)
	}
	return fmt.Sprintf("hold %s for %s", degrees(h.Angle), layers)
}

func (c *Curve) instruction(h Handle) *instruction { return &c.schedule.instructions[h.Number] }

func (c *Curve) spelling(h Handle) spelling { return spell(c.source, c.instruction(h).span) }

// respell returns the change that puts some instructions in the place of one. It is made to the first of them.
func (c *Curve) respell(h Handle, spellings ...spelling) Change {
	texts := make([]string, len(spellings))
	for i, s := range spellings {
		texts[i] = s.String()
	}
	span := c.instruction(h).span
	text := source.Edit{Span: span, Text: strings.Join(texts, ", ")}.Apply(c.source)
	if text == c.source {
		return c.refuse(h, "")
	}
	return Change{Text: text, Number: h.Number, Span: source.Span{Start: span.Start, End: span.Start + len(texts[0])}}
}

// refuse returns the change that leaves the text as it is.
func (c *Curve) refuse(h Handle, why string) Change {
	return Change{Text: c.Text, Number: h.Number, Span: h.Span, Note: why}
}

const raftNote = "On a raft the slicer starts a plain list below the model, so this would shift every layer."

// isListOnRaft reports whether giving any instruction a joint would move all the others.
func (s *schedule) isListOnRaft() bool { return s.raftLayers > 0 && s.readsAsPlainList() }
