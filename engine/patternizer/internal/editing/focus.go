package editing

import (
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// Focus returns the text whose walls and marks a cursor lights up: a whole
// block from one of its words, a ring, wait or call from itself, and else the line.
func Focus(text string, cursor int) source.Span {
	if cursor < 0 || cursor > len(text) {
		return source.Span{}
	}
	token, ok := tokenAt(text, cursor)
	w, _ := syntax.LookUp(token.Text)
	switch {
	case !ok:
	case w != nil && w.Role() != vm.NoRole:
		if partners := Partners(text, cursor); len(partners) > 0 {
			return partners[0].To(partners[len(partners)-1])
		}
	case token.Kind == syntax.Close || w != nil && w.Schedules():
		return token.Span
	}
	return source.LineAt(text, cursor)
}
