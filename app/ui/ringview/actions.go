package ringview

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
)

var speeds = []float64{0.1, 0.25, 0.5, 1, 2, 4}

var noShortcut studio.Shortcut

// ifHasRun makes an action do nothing until there is a run to do it to.
func (v *view) ifHasRun(do func()) func() {
	return func() {
		if v.run != nil {
			do()
		}
	}
}

// togglesChanged brings the toolbar and the menu up to date.
func (v *view) togglesChanged() {
	v.toolbar.update()
	v.host.ActionsChanged()
}

// item returns a menu item that does nothing until there is a run.
func (v *view) item(label string, shortcut studio.Shortcut, do func()) studio.Action {
	return studio.Action{Label: label, Shortcut: shortcut, Do: v.ifHasRun(do)}
}

// toggleItem is item, for one that is ticked while a state is true.
func (v *view) toggleItem(label string, shortcut studio.Shortcut, state *bool, do func()) studio.Action {
	action := v.item(label, shortcut, do)
	action.Checked = func() bool { return *state }
	return action
}

// commands are the actions that have both a menu item and a button.
type commands struct {
	play, rewind, forwards, backwards         studio.Action
	loop, rotate, playYourself, newSeed, edit studio.Action
	nextInstruction, previousInstruction      studio.Action
	laterPass, earlierPass                    studio.Action
}

func (v *view) commands() commands {
	item, toggle, alt := v.item, v.toggleItem, studio.Alt
	return commands{
		play:         toggle("Play", alt(fyne.KeyP), &v.clock.playing, v.clock.toggle),
		rewind:       item("Back to the Start", alt(fyne.KeyB), v.backToStart),
		forwards:     item("Forwards", alt(fyne.KeyPeriod), func() { v.step(1) }),
		backwards:    item("Backwards", alt(fyne.KeyComma), func() { v.step(-1) }),
		loop:         toggle("Loop", noShortcut, &v.clock.loops, v.toggleLoop),
		rotate:       toggle("Rotate", noShortcut, &v.field.rotates, v.toggleRotation),
		playYourself: toggle("Play It Yourself", alt(fyne.KeyY), &v.game.on, v.game.toggle),
		newSeed:      item("New Seed", alt(fyne.KeyN), v.newSeed),
		edit:         toggle("Edit Rings", noShortcut, &v.editing.on, v.editing.toggle),

		nextInstruction:     item("Next Instruction", alt(fyne.KeyI), func() { v.inspector.stepBy(1) }),
		previousInstruction: item("Previous Instruction", alt(fyne.KeyI).Shifted(), func() { v.inspector.stepBy(-1) }),
		laterPass:           item("Later Pass", noShortcut, func() { v.inspector.passBy(1) }),
		earlierPass:         item("Earlier Pass", noShortcut, func() { v.inspector.passBy(-1) }),
	}
}

func (v *view) Actions() []studio.Action {
	item, alt, do := v.item, studio.Alt, v.commands()
	return append(v.playbackActions(), []studio.Action{
		{},
		do.edit,
		v.verdicts.mendAction(),
		{},
		{Label: "Show", Items: v.patternChoices()},
		do.newSeed,
		item("More Sides", alt(fyne.KeyS), func() { v.shiftSides(1) }),
		item("Fewer Sides", alt(fyne.KeyS).Shifted(), func() { v.shiftSides(-1) }),
		item("Flip Mirror", noShortcut, v.flipMirror),
		item("Check the Pool", alt(fyne.KeyO), func() { v.host.ShowPanel(poolTitle) }),
		{},
		v.timelineActions(),
		{Label: "Inspect", Items: []studio.Action{
			do.nextInstruction,
			do.previousInstruction,
			do.laterPass,
			do.earlierPass,
			item("Edit Arguments", noShortcut, v.inspector.editArgs),
		}},
	}...)
}

func (v *view) playbackActions() []studio.Action {
	item, alt, do := v.item, studio.Alt, v.commands()
	return []studio.Action{
		do.play,
		do.rewind,
		{Label: "Step", Items: []studio.Action{
			do.forwards,
			do.backwards,
			item("To the Next Wall", alt(fyne.KeyW), func() { v.stepToWall(1) }),
			item("To the Previous Wall", alt(fyne.KeyW).Shifted(), func() { v.stepToWall(-1) }),
			item("To the Tightest Moment", alt(fyne.KeyT), v.goToCriticalWall),
		}},
		{Label: "Speed", Items: append([]studio.Action{
			item("Faster", alt(fyne.KeyF), func() { v.shiftSpeed(1) }),
			item("Slower", alt(fyne.KeyF).Shifted(), func() { v.shiftSpeed(-1) }),
			{},
		}, v.speedChoices()...)},
		do.loop,
		do.rotate,
		do.playYourself,
	}
}

