package level

import (
	"cmp"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/editing"
	"weft/engine/source"
)

// program is a string of the script that reads as Patternizer.
type program struct{ name, text string }

// finder walks a script's tokens, and remembers what could name the next string.
type finder struct {
	tokens []token
	// entries holds the naming of each table that is open, for one whose own key says nothing.
	entries []naming
}

type naming struct {
	key     string // in a table
	comment string
	local   string // the variable that it is assigned to
}

func findPrograms(tokens []token) []program {
	f := finder{tokens: tokens}
	var programs []program
	for i := 0; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.is("{"):
			f.entries = append(f.entries, f.namingOf(i))
		case t.is("}") && len(f.entries) > 0:
			f.entries = f.entries[:len(f.entries)-1]
		case t.kind == stringToken:
			text, last := f.joined(i)
			if isProgram(text) {
				programs = append(programs, program{f.name(i, last, text), text})
			}
			i = last
		}
	}
	return programs
}

func (f *finder) at(i int) token {
	if i < 0 || i >= len(f.tokens) {
		return token{}
	}
	return f.tokens[i]
}

// joined follows a chain of "a" .. "b". A variable between two strings stays as
// its name, which then shows as an error where a value must go.
func (f *finder) joined(first int) (text string, last int) {
	var all strings.Builder
	all.WriteString(f.tokens[first].text)
	for last = first; f.at(last + 1).is(".."); last += 2 {
		next := f.at(last + 2)
		if next.kind != stringToken && next.kind != nameToken {
			break
		}
		if after := f.at(last + 3); next.kind == nameToken && (after.is("(") || after.is("[") || after.is(".") || after.is(":")) {
			break
		}
		all.WriteString(next.text)
	}
	return all.String(), last
}

// isProgram tells a program from a message or a file name. One with a misspelt word still counts.
func isProgram(text string) bool {
	words, unknown, acts := 0, 0, false
	for _, line := range source.Lines(text) {
		for _, t := range editing.Tokens(line) {
			switch word := t.Span.Of(line); t.Kind {
			case source.Invalid:
				unknown++
			case source.Function:
				acts = acts || strings.HasSuffix(word, ":") || strings.HasSuffix(word, "sleep") || strings.HasSuffix(word, "mv")
			case source.Label:
				acts = acts || strings.Contains(line, "#(") || strings.HasPrefix(word, "'")
			case source.Comment, source.SettingKey, source.SettingValue, source.Literal:
				continue
			}
			words++
		}
	}
	return acts && unknown*4 <= words && (words > 1 || strings.Contains(text, "|"))
}

// plainKeys say that a string is a program, but not which.
var plainKeys = []string{"pattern", "program", "script", "source", "src", "code", "str", "string", "text", "body"}

func (f *finder) name(first, last int, text string) string {
	own := f.namingOf(first)
	if len(f.entries) > 0 && slices.Contains(plainKeys, strings.ToLower(own.key)) {
		outer := f.entries[len(f.entries)-1]
		own = naming{key: outer.key, comment: cmp.Or(own.comment, outer.comment), local: cmp.Or(outer.local, own.key)}
	}
	var beside, inside string
	for i := last + 1; i <= last+3 && f.at(i).line == f.tokens[last].lastLine && f.at(i).kind != stringToken; i++ {
		if f.at(i).kind == commentToken {
			beside = f.at(i).text
		}
	}
	if comment, ok := strings.CutPrefix(source.TrimSpace(text), "--"); ok {
		inside = comment
	}
	for _, name := range []string{own.key, own.comment, own.local, beside, inside} {
		if name = tidyName(name); name != "" {
			return name
		}
	}
	return ""
}

// namingOf looks back from a value, past any call that it is the first argument of.
func (f *finder) namingOf(value int) (n naming) {
	start := value
	if f.at(start - 1).is("(") {
		start--
	}
	start = f.pathStart(start)
	if f.at(start - 1).is("=") {
		switch target := f.at(start - 2); {
		case target.is("]") && f.at(start-4).is("["):
			if key := f.at(start - 3); key.kind == stringToken {
				n.key = key.text
			}
			start = f.pathStart(start - 4)
		case target.kind == nameToken && (f.at(start-3).is(".") || f.inTable(start-2)):
			n.key, start = target.text, f.pathStart(start-1)
		case target.kind == nameToken:
			n.local, start = target.text, start-2
			if f.at(start-1).text == "local" {
				start--
			}
		}
	}
	n.comment = f.commentAbove(start)
	return n
}

// pathStart steps back over a name such as PT:compile that ends before index.
func (f *finder) pathStart(index int) int {
	if before := f.at(index - 1); before.kind != nameToken || before.lastLine != f.at(index).line {
		return index
	}
	for index--; (f.at(index-1).is(".") || f.at(index-1).is(":")) && f.at(index-2).kind == nameToken; {
		index -= 2
	}
	return index
}

func (f *finder) inTable(key int) bool {
	for key--; f.at(key).kind == commentToken; {
		key--
	}
	return len(f.entries) > 0 && (f.at(key).is("{") || f.at(key).is(",") || f.at(key).is(";"))
}

// commentAbove returns the first line with words in the comments that stand directly above a token.
func (f *finder) commentAbove(index int) (heading string) {
	for line := f.at(index).line; f.at(index-1).kind == commentToken; index-- {
		comment := f.at(index - 1)
		trailsCode := f.at(index-2).lastLine == comment.line && !f.at(index-2).is("{")
		if trailsCode || comment.lastLine < line-1 {
			break
		}
		if line = comment.line; tidyName(comment.text) != "" && !isProgram(comment.text) {
			heading = comment.text
		}
	}
	return heading
}
