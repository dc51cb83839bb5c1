package measure

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"weft/engine/source"
)

// Table holds the measurements of one person, or of several sizes. It never changes.
type Table struct {
	Sizes  []string // in the file's order; one person's only size is ""
	Caveat string   // what a user should know if a name is not found

	names  []string
	values [][]Value      // by name, then by size
	exact  map[string]int // the index of each name, by the name in lower case
	loose  map[string]int // the same, by looseKey
}

// Value is one measurement of one size.
type Value struct {
	CM       float64
	Measured bool
	// Note says why there is no value, or what is doubtful about the one there is.
	Note string
	// Unreadable is set if the file has a value that cannot be read. No sample may stand in for it.
	Unreadable bool
}

func newTable(sizes []string) *Table {
	return &Table{Sizes: sizes, exact: map[string]int{}, loose: map[string]int{}}
}

// add enters a measurement. If a name comes twice, its values must agree to within tolerance.
func (t *Table) add(name string, values []Value, tolerance float64) {
	if row, twice := t.exact[strings.ToLower(name)]; twice {
		for size, value := range values {
			t.values[row][size] = t.values[row][size].merged(value, name, tolerance)
		}
		return
	}
	row := len(t.names)
	if _, taken := t.loose[looseKey(name)]; !taken {
		t.loose[looseKey(name)] = row
	}
	t.exact[strings.ToLower(name)] = row
	t.names = append(t.names, name)
	t.values = append(t.values, values)
}

// merged combines two values for the same measurement. The first wins, unless it is blank or they disagree.
func (v Value) merged(other Value, name string, tolerance float64) Value {
	switch {
	case !v.Measured && !v.Unreadable:
		return other
	case v.Measured && other.Measured && math.Abs(v.CM-other.CM) > tolerance:
		return unreadable("%s is given twice, as %s and %s; remove one",
			name, Centimetre.Format(v.CM), Centimetre.Format(other.CM))
	}
	return v
}

func unreadable(format string, args ...any) Value {
	return Value{Note: fmt.Sprintf(format, args...), Unreadable: true}
}

// Names lists the measurements as the file spells them.
func (t *Table) Names() []string { return t.names }

// Lookup returns a measurement by its own name or a common one, and whether the table lists it.
func (t *Table) Lookup(name string, size int) (value Value, listed bool) {
	for _, spelling := range spellings(name) {
		row, found := t.exact[strings.ToLower(spelling)]
		if !found {
			row, found = t.loose[looseKey(spelling)]
		}
		if !found {
			continue
		}
		candidate := t.values[row][size]
		if candidate.Measured || candidate.Unreadable {
			return candidate, true
		}
		// A later spelling may have a value. If none has, the first note says why.
		listed = true
		if value.Note == "" {
			value = candidate
		}
	}
	return value, listed
}

// SizeIndex returns the index of a size in Sizes, or -1.
func (t *Table) SizeIndex(name string) int {
	name = strings.Trim(name, `"“”`)
	if i := slices.Index(t.Sizes, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(t.Sizes, func(size string) bool { return sizeKey(size) == sizeKey(name) })
}

// sizeKey lets "12" name the column "Size 12" or "12.0".
func sizeKey(name string) string {
	name = source.TrimSpace(strings.TrimPrefix(strings.ToLower(name), "size"))
	if number, ok := source.ParseNumber(name); ok {
		return source.FormatNumber(number, 6)
	}
	return name
}
