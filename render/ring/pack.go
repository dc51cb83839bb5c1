package ring

import (
	"fmt"
	"slices"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/render/paint"
)

// PackTable is the trials of levels: a row for each difficulty, and a cell for each seed.
type PackTable struct {
	Rows  []patternizer.PackRow
	Stale bool
	// Beside says that it stands under the verdict of a Board, and so is of one level.
	Beside bool
	// Difficulty and Seed are those of the run in the playfield, for a table that is Beside.
	Difficulty float64
	Seed       int
}

const (
	packRowHeight = 22
	packNameWidth = 130
	packSeeds     = 4
)

// Height returns the least height of a canvas that shows the whole table, when it is not Beside.
func (t PackTable) Height() float64 { return float64(len(t.Rows)+1)*packRowHeight + boardInset }

// FirstFailure returns how far to scroll for the first dead end or error to be near the top; 0 if there is none.
func (t PackTable) FirstFailure() float64 {
	fails := func(trial patternizer.PackTrial) bool { return trial.Verdict > patternizer.Beatable }
	row := slices.IndexFunc(t.Rows, func(r patternizer.PackRow) bool { return slices.ContainsFunc(r.Trials, fails) })
	return float64(max(row-2, 0)) * packRowHeight
}

// Draw returns the table's cells. It covers the canvas, unless it is Beside.
func (t PackTable) Draw(c *paint.Canvas) (spots []Spot) {
	top, left := 0.0, float64(boardInset+packNameWidth+60)
	if t.Beside {
		top, left = gridTop+6, boardInset+56
	} else {
		c.Flood(c.Palette.Panel)
	}
	if len(t.Rows) == 0 {
		return nil
	}
	width := min((c.W-left-boardInset)/packSeeds, 72)
	height := float64(packRowHeight)
	if t.Beside {
		height = min(max((c.H-top-8)/float64(len(t.Rows)+1), 14), 28)
	}
	t.drawHeadings(c, rect(left, top, width, height))
	for row, trials := range t.Rows {
		y := top + float64(row+1)*height
		t.drawRowHeading(c, row, geom.Pt(left, y+height/2))
		for col, trial := range trials.Trials {
			cell := rect(left+float64(col)*width, y, width, height)
			t.drawTrial(c, cell, trial)
			if t.Beside && trials.Difficulty == t.Difficulty && trial.Seed == t.Seed {
				drawBorder(c, cell, 2, c.Palette.Accent)
			}
			spots = append(spots, Spot{Area: cell, Row: row, Col: col})
		}
	}
	return spots
}

// drawHeadings is given the place of the first seed's.
func (t PackTable) drawHeadings(c *paint.Canvas, first geom.Rect) {
	y, muted := first.Centre().Y, c.Palette.Muted
	c.Text("difficulty", first.Min.X-6, y, smallFont, paint.Right, muted)
	if !t.Beside {
		c.Text("level", boardInset, y, smallFont, paint.Left, muted)
	}
	widest := slices.MaxFunc(t.Rows, func(a, b patternizer.PackRow) int { return len(a.Trials) - len(b.Trials) })
	for col, trial := range widest.Trials {
		x := first.Centre().X + float64(col)*first.Size().X
		label := fmt.Sprint("seed ", trial.Seed)
		if t.Beside && col > 0 { // there is no room to repeat the word
			label = fmt.Sprint(trial.Seed)
		}
		c.Text(label, x, y, smallFont, paint.Centre, muted)
	}
}

func (t PackTable) drawRowHeading(c *paint.Canvas, row int, end geom.Point) {
	c.Text(patternizer.Number(t.Rows[row].Difficulty), end.X-8, end.Y, smallFont, paint.Right, c.Palette.Ink)
	if name := t.Rows[row].Level; !t.Beside && (row == 0 || t.Rows[row-1].Level != name) {
		c.Text(bodyFont.Fit(name, packNameWidth+20), boardInset, end.Y, bodyFont, paint.Left, c.Palette.Ink)
	}
}

// drawTrial gives the time of a dead end in place of its cross.
func (t PackTable) drawTrial(c *paint.Canvas, cell geom.Rect, trial patternizer.PackTrial) {
	switch trial.Verdict {
	case patternizer.Excluded:
		drawCell(c, cell, unsure, t.Stale)
	case patternizer.Unbeatable:
		background := c.Palette.Error
		if t.Stale {
			background = paint.Mix(background, c.Palette.Panel, 0.5)
		}
		fill(c, cell.Grow(-1), background)
		label := fmt.Sprintf("%.0f s", trial.Time)
		c.Text(label, cell.Centre().X, cell.Centre().Y, labelFont, paint.Centre, c.Palette.Background)
	default:
		drawCell(c, cell, trial.Verdict, t.Stale)
	}
}
