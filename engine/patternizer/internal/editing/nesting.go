package editing

import (
	"slices"

	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// nesting tracks the open blocks of a text. Unlike the compiler, it puts up with text that is unfinished.
type nesting struct {
	open []openBlock
}

type openBlock struct {
	isIf  bool
	words []source.Span // the one that opens it, any else, and the one that closes it
}

// advance moves past a token, and returns the blocks that it ends.
func (n *nesting) advance(text string, token syntax.Token) (ended []openBlock) {
	w := vm.Find(token.Text)
	if startsPattern(text, token) || w != nil && w.IsStatement() {
		ended = n.open
		n.open = nil
		return ended
	}
	last := len(n.open) - 1
	switch {
	case w == nil:
	case w.Role() == vm.OpensIf || w.Role() == vm.OpensLoop:
		n.open = append(n.open, openBlock{isIf: w.Role() == vm.OpensIf, words: []source.Span{token.Span}})
	case last < 0:
	case w.Role() == vm.SplitsIf && n.open[last].isIf:
		n.open[last].words = append(n.open[last].words, token.Span)
	case w.Role() == vm.ClosesOne:
		ended = append(ended, n.close(token.Span))
	case w.Role() == vm.ClosesIfs:
		for len(n.open) > 0 && n.open[len(n.open)-1].isIf {
			ended = append(ended, n.close(token.Span))
		}
	}
	return ended
}

func (n *nesting) close(at source.Span) openBlock {
	block := n.open[len(n.open)-1]
	n.open = n.open[:len(n.open)-1]
	block.words = append(block.words, at)
	return block
}

// Partners returns the words of the block whose word touches offset, in text
// order. An endif has those of every if that it closes.
func Partners(text string, offset int) []source.Span {
	cursor, _ := tokenAt(text, offset)
	if w := vm.Find(cursor.Text); w == nil || w.Role() == vm.NoRole {
		return nil
	}
	var n nesting
	var found []source.Span
	collect := func(blocks []openBlock) {
		for _, block := range blocks {
			if slices.Contains(block.words, cursor.Span) {
				found = append(found, block.words...)
			}
		}
	}
	for token := range syntax.ScanAll(text) {
		collect(n.advance(text, token))
		if found != nil {
			break
		}
	}
	collect(n.open)
	slices.SortFunc(found, func(a, b source.Span) int { return a.Start - b.Start })
	return slices.Compact(found)
}

// OpensBlock reports whether the line leaves a block open, or has an else that it does not close.
func OpensBlock(line string) bool {
	var n nesting
	for token := range syntax.ScanAll(line) {
		if token.Text == "else" && len(n.open) == 0 {
			token.Text = "if"
		}
		n.advance(line, token)
	}
	return len(n.open) > 0
}
