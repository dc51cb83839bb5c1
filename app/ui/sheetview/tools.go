package sheetview

import (
	"errors"

	"fyne.io/fyne/v2"

	"weft/app/ui/internal/gesture"
	"weft/app/ui/sheetview/internal/sketch"
	"weft/engine/geom"
	"weft/render/sheet"
)

// tools carries clicks and keys to the chosen tool, and what it writes to the text.
type tools struct {
	viewport *viewport
	palette  *palette
	bar      *promptBar

	chosen *sketch.Tool // nil while the mouse selects and moves
	// These belong to one use of the tool, and are nil until its first click.
	sketch  *sketch.Sketch
	gesture *gesture.Gesture

	aim     sketch.Aim // where the pointer last was
	mistake error      // in what is typed
}

func newTools(p *viewport) *tools {
	t := &tools{viewport: p}
	t.bar = newPromptBar(t)
	t.palette = newPalette(t)
	return t
}

// choose takes up a tool, or puts it down if that is nil.
func (t *tools) choose(tool *sketch.Tool) {
	p := t.viewport
	if tool == t.chosen {
		return
	}
	if tool != nil {
		p.setView(sheet.Construction)
		p.footer.stop()
		p.measuring = false
		p.picture.Ruler = nil
		p.host.Window().Canvas().Unfocus() // so that Escape puts the tool down
	}
	t.gesture.Abandon()
	t.chosen = tool
	t.reset()
	t.palette.update()
	p.content.Refresh()
	p.repaint()
	p.togglesChanged()
}

// reset readies the tool for a first click.
func (t *tools) reset() {
	t.sketch, t.gesture, t.mistake = nil, nil, nil
	t.viewport.setOverlay(nil)
	t.bar.clear()
	t.prompt()
}

// current returns the use of the tool that is under way, or else one that could start now. It is nil without a draft.
func (t *tools) current() *sketch.Sketch {
	if p := t.viewport; t.sketch == nil && t.chosen != nil && p.pattern != nil {
		return sketch.New(t.chosen, p.host.Input(), p.pattern.Result)
	}
	return t.sketch
}

func (t *tools) prompt() {
	if s := t.current(); s != nil {
		t.bar.show(s)
	} else {
		t.bar.content.Hide()
	}
}

// hover takes the place of the pointer, or nil once it has left.
func (t *tools) hover(at *geom.Point) {
	p := t.viewport
	switch {
	case at != nil && p.scene != nil:
		t.aim = p.aimAt(*at)
		t.preview()
	case t.sketch == nil:
		p.setOverlay(nil)
	case t.sketch.Typed == "": // the user may be on the way to Save, and has not asked for this line
		t.gesture.Set(t.sketch.Base())
		p.setOverlay(nil)
	}
}

// preview shows what a click would write, in the picture and in the text.
func (t *tools) preview() {
	s := t.current()
	if s == nil || t.mistake != nil {
		return
	}
	t.write(s.Preview(t.aim))
}

func (t *tools) write(plan sketch.Plan) {
	overlay := &sheet.Overlay{Points: plan.Points, Paths: plan.Paths, Readout: plan.Readout, Pointer: t.aim.At}
	t.viewport.follow(t.gesture, plan.Text, overlay)
	if t.gesture.Live() && plan.Cursor > 0 {
		t.viewport.showLineAt(plan.Cursor)
	}
}

// begin starts the gesture of a sketch, and reports whether it could.
func (t *tools) begin(s *sketch.Sketch) bool {
	g := gesture.Begin(t.viewport.host, s.Base())
	if g == nil {
		return false
	}
	g.OnAbandon = t.reset
	g.OnKey = func(key fyne.KeyName) {
		if key == fyne.KeyReturn || key == fyne.KeyEnter {
			t.enter()
		}
	}
	t.sketch, t.gesture = s, g
	t.viewport.holdCamera()
	return true
}

// beginStroke takes a press as the tool's first click, if that is of use and is not all that the tool needs.
func (t *tools) beginStroke(aim sketch.Aim) bool {
	s := t.current()
	if s == nil || s.IsBegun() {
		return false
	}
	if plan := s.Preview(aim); plan.Refusal != nil || plan.IsWhole {
		return false
	}
	t.click(aim)
	return t.gesture.Live()
}

func (t *tools) click(aim sketch.Aim) {
	s := t.current()
	if s == nil {
		return
	}
	t.aim = aim
	plan := s.Click(aim)
	if plan.Refusal != nil {
		t.refuse(plan.Refusal)
	} else if t.sketch != nil || t.begin(s) {
		t.accept(plan)
	}
	t.bar.takeKeyboard()
}

// accept keeps a plan that is whole, and otherwise asks for the next click.
func (t *tools) accept(plan sketch.Plan) {
	if plan.IsWhole {
		t.commit(plan)
		return
	}
	t.prompt()
	t.preview()
}

func (t *tools) refuse(why error) {
	if !errors.Is(why, sketch.ErrSamePlace) {
		t.bar.complain(why)
	}
}

// commit keeps a whole plan as one undo step, unless it would put an error into the script.
func (t *tools) commit(plan sketch.Plan) {
	next, err := t.sketch.Check(plan)
	if err != nil {
		if !t.sketch.IsBegun() {
			t.gesture.Abandon()
		}
		t.bar.complain(err)
		return
	}
	t.write(plan)
	isKept := t.gesture.Live()
	t.gesture.End()
	t.reset()
	if isKept && next.IsBegun() && t.begin(next) {
		t.prompt()
		t.bar.takeKeyboard()
	}
}

// typed follows the field.
func (t *tools) typed(text string) {
	if t.sketch == nil {
		return
	}
	t.sketch.Typed = text
	t.mistake = nil
	if _, field := t.sketch.Prompt(); field == sketch.LengthField && text != "" {
		_, t.mistake = t.sketch.Check(t.sketch.Preview(t.aim))
	}
	t.preview()
}

// enter takes a typed length, or else finishes with the clicks so far.
func (t *tools) enter() {
	if _, field := t.sketch.Prompt(); field == sketch.LengthField && t.sketch.Typed != "" {
		t.click(t.aim)
	} else {
		t.stop()
	}
}

// stop finishes a curve or a piece, abandons anything else that is begun, and otherwise puts the tool down.
func (t *tools) stop() {
	if t.sketch == nil {
		t.choose(nil)
	} else if plan := t.sketch.Finish(); plan.IsWhole {
		t.commit(plan)
	} else {
		t.gesture.Abandon()
	}
}

// TakeKey implements gesture.KeyTaker.
func (v *view) TakeKey(key fyne.KeyName) (taken bool) {
	if key != fyne.KeyEscape || v.viewport.tools.chosen == nil {
		return false
	}
	v.viewport.tools.choose(nil)
	return true
}
