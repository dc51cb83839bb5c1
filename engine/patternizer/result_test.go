package patternizer

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/engine/patternizer/internal/document"
	"weft/engine/source"
)

const tunnel = "12 for r 40 p:_|. $hsides rmv spath 1 i + thsleep end"

func TestSeedDecidesEveryRandomChoice(t *testing.T) {
	const text = "-- @lua function f() return math.random(1000), u_rndInt(1, 1000) end\n$mirror a 1 1000 rnd ()f"
	stackOf := func(seed string) []float64 {
		in := source.Input{Text: text, Overrides: []source.Setting{source.Override("seed", seed)}}
		return Evaluate(t.Context(), in).Shown().inner.Stack
	}
	first := stackOf("1")
	if again := stackOf("1"); len(first) != 5 || !slices.Equal(first, again) {
		t.Fatalf("one seed gave %v and %v", first, again)
	}
	varies := make([]bool, len(first))
	for _, seed := range strings.Fields("2 3 4 5 6 7 8") {
		for i, value := range stackOf(seed) {
			varies[i] = varies[i] || value != first[i]
		}
	}
	if slices.Contains(varies, false) {
		t.Errorf("which values follow the seed: %v", varies)
	}
}

func TestRndCoversItsRange(t *testing.T) {
	got := evaluate(t, "200 for -1 2 rnd swap end").Shown().inner.Stack
	slices.Sort(got)
	got = slices.Compact(got)
	if !slices.Equal(got, []float64{-1, 0, 1, 2}) {
		t.Errorf("got %v", got)
	}
}

func TestLuaFileComesBeforeTheLines(t *testing.T) {
	dir := t.TempDir()
	const script = "base = 2\r\nfunction bad()\r\n  return {} + 1\r\nend"
	if err := os.WriteFile(filepath.Join(dir, "level.lua"), []byte(script), 0o666); err != nil {
		t.Fatal(err)
	}
	result := Evaluate(t.Context(), source.Input{
		Dir:  dir,
		Text: "-- @lua n = base * 3 function f() return n end\n-- @lua_file level.lua\n()f ()bad",
	})
	if !slices.Equal(result.Shown().inner.Stack, []float64{6}) ||
		!strings.Contains(result.Diagnostics()[0].Message, "level.lua line 3") || len(result.Files()) != 1 {
		t.Errorf("got %v, %v and %v", result.Shown().inner.Stack, result.Diagnostics(), result.Files())
	}
}

func TestProgramWithoutLuaStartsNone(t *testing.T) {
	if evaluate(t, "a 40 p:.or_x").Shown().inner.UsesLua {
		t.Error("a Lua state was made")
	}
}

func TestNestingLimit(t *testing.T) {
	nested := func(depth int) source.Diagnostics {
		return evaluate(t, strings.Repeat("1 if ", depth)+"endif").Diagnostics()
	}
	if got := nested(200); len(got) != 0 {
		t.Errorf("200 deep: %v", got)
	}
	for _, depth := range []int{201, 5000} {
		if got := nested(depth); len(got) != 1 || !strings.Contains(got[0].Message, "limit of 200") {
			t.Errorf("%d deep: %v", depth, got)
		}
	}
}

func TestPatternsShareOneLimit(t *testing.T) {
	var text strings.Builder
	for _, name := range "abcdef" {
		text.WriteString("-- @pattern " + string(name) + "\n4000000 for end\n")
	}
	got := evaluate(t, text.String()).Diagnostics()
	if len(got) != 1 || !strings.Contains(got[0].Message, "the patterns together") {
		t.Errorf("got %v", got)
	}
}

func TestCancelStopsARun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if steps := Evaluate(ctx, source.Input{Text: "1 while 1 end"}).Shown().inner.Steps; steps > 1<<14 {
		t.Errorf("it ran %d steps", steps)
	}
}

func TestPoolFollowsTheLevelsRules(t *testing.T) {
	pool := evaluate(t, "-- @show pool\n-- @pattern a\n0 1 T:. 1 sleep\n"+
		"-- @pattern b\n2 sleep\n-- @pattern c\n4 sleep\n-- @pattern never\n#restrict 0").Shown()
	lengths := map[string]float64{"a": 1, "b": 2, "c": 4}
	seen := map[string]int{}
	start := 0.0
	for i, play := range pool.Plays {
		if play.Start != start || i > 0 && play.Pattern == pool.Plays[i-1].Pattern {
			t.Errorf("play %d is %s at %v, want another pattern at %v", i, play.Pattern.Name, play.Start, start)
		}
		start += lengths[play.Pattern.Name]
		seen[play.Pattern.Name]++
	}
	if len(seen) != 3 || seen["never"] > 0 || len(pool.Walls.All) != seen["a"] || pool.inner.Duration != start {
		t.Errorf("played %v, with %d walls in %v s", seen, len(pool.Walls.All), pool.inner.Duration)
	}
}

func TestCursorPicksThePatternUnlessOneIsShown(t *testing.T) {
	const text = "-- @pattern a\n1\n-- @pattern b\n2"
	result := evaluate(t, text)
	if result.RunAt(len(text)).Name != "b" || result.Shown().Name != "a" ||
		result.Showing(len(text)).Shown().Name != "b" {
		t.Error("the cursor is not followed")
	}
	if evaluate(t, "-- @show a\n"+text).RunAt(len(text)).Name != "a" {
		t.Error("the show setting is not followed")
	}
}

