package measure

import (
	"errors"
	"fmt"
	"slices"
)

func isOneOf(label string, words ...string) bool {
	name, _ := splitLabel(label)
	return slices.Contains(words, looseKey(name))
}

// raiseSizes moves the row headed "Size" to the top, where the table starts with a measurement instead.
func (s *sheet) raiseSizes() {
	r := slices.IndexFunc(s.grid, func(row []cell) bool { return isOneOf(row[s.names].text, "size", "sizes") })
	if r <= 0 || s.known[0] > 0 || slices.Contains(s.known, r) {
		return
	}
	s.grid = slices.Concat(s.grid[r:r+1], s.grid[:r], s.grid[r+1:])
	for i := range s.known {
		if s.known[i] < r {
			s.known[i]++
		}
	}
}

// findSizes takes as the header the row above the measurements that names most of the columns with lengths.
func (s *sheet) findSizes() {
	for c := s.names + 1; c < len(s.grid[0]); c++ {
		if slices.ContainsFunc(s.known, func(r int) bool { return s.grid[r][c].numeric }) {
			s.columns = append(s.columns, c)
		}
	}
	best := 0
	s.header = -1
	for r, row := range s.grid[:s.known[0]] {
		score := 0
		for _, c := range s.columns {
			if row[c].text != "" && (unitNamed(row[c].text) == unstated || len(s.columns) == 1) {
				score += 4
			}
		}
		switch corner := row[s.names].text; {
		case score == 0:
		case isOneOf(corner, "size", "sizes"):
			score += 2
		case isOneOf(corner, "", "name", "measurement", "measurements", "measure"):
			score++
		}
		if score > best {
			s.header, best = r, score
		}
	}
	s.columns = slices.DeleteFunc(s.columns, func(c int) bool {
		return isOneOf(s.heading(c), "note", "notes", "comment", "description", "ease", "tolerance", "tol", "grade", "code", "date", "total", "sum")
	})
}

func (s *sheet) heading(column int) string {
	if s.header < 0 {
		return ""
	}
	return s.grid[s.header][column].text
}

// checkShape refuses lengths that have no heading, since they show that cells have slipped.
func (s *sheet) checkShape(separator rune) error {
	if len(s.columns) == 0 {
		return errors.New("none of its columns holds a size")
	}
	advice := "name every size and every measurement"
	if separator == ',' {
		advice += ", and put numbers with a decimal comma in quotes"
	}
	for r := s.header + 1; r < len(s.grid); r++ {
		for _, c := range s.columns {
			cell := s.grid[r][c]
			unnamedSize := s.heading(c) == "" && len(s.columns) > 1
			// Only a comma can have split a number in two, and pushed its half past the last name.
			spilt := separator == ',' && s.grid[r][s.names].text == "" && r == len(s.grid)-1
			if cell.numeric && (unnamedSize || spilt) {
				return fmt.Errorf("line %d has %s under no heading; %s", cell.line, cell.text, advice)
			}
		}
	}
	return nil
}
