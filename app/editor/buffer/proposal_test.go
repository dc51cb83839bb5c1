package buffer

import "testing"

func TestProposalsAreOneUndoStep(t *testing.T) {
	b := New("+30N5")
	for _, text := range []string{"+35N5", "+35N12", "+40N12"} {
		b.Propose(text)
	}
	b.Accept()
	if !b.Undo() || b.Text() != "+30N5" || b.Undo() {
		t.Errorf("undoing gave %q, or there was a second step", b.Text())
	}
	if !b.Redo() || b.Text() != "+40N12" {
		t.Errorf("redoing gave %q", b.Text())
	}
}

func TestAWithdrawnOrEmptyProposalKeepsWhatCanBeRedone(t *testing.T) {
	b := New("a")
	b.SetText("ab", "")
	b.Undo()
	b.Propose("x\ny")
	b.Withdraw()
	b.Propose("z")
	b.Propose("a")
	b.Accept()
	if b.Text() != "a" || b.LineCount() != 1 || b.Undo() || !b.Redo() || b.Text() != "ab" {
		t.Errorf("the text is %q", b.Text())
	}
}

func TestAnotherEditAcceptsAProposalFirst(t *testing.T) {
	b := New("1")
	b.Propose("2")
	b.SetText("23", "")
	b.Withdraw()
	b.Propose("234")
	for _, want := range []string{"23", "2", "1"} {
		if !b.Undo() || b.Text() != want {
			t.Errorf("undoing gave %q, want %q", b.Text(), want)
		}
	}
}
