package patternizer

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"weft/engine/patternizer/internal/document"
	"weft/engine/source"
)

func TestMovingARingRewritesItsWait(t *testing.T) {
	const ring, thickness, side = "a 40 p:_|.", 1.0 / 300, 40.0 / 63 / 6
	for _, c := range []struct {
		text string // with R for a ring
		ring int
		by   float64 // seconds
		want string
	}{
		{"R 60 thsleep R", 1, 20 * thickness, "R 80 thsleep R"},
		{"R 60 thsleep R", 1, -1, "R 0 thsleep R"},
		{"R .5 sleep -- rest\nR", 1, 0.25, "R 0.75 sleep -- rest\nR"},
		{"R 1 rsleep R", 1, 3 * side, "R 1.5 rsleep R"},
		{"R 30 th2s sleep R", 1, 30 * thickness, "R 60 th2s sleep R"},
		{"4 for R 2 rmv spath 1 i + thsleep end", 3, 3 * side, "4 for R 2 rmv spath 2 i + thsleep end"},
		{"R 2 rmv 1 i spath 2 * + thsleep R", 1, side, "R 2 rmv 2 i spath 2 * + thsleep R"},
		{"R 2 rmv spath 30 - thsleep R", 1, 10 * thickness, "R 2 rmv spath 20 - thsleep R"},
		{"R 2 rmv spath thsleep R", 1, -side, "R 2 rmv spath -1 i + thsleep R"},
		{"R $th 2 * thsleep R", 1, 20 * thickness, "R $th 2 * 20 + thsleep R"},
		{"R 5 dup + thsleep R", 1, 20 * thickness, "R 5 dup + 20 + thsleep R"},
		{"R 1 if 5 else 6 end thsleep R", 1, 20 * thickness, "R 1 if 5 else 6 end 20 + thsleep R"},
		{"R R", 1, side, "R 1 i thsleep R"},
		{"R R", 1, -side, "R R"},
		{"R\n  -- next\n  R", 1, side, "R\n  -- next\n  1 i thsleep\n  R"},
		{"3 for\n\tR\n\t1 rmv\nend", 2, 2 * side, "3 for\n\tR\n\t1 rmv\n\t1 i thsleep\nend"},
		{"3 for R 1 rmv end", 0, side, "1 i thsleep\n3 for R 1 rmv end"},
		{"3 for R end R", 3, side, "3 for R end 1 i thsleep R"},
		{"R\n3 for\n  R\nend", 1, side, "R\n1 i thsleep\n3 for\n  R\nend"},
		{"R 1 sleep a 9 t:. a 9 t:_.", 2, 1, "R 2 sleep a 9 t:. a 9 t:_."},
		{"a 9 t:. a 9 t:_|.", 1, side, "a 9 t:. 1 i thsleep a 9 t:_|."},
	} {
		text := strings.ReplaceAll(c.text, "R", ring)
		moved := evaluate(t, text).Shown().ring(c.ring)
		move, err := moved.Mover()
		if err != nil {
			t.Fatal(err)
		}
		got := move(moved.Time+c.by, 0.01).Edit.Apply(text)
		if got = strings.ReplaceAll(got, ring, "R"); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestWhatCannotBeEditedSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"#(0 40)cWall": "made by Lua",
		"(0 40)cWall":  "made by Lua",
		"0 40 p:x|.":   "up to Lua",
		"-- @lua PT:link('x', function(s, t) cWall(s - 1, t) end)\n0 40 p:_x": "made by Lua",
		"-- @lua function cWall(s, t) w_wall(s, 2 * t) end\n0 40 p:_|.":       "Lua has changed",
		"0 40 p:_|. +":                "stops at an error",
		"0 40 p:_|. -1 sleep 0 9 p:.": "negative wait",
	} {
		ring, err := evaluate(t, text).Shown().RingAt(0.01, 0, 0)
		if err == nil {
			_, err = ring.Toggle(0)
		}
		if err == nil {
			_, err = ring.Mover()
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestToggleSaysWhatElseChanges(t *testing.T) {
	ring := evaluate(t, "-- @sides 12\n3 for 0 40 p:_|. end").Shown().ring(1)
	change, _ := ring.Toggle(5)
	const want = "“_|.” becomes “_...._|.”, in all 3 rings that it makes. Nothing changes on 3 to 5 sides."
	if change.Note != want || len(change.Walls) != 3 || change.Adds {
		t.Errorf("got %+v", change)
	}
}

func TestAnUnbeatablePatternOffersTheLeastWait(t *testing.T) {
	for _, c := range []struct{ text, title, least, oneLess string }{
		{"4 for r 40 p:_|. $hsides rmv 60 thsleep end", "Lengthen the wait to 69", "69 thsleep", "68 thsleep"},
		{"4 for r 40 p:_|. 3 rmv spath 0.5 * thsleep end", "Lengthen the wait by 21", "21 +", "20 +"},
		{"0 40 p:_|. 3 40 p:_|.", "Add a wait of 2.2 i", "2.2 i", "2.1 i"},
		{"4 for r 40 t:_|. 3 rmv end", "Add a wait of 3.5 i", "3.5 i", "3.4 i"},
		{"0 40 p:_|. 0.1 sleep 3 40 p:_|. 9 thsleep 0 40 p:_|.", "Wait longer in 2 places", "0.23 sleep", "0.22 sleep"},
		{"0 40 P:_|. #(0 40)cWall #(1 40)cWall #(5 40)cWall", "Add a wait of 1.1 i", "1.1 i", "1 i"},
	} {
		fix := evaluate(t, c.text).Diagnostics()[0].Fix
		if fix == nil {
			t.Fatalf("%q has no fix", c.text)
		}
		mended := fix.Edit.Apply(c.text)
		if fix.Title != c.title || !strings.Contains(mended, c.least) || evaluate(t, mended).Shown().Killer() != nil {
			t.Errorf("%q: %q gives %q", c.text, fix.Title, mended)
		}
		if less := strings.Replace(mended, c.least, c.oneLess, 1); evaluate(t, less).Shown().Killer() == nil {
			t.Errorf("%q can be beaten too", less)
		}
	}
}

func TestNoWaitIsOfferedForAClosedRing(t *testing.T) {
	result := evaluate(t, "0 40 p:_|. 3 40 p:_|. 1 sleep 0 40 p:|.")
	fix, closed := result.Shown().Mend(t.Context())
	warning := result.Diagnostics()[0]
	if fix != nil || closed == nil || warning.Fix != nil ||
		!strings.Contains(warning.Message, "no wait can mend it, since the ring at 1.27 s has no gap") {
		t.Errorf("got %v, %v and %+v", fix, closed, warning)
	}
}

func TestAPatternTooLargeForAKeystrokeIsMendedOnRequest(t *testing.T) {
	const text = "1000 for r 40 p:_|. 3 rmv 60 thsleep end"
	result := evaluate(t, text)
	fix, _ := result.Shown().Mend(t.Context())
	if result.Diagnostics()[0].Fix != nil || fix == nil || fix.Edit.Text != "69" {
		t.Errorf("got %v, and %v on request", result.Diagnostics()[0].Fix, fix)
	}
}

// randomDocument returns one pattern or a pool, with every kind of ring word, wait and block.
func randomDocument(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	var block func(depth int) string
	block = func(depth int) (code string) {
		for range 1 + random.IntN(3) {
			switch kind := random.IntN(9); {
			case kind < 4:
				code += pick("r", "r", "a", "r 1 >>", "0 9 rnd", "$hsides") + pick(" 40 ", " 1 i ", " 15 ") +
					pick("p:", "p:", "P:", "t:", "T:", "h:") +
					pick("_|.", "_|.", "~__|.", "|._", "_|.-_|.", "._o", "r+_c", "_|.|_1", "..")
			case kind < 6:
				code += pick("20 thsleep", "0.05 sleep", "0.1 rsleep", "spath 0.2 i + thsleep", "lpath 9 / thsleep")
			case kind < 7 || depth == 0:
				code += pick("2 rmv", "$hsides rmv", "-2 2 rnd rmv", "#(r 10)cWall")
			case kind < 8:
				code += "3 for " + block(depth-1) + "end"
			default:
				code += "0 1 rnd if\n" + block(depth-1) + "else " + block(depth-1) + "end"
			}
			code += pick(" ", "\n", " -- note\n  ")
		}
		return code
	}
	text := fmt.Sprintf("-- @sides %d\n-- @seed %d\n-- @mirror random\n-- @abs random\n-- @speed %s\n-- @swap %s\n",
		4+random.IntN(7), random.IntN(99), pick("1", "0.6", "2.3"), pick("off", "off", "off", "on"))
	if random.IntN(5) == 0 {
		return text + "-- @show pool\n-- @pattern a\n" + block(1) + "\n-- @pattern b\n" + block(1)
	}
	return text + block(2) + block(2)
}

func closedSides(run *Run, ring int) []bool {
	closed, cue := make([]bool, run.Level.Sides), run.inner.Cues[ring]
	for _, wall := range run.Walls.All[cue.FirstWall:cue.EndWall] {
		closed[int(wall.Side)] = true
	}
	return closed
}

// eachRandomRing calls check with a ring of each of many documents.
func eachRandomRing(t *testing.T, check func(random *rand.Rand, text string, ring *Ring)) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 400 {
		text := randomDocument(random)
		run := evaluate(t, text).Shown()
		if run.Failed() {
			t.Fatalf("%q does not run", text)
		}
		if ring := run.ring(random.IntN(len(run.inner.Cues) + 1)); ring != nil {
			check(random, text, ring)
		}
	}
}

func TestAToggleChangesJustTheWallsThatItShows(t *testing.T) {
	eachRandomRing(t, func(random *rand.Rand, text string, ring *Ring) {
		before, side := ring.run, random.IntN(ring.run.Level.Sides)
		change, err := ring.Toggle(side)
		after := evaluate(t, change.Edit.Apply(text)).Shown()
		if err != nil || after.Failed() || closedSides(after, ring.index)[side] != change.Adds {
			t.Fatalf("side %d of ring %d in %q: got %+v, %v", side, ring.index, text, change, err)
		}
		var changed []Wall
		for n, cue := range before.inner.Cues {
			for side, was := range closedSides(before, n) {
				if was != closedSides(after, n)[side] {
					wall := Wall{Time: cue.Time, Until: cue.Until, Side: float64(side), Span: cue.Span}
					changed = append(changed, wall)
				}
			}
		}
		if len(changed) != len(change.Walls) ||
			slices.ContainsFunc(changed, func(wall Wall) bool { return !slices.Contains(change.Walls, wall) }) {
			t.Fatalf("%s in %q changed %v, but showed %v", change.Note, text, changed, change.Walls)
		}
	})
}

func TestAMovedRingComesWhenItWasAskedTo(t *testing.T) {
	eachRandomRing(t, func(random *rand.Rand, text string, ring *Ring) {
		const snap = 0.005
		wanted := ring.Time + random.Float64() - 0.2
		move, _ := ring.Mover()
		change := move(wanted, snap)
		after := evaluate(t, change.Edit.Apply(text)).Shown()
		if after.Failed() || after.inner.Rewinds || len(after.Walls.All) != len(ring.run.Walls.All) {
			t.Fatalf("%+v spoils %q", change, text)
		}
		got := ring.In(after).Time
		stoppedShort := wanted < got && got <= ring.Time+1e-9 && strings.Contains(change.Note, "short")
		if math.Abs(got-wanted) > snap && !stoppedShort {
			t.Fatalf("ring %d of %q comes at %v, not %v, after %+v", ring.index, text, got, wanted, change)
		}
	})
}

// FuzzRingEdits checks that no click, drag or offered wait leaves a text that does not compile.
func FuzzRingEdits(f *testing.F) {
	texts := []string{
		"1e300 sleep 1e300 1e300 p:. 0 -40 t:_|. 0 0 P:",
		"-- @sides 360\n0.5 9 p:" + strings.Repeat("._o", 2000) + "(0 1)cWall 0 9 p:|.",
		"-- @speed 1000\n0 9 p:.(0 9 p:_. 1 1)cWall#(1 1e-300 sleep 1)cWall 0x10 thsleep 0 9 p:-.",
		"4 for\n    r 40 p:_|.\n    $hsides rmv\n    spath 9 - thsleep\nend 1 if a 9 t:~o_|r end #restrict 1",
	}
	for _, c := range scriptCases(f) {
		if len(c.text) < 200 && !strings.Contains(c.text, "for") && !strings.Contains(c.text, "while") {
			texts = append(texts, c.text)
		}
	}
	for _, text := range texts {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = source.UnifyLineEnds(strings.ToValidUTF8(text, "?"))
		if strings.Contains(strings.ToLower(text), "lua_file") {
			return // it would read whatever path the fuzzer spelt
		}
		if document.Compile(source.Input{Text: text}).Diagnostics.HasErrors() {
			return
		}
		run := evaluate(t, text).Shown()
		for n := range min(len(run.inner.Cues), 4) {
			ring := run.ring(n)
			if ring == nil || run.Failed() {
				continue
			}
			toggle, _ := ring.Toggle(run.Level.Sides - 1)
			changes := []Change{toggle}
			if mend := run.inner.Mend; mend != nil && mend.Fix != nil {
				changes = append(changes, Change{Edit: mend.Fix.Edit})
			}
			if move, err := ring.Mover(); err == nil {
				changes = append(changes, move(ring.Time+1, 0.01), move(-1e300, 1e-300), move(math.Inf(1), 1))
			}
			for _, change := range changes {
				changed := change.Edit.Apply(text)
				if document.Compile(source.Input{Text: changed}).Diagnostics.HasErrors() {
					t.Errorf("%q became %q", text, changed)
				}
			}
		}
	})
}

func TestEveryOfferedWaitMends(t *testing.T) {
	random, mended := rand.New(rand.NewPCG(7, 8)), 0
	for range 400 {
		text := randomDocument(random)
		run := evaluate(t, text).Shown()
		if run.Killer() == nil {
			continue
		}
		fix, closed := run.Mend(t.Context())
		if fix == nil && closed == nil {
			t.Errorf("nothing is offered for %q", text)
		}
		if fix == nil {
			continue
		}
		mended++
		if after := evaluate(t, fix.Edit.Apply(text)).Shown(); after.Failed() || after.Killer() != nil {
			t.Errorf("%+v does not mend %q", fix, text)
		}
	}
	if mended < 50 {
		t.Errorf("only %d were mended", mended)
	}
}

func TestSettingsGoToTheTopAndArgumentsToTheirPattern(t *testing.T) {
	const text = "-- @pattern a\n0 40 P:_|. 0 200 P:_.._.. 3 40 P:_|.\n-- @pattern b"
	swap := evaluate(t, text).Diagnostics()[1].Fix
	for got, want := range map[string]string{
		swap.Edit.Apply(text):                      "-- @swap on\n" + text,
		ArgsEdit(text, 0, "1").Apply(text):         strings.Replace(text, "a\n", "a\n-- @args 1\n", 1),
		ArgsEdit(text, len(text), "2").Apply(text): text + "\n-- @args 2",
		ArgsEdit(text, len(text), "").Apply(text):  text,
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// BenchmarkEvaluateUnfair is a keystroke in a pattern that cannot be beaten, with the search for its least wait.
func BenchmarkEvaluateUnfair(b *testing.B) {
	for _, rings := range []int{4, 600} {
		b.Run(source.Plural(rings, "ring"), func(b *testing.B) {
			text := fmt.Sprint(rings, " for r 40 p:_|. $hsides rmv 60 thsleep end")
			for b.Loop() {
				Evaluate(b.Context(), source.Input{Text: text})
			}
		})
	}
}
