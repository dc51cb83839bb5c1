package patternizer

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/assets"
	"weft/engine/source"
)

// files is a folder of packs, by path.
type files map[string]string

const (
	ownManifest = `{"disambiguator": "test", "name": "own", "author": "weft", "version": 1, "dependencies": [
		{"disambiguator": "test", "name": "rings", "author": "weft", "min_version": 2}]}`
	ringsManifest = `{"disambiguator": "test", "name": "rings", "author": "weft", "version": 2}`
	loadRings     = `u_execDependencyScript("test", "rings", "weft", "ring.lua")` + "\n"
	levelScript   = "own/Scripts/level.lua"
)

// writePacks writes a pack with one level, a pack that it depends on, and then any further files. An
// empty text leaves a file out. It returns the folder.
func writePacks(t testing.TB, script string, more files) string {
	dir := t.TempDir()
	all := files{
		"own/pack.json":          ownManifest,
		"own/Levels/level.json":  `{/* a comment */ "luaFile": "Scripts/level.lua", "styleId": "s",}`,
		"own/Styles/style.json":  `{"id": "s", "main": {"value": [10, 20, 30]}, "colors": [{"value": [1, 2, 3]}]}`,
		levelScript:              script,
		"rings/pack.json":        ringsManifest,
		"rings/Scripts/ring.lua": "function ring(gap)\n for n = 1, l_getSides() - 1 do w_wall(gap + n, 40) end\nend",
	}
	for name, text := range more {
		all[name] = text
	}
	for name, text := range all {
		path := filepath.Join(dir, name)
		if text == "" {
			continue
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func levelInput(t testing.TB, path string, settings ...string) source.Input {
	text, _, err := source.ReadText(path, source.MaxDocumentBytes)
	if err != nil {
		t.Fatal(err)
	}
	in := source.Input{Text: text, File: path, Dir: filepath.Dir(path)}
	for _, setting := range settings {
		key, value, _ := strings.Cut(setting, "=")
		in.Overrides = append(in.Overrides, source.Override(key, value))
	}
	return in
}

func runLevel(t testing.TB, script string, more files) *LevelResult {
	path := filepath.Join(writePacks(t, script, more), levelScript)
	return NewLevelEvaluator()(t.Context(), levelInput(t, path, "seconds=5"), nil)
}

// said returns the diagnostics as "severity line: message", one to a line.
func said(r *LevelResult) string {
	var out strings.Builder
	index := source.NewIndex(r.inner.Job.Edited.Text)
	for _, d := range r.Diagnostics() {
		fmt.Fprintf(&out, "%s %d: %s\n", d.Severity, index.Position(d.Span.Start).Line, d.Message)
	}
	return out.String()
}

// survivable returns the verdict as "weft eval" gives it.
func survivable(t *testing.T, r *LevelResult) string {
	data, err := json.Marshal(r.Report())
	var report struct{ Survivable json.RawMessage }
	if err != nil || json.Unmarshal(data, &report) != nil {
		t.Fatal(err)
	}
	return string(report.Survivable)
}

func TestLevelVerdicts(t *testing.T) {
	level := func(init, step string) string {
		return loadRings + "function onInit() l_setIncEnabled(false) " + init +
			" end\nfunction onStep() " + step + " end"
	}
	const flip = "ring(0) t_wait(10) ring(3) t_wait(90)"
	const curvingRing = "for n = 1, 5 do w_wallHModCurveData(0, n, 400, %d, 0, 0, 0, false) end t_wait(600)"
	for _, c := range []struct{ name, script, want, says string }{
		{"a computed speed", level("BASE = 2 l_setSpeedMult(BASE * 1.5)", flip), "false", "a swap would get past"},
		{"swap", level("l_setSpeedMult(3) l_setSwapEnabled(true)", flip), "true", ""},
		{"a long cooldown", level("l_setSpeedMult(3) l_setSwapEnabled(true) l_setSwapCooldownMult(9)",
			"ring(0) t_wait(10) ring(3) t_wait(10)"), "false", "unbeatable at"},
		{"swap that comes after the run", level("l_setSpeedMult(3)",
			"t_wait(290) "+flip+" e_waitS(5.5) e_eval('l_setSwapEnabled(true)')"), "true", ""},
		{"a faster wall in the gap", level("l_setSpeedMult(2)",
			"ring(0) t_wait(72) w_wallAdj(0, 200, 2) t_wait(600)"), "false", ""},
		{"a faster wall after it", level("l_setSpeedMult(2)",
			"ring(0) t_wait(120) w_wallAdj(0, 200, 2) t_wait(600)"), "true", ""},
		{"a wall that speeds up into the gap", level("",
			"ring(0) w_wallAcc(0, 1600, 0.5, 0.01, 0, 1.2) t_wait(600)"), "false", ""},
		{"a ring that stops short", level("", "for n = 0, 5 do w_wallAcc(n, 40, 1, -0.01, 0, 1) end t_wait(600)"),
			"true", ""},
		{"a curving gap", level("", fmt.Sprintf(curvingRing, 3)), "true", ""},
		{"a gap that pushes faster than the player", level("", fmt.Sprintf(curvingRing, -15)), "true", ""},
		{"a wall that curves into the gap", level("", "for n = 1, 5 do w_wall(n, 900) end "+
			"for n = 0, 2 do w_wallHModCurveData(0, n, 900, 3, 0, 0, 0, false) end t_wait(600)"), "false", ""},
		{"cleared walls", level("", "ring(0) ring(1) t_wait(60) t_eval('u_clearWalls()') t_wait(600)"), "true", ""},
		{"a slow player", level("l_setPlayerSpeedMult(0.2)", "ring(0) t_wait(40) ring(3) t_wait(40)"), "false", ""},
		{"custom walls", level("cw_create()", flip), "null",
			"warning 2: the level plays, but has no verdict, since it has custom"},
		{"decorations", level("cw_setCollision(cw_create(), false) cw_createNoCollision()", "ring(0) t_wait(60)"),
			"true", ""},
		{"the player's position", level("", "ring(u_getPlayerAngle()) t_wait(60)"), "null",
			"warning 3: the level plays"},
		{"input", level("", flip) + "\nfunction onInput() end", "null", "onInput"},
		{"a swap that is waited for", level("l_setSwapEnabled(true)", "") + "\nfunction onCursorSwap() end", "null",
			"does not swap"},
		{"cosmetics", level("a_playSound('x') shdr_setUniformF(shdr_getShaderId('x'), 'a', 1) s_set3dDepth(2)",
			"ring(0) t_wait(30 * s_get3dDepth())"), "true", ""},
		{"too much to judge", level("", "for n = 1, 9000 do w_wallHModCurveData(0, 0, 1e6, 1, 0, 0, 0, false) end "+
			"t_wait(600)"), "null", "too many of its walls are at the player"},
		{"too much to follow", level("", "for n = 1, 99999 do w_wallHModSpeedData(0, 0, 9, 0, 0.1, -1, 1, true) end"),
			"true", "played for only"},
		{"no walls", level("", ""), "true", "nothing to beat"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := runLevel(t, c.script, nil)
			if got := survivable(t, r); got != c.want || !strings.Contains(said(r), c.says) || r.Run.Failed() {
				t.Errorf("survivable is %s, want %s and %q; it said\n%s", got, c.want, c.says, said(r))
			}
			if tightest := r.Run.Timing(t.Context()).Tightest.Length; 0 < tightest && tightest < 0.004 {
				t.Errorf("a beatable level has a window of %v s, less than a tick", tightest)
			}
		})
	}
}

func TestLevelErrorsPointAtTheAuthorsLine(t *testing.T) {
	const helper = "own/Scripts/helper.lua"
	for _, c := range []struct {
		script string
		more   files
		want   string
	}{
		{loadRings + "function onStep()\n rign(1)\nend", nil, "error 3: attempt to call global 'rign' (a nil value)"},
		{"function onStep() t_wiat(1) end", nil, "did you mean t_wait?"},
		{"local t = {}\nt.a.b = 1", nil, "error 2: attempt to index field 'a' (a nil value)"},
		{"local t = {}\nt:go()", nil, "error 2: attempt to call method 'go'"},
		{"local n\nfunction onInit() return n + 1 end", nil, "arithmetic on upvalue 'n'"},
		{loadRings + "\nring()", nil,
			"error 3: attempt to perform arithmetic on local 'gap' (a nil value), in rings/Scripts/ring.lua line 2"},
		{"\nu_execScript('helper.lua')", files{helper: "\n\nx = = 1"},
			"error 2: syntax error near '=' (Scripts/helper.lua line 3)"},
		{"\nu_execScript('HELPER.lua')", files{helper: "function onStep()\n gone()\nend"},
			"(Scripts/helper.lua line 2)"},
		{"x = 1\nif then", nil, "error 2: syntax error"},
		{"function onLoad()\n t_wait(60) t_eval('gone()')\nend", nil,
			"error 2: attempt to call global 'gone' (a nil value); this happens at 1 s"},
		{"function onLoad()\n t_eval('if')\nend", nil, "error 2: the string that this line runs later has a mistake"},
		{"w_wall(1)", nil, "w_wall(side, thickness) needs 2 arguments, and got 1"},
		{"w_wall(0, 1/0)", nil, "a thickness must be a finite number"},
		{"l_setSpeedMult(0/0)\nw_wall(0, 1)", nil, "error 2: the level's speed"},
		{"math.randomseed(1)", nil, "the game has no math.randomseed"},
		{"execScript('utils.lua')", nil, "1.92"},
		{"require('ffi')", nil, "Weft cannot require ffi"},
		{"io.open('x')", nil, "Weft leaves out io"},
		{"function onUpdate()\n while true do end\nend", nil, "error 2: it ran past the limit"},
		{"function onStep() while true do w_wall(0, 1) end end", nil, "limit of 400,000"},
		{"function again() t_eval('again()') end again()", nil, "limit"},
		{"u_execScript('level.lua')", nil, "loads itself"},
		{"coroutine.wrap(function()\n while true do end\nend)()", nil, "error 2: it ran past the limit"},
		{"local all = {} while true do all[#all + 1] = coroutine.create(print) end", nil, "limit of"},
		{"local function deeper() coroutine.wrap(deeper)() end deeper()", nil, "nest deeper than the limit"},
		{"coroutine.wrap(function() pcall(coroutine.yield) end)()", nil, "cannot yield from inside pcall"},
		{"table.move({}, 1, 1e15, 2)", nil, "limit of"},
		{"u_execScript('none.lua')", nil, "there is no script Scripts/none.lua"},
		{"u_execScript('../../secret.lua')", files{"secret.lua": "x = 1"}, "outside this pack"},
		{"u_execScript('../../other/Scripts/a.lua')", files{"other/pack.json": "{}", "other/Scripts/a.lua": "x = 1"},
			"outside this pack"},
		{loadRings, files{"rings/pack.json": ""},
			`error 1: the dependency "rings" by weft (test) is missing; put its folder beside`},
		{loadRings, files{"rings/pack.json": strings.Replace(ringsManifest, "2", "1", 1)},
			"has version 1, and pack.json asks for 2"},
		{loadRings, files{"own/pack.json": "{}"}, "not among the dependencies"},
		{"x = 1", files{"own/pack.json": "{\n\"version\": \"one\"}"},
			"at line 2, column 17: version cannot be a JSON string"},
		{"x = 1", files{"own/Levels/level.json": `{"lua_file": "Scripts/level.lua"}`}, "1.92"},
		{"x = 1", files{"own/Levels/level.json": ""}, "no level of this pack runs this script"},
	} {
		r := runLevel(t, c.script, c.more)
		if got := said(r); !strings.Contains(got, c.want) || !r.Diagnostics().HasErrors() || survivable(t,
			r) != "null" {
			t.Errorf("%s\nsaid %swant %s", c.script, got, c.want)
		}
	}
}

func TestAScriptCannotLeaveItsPackThroughALink(t *testing.T) {
	dir := writePacks(t, "u_execScript('link.lua')", files{"secret.lua": "w_wall(0, 1)"})
	link := filepath.Join(dir, "own/Scripts/link.lua")
	_ = os.Symlink(filepath.Join(dir, "secret.lua"), link) // Wine makes none, and does not say so
	if _, err := os.Lstat(link); err != nil {
		t.Skip("there are no symbolic links here")
	}
	r := NewLevelEvaluator()(t.Context(), levelInput(t, filepath.Join(dir, levelScript)), nil)
	if !strings.Contains(said(r), "outside this pack") {
		t.Errorf("it said %q", said(r))
	}
}

func TestThePacksSettingSuppliesADependency(t *testing.T) {
	moved := files{"rings/pack.json": "", "far/rings/pack.json": ringsManifest,
		"far/rings/Scripts/ring.lua": "w_wall(2, 9)"}
	r := runLevel(t, "-- @packs ../../far\n-- @param not a setting\n"+loadRings, moved)
	if len(r.Run.Walls.All) != 1 || said(r) != "" {
		t.Errorf("got %d walls, and %q", len(r.Run.Walls.All), said(r))
	}
}

func madeWalls(r *LevelResult) string {
	var walls []string
	for _, wall := range r.inner.Film.Walls {
		walls = append(walls, fmt.Sprintf("%.0f:%d/%d:%g", wall.Made*240, wall.Side, wall.Sides, wall.Thickness))
	}
	return strings.Join(walls, " ")
}

func TestTimelinesKeepTheGamesTicks(t *testing.T) {
	for _, c := range []struct{ script, want string }{
		// onStep's walls come in the tick after it.
		{"n = 0 function onStep() w_wall(n * 1.5, 40) n = n + 1 t_waitS(2) end", "1:0/6:40 482:1/6:40 963:3/6:40"},
		{"w_wall(-1.5, '7') w_wall(9, 9, 8) t_waitUntilS(1) w_wall(nil, 5)", "0:5/6:7 0:3/6:8 240:0/6:5"},
		{"e_waitS(1) e_eval('w_wall(1, 1)') e_stopTimeS(1) e_waitS(1) e_eval('w_wall(2, 2)')", "480:1/6:1 720:2/6:2"},
		{"t = ct_create() ct_wait(t, 66) ct_eval(t, 'w_wall(1, 1)')", "242:1/6:1"},
		{"l_setSpeedMult(2) l_setSpeedMax(1.5) l_setDelayMult(3) w_wall(0, u_getSpeedMultDM() + u_getDelayMultDM())",
			"0:0/6:4.5"},
		{`local next = coroutine.wrap(function(a) w_wall(a, 1) w_wall(coroutine.yield(2), 3) end) next(next(1))`,
			"0:1/6:1 0:2/6:3"},
		{`w_wall(require("bit").band(7, 13), #"\x41\z  b\u{e9}")
		  goto done w_wall(0, 0) ::done:: loadstring("w_wall(...)")(1, 2)`, "0:5/6:4 0:1/6:2"},
		{`f = coroutine.wrap(function(...) return coroutine.yield(...) end) w_wall(f(1), f(2))`, "0:1/6:2"},
		{`f = loadstring("return side, ...") setfenv(f, {side = 4}) w_wall(f(9))`, "0:4/6:9"},
		{"--[==[ long\n]==] w_wall(1, 1)\n--[=====]-- short\n--[=\nw_wall(2, #'--[=')", "0:1/6:1 0:2/6:4"},
		// The increment is due at 1 s, and waits 0.5 s more for the wall to go.
		{`function onInit() l_setIncTime(1) l_setSpeedMult(3.5) l_setSpeedInc(1)
		      l_setSidesMin(4) l_setSidesMax(4) w_wall(0, 25) end
		  function onIncrement() w_wall(5, l_getSpeedMult()) l_setIncEnabled(false) end`, "0:0/6:25 363:1/4:4.5"},
	} {
		r := runLevel(t, c.script, nil)
		if got := madeWalls(r); got != c.want || r.Run.Failed() {
			t.Errorf("%s\ngot  %s\nwant %s\n%s", c.script, got, c.want, said(r))
		}
	}
}

func TestASharedScriptRunsInTheLevelThatLoadsIt(t *testing.T) {
	const helper = "own/Scripts/helper.lua"
	dir := writePacks(t, "u_execScript('helper.lua')", files{helper: "w_wall(1, 1)"})
	in := levelInput(t, filepath.Join(dir, helper))
	in.Text = "\n  w_wall(2, 2) -- not saved"
	r := NewLevelEvaluator()(t.Context(), in, nil)
	if got := madeWalls(r); got != "0:2/6:2" || r.Run.Walls.All[0].Span.Of(in.Text) != "w_wall(2, 2) -- not saved" {
		t.Errorf("got %s from %v; %s", got, r.Run.Walls.All, said(r))
	}
}

func TestStretchesAreNamedForWhatTheirLineCalls(t *testing.T) {
	r := runLevel(t, loadRings+`if true then ring(math.floor(1)) end
local f = function(n) w_wall(n, 1) end f(0)
function flips()
    local function unused()
    end

    for n = 1, 2 do
        w_wallAdj(n, 1, 1)
    end
end
flips()
do
    w_wall(0, 1)
end`, nil)
	var names []string
	for _, play := range r.Run.Plays {
		names = append(names, play.Pattern.Name)
	}
	if !slices.Equal(names, []string{"ring", "w_wall", "flips", "w_wall"}) {
		t.Errorf("got %q", names)
	}
}

func TestSceneHasTheStylesColoursAndCustomWalls(t *testing.T) {
	r := runLevel(t, `w_wall(0, 40) h = cw_createNoCollision()
		cw_setVertexPos4(h, 0, 0, 9, 0, 9, 9, 0, 9)
		cw_setVertexColor4Same(h, 200, 0, 0, 255)
		function onUpdate(frames) cw_moveVertexPos4Same(h, frames, 0) end`, nil)
	scene := r.Run.Scene(1)
	if len(scene.Shapes) != 2 || scene.Sectors[0].B != 3 || scene.Shapes[0].Colour.G != 20 ||
		scene.Shapes[1].Colour.R != 200 {
		t.Fatalf("got %+v", scene)
	}
	if wall, custom := scene.Shapes[0].Corners[0].Len(), scene.Shapes[1].Corners[0].X; math.Abs(wall-1300) > 2 ||
		math.Abs(custom-60) > 1 {
		t.Errorf("after a second the wall is %v from the centre, and the custom one has moved %v", wall, custom)
	}
}

// standInLibrary has the public shape of the Patternizer library, and makes one wall for each play.
const standInLibrary = `
local Timeline = {}
Timeline.__index = Timeline
function Timeline:call(event) self[#self + 1] = event end
Patternizer = {}
Patternizer.__index = Patternizer
function Patternizer:new() return setmetatable({timeline = setmetatable({}, Timeline)}, self) end
function Patternizer.compile(text) return {text} end
function Patternizer:include(name, f) self.helper = f end
function Patternizer:interpret(program, side)
	self.helper()
	self.timeline:call(function() w_wall(side, 40) end)
end
function Patternizer:send(text, ...) self:interpret(Patternizer.compile(text), ...) end
function Patternizer:run() if self.timeline[1] then table.remove(self.timeline, 1)() end end`

func TestALibrarysWallsBelongToTheirPattern(t *testing.T) {
	const program = "()half p:_|.\n    1 sleep"
	script := loadRings + "local P = {\n  tunnel = [[\n    " + program + "\n  ]],\n}\n" +
		"PT = Patternizer:new() PT:include('half', function() return 20 end)\n" +
		"function onInit() l_setSides(5) l_setSpeedMult(1.3) PT:send(P.tunnel, 3) end\nfunction onUpdate() PT:run() end"
	r := runLevel(t, script, files{"rings/Scripts/ring.lua": standInLibrary})
	if len(r.Run.Walls.All) != 1 || r.Run.Walls.All[0].Span.Of(script) != program ||
		r.Run.Plays[0].Pattern.Name != "tunnel" {
		t.Fatalf("got %+v; %s", r.Run.Walls.All, said(r))
	}
	if r.PatternAt(0, 0) != "" {
		t.Error("the first line has no pattern")
	}
	alone := Evaluate(t.Context(), source.Input{Text: r.PatternAt(strings.Index(script, "sleep"), 0)})
	run := alone.Shown()
	if run.Failed() || !slices.Equal(alone.Patterns[0].Args, []float64{3}) || len(run.Walls.All) != 4 ||
		run.Walls.All[0].Thickness != 24 || run.Level.WallSpeed() != 390 ||
		alone.Diagnostics().Count(source.Warning) != 1 {
		t.Errorf("it opens as\n%s\n%v", alone.evaluated.Text, alone.Diagnostics())
	}
}

func TestTryPack(t *testing.T) {
	script := loadRings + "function onInit() l_setSpeedMult(3) end\nfunction onStep()\n" +
		"ring(0) t_wait(24 / u_getDifficultyMult())\nring(3) t_wait(60)\nend"
	dir := writePacks(t, script, files{
		"own/Levels/level.json":  `{"name": "Level", "luaFile": "Scripts/level.lua", "difficultyMults": [2]}`,
		"own/Levels/twin.json":   `{"name": "Twin", "luaFile": "Scripts/level.lua", "menuPriority": 1}`,
		"own/Levels/broken.json": `{"name": `,
	})
	var got []string
	in := source.Input{Overrides: []source.Setting{source.Override("seconds", "3")}}
	err := TryPack(t.Context(), filepath.Join(dir, "own"), in, func(row PackRow) {
		last := row.Trials[len(row.Trials)-1]
		text := fmt.Sprintf("%s %v: %d %d %.1f %d", row.Level, row.Difficulty, len(row.Trials), last.Verdict,
			last.Time, last.Line)
		for _, setting := range last.Settings {
			text += " " + setting.Value
		}
		got = append(got, strings.Join(strings.Fields(text), " "))
	})
	want := []string{"Level 1: 4 1 0.0 0 4", "Level 2: 4 2 1.3 5 2 4", "Twin 1: 4 1 0.0 0 4 twin",
		"broken 1: 1 3 0.0 1"}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestALevelIsTriedAtTheDifficultiesThatCanBePlayed(t *testing.T) {
	const level = `{"luaFile": "Scripts/level.lua", "styleId": "s", "difficultyMults": [%s]}`
	r := runLevel(t, "for n = 1, 6 do w_wall(n, 40) end\n-- @difficulty 1.0001",
		files{"own/Levels/level.json": fmt.Sprintf(level, "-1, 1.0001, 2")})
	_, offered := r.Difficulty()
	if got := said(r); !slices.Equal(offered, []float64{1, 1.0001, 2}) ||
		!strings.Contains(got, "difficulty -1 is not tried") || !strings.Contains(got, "with difficulty 1.0001 and") {
		t.Errorf("it offers %v, and says %s", offered, got)
	}
	r = runLevel(t, "x = 1", files{"own/Levels/level.json": fmt.Sprintf(level, strings.Repeat("2, ", 101))})
	if !strings.Contains(said(r), "difficultyMults pass the limit of 100") {
		t.Errorf("it says %s", said(r))
	}
}

func TestLocateLevel(t *testing.T) {
	dir := writePacks(t, "x = 1", files{
		"own/Levels/twin.json": `{"luaFile": "Scripts\\level.lua", "menuPriority": 1, "name": "two` + "\nlines}\"}}",
		"preset.json":          `{"layer_height": 0.2}`,
		"stray.json":           `{"luaFile": "a.lua"}`,
	})
	for path, want := range map[string]string{
		"own":                   "level.lua ",
		"own/pack.json":         "level.lua ",
		"own/Levels/level.json": "level.lua ",
		"own/Levels/twin.json":  "level.lua twin",
		"preset.json":           ". ",
		"stray.json":            "no pack.json",
		"rings":                 "has no levels",
	} {
		script, level, err := LocateLevel(filepath.Join(dir, path))
		if got := filepath.Base(script) + " " + level; err == nil && got != want ||
			err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %q", path, got, err, want)
		}
	}
}

func examplePack(t testing.TB) string {
	dir := t.TempDir()
	packs, _ := fs.Sub(assets.Packs, "packs")
	if err := os.CopyFS(dir, packs); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(dir, "weft-example")
}

func TestOnlyTheExamplePacksUnfairLevelHasDeadEnds(t *testing.T) {
	deadEnds, trials := 0, 0
	err := TryPack(t.Context(), examplePack(t), source.Input{}, func(row PackRow) {
		for _, trial := range row.Trials {
			trials++
			if row.Level == "Riptide" && trial.Verdict == Unbeatable {
				deadEnds++
			} else if trial.Verdict != Beatable || trial.Warnings != nil {
				t.Errorf("%s at %v: %+v", row.Level, row.Difficulty, trial)
			}
		}
	})
	if err != nil || trials != 48 || deadEnds != 7 {
		t.Errorf("%d dead ends in %d trials, %v", deadEnds, trials, err)
	}
}

// The tutorial tries these waits, and says what each does.
func TestTheTutorialsWaitsMendTheUnfairLevel(t *testing.T) {
	in := levelInput(t, filepath.Join(examplePack(t), "Scripts", "riptide.lua"), "level=riptide")
	script := in.Text
	for wait, want := range map[string][]float64{"20": {0.5, 0.5, 0.5, 0.5}, "30": nil} {
		in.Text = strings.Replace(script, "t_wait(18)", "t_wait("+wait+")", 1)
		var unbeatable []float64
		err := TryPack(t.Context(), in.File, in, func(row PackRow) {
			for _, trial := range row.Trials {
				if trial.Verdict != Beatable {
					unbeatable = append(unbeatable, row.Difficulty)
				}
			}
		})
		if err != nil || !slices.Equal(unbeatable, want) {
			t.Errorf("a wait of %s fails at the difficulties %v; %v", wait, unbeatable, err)
		}
	}
}

func TestASlowLevelShowsItsStartEarly(t *testing.T) {
	script := "function onStep() w_wall(0, 40) t_wait(30) end\nfunction onUpdate() for i = 1, 5000 do end end"
	in := levelInput(t, filepath.Join(writePacks(t, script, nil), levelScript), "seconds=20")
	var early *LevelResult
	whole := NewLevelEvaluator()(t.Context(), in, func(r *LevelResult) {
		if early == nil {
			early = r
		}
	})
	// The run is 25 million steps, so it outlasts the wait before the first picture on any machine.
	if early == nil || early.Run.NoVerdict() == "" || whole.Run.NoVerdict() != "" ||
		!strings.HasPrefix(madeWalls(whole), madeWalls(early)) || len(early.Run.Walls.All) == 0 {
		t.Errorf("the early result is %+v", early)
	}
}

func FuzzLevel(f *testing.F) {
	f.Add(loadRings + "function onStep() ring(u_rndInt(0, 5)) t_wait(9) end")
	f.Add("l_setSwapEnabled(true) l_setWallSkewLeft(9) w_wallHModCurveData(1, 2, 40, 3, 0.5, -9, 9, true) " +
		"w_wallAcc(1, -4, 1, -1, -2, 2)")
	f.Add("l_setWallSpawnDistance(80) l_setSides(3) w_wallAdj(0, 1e30, 1e-9) " +
		"h = cw_create() cw_setVertexPos(h, 1, 1/0, 2) s_setMaxSwapTime(0)")
	f.Add("function flips()\n  w_wall(0, 1)\nend\nflips() t = ct_create() ct_wait(t, 9) ct_eval(t, 'flips()') " +
		"e_stopTime(3) e_waitUntilS(0.5) e_kill() s_setStyle('s') l_setIncTime(0.2) l_setSidesMax(9)")
	f.Add(`--[=] a rule
		f = coroutine.wrap(function() w_wall(require("bit").bor(1, #"\x41\u{e9}\z "), 9) coroutine.yield() end) f()
		loadstring("w_wallHModSpeedData(9, 1, 9, 1, 1, 0, 2, true)")()`)
	f.Add(standInLibrary + "\nP = {a = [[()f p:_|.]]} PT = Patternizer:new() PT:include('f', function() return 1 end)" +
		"\nPT:send(P.a, 3) PT:run()")
	path := filepath.Join(writePacks(f, "x = 1", nil), levelScript)
	f.Fuzz(func(t *testing.T, script string) {
		in := source.Input{Text: script, File: path, Overrides: []source.Setting{source.Override("seconds", "1")}}
		r := NewLevelEvaluator()(t.Context(), in, nil)
		for _, d := range r.Diagnostics() {
			if d.Span.Start < 0 || d.Span.End > len(script) {
				t.Errorf("%v is outside the text", d)
			}
		}
		r.Run.Scene(0.5)
		r.Explain(len(script) / 2)
		r.PatternAt(len(script)/2, 0)
		CompleteLevel(script, len(script)/2)
		survivable(t, r)
	})
}

func FuzzPackJSON(f *testing.F) {
	f.Add(`{"id": "s", "luaFile": "Scripts/level.lua", "styleId": "s", "difficultyMults": [2], // a comment
		"cap_color": {"legacy": false}, "colors": [{"dynamic": true, "pulse": [1]}], "dependencies": [{"name": "a"}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		r := runLevel(t, "w_wall(0, 1)", files{"own/pack.json": text, "own/Levels/level.json": text,
			"own/Styles/style.json": text})
		if len(r.Run.Scene(1).Sectors) < MinSides {
			t.Error("the scene has no sectors")
		}
	})
}

// BenchmarkLevel runs and judges the example pack's level of plain walls, and the one with swap and curves.
func BenchmarkLevel(b *testing.B) {
	dir := examplePack(b)
	for _, level := range []string{"lagoon", "nightfall"} {
		for _, seconds := range []string{"60", "600"} {
			b.Run(level+seconds, func(b *testing.B) {
				in, evaluate := levelInput(b, filepath.Join(dir, "Scripts", level+".lua"), "seconds="+seconds),
					NewLevelEvaluator()
				for b.Loop() {
					in.Text += " " // as a key does, so that the script is compiled anew
					if r := evaluate(b.Context(), in, nil); r.Run.Failed() || r.Run.Killer() != nil {
						b.Fatal(said(r))
					}
				}
			})
		}
	}
}

// BenchmarkLevelFirstWalls is the time from a key to the first result, of a run that takes far longer.
func BenchmarkLevelFirstWalls(b *testing.B) {
	in, evaluate := levelInput(b, filepath.Join(examplePack(b), "Scripts", "nightfall.lua"), "seconds=3600"),
		NewLevelEvaluator()
	for b.Loop() {
		in.Text += " "
		ctx, stop := context.WithCancel(b.Context())
		evaluate(ctx, in, func(r *LevelResult) {
			if len(r.Run.Walls.All) > 0 {
				stop()
			}
		})
		stop()
	}
}
