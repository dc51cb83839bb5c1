package language

import (
	"slices"
	"strings"
	"testing"

	"weft/engine/patternizer"
	"weft/engine/source"
)

func TestPatternizerExamplesAreFair(t *testing.T) {
	sides := []int{3, 4, 5, 6, 7, 8, 9, 10, 11, 12}
	for _, example := range append(Patternizer.Examples(), Example{Name: "the starter", Text: Patternizer.Starter}) {
		result := patternizer.Evaluate(t.Context(), source.Input{Text: example.Text})
		var trials []patternizer.Trial
		for _, p := range result.Patterns {
			trials = append(trials, slices.Concat(result.Grid(t.Context(), p, sides).Rows...)...)
		}
		trials = append(trials, slices.Concat(result.Pairs(t.Context(), result.Level.Sides)...)...)
		fails := slices.ContainsFunc(trials, func(trial patternizer.Trial) bool {
			return trial.Verdict > patternizer.Beatable
		})
		if fails != strings.Contains(example.Name, "unfair") || !result.Shown().Spawnable {
			t.Errorf("%s: fails a trial: %v", example.Name, fails)
		}
	}
}
