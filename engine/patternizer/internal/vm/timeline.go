package vm

import (
	"cmp"
	"fmt"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
)

// timeline is what a program has scheduled. It is played after the program ends.
type timeline struct {
	now        float64 // the greatest that the sum of the waits has been, since time never moves back
	events     []event
	eventCount int      // with the waits, which are not in events
	storedArgs int      // how many arguments the events hold
	slotCount  int      // of all the rings, which is about how many walls they make
	layouts    [][]byte // each P-string's slots on this side count, by its index; nil until it is used
}

// event is a ring or a call that waits for its time.
type event struct {
	in               *Instruction
	time             float64
	marksBefore      int
	start, thickness float64 // of a ring
	slots            []byte
	args             []float64 // of a call
}

type ringStyle struct{ addsTolerance, waits bool }

// preallocated gives an empty list enough capacity for a typical pattern.
func preallocated[T any](list []T) []T {
	if list == nil {
		return make([]T, 0, 16)
	}
	return list
}

// countEvent counts a ring, wait or call, and reports whether the run may go on.
func (m *machine) countEvent(in *Instruction) bool {
	m.eventCount++
	if m.eventCount > maxEvents {
		m.failAtLimit(in.Span, "the timeline passed the limit of 200,000 events; shorten the loop around this")
	}
	return m.eventCount <= maxEvents
}

func (m *machine) wait(seconds float64) {
	in, from := m.current(), m.now
	if m.countEvent(in) {
		m.advance(in, seconds)
		m.outcome.Marks = append(preallocated(m.outcome.Marks), game.Mark{Time: from, Until: m.now, Span: in.Span})
	}
}

// advance moves the timeline on by a wait.
func (m *machine) advance(in *Instruction, seconds float64) {
	if !isFinite(m.outcome.Duration + seconds) {
		m.fail(in.Span, "a wait must be a finite number of seconds, not %s; look for a division by 0",
			display.Number(seconds))
		return
	}
	if seconds < 0 && m.firstReport(in.Span, "wait") {
		m.outcome.Diagnostics.Warnf(in.Span, "a wait of %s s cannot move time back; it comes off the waits after it",
			display.Number(seconds))
	}
	m.outcome.Rewinds = m.outcome.Rewinds || seconds < 0
	m.outcome.Duration += seconds
	m.now = max(m.now, m.outcome.Duration)
}

func (m *machine) ring(in *Instruction, style ringStyle) {
	given := m.pop()
	start := m.pop()
	thickness := given
	if style.addsTolerance {
		thickness += m.tolerance
	}
	slots, err := m.layOut(in.Shape)
	err = cmp.Or(m.checkWall(start, thickness), err)
	if err != nil {
		m.fail(in.Span, "%v", err)
		return
	}
	if !m.countEvent(in) {
		return
	}
	m.slotCount += len(slots)
	m.events = append(preallocated(m.events), event{
		in:          in,
		time:        m.now,
		marksBefore: len(m.outcome.Marks),
		start:       start,
		thickness:   thickness,
		slots:       slots,
	})
	if style.waits {
		m.advance(in, given/m.wallSpeed)
	}
}

func (m *machine) layOut(shape *Shape) ([]byte, error) {
	if m.layouts == nil {
		m.layouts = make([][]byte, m.program.Shapes)
	}
	var err error
	if m.layouts[shape.Index] == nil {
		m.layouts[shape.Index], err = shape.Slots(m.outcome.Level.Sides)
	}
	return m.layouts[shape.Index], err
}

func (m *machine) checkWall(side, thickness float64) error {
	switch {
	case !isFinite(side):
		return fmt.Errorf("a side must be a finite number, not %s; look for a division by 0", display.Number(side))
	case !isFinite(thickness / m.wallSpeed):
		return fmt.Errorf("a thickness must be a finite number, not %s; look for a division by 0",
			display.Number(thickness))
	}
	return nil
}
