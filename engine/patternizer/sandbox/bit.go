package sandbox

import (
	"fmt"
	"math"
	"math/bits"

	lua "github.com/yuin/gopher-lua"
)

// openBit defines LuaJIT's library of operations on 32 bits.
func (s *Sandbox) openBit() {
	unary := func(operate func(uint32) uint32) lua.LGFunction {
		return func(state *lua.LState) int { return pushBits(state, operate(checkBits(state, 1))) }
	}
	shift := func(operate func(value uint32, by int) uint32) lua.LGFunction {
		return func(state *lua.LState) int {
			return pushBits(state, operate(checkBits(state, 1), int(checkBits(state, 2)%32)))
		}
	}
	fold := func(operate func(a, b uint32) uint32) lua.LGFunction {
		return func(state *lua.LState) int {
			result := checkBits(state, 1)
			for i := 2; i <= state.GetTop(); i++ {
				result = operate(result, checkBits(state, i))
			}
			return pushBits(state, result)
		}
	}
	library := s.setFunctions(s.state.CreateTable(0, 12), map[string]lua.LGFunction{
		"tobit":   unary(func(value uint32) uint32 { return value }),
		"bnot":    unary(func(value uint32) uint32 { return ^value }),
		"bswap":   unary(bits.ReverseBytes32),
		"band":    fold(func(a, b uint32) uint32 { return a & b }),
		"bor":     fold(func(a, b uint32) uint32 { return a | b }),
		"bxor":    fold(func(a, b uint32) uint32 { return a ^ b }),
		"lshift":  shift(func(value uint32, by int) uint32 { return value << by }),
		"rshift":  shift(func(value uint32, by int) uint32 { return value >> by }),
		"arshift": shift(func(value uint32, by int) uint32 { return uint32(int32(value) >> by) }),
		"rol":     shift(bits.RotateLeft32),
		"ror":     shift(func(value uint32, by int) uint32 { return bits.RotateLeft32(value, -by) }),
		"tohex":   s.toHex,
	})
	sortKeys(library)
	s.state.SetGlobal("bit", library)
}

// checkBits returns the low 32 bits of an argument, after rounding it.
func checkBits(state *lua.LState, arg int) uint32 {
	// Adding this leaves the nearest whole number in the low bits of the mantissa.
	const rounder = 1<<52 + 1<<51
	return uint32(math.Float64bits(float64(state.CheckNumber(arg)) + rounder))
}

func pushBits(state *lua.LState, value uint32) int { return push(state, lua.LNumber(int32(value))) }

// toHex writes the last so many digits, in capitals if that count is negative.
func (s *Sandbox) toHex(state *lua.LState) int {
	const all = 8
	count, format := max(min(state.OptInt(2, all), all), -all), "%08x"
	if count < 0 {
		count, format = -count, "%08X"
	}
	s.watch.spend(stepsPerNumberFormat)
	s.watch.allocateString(all)
	return push(state, lua.LString(fmt.Sprintf(format, checkBits(state, 1))[all-count:]))
}
