package editor

// Propose shows a text that is not yet an undo step, as a drag on a picture does.
func (e *Editor) Propose(text string) {
	if e.fits(len(text)) {
		e.text.Propose(text)
		e.completion = completion{}
		e.afterChange()
	}
}

// Accept makes one undo step of all that was proposed.
func (e *Editor) Accept() { e.text.Accept() }

// Withdraw takes back all that was proposed.
func (e *Editor) Withdraw() {
	e.text.Withdraw()
	e.afterChange()
}
