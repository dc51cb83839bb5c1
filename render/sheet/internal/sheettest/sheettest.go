// Package sheettest has what the tests of render/sheet and its parts share.
package sheettest

import (
	"slices"
	"testing"

	"weft/assets"
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
)

// Example returns the text of one of the shipped drafts.
func Example(t testing.TB, name string) string {
	t.Helper()
	text, err := assets.Examples.ReadFile("examples/draft/" + name + ".draft")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Evaluate evaluates a script that must have no errors. It takes settings as pairs of a key and a value.
func Evaluate(t testing.TB, text string, settings ...string) *draft.Result {
	t.Helper()
	in := source.Input{Text: text}
	for pair := range slices.Chunk(settings, 2) {
		in.Overrides = append(in.Overrides, source.Override(pair[0], pair[1]))
	}
	result := draft.Evaluate(t.Context(), in)
	if result.Diagnostics.HasErrors() {
		t.Fatal(result.Diagnostics)
	}
	return result
}

// CheckApart fails the test if any two of the boxes overlap.
func CheckApart(t testing.TB, what string, boxes []geom.Rect) {
	t.Helper()
	for i, box := range boxes {
		for _, other := range boxes[:i] {
			if box.Overlaps(other) {
				t.Fatalf("%s: %v overlaps %v", what, box, other)
			}
		}
	}
}
