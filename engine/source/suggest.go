package source

import (
	"strings"
	"unicode/utf8"
)

// longestSuggestible bounds the quadratic cost of comparing two names.
const longestSuggestible = 64

// Nearest returns the candidate that name most likely misspells, or "".
func Nearest(name string, candidates []string) string {
	typed := []rune(strings.ToLower(name))
	if len(typed) > longestSuggestible {
		return ""
	}
	best := ""
	limit := min((len(typed)+2)/3, len(typed)-1, 3) // one slip in three letters, and never the whole name
	for _, candidate := range candidates {
		if gap := utf8.RuneCountInString(candidate) - len(typed); max(gap, -gap) > limit {
			continue
		}
		if distance := editDistance(typed, []rune(strings.ToLower(candidate))); distance <= limit {
			best = candidate
			limit = distance - 1 // a later candidate must be nearer still
		}
	}
	return best
}

// Unknownf adds an error about a name that is none of the candidates. Where one
// of them is near, the message suggests it and a fix puts it in the span.
func (d *Diagnostics) Unknownf(at Span, name string, candidates []string, format string, args ...any) {
	d.Errorf(at, format, args...)
	d.suggest(at, Nearest(name, candidates))
}

func (d Diagnostics) suggest(at Span, name string) {
	if name == "" {
		return
	}
	d[len(d)-1].Message += "; did you mean " + name + "?"
	if !at.Empty() {
		d.Offer("Use "+name, Edit{at, name})
	}
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b []rune) int {
	// Only the last three rows of the table of distances are needed.
	older := make([]int, len(b)+1)
	old := make([]int, len(b)+1)
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
