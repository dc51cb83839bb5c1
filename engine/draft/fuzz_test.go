package draft

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
)

func FuzzScript(f *testing.F) {
	for _, texts := range []map[string]string{scripts(f), examples(f)} {
		for _, text := range texts {
			f.Add(text)
		}
	}
	f.Add("// @measurements children\n// @sizes 80, 164\n// @BUST 36\nuse sleeve")
	f.Fuzz(func(t *testing.T, text string) {
		skipIfItNamesFiles(t, text)
		r := evaluate(t, text)
		exercise(t, r, source.Input{Text: text})
		tidy := Format(text)
		if again := Format(tidy); again != tidy {
			t.Fatalf("formatting twice gives %q after %q", again, tidy)
		}
		before, err := json.Marshal(r.Report())
		after, _ := json.Marshal(evaluate(t, tidy).Report())
		if err != nil || string(before) != string(after) {
			t.Fatalf("formatting changes the meaning (%v):\n%s\n%s", err, before, after)
		}
	})
}

// FuzzUse reaches what only a second file brings: its units, its settings, and the errors in it.
func FuzzUse(f *testing.F) {
	f.Add("// @lengths in\n// @HIP 40\nend : (WIDTH*FLARE + TOP, 0)", base)
	f.Add("// @DROP 3\n0->9 : DROP + K < 0", "// @lengths in\n// @HIP 40\nHIP:1\nK = 2\noption DROP = 1in from 0 to 9")
	f.Add("use sleeve\ncheck TOP_ARM < 9", "// @BUST 740\nuse bodice\n0->1 : YY < 0")
	folder := f.TempDir()
	f.Fuzz(func(t *testing.T, text, used string) {
		asRead, _, _ := source.Decode([]byte(used)) // one that cannot be decoded is an error to try
		skipIfItNamesFiles(t, text+"\n"+asRead)
		if err := os.WriteFile(filepath.Join(folder, "b.draft"), []byte(used), 0o600); err != nil {
			t.Fatal(err)
		}
		in := source.Input{Text: "use b.draft\n" + text, Dir: folder}
		exercise(t, Evaluate(t.Context(), in), in)
	})
}

// skipIfItNamesFiles keeps a fuzzed script to the built-in tables and blocks.
func skipIfItNamesFiles(t *testing.T, text string) {
	namesFile := func(s source.Setting) bool { return s.Is(measurementsKey) && measure.BuiltIn(s.Value) == nil }
	if slices.ContainsFunc(Marker.Settings(text), namesFile) || UsedFiles(text) != nil {
		t.Skip("it could name any file")
	}
}

// exercise does with a result all that the window and the exports do.
func exercise(t *testing.T, r *Result, in source.Input) {
	if err := r.WriteJavaScript(io.Discard); err != nil {
		t.Fatal(err)
	}
	for _, d := range r.Diagnostics {
		_ = d.Span.Of(in.Text)
		if d.Fix != nil {
			_ = d.Fix.Edit.Span.Of(in.Text)
		}
	}
	for start, line := range source.Lines(in.Text) {
		Tokens(line)
		r.Explain(start + len(line)/2)
	}
	CompleteIn(in, len(in.Text))
	dragSomeHandles(r)
}

// dragSomeHandles pulls at the last point and the last curve, which are what a mutation is likeliest to have added.
func dragSomeHandles(r *Result) {
	handles := []Handle{r.PointHandle(lastPoint(r))}
	if curves := r.Main.Curves; len(curves) > 0 {
		handles = append(handles, r.CurveHandles(curves[len(curves)-1].Span)...)
	}
	for _, h := range handles {
		if !h.IsMovable() {
			h.WhyFixed()
		}
		for _, to := range []geom.Point{{}, h.At, h.At.Add(geom.Pt(3, -7))} {
			h.MoveTo(to, 0.4)
		}
	}
}
