package draft

import (
	"io/fs"
	"path"
	"strings"
	"testing"

	"weft/assets"
	"weft/engine/source"
)

func example(t testing.TB, name string) string {
	t.Helper()
	text, err := assets.Examples.ReadFile("examples/draft/" + name + ".draft")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// examples returns the text of each shipped draft, by name.
func examples(t testing.TB) map[string]string {
	t.Helper()
	paths, _ := fs.Glob(assets.Examples, "examples/draft/*.draft")
	texts := map[string]string{}
	for _, file := range paths {
		name := strings.TrimSuffix(path.Base(file), ".draft")
		texts[name] = example(t, name)
	}
	return texts
}

// evaluate takes settings as pairs of a key and a value.
func evaluate(t testing.TB, text string, settings ...string) *Result {
	in := source.Input{Text: text, Dir: "testdata"}
	for i := 0; i < len(settings); i += 2 {
		in.Overrides = append(in.Overrides, source.Override(settings[i], settings[i+1]))
	}
	return Evaluate(t.Context(), in)
}

// mustEvaluate evaluates a script that must have no errors.
func mustEvaluate(t testing.TB, text string, settings ...string) *Result {
	t.Helper()
	r := evaluate(t, text, settings...)
	if r.Diagnostics.HasErrors() {
		t.Fatalf("%s: %v", text, r.Diagnostics)
	}
	return r
}
