package stackview

import (
	"math"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/render/stack"
)

func (s *stackStudio) layerActions() []studio.Action {
	top := func(by int) func() { return func() { s.strip.step(s.strip.topHandle(), by) } }
	bottom := func(by int) func() { return func() { s.strip.step(firstHandle, by) } }
	showAll := func() { s.showLayers(0, math.MaxInt) }
	return []studio.Action{
		{Label: "Top Layer Up", Shortcut: studio.Alt(fyne.KeyPeriod), Do: top(1)},
		{Label: "Top Layer Down", Shortcut: studio.Alt(fyne.KeyComma), Do: top(-1)},
		{Label: "Bottom Layer Up", Shortcut: studio.Alt(fyne.KeyPeriod).Shifted(), Do: bottom(1)},
		{Label: "Bottom Layer Down", Shortcut: studio.Alt(fyne.KeyComma).Shifted(), Do: bottom(-1)},
		{Label: "Only the Instruction at the Cursor", Shortcut: studio.Alt(fyne.KeyV).Shifted(), Do: s.isolate},
		{Label: "All Layers", Shortcut: studio.Alt(fyne.KeyO).Shifted(), Do: showAll},
	}
}

func (s *stackStudio) showLayers(first, last int) {
	s.finishBuilding()
	s.change(func(v *stack.View) {
		v.First, v.Last = first, last
		v.Layer = last
	})
}

// isolate narrows the range to the first run of the instruction at the cursor.
func (s *stackStudio) isolate() {
	if s.design != nil {
		origin := s.design.OriginAt(s.host.Selection().Start)
		for _, band := range s.design.Bands() {
			if band.Origin == origin && origin.Number >= 0 {
				s.showLayers(band.First, band.Last)
				return
			}
		}
	}
	s.host.Notify("Put the cursor on an instruction that covers some layers")
}
