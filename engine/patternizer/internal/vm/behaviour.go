package vm

import "math"

// The functions here build the behaviours that the table of words uses.

// action is the general case: it needs so many values on the stack, and may do anything.
func action(needs int, do func(*machine, *Instruction)) behaviour {
	return behaviour{needs: needs, do: do}
}

// unary replaces the top value.
func unary(f func(float64) float64) behaviour {
	return behaviour{needs: 1, constant: true, function: true, do: func(m *machine, _ *Instruction) {
		*m.top() = f(*m.top())
	}}
}

// binary replaces the top two values with one.
func binary(f func(a, b float64) float64) behaviour {
	return behaviour{needs: 2, constant: true, function: true, do: func(m *machine, _ *Instruction) {
		b := m.pop()
		a := m.top()
		*a = f(*a, b)
	}}
}

// predicate replaces the top two values with 1 or 0.
func predicate(f func(a, b float64) bool) behaviour {
	return binary(func(a, b float64) float64 { return flag(f(a, b)) })
}

// produce pushes a value.
func produce(f func(*machine) float64) behaviour {
	return behaviour{function: true, do: func(m *machine, _ *Instruction) { m.push(f(m)) }}
}

// constant is produce, for a value that the preprocessor may use too.
func constant(f func(*machine) float64) behaviour {
	b := produce(f)
	b.constant = true
	return b
}

// consume pops a value.
func consume(f func(*machine, float64)) behaviour {
	return action(1, func(m *machine, _ *Instruction) { f(m, m.pop()) })
}

// convert is unary, for a function that depends on the level.
func convert(f func(*machine, float64) float64) behaviour {
	return behaviour{needs: 1, function: true, do: func(m *machine, _ *Instruction) { *m.top() = f(m, *m.top()) }}
}

// shift moves a side by a number of places, clockwise for a direction of 1.
func shift(direction float64) behaviour {
	return action(2, func(m *machine, _ *Instruction) {
		amount := m.pop()
		*m.top() = m.wrap(*m.top() + amount*m.mirror*direction)
	})
}

// ring pops a side and a thickness, and schedules a ring.
func ring(style ringStyle) behaviour {
	return action(2, func(m *machine, in *Instruction) { m.ring(in, style) })
}

func sign(n float64) float64 { return flag(n > 0) - flag(n < 0) }

func flag(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// modulo is Lua's %. The conversion keeps the compiler from fusing the multiplication and the
// subtraction, which would round differently.
func modulo(a, b float64) float64 { return a - float64(math.Floor(a/b)*b) }

func isFinite(n float64) bool { return !math.IsInf(n, 0) && !math.IsNaN(n) }
func isWhole(n float64) bool  { return isFinite(n) && n == math.Floor(n) }
