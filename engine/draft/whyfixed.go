package draft

import (
	"fmt"
	"slices"
	"strings"

	"weft/engine/source"
)

// WhyFixed says why a point cannot be dragged, and which lines to change instead.
func (h Handle) WhyFixed() string {
	const maxNamed = 4
	s := h.statement
	switch {
	case s == nil:
		return "Point 0 is where every draft starts, and stays put."
	case !s.file.isDocument():
		return fmt.Sprintf("Point %s comes from %s, on line %d. Its measurements and options move it.",
			s.defines[0].text, s.file.name, h.machine.lineOf(s))
	}
	var lines []string
	for _, cause := range h.machine.causesOf(s) {
		line := fmt.Sprintf("line %d", h.machine.lineOf(cause))
		if cause.file.isDocument() && cause.placesPoint {
			line += " (point " + cause.defines[0].text + ")"
		}
		if len(lines) < maxNamed && !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	if lines == nil {
		return fmt.Sprintf("Point %s follows from point 0 alone.", s.defines[0].text)
	}
	return fmt.Sprintf("Point %s follows from others. Change %s.", s.defines[0].text, source.Alternatives(lines))
}

// lineOf returns the number of the document's line that a statement is on, or that uses its file.
func (m *machine) lineOf(s *statement) int {
	return 1 + strings.Count(m.files[0].text[:s.place().Start], "\n")
}

// causesOf returns the nearest statements that a derived point depends on, and that have something to change.
func (m *machine) causesOf(derived *statement) (causes []*statement) {
	const maxLookedAt = 200
	seen := map[*statement]bool{derived: true}
	for queue := []*statement{derived}; len(queue) > 0 && len(seen) < maxLookedAt; queue = queue[1:] {
		for _, use := range queue[0].uses {
			s := m.symbols[use.slot].definedBy
			if s == nil || seen[s] {
				continue
			}
			seen[s] = true
			isCurve := s.hasDirection != nil
			if use.kind == numberKind || !s.file.isDocument() || isCurve || s.placesPoint && m.follower(s) != nil {
				causes = append(causes, s)
			} else {
				queue = append(queue, s)
			}
		}
	}
	return causes
}
