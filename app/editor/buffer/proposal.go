package buffer

import "weft/engine/source"

// proposal is how the buffer stood before a change that is still being made.
type proposal struct {
	text      string
	selection Selection
}

// Propose shows a text without recording it, as a drag does on every movement. Accept then makes
// one undo step of all that was proposed, and Withdraw leaves no trace. Any other edit accepts it first.
func (b *Buffer) Propose(text string) {
	if b.proposal == nil {
		b.proposal = &proposal{text: b.text, selection: b.selection}
	}
	edit := source.Difference(b.text, text)
	moved := b.selection.movedBy(edit)
	b.splice(edit)
	b.selection = b.clampSelection(moved)
}

// Accept records what was proposed, if anything was.
func (b *Buffer) Accept() {
	before := b.proposal
	b.proposal = nil
	if before != nil && before.text != b.text {
		made := newChange(before.text, source.Difference(before.text, b.text))
		b.history.record(made, before.selection, b.selection, "")
	}
}

// Withdraw takes back what was proposed, if anything was.
func (b *Buffer) Withdraw() {
	if before := b.proposal; before != nil {
		b.proposal = nil
		b.splice(source.Difference(b.text, before.text))
		b.selection = before.selection
	}
}
