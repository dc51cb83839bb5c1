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

// underflow fails an instruction that needs more values than the stack, or the innermost bracket, holds.
func (m *machine) underflow(in *Instruction, wanted int) {
	if wanted <= len(m.stack) {
		m.fail(in.Span, "%s would take a value from outside its bracket, which can only be read; "+
			"copy it in with dup, over or raise", in.Word.Name)
		return
	}
	m.fail(in.Span, "%s needs %s on the stack, but finds %d",
		in.Word.Name, source.Plural(wanted, "value"), len(m.stack))
	m.outcome.Missing = wanted - len(m.stack)
}

// popCount pops a depth or a count.
func (m *machine) popCount(in *Instruction, what string) (int, bool) {
	n := m.pop()
	if !isWhole(n) || n < 0 || n > MaxStack {
		m.fail(in.Span, "%s needs a whole %s from 0 to the size of the stack, but got %s",
			in.Word.Name, what, display.Number(n))
		return 0, false
	}
	return int(n), true
}

// countCopied counts the values that one instruction copies, and reports whether the run may go on.
func (m *machine) countCopied(in *Instruction, count int) bool {
	m.copied += count
	if m.copied > maxCopied {
		m.failAtLimit(in.Span, "the run passed the limit of 500 million values copied by clone, roll and calls; "+
			"keep the stack smaller")
	}
	return m.copied <= maxCopied
}

func (m *machine) copyToTop(in *Instruction, depth int) {
	if depth >= len(m.stack) {
		m.underflow(in, depth+1)
		return
	}
	m.push(m.stack[len(m.stack)-1-depth])
}

func (m *machine) raise(in *Instruction) {
	if depth, ok := m.popCount(in, "depth"); ok {
		m.copyToTop(in, depth)
	}
}

func (m *machine) clone(in *Instruction) {
	if m.countCopied(in, len(m.stack)) {
		m.stack = append(m.stack, m.stack...)
	}
}

// mutableTop returns the top count values for an instruction to change. It fails if they reach
// outside the innermost bracket.
func (m *machine) mutableTop(in *Instruction, count int) ([]float64, bool) {
	if count > len(m.stack)-m.base {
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
	if values, ok := m.mutableTop(in, depth+1); ok {
		values[0], values[depth] = values[depth], values[0]
	}
}

func (m *machine) roll(in *Instruction) {
	times := m.pop()
	givenDepth := m.pop()
	if !isWhole(times) || !isWhole(givenDepth) {
		m.fail(in.Span, "roll needs a whole depth and count, but got %s and %s",
			display.Number(givenDepth), display.Number(times))
		return
	}
	depth := int(survival.Wrap(givenDepth, float64(len(m.stack)+1)))
	if depth < 2 || times == 0 {
		return
	}
	values, ok := m.mutableTop(in, depth)
	if !ok || !m.countCopied(in, depth) {
		return
	}
	// Rotate the deepest values to the top.
	rotation := int(survival.Wrap(times, float64(depth)))
	m.scratch = append(m.scratch[:0], values[:rotation]...)
	kept := copy(values, values[rotation:])
	copy(values[kept:], m.scratch)
}