func TestMargin(t *testing.T) {
	// Two sides must be crossed in the time of four.
	margin := evaluate(t, "0 40 P:_|. 9 i thsleep 1 40 P:_|. 4 i thsleep 4 40 P:_|.").Shown().Margin(t.Context())
	if margin.PlayerSpeed != 0.501 || margin.Tightest.Span.Start != 51 {
		t.Errorf("got %v at %v", margin.PlayerSpeed, margin.Tightest)
	}
}

// verdicts writes a letter for each trial: - excluded, . beatable, X unbeatable, E an error.
func verdicts(trials []Trial) (letters string) {
	for _, trial := range trials {
		letters += string("-.XE"[trial.Verdict])
	}
	return letters
}

func TestGrid(t *testing.T) {
	for text, want := range map[string]string{
		"0 40 P:_|. 60 thsleep $hsides 40 P:_|. #restrict $sides 3 >": "-- .. .. XX",
		"0 40 P:_|. $mirror 0 < if 0 40 P:|. end":                     ".X .X .X .X",
		"0 1 T:.-.-.-.-_":  "EE EE .. ..",
		"1 5 rnd 40 p:_|.": "........ ........ ........ ........",
		"(1 5)u_rndInt 40 p:_|. #restrict $sides 6 ==": "-------- -------- -------- ........",
	} {
		result := evaluate(t, text)
		var rows []string
		for _, row := range result.Grid(t.Context(), result.Patterns[0], []int{3, 4, 5, 6}).Rows {
			rows = append(rows, verdicts(row))
		}
		if got := strings.Join(rows, " "); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestPairs(t *testing.T) {
	// Opposite gaps are two sides apart, so only the first pattern's wait is enough.
	result := evaluate(t, `-- @pattern rests
a 40 P:_|. 2.1 i thsleep
-- @pattern hurries
a 40 P:_|. 1.9 i thsleep
-- @pattern closed
a 40 P:|.
-- @pattern never
#restrict 0`)
	var rows []string
	for _, row := range result.Pairs(t.Context(), 6) {
		rows = append(rows, verdicts(row))
	}
	if got, want := strings.Join(rows, " "), "-.E- X-E- EE-- ----"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	pinned := evaluate(t, "-- @pattern a\na 40 P:_|. #abs 0\n-- @pattern b\na 40 P:_|. #abs 0")
	if got := verdicts(pinned.Pairs(t.Context(), 6)[0]); got != "-." {
		t.Errorf("two patterns that #abs lines up: got %s", got)
	}
}

func TestInspect(t *testing.T) {
	const text = "7 3 for 4 rmv 0.5 sleep end"
	result, offset := evaluate(t, text), strings.Index(text, "rmv")
	second := result.Inspect(t.Context(), Probe{Offset: offset, Pass: 2})
	if second.Instruction != "rmv" || second.Pass != 2 || second.Passes != 3 ||
		second.Step != 11 || second.Steps != 21 || !slices.Equal(second.Stack, []float64{7, 1}) ||
		second.Rel != 2 || second.Rof != -2 || second.Time != 0.5 {
		t.Errorf("second pass: %+v", second)
	}
	before := result.Inspect(t.Context(), Probe{Step: 10})
	if before.Instruction != "4" || before.Pass != 2 || !slices.Equal(before.Stack, []float64{7, 1, 4}) {
		t.Errorf("the step before: %+v", before)
	}
	if last := result.Inspect(t.Context(), Probe{Offset: offset, Pass: 99}); last.Pass != 3 {
		t.Errorf("past the last pass: %+v", last)
	}
	if never := evaluate(t, "0 if 5 end").Inspect(t.Context(), Probe{Offset: 5}); never.Step != 0 {
		t.Errorf("never reached: %+v", never)
	}
}

func TestReportHasNoBareNullsOrInfinities(t *testing.T) {
	got, err := json.Marshal(evaluate(t, "1 0 / 0 -1 *").Report())
	for _, want := range []string{`"stack":[null,0]`, `"walls":[]`, `"survivable":true`, `"slowest_player_speed":0`} {
		if !strings.Contains(string(got), want) {
			t.Errorf("want %s in %s (%v)", want, got, err)
		}
	}
}

func benchmarkProgram(b *testing.B, text string) {
	b.ReportAllocs()
	for b.Loop() {
		d := document.Compile(source.Input{Text: text})
		if d.Job(d.Patterns[0], d.Level, nil).Play(b.Context()).Failed {
			b.Fatal("it failed")
		}
	}
}

func BenchmarkCompileAndRunTunnel(b *testing.B) { benchmarkProgram(b, tunnel) }
func BenchmarkCompileAndRunMillion(b *testing.B) {
	benchmarkProgram(b, "0 1000000 for swap 1 + swap end")
}

// BenchmarkEvaluateTunnel is all that a keystroke costs the engine, the verdict included.
func BenchmarkEvaluateTunnel(b *testing.B) {
	for b.Loop() {
		Evaluate(b.Context(), source.Input{Text: tunnel})
	}
}

func BenchmarkGrid(b *testing.B) {
	result := evaluate(b, tunnel)
	for b.Loop() {
		result.Grid(b.Context(), result.Patterns[0], []int{3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
	}
}
