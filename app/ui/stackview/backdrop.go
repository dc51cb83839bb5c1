package stackview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/studio"
)

// backdrop is a rounded card that follows the theme.
type backdrop struct {
	widget.BaseWidget
	card *canvas.Rectangle
}

func newBackdrop() *backdrop {
	b := &backdrop{card: &canvas.Rectangle{CornerRadius: 6, StrokeWidth: 1}}
	b.ExtendBaseWidget(b)
	return b
}

func (b *backdrop) CreateRenderer() fyne.WidgetRenderer {
	b.applyTheme()
	return widget.NewSimpleRenderer(b.card)
}

func (b *backdrop) Refresh() {
	b.applyTheme()
	b.BaseWidget.Refresh()
}

func (b *backdrop) applyTheme() {
	b.card.FillColor = studio.Palette().Panel
	b.card.StrokeColor = studio.Palette().Rule
}
