package leveldoc

import (
	"fmt"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/source"
)

// Focus returns the text whose walls a cursor lights up, which is its line.
func (r *Result) Focus(cursor int) source.Span {
	return source.LineAt(r.Job.Edited.Text, min(cursor, len(r.Job.Edited.Text)))
}

func overlap(a, b source.Span) bool { return a.Start < b.End && b.Start < a.End }

// Explain says what the line at offset has made in this run.
func (r *Result) Explain(offset int) string {
	focus := r.Focus(offset)
	count, first := 0, 0.0
	for i, wall := range r.Film.Walls {
		if overlap(focus, wall.Origin.Span) {
			count++
			if count == 1 {
				first = r.Judgement.Walls[i].Time
			}
		}
	}
	if count == 0 {
		return explainFunction(r.Job.Edited.Text, min(offset, len(r.Job.Edited.Text)))
	}
	subject := "This line"
	if play := r.PlayAt(offset, 0); play != nil {
		subject = "This pattern"
	}
	return fmt.Sprintf("%s makes %s; the first reaches the player at %s.",
		subject, source.Plural(count, "wall"), display.Seconds(first))
}

func explainFunction(text string, offset int) string {
	name := nameAt(text, offset).Of(text)
	for _, word := range stage.Words() {
		if word.Name == name {
			return word.Usage + "  " + word.Help
		}
	}
	return ""
}

func nameAt(text string, offset int) source.Span {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
	start := len(strings.TrimRight(text[:offset], letters))
	return source.Span{Start: start, End: len(text) - len(strings.TrimLeft(text[offset:], letters))}
}

// Complete offers the game's functions once a name has their prefix, as in "l_", and the span that one would replace.
func Complete(text string, offset int) (source.Span, []source.Word) {
	name := nameAt(text, offset)
	if !strings.Contains(text[name.Start:offset], "_") {
		return name, nil
	}
	return name, stage.Words()
}
