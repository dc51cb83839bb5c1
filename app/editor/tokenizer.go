package editor

import (
	"slices"
	"sort"

	"weft/engine/source"
)

// tokenizer finds the tokens of any line of a text. For a language that carries
// state between lines, it remembers the state at the start of each line that it
// has passed, so that a keystroke costs only the lines in view.
type tokenizer struct {
	syntax Syntax
	known  []lineStart // of the text's first lines, in order
}

type lineStart struct {
	offset int
	state  source.LineState
}

func (t *tokenizer) tokens(text string, line source.Span) []source.Token {
	if t.syntax.TokensFrom == nil {
		return t.syntax.Tokens(line.Of(text))
	}
	tokens, _ := t.syntax.TokensFrom(line.Of(text), t.stateAt(text, line.Start))
	return tokens
}

// stateAt returns the state of the line that starts at offset.
func (t *tokenizer) stateAt(text string, offset int) source.LineState {
	if len(t.known) == 0 {
		t.known = []lineStart{{}}
	}
	for last := t.known[len(t.known)-1]; last.offset < offset; {
		line := source.LineAt(text, last.offset)
		_, state := t.syntax.TokensFrom(line.Of(text), last.state)
		last = lineStart{offset: line.End + len("\n"), state: state}
		t.known = append(t.known, last)
	}
	return t.known[t.countUpTo(offset)-1].state
}

// countUpTo returns how many of the known lines start at or before offset.
func (t *tokenizer) countUpTo(offset int) int {
	return sort.Search(len(t.known), func(i int) bool { return t.known[i].offset > offset })
}

// forgetAfter follows an edit that starts at offset.
func (t *tokenizer) forgetAfter(offset int) { t.known = t.known[:t.countUpTo(offset)] }

// clone returns a copy for another goroutine.
func (t *tokenizer) clone() *tokenizer {
	return &tokenizer{syntax: t.syntax, known: slices.Clone(t.known)}
}
