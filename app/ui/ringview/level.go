package ringview

import (
	"slices"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

// levelStripSeconds is how much of a level the strip shows at first. A whole minute would blur its walls.
const levelStripSeconds = 12

// levelView is the studio of a level's script.
type levelView struct {
	*view
	level    *patternizer.LevelResult // nil until the first is shown
	trials   trials
	pack     packPanel
	replayed *replay // asked for, and waiting for its run
}

// replay is a trial that the user has clicked.
type replay struct {
	difficulty float64
	trial      patternizer.PackTrial
}

// tabOpener is a host that can open other tabs.
type tabOpener interface {
	OpenPattern(text string)
	// OpenScript returns nil if the script cannot be read.
	OpenScript(path string) studio.Studio
}

// NewLevel returns the studio of one level's script.
func NewLevel(host studio.Host) studio.Studio {
	v := &levelView{view: newView(host)}
	v.trials.init(v)
	v.pack.init(v)
	v.toolbar.init(v.view, "The difficulty that the level is run at", v.difficultyChoices)
	v.toolbar.choiceLabel = func() string { return "Difficulty: " + patternizer.Difficulty(v.difficulty()) }
	v.toolbar.update()
	return v
}

func (v *levelView) Preview() fyne.CanvasObject { return v.layOut(v.trials.sidebar) }

const packTitle = "Pack"

func (v *levelView) Panels() []studio.Panel {
	return []studio.Panel{{Title: packTitle, Content: v.pack.content}}
}

func (v *levelView) Actions() []studio.Action {
	return append(v.playbackActions(), []studio.Action{
		{},
		{Label: "Difficulty", Items: v.difficultyChoices()},
		v.commands().newSeed,
		v.checkAction(v.pack.start),
		v.debugAction(),
		{},
		v.timelineActions(),
	}...)
}

func (v *levelView) checkAction(do func()) studio.Action {
	return v.item("Check the Pack", studio.Alt(fyne.KeyO), do)
}

func (v *levelView) debugAction() studio.Action {
	return v.item("Debug the Pattern at the Cursor", studio.Alt(fyne.KeyI), v.debugPattern)
}

func (v *levelView) Show(shown studio.Shown) {
	level, before := shown.Result.(language.LevelResult).LevelResult, v.level
	v.level, v.run, v.cursor = level, level.Run, shown.Cursor
	if before == nil {
		start := ring.Start(v.run)
		v.strip.show(ring.Window{From: start, To: start + levelStripSeconds})
	}
	if level != before {
		v.game.stop()
		v.trials.follow()
		v.startReplay()
		v.toolbar.update()
	}
	if level != before && (before == nil || !sameDifficulties(level, before)) {
		v.host.ActionsChanged()
	}
	v.trials.offerDebugger(level.PatternAt(v.cursor, 0) != "")
}

func sameDifficulties(a, b *patternizer.LevelResult) bool {
	runA, offeredA := a.Difficulty()
	runB, offeredB := b.Difficulty()
	return runA == runB && slices.Equal(offeredA, offeredB)
}

func (v *levelView) SetActive(active bool) {
	v.setActive(active)
	v.trials.follow()
}

func (v *levelView) difficulty() float64 {
	if v.level == nil {
		return 1
	}
	run, _ := v.level.Difficulty()
	return run
}

func (v *levelView) difficultyChoices() (actions []studio.Action) {
	if v.level == nil {
		return nil
	}
	_, offered := v.level.Difficulty()
	for _, difficulty := range offered {
		value := patternizer.Difficulty(difficulty)
		if difficulty == 1 { // the author's script need not keep a line for the default
			value = ""
		}
		actions = append(actions, studio.Action{
			Label:   patternizer.Difficulty(difficulty),
			Do:      func() { v.set(source.Override("difficulty", value)) },
			Checked: func() bool { return v.difficulty() == difficulty },
		})
	}
	return actions
}

// debugPattern opens the Patternizer string at the cursor, as the level plays it nearest to the playhead.
func (v *levelView) debugPattern() {
	text := v.level.PatternAt(v.cursor, v.clock.now())
	if opener, ok := v.host.(tabOpener); ok && text != "" {
		opener.OpenPattern(text)
		return
	}
	v.host.Notify("Put the cursor in a Patternizer string that the level plays, or click one of its walls.")
}

func (v *levelView) isThisLevel(row patternizer.PackRow) bool { return row.Key == v.level.Key() }

// open replays a trial, in the tab of its level's script.
func (v *levelView) open(row patternizer.PackRow, trial patternizer.PackTrial) {
	target := v
	if opener, ok := v.host.(tabOpener); ok && !v.isThisLevel(row) {
		target, _ = opener.OpenScript(row.Script).(*levelView)
	}
	if target == nil {
		return
	}
	settings := trial.Settings
	if target == v && v.isThisLevel(row) { // the text already leads to this level, whichever script it is
		settings = slices.DeleteFunc(slices.Clone(settings), func(s source.Setting) bool { return s.Is("level") })
	}
	before := target.host.Input().Text
	target.replayed = &replay{difficulty: row.Difficulty, trial: trial}
	target.set(settings...)
	if target.host.Input().Text == before {
		target.startReplay()
	}
}

// startReplay plays up to the dead end of the trial that was clicked, once its run is the one that is shown.
func (v *levelView) startReplay() {
	asked := v.replayed
	if asked == nil || v.level == nil || !v.level.IsFinished() ||
		v.difficulty() != asked.difficulty || v.run.Level.Seed != asked.trial.Seed {
		return
	}
	v.replayed = nil
	if v.run.Killer() == nil {
		v.backToStart()
		return
	}
	v.replayDeadEnd()
}

// clickVerdict replays the dead end, or else goes to the tightest moment.
func (v *levelView) clickVerdict() {
	if v.run.Killer() == nil {
		v.goToCriticalWall()
		return
	}
	v.replayDeadEnd()
}

func (v *levelView) replayDeadEnd() {
	killer, end := v.run.Killer(), v.run.DeadEnd()
	v.strip.show(ring.Window{From: end - 4, To: end + 2})
	v.clock.replay(end)
	if !killer.Span.Empty() {
		v.host.Select(killer.Span)
	}
}
