package stackview

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/stack"
)

// suggestJob is all that a set of cards depends on.
type suggestJob struct {
	design    *infill.Design
	goal      infill.Goal
	thumbnail canvasKey
}

func (j suggestJob) suggestsAs(other suggestJob) bool {
	return other.design != nil && j.goal == other.goal && j.design.SuggestsAs(other.design)
}

// suggestions is what has been found for a goal so far.
type suggestions struct {
	goal  infill.Goal
	cards []stack.Card
	note  string
}

// suggester works suggestions out off the UI thread: first the templates, then the pictures, then the figures.
type suggester struct {
	worker  *studio.Latest[suggestJob]
	onFound func(suggestJob, suggestions) // runs on the UI thread, after each step

	// These belong to the worker. A job that differs only in its thumbnails keeps the figures.
	last  suggestJob
	found suggestions
}

func (s *suggester) run(ctx context.Context, job suggestJob) {
	if !job.suggestsAs(s.last) {
		s.found = suggest(job)
	}
	s.last = job
	s.publish(ctx)
	for i := range s.found.cards {
		card := &s.found.cards[i]
		thumbnail := drawBare(ctx, card.Design, stack.DefaultView(), job.thumbnail)
		if ctx.Err() != nil {
			return
		}
		card.Thumbnail = thumbnail
		s.publish(ctx)
	}
	for i := range s.found.cards {
		card := &s.found.cards[i]
		measured := measure(ctx, card.Design)
		if ctx.Err() != nil {
			return
		}
		card.Measured = measured
		s.publish(ctx)
	}
}

func suggest(job suggestJob) suggestions {
	found := suggestions{goal: job.goal}
	err := language.Guard(func() error {
		var suggested []infill.Suggestion
		suggested, found.note = job.design.Suggest(job.goal)
		for _, one := range suggested {
			found.cards = append(found.cards, stack.Card{Name: one.Name, Measured: stack.Measured{Design: one.Design}})
		}
		return nil
	})
	if err != nil {
		found.note = source.Sentence(err.Error())
	}
	return found
}

func (s *suggester) publish(ctx context.Context) {
	if ctx.Err() != nil {
		return
	}
	job, found := s.last, s.found
	found.cards = slices.Clone(found.cards)
	fyne.Do(func() { s.onFound(job, found) })
}
