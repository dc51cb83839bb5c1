package measure

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// How far apart two values of one measurement may be, in centimetres.
const (
	roundingTolerance = 1e-9
	// A chart that gives both units usually rounds its inches, by up to half an inch.
	conversionTolerance = 1.3
)

func toleranceBetween(a, b Unit) float64 {
	if a != b && (a == Inch || b == Inch) {
		return conversionTolerance
	}
	return roundingTolerance
}

// findUnit looks for the unit of the whole chart in its title, its corner and its notes.
func (s *sizeChart) findUnit() {
	for r, row := range s.grid {
		isNumeric := func(c int) bool { return row[c].numeric }
		holdsLengths := r > s.headerRow && slices.ContainsFunc(s.sizeColumns, isNumeric)
		for c, cell := range row {
			if s.isAboutOneSize(r, c) || holdsLengths && s.isAboutOneMeasurement(r, c) {
				continue
			}
			for _, unit := range unitsMentioned(cell.text) {
				if s.unit != unstated && s.unit != unit {
					s.unit = conflicting
					return
				}
				s.unit = unit
			}
		}
	}
}

// isAboutOneSize reports whether a cell is the heading of a size, or its unit in a row of units.
func (s *sizeChart) isAboutOneSize(r, c int) bool {
	row := s.grid[r]
	isInRowOfUnits := row[s.nameColumn].text == "" && unitNamed(row[c].text) != unstated
	return s.isSizeColumn(c) && (r == s.headerRow || isInRowOfUnits)
}

// isAboutOneMeasurement reports whether a cell in a row of lengths belongs to that
// row: it is the name, a length, under a heading, or a unit after the name.
func (s *sizeChart) isAboutOneMeasurement(r, c int) bool {
	if c == s.nameColumn || s.isSizeColumn(c) || s.heading(c) != "" {
		return true
	}
	row := s.grid[r]
	return c > s.nameColumn && row[s.nameColumn].text != "" && unitNamed(row[c].text) != unstated
}

func (s *sizeChart) isSizeColumn(c int) bool {
	_, found := slices.BinarySearch(s.sizeColumns, c)
	return found
}

// unitsMentioned returns the units that a title or a note names. It passes over
// the "in" of "Sizes in cm", and the unit of a length such as "add 2 cm".
func unitsMentioned(text string) []Unit {
	var units []Unit
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for i, word := range words {
		unit := unitNamed(word)
		if unit == unstated {
			continue
		}
		isPreposition := strings.EqualFold(word, "in") && i < len(words)-1 && !strings.Contains(text, "("+word+")")
		followsNumber := i > 0 && isDigits(words[i-1]) && strings.Contains(text, words[i-1]+" "+word)
		if !isPreposition && !followsNumber {
			units = append(units, unit)
		}
	}
	return units
}

func isDigits(word string) bool { return strings.Trim(word, "0123456789") == "" }

// columnUnit returns the unit of a size, from its heading or from a row of units above the measurements.
func (s *sizeChart) columnUnit(c int) Unit {
	_, unit := splitLabel(s.heading(c))
	for _, row := range s.grid[:s.knownRows[0]] {
		unit = cmp.Or(unit, row[c].asUnit())
	}
	return unit
}

// asUnit returns the unit if that is all that the cell holds, with or without brackets.
func (c cell) asUnit() Unit { return unitNamed(strings.Trim(c.text, "()[]")) }

// statedUnit returns the unit that follows the cell's number.
func (c cell) statedUnit() Unit {
	_, unit := splitUnit(strings.ToLower(c.text))
	return unit
}
