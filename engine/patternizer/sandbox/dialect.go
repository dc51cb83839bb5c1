package sandbox

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// quotedOrSkipped matches a short string, or the start of what may hold quotes without being one.
var quotedOrSkipped = regexp.MustCompile(`(?s)(?:--)?\[=*\[|--[^\n]*|` +
	`"(?:[^"\\\n]|\\z\s*|\\.)*"|'(?:[^'\\\n]|\\z\s*|\\.)*'`)

var escape = regexp.MustCompile(`(?s)\\(?:x[[:xdigit:]]{2}|u\{[[:xdigit:]]{1,6}\}|z\s*|.)`)

// lowerEscapes rewrites the escapes that LuaJIT adds to strings, \x41, \u{41} and \z, as Lua 5.1's.
// What follows a string stays on its line.
func lowerEscapes(text string) string {
	if !strings.Contains(text, `\x`) && !strings.Contains(text, `\u`) && !strings.Contains(text, `\z`) {
		return text
	}
	var out strings.Builder
	for {
		at := quotedOrSkipped.FindStringIndex(text)
		if at == nil {
			return out.String() + text
		}
		found, end := text[at[0]:at[1]], at[1]
		switch opening := strings.TrimPrefix(found, "--"); {
		case found[0] == '"' || found[0] == '\'':
			lowered := escape.ReplaceAllStringFunc(found, lowerEscape)
			out.WriteString(text[:at[0]] + lowered)
			out.WriteString(strings.Repeat("\n", strings.Count(found, "\n")-strings.Count(lowered, "\n")))
		case strings.HasPrefix(opening, "[") && strings.Trim(opening, "[=") == "":
			inside, _, _ := strings.Cut(text[end:], strings.ReplaceAll(opening, "[", "]"))
			end += len(inside)
			fallthrough
		default:
			out.WriteString(text[:end])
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
