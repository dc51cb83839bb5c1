package sandbox

import (
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// stepsPerSearch is the cost of setting up a search and returning its results.
const stepsPerSearch = 8

func (s *Sandbox) newMatcher(state *lua.LState) *matcher {
	s.watch.spend(stepsPerSearch)
	m := &matcher{state: state, watch: s.watch, text: state.CheckString(1)}
	m.pattern, m.anchored = strings.CutPrefix(state.CheckString(2), "^")
	return m
}

// startAt reads the third argument of find and match as an offset.
func (m *matcher) startAt() int {
	index := m.state.OptInt(3, 1)
	if index < 0 {
		index += len(m.text) + 1
	}
	return min(max(index, 1)-1, len(m.text))
}

func (s *Sandbox) find(state *lua.LState) int {
	m := s.newMatcher(state)
	from := m.startAt()
	if state.ToBool(4) {
		m.literal(state.CheckString(2))
	}
	if !m.search(from) {
		return push(state, lua.LNil)
	}
	captures := m.values()[:len(m.captures)] // without the whole match that stands in for none
	push(state, lua.LNumber(m.start+1), lua.LNumber(m.end))
	return 2 + push(state, captures...)
}

func (s *Sandbox) match(state *lua.LState) int {
	m := s.newMatcher(state)
	if !m.search(m.startAt()) {
		return push(state, lua.LNil)
	}
	return push(state, m.values()...)
}

func (s *Sandbox) gmatch(state *lua.LState) int {
	m, from := s.newMatcher(state), 0
	m.pattern = state.CheckString(2)
	m.anchored = false // here ^ is an ordinary character
	iterator := func(state *lua.LState) int {
		m.state = state
		if !m.search(from) {
			return 0
		}
		from = max(m.end, m.start+1)
		return push(state, m.values()...)
	}
	// As upvalues, the text and the pattern count as the state's memory.
	s.watch.allocate(4*functionBytes + 2*upvalueBytes)
	return push(state, state.NewClosure(s.watch.metered(iterator, nil), state.Get(1), state.Get(2)))
}

func (s *Sandbox) gsub(state *lua.LState) int {
	m := s.newMatcher(state)
	state.CheckTypes(3, lua.LTString, lua.LTNumber, lua.LTTable, lua.LTFunction)
	limit := state.OptInt(4, len(m.text)+1)
	if m.anchored {
		limit = min(limit, 1)
	}
	result := builder{watch: s.watch}
	count, copied := 0, 0
	for from := 0; count < limit && m.search(from); count++ {
		result.write(m.text[copied:m.start])
		m.replace(&result, state.Get(3))
		copied = m.end
		from = max(m.end, m.start+1)
	}
	result.write(m.text[copied:])
	return push(state, result.value(), lua.LNumber(count))
}

// replace writes the replacement for the match, from gsub's string, table or function.
func (m *matcher) replace(result *builder, with lua.LValue) {
	if template, ok := m.watch.asText(with); ok {
		m.expand(result, template)
		return
	}
	var value lua.LValue
	if with.Type() == lua.LTTable {
		value = m.state.GetTable(with, m.values()[0])
	} else {
		m.state.Push(with)
		args := push(m.state, m.values()...)
		m.state.Call(args, 1)
		value = m.state.Get(-1)
		m.state.Pop(1)
	}
	switch text, ok := m.watch.asText(value); {
	case ok:
		result.write(text)
	case lua.LVIsFalse(value):
		result.write(m.text[m.start:m.end])
	default:
		m.state.RaiseError("string.gsub cannot put a %s value in a string", value.Type())
	}
}

// expand writes a replacement string, with its %0 to %9 filled in.
func (m *matcher) expand(result *builder, template string) {
	values := m.values()
	for template != "" {
		literal, rest, _ := strings.Cut(template, "%")
		result.write(literal)
		if rest == "" {
			return
		}
		switch index := int(rest[0]) - '1'; {
		case rest[0] == '0':
			result.write(m.text[m.start:m.end])
		case index < 0 || index > 8:
			result.write(rest[:1])
		case index >= len(values):
			m.state.RaiseError("the pattern has no capture %d", index+1)
		default:
			text, _ := m.watch.asText(values[index])
			result.write(text)
		}
		template = rest[1:]
	}
}
