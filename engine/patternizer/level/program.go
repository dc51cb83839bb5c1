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
	// tables has the hints of each table constructor that is open. They name a string whose own key is generic.
	tables []nameHints
}

// nameHints is what stands near a value in the script, and could give it a name.
type nameHints struct {
	key     string // in a table
	comment string // above it
	local   string // the variable that it is assigned to
}

func findPrograms(tokens []token) []program {
	f := finder{tokens: tokens}
	var programs []program
	for i := 0; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.is("{"):
			f.tables = append(f.tables, f.hintsFor(i))
		case t.is("}") && len(f.tables) > 0:
			f.tables = f.tables[:len(f.tables)-1]
		case t.kind == stringToken:
			text, last := f.concatenation(i)
			if isProgram(text) {
				programs = append(programs, program{name: f.name(i, last, text), text: text})
			}
			i = last
		}
	}
	return programs
}

// at returns an empty token for an index that is out of range.
func (f *finder) at(i int) token {
	if i < 0 || i >= len(f.tokens) {
		return token{}
	}
	return f.tokens[i]
}

// concatenation follows a chain of "a" .. "b". A variable between two strings stays as
// its name, which then shows as an error where a value must go.
func (f *finder) concatenation(first int) (text string, last int) {
	var all strings.Builder
	all.WriteString(f.tokens[first].text)
	for last = first; f.at(last + 1).is(".."); last += 2 {
		next := f.at(last + 2)
		if next.kind != stringToken && next.kind != nameToken {
			break
		}
		after := f.at(last + 3)
		if next.kind == nameToken && (after.is("(") || after.is("[") || after.is(".") || after.is(":")) {
			break
		}
		all.WriteString(next.text)
	}
	return all.String(), last
}

// isProgram tells a program from a message or a file name. One with a misspelt word still counts.
func isProgram(text string) bool {
	words, unknown := 0, 0
	schedules := false // it makes a ring, waits, moves or calls
	for _, line := range source.Lines(text) {
		for _, t := range editing.Tokens(line) {
			switch word := t.Span.Of(line); t.Kind {
			case source.Invalid:
				unknown++
			case source.Function:
				schedules = schedules || strings.HasSuffix(word, ":") ||
					strings.HasSuffix(word, "sleep") || strings.HasSuffix(word, "mv")
			case source.Label:
				schedules = schedules || strings.Contains(line, "#(") || strings.HasPrefix(word, "'")
			case source.Comment, source.SettingKey, source.SettingValue, source.Literal:
				continue
			}
			words++
		}
	}
	return schedules && unknown*4 <= words && (words > 1 || strings.Contains(text, "|"))
}

// genericKeys say that a string is a program, but not which.
var genericKeys = []string{"pattern", "program", "script", "source", "src", "code", "str", "string", "text", "body"}

// name picks the best name for the string that runs from one token to another, or "".
func (f *finder) name(first, last int, text string) string {
	own := f.hintsFor(first)
	if len(f.tables) > 0 && slices.Contains(genericKeys, strings.ToLower(own.key)) {
		outer := f.tables[len(f.tables)-1]
		own = nameHints{
			key:     outer.key,
			comment: cmp.Or(own.comment, outer.comment),
			local:   cmp.Or(outer.local, own.key),
		}
	}
	var beside, inside string // comments after the string on its line, and at its start
	for i := last + 1; i <= last+3 && f.at(i).line == f.tokens[last].lastLine && f.at(i).kind != stringToken; i++ {
		if f.at(i).kind == commentToken {
			beside = f.at(i).text
		}
	}
	if comment, ok := strings.CutPrefix(source.TrimSpace(text), "--"); ok {
		inside = comment
	}
	for _, name := range []string{own.key, own.comment, own.local, beside, inside} {
		name = tidyName(name)
		if name != "" {
			return name
		}
	}
	return ""
}

// hintsFor looks back from a value, past any call that it is the first argument of.
func (f *finder) hintsFor(value int) (n nameHints) {
	start := value
	if f.at(start - 1).is("(") {
		start--
	}
	start = f.pathStart(start)
	if f.at(start - 1).is("=") {
		switch target := f.at(start - 2); {
		case target.is("]") && f.at(start-4).is("["): // ["key"] =
			if key := f.at(start - 3); key.kind == stringToken {
				n.key = key.text
			}
			start = f.pathStart(start - 4)
		case target.kind == nameToken && (f.at(start-3).is(".") || f.inTable(start-2)): // t.key = or {key =
			n.key = target.text
			start = f.pathStart(start - 1)
		case target.kind == nameToken: // variable =
			n.local = target.text
			start -= 2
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
	index--
	for (f.at(index-1).is(".") || f.at(index-1).is(":")) && f.at(index-2).kind == nameToken {
		index -= 2
	}
	return index
}

// inTable reports whether a name starts a field of a table constructor.
func (f *finder) inTable(key int) bool {
	i := key - 1
	for f.at(i).kind == commentToken {
		i--
	}
	return len(f.tables) > 0 && (f.at(i).is("{") || f.at(i).is(",") || f.at(i).is(";"))
}

// commentAbove returns the first line with words in the comments that stand directly above a token.
func (f *finder) commentAbove(index int) (heading string) {
	for line := f.at(index).line; f.at(index-1).kind == commentToken; index-- {
		comment := f.at(index - 1)
		trailsCode := f.at(index-2).lastLine == comment.line && !f.at(index-2).is("{")
		if trailsCode || comment.lastLine < line-1 {
			break
		}
		line = comment.line
		if tidyName(comment.text) != "" && !isProgram(comment.text) {
			heading = comment.text
		}
	}
	return heading
}
