package ringview

import (
	"context"
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/render/ring"
)

// trialTable is a table with the work that fills it.
type trialTable struct {
	ring.PackTable
	surface *studio.Surface
	worker  *studio.Latest[func(context.Context)]
	// The picture on the screen.
	drawn []patternizer.PackRow
	spots []ring.Spot
}

func (table *trialTable) init(v *levelView) {
	table.surface = v.host.NewSurface()
	table.worker = v.newWorker()
	table.surface.OnClick = func(at fyne.Position) { v.clickTable(table, at) }
	table.surface.OnHover = func(at fyne.Position) { v.hover(table.spots, at, table.describe) }
}

func (v *levelView) clickTable(table *trialTable, at fyne.Position) {
	if spot, found := spotAt(table.spots, at); found {
		row := table.drawn[spot.Row]
		v.host.Notify(table.describe(spot))
		if row.Trials[spot.Col].Settings != nil {
			v.open(row, row.Trials[spot.Col])
		}
	} else if table.Beside && v.run != nil && ring.VerdictArea(boardWidth).Contains(studio.PointOf(at)) {
		v.clickVerdict()
	}
}

func (table *trialTable) describe(spot ring.Spot) string {
	row := table.drawn[spot.Row]
	return describePackTrial(row, row.Trials[spot.Col])
}

func describePackTrial(row patternizer.PackRow, trial patternizer.PackTrial) string {
	run := fmt.Sprintf("%s at %s, seed %d", row.Level, patternizer.Difficulty(row.Difficulty), trial.Seed)
	place := fmt.Sprintf("%s line %d", filepath.Base(trial.Path), trial.Line)
	switch trial.Verdict {
	case patternizer.Beatable:
		if len(trial.Warnings) > 0 {
			return run + ": beatable, but " + trial.Warnings[0] + "."
		}
		return run + ": beatable. Click to play it."
	case patternizer.Excluded:
		return fmt.Sprintf("%s: no verdict, since %s (%s).", run, trial.Reason, place)
	}
	return fmt.Sprintf("%s: at %s, %s: %s.", run, patternizer.Seconds(trial.Time), place, trial.Reason)
}
