package sandbox

import (
	"math"
	"slices"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// The rates at which work is turned into steps. Each makes a step take about as
// long as a plain instruction; BenchmarkRunaways shows how near they come.
const (
	stepsPerCall         = 2
	stepsPerNewKey       = 8
	stepsPerClosure      = 8
	stepsPerError        = 64
	stepsPerNumberFormat = 8
	stepsPerSlowParse    = 1000

	valuesPerStep       = 4   // pushed on the stack, or followed in a linked list
	scannedSlotsPerStep = 8   // of an array, tested for nil
	shiftedSlotsPerStep = 32  // of an array, moved up or down
	objectBytesPerStep  = 16  // of new tables and closures, which the collector must then scan
	scannedBytesPerStep = 16  // of text, read a byte at a time
	stringBytesPerStep  = 64  // of new text
	hashedBytesPerStep  = 256 // of text, hashed or tested for equality
)

// chargeInstruction charges for the instruction that a thread is about to run.
func (w *watchdog) chargeInstruction(thread *lua.LState) {
	w.spend(1)
	t := fieldsOfThread(thread)
	frame := t.currentFrame
	if frame == nil || frame.Fn.IsG { // NewThread also calls Done
		return
	}
	if frame.Pc == 1 {
		w.chargeEntry(thread, frame)
	}
	proto := frame.Fn.Proto
	in := instruction(proto.Code[frame.Pc-1])
	switch in.opcode() {
	case lua.OP_MOVEN:
		w.spend(in.c() / valuesPerStep)
	case lua.OP_LOADNIL:
		w.spend((in.b() - in.a()) / valuesPerStep)
	case lua.OP_VARARG:
		w.spend((frame.NArgs + in.b()) / valuesPerStep)

	case lua.OP_GETGLOBAL:
		w.chargeLookup(thread, frame.Fn.Env, proto.Constants[in.bx()], "__index")
	case lua.OP_GETTABLE, lua.OP_GETTABLEKS, lua.OP_SELF:
		w.chargeLookup(thread, t.operand(in.b()), t.operand(in.c()), "__index")
	case lua.OP_SETGLOBAL:
		w.chargeAssignment(thread, frame.Fn.Env, proto.Constants[in.bx()])
	case lua.OP_SETTABLE, lua.OP_SETTABLEKS:
		w.chargeAssignment(thread, t.operand(in.a()), t.operand(in.b()))
	case lua.OP_NEWTABLE:
		w.allocate(tableBytes + in.b()*slotBytes + in.c()*entryBytes/2)
	case lua.OP_SETLIST:
		w.allocate(t.valuesFrom(in.a()) * slotBytes)
	case lua.OP_LEN:
		w.spend(lengthSteps(t.operand(in.b())))

	case lua.OP_ADD, lua.OP_SUB, lua.OP_MUL, lua.OP_DIV:
		w.spend(parseSteps(t.operand(in.b())) + parseSteps(t.operand(in.c())))
	case lua.OP_POW:
		w.spend(stepsPerCall + parseSteps(t.operand(in.b())) + parseSteps(t.operand(in.c())))
	case lua.OP_MOD:
		w.spend(moduloSteps(t.operand(in.b()), t.operand(in.c())))
	case lua.OP_UNM:
		w.spend(parseSteps(t.operand(in.b())))
	case lua.OP_EQ:
		w.spend(commonLength(t.operand(in.b()), t.operand(in.c())) / hashedBytesPerStep)
	case lua.OP_LT, lua.OP_LE:
		w.spend(commonLength(t.operand(in.b()), t.operand(in.c())) / scannedBytesPerStep)

	// These walk the whole list of open upvalues.
	case lua.OP_RETURN, lua.OP_TAILCALL, lua.OP_CLOSE:
		w.spend((t.openUpvalues()/2 + t.valuesFrom(in.a())) / valuesPerStep)
	case lua.OP_CLOSURE:
		upvalues := int(proto.FunctionPrototypes[in.bx()].NumUpvalues)
		w.spend(stepsPerClosure + (upvalues+1)*t.openUpvalues()/2/valuesPerStep)
		w.allocate(functionBytes + upvalues*upvalueBytes)
	}
}

// chargeEntry charges for the frame of a Lua function that has just been called.
func (w *watchdog) chargeEntry(thread *lua.LState, frame *frameFields) {
	proto := frame.Fn.Proto
	w.enterCall(thread, frame.NArgs)
	w.spend(int(proto.NumUsedRegisters) / scannedSlotsPerStep)
	if proto.IsVarArg&lua.VarArgNeedsArg != 0 { // Lua 5.1 puts the arguments in a table called arg
		w.allocate(tableBytes + hashPartBytes + presizedMapBytes + frame.NArgs*slotBytes)
	}
}

// chargeLookup charges for finding a key, through any chain of __index or
// __newindex tables. It returns the table at the end of the chain, or nil if
// that is not a table.
func (w *watchdog) chargeLookup(thread *lua.LState, object, key lua.LValue, event string) *lua.LTable {
	for range lua.MaxTableGetLoop {
		w.spend(hashSteps(key))
		table, isTable := object.(*lua.LTable)
		if isTable && (table.Metatable == lua.LNil || table.RawGet(key) != lua.LNil) {
			return table
		}
		w.spend(stepsPerCall)
		handler := thread.GetMetaField(object, event)
		switch {
		case handler == lua.LNil && !isTable && hasAddress(key):
			// gopher-lua's own message would give the key's address.
			thread.RaiseError("attempt to index a non-table object(%v) with key '%v'", object.Type(), key.Type())
		case handler == lua.LNil:
			return table
		case handler.Type() == lua.LTFunction:
			return nil
		}
		object = handler
	}
	return nil
}

func (w *watchdog) chargeAssignment(thread *lua.LState, object, key lua.LValue) {
	if table := w.chargeLookup(thread, object, key, "__newindex"); table != nil {
		w.chargeGrowth(table, key)
	}
}

// chargeGrowth charges for the memory that setting a key will add to a table.
func (w *watchdog) chargeGrowth(table *lua.LTable, key lua.LValue) {
	fields := fieldsOfTable(table)
	if index, ok := arrayIndex(key); ok {
		w.growArray(fields, index)
		return
	}
	w.spend(1 + 2*hashSteps(key))
	if table.RawGetH(key) != lua.LNil {
		return
	}
	w.spend(stepsPerNewKey)
	bytes := entryBytes
	if fields.keys == nil {
		bytes += hashPartBytes
	}
	if key.Type() == lua.LTString && fields.strdict == nil {
		bytes += presizedMapBytes
	}
	if key.Type() != lua.LTString && fields.dict == nil {
		bytes += len(fields.strdict) * entryBytes / 2 // gopher-lua sizes one map by the other
	}
	w.allocate(bytes)
}

// growArray charges for the slots up to an index, which gopher-lua fills with
// nils. It also reserves them, or a long gap would be copied many times as it grew.
func (w *watchdog) growArray(table *tableFields, index int) {
	if table.array == nil {
		index = max(index, presizedSlots)
	}
	if missing := index - len(table.array); missing > 0 {
		w.allocate(missing * slotBytes)
		table.array = slices.Grow(table.array, missing)
	}
}

// arrayIndex reports whether gopher-lua keeps a key in a table's array.
func arrayIndex(key lua.LValue) (int, bool) {
	number, ok := key.(lua.LNumber)
	if !ok || number < 1 || number >= lua.LNumber(lua.MaxArrayIndex) {
		return 0, false
	}
	index := int(number)
	return index, lua.LNumber(index) == number
}

// textLength is 0 for a value that is not a string.
func textLength(value lua.LValue) int {
	text, _ := value.(lua.LString)
	return len(text)
}

// commonLength is the most bytes that comparing two values can read.
func commonLength(a, b lua.LValue) int { return min(textLength(a), textLength(b)) }

func hashSteps(key lua.LValue) int { return textLength(key) / hashedBytesPerStep }

// lengthSteps is the cost of #value. gopher-lua searches back from the end of the array for an item.
func lengthSteps(value lua.LValue) int {
	table, ok := value.(*lua.LTable)
	if !ok {
		return 0
	}
	array := fieldsOfTable(table).array
	end := len(array)
	for end > 0 && isNil(array[end-1]) {
		end--
	}
	return (len(array) - end) / scannedSlotsPerStep
}

// isNil is several times faster than comparing with lua.LNil.
func isNil(value lua.LValue) bool {
	_, ok := value.(*lua.LNilType)
	return ok
}

// parseSteps is the cost of using a value as a number.
func parseSteps(value lua.LValue) int {
	if text, ok := value.(lua.LString); ok {
		return parseTextSteps(string(text))
	}
	return 0
}

func parseTextSteps(text string) int {
	const maxExactDigits = 19
	steps := stepsPerNumberFormat + len(text)/2
	// strconv may need long arithmetic for many digits, or for an exponent of three digits.
	mantissa := strings.TrimLeft(text, " \t\n+-")
	exponent := strings.TrimLeft(mantissa, "0123456789._")
	digits := len(mantissa) - len(exponent)
	if digits > maxExactDigits+1 || digits > 0 && len(exponent) >= len("e308") && exponent[0]|caseBit == 'e' {
		steps += stepsPerSlowParse
	}
	return steps
}

// moduloSteps is the cost of a % b. math.Mod takes a turn of its loop for each bit of the quotient.
func moduloSteps(a, b lua.LValue) int {
	dividend, ok1 := a.(lua.LNumber)
	divisor, ok2 := b.(lua.LNumber)
	if !ok1 || !ok2 {
		return parseSteps(a) + parseSteps(b) + moduloSteps(lua.LVAsNumber(a), lua.LVAsNumber(b))
	}
	return max(binaryExponent(dividend)-binaryExponent(divisor), 0) / 3
}

func binaryExponent(number lua.LNumber) int {
	_, exponent := math.Frexp(float64(number))
	return exponent
}
