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
	settings, _ := levelSettings(tokens, script)
	for _, setting := range settings {
		fmt.Fprintf(&doc, "-- @%s %s\n", setting.Key, setting.Value)
	}
	uses := map[string]int{document.PoolName: 1}
	for i, p := range programs {
		title := uniqueName(cmp.Or(p.name, fmt.Sprint("pattern ", i+1)), uses)
		fmt.Fprintf(&doc, "\n-- @pattern %s\n%s", title, editing.Adopt(p.text))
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