func (v *view) timelineActions() studio.Action {
	item, alt := v.item, studio.Alt
	return studio.Action{Label: "Timeline", Items: []studio.Action{
		item("Zoom In", alt(fyne.KeyZ), func() { v.strip.zoom(v.clock.now(), 2) }),
		item("Zoom Out", alt(fyne.KeyZ).Shifted(), func() { v.strip.zoom(v.clock.now(), 0.5) }),
		item("Fit", alt(fyne.Key0), v.strip.showAll),
	}}
}

func (v *view) backToStart() {
	v.game.stop()
	v.clock.rewind()
	v.strip.reveal(v.clock.now())
}

func (v *view) step(direction float64) {
	v.clock.pauseAt(v.clock.now() + direction*stepSeconds)
	v.strip.reveal(v.clock.now())
}

func (v *view) stepToWall(direction float64) {
	v.clock.stepToWall(direction)
	v.strip.reveal(v.clock.now())
}

// goToCriticalWall pauses just before the wall that kills, or else the tightest, and selects its source.
func (v *view) goToCriticalWall() {
	if killer := v.run.Killer(); killer != nil {
		v.goToWall(killer, v.run.DeadEnd())
	} else if v.timing.run == v.run && v.timing.timing.Wall != nil {
		tightest := v.timing.timing.Wall
		v.goToWall(tightest, tightest.Time)
	}
}

func (v *view) goToWall(wall *patternizer.Wall, time float64) {
	v.clock.pauseAt(time - stepSeconds)
	v.strip.reveal(time)
	if !wall.Span.Empty() {
		v.host.Select(wall.Span)
	}
}

func (v *view) toggleLoop() {
	v.clock.loops = !v.clock.loops
	v.togglesChanged()
}

func (v *view) toggleRotation() {
	v.field.rotates = !v.field.rotates
	v.togglesChanged()
	v.field.paint()
}

func speedLabel(speed float64) string { return source.FormatNumber(speed, 2) + "×" }

func (v *view) setSpeed(speed float64) {
	v.clock.speed = speed
	v.togglesChanged()
}

func (v *view) shiftSpeed(by int) {
	v.setSpeed(speeds[min(max(slices.Index(speeds, v.clock.speed)+by, 0), len(speeds)-1)])
}

func (v *view) speedChoices() (actions []studio.Action) {
	for _, speed := range speeds {
		actions = append(actions, studio.Action{
			Label:   speedLabel(speed),
			Do:      func() { v.setSpeed(speed) },
			Checked: func() bool { return v.clock.speed == speed },
		})
	}
	return actions
}

// maxChoices keeps the menu short enough for the screen. The other patterns can be shown with the cursor.
const maxChoices = 24

// showChoices returns the show setting that is in force, then the names that the menu offers.
func showChoices(result *patternizer.Result) []string {
	if result == nil {
		return []string{""}
	}
	names := []string{result.Shows()}
	for _, p := range result.Patterns[:min(len(result.Patterns), maxChoices)] {
		names = append(names, p.Name)
	}
	return names
}

func (v *view) patternChoices() []studio.Action {
	names := showChoices(v.result)
	choice := func(label, name string) studio.Action {
		return studio.Action{
			Label:   label,
			Do:      func() { v.set(source.Override("show", name)) },
			Checked: func() bool { return names[0] == name },
		}
	}
	actions := []studio.Action{choice("The Pattern at the Cursor", ""), choice("The Pool", patternizer.PoolName), {}}
	actions[1].Shortcut = studio.Alt(fyne.KeyG).Shifted()
	for _, name := range names[1:] {
		actions = append(actions, choice(name, name))
	}
	return actions
}

func (v *view) newSeed() {
	const maxNewSeed = 999 // a short one is easy to read out
	seed := 1 + rand.IntN(maxNewSeed)
	if seed == v.run.Level.Seed {
		seed++
	}
	v.set(source.Override("seed", strconv.Itoa(seed)))
}

func (v *view) shiftSides(by int) {
	sides := min(max(v.run.Level.Sides+by, patternizer.MinSides), patternizer.MaxSides)
	v.set(source.Override("sides", strconv.Itoa(sides)))
}

func (v *view) flipMirror() {
	mirror := "-1"
	setting := v.run.Level.Mirror
	if setting < 0 || setting == 0 && len(v.run.Plays) > 0 && v.run.Plays[0].Mirrored {
		mirror = "1"
	}
	v.set(source.Override("mirror", mirror))
}
