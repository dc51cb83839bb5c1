package stackview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/toolpath"
	"weft/render/stack"
)

// toolbar is the buttons above the picture, and the bar that moves the cut.
type toolbar struct {
	*stackStudio
	row, cutBar fyne.CanvasObject
	toggles     []toggle
	play        *control.Button
	handoff     *control.Button
	cutSlider   *widget.Slider
}

// toggle is a button that shows whether its action is on.
type toggle struct {
	button   *control.Button
	lastMode stack.Mode // the button is disabled in the modes after this one
}

var (
	playFace  = control.Face{Icon: playIcon, Tip: "Build the part, line by line."}
	pauseFace = control.Face{Icon: pauseIcon, Tip: "Pause the building."}

	copyFace    = control.Face{Label: copyLabel, Tip: "Copy the template, and show what else the slicer needs."}
	projectFace = control.Face{Label: projectLabel, Tip: "Export the slicer's project with this design in it."}
)

func newToolbar(s *stackStudio) *toolbar {
	t := &toolbar{stackStudio: s}
	t.play = control.Plain(playFace, s.playAction())
	t.handoff = control.Main(copyFace, studio.Action{Do: s.handOver})
	t.row = studio.Toolbar(
		t.modeSwitch(),
		t.newToggle(wallsIcon, "Show the walls.", s.roleAction(toolpath.Wall), stack.Exploded),
		t.newToggle(topIcon, "Show the top shells.", s.roleAction(toolpath.TopShell), stack.Exploded),
		t.newToggle(bottomIcon, "Show the bottom shells.", s.roleAction(toolpath.BottomShell), stack.Exploded),
		t.newToggle(ghostIcon, "Show a ghost of the model around the infill.", s.ghostAction(), stack.Stacked),
		t.newToggle(cutIcon, "Cut the near half away.", s.cutActions()[0], stack.Exploded),
		widget.NewSeparator(),
		control.Menu(control.Face{Label: "Colour", Tip: "Colour by angle, instruction or role."}, s.colourActions),
		control.Menu(control.Face{Label: "View", Tip: "View from another side, or zoom."}, s.cameraActions),
		t.play,
		studio.Spacer(),
		t.newToggle(pinIcon, "Pin this design, to see it beside the next.", s.comparison.pinAction(), stack.Flat),
		control.Plain(
			control.Face{Label: suggestTitle, Icon: suggestIcon, Tip: "Templates for a purpose, on this model."},
			s.suggestAction(),
		),
		t.handoff,
	)
	t.cutBar = t.newCutBar()
	return t
}

func (t *toolbar) modeSwitch() fyne.CanvasObject {
	faces := []control.Face{
		stack.Stacked:  {Label: "3D", Tip: "The layers as they are printed."},
		stack.Exploded: {Label: "Exploded", Tip: "The layers with air between them."},
		stack.Flat:     {Label: "Layer", Tip: "One layer from above, over the one below."},
	}
	var segments []*control.Button
	for mode, action := range t.modeActions() {
		segments = append(segments, control.Segment(faces[mode], action))
		t.toggles = append(t.toggles, toggle{button: segments[mode], lastMode: stack.Flat})
	}
	return control.Switch(segments...)
}

func (t *toolbar) newToggle(icon fyne.Resource, tip string, action studio.Action, lastMode stack.Mode) *control.Button {
	button := control.Toggle(control.Face{Icon: icon, Tip: tip}, action)
	t.toggles = append(t.toggles, toggle{button: button, lastMode: lastMode})
	return button
}

func (t *toolbar) newCutBar() fyne.CanvasObject {
	t.cutSlider = widget.NewSlider(0, 1)
	t.cutSlider.Step = 0.005
	t.cutSlider.OnChanged = func(keep float64) {
		if keep != t.view.Cut.Keep {
			t.view.Cut.Keep = keep
			t.picture.repaint(true)
		}
	}
	slider := container.NewGridWrap(fyne.NewSize(130, t.cutSlider.MinSize().Height), t.cutSlider)
	turnFace := control.Face{Label: "Turn", Icon: theme.ViewRefreshIcon(), Tip: "Cut from the next side."}
	turn := control.Plain(turnFace, t.turnCutAction())
	controls := container.NewHBox(widget.NewLabel("Cut"), container.NewCenter(slider), turn)
	const margin = 10 // and more on the left, to clear the axes
	card := container.NewStack(newBackdrop(), controls)
	return container.New(layout.NewCustomPaddedLayout(0, margin, 8*margin, 0), card)
}

// nameHandoff names the main button for what its dialog leads with.
func (t *toolbar) nameHandoff(hasProject bool) {
	face := copyFace
	if hasProject {
		face = projectFace
	}
	t.handoff.SetFace(face)
}

func (t *toolbar) update() {
	for _, toggle := range t.toggles {
		toggle.button.Update()
		toggle.button.SetEnabled(t.view.Mode <= toggle.lastMode)
	}
	face := playFace
	if t.playing {
		face = pauseFace
	}
	t.play.SetFace(face)
	if t.cutSlider.Value != t.view.Cut.Keep {
		t.cutSlider.Value = t.view.Cut.Keep
		t.cutSlider.Refresh()
	}
	if t.view.Cut.Away != (geom.Point{}) && t.view.Mode != stack.Flat {
		t.cutBar.Show()
	} else {
		t.cutBar.Hide()
	}
}
