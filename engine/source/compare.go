package source

import (
	"slices"
	"strings"
)

// linePart is a run of lines of a new text, and the lines of the old text that they came from.
type linePart struct{ old, new Span }

// compareLines cuts the new text into unchanged lines, and the runs of edited lines between them.
func compareLines(oldText, newText string) []linePart {
	oldLines, newLines := slices.Collect(strings.Lines(oldText)), slices.Collect(strings.Lines(newText))
	oldStarts, newStarts := lineStarts(oldLines), lineStarts(newLines)
	match := matchLines(oldLines, newLines)

	var parts []linePart
	oldEnd := 0
	for newStart := 0; newStart < len(newLines); {
		oldStart, newEnd := match.oldOf[newStart], newStart+1
		if oldStart != unmatched {
			oldEnd = oldStart + 1
		} else {
			oldStart = oldEnd
			oldEnd = endOfUnmatched(match.newOf, oldStart)
			newEnd = endOfUnmatched(match.oldOf, newStart)
		}
		parts = append(parts, linePart{
			old: Span{oldStarts[oldStart], oldStarts[oldEnd]},
			new: Span{newStarts[newStart], newStarts[newEnd]},
		})
		newStart = newEnd
	}
	return parts
}

// lineStarts returns the offset of each line, and then that of the text's end.
func lineStarts(lines []string) []int {
	starts := make([]int, len(lines)+1)
	for i, line := range lines {
		starts[i+1] = starts[i] + len(line)
	}
	return starts
}

func endOfUnmatched(partners []int, line int) int {
	for line < len(partners) && partners[line] == unmatched {
		line++
	}
	return line
}

const unmatched = -1

// lineMatch gives each line's number in the other text, or unmatched.
type lineMatch struct{ oldOf, newOf []int }

// matchLines follows Heckel's method, which takes linear time however much has
// changed, and sees moved lines. A line that stands once in each text is the
// same line, and so are the equal neighbours of lines that are the same.
func matchLines(oldLines, newLines []string) lineMatch {
	m := lineMatch{
		oldOf: slices.Repeat([]int{unmatched}, len(newLines)),
		newOf: slices.Repeat([]int{unmatched}, len(oldLines)),
	}
	pair := func(oldLine, newLine int) bool {
		inRange := oldLine >= 0 && oldLine < len(oldLines) && newLine >= 0 && newLine < len(newLines)
		if !inRange || m.newOf[oldLine] != unmatched || m.oldOf[newLine] != unmatched {
			return false
		}
		if oldLines[oldLine] != newLines[newLine] {
			return false
		}
		m.newOf[oldLine] = newLine
		m.oldOf[newLine] = oldLine
		return true
	}
	pairRun := func(oldLine, newLine, step int) {
		for pair(oldLine, newLine) {
			oldLine += step
			newLine += step
		}
	}

	oldPlaces, newPlaces := placesOf(oldLines), placesOf(newLines)
	for newLine, line := range newLines {
		if len(oldPlaces[line]) == 1 && len(newPlaces[line]) == 1 {
			pair(oldPlaces[line][0], newLine)
		}
	}
	pairRun(0, 0, 1)
	pairRun(len(oldLines)-1, len(newLines)-1, -1)
	for newLine, oldLine := range m.oldOf {
		if oldLine != unmatched {
			pairRun(oldLine+1, newLine+1, 1)
			pairRun(oldLine-1, newLine-1, -1)
		}
	}
	return m
}

// placesOf lists where each line stands.
func placesOf(lines []string) map[string][]int {
	places := map[string][]int{}
	for i, line := range lines {
		places[line] = append(places[line], i)
	}
	return places
}
