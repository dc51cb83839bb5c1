package measure

import (
	"errors"
	"fmt"
	"slices"
)

// isOneOf reports whether a label, without its unit, is one of the words. They must be in the form of a looseKey.
func isOneOf(label string, words ...string) bool {
	name, _ := splitLabel(label)
	return slices.Contains(words, looseKey(name))
}

// moveSizesToTop moves the row headed "Size" to the top, if the chart starts with a measurement.
func (s *sizeChart) moveSizesToTop() {
	r := slices.IndexFunc(s.grid, func(row []cell) bool { return isOneOf(row[s.nameColumn].text, "size", "sizes") })
	if r <= 0 || s.knownRows[0] > 0 || slices.Contains(s.knownRows, r) {
		return
	}
	s.grid = slices.Concat(s.grid[r:r+1], s.grid[:r], s.grid[r+1:])
	for i := range s.knownRows {
		if s.knownRows[i] < r {
			s.knownRows[i]++
		}
	}
}

// notSizes are the headings of columns that may hold numbers, but not those of a size.
var notSizes = []string{
	"note", "notes", "comment", "description", "ease", "tolerance", "tol", "grade", "code", "date", "total", "sum",
}

// findSizes finds the columns that hold lengths, and the row above the measurements that best names them.
func (s *sizeChart) findSizes() {
	for c := s.nameColumn + 1; c < len(s.grid[0]); c++ {
		if slices.ContainsFunc(s.knownRows, func(r int) bool { return s.grid[r][c].numeric }) {
			s.sizeColumns = append(s.sizeColumns, c)
		}
	}
	s.headerRow = noHeader
	bestScore := 0
	for r, row := range s.grid[:s.knownRows[0]] {
		if score := s.headerScore(row); score > bestScore {
			s.headerRow, bestScore = r, score
		}
	}
	s.sizeColumns = slices.DeleteFunc(s.sizeColumns, func(c int) bool { return isOneOf(s.heading(c), notSizes...) })
}

// headerScore says how much a row looks like the header. What counts is how many
// columns it names. The cell above the measurements' names only breaks ties.
func (s *sizeChart) headerScore(row []cell) (score int) {
	const perColumn, forSizeCorner, forNameCorner = 4, 2, 1
	for _, c := range s.sizeColumns {
		// A row of units names no sizes, but a single column may well be headed "Inches".
		if row[c].text != "" && (unitNamed(row[c].text) == unstated || len(s.sizeColumns) == 1) {
			score += perColumn
		}
	}
	switch corner := row[s.nameColumn].text; {
	case score == 0:
		return 0
	case isOneOf(corner, "size", "sizes"):
		return score + forSizeCorner
	case isOneOf(corner, "", "name", "measurement", "measurements", "measure"):
		return score + forNameCorner
	}
	return score
}

func (s *sizeChart) heading(column int) string {
	if s.headerRow == noHeader {
		return ""
	}
	return s.grid[s.headerRow][column].text
}

// checkShape refuses a length that has no heading, since it shows that cells have shifted out of their columns.
func (s *sizeChart) checkShape(separator rune) error {
	if len(s.sizeColumns) == 0 {
		return errors.New("none of its columns holds a size")
	}
	advice := "name every size and every measurement"
	if separator == ',' {
		advice += ", and put numbers with a decimal comma in quotes"
	}
	for r := s.headerRow + 1; r < len(s.grid); r++ {
		// A decimal comma splits a number in two, and pushes the last cell beyond the last name.
		isOverflow := separator == ',' && r == len(s.grid)-1 && s.grid[r][s.nameColumn].text == ""
		for _, c := range s.sizeColumns {
			isUnnamedSize := s.heading(c) == "" && len(s.sizeColumns) > 1
			if cell := s.grid[r][c]; cell.numeric && (isUnnamedSize || isOverflow) {
				return fmt.Errorf("line %d has %s under no heading; %s", cell.line, cell.text, advice)
			}
		}
	}
	return nil
}
