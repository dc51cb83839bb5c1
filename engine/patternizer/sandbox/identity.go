package sandbox

import (
	"cmp"
	"fmt"
	"slices"

	lua "github.com/yuin/gopher-lua"
)

// gopher-lua lets a script see two things that differ from run to run: the
// addresses of objects, and the order in which Go maps filled the libraries.

// hasAddress reports whether gopher-lua would write a value as its address.
func hasAddress(value lua.LValue) bool {
	return value.Type() == lua.LTTable || value.Type() == lua.LTFunction || value.Type() == lua.LTThread
}

// rawString writes a value without its __tostring. In place of an address, an
// object gets a serial number when it is first written.
func (s *Sandbox) rawString(value lua.LValue) string {
	if !hasAddress(value) {
		return value.String()
	}
	serial, ok := s.serials[value]
	if !ok {
		s.lastSerial++
		serial = s.lastSerial
		s.serials[value] = serial
	}
	return fmt.Sprintf("%s: 0x%08x", value.Type(), serial)
}

// sortKeys makes pairs visit a table's present keys in alphabetical order. Keys
// that are added later follow in the order of their arrival, as in any table.
func sortKeys(table *lua.LTable) {
	fields := fieldsOfTable(table)
	slices.SortFunc(fields.keys, func(a, b lua.LValue) int { return cmp.Compare(a.String(), b.String()) })
	for i, key := range fields.keys {
		fields.k2i[key] = i
	}
}
