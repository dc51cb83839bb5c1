package editor

import (
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"

	"weft/engine/source"
)

// trigger says why completions are wanted.
type trigger int

const (
	notWanted trigger = iota
	byTyping
	byRequest
)

type completion struct {
	trigger trigger
	span    source.Span // what a word replaces
	words   []source.Word
	chosen  int
	browsed bool // the user has used the arrow keys in the list
}

// Complete lists the words that fit at the cursor.
func (e *Editor) Complete() { e.do(func() { e.completion.trigger = byRequest }) }

func startsOrContinuesName(char rune, c completion) bool {
	return unicode.IsLetter(char) || strings.ContainsRune("@$#", char) ||
		c.trigger != notWanted && (char == '_' || unicode.IsDigit(char))
}

// continued keeps the list in view while the look-up for the next letter runs.
func (c completion) continued() completion {
	c.trigger = max(c.trigger, byTyping)
	return c
}

// browse moves through the list, going round at its ends.
func (c *completion) browse(step int) {
	c.chosen = (c.chosen + step + len(c.words)) % len(c.words)
	c.browsed = true
}

// completions returns the words to offer. Those that start with what is typed come first.
func (s Syntax) completions(text string, offset int, why trigger) (source.Span, []source.Word) {
	if why == notWanted || s.Complete == nil {
		return source.Span{}, nil
	}
	span, all := s.Complete(text, offset)
	if !span.Touches(offset) {
		return span, nil
	}
	typed := text[span.Start:offset]
	if why == byTyping && typed == "" && !strings.HasSuffix(text[:offset], "@") {
		return span, nil
	}
	var starting, containing []source.Word
	for _, word := range all {
		switch at := strings.Index(strings.ToLower(word.Name), strings.ToLower(typed)); {
		case word.Name == typed && why == byTyping:
			return span, nil // a whole word: stay out of the way
		case at == 0:
			starting = append(starting, word)
		case at > 0 && (len(typed) > 1 || why == byRequest):
			containing = append(containing, word)
		}
	}
	if len(starting)+len(containing) == 0 && why == byRequest {
		return span, all
	}
	return span, slices.Concat(starting, containing)
}

// completionKey handles a key while the list is open. Return accepts only what
// the user has asked for or browsed to, so that it never eats a line break.
func (e *Editor) completionKey(key fyne.KeyName) bool {
	c := &e.completion
	if len(c.words) == 0 {
		return false
	}
	switch key {
	case fyne.KeyUp:
		c.browse(-1)
	case fyne.KeyDown:
		c.browse(1)
	case fyne.KeyEscape:
		*c = completion{}
	case fyne.KeyTab:
		e.accept()
	case fyne.KeyReturn, fyne.KeyEnter:
		if !c.browsed && c.trigger != byRequest {
			return false
		}
		e.accept()
	case fyne.KeyBackspace:
		reopened := completion{trigger: c.trigger}
		keys[chord{0, key}](e, false)
		e.completion = reopened
		e.lookUp()
	default:
		return false
	}
	e.Refresh()
	return true
}

func (e *Editor) accept() {
	c := e.completion
	// The list may be a letter behind the typing.
	span, words := e.syntax.completions(e.Text(), e.Selection().Cursor, c.trigger)
	name := c.words[c.chosen].Name
	if !slices.ContainsFunc(words, func(w source.Word) bool { return w.Name == name }) && len(words) > 0 {
		name = words[0].Name
	}
	e.do(func() {
		if len(words) > 0 {
			e.text.Replace(span, name, "")
		}
	})
}
