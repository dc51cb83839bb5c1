package measure

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// conflicting stands for the unit of a table whose title and notes name several.
const conflicting Unit = -1

// rowReader reads the cells of one measurement.
type rowReader struct {
	name      string
	unit      Unit // from its name, or a column of units
	tableUnit Unit
	inchCells bool // some of its cells say that they are in inches
}

func (s *sheet) rowReader(row []cell, name string, unit Unit) rowReader {
	reader := rowReader{name: name, unit: unit, tableUnit: s.unit}
	for _, cell := range row {
		reader.unit = cmp.Or(reader.unit, unitNamed(strings.Trim(cell.text, "()[]")))
		_, stated := splitUnit(strings.ToLower(cell.text))
		reader.inchCells = reader.inchCells || cell.numeric && stated == Inch
	}
	return reader
}

var groupedThousands = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[1-9][.,]\d{3}(\D|$)`) })

func (r rowReader) read(c cell, columnUnit Unit) Value {
	if slices.Contains([]string{"", "-", "–", "—", "n/a", "na", "none", "null", "?"}, strings.ToLower(c.text)) {
		return Value{}
	}
	unit := cmp.Or(r.unit, columnUnit, r.tableUnit)
	cm, stated, ok := ParseLength(c.text, max(cmp.Or(unit, Centimetre), millimetre))
	_, own := splitUnit(strings.ToLower(c.text))
	where := func() string { return fmt.Sprintf("line %d gives %s as %s", c.line, r.name, c.text) }
	switch {
	case cmp.Or(own, unit) == millimetre && groupedThousands().MatchString(c.text):
		return unreadable("%s, which could be thousands or decimals; write it with no separator", where())
	case !ok || cm < 0 || cm > Longest:
		return unreadable("%s, which is not one length; write it as 88, 88.5 cm or 34 1/2 in", where())
	case stated:
	case unit == conflicting:
		return unreadable("%s, and the table names more than one unit; put the unit in the heading, as in %s (cm)", where(), r.name)
	case r.unit != unstated && columnUnit != unstated && r.unit != columnUnit:
		return unreadable("%s, and its row and its column name different units; keep one", where())
	case unit == unstated && (r.inchCells || strings.Contains(spelledOut(c.text), "/") || r.looksLikeInches(cm)):
		return Value{CM: cm, Measured: true, Note: fmt.Sprintf("%s with no unit, so it is read as cm; if not, head it %s (in)", where(), r.name)}
	}
	return Value{CM: cm, Measured: true}
}

// looksLikeInches reports whether a girth is an adult's in inches, and smaller than a baby's in centimetres.
func (r rowReader) looksLikeInches(number float64) bool {
	return isOneOf(r.name, "bust", "hip", "hips") && number >= 28 && number <= 42
}
