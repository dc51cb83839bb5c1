package ringview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/render/paint"
)

type toolbar struct {
	*view
	content fyne.CanvasObject

	play, speed, loop, rotate *widget.Button
	show, playYourself        *widget.Button
	choiceLabel               func() string
	showsPause                bool
}

// init is given the choices of the menu on the right: what to show, or at which difficulty.
func (t *toolbar) init(v *view, choices func() []studio.Action) {
	button := func(label string, icon fyne.Resource, do func()) *widget.Button {
		return studio.Button(label, icon, v.ifHasRun(do))
	}
	*t = toolbar{
		view:         v,
		play:         button("", theme.MediaPlayIcon(), v.clock.toggle),
		speed:        studio.MenuButton("", v.speedChoices),
		loop:         button("Loop", nil, v.toggleLoop),
		rotate:       button("Rotate", nil, v.toggleRotation),
		show:         studio.MenuButton("", choices),
		playYourself: button("Play it yourself", nil, v.game.toggle),
	}
	t.choiceLabel = func() string { return "Show: " + t.showLabel() }
	t.content = studio.Toolbar(
		button("", theme.MediaSkipPreviousIcon(), v.backToStart),
		button("", theme.NavigateBackIcon(), func() { v.step(-1) }),
		t.play,
		button("", theme.NavigateNextIcon(), func() { v.step(1) }),
		t.speed, widget.NewSeparator(), t.loop, t.rotate,
		button("New seed", theme.ViewRefreshIcon(), v.newSeed),
		studio.Spacer(), t.show, t.playYourself,
	)
}

// update runs with every keystroke, so it touches only what has changed.
func (t *toolbar) update() {
	if t.showsPause != t.clock.playing {
		t.showsPause = t.clock.playing
		icon := theme.MediaPlayIcon()
		if t.showsPause {
			icon = theme.MediaPauseIcon()
		}
		t.play.SetIcon(icon)
	}
	setText(t.speed, speedLabel(t.clock.speed))
	setText(t.show, t.choiceLabel())
	studio.SetPressed(t.loop, t.clock.loops)
	studio.SetPressed(t.rotate, t.field.rotates)
	studio.SetPressed(t.playYourself, t.game.on)
}

func (t *toolbar) showLabel() string {
	const widest = 110
	switch name := showChoices(t.result)[0]; name {
	case "":
		return "at cursor"
	case patternizer.PoolName:
		return "the pool"
	default:
		return paint.Font{Size: 13, Bold: true}.Fit(name, widest)
	}
}

func setText(button *widget.Button, text string) {
	if button.Text != text {
		button.SetText(text)
	}
}
