package vm

import (
	"slices"

	"weft/engine/source"
)

// primitive is one of the few behaviours that loops are made of. runPrimitives does these inline,
// which costs much less than calling a function for each.
type primitive uint8

const (
	notPrimitive primitive = iota
	pushNumber
	add
	subtract
	swap
	drop
	jump
	jumpIfZero
	countDown
)

// stepsPerCheck is how often a run asks whether it has been cancelled.
const stepsPerCheck = 1 << 14

// execute runs code until it ends, returns or fails.
func (m *machine) execute(code []Instruction) {
	m.code = code
	m.next = 0
	m.checkAt = m.steps + 1
	for uint(m.next) < uint(len(code)) {
		in := &code[m.next]
		switch {
		case len(m.stack)-m.base < in.needs:
			m.underflow(in, in.needs)
			return
		case in.primitive == notPrimitive:
			m.next++
			m.steps++
			in.do(m, in)
		default:
			if len(m.stack) == cap(m.stack) {
				m.stack = slices.Grow(m.stack, 1)
			}
			m.runPrimitives()
			if len(m.stack) > MaxStack {
				in = &code[m.next-1] // the number that was one too many
			}
		}
		if m.steps >= m.checkAt || len(m.stack) > MaxStack {
			m.checkLimits(in)
		}
	}
}

// runPrimitives is the hot loop. It runs primitives until it meets another instruction, the stack
// is too full or too empty, or a check of the limits is due. The caller makes sure that the first
// can run. It calls nothing, and keeps so little state that all of it fits in registers.
// Comparing next as a uint spares a bounds check on code.
func (m *machine) runPrimitives() {
	code, next := m.code, m.next
	left := m.checkAt - m.steps                            // steps until the next check
	stack := m.stack[m.base:min(cap(m.stack), MaxStack+1)] // with its spare capacity
	top := len(m.stack) - m.base - 1
	for ; left > 0 && uint(next) < uint(len(code)) && top+1 < len(stack); left-- {
		in := &code[next]
		if in.primitive == notPrimitive || top+1 < in.needs {
			break
		}
		next++
		switch in.primitive {
		case pushNumber:
			// A number followed by + is fused into one turn of this loop.
			if left > 1 && top >= 0 && top+2 < len(stack) &&
				uint(next) < uint(len(code)) && code[next].primitive == add {
				stack[top] += in.Number
				next++
				left--
				continue
			}
			top++
			stack[top] = in.Number
		case add:
			top--
			stack[top] += stack[top+1]
		case subtract:
			top--
			stack[top] -= stack[top+1]
		case swap:
			stack[top-1], stack[top] = stack[top], stack[top-1]
		case drop:
			top--
		case jump:
			next = in.Target
			// The end of a for is fused with the countdown that it jumps back to.
			if left > 1 && top >= 0 &&
				uint(next) < uint(len(code)) && code[next].primitive == countDown && stack[top] != 0 {
				stack[top]--
				next++
				left--
			}
		case jumpIfZero:
			top--
			if stack[top+1] == 0 {
				next = in.Target
			}
		case countDown:
			if stack[top] == 0 {
				top--
				next = in.Target
			} else {
				stack[top]--
			}
		}
	}
	m.stack = m.stack[:m.base+top+1]
	m.next = next
	m.steps = m.checkAt - left
}

// checkLimits runs after an instruction, every stepsPerCheck steps, or after every step while the
// run is traced.
func (m *machine) checkLimits(last *Instruction) {
	m.checkAt = min(m.steps+stepsPerCheck, MaxSteps+1)
	switch {
	case m.outcome.Failed:
	case m.steps > MaxSteps:
		m.failAtLimit(m.outermostLoop(last), "the run passed the limit of 9,999,999 instructions; "+
			"a for needs a whole count of 0 or more, and a while needs a condition that becomes 0")
	case len(m.stack) > MaxStack:
		m.failAtLimit(last.Span, "the stack passed the limit of 100,000 values; drop what a loop leaves behind")
	case m.afterStep != nil:
		m.checkAt = m.steps + 1
		m.afterStep(last)
		if m.steps%stepsPerCheck == 0 {
			m.checkCancelled()
		}
	default:
		m.checkCancelled()
	}
}

func (m *machine) checkCancelled() {
	if err := m.ctx.Err(); err != nil {
		m.failAtLimit(source.Span{}, "%v", err)
	}
}

// outermostLoop returns the outermost loop around the next instruction.
func (m *machine) outermostLoop(last *Instruction) source.Span {
	for i := range m.code[:min(m.next+1, len(m.code))] {
		if in := &m.code[i]; in.Word != nil && in.Word.role == OpensLoop && in.Target > m.next {
			return in.Span
		}
	}
	return last.Span
}
