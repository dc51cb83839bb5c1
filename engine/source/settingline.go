package source

import (
	"strings"
	"unicode"
)

// Marker is what starts a comment in a language: "//" or "--".
type Marker string

// Setting is one "@key value" comment line, or one override from the command line.
type Setting struct {
	Key   string
	Value string // trimmed, and without a comment of its own
	Rest  string // all of the line after the key, for values that may hold the marker

	// The spans are empty for an override.
	Line, KeySpan, ValueSpan Span
}

// Overrides reports whether the setting comes from outside the text.
func (s Setting) Overrides() bool { return s.Line.Empty() }

// Is reports whether the setting has the given key, in any letter case.
func (s Setting) Is(key string) bool { return strings.EqualFold(s.Key, key) }

// At returns the span to blame for a bad value.
func (s Setting) At() Span {
	if s.ValueSpan.Empty() {
		return s.KeySpan
	}
	return s.ValueSpan
}

// Override makes a setting that wins over the text's own.
func Override(key, value string) Setting {
	return Setting{Key: key, Value: TrimSpace(value), Rest: value}
}

// Settings returns the setting lines of text, in order.
func (m Marker) Settings(text string) []Setting {
	if !strings.Contains(text, "@") {
		return nil
	}
	var settings []Setting
	for start, line := range Lines(text) {
		if setting, ok := m.settingOn(text, Span{start, start + len(line)}); ok {
			settings = append(settings, setting)
		}
	}
	return settings
}

func (m Marker) settingOn(text string, line Span) (Setting, bool) {
	comment, isComment := strings.CutPrefix(strings.TrimLeftFunc(line.Of(text), IsSpace), string(m))
	body, isSetting := strings.CutPrefix(strings.TrimLeftFunc(comment, IsSpace), "@")
	if !isComment || !isSetting {
		return Setting{}, false
	}
	afterKey := strings.TrimLeftFunc(body, isKeyRune)
	key := Span{line.End - len(body), line.End - len(afterKey)}
	if key.Empty() {
		return Setting{}, false
	}
	rest := trimSpan(text, Span{key.End, line.End})
	if !rest.Empty() && (text[rest.Start] == '=' || text[rest.Start] == ':') {
		rest = trimSpan(text, Span{rest.Start + 1, rest.End})
	}
	value := trimSpan(text, Span{rest.Start, rest.Start + m.commentStart(rest.Of(text))})
	return Setting{
		Key:       key.Of(text),
		Value:     value.Of(text),
		Rest:      rest.Of(text),
		Line:      line,
		KeySpan:   key,
		ValueSpan: value,
	}, true
}

func isKeyRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// commentStart finds a comment after a value. A space must come before it,
// since a path may hold the marker.
func (m Marker) commentStart(value string) int {
	afterSpace := false
	for i, r := range value {
		if afterSpace && strings.HasPrefix(value[i:], string(m)) {
			return i
		}
		afterSpace = IsSpace(r)
	}
	return len(value)
}

// CommentTokens colours the comment that starts at byte start of a line.
func (m Marker) CommentTokens(line string, start int) []Token {
	setting, ok := m.settingOn(line, Span{0, len(line)})
	if !ok {
		return []Token{{Comment, Span{start, len(line)}}}
	}
	at := setting.KeySpan.Start - len("@")
	tokens := []Token{{Comment, Span{start, at}}, {SettingKey, Span{at, setting.KeySpan.End}}}
	end := setting.ValueSpan.Start
	for field := range strings.FieldsFuncSeq(setting.Value, IsSpace) {
		from := end + strings.Index(line[end:], field)
		end = from + len(field)
		tokens = append(tokens, valueTokens(field, Span{from, end})...)
	}
	if rest := trimSpan(line, Span{end, len(line)}); !rest.Empty() {
		tokens = append(tokens, Token{Comment, rest})
	}
	return tokens
}

// valueTokens splits a number from its unit, so that it can be dragged.
func valueTokens(field string, at Span) []Token {
	digits := strings.TrimRightFunc(field, func(r rune) bool { return !unicode.IsDigit(r) })
	if _, ok := ParseNumber(digits); !ok {
		return []Token{{SettingValue, at}}
	}
	number := Token{Number, Span{at.Start, at.Start + len(digits)}}
	if number.Span == at {
		return []Token{number}
	}
	return []Token{number, {SettingValue, Span{number.Span.End, at.End}}}
}

// TidyComment returns the tidy form of a line that holds only a comment.
func (m Marker) TidyComment(line string) string {
	setting, isSetting := m.settingOn(line, Span{0, len(line)})
	// Once tidied, a value that starts with "=" or ":" would lose it, as the separator.
	if isSetting && strings.IndexAny(setting.Rest, "=:") != 0 {
		return m.settingLine(setting.Key, setting.Rest) + restOfLastLetter(line)
	}
	return TrimComment(line)
}

func (m Marker) settingLine(key, value string) string {
	return TrimSpace(string(m) + " @" + key + " " + value)
}

// Set returns the edit that gives key a value in text. It changes the line in
// force, or adds one below the opening comments, and above any heading. An empty value removes that line.
func (m Marker) Set(text, key, value string) Edit {
	settings := m.Settings(text)
	for i := len(settings) - 1; i >= 0; i-- {
		switch setting := settings[i]; {
		case !setting.Is(key):
		case value == "":
			return Edit{Span: Span{setting.Line.Start, min(setting.Line.End+1, len(text))}}
		case setting.ValueSpan.Empty():
			return Edit{setting.Line, m.settingLine(setting.Key, value)}
		case setting.ValueSpan.Start == setting.KeySpan.End: // "@direction-5"
			return Edit{setting.ValueSpan, " " + value}
		default:
			return Edit{setting.ValueSpan, value}
		}
	}
	if value == "" {
		return Edit{}
	}
	if end := m.headerEnd(text); end > 0 {
		return Edit{Span{end, end}, "\n" + m.settingLine(key, value)}
	}
	return Edit{Text: m.settingLine(key, value) + "\n"}
}

// isHeading reports whether a setting starts a part of the text, as Patternizer's "-- @pattern name" does.
// An infill template's "// @pattern" is a setting like any other.
func (m Marker) isHeading(setting Setting) bool { return m == "--" && setting.Is("pattern") }

// headerEnd returns the end of the last setting line above the first heading or line of
// code, or else of the comment that opens the text.
func (m Marker) headerEnd(text string) int {
	end, opening := 0, true
	for start, line := range Lines(text) {
		span, trimmed := Span{start, start + len(line)}, TrimSpace(line)
		if trimmed != "" && !strings.HasPrefix(trimmed, string(m)) {
			break
		}
		setting, isSetting := m.settingOn(text, span)
		if m.isHeading(setting) {
			break
		}
		opening = opening && trimmed != ""
		if isSetting || opening {
			end = span.End
		}
		opening = opening && !isSetting
	}
	return end
}
