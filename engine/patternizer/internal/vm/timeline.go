package vm

import (
	"cmp"
	"fmt"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
)

// timeline is what a program has scheduled. It is played after the program ends.
type timeline struct {
	now     float64 // the greatest that the sum of the waits has been
	events  []event
	count   int      // of events, waits included
	stored  int      // how many arguments the events hold
	slots   int      // of all the rings, which is about how many walls they make
	layouts [][]byte // by the index of their P-string
}

// event is a ring or a call that waits for its time.
type event struct {
	in               *Instruction
	time             float64
	start, thickness float64 // of a ring
	slots            []byte
	args             []float64 // of a call
}

type ringStyle struct{ tolerant, waits bool }

// withRoom spares a usual pattern the first few growths of a list.
func withRoom[T any](list []T) []T {
	if list == nil {
		return make([]T, 0, 16)
	}
	return list
}

// schedule counts one instruction's place on the timeline.
func (m *machine) schedule(in *Instruction) bool {
	if m.count++; m.count > maxEvents {
		m.exceed(in.Span, "the timeline passed the limit of 200,000 events; shorten the loop around this")
	}
	return m.count <= maxEvents
}

func (m *machine) wait(seconds float64) {
	if in, from := m.current(), m.now; m.schedule(in) {
		m.pass(in, seconds)
		m.run.Marks = append(withRoom(m.run.Marks), game.Mark{Time: from, Until: m.now, Span: in.Span})
	}
}

func (m *machine) pass(in *Instruction, seconds float64) {
	if !isFinite(m.run.Duration + seconds) {
		m.fail(in.Span, "a wait must be a finite number of seconds, not %s; look for a division by 0", display.Number(seconds))
		return
	}
	if seconds < 0 && m.firstNote(in.Span, "wait") {
		m.run.Diagnostics.Warnf(in.Span, "a wait of %s s cannot move time back; it comes off the waits after it", display.Number(seconds))
	}
	m.run.Duration += seconds
	m.now = max(m.now, m.run.Duration)
}

func (m *machine) ring(in *Instruction, style ringStyle) {
	given, start := m.pop(), m.pop()
	thickness := given
	if style.tolerant {
		thickness += m.tolerance
	}
	slots, err := m.layOut(in.Shape)
	if err = cmp.Or(m.checkWall(start, thickness), err); err != nil {
		m.fail(in.Span, "%v", err)
		return
	}
	if !m.schedule(in) {
		return
	}
	m.slots += len(slots)
	m.events = append(withRoom(m.events), event{in: in, time: m.now, start: start, thickness: thickness, slots: slots})
	if style.waits {
		m.pass(in, given/m.wallSpeed)
	}
}

func (m *machine) layOut(shape *Shape) ([]byte, error) {
	if m.layouts == nil {
		m.layouts = make([][]byte, m.program.Shapes)
	}
	var err error
	if m.layouts[shape.Index] == nil {
		m.layouts[shape.Index], err = shape.Slots(m.run.Level.Sides)
	}
	return m.layouts[shape.Index], err
}

func (m *machine) checkWall(side, thickness float64) error {
	switch {
	case !isFinite(side):
		return fmt.Errorf("a side must be a finite number, not %s; look for a division by 0", display.Number(side))
	case !isFinite(thickness / m.wallSpeed):
		return fmt.Errorf("a thickness must be a finite number, not %s; look for a division by 0", display.Number(thickness))
	}
	return nil
}
