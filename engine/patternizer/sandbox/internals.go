package sandbox

import (
	"unsafe"

	lua "github.com/yuin/gopher-lua"
)

// gopher-lua has no way to ask which instruction comes next or how large a table
// is, and the limits need both. The types here repeat the layout of its structs,
// so that their private fields can be reached. TestLayoutsMatchGopherLua fails if
// an upgrade moves a field.

// threadFields has the layout of the start of lua.LState.
type threadFields struct {
	_            *lua.Global
	_            *lua.LState
	_            *lua.LTable
	_            func(*lua.LState)
	_            bool
	_            lua.Options
	_            int32
	reg          *registryFields
	_            [2]unsafe.Pointer // an interface
	_            unsafe.Pointer
	currentFrame *frameFields
	_            bool
	uvcache      *upvalueFields // the list of open upvalues
}

// registryFields has the layout of the start of a thread's value stack.
type registryFields struct {
	array []lua.LValue
	top   int
}

// frameFields has the layout of the start of a call frame.
type frameFields struct {
	Idx       int // how many frames are below it
	Fn        *lua.LFunction
	Parent    *frameFields
	Pc        int // the index of the instruction after the one that is about to run
	_         int
	LocalBase int // where its registers start in the value stack
	_         int
	NArgs     int
}

// upvalueFields has the layout of the start of lua.Upvalue.
type upvalueFields struct {
	next *upvalueFields
}

// tableFields has the layout of lua.LTable.
type tableFields struct {
	Metatable lua.LValue
	array     []lua.LValue
	dict      map[lua.LValue]lua.LValue
	strdict   map[string]lua.LValue
	keys      []lua.LValue       // every key that the maps have ever held, in the order of pairs
	k2i       map[lua.LValue]int // each key's index in keys
}

// globalFields has the layout of the start of lua.Global.
type globalFields struct {
	_, _       *lua.LState
	_, _       *lua.LTable
	builtinMts map[int]lua.LValue // the metatables of strings, numbers and so on
}

func fieldsOfThread(thread *lua.LState) *threadFields { return (*threadFields)(unsafe.Pointer(thread)) }
func fieldsOfTable(table *lua.LTable) *tableFields    { return (*tableFields)(unsafe.Pointer(table)) }
func fieldsOfGlobal(global *lua.Global) *globalFields { return (*globalFields)(unsafe.Pointer(global)) }

// instruction is one word of gopher-lua's bytecode. The operands have the names that Lua gives them.
type instruction uint32

func (in instruction) opcode() int { return int(in >> 26) }
func (in instruction) a() int      { return int(in>>18) & 0xff }
func (in instruction) b() int      { return int(in) & 0x1ff }
func (in instruction) c() int      { return int(in>>9) & 0x1ff }
func (in instruction) bx() int     { return int(in) & 0x3ffff }

// constantBit is set in an operand that names a constant.
const constantBit = 1 << 8

// operand returns the register or the constant that an instruction names.
func (t *threadFields) operand(index int) lua.LValue {
	if index&constantBit != 0 {
		return t.currentFrame.Fn.Proto.Constants[index&^constantBit]
	}
	return t.reg.array[t.currentFrame.LocalBase+index]
}

// valuesFrom counts the values from a register to the top of the stack.
func (t *threadFields) valuesFrom(register int) int {
	return max(t.reg.top-t.currentFrame.LocalBase-register, 0)
}

// openUpvalues counts the locals of running functions that closures have captured.
func (t *threadFields) openUpvalues() (count int) {
	for upvalue := t.uvcache; upvalue != nil; upvalue = upvalue.next {
		count++
	}
	return count
}
