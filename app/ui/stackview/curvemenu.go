package stackview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/engine/toolpath"
)

const joinLabel = "Join to the Next"

func (e *curveEditor) split(curve *infill.Curve, height float64) {
	e.apply(curve, curve.Split(height, grainOf(e.strip.drawn, usualGrain)))
}

func (e *curveEditor) doubleClick(at fyne.Position) {
	drawn := e.strip.drawn
	if !e.click() && e.strip.drawnDesign != nil && !drawn.OnTrack(float64(at.Y)) {
		e.split(e.strip.drawnDesign.Curve(), drawn.PlaceAt(studio.PointOf(at)).Height)
	}
}

// showMenu offers the joints for the handle under the pointer, or else for the instruction there.
func (e *curveEditor) showMenu(at, inWindow fyne.Position) {
	drawn, design := e.strip.drawn, e.strip.drawnDesign
	layer, hasLayers := drawn.LayerAt(float64(at.X))
	if !hasLayers || drawn.OnTrack(float64(at.Y)) {
		return
	}
	curve := design.Curve()
	h, found := drawn.HandleAt(studio.PointOf(at))
	if !found {
		h, found = curve.Handle(design.OriginOf(layer, toolpath.Sparse).Number)
	}
	if !found && len(curve.Handles) == 1 && curve.Handles[0].Span.Empty() { // an empty template's
		h, found = curve.Handles[0], true
	}
	if !found {
		e.split(curve, drawn.PlaceAt(studio.PointOf(at)).Height) // it is refused, with the reason
		return
	}
	if curve.Text == e.host.Input().Text {
		e.pick(h.Number, h.Span)
	}
	widget.ShowPopUpMenuAtPosition(studio.Menu("", e.menuFor(curve, h)), e.host.Window().Canvas(), inWindow)
}

func (e *curveEditor) menuFor(curve *infill.Curve, h infill.Handle) []studio.Action {
	var actions []studio.Action
	for _, joint := range infill.Joints() {
		actions = append(actions, studio.Action{
			Label:   jointLabel(joint),
			Do:      func() { e.apply(curve, curve.SetJoint(h, joint)) },
			Checked: func() bool { return joint.Sign == h.Joint },
		})
	}
	join := studio.Action{Label: joinLabel, Do: func() { e.apply(curve, curve.Join(h)) }}
	return append(actions, studio.Action{}, join)
}

// cursorActions are the gestures for the keyboard. They act on the instruction at the cursor.
func (e *curveEditor) cursorActions() []studio.Action {
	atCursor := func(do func(*infill.Curve, infill.Handle)) func() {
		return func() {
			if e.design != nil {
				origin, curve := e.design.OriginAt(e.host.Selection().Start), e.design.Curve()
				if h, found := curve.Handle(origin.Number); found && !origin.Shells {
					do(curve, h)
					return
				}
			}
			e.host.Notify("Put the cursor on an instruction that has a handle on the plot")
		}
	}
	return []studio.Action{
		{Label: "Split the Instruction in Half", Do: atCursor(func(curve *infill.Curve, h infill.Handle) {
			e.split(curve, (e.design.Plan.Bottom(h.First)+h.Height)/2)
		})},
		{Label: joinLabel, Do: atCursor(func(curve *infill.Curve, h infill.Handle) { e.apply(curve, curve.Join(h)) })},
	}
}
