package measure

import (
	"errors"
	"slices"
)

// sheet is a size table, turned so that each measurement is a row.
type sheet struct {
	grid
	names   int   // the column of the measurements' names
	known   []int // the rows whose names are recognised
	header  int   // the row of the sizes' names, or -1
	columns []int // those that hold a size
	unit    Unit  // what the title or a note says of the whole table
}

// parseSheet reads a CSV or TSV table, with its sizes in rows or in columns.
func parseSheet(text string, wanted []string) (*Table, error) {
	cells, separator, err := readGrid(text)
	if err != nil {
		return nil, err
	}
	known := knownNames(wanted)
	s, turned := sheet{grid: cells}, sheet{grid: cells.transposed()}
	s.names, s.known = s.nameColumn(known)
	turned.names, turned.known = turned.nameColumn(known)
	if len(s.known)+len(turned.known) == 0 { // the names may stand to the right of their lengths
		s.grid = cells.withLastColumnFirst()
		s.names, s.known = s.nameColumn(known)
	}
	switch {
	case len(turned.known) > len(s.known):
		s = turned
	case len(s.known) == 0:
		table := newTable([]string{""})
		table.Caveat = " (no row or column there is headed with the name of a measurement)"
		return table, nil
	case len(turned.known) == len(s.known):
		return nil, errors.New("both its rows and its columns are named like measurements; rename the sizes")
	}
	s.raiseSizes()
	s.findSizes()
	if err := s.checkShape(separator); err != nil {
		return nil, err
	}
	s.findUnit()
	return s.table(known), nil
}

func knownNames(wanted []string) map[string]bool {
	known := map[string]bool{}
	wanted = slices.Clone(wanted)
	for _, common := range commons {
		wanted = append(append(wanted, common.Name), common.aliases...)
	}
	for _, name := range wanted {
		known[looseKey(name)] = true
	}
	delete(known, "")
	return known
}

func (s *sheet) table(known map[string]bool) *Table {
	table, columnUnits := newTable(nil), s.columnUnits()
	sizeOf, firstColumn := make([]int, len(s.columns)), map[string]int{}
	for i, c := range s.columns {
		name, _ := splitLabel(s.heading(c))
		if len(s.columns) == 1 && isOneOf(name, "value", "values", "body", "measurement") {
			name = ""
		}
		first, seen := firstColumn[name]
		if !seen {
			first, firstColumn[name], sizeOf[i] = i, i, len(table.Sizes)
			table.Sizes = append(table.Sizes, name)
		}
		sizeOf[i] = sizeOf[first]
	}
	rowUnits := map[string]Unit{}
	for _, row := range s.grid[s.header+1:] {
		name, unit := splitLabel(row[s.names].text)
		if known[looseKey(row[s.names].text)] { // TAKE_IN is a name, not a name and a unit
			name, unit = row[s.names].text, unstated
		}
		if name == "" {
			continue
		}
		reader := s.rowReader(row, name, unit)
		values := make([]Value, len(table.Sizes))
		for i, c := range s.columns {
			sameSize := firstColumn[table.Sizes[sizeOf[i]]]
			value := reader.read(row[c], columnUnits[i])
			values[sizeOf[i]] = values[sizeOf[i]].merged(value, name+" of size "+table.Sizes[sizeOf[i]], slackBetween(columnUnits[i], columnUnits[sameSize]))
		}
		table.add(name, values, slackBetween(rowUnits[name], reader.unit))
		rowUnits[name] = reader.unit
	}
	return table
}
