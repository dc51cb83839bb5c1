package stackview

import (
	"math"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/render/stack"
)

func (s *stackStudio) cutActions() []studio.Action {
	isCut := func() bool { return s.view.Cut.Away != geom.Point{} }
	move := func(by float64) func(*stack.View) {
		return func(v *stack.View) {
			if !isCut() {
				v.Cut = cutFacing(v.Camera)
			}
			v.Cut.Keep = min(max(v.Cut.Keep+by, 0), 1)
		}
	}
	return []studio.Action{
		s.viewAction("Cut", studio.Alt(fyne.KeyX), func(v *stack.View) {
			if isCut() {
				v.Cut = stack.Cut{}
			} else {
				v.Cut = cutFacing(v.Camera)
			}
		}, isCut),
		s.turnCutAction(),
		s.viewAction("Cut Deeper", studio.Alt(fyne.KeyD), move(-0.05), nil),
		s.viewAction("Cut Less", studio.Alt(fyne.KeyD).Shifted(), move(0.05), nil),
	}
}

// cutFacing takes away the half of the model that is nearest to the camera.
func cutFacing(camera stack.Camera) stack.Cut {
	return stack.Cut{Away: geom.Direction(90*math.Round(camera.Azimuth/90) - 90), Keep: 0.5}
}

func (s *stackStudio) turnCutAction() studio.Action {
	return studio.Action{Label: "Turn the Cut", Shortcut: studio.Alt(fyne.KeyX).Shifted(), Do: s.turnCut}
}

func (s *stackStudio) turnCut() {
	s.change(func(v *stack.View) {
		if v.Cut.Away == (geom.Point{}) {
			v.Cut = cutFacing(v.Camera)
		} else {
			v.Cut.Away = v.Cut.Away.Perp().Mul(-1)
		}
	})
}
