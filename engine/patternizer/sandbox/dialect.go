package sandbox

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// quotedOrSkipped matches a short string, or the start of what may hold quotes without being one.
var quotedOrSkipped = regexp.MustCompile(`(?s)(?:--)?\[=*\[|--[^\n]*|` +
	`"(?:[^"\\\n]|\\z\s*|\\.)*"|'(?:[^'\\\n]|\\z\s*|\\.)*'`)

var escape = regexp.MustCompile(`(?s)\\(?:x[[:xdigit:]]{2}|u\{[[:xdigit:]]{1,6}\}|z\s*|.)`)

var longOpening = regexp.MustCompile(`^(?:--)?(\[=*\[)$`)

// lowerDialect rewrites what LuaJIT reads and gopher-lua does not: the escapes \x41, \u{41} and \z, and
// a comment such as "--[===]", which only starts like a long one. Everything stays on its line.
func lowerDialect(text string) string {
	occurs := func(sign string) bool { return strings.Contains(text, sign) }
	if !slices.ContainsFunc([]string{`\x`, `\u`, `\z`, "--[="}, occurs) {
		return text
	}
	var out strings.Builder
	for {
		at := quotedOrSkipped.FindStringIndex(text)
		if at == nil {
			return out.String() + text
		}
		found, end := text[at[0]:at[1]], at[1]
		switch opening := longOpening.FindStringSubmatch(found); {
		case found[0] == '"' || found[0] == '\'':
			lowered := escape.ReplaceAllStringFunc(found, lowerEscape)
			out.WriteString(text[:at[0]] + lowered)
			out.WriteString(strings.Repeat("\n", strings.Count(found, "\n")-strings.Count(lowered, "\n")))
		case opening != nil:
			inside, _, _ := strings.Cut(text[end:], strings.ReplaceAll(opening[1], "[", "]"))
			end += len(inside)
			out.WriteString(text[:end])
		default: // a comment to the end of the line, whose words are not needed
			out.WriteString(text[:at[0]] + "--")
		}
		text = text[end:]
	}
}

func lowerEscape(escaped string) string {
	code, err := strconv.ParseUint(strings.Trim(escaped[2:], "{}"), 16, 32)
	var bytes []byte
	switch {
	case escaped[1] == 'z':
	case err != nil:
		return escaped
	case escaped[1] == 'x':
		bytes = []byte{byte(code)}
	default:
		bytes = []byte(string(rune(code)))
	}
	var decimal strings.Builder
	for _, b := range bytes {
		fmt.Fprintf(&decimal, `\%03d`, b)
	}
	return decimal.String()
}
