package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"weft/app/document"
	"weft/app/language"
	"weft/app/ui/gallery"
)

// openFirstPages opens what the last window left, and then what this one was asked for.
func (w *window) openFirstPages() {
	firstStart := w.workspace.Preferences.Version == 0
	var front *page
	if d := w.workspace.Restore(); d != nil {
		front = w.tabOf(d).page
	}
	if firstStart && len(w.options.Paths) == 0 {
		w.galleryPage()
	}
	if w.options.Examples {
		front = w.addFirstExamples()
	}
	// An import takes a moment, and a window cannot be empty meanwhile.
	var placeholder *page
	w.workspace.Open(w.options.Paths, func() {
		if placeholder != nil {
			w.removePage(placeholder)
		}
	})
	switch {
	case w.current != nil:
	case front != nil:
		w.show(front)
	default:
		placeholder = w.galleryPage()
		w.show(placeholder)
	}
}

// addFirstExamples adds an example of each language, and returns the page of the first.
func (w *window) addFirstExamples() *page {
	var pages []*page
	for _, lang := range language.All() {
		pages = append(pages, w.tabOf(w.workspace.Example(lang.Examples()[0])).page)
	}
	return pages[0]
}

func (w *window) openExample(example language.Example) {
	t := w.tabOf(w.workspace.Example(example))
	w.show(t.page)
	if example.IsGarment() {
		t.setMaking(true)
	}
}

// openExamplePack opens a copy in Weft's own folder, since a level is run from files.
func (w *window) openExamplePack() {
	path, err := document.ExamplePack(w.options.Home)
	if err != nil {
		w.workspace.Fail(err)
		return
	}
	w.open(path)
}

// galleryPage returns the gallery's page, adding it if it is not open.
func (w *window) galleryPage() *page {
	if at := slices.IndexFunc(w.pages, func(p *page) bool { return p.tab == nil }); at >= 0 {
		return w.pages[at]
	}
	return w.addPage("Gallery", gallery.New(w.openExample, w.workspace.Create), nil)
}

func (w *window) showGallery() { w.show(w.galleryPage()) }

func (w *window) open(path string) { w.workspace.Open([]string{path}, nil) }

func (w *window) openDropped(_ fyne.Position, files []fyne.URI) {
	var paths []string
	for _, file := range files {
		paths = append(paths, file.Path())
	}
	w.modals.whenFree(func() { w.workspace.Open(paths, nil) })
}

// openApart opens files that come from outside the window, and so are not meant for the document in view.
func (w *window) openApart(paths []string) {
	w.modals.whenFree(func() { w.workspace.OpenApart(paths) })
}

func (w *window) chooseAndOpen() {
	w.askForFile(w.options.Dialogs.Open, FileRequest{Title: "Open", Kinds: openableKinds()}, w.open)
}

func openableKinds() []FileKind {
	documents := FileKind{Name: "Weft documents", Extensions: []string{".txt"}}
	var imports []FileKind
	for _, lang := range language.All() {
		documents.Extensions = append(documents.Extensions, lang.Extension)
		for _, reader := range lang.Imports {
			imports = append(imports, FileKind{Name: reader.Name, Extensions: reader.Extensions})
		}
	}
	imports = append(imports, FileKind{Name: "Open Hexagon packs and levels (JSON)", Extensions: []string{".json"}})
	everything := FileKind{Name: "Everything that Weft opens", Extensions: slices.Clone(documents.Extensions)}
	for _, kind := range imports {
		everything.Extensions = append(everything.Extensions, kind.Extensions...)
	}
	return slices.Concat([]FileKind{everything, documents}, imports, []FileKind{{Name: "All files"}})
}
