package patternizer

import (
	"slices"
	"strings"
	"testing"

	lua "github.com/yuin/gopher-lua"
)

// stubLibrary stands in for the game and the library, and keeps what it is given.
const stubLibrary = `
function u_execDependencyScript() end
included = {}
Patternizer = {new = function(_, ...)
	pool = {...}
	return {
		link = setmetatable({}, {__call = function(links, _, char, f) links[char] = f end}),
		include = function(_, name, f) included[name] = f end,
		allow_pattern_repeat = function() repeats = true end,
		pause = function() paused = true end,
		resume = function() paused = false end,
		run = function(_, frameTime) ran = frameTime end,
	}
end}`

func TestExportedLuaIsSafeAndMeansTheSame(t *testing.T) {
	const text = `-- @tolerance 9
-- @lua function twice(n) return 2 * n end
-- @lua return -- which must not end the level's script
-- @pattern "]] escaped = true \
-- @args 0.5 -3
-- ]] escaped = true --[[ ]=] ]==] [===[
(over)twice` + "\u00a0" + `40 p:_|. -- ends in ]
-- @pattern plain
a 10 p:. #tolerance 1 -- ]=======] ]======] ]=====] ]====] ]===] ]==] ]=] ]] "\`
	result := evaluate(t, text)
	var exported strings.Builder
	if err := result.WriteLua(t.Context(), &exported); err != nil || result.Diagnostics().HasErrors() {
		t.Fatal(err, result.Diagnostics())
	}
	state := lua.NewState()
	defer state.Close()
	const check = "assert(not escaped and #pool == 2) finished = included.twice(2)"
	if err := state.DoString(stubLibrary + "\n" + exported.String() + "\n" + check); err != nil {
		t.Fatal(err, exported.String())
	}
	if state.GetGlobal("finished") != lua.LNumber(4) {
		t.Errorf("the script did not run to its end:\n%s", exported.String())
	}
	for i, run := range result.runs {
		program := state.GetGlobal("pool").(*lua.LTable).RawGetInt(i + 1).String()
		again := evaluate(t, "-- @lua function twice(n) return 2 * n end\n"+program).Shown()
		sameWall := func(a, b Wall) bool { return a.Side == b.Side && a.Thickness == b.Thickness }
		sameWalls := slices.EqualFunc(again.Walls.All, run.Walls.All, sameWall)
		if !sameWalls || !slices.Equal(again.inner.Stack, run.inner.Stack) || strings.Contains(program, "\u00a0") {
			t.Errorf("pattern %d became %q", i, program)
		}
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	var got strings.Builder
	if err := evaluate(t, "-- @pattern +1;=2\n\n0.5 sleep 1.5 40 p:.").WriteCSV(t.Context(), &got); err != nil {
		t.Fatal(err)
	}
	if want := "time,side,thickness,pattern,line\n0.5,1,44,\"'+1,=2\",3\n"; got.String() != want {
		t.Errorf("got %q", got.String())
	}
}
