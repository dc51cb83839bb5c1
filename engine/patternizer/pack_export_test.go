package patternizer

import (
	"encoding/json"
	"io/fs"
	"slices"
	"strings"
	"testing"

	lua "github.com/yuin/gopher-lua"

	"weft/engine/source"
)

// stubGame keeps what a level's script sets. Like the game's, its w_wall needs a thickness.
const stubGame = `
THICKNESS, increments, level = 40, 0, {Sides = 6}
math.randomseed = nil
function l_getCurrentIncrements() return increments end
function l_getSides() return level.Sides end
function l_enableRndSideChanges(on) level.SideChanges = on end
function w_wall(_, thickness) lastThickness = assert(thickness) end
setmetatable(_G, {__index = function(_, name)
	local key = name:match("^l_set(.*)")
	return key and function(value) level[key] = value end
end})`

// evaluateAsWritten leaves mirror and abs random, unless the text sets them.
func evaluateAsWritten(t *testing.T, text string) *Result {
	return Evaluate(t.Context(), source.Input{Text: text})
}

func exportPack(t *testing.T, text, name string) map[string]string {
	t.Helper()
	result := evaluateAsWritten(t, text)
	pack, err := result.Pack(t.Context(), name)
	if err != nil || result.Diagnostics().HasErrors() {
		t.Fatal(err, result.Diagnostics())
	}
	files := map[string]string{}
	for _, file := range pack {
		files[file.Path] = string(file.Data)
	}
	return files
}

// runStubbed runs a script and then a check under the stand-ins, and returns the programs of its pool.
func runStubbed(t *testing.T, script, check string) (pool []string) {
	t.Helper()
	state := lua.NewState()
	defer state.Close()
	for _, chunk := range []string{stubLibrary, stubGame, script, check} {
		if err := state.DoString(chunk); err != nil {
			t.Fatal(err, "\n", script)
		}
	}
	state.GetGlobal("pool").(*lua.LTable).ForEach(func(_, program lua.LValue) {
		pool = append(pool, program.String())
	})
	return pool
}

func runPack(t *testing.T, text, check string) (pool []string) {
	t.Helper()
	return runStubbed(t, exportPack(t, text, "a")["Scripts/a.lua"], check)
}

func TestAPackNamesItsOwnFilesAndEveryDependency(t *testing.T) {
	for _, name := range []string{"My Pack", `../"..\`, "", "шесть", "CON", strings.Repeat("long", 100)} {
		files := exportPack(t, "-- @difficulty 1.5\na 40 p:_|.", name)
		var got struct {
			LuaFile, StyleID, MusicID string
			DifficultyMults           []float64
			Dependencies              []struct{ Name string }
		}
		for path, data := range files {
			if !fs.ValidPath(path) || strings.ContainsAny(path, `\" `) || strings.Count(path, "/") > 1 {
				t.Errorf("%q gives the path %q", name, path)
			}
			if !strings.HasSuffix(path, ".json") {
				continue
			}
			if err := json.Unmarshal([]byte(data), &got); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
		style, music := files["Styles/style.json"], files["Music/music.json"]
		if files[got.LuaFile] == "" || !strings.Contains(style, `"id": "`+got.StyleID+`"`) ||
			!strings.Contains(music, `"id": "`+got.MusicID+`"`) {
			t.Errorf("%q: the level names a file that is missing: %+v", name, got)
		}
		needed := []struct{ Name string }{{"base"}, {"extbase"}, {"patternizer"}}
		if !slices.Equal(got.Dependencies, needed) || !slices.Equal(got.DifficultyMults, []float64{1.5}) {
			t.Errorf("%q: got %+v", name, got)
		}
	}
}

func TestAPackSetsUpTheLevelBeforeItsLuaRuns(t *testing.T) {
	runPack(t, `-- @sides 5
-- @speed 2.5
-- @speed_max 3
-- @player_speed 1.25
-- @swap on
-- @swap_cooldown 0.5
-- @lua sidesSeen = l_getSides()
a 40 p:_|.`, `
assert(sidesSeen == 5)
level = {}
onInit()
assert(level.Sides == 5 and level.SidesMin == 5 and level.SidesMax == 5 and level.SideChanges == false)
assert(level.SpeedMult == 2.5 and level.SpeedMax == 3 and level.SpeedInc == 0 and level.PlayerSpeedMult == 1.25)
assert(level.SwapEnabled == true and level.SwapCooldownMult == 0.5)`)
}

