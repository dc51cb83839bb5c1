package workspace

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"weft/app/document"
	"weft/app/language"
	"weft/engine/source"
)

// Create opens an untitled document.
func (w *Workspace) Create(lang *language.Language) {
	w.CreateWith(lang, lang.Starter, len(lang.Starter))
}

// CreateWith opens an untitled document that starts with a text, and a cursor in it.
func (w *Workspace) CreateWith(lang *language.Language, text string, cursor int) {
	name := "untitled" + lang.Extension
	for n := 2; slices.ContainsFunc(w.documents, func(d *Document) bool { return d.Name() == name }); n++ {
		name = fmt.Sprintf("untitled-%d%s", n, lang.Extension)
	}
	w.view.Show(w.add(document.New(lang, name, text), cursor))
}

// Example returns the document that holds an example, adding one if there is none.
func (w *Workspace) Example(example language.Example) *Document {
	for _, d := range w.documents {
		if d.Path == "" && d.Name() == example.Name && d.Text == example.Text {
			return d
		}
	}
	// The cursor goes where typing does no harm, and where the top of the text is in view.
	const screenful = 15
	cursor := len(example.Text)
	if strings.Count(example.Text, "\n") > screenful {
		cursor = strings.Index(example.Text, "\n\n") + 1
	}
	return w.add(document.New(example.Language, example.Name, example.Text), cursor)
}

// Open opens files one after the other, so that their tabs are in that order.
// A mesh or a size table goes into the document opened just before it,
// or at first into the one in view, if that is of its language.
// Done may be nil.
func (w *Workspace) Open(paths []string, done func()) { w.openInTurn(paths, w.view.InFront(), done) }

// OpenApart is Open, but leaves the document in view alone.
func (w *Workspace) OpenApart(paths []string) { w.openInTurn(paths, nil, nil) }

func (w *Workspace) openInTurn(paths []string, into *Document, done func()) {
	if len(paths) == 0 {
		if done != nil {
			done()
		}
		return
	}
	path := paths[0]
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	next := func(opened *Document) { w.openInTurn(paths[1:], opened, done) }
	if opened, isLevel := w.openLevel(path); isLevel {
		next(opened)
		return
	}
	if d := w.documentAt(path); d != nil {
		w.view.Show(d)
		next(d)
		return
	}
	if lang, _ := language.ImportFor(path); lang != nil {
		w.importFile(path, into, func() { next(nil) })
		return
	}
	doc, err := w.disk.Open(path)
	switch {
	case errors.Is(err, document.ErrUnknownLanguage):
		w.askLanguage(doc, next)
	case err != nil:
		w.Fail(err)
		next(nil)
	default:
		next(w.showOpened(doc))
	}
}

func (w *Workspace) showOpened(doc *document.Document) *Document {
	d := w.add(doc, 0)
	w.Preferences.Remember(d.Path)
	w.view.Show(d)
	if d.Record(0).Encoding.Guessed() {
		w.user.Notify(d.Name() + " is not UTF-8, so some letters may look wrong. Saving keeps their bytes.")
	}
	return d
}

func (w *Workspace) askLanguage(doc *document.Document, then func(opened *Document)) {
	answers := []Answer{{cancel.Label, func() { then(nil) }}}
	for _, lang := range language.All() {
		answers = append(answers, Answer{lang.Name, func() {
			doc.Language = lang
			then(w.showOpened(doc))
		}})
	}
	w.user.Ask(Question{
		Title:   "Which language is this?",
		Message: fmt.Sprintf("Neither the name nor the text of %s says.", doc.Name()),
		Answers: answers,
	})
}

// importFile brings a file into a document, or into a new one if that is nil or of another language.
func (w *Workspace) importFile(path string, into *Document, then func()) {
	lang, reader := language.ImportFor(path)
	input := source.Input{Text: lang.Starter}
	fits := into != nil && into.Language == lang
	if fits {
		input = into.Input()
	}
	var imported language.Imported
	read := func(ctx context.Context, progress source.Progress) (err error) {
		input.Progress = progress
		imported, err = reader.Run(ctx, path, input)
		return err
	}
	w.scheduler.Job(read, func(err error) {
		defer then()
		if err != nil {
			w.ReportJob(err)
			return
		}
		// Typing that happened meanwhile is not thrown away.
		if !fits || imported.NewDocument || into.closed || into.Text != input.Text {
			into = w.add(document.Imported(lang, path, imported.Text), 0)
		}
		w.Preferences.Remember(path)
		w.view.Show(into)
		w.replaceText(into, imported.Text)
		if imported.Offer != nil {
			w.offer(into, filepath.Base(path), *imported.Offer)
		}
	})
}

func (w *Workspace) offer(d *Document, title string, offer language.Offer) {
	text := d.Text
	accept := func() {
		if d.closed || d.Text != text {
			w.user.Notify("The text has changed meanwhile, so it was left alone. Open " + title + " again.")
			return
		}
		w.replaceText(d, offer.Text)
	}
	w.user.Ask(Question{Title: title, Message: offer.Question, Answers: []Answer{{Label: "No"}, {"Yes", accept}}})
}
