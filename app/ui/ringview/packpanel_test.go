package ringview

import (
	"testing"

	"weft/engine/patternizer"
)

func TestATickDoesNotHideThatALevelWasCutShort(t *testing.T) {
	trial := patternizer.PackTrial{Seed: 1, Verdict: patternizer.Beatable, Warnings: []string{"it is cut short"}}
	row := patternizer.PackRow{Level: "Brief", Difficulty: 1, Trials: []patternizer.PackTrial{trial}}
	if got := packSummary([]patternizer.PackRow{row, row}, nil); got != "No dead end in 2 runs. Brief has a warning." {
		t.Errorf("the summary is %q", got)
	}
	if got := describePackTrial(row, trial); got != "Brief at 1, seed 1: beatable, but it is cut short." {
		t.Errorf("the cell says %q", got)
	}
}
