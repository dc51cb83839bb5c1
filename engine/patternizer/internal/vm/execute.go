package vm

import (
	"slices"

	"weft/engine/source"
)

// primitive is one of the few behaviours that loops are made of. The hot loop
// does these itself, which costs much less than calling a function.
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

// stepsPerLook is how often a run asks whether it has been cancelled.
const stepsPerLook = 1 << 14

func (m *machine) execute(code []Instruction) {
	m.code, m.next, m.lookAt = code, 0, m.steps+1
	for uint(m.next) < uint(len(code)) {
		in := &code[m.next]
		switch {
		case len(m.stack)-m.floor < in.needs:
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
			if m.sprint(); len(m.stack) > MaxStack {
				in = &code[m.next-1] // the number that was one too many
			}
		}
		if m.steps >= m.lookAt || len(m.stack) > MaxStack {
			m.look(in)
		}
	}
}

// sprint runs primitives until anything else needs doing. The first must be able
// to run. It calls nothing, and has so little state that all of it stays in registers.
func (m *machine) sprint() {
	code, next, left := m.code, m.next, m.lookAt-m.steps
	stack, top := m.stack[m.floor:min(cap(m.stack), MaxStack+1)], len(m.stack)-m.floor-1
	for ; left > 0 && uint(next) < uint(len(code)) && top+1 < len(stack); left-- {
		in := &code[next]
		if in.primitive == notPrimitive || top+1 < in.needs {
			break
		}
		next++
		switch in.primitive {
		case pushNumber:
			// Adding a constant, and going round a for, each take two steps in one turn.
			if left > 1 && top >= 0 && top+2 < len(stack) && uint(next) < uint(len(code)) && code[next].primitive == add {
				stack[top] += in.Number
				next, left = next+1, left-1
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
			if left > 1 && top >= 0 && uint(next) < uint(len(code)) && code[next].primitive == countDown && stack[top] != 0 {
				stack[top]--
				next, left = next+1, left-1
			}
		case jumpIfZero:
			if top--; stack[top+1] == 0 {
				next = in.Target
			}
		case countDown:
			if stack[top] == 0 {
				top, next = top-1, in.Target
			} else {
				stack[top]--
			}
		}
	}
	m.stack, m.next, m.steps = m.stack[:m.floor+top+1], next, m.lookAt-left
}

func (m *machine) look(last *Instruction) {
	m.lookAt = min(m.steps+stepsPerLook, MaxSteps+1)
	switch {
	case m.run.Failed:
	case m.steps > MaxSteps:
		m.exceed(m.endlessLoop(last), "the run passed the limit of 9,999,999 instructions; a for needs a whole count of 0 or more, and a while needs a condition that becomes 0")
	case len(m.stack) > MaxStack:
		m.exceed(last.Span, "the stack passed the limit of 100,000 values; drop what a loop leaves behind")
	case m.watch != nil:
		m.lookAt = m.steps + 1
		m.watch(last)
		if m.steps%stepsPerLook == 0 {
			m.heedCancel()
		}
	default:
		m.heedCancel()
	}
}

func (m *machine) heedCancel() {
	if err := m.ctx.Err(); err != nil {
		m.exceed(source.Span{}, "%v", err)
	}
}

// endlessLoop returns the outermost loop around the next instruction.
func (m *machine) endlessLoop(last *Instruction) source.Span {
	for i := range m.code[:min(m.next+1, len(m.code))] {
		if in := &m.code[i]; in.Word != nil && in.Word.block == OpensLoop && in.Target > m.next {
			return in.Span
		}
	}
	return last.Span
}
