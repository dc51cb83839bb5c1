package vm

import "math"

// These build the behaviours that the table of words uses.

func action(needs int, do func(*machine, *Instruction)) behaviour {
	return behaviour{needs: needs, do: do}
}

func unary(f func(float64) float64) behaviour {
	return behaviour{needs: 1, constant: true, do: func(m *machine, _ *Instruction) {
		*m.top() = f(*m.top())
	}}
}

func binary(f func(a, b float64) float64) behaviour {
	return behaviour{needs: 2, constant: true, do: func(m *machine, _ *Instruction) {
		b := m.pop()
		a := m.top()
		*a = f(*a, b)
	}}
}

func test(f func(a, b float64) bool) behaviour {
	return binary(func(a, b float64) float64 { return truth(f(a, b)) })
}

func produce(f func(*machine) float64) behaviour {
	return action(0, func(m *machine, _ *Instruction) { m.push(f(m)) })
}

func constant(f func(*machine) float64) behaviour {
	b := produce(f)
	b.constant = true
	return b
}

func consume(f func(*machine, float64)) behaviour {
	return action(1, func(m *machine, _ *Instruction) { f(m, m.pop()) })
}

func convert(f func(*machine, float64) float64) behaviour {
	return action(1, func(m *machine, _ *Instruction) { *m.top() = f(m, *m.top()) })
}

func shift(direction float64) behaviour {
	return action(2, func(m *machine, _ *Instruction) {
		amount := m.pop()
		*m.top() = m.wrap(*m.top() + amount*m.mirror*direction)
	})
}

func ring(style ringStyle) behaviour {
	return action(2, func(m *machine, in *Instruction) { m.ring(in, style) })
}

func truth(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// modulo is Lua's. The conversion keeps the compiler from fusing the two steps,
// which would round differently.
func modulo(a, b float64) float64 { return a - float64(math.Floor(a/b)*b) }

func isFinite(n float64) bool { return !math.IsInf(n, 0) && !math.IsNaN(n) }
func isWhole(n float64) bool  { return isFinite(n) && n == math.Floor(n) }
