// Package gallery is the page of examples, with thumbnails from the real renderers.
package gallery

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/language"
	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
)

// GarmentsTitle heads the examples that are things to sew.
const GarmentsTitle = "Patterns to sew"

// New returns the page. It calls open with a chosen example, and create to start afresh.
func New(open func(language.Example), create func(*language.Language)) fyne.CanvasObject {
	columns := container.New(layout.NewGridLayoutWithColumns(len(language.All())))
	queue := &thumbnailQueue{}
	for _, lang := range language.All() {
		list := container.New(layout.NewCustomPaddedVBoxLayout(gap / 2))
		scroll := container.NewVScroll(container.New(layout.NewCustomPaddedLayout(0, gap, gap, gap), list))
		rank := 0
		addCards := func(examples []language.Example) {
			cards := container.New(&cardGrid{})
			for _, example := range examples {
				cards.Add(newCard(example, rank, queue, scroll, func() { open(example) }))
				rank++
			}
			list.Add(cards)
		}
		title := lang.Name + "s"
		garments, others := lang.GarmentsAndOthers()
		if len(garments) > 0 {
			addCards(garments)
			list.Add(container.New(layout.NewCustomPaddedLayout(0, 0, -gap/2, 0), heading(title)))
			title = GarmentsTitle
		}
		addCards(others)
		columns.Add(container.NewBorder(columnTop(title, lang, create), nil, nil, nil, scroll))
	}
	return container.New(layout.NewCustomPaddedLayout(gap, 0, gap/2, gap/2), columns)
}

func heading(title string) fyne.CanvasObject {
	return &widget.Label{
		Text:       title,
		TextStyle:  fyne.TextStyle{Bold: true},
		SizeName:   theme.SizeNameSubHeadingText,
		Truncation: fyne.TextTruncateEllipsis,
	}
}

func columnTop(title string, lang *language.Language, create func(*language.Language)) fyne.CanvasObject {
	face := control.Face{Label: "New " + lang.Extension, Icon: theme.ContentAddIcon(), Tip: "Start one of your own"}
	button := control.Plain(face, studio.Action{Do: func() { create(lang) }})
	row := container.NewBorder(nil, nil, nil, container.NewCenter(button), heading(title))
	return container.New(layout.NewCustomPaddedLayout(0, gap/2, gap/2, gap), row)
}

const (
	gap             = 12
	narrowestCard   = 180
	captionHeight   = 66
	thumbnailAspect = 0.68
)

// cardGrid fills its width with as many columns as fit.
type cardGrid struct{ height float32 }

func (g *cardGrid) Layout(cards []fyne.CanvasObject, size fyne.Size) {
	columns := max(int((size.Width+gap)/(narrowestCard+gap)), 1)
	width := float32(int((size.Width+gap)/float32(columns)) - gap)
	cell := fyne.NewSize(width, float32(int(width*thumbnailAspect))+captionHeight)
	for i, card := range cards {
		card.Move(fyne.NewPos(float32(i%columns)*(cell.Width+gap), float32(i/columns)*(cell.Height+gap)))
		card.Resize(cell)
		g.height = card.Position().Y + cell.Height
	}
}

func (g *cardGrid) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(narrowestCard, g.height)
}
