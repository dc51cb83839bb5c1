package luatext

import (
	"iter"
	"slices"

	"weft/engine/patternizer/internal/editing"
	"weft/engine/source"
)

// codeTokens yields the tokens of a whole text, but for what is inside long strings.
func codeTokens(text string) iter.Seq[source.Token] {
	return func(yield func(source.Token) bool) {
		s := scanner{skipsLongStrings: true}
		for start, line := range source.Lines(text) {
			s.line, s.at, s.tokens = line, 0, s.tokens[:0]
			s.scan()
			for _, token := range s.tokens {
				if !yield(source.Token{Kind: token.Kind, Span: token.Span.Shift(start)}) {
					return
				}
			}
		}
	}
}

// OpensBlock reports whether the line after this one is indented: it leaves a block, a
// table or a long string open. A line that reads as Patternizer is judged as such.
func OpensBlock(line string) bool {
	depth := 0
	var last source.Token
	for token := range codeTokens(line) {
		last = token
		if token.Kind != source.Keyword && token.Kind != source.Bracket {
			continue
		}
		switch token.Span.Of(line) {
		case "function", "then", "do", "repeat", "{":
			depth++
		case "end", "until", "elseif", "}":
			depth = max(depth-1, 0)
		case "else":
			depth = max(depth, 1)
		}
	}
	if depth > 0 || opensLongString(last, line) {
		return true
	}
	return readsAs(programTokens(line)) == inProgram && editing.OpensBlock(line)
}

func opensLongString(token source.Token, text string) bool {
	return token.Kind == source.Literal && longBracket(token.Span.Of(text)) == token.Span.End-token.Span.Start
}

// block is one that has been opened, and not yet closed.
type block struct {
	words    []source.Span
	awaitsDo bool // a loop's "do" belongs to it, and opens no block of its own
}

// Partners returns the words of the block whose word touches offset, in text
// order. Inside a long string, they are those of the program there.
func Partners(text string, offset int) []source.Span {
	touched := func(word source.Span) bool { return word.Touches(offset) }
	var open []block
	var previous source.Token
	for token := range codeTokens(text) {
		if opensLongString(previous, text) && previous.Span.End <= offset && offset <= token.Span.Start {
			return programPartners(text, source.Span{Start: previous.Span.End, End: token.Span.Start}, offset)
		}
		previous = token
		if token.Kind != source.Keyword {
			continue
		}
		var closed []source.Span
		open, closed = follow(open, token.Span.Of(text), token.Span)
		if slices.ContainsFunc(closed, touched) {
			return closed
		}
	}
	if opensLongString(previous, text) && previous.Span.End <= offset {
		return programPartners(text, source.Span{Start: previous.Span.End, End: len(text)}, offset)
	}
	// An "else" that has just been typed has no "end" yet.
	for _, b := range open {
		if len(b.words) > 1 && slices.ContainsFunc(b.words, touched) {
			return b.words
		}
	}
	return nil
}

// follow returns the blocks that are open after a keyword, and the words of the one that it closes, if any.
func follow(open []block, keyword string, at source.Span) (stillOpen []block, closed []source.Span) {
	inner := &block{}
	if len(open) > 0 {
		inner = &open[len(open)-1]
	}
	switch keyword {
	case "function", "if", "repeat", "for", "while":
		return append(open, block{words: []source.Span{at}, awaitsDo: keyword == "for" || keyword == "while"}), nil
	case "do":
		if !inner.awaitsDo {
			return append(open, block{words: []source.Span{at}}), nil
		}
		inner.awaitsDo = false
		inner.words = append(inner.words, at)
	case "then", "elseif", "else":
		inner.words = append(inner.words, at)
	case "end", "until":
		if len(open) > 0 {
			return open[:len(open)-1], append(inner.words, at)
		}
	}
	return open, nil
}

func programPartners(text string, program source.Span, offset int) []source.Span {
	words := editing.Partners(program.Of(text), offset-program.Start)
	for i := range words {
		words[i] = words[i].Shift(program.Start)
	}
	return words
}
