package ringview

import (
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

func TestMain(m *testing.M) { studiotest.Main(m) }

const unfair = "-- @abs 0\n3 for\nr 40 p:_|.\n$hsides rmv\n60 thsleep\nend"

func open(t testing.TB, text string) (*studiotest.Host, *view) {
	host := studiotest.Open(t, language.Patternizer, New, text)
	v := host.Studio.(*view)
	studiotest.Await(t, "the pictures", func() bool { return v.field.drawn.Run != nil && v.strip.drawn.Run != nil })
	return host, v
}

func position(at geom.Point) fyne.Position { return fyne.NewPos(float32(at.X), float32(at.Y)) }

func TestPlaysOnlyWhileInViewAndNotPaused(t *testing.T) {
	host, v := open(t, "0 40 p:_|. 1000 sleep")
	moves := func() {
		from := v.field.drawn.Time
		studiotest.Await(t, "the walls to move", func() bool { return v.field.drawn.Time > from })
	}
	moves()
	host.SetActive(false)
	studiotest.AwaitQuiet(t)
	host.SetActive(true)
	moves()
	host.Do("Play")
	studiotest.AwaitQuiet(t)
}

func TestEndLoopsOrPauses(t *testing.T) {
	host, v := open(t, unfair)
	v.clock.advance(100)
	if v.clock.now() != ring.Start(v.run) || !v.clock.playing {
		t.Errorf("looping went to %v", v.clock.now())
	}
	host.Do("Loop")
	v.clock.advance(100)
	if v.clock.now() != ring.Stop(v.run) || v.clock.playing {
		t.Errorf("playing once went to %v", v.clock.now())
	}
	host.Do("Play")
	if v.clock.now() != ring.Start(v.run) {
		t.Errorf("playing again starts at %v", v.clock.now())
	}
}

func TestEditKeepsThePlayheadButAnotherPatternRewinds(t *testing.T) {
	host, v := open(t, "-- @pattern a\n0 40 p:. 2 sleep\n-- @pattern b\n3 sleep")
	v.clock.pauseAt(1.5)
	for _, edit := range [][2]string{{"2 sleep", "0 sleep"}, {"0 sleep", "4 sleep"}, {"pattern a", "pattern ab"}} {
		host.SetText(strings.Replace(host.Text, edit[0], edit[1], 1))
	}
	if v.clock.now() != 1.5 {
		t.Errorf("the edits moved the playhead to %v", v.clock.now())
	}
	host.Select(source.Span{Start: len(host.Text), End: len(host.Text)})
	if v.run.Name != "b" || v.clock.now() != ring.Start(v.run) {
		t.Errorf("%s plays from %v", v.run.Name, v.clock.now())
	}
	export, _ := language.Patternizer.ExportFor("walls.csv", "")
	var csv strings.Builder
	err := export.Write(t.Context(), &csv, host.Result(), language.ExportOptions{Cursor: host.Selected.End})
	if err != nil || strings.Count(csv.String(), "\n") != 1 {
		t.Errorf("b has no walls, but got %q and %v", csv.String(), err)
	}
	host.Do("Show", "The Pool")
	if v.run.Name != patternizer.PoolName || !strings.Contains(host.Text, "-- @show pool") {
		t.Errorf("%s plays, from %q", v.run.Name, host.Text)
	}
}

func TestClickOnTheStripSelectsAndSeeks(t *testing.T) {
	host, v := open(t, unfair)
	v.strip.surface.OnClick(position(geom.Pt(v.strip.drawn.X(0.05), v.strip.drawn.Plot().Centre().Y)))
	got := host.Selected.Of(host.Text)
	if got != "p:_|." || v.clock.playing || math.Abs(v.clock.now()-0.05) > 0.001 {
		t.Errorf("selected %q, at %v", got, v.clock.now())
	}
}

func TestClickOnTheGridLoadsTheCell(t *testing.T) {
	host, v := open(t, unfair)
	studiotest.Await(t, "the grid", func() bool { return len(v.verdicts.boardSpots) == 20 })
	cell := v.verdicts.boardSpots[5]
	v.verdicts.board.OnClick(position(cell.Area.Centre()))
	if !strings.HasPrefix(host.Text, "-- @abs 0\n-- @sides 5\n-- @mirror -1\n") ||
		cell.Trial.Verdict != patternizer.Beatable || v.run.Killer() != nil {
		t.Errorf("got %q", host.Text)
	}
	studiotest.Await(t, "the new margin", func() bool { return v.verdicts.analysis.marginFor == v.run })
}

func TestPoolPanelBlamesTheWall(t *testing.T) {
	host, v := open(t, "-- @pattern a\na 40 P:_|.\n-- @pattern b\na 40 T:_|. 2 sleep")
	studiotest.Await(t, "the pairs", func() bool { return len(v.verdicts.poolSpots) == 2 })
	v.verdicts.pool.OnClick(position(v.verdicts.poolSpots[0].Area.Centre()))
	if got := host.Selected.Of(host.Text); got != "T:_|." || !strings.HasPrefix(host.Notice, "a, then b: unbeatable") {
		t.Errorf("selected %q, and said %q", got, host.Notice)
	}
}

func TestInspectorStepsThroughALoop(t *testing.T) {
	host, v := open(t, "2 for (5)'x' end")
	studiotest.Await(t, "the first step", func() bool { return v.inspector.drawn.Step == 1 })
	step := func(action string) string {
		host.Do("Inspect", action)
		studiotest.Await(t, action, func() bool { return !v.inspector.seekPending })
		return host.Selected.Of(host.Text)
	}
	var visited []string
	for range 7 {
		visited = append(visited, step("Next Instruction"))
	}
	visited = append(visited, step("Previous Instruction"), step("Previous Instruction"))
	if got := strings.Join(visited, " "); got != "for ( 5 )'x' end for ( for end" {
		t.Errorf("visited %s", got)
	}
	step("Later Pass")
	if v.inspector.drawn.Pass != 2 || !slices.Equal(v.inspector.drawn.Stack, []float64{0}) {
		t.Errorf("got %+v", v.inspector.drawn)
	}
}

func TestArgumentsGoIntoTheText(t *testing.T) {
	host, v := open(t, "sleep")
	v.inspector.args.OnSubmitted(" 2.5 ")
	if host.Text != "-- @args 2.5\nsleep" || v.run.Summary() != "0 walls in 2.5 s" || v.inspector.args.Text != "2.5" {
		t.Errorf("got %q", host.Text)
	}
}

func TestPlayItYourself(t *testing.T) {
	host, v := open(t, "-- @mirror 1\n0 40 P:_|. 1 sleep 1 40 P:_|.")
	host.Do("Play It Yourself")
	v.game.advance(10)
	if v.game.player.Death == nil || v.game.player.Death.Time < 1 {
		t.Fatalf("standing still: %+v", v.game.player)
	}
	v.game.keys.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
	v.game.advance(0.5 - v.game.player.Time)
	v.game.right = true
	v.game.advance(1 / v.run.Level.TurnSpeed())
	v.game.right = false
	v.game.advance(10)
	if _, _, message := v.game.picture(); !strings.HasPrefix(message, "You survived") {
		t.Errorf("turning by one side: %s", message)
	}
	v.game.keys.KeyDown(&fyne.KeyEvent{Name: fyne.KeyLeft})
	if !v.game.left {
		t.Error("the key is not held")
	}
	v.game.keys.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if v.game.on {
		t.Error("Esc does not leave")
	}
}

func TestEveryActionCopesWithErrorsAndEmptiness(t *testing.T) {
	texts := []string{"", "0 40 p:. oops", "0 40 p:. +", "-- @show pool\n#restrict 0", "1e300 sleep 0 1e300 p:."}
	for _, text := range texts {
		host, _ := open(t, text)
		doEveryAction(t, host.Studio.Actions(), map[studio.Shortcut]bool{})
		host.SetActive(false)
		studiotest.AwaitQuiet(t)
	}
}

// doEveryAction also checks that no two have one shortcut.
func doEveryAction(t *testing.T, actions []studio.Action, taken map[studio.Shortcut]bool) {
	for _, action := range actions {
		if action.Shortcut.Key != "" && taken[action.Shortcut] {
			t.Errorf("%s shares its shortcut", action.Label)
		}
		taken[action.Shortcut] = true
		if action.Do != nil {
			action.Do()
		}
		doEveryAction(t, action.Items, taken)
	}
}
