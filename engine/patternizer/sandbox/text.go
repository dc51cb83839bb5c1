package sandbox

import (
	"fmt"
	"math/bits"
	"regexp"
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// builder makes a string that may not pass the limit.
type builder struct {
	watch *watchdog
	text  strings.Builder
}

func (b *builder) write(piece string) {
	b.watch.checkLength(float64(b.text.Len() + len(piece)))
	b.watch.allocateString(len(piece))
	b.watch.held += len(piece)
	b.text.WriteString(piece)
}

func (b *builder) value() lua.LValue { return lua.LString(b.text.String()) }

// substring returns a part of a string of that length as a Lua value. A Go
// substring keeps the whole alive, so the part is copied whenever its length has
// fewer bits: no string then holds more than twice what it is counted as.
func (w *watchdog) substring(wholeLength int, part string) lua.LValue {
	if bits.Len(uint(len(part))) == bits.Len(uint(wholeLength)) {
		return lua.LString(part)
	}
	w.allocateString(len(part))
	return lua.LString(strings.Clone(part))
}

// asText converts a string or a number, as Lua 5.1 does.
func (w *watchdog) asText(value lua.LValue) (string, bool) {
	switch v := value.(type) {
	case lua.LString:
		return string(v), true
	case lua.LNumber:
		w.spend(stepsPerNumberFormat)
		// Go writes +Inf, -Inf and NaN.
		return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(float64(v), 'g', 14, 64), "+")), true
	}
	return "", false
}

// toString is Lua's tostring.
func (s *Sandbox) toString(state *lua.LState, value lua.LValue) string {
	if text, ok := s.watch.asText(value); ok {
		return text
	}
	if hasAddress(value) {
		s.watch.spend(2 * stepsPerNumberFormat)
		s.watch.allocate(entryBytes) // for its serial number
	}
	if method, ok := state.GetMetaField(value, "__tostring").(Function); ok {
		push(state, method, value)
		state.Call(1, 1)
		value = state.Get(-1)
		state.Pop(1)
	}
	return s.rawString(value)
}

// concat stands in for the .. operator, which groups from the right.
func (s *Sandbox) concat(state *lua.LState) int {
	right := state.Get(-1)
	for i := state.GetTop() - 1; i >= 1; i-- {
		left := state.Get(i)
		head, leftIsText := s.watch.asText(left)
		tail, rightIsText := s.watch.asText(right)
		if leftIsText && rightIsText {
			s.watch.checkLength(float64(len(head) + len(tail)))
			s.watch.allocateString(len(head) + len(tail))
			right = lua.LString(head + tail)
			continue
		}
		method := state.GetMetaField(left, "__concat")
		if method == lua.LNil {
			method = state.GetMetaField(right, "__concat")
		}
		if method == lua.LNil {
			state.RaiseError("cannot join a %s value and a %s value with ..", left.Type(), right.Type())
		}
		push(state, method, left, right)
		state.Call(2, 1)
		right = state.Get(-1)
	}
	return push(state, right)
}

func (s *Sandbox) stringRep(state *lua.LState) int {
	s.watch.spend(parseSteps(state.Get(2)))
	text, times := state.CheckString(1), float64(state.CheckNumber(2))
	separator := state.OptString(3, "")
	length := len(text) + len(separator)
	if length == 0 || !(times >= 1) {
		return push(state, lua.LString(""))
	}
	s.watch.checkLength(float64(length) * times)
	s.watch.allocateString(length * int(times))
	return push(state, lua.LString(strings.Repeat(separator+text, int(times))[len(separator):]))
}

// tableConcat is table.concat.
func (s *Sandbox) tableConcat(state *lua.LState) int {
	table, separator := state.CheckTable(1), state.OptString(2, "")
	joined := builder{watch: s.watch}
	for i, last := state.OptInt(3, 1), state.OptInt(4, table.Len()); i <= last; i++ {
		text, ok := s.watch.asText(table.RawGetInt(i))
		if !ok {
			state.RaiseError("table.concat found a %s value at index %d", table.RawGetInt(i).Type(), i)
		}
		joined.write(text)
		if i < last {
			joined.write(separator)
		}
	}
	return push(state, joined.value())
}

// directive matches one conversion of string.format. Like Lua, it allows two digits of width and of precision.
var directive = regexp.MustCompile(`^%[-+ #0]{0,5}\d{0,2}(\.\d{0,2})?[cdiuoxXeEfgGqs%]`)

const stepsPerDirective = 24

func (s *Sandbox) format(state *lua.LState) int {
	formatted, arg := builder{watch: s.watch}, 1
	for rest := state.CheckString(1); rest != ""; {
		literal, _, _ := strings.Cut(rest, "%")
		formatted.write(literal)
		rest = rest[len(literal):]
		if rest == "" {
			break
		}
		s.watch.spend(stepsPerDirective)
		spec := directive.FindString(rest)
		switch {
		case spec == "":
			state.RaiseError("string.format cannot read %.8q", rest)
		case strings.HasSuffix(spec, "%"):
			formatted.write("%")
		default:
			arg++
			formatted.write(s.formatOne(state, spec, arg))
		}
		rest = rest[len(spec):]
	}
	return push(state, formatted.value())
}

func (s *Sandbox) formatOne(state *lua.LState, spec string, arg int) string {
	flags, verb := spec[:len(spec)-1], spec[len(spec)-1]
	if verb == 's' || verb == 'q' {
		s.watch.spend(4 * textLength(state.Get(arg)) / scannedBytesPerStep)
	} else {
		s.watch.spend(parseSteps(state.Get(arg)))
	}
	switch verb {
	case 's':
		return fmt.Sprintf(spec, s.toString(state, state.CheckAny(arg)))
	case 'q':
		return Quote(state.CheckString(arg))
	case 'c':
		return string([]byte{byte(state.CheckNumber(arg))})
	case 'd', 'i', 'u':
		return fmt.Sprintf(flags+"d", int64(state.CheckNumber(arg)))
	case 'o', 'x', 'X':
		return fmt.Sprintf(spec, int64(state.CheckNumber(arg)))
	}
	if !strings.Contains(flags, ".") {
		spec = flags + ".6" + string(rune(verb))
	}
	// Far from 1, a number has hundreds of digits to work out.
	number := state.CheckNumber(arg)
	exponent := binaryExponent(number)
	s.watch.spend(max(exponent, -exponent))
	return fmt.Sprintf(spec, float64(number))
}

// Quote writes text as a Lua string on one line.
func Quote(text string) string {
	quoted := []byte{'"'}
	for _, char := range []byte(text) {
		switch {
		case char == '"' || char == '\\':
			quoted = append(quoted, '\\', char)
		case char == '\n':
			quoted = append(quoted, `\n`...)
		case char < ' ' || char == '\x7f':
			quoted = fmt.Appendf(quoted, `\%03d`, char)
		default:
			quoted = append(quoted, char)
		}
	}
	return string(append(quoted, '"'))
}
