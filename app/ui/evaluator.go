package ui

import (
	"context"
	"errors"
	"sync"
	"time"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// snapshot is what the UI thread hands to the evaluator.
type snapshot struct {
	input       source.Input
	fileChanges int
	cursor      int
}

func (s snapshot) hasSameResult(other snapshot) bool {
	samePlace := s.input.Dir == other.input.Dir && s.input.File == other.input.File
	return s.input.Text == other.input.Text && samePlace && s.fileChanges == other.fileChanges
}

// evaluation is what comes back: all that the window shows of a snapshot.
type evaluation struct {
	language.Outcome
	text     string
	settings []source.Setting
	problems []problem
	files    []string
	summary  string
	took     time.Duration

	shown       studio.Shown
	shownText   string // what the shown result was made from
	stale       bool   // the text has errors, and the shown result is an older one
	explanation string
}

// problem is a diagnostic with its place worked out.
type problem struct {
	source.Diagnostic
	at source.Position
}

// evaluator is a tab's worker. Its state belongs to the goroutine that runs it.
type evaluator struct {
	language *language.Language
	evaluate language.Evaluator
	feed     *studio.Feed
	present  func(evaluation) // called on the UI thread, as are the next two
	// presentEarly is given the start of a slow evaluation, and the text that it is of.
	presentEarly func(shown studio.Shown, text string)
	progress     source.Progress

	lastInput *snapshot // what last was made from
	last      evaluation
	haveGood  bool
}

func newEvaluator(t *tab) *evaluator {
	return &evaluator{
		language:     t.doc.Language,
		evaluate:     t.doc.Language.NewEvaluator(),
		feed:         t.feed,
		present:      t.present,
		presentEarly: t.presentEarly,
		progress:     t.showProgress,
	}
}

func (v *evaluator) run(ctx context.Context, s snapshot) {
	onlyCursorMoved := v.lastInput != nil && v.lastInput.hasSameResult(s)
	if !onlyCursorMoved && !v.reevaluate(ctx, s) {
		return
	}
	e := v.last
	e.shown.Cursor = source.Difference(e.text, e.shownText).Move(s.cursor)
	v.feed.Publish(e.shown)
	e.explanation = v.language.Explain(e.text, e.Outcome, s.cursor)
	fyne.Do(func() { v.present(e) })
}

// reevaluate reports false where a newer snapshot cut it short.
func (v *evaluator) reevaluate(ctx context.Context, s snapshot) bool {
	progress, finish := throttled(v.progress)
	s.input.Progress = progress
	started := time.Now()
	outcome := v.evaluate.Evaluate(language.WithEarlyResults(ctx, func(early language.Result) {
		v.feed.Publish(studio.Shown{Result: early, Cursor: s.cursor})
		fyne.Do(func() { v.presentEarly(studio.Shown{Result: early, Cursor: s.cursor}, s.input.Text) })
	}), s.input)
	took := max(time.Since(started), time.Nanosecond) // Windows' clock may not have ticked, and 0 means none
	finish()
	switch stopped := errors.Is(context.Cause(ctx), source.ErrStopped); {
	case stopped && !outcome.Diagnostics.HasErrors():
		outcome.Diagnostics.Errorf(source.Span{}, "the evaluation was cancelled; change the text to run it again")
	case ctx.Err() != nil && !stopped:
		return false
	}
	text, good := s.input.Text, !outcome.Diagnostics.HasErrors()
	e := evaluation{
		Outcome:   outcome,
		text:      text,
		took:      took,
		settings:  v.language.Given(text),
		problems:  withPositions(outcome.Diagnostics, text),
		shown:     v.last.shown,
		shownText: v.last.shownText,
		summary:   v.last.summary,
		stale:     !good && v.haveGood,
	}
	if outcome.Result != nil {
		e.files = outcome.Result.Files()
	}
	if outcome.Result != nil && !e.stale {
		e.shown.Result = outcome.Result
		e.shownText = text
		e.summary = outcome.Result.Summary()
	}
	v.lastInput = &s
	v.last = e
	v.haveGood = v.haveGood || good
	return true
}

func withPositions(diagnostics source.Diagnostics, text string) []problem {
	if len(diagnostics) == 0 {
		return nil
	}
	index := source.NewIndex(text)
	problems := make([]problem, len(diagnostics))
	for i, d := range diagnostics {
		problems[i] = problem{d, index.Position(d.Span.Start)}
	}
	return problems
}

// throttled passes progress to the UI thread, no faster than it can be read.
// It shows nothing for a short job, or after finish has been called.
func throttled(show source.Progress) (progress source.Progress, finish func()) {
	const patience, interval = 200 * time.Millisecond, 80 * time.Millisecond
	var mu sync.Mutex
	next, finished := time.Now().Add(patience), false
	progress = func(task string, done float64) {
		mu.Lock()
		defer mu.Unlock()
		if now := time.Now(); !finished && now.After(next) {
			next = now.Add(interval)
			fyne.Do(func() { show(task, done) })
		}
	}
	return progress, func() {
		mu.Lock()
		defer mu.Unlock()
		finished = true
	}
}

func guarded(work func()) error {
	return language.Guard(func() error {
		work()
		return nil
	})
}

// safeTokens leaves a line uncoloured, rather than lose the window, if its scanner fails.
func safeTokens(lang *language.Language) func(string) []source.Token {
	return func(line string) (tokens []source.Token) {
		_ = guarded(func() { tokens = lang.Tokens(line) })
		return tokens
	}
}

// safeTokensFrom is safeTokens for a language that carries state between lines, and nil for any other.
func safeTokensFrom(lang *language.Language) func(string, source.LineState) ([]source.Token, source.LineState) {
	if lang.TokensFrom == nil {
		return nil
	}
	return func(line string, state source.LineState) (tokens []source.Token, next source.LineState) {
		_ = guarded(func() { tokens, next = lang.TokensFrom(line, state) })
		return tokens, next
	}
}
