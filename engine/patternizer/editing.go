package patternizer

import (
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/editing"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// Words returns the reference of the language.
func Words() []source.Word { return vm.Words() }

// Tokens colours one line.
func Tokens(line string) []source.Token { return editing.Tokens(line) }

// Resembles returns the share of the text's tokens that the language knows.
// Numbers and arithmetic count for little, since every language has them.
func Resembles(text string) float64 { return editing.Resembles(text) }

// Complete returns the words that fit at offset, and the span that one would replace.
func Complete(text string, offset int) (source.Span, []source.Word) {
	return editing.Complete(text, offset)
}

// Partners returns the words of the block whose word touches offset, in text
// order. An endif has those of every if that it closes.
func Partners(text string, offset int) []source.Span { return editing.Partners(text, offset) }

// OpensBlock reports whether the line leaves a block open, or has an else that it does not close.
func OpensBlock(line string) bool { return editing.OpensBlock(line) }

// Format indents blocks, and evens out spaces and blank lines. Lines stay as they are broken.
func Format(text string) string { return editing.Format(text) }

// Explain says what the text at offset does, with the numbers of this run.
func (r *Result) Explain(offset int) string { return editing.Explain(r.evaluated, offset) }

// Focus returns the text whose walls and marks a cursor lights up: a whole
// block from one of its words, a ring, wait or call from itself, and else the line.
func (r *Result) Focus(cursor int) source.Span { return editing.Focus(r.evaluated.Text, cursor) }

// JoinArgs writes arguments as the args setting takes them.
func JoinArgs(args []float64) string { return document.JoinArgs(args) }

// ArgsEdit returns the edit that gives the pattern at offset these arguments, or none for "".
func ArgsEdit(text string, offset int, args string) source.Edit {
	return document.ArgsEdit(text, offset, args)
}

// Number writes a value for people to read.
func Number(n float64) string { return display.Number(n) }

// Difficulty writes a level's difficulty multiplier, in full.
func Difficulty(multiplier float64) string { return display.Difficulty(multiplier) }

// Seconds writes a time for people to read.
func Seconds(time float64) string { return display.Seconds(time) }
