package sandbox

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// Error is a fault in a script.
type Error struct {
	Script  string // its name; "" where no line of Lua is to blame
	Line    int
	message string
	Runaway bool // it used up its steps or memory
}

func (e *Error) Error() string {
	if e.Script == "" {
		return e.message
	}
	return fmt.Sprintf("%s line %d: %s", e.Script, e.Line, e.message)
}

// errorIn blames a function's first line. A built-in function has no proto.
func errorIn(proto *lua.FunctionProto, message string) *Error {
	if proto == nil {
		return &Error{message: message}
	}
	return &Error{Script: proto.SourceName, Line: max(proto.LineDefined, 1), message: message}
}

var linePrefix = regexp.MustCompile(`^([^:\n]+):(\d+): ?`)

// runtimeError takes the script and the line from the start of a message, where Lua puts them.
func runtimeError(message string, called *lua.FunctionProto) *Error {
	failure := errorIn(called, "")
	// An error that is caught and raised again has several; the last is where it began.
	for {
		place := linePrefix.FindStringSubmatch(message)
		if place == nil {
			break
		}
		failure.Script = place[1]
		failure.Line, _ = strconv.Atoi(place[2])
		message = message[len(place[0]):]
	}
	failure.message = oneLine(message)
	switch {
	case strings.HasSuffix(message, "stack overflow"):
		failure.message = fmt.Sprintf("calls nest deeper than the limit of %d; give the recursion an end", maxCallDepth)
	case strings.HasSuffix(message, "registry overflow"):
		failure.message = fmt.Sprintf("Lua's stack passed the limit of %d values; look for endless recursion",
			maxStackValues)
	}
	return failure
}

// oneLine makes text from a script fit for a list of problems.
func oneLine(text string) string {
	const longest = 200
	if len(text) > longest {
		text = text[:longest] + "…"
	}
	text = strings.Map(func(r rune) rune {
		if r < ' ' || r == '\x7f' {
			return ' '
		}
		return r
	}, strings.ToValidUTF8(text, ""))
	return strings.Join(strings.Fields(text), " ")
}
