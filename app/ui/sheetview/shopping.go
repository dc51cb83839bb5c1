package sheetview

import (
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/measure"
	"weft/render/paint"
	"weft/render/sheet"
)

// shoppingList is the cloth to buy, below the picture in Make.
type shoppingList struct {
	*view
	content      fyne.CanvasObject
	main, others *cell
}

func newShoppingList(v *view) *shoppingList {
	s := &shoppingList{
		view:   v,
		main:   newCell(paint.Font{Size: 17, Bold: true}, fyne.TextAlignLeading),
		others: newCell(paint.Font{Size: 11.5}, fyne.TextAlignLeading),
	}
	width := control.Menu(
		control.Face{Label: "Width", Icon: clothViewIcon, Tip: "The width of your cloth, from edge to edge"},
		v.clothWidthActions)
	top := container.NewBorder(nil, nil, nil, width, heading("Cloth to buy", fyne.TextAlignLeading))
	lines := container.New(layout.NewCustomPaddedVBoxLayout(0), top, withHeight(22, s.main), withHeight(20, s.others))
	s.content = container.New(layout.NewCustomPaddedLayout(3, 0, 8, 3), lines)
	return s
}

func (s *shoppingList) show(purchases []sheet.Purchase) {
	if len(purchases) == 0 {
		s.main.set("Not known", theme.ColorNamePlaceHolder)
		s.others.set("There is no cutting layout.", theme.ColorNamePlaceHolder)
		return
	}
	first := purchases[0]
	if first.Fits {
		s.main.set(first.Length+", "+first.Width, theme.ColorNameForeground)
	} else {
		s.main.set(first.Width+" is "+first.Length, theme.ColorNameWarning)
	}
	words := []string{first.Material}
	for _, other := range purchases[1:] {
		words = append(words, "and "+strings.ToLower(other.Material)+": "+other.Length)
	}
	if len(purchases) == 1 {
		words = append(words, "with nothing extra for shrinkage")
	}
	s.others.set(strings.Join(words, ", "), theme.ColorNamePlaceHolder)
}

// clothWidthActions offers the widths that shops sell, in the unit that is shown.
func (v *view) clothWidthActions() (actions []studio.Action) {
	unit, widths := v.form.units, []float64{90, 110, 115, 140, 150, 160}
	if unit == measure.Inch {
		widths = []float64{36, 45, 54, 58, 60}
	}
	for _, width := range widths {
		cm := width * float64(unit)
		actions = append(actions, studio.Action{
			Label:   unit.Format(cm),
			Do:      func() { v.set(setting{key: draft.FabricWidthKey, value: unit.Format(cm)}) },
			Checked: func() bool { return v.pattern != nil && math.Abs(v.pattern.Options.FabricWidth-cm) < 0.01 },
		})
	}
	return actions
}
