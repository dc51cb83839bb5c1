package draft

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

// evaluateAmong writes some files, as pairs of a path and a text, and evaluates the first.
func evaluateAmong(t *testing.T, files ...string) (r *Result, in source.Input) {
	t.Helper()
	folder := t.TempDir()
	for pair := range slices.Chunk(files, 2) {
		path := filepath.Join(folder, pair[0])
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(pair[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	in = source.Input{Text: files[1], Dir: folder, File: filepath.Join(folder, files[0])}
	return Evaluate(t.Context(), in), in
}

func lastX(r *Result) float64 { return lastPoint(r).At.X }

const base = `HIP:4
option FLARE = 2 from 0 to 9
WIDTH = HIP/4
0->corner : WIDTH < 0
0->7 : 5 < 90
piece Base : 0, corner, 7
mark 0
TOP = sewn(Base, 0->corner)
step "Sew the base."
check HIP < 120 "the hip is too wide"
`

func TestUseTakesAllButPieces(t *testing.T) {
	const text = "// @HIP 96\n// @FLARE 3\nuse blocks/my base.draft // mine\n" +
		"piece Base : 0, corner, 7\nend : (TOP + FLARE, 0)"
	r, in := evaluateAmong(t, "main.draft", text, "blocks/my base.draft", base)
	if len(r.Diagnostics) > 0 || lastX(r) != 28 || len(r.Main.Pieces) != 1 ||
		r.Main.Pieces[0].Marks != nil || r.Main.Steps != nil {
		t.Errorf("got %v, and %+v", r.Diagnostics, r.Main)
	}
	if got := r.Main.Points[1].Span.Of(r.Text()); got != "use blocks/my base.draft" {
		t.Errorf("a used point leads to %q", got)
	}
	if want := filepath.Join(in.Dir, "blocks", "my base.draft"); !slices.Equal(r.Files, []string{want}) {
		t.Errorf("it watches %v", r.Files)
	}
	if got := r.Explain(strings.Index(text, "use")); !strings.HasPrefix(got, "take in 4 values, 2 points") {
		t.Errorf("it is explained as %q", got)
	}
	in.Text += "\n0->cor"
	if _, words := CompleteIn(in, len(in.Text)); !slices.Equal(namesOf(words), []string{"corner"}) {
		t.Errorf("it completes %v", words)
	}
}

func TestAnErrorInAUsedFilePointsThere(t *testing.T) {
	r, in := evaluateAmong(t, "main.draft", "X = 1\nuse a/middle\n9 : (X, 0)",
		"a/middle.draft", "use inner.draft", "a/inner.draft", "Y = 2\n0->1 : YY < 0")
	if len(r.Diagnostics) != 1 || lastX(r) != 1 {
		t.Fatalf("got %v", r.Diagnostics)
	}
	d := r.Diagnostics[0]
	want := source.Place{
		Path: filepath.Join(in.Dir, "a", "inner.draft"),
		Span: source.Span{Start: 13, End: 15},
		At:   source.Position{Line: 2, Col: 8},
	}
	if d.Span.Of(in.Text) != "use a/middle" || *d.Cause != want || d.Fix != nil ||
		!strings.HasPrefix(d.Message, "in inner.draft, line 2, column 8: no measurement or value above is called YY") {
		t.Errorf("got %+v, caused at %+v", d, d.Cause)
	}
}

func TestWhatUseSays(t *testing.T) {
	for want, files := range map[string][]string{
		"main.draft would use itself":        {"use b.draft", "use main.draft"},
		"b.draft would use itself":           {"use b.draft", "use b.draft"},
		"cannot read":                        {"// @HIP 90\nuse lost.draft\n0->1 : HIP < 0\n1->2", ""},
		"for Weft's own, write use bodice":   {"use bodice.draft", ""},
		"did you mean bodice?":               {"use bodise", ""},
		"defined on line 3 of b.draft":       {"// @HIP 96\nuse b.draft\nWIDTH = 3", base},
		"no piece above is called Base":      {"// @HIP 96\nuse b.draft\nX = sewn(Base, 0->7)", base},
		"the hip is too wide (134 cm":        {"// @HIP 130\nuse b.draft", base},
		"HIP is 40 in, as b.draft sets it":   {"use b.draft", "// @lengths in\n// @HIP 40\nHIP"},
		"FLARE is a bare number in b.draft,": {"// @lengths in\n// @HIP 40\nuse b.draft\nX = FLARE", base},
	} {
		r, _ := evaluateAmong(t, "main.draft", files[0], "b.draft", files[1])
		if len(r.Diagnostics) != 1 || !strings.Contains(r.Diagnostics[0].Message, want) {
			t.Errorf("want %q, got %v", want, r.Diagnostics)
		}
	}
}

func TestEachFileKeepsItsOwnUnitAndValues(t *testing.T) {
	const inches = "// @lengths in\n// @HIP 40\n// @DROP 2\nHIP:1\noption DROP = 1in from 0 to 9\nAREA = HIP*DROP\n"
	for _, c := range []struct {
		text, used string
		want       float64
	}{
		{text: "// @lengths in\n// @HIP 40\nuse b.draft\nend : (WIDTH + 1, 0)", used: base, want: 28.94},
		{text: "// @lengths in\n// @HIP 40\nuse b.draft\nend : (2*FLARE - FLARE/2, 0)", used: base, want: 3},
		{text: "// @lengths in\n// @HIP 40\nuse b.draft\nX = WIDTH + FLARE\nend : (X, 0)", used: base, want: 28.4},
		{text: "// @lengths in\n// @HIP 40\nuse b.draft\nend : (WIDTH*FLARE, 0)", used: base, want: 52.8},
		{text: "use b.draft\nend : (HIP + DROP, 0)", used: inches, want: 109.22},
		{text: "// @HIP 90\n// @DROP 3\nuse b.draft\nuse b.draft\nend : (AREA/HIP, 0)", used: inches, want: 3},
	} {
		r, _ := evaluateAmong(t, "main.draft", c.text, "b.draft", c.used)
		if r.Diagnostics.Count(source.Hint) != len(r.Diagnostics) || math.Abs(lastX(r)-c.want) > 1e-9 {
			t.Errorf("%q: got %v, with %v", c.text, lastX(r), r.Diagnostics)
		}
	}
}

func TestABuiltInBlockIsNotHiddenByAFile(t *testing.T) {
	r, _ := evaluateAmong(t, "main.draft", "// @measurements standard\nuse bodice", "bodice.draft", "$", "bodice", "$")
	if len(r.Diagnostics) > 0 || len(r.Main.Curves) == 0 || r.Files != nil {
		t.Errorf("got %v, and it watches %v", r.Diagnostics, r.Files)
	}
}

// A stored script that uses a block breaks if the block loses a name, or gains one that the script has taken.
func TestBlocksKeepTheirNames(t *testing.T) {
	recorded, err := os.ReadFile("testdata/blocknames.txt")
	if err != nil {
		t.Fatal(err)
	}
	var names strings.Builder
	for _, b := range blocks() {
		for _, k := range []kind{numberKind, pointKind, lineKind} {
			defined := slices.Sorted(slices.Values(namesOf(definedNames(b.text, k))))
			fmt.Fprintf(&names, "%s, %s: %s\n", b.name, k, strings.Join(defined, " "))
		}
	}
	if names.String() != string(recorded) {
		t.Errorf("the blocks now define\n%s", &names)
	}
}
