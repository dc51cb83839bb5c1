package stage

import (
	"math"
	"slices"
	"strings"
	"sync"

	lua "github.com/yuin/gopher-lua"

	"weft/engine/source"
)

// call is one call of a game function. As in the game, it must be given enough arguments,
// takes the last ones if it is given more, and reads anything but a number as 0.
type call struct {
	state *lua.LState
	first int // the stack index of its first argument
}

func (c call) value(arg int) lua.LValue { return c.state.Get(c.first + arg) }
func (c call) number(arg int) float64   { return float64(lua.LVAsNumber(c.value(arg))) }
func (c call) flag(arg int) bool        { return lua.LVAsBool(c.value(arg)) }
func (c call) text(arg int) string      { return lua.LVAsString(c.value(arg)) }

// whole cuts off an argument's fraction.
func (c call) whole(arg int) int {
	number := c.number(arg)
	if !(math.Abs(number) <= math.MaxInt32) {
		c.state.RaiseError("%v is not a whole number that the game can hold; look for a division by 0", number)
	}
	return int(number)
}

// finite is for the arguments that walls and waits are made of.
func (c call) finite(arg int, what string) float64 {
	number := c.number(arg)
	if !(math.Abs(number) <= math.MaxFloat32) {
		c.state.RaiseError("%s must be a finite number, not %v; look for a division by 0", what, number)
	}
	return number
}

func (c call) returnNumbers(numbers ...float64) int {
	for _, number := range numbers {
		c.state.Push(lua.LNumber(number))
	}
	return len(numbers)
}

func (c call) returnFlag(flag bool) int {
	c.state.Push(lua.LBool(flag))
	return 1
}

// define makes a global function. Its parameters have commas between them; its help may be "".
func (s *stage) define(name, parameters, help string, do func(c call) int) {
	if s.lua == nil {
		s.words = append(s.words, source.Word{Name: name, Usage: name + "(" + parameters + ")", Help: help})
		return
	}
	count := 0
	if parameters != "" {
		count = strings.Count(parameters, ",") + 1
	}
	s.lua.State().SetGlobal(name, s.lua.NewFunction(func(state *lua.LState) int {
		if state.GetTop() < count {
			state.RaiseError("%s(%s) needs %s, and got %d",
				name, parameters, source.Plural(count, "argument"), state.GetTop())
		}
		return do(call{state: state, first: state.GetTop() - count + 1})
	}))
}

// action defines a function that returns nothing.
func (s *stage) action(name, parameters, help string, do func(c call)) {
	s.define(name, parameters, help, func(c call) int {
		do(c)
		return 0
	})
}

// reading defines a function that takes nothing, and returns a number.
func (s *stage) reading(name, help string, read func() float64) {
	s.define(name, "", help, func(c call) int { return c.returnNumbers(read()) })
}

var groups = map[string]string{
	"w": "Walls", "t": "Timeline", "e": "Events", "ct": "Custom timelines", "cw": "Custom walls",
	"l": "Level", "s": "Style", "u": "Utilities",
}

// Words returns the game's functions, for the reference and for completion.
func Words() []source.Word { return slices.Clone(words()) }

var words = sync.OnceValue(func() []source.Word {
	s := &stage{} // with no Lua, it only lists what it would define
	s.defineFunctions()
	for i := range s.words {
		word := &s.words[i]
		prefix, rest, _ := strings.Cut(word.Name, "_")
		word.Group = groups[prefix]
		if word.Help == ignored {
			word.Group = "Sound, shaders and other cosmetics"
		}
		if setting, sets := strings.CutPrefix(rest, "set"); word.Help == "" && sets {
			word.Help = "Sets " + setting + "."
		} else if word.Help == "" {
			word.Help = "Gives " + strings.TrimPrefix(rest, "get") + "."
		}
	}
	first := map[string]int{} // groups stay in the order that they are first met
	for i, word := range slices.Backward(s.words) {
		first[word.Group] = i
	}
	slices.SortStableFunc(s.words, func(a, b source.Word) int { return first[a.Group] - first[b.Group] })
	return s.words
})
