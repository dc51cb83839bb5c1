package vm

import (
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
)

func (m *machine) push(n float64) { m.stack = append(m.stack, n) }
func (m *machine) top() *float64  { return &m.stack[len(m.stack)-1] }

func (m *machine) pop() float64 {
	n := *m.top()
	m.stack = m.stack[:len(m.stack)-1]
	return n
}

// underflow fails an instruction that wants more values than it may have.
func (m *machine) underflow(in *Instruction, wanted int) {
	if wanted <= len(m.stack) {
		m.fail(in.Span, "%s would take a value from outside its bracket, which can only be read; copy it in with dup, over or raise", in.Word.Name)
		return
	}
	m.fail(in.Span, "%s needs %s on the stack, but finds %d", in.Word.Name, source.Plural(wanted, "value"), len(m.stack))
	m.run.Missing = wanted - len(m.stack)
}

// popCount pops a depth or a count.
func (m *machine) popCount(in *Instruction, what string) (int, bool) {
	n := m.pop()
	if !isWhole(n) || n < 0 || n > MaxStack {
		m.fail(in.Span, "%s needs a whole %s from 0 to the size of the stack, but got %s", in.Word.Name, what, display.Number(n))
		return 0, false
	}
	return int(n), true
}

// move accounts for values that one instruction copies.
func (m *machine) move(in *Instruction, count int) bool {
	if m.moved += count; m.moved > maxMoved {
		m.exceed(in.Span, "the run passed the limit of 500 million values copied by clone, roll and calls; keep the stack smaller")
	}
	return m.moved <= maxMoved
}

func (m *machine) copyUp(in *Instruction, depth int) {
	if depth >= len(m.stack) {
		m.underflow(in, depth+1)
		return
	}
	m.push(m.stack[len(m.stack)-1-depth])
}

func (m *machine) raise(in *Instruction) {
	if depth, ok := m.popCount(in, "depth"); ok {
		m.copyUp(in, depth)
	}
}

func (m *machine) clone(in *Instruction) {
	if m.move(in, len(m.stack)) {
		m.stack = append(m.stack, m.stack...)
	}
}

// own returns the top count values, if the instruction may change them.
func (m *machine) own(in *Instruction, count int) ([]float64, bool) {
	if count > len(m.stack)-m.floor {
		m.underflow(in, count)
		return nil, false
	}
	return m.stack[len(m.stack)-count:], true
}

func (m *machine) exch(in *Instruction) {
	depth, ok := m.popCount(in, "depth")
	if !ok {
		return
	}
	if values, ok := m.own(in, depth+1); ok {
		values[0], values[depth] = values[depth], values[0]
	}
}

func (m *machine) roll(in *Instruction) {
	times, given := m.pop(), m.pop()
	if !isWhole(times) || !isWhole(given) {
		m.fail(in.Span, "roll needs a whole depth and count, but got %s and %s", display.Number(given), display.Number(times))
		return
	}
	depth := int(survival.Wrap(given, float64(len(m.stack)+1)))
	if depth < 2 || times == 0 {
		return
	}
	if values, ok := m.own(in, depth); ok && m.move(in, depth) {
		turn := int(survival.Wrap(times, float64(depth)))
		m.scratch = append(m.scratch[:0], values[:turn]...)
		copy(values[copy(values, values[turn:]):], m.scratch)
	}
}
