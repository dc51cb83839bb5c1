package stackview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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
	play        *widget.Button
	handoff     *widget.Button
	cutSlider   *widget.Slider
}

// toggle is a button that shows whether its action is on.
type toggle struct {
	button   *widget.Button
	on       func() bool
	lastMode stack.Mode // the button is disabled in the modes after this one
}

func newToolbar(s *stackStudio) *toolbar {
	t := &toolbar{stackStudio: s}
	button := func(label string, action studio.Action, lastMode stack.Mode) fyne.CanvasObject {
		b := studio.Button(label, nil, action.Do)
		t.toggles = append(t.toggles, toggle{button: b, on: action.Checked, lastMode: lastMode})
		return b
	}
	t.play = studio.Button("", theme.MediaPlayIcon(), s.playAction().Do)
	t.handoff = &widget.Button{Text: copyLabel, OnTapped: s.handOver}
	modes := s.modeActions()
	t.row = studio.Toolbar(
		button("3D", modes[stack.Stacked], stack.Flat),
		button("Exploded", modes[stack.Exploded], stack.Flat),
		button("Layer", modes[stack.Flat], stack.Flat),
		widget.NewSeparator(),
		button("Walls", s.roleAction(toolpath.Wall), stack.Exploded),
		button("Top", s.roleAction(toolpath.TopShell), stack.Exploded),
		button("Bottom", s.roleAction(toolpath.BottomShell), stack.Exploded),
		button("Ghost", s.ghostAction(), stack.Stacked),
		button("Cut", s.cutActions()[0], stack.Exploded),
		widget.NewSeparator(),
		studio.MenuButton("Colour", s.colourActions),
		studio.MenuButton("View", s.cameraActions),
		t.play,
		studio.Spacer(),
		t.handoff,
	)

	t.cutSlider = widget.NewSlider(0, 1)
	t.cutSlider.Step = 0.005
	t.cutSlider.OnChanged = func(keep float64) {
		if keep != s.view.Cut.Keep {
			s.view.Cut.Keep = keep
			s.picture.repaint(true)
		}
	}
	slider := container.NewGridWrap(fyne.NewSize(130, t.cutSlider.MinSize().Height), t.cutSlider)
	turn := studio.Button("Turn", theme.ViewRefreshIcon(), s.turnCut)
	controls := container.NewHBox(widget.NewLabel("Cut"), container.NewCenter(slider), turn)
	const margin = 10 // and more on the left, to clear the axes
	card := container.NewStack(newBackdrop(), controls)
	t.cutBar = container.New(layout.NewCustomPaddedLayout(0, margin, 8*margin, 0), card)
	return t
}

// nameHandoff names the main button for what its dialog leads with.
func (t *toolbar) nameHandoff(hasProject bool) {
	label := copyLabel
	if hasProject {
		label = projectLabel
	}
	if t.handoff.Text != label {
		t.handoff.SetText(label)
	}
}

func (t *toolbar) update() {
	for _, toggle := range t.toggles {
		applies := t.view.Mode <= toggle.lastMode
		studio.SetPressed(toggle.button, applies && toggle.on())
		if applies {
			toggle.button.Enable()
		} else {
			toggle.button.Disable()
		}
	}
	icon := theme.MediaPlayIcon()
	if t.playing {
		icon = theme.MediaPauseIcon()
	}
	if t.play.Icon != icon {
		t.play.SetIcon(icon)
	}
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
