package rewrite

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// The most decimals that a number is written with, and the step that they allow.
const (
	mostDecimals = 6
	finestStep   = 1e-6
)

// term is a constant that is added into a wait. It is in the text already, or else has a place there.
type term struct {
	span          source.Span // of the number, or the empty one where it would go
	before, after string      // what must be written round a number that is not there yet
	amount        float64     // the number, with its sign turned if it is subtracted; 0 if it is not there
	subtracted    bool
	measure
	isWhole bool // nothing else goes into the wait
	isNew   bool // there is no wait yet
}

// measure is what a term's number counts.
type measure struct {
	unit   float64 // the seconds that 1 of it is
	step   float64 // the least change that is worth offering
	suffix string  // the word that goes with the number, if one does
}

func (t term) edit(amount float64) source.Edit {
	if t.subtracted {
		amount = -amount
	}
	return source.Edit{Span: t.span, Text: t.before + source.FormatNumber(amount, mostDecimals) + t.after}
}

// measureOf returns the measure of what a word takes, given the seconds that 1 of its result is.
// The result of a word that waits is in seconds.
func (t Timeline) measureOf(word string, seconds float64) measure {
	speed := t.Level.WallSpeed()
	switch word {
	case "sleep":
		return measure{unit: seconds, step: 0.01}
	case "rsleep":
		return measure{unit: seconds * game.SecondsPerTurn, step: 0.01}
	case "thsleep", "th2s":
		return measure{unit: seconds / speed, step: 1}
	case "s2th":
		return measure{unit: seconds * speed, step: 0.01}
	case "i":
		return measure{unit: seconds * t.Level.IdealDelay() * speed, step: 0.1, suffix: " i"}
	}
	return measure{}
}

// termOf returns the constant of a wait. One that is wholly computed gets a term to add.
func (t Timeline) termOf(wait source.Span) term {
	code, index := t.codeAt(wait.Start)
	taken := t.measureOf(nameOf(code[index]), 1)
	if found, ok := t.constantIn(code[:index], term{measure: taken, isWhole: true}, 0); ok {
		return found
	}
	added := term{span: source.Span{Start: wait.Start, End: wait.Start}, measure: taken}
	// A wait that is counted in sides suits any speed and side count, and what is added to it should too.
	if index > 0 && slices.Contains([]string{"i", "spath", "lpath", "$idealth"}, nameOf(code[index-1])) {
		added.measure = t.measureOf("i", taken.unit)
	}
	added.after = added.suffix + " + "
	return added
}

// constantIn looks for a number that is added into the value that some code leaves on top of the stack.
// It completes a partial term, which says what the words after that code make of the value.
func (t Timeline) constantIn(code []vm.Instruction, partial term, depth int) (term, bool) {
	const deepest = 16
	if len(code) == 0 || depth > deepest {
		return term{}, false
	}
	last, rest := code[len(code)-1], code[:len(code)-1]
	switch name := nameOf(last); name {
	case "":
		partial.span, partial.amount = last.Span, last.Number
		if partial.subtracted {
			partial.amount = -partial.amount
		}
		_, fraction, _ := strings.Cut(last.Span.Of(t.Document.Text), ".")
		partial.step = min(partial.step, math.Pow10(-min(len(fraction), 3)))
		return partial, true
	case "i", "th2s", "s2th":
		partial.measure = t.measureOf(name, partial.unit)
		return t.constantIn(rest, partial, depth+1)
	case "+", "-":
		partial.isWhole = false
		top := partial
		top.subtracted = partial.subtracted != (name == "-")
		if inTop, ok := t.constantIn(rest, top, depth+1); ok {
			return inTop, true
		}
		return t.constantIn(withoutTopValue(rest), partial, depth+1)
	}
	return term{}, false
}

// withoutTopValue returns the code before that which works out the value on top of the stack.
// It returns nil if that value comes from more than plain arithmetic.
func withoutTopValue(code []vm.Instruction) []vm.Instruction {
	wanted := 1
	for i, in := range slices.Backward(code) {
		if in.Word != nil {
			operands, isFunction := in.Word.Operands()
			if !isFunction {
				return nil
			}
			wanted += operands
		}
		wanted--
		if wanted == 0 {
			return code[:i]
		}
	}
	return nil
}

// nameOf returns "" for a number.
func nameOf(in vm.Instruction) string {
	if in.Word == nil {
		return ""
	}
	return in.Word.Name
}

// endsStraightRun reports whether an instruction may jump, or put something on the timeline.
// Between two such, a wait does the same wherever it stands.
func endsStraightRun(in vm.Instruction) bool {
	return in.Word != nil && (in.Word.Role() != vm.NoRole || in.Word.Schedules() && in.Word.Name != "(")
}

// newTerm returns a whole new wait, to be played just before an instruction. It goes before
// the values that the instruction takes, and on a line of its own if they start theirs.
func (t Timeline) newTerm(code []vm.Instruction, index int) term {
	text := t.Document.Text
	line := source.LineAt(text, code[index].Span.Start)
	for ; index > 0 && code[index-1].Span.Start >= line.Start; index-- {
		if before := code[index-1]; endsStraightRun(before) || nameOf(before) == "rmv" || nameOf(before) == "amv" {
			break
		}
	}
	at := code[index].Span.Start
	added := term{span: source.Span{Start: at, End: at}, isNew: true}
	added.measure = t.measureOf("i", 1/t.Level.WallSpeed())
	added.after = " i thsleep "
	if source.TrimSpace(text[line.Start:at]) != "" {
		if before, _ := utf8.DecodeLastRuneInString(text[:at]); !source.IsSpace(before) {
			added.before = " "
		}
		return added
	}
	added.span = source.Span{Start: line.Start, End: line.Start}
	added.before, added.after = text[line.Start:at], " i thsleep\n"
	if index > 0 && slices.Contains([]string{"end", "else", "endif"}, nameOf(code[index])) {
		above := source.LineAt(text, code[index-1].Span.Start).Of(text) // inside the block
		added.before = strings.TrimSuffix(above, strings.TrimLeftFunc(above, source.IsSpace))
	}
	return added
}
