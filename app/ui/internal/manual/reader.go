package manual

import (
	"io/fs"
	"net/url"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// Reader shows the manual beside Weft's window, so that a tutorial can be followed as it is read.
type Reader struct {
	files     fs.FS
	tutorials []tutorial

	isOpen  bool // what follows outlives the window, since keys may still arrive as it closes
	window  fyne.Window
	view    *pageView
	back    *control.Button
	note    *widget.Label
	history []bookmark
}

// bookmark is where the reader was before they went to another page.
type bookmark struct {
	page *page
	top  float64
}

// NewReader returns a reader of the pages in files. It opens no window yet.
func NewReader(files fs.FS) *Reader { return &Reader{files: files, tutorials: tutorialsIn(files)} }

// Actions returns the items of the Help menu: one for each tutorial, and one for the contents.
func (r *Reader) Actions() (actions []studio.Action) {
	if r.files == nil {
		return nil
	}
	for _, t := range r.tutorials {
		open := func() { r.goTo(place{page: t.name}) }
		actions = append(actions, studio.Action{Label: "Tutorial: " + t.title, Do: open})
	}
	return append(actions, studio.Action{Label: "Manual", Do: r.showContents})
}

func (r *Reader) showContents() { r.goTo(place{page: "README.md"}) }

func (r *Reader) goTo(to place) {
	if !r.isOpen {
		r.openWindow()
	}
	p, err := readPage(r.files, to.page)
	if err != nil {
		r.note.SetText(source.Sentence(err.Error()) + ".")
	} else {
		if r.view.page != nil && (r.view.page.name != to.page || to.anchor != "") {
			r.history = append(r.history, bookmark{r.view.page, r.view.top()})
		}
		r.show(p)
		r.view.scrollTo(r.view.layout.anchors[to.anchor])
	}
	r.window.Show()
	r.window.RequestFocus()
}

func (r *Reader) goBack() {
	if len(r.history) == 0 {
		return
	}
	last := r.history[len(r.history)-1]
	r.history = r.history[:len(r.history)-1]
	r.show(last.page)
	r.view.scrollTo(last.top)
}

func (r *Reader) show(p *page) {
	r.view.show(p)
	r.back.SetEnabled(len(r.history) > 0)
	r.note.SetText("")
	r.window.SetTitle(titleOf(p.source) + " – Weft manual")
}

func (r *Reader) openWindow() {
	r.view = newPageView(r.follow, r.copyCode)
	r.history = nil
	r.note = &widget.Label{Importance: widget.LowImportance, Truncation: fyne.TextTruncateEllipsis}
	r.back = control.Plain(control.Face{Label: "Back", Icon: theme.NavigateBackIcon()}, studio.Action{Do: r.goBack})
	contents := control.Plain(control.Face{Label: "Contents", Icon: theme.ListIcon()}, studio.Action{Do: r.showContents})
	bar := container.NewPadded(container.NewBorder(nil, nil, container.NewHBox(r.back, contents), nil, r.note))
	top := studio.Flush(nil, bar, widget.NewSeparator())

	r.window = fyne.CurrentApp().NewWindow("Weft manual")
	r.window.SetPadded(false)
	r.window.SetContent(studio.Flush(top, container.NewStack(r.view, r.view.scroller), nil))
	r.window.Resize(fyne.NewSize(widestColumn+2*pageMargin, 680))
	r.window.Canvas().SetOnTypedKey(r.typedKey)
	r.window.SetOnClosed(func() { r.isOpen = false })
	r.isOpen = true
}

func (r *Reader) typedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyEscape:
		r.window.Close()
	case fyne.KeyBackspace:
		r.goBack()
	default:
		r.view.scrollByKey(event.Name)
	}
}

func (r *Reader) follow(link string) {
	if to, inManual := r.view.page.placeOf(link); inManual {
		r.goTo(to)
		return
	}
	address, err := url.Parse(link)
	if err != nil || !address.IsAbs() || fyne.CurrentApp().OpenURL(address) != nil {
		r.note.SetText("That is outside the manual: " + link)
	}
}

func (r *Reader) copyCode(code string) {
	fyne.CurrentApp().Clipboard().SetContent(code)
	r.note.SetText("Copied. Paste it into Weft's editor.")
}
