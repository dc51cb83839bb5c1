package draft

import (
	"encoding/json"
	"io"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/source"
)

func FuzzScript(f *testing.F) {
	for _, texts := range []map[string]string{scripts(f), examples(f)} {
		for _, text := range texts {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(strings.ReplaceAll(strings.ToLower(text), "measurements standard\n", ""), measurementsKey) {
			t.Skip("it could name any file")
		}
		if UsedFiles(text) != nil {
			t.Skip("it could use any file")
		}
		r := evaluate(t, text)
		if err := r.WriteJavaScript(io.Discard); err != nil {
			t.Fatal(err)
		}
		for _, d := range r.Diagnostics {
			_ = d.Span.Of(text)
		}
		for start, line := range source.Lines(text) {
			Tokens(line)
			r.Explain(start + len(line)/2)
		}
		Complete(text, len(text))
		dragSomeHandles(r)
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
