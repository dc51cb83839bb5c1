package control

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/studio"
	"weft/render/paint"
)

const (
	tipDelay  = 500 * time.Millisecond
	widestTip = 360 // in points
	tipMargin = 4   // from its owner, and from the window's edge
)

// WithTips returns a window's content with a layer for tooltips over it. Fyne has
// none, and a pop-up would not do, since it takes the next click for itself.
func WithTips(content fyne.CanvasObject) fyne.CanvasObject {
	layer := &tipLayer{card: container.NewStack()}
	layer.card.Hide()
	return container.New(layer, content, layer.card)
}

// tipLayer is the layout of the content and the tooltip's card.
type tipLayer struct {
	card  *fyne.Container
	owner fyne.CanvasObject // of the tip that is showing or about to; nil for none
	timer *time.Timer
}

func (l *tipLayer) MinSize(objects []fyne.CanvasObject) fyne.Size      { return objects[0].MinSize() }
func (l *tipLayer) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// tipsOver returns the layer of the window that an object is in, or nil.
func tipsOver(object fyne.CanvasObject) (*tipLayer, fyne.Canvas) {
	on := fyne.CurrentApp().Driver().CanvasForObject(object)
	if on == nil {
		return nil, nil
	}
	content, ok := on.Content().(*fyne.Container)
	if !ok {
		return nil, nil
	}
	layer, _ := content.Layout.(*tipLayer)
	return layer, on
}

// ShowTipSoon shows a tooltip beside its owner, once the pointer has rested there.
func ShowTipSoon(owner fyne.CanvasObject, tip string) {
	layer, on := tipsOver(owner)
	if layer == nil || tip == "" {
		return
	}
	layer.hide()
	layer.owner = owner
	layer.timer = time.AfterFunc(tipDelay, func() {
		fyne.Do(func() {
			if layer.owner == owner && on.Overlays().Top() == nil {
				layer.show(tip, on.Content())
				on.Refresh(layer.card) // Fyne does not know the window of an object that it has yet to draw
			}
		})
	})
}

// HideTip takes away the tooltip of an owner that the pointer has left.
func HideTip(owner fyne.CanvasObject) {
	if layer, _ := tipsOver(owner); layer != nil && layer.owner == owner {
		layer.hide()
	}
}

// HideAnyTip takes away the tooltip in an object's window, as when its owner may have gone from under the pointer.
func HideAnyTip(object fyne.CanvasObject) {
	if layer, _ := tipsOver(object); layer != nil {
		layer.hide()
	}
}

func (l *tipLayer) hide() {
	if l.timer != nil {
		l.timer.Stop()
	}
	l.owner = nil
	if l.card.Visible() {
		l.card.Hide()
	}
}

func (l *tipLayer) show(tip string, content fyne.CanvasObject) {
	p := studio.Palette()
	font := paint.Font{Size: float64(theme.TextSize()) - 1}
	lines := container.New(layout.NewCustomPaddedVBoxLayout(0))
	for _, line := range font.Wrap(tip, widestTip) {
		lines.Add(&canvas.Text{Text: line, TextSize: float32(font.Size), Color: p.Background})
	}
	plate := &canvas.Rectangle{FillColor: paint.Mix(p.Ink, p.Panel, 0.1), CornerRadius: cornerRadius}
	l.card.Objects = []fyne.CanvasObject{plate, container.New(layout.NewCustomPaddedLayout(4, 5, 8, 8), lines)}
	size := l.card.MinSize()
	driver := fyne.CurrentApp().Driver()
	corner := driver.AbsolutePositionForObject(l.owner).Subtract(driver.AbsolutePositionForObject(content))
	l.card.Move(tipPlace(corner, l.owner.Size(), size, content.Size()))
	l.card.Resize(size)
	l.card.Show()
	l.card.Refresh()
}

// tipPlace puts a tip below its owner, or above where there is no room, and inside the window.
func tipPlace(corner fyne.Position, owner, tip, window fyne.Size) fyne.Position {
	x := max(min(corner.X, window.Width-tip.Width-tipMargin), tipMargin)
	y := corner.Y + owner.Height + tipMargin
	if y+tip.Height > window.Height {
		y = corner.Y - tip.Height - tipMargin
	}
	return fyne.NewPos(x, y)
}
