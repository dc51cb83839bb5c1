package ringview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/render/paint"
)

type toolbar struct {
	*view
	content fyne.CanvasObject

	play, speed, show, playYourself *control.Button
	toggles                         []*control.Button
	choiceLabel                     func() string
}

// init is given the tip and the choices of the menu on the right: what to show, or at which difficulty.
func (t *toolbar) init(v *view, choiceTip string, choices func() []studio.Action) {
	do := v.commands()
	icon := func(icon fyne.Resource, tip string) control.Face { return control.Face{Icon: icon, Tip: tip} }
	loop := control.Toggle(icon(loopIcon, "Loop: start again at the end"), do.loop)
	rotate := control.Toggle(icon(rotateIcon, "Rotate the playfield, as the game does"), do.rotate)
	edit := control.Toggle(control.Face{
		Label: "Edit rings",
		Icon:  editIcon,
		Tip:   "Click a side of a ring to open or close it, and drag a ring to change its wait",
	}, do.edit)
	newSeed := control.Face{Label: "New seed", Icon: seedIcon, Tip: "Make every random choice afresh"}
	*t = toolbar{
		view:         v,
		play:         control.Plain(control.Face{}, do.play),
		speed:        control.Menu(control.Face{Tip: "How fast the preview plays"}, v.speedChoices),
		show:         control.Menu(control.Face{Tip: choiceTip}, choices),
		playYourself: control.Main(startGameFace, do.playYourself),
		toggles:      []*control.Button{loop, rotate, edit},
	}
	t.choiceLabel = t.showLabel
	t.content = studio.Toolbar(
		control.Plain(icon(theme.MediaSkipPreviousIcon(), "Back to the start"), do.rewind),
		control.Plain(icon(theme.NavigateBackIcon(), "Step backwards"), do.backwards),
		t.play,
		control.Plain(icon(theme.NavigateNextIcon(), "Step forwards"), do.forwards),
		t.speed, loop, rotate, widget.NewSeparator(),
		edit, control.Plain(newSeed, do.newSeed),
		studio.Spacer(), t.show, t.playYourself,
	)
}

var (
	startGameFace = control.Face{Label: "Play it yourself", Icon: gameIcon, Tip: "Steer with Left and Right"}
	stopGameFace  = control.Face{Label: "Stop playing", Icon: gameIcon, Tip: "Go back to the text"}
)

// update runs with every keystroke. The buttons do nothing unless they have changed.
func (t *toolbar) update() {
	play, game := control.Face{Icon: theme.MediaPlayIcon(), Tip: "Play"}, startGameFace
	if t.clock.playing {
		play = control.Face{Icon: theme.MediaPauseIcon(), Tip: "Pause"}
	}
	if t.game.on {
		game = stopGameFace
	}
	t.play.SetFace(play)
	t.playYourself.SetFace(game)
	t.speed.SetLabel(speedLabel(t.clock.speed))
	t.show.SetLabel(t.choiceLabel())
	for _, toggle := range t.toggles {
		toggle.Update()
	}
}

func (t *toolbar) showLabel() string {
	const widest = 106
	switch name := showChoices(t.result)[0]; name {
	case "":
		return "Show: at cursor"
	case patternizer.PoolName:
		return "Show: the pool"
	default:
		return paint.Font{Size: 13}.Fit(name, widest)
	}
}
