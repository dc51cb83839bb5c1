package sandbox

import (
	"strings"

	lua "github.com/yuin/gopher-lua"
)

const (
	maxCaptures     = 32
	maxPatternDepth = 200

	noMatch = -1

	// A capture may have one of these as its end, instead of an offset.
	unfinished = -1 // its ) has not been matched yet
	position   = -2 // it is (), which captures a position
)

// matcher matches Lua patterns by backtracking, which can take exponential time. It replaces
// gopher-lua's own, which cannot be interrupted.
type matcher struct {
	state         *lua.LState
	watch         *watchdog
	text, pattern string
	anchored      bool

	start, end int // of the match
	captures   []capture
	depth      int
}

type capture struct{ start, end int }

// literal makes the matcher look for text as it stands, by escaping its punctuation.
func (m *matcher) literal(text string) {
	m.watch.spend(len(text))
	var pattern []byte
	for _, char := range []byte(text) {
		if inClass('p', char) {
			pattern = append(pattern, '%')
		}
		pattern = append(pattern, char)
	}
	m.pattern = string(pattern)
	m.anchored = false
}

// search finds the first match at or after from.
func (m *matcher) search(from int) bool {
	for m.start = from; m.start <= len(m.text); m.start++ {
		m.captures = m.captures[:0]
		m.depth = 0
		m.end = m.try(m.start, m.pattern)
		if m.end != noMatch {
			return true
		}
		if m.anchored {
			break
		}
	}
	return false
}

// values returns the captures, or else the whole match.
func (m *matcher) values() []lua.LValue {
	m.watch.spend(2 * (1 + len(m.captures)))
	if len(m.captures) == 0 {
		return []lua.LValue{m.watch.substring(len(m.text), m.text[m.start:m.end])}
	}
	values := make([]lua.LValue, len(m.captures))
	for i, c := range m.captures {
		switch c.end {
		case unfinished:
			m.malformed("a ( is not closed")
		case position:
			values[i] = lua.LNumber(c.start + 1)
		default:
			values[i] = m.watch.substring(len(m.text), m.text[c.start:c.end])
		}
	}
	return values
}

func (m *matcher) malformed(why string) { m.state.RaiseError("the pattern is malformed: %s", why) }

// try returns the end of a match of pattern that starts at an offset, or noMatch.
func (m *matcher) try(at int, pattern string) int {
	m.depth++
	if m.depth > maxPatternDepth {
		m.malformed("it is too complex")
	}
	m.watch.spend(1)
	for pattern != "" && at != noMatch {
		m.watch.spend(1)
		at, pattern = m.advance(at, pattern)
	}
	m.depth--
	return at
}

// advance matches the pattern's first item, and returns what is left of both.
// An item that may need to backtrack matches all the rest too.
func (m *matcher) advance(at int, pattern string) (int, string) {
	switch {
	case pattern == "$" && at == len(m.text):
		return at, ""
	case pattern == "$":
		return noMatch, ""
	case strings.HasPrefix(pattern, "()"):
		return m.open(capture{start: at, end: position}, pattern[2:]), ""
	case pattern[0] == '(':
		return m.open(capture{start: at, end: unfinished}, pattern[1:]), ""
	case pattern[0] == ')':
		return m.close(at, pattern[1:]), ""
	case strings.HasPrefix(pattern, "%b"):
		return m.balanced(at, pattern[2:])
	case strings.HasPrefix(pattern, "%f["):
		return m.frontier(at, pattern[2:])
	case len(pattern) > 1 && pattern[0] == '%' && inClass('d', pattern[1]):
		return m.backReference(at, int(pattern[1])-'1'), pattern[2:]
	}
	class, rest := m.splitClass(pattern)
	if rest != "" && strings.IndexByte("*+-?", rest[0]) >= 0 {
		return m.quantified(at, class, rest[0], rest[1:]), ""
	}
	if m.matchesAt(class, at) {
		return at + 1, rest
	}
	return noMatch, ""
}

func (m *matcher) matchesAt(class string, at int) bool {
	m.watch.spend(len(class) / classBytesPerStep)
	return at < len(m.text) && accepts(class, m.text[at])
}

// quantified matches a class with *, +, - or ? after it, and then the rest of the pattern.
func (m *matcher) quantified(at int, class string, quantifier byte, rest string) int {
	if quantifier == '-' {
		for ; ; at++ {
			if end := m.try(at, rest); end != noMatch || !m.matchesAt(class, at) {
				return end
			}
		}
	}
	least, most := at, at
	for m.matchesAt(class, most) && (quantifier != '?' || most == at) {
		m.watch.spend(1)
		most++
	}
	if quantifier == '+' {
		least++
	}
	for ; most >= least; most-- {
		if end := m.try(most, rest); end != noMatch {
			return end
		}
	}
	return noMatch
}

func (m *matcher) open(c capture, rest string) int {
	if len(m.captures) == maxCaptures {
		m.malformed("it has too many captures")
	}
	m.captures = append(m.captures, c)
	end := m.try(c.start, rest)
	if end == noMatch {
		m.captures = m.captures[:len(m.captures)-1]
	}
	return end
}

func (m *matcher) close(at int, rest string) int {
	for i := len(m.captures) - 1; i >= 0; i-- {
		if m.captures[i].end == unfinished {
			m.captures[i].end = at
			end := m.try(at, rest)
			if end == noMatch {
				m.captures[i].end = unfinished
			}
			return end
		}
	}
	m.malformed("a ) closes nothing")
	return noMatch
}

// balanced matches %bxy, given the pattern after the %b.
func (m *matcher) balanced(at int, pattern string) (int, string) {
	if len(pattern) < 2 {
		m.malformed("%b needs two characters")
	}
	if !strings.HasPrefix(m.text[at:], pattern[:1]) {
		return noMatch, ""
	}
	for open, i := 1, at+1; i < len(m.text); i++ {
		m.watch.spend(1)
		switch m.text[i] {
		case pattern[1]:
			open--
			if open == 0 {
				return i + 1, pattern[2:]
			}
		case pattern[0]:
			open++
		}
	}
	return noMatch, ""
}

// frontier matches %f[set], given the pattern after the %f.
func (m *matcher) frontier(at int, pattern string) (int, string) {
	class, rest := m.splitClass(pattern)
	var before, after byte
	if at > 0 {
		before = m.text[at-1]
	}
	if at < len(m.text) {
		after = m.text[at]
	}
	if accepts(class, before) || !accepts(class, after) {
		return noMatch, ""
	}
	return at, rest
}

// backReference matches %1 to %9: the same text as an earlier capture.
func (m *matcher) backReference(at, index int) int {
	if index < 0 || index >= len(m.captures) || m.captures[index].end < 0 {
		m.malformed("it refers to a capture that it does not have")
	}
	c := m.captures[index]
	m.watch.spend((c.end - c.start) / hashedBytesPerStep)
	if strings.HasPrefix(m.text[at:], m.text[c.start:c.end]) {
		return at + c.end - c.start
	}
	return noMatch
}
