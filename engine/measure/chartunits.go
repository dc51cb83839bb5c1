package measure

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// conversionSlack is how far a chart's inches may be from its centimetres: half an inch.
const conversionSlack = 1.3

// findUnit looks for a unit in the title, the corner and the notes.
func (s *sheet) findUnit() {
	for r, row := range s.grid {
		holdsLengths := r > s.header && slices.ContainsFunc(s.columns, func(c int) bool { return row[c].numeric })
		for c, cell := range row {
			_, inSize := slices.BinarySearch(s.columns, c)
			belongsToOne := inSize && (holdsLengths || r == s.header || unitNamed(cell.text) != unstated && row[s.names].text == "") ||
				holdsLengths && (c == s.names || s.heading(c) != "" || unitNamed(cell.text) != unstated && row[s.names].text != "" && c > s.names)
			if belongsToOne {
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

func unitsMentioned(text string) []Unit {
	var units []Unit
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	for i, word := range words {
		isPreposition := strings.EqualFold(word, "in") && i < len(words)-1 && !strings.Contains(text, "("+word+")")
		followsNumber := i > 0 && strings.Trim(words[i-1], "0123456789") == "" && strings.Contains(text, words[i-1]+" "+word)
		if unit := unitNamed(word); unit != unstated && !isPreposition && !followsNumber {
			units = append(units, unit)
		}
	}
	return units
}

// columnUnits returns the unit of each size, from its heading or a row of units.
func (s *sheet) columnUnits() []Unit {
	units := make([]Unit, len(s.columns))
	for i, c := range s.columns {
		_, units[i] = splitLabel(s.heading(c))
		for _, row := range s.grid[:s.known[0]] {
			units[i] = cmp.Or(units[i], unitNamed(strings.Trim(row[c].text, "()[]")))
		}
	}
	return units
}

func slackBetween(a, b Unit) float64 {
	if a != b && (a == Inch || b == Inch) {
		return conversionSlack
	}
	return 1e-9
}
