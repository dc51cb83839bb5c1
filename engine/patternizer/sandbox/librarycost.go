package sandbox

import (
	lua "github.com/yuin/gopher-lua"
)

// charge pays for the work that a built-in function is about to do with the arguments on the stack.
type charge func(w *watchdog, state *lua.LState)

// libraryCharges lists gopher-lua's functions whose work depends on their
// arguments. The functions that this package replaces charge as they go.
var libraryCharges = map[string]charge{
	"_G.error":       chargeFrameSearch,
	"_G.getfenv":     chargeFrameSearch,
	"_G.setfenv":     chargeFrameSearch,
	"_G.next":        chargeNext,
	"_G.rawequal":    chargeRawEqual,
	"_G.rawget":      chargeRawGet,
	"_G.rawset":      chargeRawSet,
	"_G.tonumber":    chargeParsing,
	"_G.unpack":      chargeLength,
	"math.fmod":      chargeModulo,
	"math.mod":       chargeModulo,
	"string.char":    chargeChar,
	"string.lower":   chargeConversion,
	"string.reverse": chargeConversion,
	"string.upper":   chargeConversion,
	"table.concat":   chargeLength,
	"table.getn":     chargeLength,
	"table.insert":   chargeInsert,
	"table.maxn":     chargeLength,
	"table.remove":   chargeRemove,
	"table.sort":     chargeLength,
}

// meterLibraries makes every function of the standard libraries pay for its calls.
func (s *Sandbox) meterLibraries() {
	for _, library := range libraryNames {
		s.library(library).ForEach(func(name, value lua.LValue) {
			function, ok := value.(Function)
			if !ok {
				return
			}
			extra := libraryCharges[library+"."+name.String()]
			if extra == nil && library == "math" {
				extra = chargeParsing
			}
			function.GFunction = s.watch.metered(function.GFunction, extra)
		})
	}
	// pairs and ipairs keep their iterators as upvalues.
	for name, extra := range map[string]charge{"pairs": chargeNext, "ipairs": nil} {
		iterator := s.state.GetGlobal(name).(Function).Upvalues[0].Value().(Function)
		iterator.GFunction = s.watch.metered(iterator.GFunction, extra)
	}
}

// metered wraps a built-in function so that it pays for its call, its arguments
// and its results, and for extra if that is not nil.
func (w *watchdog) metered(function lua.LGFunction, extra charge) lua.LGFunction {
	return func(state *lua.LState) int {
		w.enterCall(state, state.GetTop())
		if extra != nil {
			extra(w, state)
		}
		held := w.held
		results := function(state)
		w.held = held
		if results >= valuesPerStep {
			w.allocate(results * slotBytes) // the stack may have grown
		}
		return results
	}
}

// chargeParsing is for a function of numbers, which may be given as strings.
func chargeParsing(w *watchdog, state *lua.LState) {
	for arg := 1; arg <= state.GetTop(); arg++ {
		w.spend(parseSteps(state.Get(arg)))
	}
}

func chargeModulo(w *watchdog, state *lua.LState) { w.spend(moduloSteps(state.Get(1), state.Get(2))) }
func chargeLength(w *watchdog, state *lua.LState) { w.spend(lengthSteps(state.Get(1))) }
func chargeRawGet(w *watchdog, state *lua.LState) { w.spend(hashSteps(state.Get(2))) }
func chargeChar(w *watchdog, state *lua.LState)   { w.allocateString(state.GetTop()) }

func chargeRawEqual(w *watchdog, state *lua.LState) {
	w.spend(commonLength(state.Get(1), state.Get(2)) / hashedBytesPerStep)
}

func chargeRawSet(w *watchdog, state *lua.LState) {
	w.chargeGrowth(state.CheckTable(1), state.Get(2))
}

// chargeFrameSearch is for a function that is given a level of the call stack.
func chargeFrameSearch(w *watchdog, state *lua.LState) {
	w.spend(fieldsOfThread(state).currentFrame.Idx / valuesPerStep)
}

// chargeConversion is for a function that makes a string from another, a character at a time.
func chargeConversion(w *watchdog, state *lua.LState) {
	length := textLength(state.Get(1))
	w.spend(4 * length / scannedBytesPerStep)
	w.allocateString(length)
}

func chargeInsert(w *watchdog, state *lua.LState) {
	table := state.CheckTable(1)
	slots := len(fieldsOfTable(table).array)
	if state.GetTop() < 3 {
		w.spend(lengthSteps(table))
		w.chargeGrowth(table, lua.LNumber(slots+1))
		return
	}
	index := state.CheckInt(2)
	if 1 <= index && index <= slots {
		w.spend((slots - index) / shiftedSlotsPerStep)
		index = slots + 1
	}
	w.chargeGrowth(table, lua.LNumber(index))
}

func chargeRemove(w *watchdog, state *lua.LState) {
	table := state.CheckTable(1)
	slots := len(fieldsOfTable(table).array)
	if state.GetTop() == 1 {
		w.spend(2 * lengthSteps(table))
		return
	}
	if index := state.CheckInt(2); 1 <= index && index <= slots {
		w.spend((slots - index) / shiftedSlotsPerStep)
	}
}

// chargeNext charges for the empty slots and the deleted keys that next will step over.
func chargeNext(w *watchdog, state *lua.LState) {
	table, key := state.CheckTable(1), state.Get(2)
	fields := fieldsOfTable(table)
	keys := fields.keys
	if index, inArray := arrayIndex(key); inArray || isNil(key) {
		end := index
		for end < len(fields.array) && isNil(fields.array[end]) {
			end++
		}
		w.spend((end - index) / scannedSlotsPerStep)
		if end < len(fields.array) {
			return
		}
		if end > len(fields.array) && len(keys) > 0 { // the array has shrunk, and gopher-lua skips a key
			keys = keys[1:]
		}
	} else {
		w.spend(2 + 2*hashSteps(key))
		keys = keys[min(fields.k2i[key]+1, len(keys)):]
	}
	for _, candidate := range keys {
		w.spend(2 + 2*hashSteps(candidate))
		if table.RawGetH(candidate) != lua.LNil {
			return
		}
	}
}
