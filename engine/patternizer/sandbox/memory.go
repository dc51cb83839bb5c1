package sandbox

import (
	"maps"
	"unsafe"

	lua "github.com/yuin/gopher-lua"
)

// What gopher-lua's objects take on a 64-bit machine, near enough.
const (
	slotBytes        = 16  // one value in an array or on a stack
	boxBytes         = 8   // a number that a value points to; a string's header is two of these
	tableBytes       = 96  // an empty table
	hashPartBytes    = 384 // the maps that a table gets with its first key
	entryBytes       = 128 // one key in those maps
	presizedMapBytes = 2048
	presizedSlots    = 32 // a table that was made empty gets this much room with its first item
	functionBytes    = 64
	upvalueBytes     = 56
	frameBytes       = 80

	// Shorter strings are counted at each use, which is cheaper than remembering them.
	shortestSharedString = 32
	stepsPerObject       = 16
)

// usage is the memory that a state can reach, and the work that it took to find out.
type usage struct{ bytes, steps int }

// marker walks what a state can reach, as the mark phase of a garbage collector
// does. Its totals are sums over a set, so the order of the walk cannot change them.
type marker struct {
	bytes, values int
	objects       map[lua.LValue]bool // the tables, functions and coroutines seen
	upvalues      map[*lua.Upvalue]bool
	strings       map[stringIdentity]bool
	pending       []lua.LValue // objects whose contents are still to be marked
}

type stringIdentity struct {
	data   *byte
	length int
}

// measure finds how much memory the sandbox's Lua can still reach. It gives up
// once the walk costs more steps than are left, since the Lua must then stop anyway.
func (s *Sandbox) measure(stepsLeft int) usage {
	m := marker{
		objects:  map[lua.LValue]bool{},
		upvalues: map[*lua.Upvalue]bool{},
		strings:  map[stringIdentity]bool{},
	}
	m.mark(s.state.G.Global)
	m.mark(s.state.G.Registry)
	if s.links != nil {
		m.mark(s.links)
	}
	for _, metatable := range fieldsOfGlobal(s.state.G).builtinMts {
		m.mark(metatable)
	}
	for name, function := range s.included {
		m.bytes += entryBytes + len(name)
		m.mark(function)
	}
	m.markThread(s.state)
	for _, thread := range s.threads {
		m.markThread(thread)
	}
	for len(m.pending) > 0 && m.steps() <= stepsLeft {
		m.markNext()
	}

	// An object's serial number must not keep it alive.
	maps.DeleteFunc(s.serials, func(object lua.LValue, _ int) bool { return !m.objects[object] })
	return usage{bytes: m.bytes + len(s.serials)*entryBytes, steps: min(m.steps(), stepsLeft+1)}
}

func (m *marker) steps() int {
	seen := len(m.objects) + len(m.upvalues) + len(m.strings)
	return m.values/scannedSlotsPerStep + seen*stepsPerObject
}

func (m *marker) mark(value lua.LValue) {
	m.values++
	switch v := value.(type) {
	case lua.LNumber:
		m.bytes += boxBytes
	case lua.LString:
		m.markString(string(v))
	case *lua.LTable, *lua.LFunction, *lua.LState:
		if !m.objects[value] {
			m.objects[value] = true
			m.pending = append(m.pending, value)
		}
	}
}

func (m *marker) markString(text string) {
	m.bytes += 2 * boxBytes
	if len(text) >= shortestSharedString {
		identity := stringIdentity{data: unsafe.StringData(text), length: len(text)}
		if m.strings[identity] {
			return
		}
		m.strings[identity] = true
	}
	m.bytes += len(text)
}

// markNext marks the contents of one pending object.
func (m *marker) markNext() {
	last := len(m.pending) - 1
	object := m.pending[last]
	m.pending = m.pending[:last]
	switch o := object.(type) {
	case *lua.LTable:
		m.markTable(fieldsOfTable(o))
	case *lua.LFunction:
		m.markFunction(o)
	case *lua.LState:
		m.markThread(o)
	}
}

func (m *marker) markTable(table *tableFields) {
	m.bytes += tableBytes + cap(table.array)*slotBytes + len(table.keys)*entryBytes
	if table.keys != nil {
		m.bytes += hashPartBytes
	}
	m.mark(table.Metatable)
	for _, value := range table.array {
		m.mark(value)
	}
	for _, key := range table.keys {
		m.mark(key)
	}
	for _, value := range table.strdict {
		m.mark(value)
	}
	for _, value := range table.dict {
		m.mark(value)
	}
}

func (m *marker) markFunction(function *lua.LFunction) {
	m.bytes += functionBytes + len(function.Upvalues)*boxBytes
	m.mark(function.Env)
	for _, upvalue := range function.Upvalues {
		if upvalue != nil && !m.upvalues[upvalue] {
			m.upvalues[upvalue] = true
			m.bytes += upvalueBytes
			m.mark(upvalue.Value())
		}
	}
}

func (m *marker) markThread(thread *lua.LState) {
	fields := fieldsOfThread(thread)
	m.bytes += thread.Options.CallStackSize*frameBytes + len(fields.reg.array)*slotBytes
	m.mark(thread.Env)
	for _, value := range fields.reg.array {
		m.mark(value)
	}
	for frame := fields.currentFrame; frame != nil; frame = frame.Parent {
		m.mark(frame.Fn)
	}
}
