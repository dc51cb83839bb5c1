package ringview

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/patternizer"
)

// flips is beatable at a difficulty of 1, and not at 2.
const flips = `-- @seconds 4
function onInit() l_setSpeedMult(3) end
function onStep()
    for n = 1, 5 do w_wall(n, 40) end t_wait(24 / u_getDifficultyMult())
    for n = 4, 8 do w_wall(n, 40) end t_wait(60)
end`

func openLevel(t *testing.T, script string) (*studiotest.Host, *levelView) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"pack.json":         "{}",
		"Levels/flips.json": `{"luaFile": "flips.lua", "difficultyMults": [2]}`,
		"flips.lua":         "",
	} {
		path := filepath.Join(dir, name)
		if os.MkdirAll(filepath.Dir(path), 0o755) != nil || os.WriteFile(path, []byte(text), 0o644) != nil {
			t.Fatal("cannot write", path)
		}
	}
	host := studiotest.OpenFile(t, language.Level, NewLevel, filepath.Join(dir, "flips.lua"), script)
	return host, host.Studio.(*levelView)
}

func TestALevelSaysWhyItsRingsCannotBeEdited(t *testing.T) {
	host, v := openLevel(t, flips)
	v.commands().edit.Do()
	if v.editing.on || !strings.Contains(host.Notice, "made by its Lua") {
		t.Errorf("said %q", host.Notice)
	}
}

func TestAClickOnADeadEndReplaysIt(t *testing.T) {
	host, v := openLevel(t, flips)
	host.Do("Check the Pack")
	for _, table := range []*trialTable{&v.trials.table, &v.pack.table} {
		host.SetText(flips)
		studiotest.Await(t, "the table", func() bool { return len(table.spots) == 8 })
		if table.drawn[0].Trials[2].Verdict != patternizer.Beatable {
			t.Errorf("at a difficulty of 1: %+v", table.drawn[0])
		}
		table.surface.OnClick(position(table.spots[6].Area.Centre()))
		if !strings.HasPrefix(host.Text, "-- @seconds 4\n-- @difficulty 2\n-- @seed 3\n") || !v.clock.playing {
			t.Fatalf("the text is now\n%s", host.Text)
		}
		v.clock.advance(10)
		selected := host.Selected.Of(host.Text)
		if v.clock.playing || v.clock.now() != v.run.Solution.Death.Time || !strings.HasPrefix(selected, "for n = 4") {
			t.Errorf("it stops at %v, with %q selected", v.clock.now(), selected)
		}
	}
}

func TestAClickOnALevelsVerdictReplaysItsDeadEnd(t *testing.T) {
	host, v := openLevel(t, "-- @difficulty 2\n"+flips)
	v.clock.pauseAt(4)
	v.trials.table.surface.OnClick(fyne.NewPos(50, 50))
	v.clock.advance(10)
	if selected := host.Selected.Of(host.Text); v.clock.now() != v.run.DeadEnd() || selected == "" {
		t.Errorf("it stops at %v, with %q selected", v.clock.now(), selected)
	}
}

func TestAClickOnALevelsWallSelectsItsLine(t *testing.T) {
	host, v := openLevel(t, flips)
	v.clock.pauseAt(1.5)
	studiotest.Await(t, "the picture", func() bool { return v.field.drawn.Time == 1.5 })
	size := studio.PointOf(v.field.surface.Size())
	for x := 0.0; x < size.X/2 && host.Selected.Empty(); x += 2 {
		v.field.click(position(geom.Pt(x, size.Y/2)))
	}
	if selected := host.Selected.Of(host.Text); !strings.HasPrefix(selected, "for n = 1") {
		t.Errorf("it selects %q", selected)
	}
}

func TestSwapAndFocusInPlay(t *testing.T) {
	host, v := open(t, "-- @swap on\n10 sleep 0 40 P:.")
	host.Do("Play It Yourself")
	press := func(key fyne.KeyName) {
		v.game.keys.KeyDown(&fyne.KeyEvent{Name: key})
		v.game.keys.TypedKey(&fyne.KeyEvent{Name: key})
	}
	start := v.game.player.Place
	moved := func() float64 { return math.Mod(v.game.player.Place-start+6, 6) }
	press(fyne.KeySpace)
	if math.Abs(moved()-3) > 1e-9 {
		t.Fatalf("a swap moves the player by %v sides", moved())
	}
	v.game.advance(0.4)
	if math.Abs(moved()-3) > 1e-9 {
		t.Error("it swaps again within the cooldown")
	}
	v.game.keys.KeyUp(&fyne.KeyEvent{Name: fyne.KeySpace})
	press(desktop.KeyShiftLeft)
	v.game.right = true
	v.game.advance(0.2)
	if want := 3 + 0.2*277.5/60; math.Abs(moved()-want) > 1e-9 {
		t.Errorf("in focus the player gets to %v, want %v", moved(), want)
	}
}

func TestEveryActionOfALevelCopesWithErrorsAndEmptiness(t *testing.T) {
	for _, script := range []string{"", "gone()", "cw_create()", flips} {
		host, v := openLevel(t, script)
		doEveryAction(t, host.Studio.Actions(), map[studio.Shortcut]bool{})
		studiotest.Await(t, "the pictures",
			func() bool { return v.field.drawn.Run == v.run && v.strip.drawn.Run == v.run })
	}
}