func TestAPackPausesWhileAnIncrementIsDue(t *testing.T) {
	runPack(t, "a 40 p:_|.", `
onUpdate(0.25) assert(ran == 0.25 and not paused)
increments, ran = 1, nil
onUpdate(0.25) assert(paused and ran, "the pattern under way must finish")
onIncrement() onUpdate(0.25) assert(not paused)
increments = 2 -- with no wall left, onIncrement comes before the next onUpdate
onIncrement() onUpdate(0.25) assert(not paused)`)
}

func TestOnlyAPoolThatMayHaveOnePatternRepeats(t *testing.T) {
	const first = "-- @pattern a\na 40 p:.\n"
	const second = "-- @pattern b\na 40 p:.\n"
	for _, c := range []struct{ text, inPack, inLua string }{
		{first, "repeats", "repeats"},
		{first + second, "not repeats", "not repeats"},
		{first + second + "#restrict $sides 7 ==", "repeats", "repeats"},
		{first + second + "#restrict $sides 6 ==", "not repeats", "repeats"},
		{first + second + "#restrict 0 99 rnd", "repeats", "repeats"},
		{first + "#restrict $sides 4 >\n" + second + "#restrict $sides 4 >", "not repeats", "not repeats"},
	} {
		runPack(t, c.text, "assert("+c.inPack+")")
		var script strings.Builder
		if err := evaluateAsWritten(t, c.text).WriteLua(t.Context(), &script); err != nil {
			t.Fatal(err)
		}
		runStubbed(t, script.String(), "assert("+c.inLua+")")
	}
}

func TestThePoolKeepsMirrorAndAbs(t *testing.T) {
	for _, settings := range []string{
		"-- @mirror 1\n-- @abs 2\n", "-- @mirror -1\n-- @abs 2\n", "-- @mirror -1\n-- @abs 8\n",
		"-- @abs 3\n", "-- @abs 0\n",
	} {
		text := settings + "a 40 p:. $mirror"
		want := evaluateAsWritten(t, text).Shown()
		program := runPack(t, text, "")[0]
		for _, seed := range []string{"1", "2", "3", "4"} {
			got := evaluateAsWritten(t, "-- @seed "+seed+"\n"+program).Shown()
			losesMirror := strings.Contains(settings, "mirror") && !slices.Equal(got.inner.Stack, want.inner.Stack)
			if got.Walls.All[0].Side != want.Walls.All[0].Side || losesMirror {
				t.Errorf("%q became %q", text, program)
			}
		}
	}
}

func TestAPatternThatNeverWaitsGetsARest(t *testing.T) {
	for text, want := range map[string]float64{
		"a 56 t:_|. -- no line end":      0.84,
		"a 56 t:_|. #restrict 1":         0.84,
		"a 56 t:_|. 1 if return end":     0.84,
		"a 56 t:_|. 0.5 sleep":           0.5,
		"1 2 + -- nothing to land on it": 0,
	} {
		program := runPack(t, text, "")[0]
		if got := evaluateAsWritten(t, program).Shown().inner.Duration; got != want {
			t.Errorf("%q waits %v s as %q", text, got, program)
		}
	}
}

func TestAPackStandsInForWhatTheGameLacks(t *testing.T) {
	runPack(t, `-- @lua math.randomseed(3)
-- @lua function thin() w_wall(0) end
-- @lua PT:link("e", function() return 7 end)
#()thin #(1)w_wall #()'d' ()'e' 1 sleep`, `
included.thin() assert(lastThickness == 40)
THICKNESS = 9 included.w_wall(1) assert(lastThickness == 9)
assert(PT.link.d() == nil and PT.link.e() == 7)`)
}

func TestAPackSaysWhatDiffers(t *testing.T) {
	const ring = "\na 40 p:_|."
	for text, want := range map[string]string{
		"-- @abs 2" + ring:                       "abs is left out",
		"-- @abs 2.5\n-- @mirror 1" + ring:       "abs is left out",
		"-- @seed 4" + ring:                      "seed is left out",
		"-- @difficulty 2" + ring:                "choose 2 there",
		"-- @lua math.randomseed(1)" + ring:      "no math.randomseed",
		"-- @lua function onStep() end" + ring:   "other callbacks",
		ring + "\n-- @pattern b\n1 #restrict 0":  "never plays b",
		"a 40 t:_|.":                             "never waits",
		"a 40 p:_d|.":                            "linked to d",
		"-- @abs 2\n-- @mirror -1" + ring:        "",
		"-- @abs 2" + ring + " #abs 1 #mirror 1": "",
	} {
		var said string
		for _, note := range evaluateAsWritten(t, text).PackNotes() {
			said += note.Message + "\n"
		}
		if !strings.Contains(said, want) || want == "" && said != "" {
			t.Errorf("%q: it said %q, not %q", text, said, want)
		}
	}
}
