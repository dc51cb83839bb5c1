// Package level finds the Patternizer programs in a level's Lua script, without running it.
package level

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/editing"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// Import returns a document of the programs in a script's strings.
func Import(name, script string) (string, error) {
	tokens := lex(script)
	programs := findPrograms(tokens)
	if len(programs) == 0 {
		return "", errors.New("none of its strings holds a Patternizer program")
	}
	var doc strings.Builder
	fmt.Fprintf(&doc, "-- The patterns of %s\n", tidyName(name))
	for _, setting := range levelSettings(tokens) {
		fmt.Fprintf(&doc, "-- @%s %s\n", setting.Key, setting.Value)
	}
	uses := map[string]int{document.PoolName: 1}
	for i, p := range programs {
		title := uniqueName(cmp.Or(p.name, fmt.Sprint("pattern ", i+1)), uses)
		fmt.Fprintf(&doc, "\n-- @pattern %s\n%s", title, editing.Format(escapeSettings(p.text)))
	}
	if doc.Len() > source.MaxDocumentBytes {
		return "", errors.New("its patterns are larger than a document's limit of 1 MB")
	}
	return doc.String(), nil
}

// uniqueName numbers a name that has been used before, and counts this use.
func uniqueName(base string, uses map[string]int) string {
	name := base
	for uses[name] > 0 {
		uses[base]++
		name = fmt.Sprint(base, " ", uses[base])
	}
	uses[name]++
	return name
}

// escapeSettings keeps a program's comments from becoming settings.
func escapeSettings(program string) string {
	program = strings.ReplaceAll(strings.ToValidUTF8(source.UnifyLineEnds(program), "?"), "\x00", "?")
	lines := strings.Split(program, "\n")
	for i, line := range lines {
		if len(syntax.Marker.Settings(line)) > 0 {
			lines[i] = strings.Replace(line, "--", "---", 1)
		}
	}
	return strings.Join(lines, "\n")
}

// tidyName makes the first line of text fit for a setting.
func tidyName(text string) string {
	const longest = 60
	decoration := func(r rune) bool { return source.IsSpace(r) || strings.ContainsRune("-=:*#!/~", r) }
	line, _, _ := strings.Cut(strings.TrimFunc(strings.ToValidUTF8(text, ""), decoration), "\n")
	words := strings.FieldsFunc(line, func(r rune) bool { return source.IsSpace(r) || unicode.IsControl(r) })
	comment := slices.IndexFunc(words, func(word string) bool { return strings.HasPrefix(word, "--") })
	if comment >= 0 {
		words = words[:comment]
	}
	name := []rune(strings.Join(words, " "))
	return strings.TrimFunc(string(name[:min(len(name), longest)]), decoration)
}

// levelSettings returns a setting for each of the game's setters whose first call is given a plain number.
func levelSettings(tokens []token) []source.Setting {
	var settings []source.Setting
	for _, setter := range []struct{ function, key string }{
		{function: "l_setSides", key: "sides"},
		{function: "l_setSpeedMult", key: "speed"},
		{function: "l_setPlayerSpeedMult", key: "player_speed"},
	} {
		spec, _ := document.FindSetting(setter.key)
		i := slices.IndexFunc(tokens, func(t token) bool { return t.kind == nameToken && t.text == setter.function })
		if i < 0 || i+3 >= len(tokens) || !tokens[i+1].is("(") || !tokens[i+3].is(")") {
			continue
		}
		argument := tokens[i+2]
		value := resolveConstant(tokens[:i], argument.text)
		if argument.kind == nameToken && spec.Accepts(value) {
			settings = append(settings, source.Override(setter.key, value))
		}
	}
	return settings
}

// resolveConstant returns what a name was last assigned, if that is one token, and else the name.
func resolveConstant(before []token, name string) string {
	for i := len(before) - 4; i >= 0; i-- {
		if before[i].kind == nameToken && before[i].text == name && before[i+1].is("=") {
			if before[i+2].kind == nameToken && before[i+3].kind != symbolToken {
				return before[i+2].text
			}
			break
		}
	}
	return name
}
