package infill

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"weft/engine/mesh"
	"weft/engine/source"
)

func writeWedge(t *testing.T, dir string, height int) {
	obj := fmt.Sprintf("v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 %d\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n", height)
	if err := os.WriteFile(filepath.Join(dir, "my wedge.obj"), []byte(obj), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestOnlyTheModelAndTheHeightsSliceAgain(t *testing.T) {
	dir := t.TempDir()
	writeWedge(t, dir, 4)
	var e Evaluator
	run := func(text string) *Design {
		return e.Evaluate(t.Context(), source.Input{Text: "// @model my wedge.obj\n" + text, Dir: dir})
	}
	first := run("0")
	if len(first.Plan.Layers) != 20 || first.Files()[0] != filepath.Join(dir, "my wedge.obj") {
		t.Fatalf("got %s of %q: %v", first.Summary(), first.Files(), first.diagnostics)
	}
	if run("+9X").Plan.Body != first.Plan.Body || run("// @walls 1").Plan.Sliced != first.Plan.Sliced {
		t.Error("typing sliced the model again")
	}
	if got := run("// @layer_height 0.1").Summary(); got != "40 layers" {
		t.Errorf("thinner layers give %s", got)
	}
	writeWedge(t, dir, 10)
	if got := run("// @layer_height 0.1").Summary(); got != "100 layers" {
		t.Errorf("a changed file gives %s", got)
	}
}

func TestAFileReplacedByOneOfTheSameSizeAndTimeIsSlicedAgain(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "models")
	var e Evaluator
	for _, step := range []struct {
		how       string
		newFolder bool
		height    int
		want      string
	}{
		{"the first file", true, 4, "20 layers"},
		{"a file in a recreated folder", true, 6, "30 layers"},
		{"a file overwritten in place", false, 8, "40 layers"},
	} {
		if step.newFolder {
			if err := errors.Join(os.RemoveAll(dir), os.Mkdir(dir, 0o700)); err != nil {
				t.Fatal(err)
			}
		}
		writeWedge(t, dir, step.height)
		modified := time.Unix(1e9, 0)
		if err := os.Chtimes(filepath.Join(dir, "my wedge.obj"), modified, modified); err != nil {
			t.Fatal(err)
		}
		got := e.Evaluate(t.Context(), source.Input{Text: "// @model my wedge.obj", Dir: dir}).Summary()
		if got != step.want {
			t.Errorf("%s gives %s, want %s", step.how, got, step.want)
		}
	}
}

func TestASliceOutlivesAKeystrokeButNotACancel(t *testing.T) {
	dir := t.TempDir()
	writeWedge(t, dir, 4)
	var shown string
	show := func(name string, _ float64) { shown = name }
	in := source.Input{Text: "// @model my wedge.obj", Dir: dir, Progress: show}
	stopped := 0
	// A slice that never ends stands in for a long one.
	endless := func() *slicing {
		key := newSliceKey(model{path: in.Path("my wedge.obj")}, evaluate("").Plan.Layering)
		never := &task[*mesh.Sliced]{
			title: "Slicing my wedge.obj",
			stop:  func() { stopped++ },
			done:  make(chan struct{}),
		}
		return &slicing{key: key, task: never}
	}
	ended := func(cause error) context.Context {
		ctx, cancel := context.WithCancelCause(t.Context())
		cancel(cause)
		return ctx
	}
	e := Evaluator{slicing: endless()}
	underWay := e.slicing
	e.Evaluate(ended(nil), in)
	if e.slicing != underWay || stopped != 0 || shown != "Slicing my wedge.obj" {
		t.Errorf("a keystroke restarted the slice, or the task %q is wrong", shown)
	}
	found := e.Evaluate(ended(source.ErrStopped), in).diagnostics
	if stopped != 1 || len(found) != 1 || !strings.Contains(found[0].Message, "cancelled") ||
		found[0].Span.Of(in.Text) != "my wedge.obj" {
		t.Errorf("a cancel stopped the slice %d times, and said %v", stopped, found)
	}
	if got := e.Evaluate(t.Context(), in).Summary(); got != "20 layers" {
		t.Errorf("after a cancel, the next evaluation gives %s", got)
	}
	e.slicing = endless()
	e.Evaluate(t.Context(), source.Input{Text: "// @model cube 3"})
	if stopped != 2 {
		t.Error("another model did not stop the slice")
	}
}
