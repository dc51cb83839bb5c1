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

// PackHeadingsHeight is the room that DrawHeadings needs.
const PackHeadingsHeight = packRowHeight

// Height returns the least height of a canvas that shows every row, when the table is not Beside.
func (t PackTable) Height() float64 { return float64(len(t.Rows))*packRowHeight + boardInset }

// FirstFailure returns how far to scroll for the first dead end or error to be near the top; 0 if there is none.
func (t PackTable) FirstFailure() float64 {
	fails := func(trial patternizer.PackTrial) bool { return trial.Verdict > patternizer.Beatable }
	row := slices.IndexFunc(t.Rows, func(r patternizer.PackRow) bool { return slices.ContainsFunc(r.Trials, fails) })
	return float64(max(row-1, 0)) * packRowHeight
}

// cell returns where a trial is drawn.
func (t PackTable) cell(c *paint.Canvas, row, col int) geom.Rect {
	left, top, height := float64(boardInset+packNameWidth+60), 0.0, float64(packRowHeight)
	if t.Beside {
		const headingsTop = gridTop + 6
		left = boardInset + 56
		height = min(max((c.H-headingsTop-8)/float64(len(t.Rows)+1), 14), 28)
		top = headingsTop + height
	}
	width := min((c.W-left-boardInset)/packSeeds, 72)
	return rect(left+float64(col)*width, top+float64(row)*height, width, height)
}

// DrawHeadings covers a canvas with the headings of a table that is not Beside, whose rows scroll under them.
func (t PackTable) DrawHeadings(c *paint.Canvas) {
	c.Flood(c.Palette.Panel)
	t.drawHeadings(c, 0)
}

// Draw returns the table's cells. It covers the canvas, unless it is Beside.
func (t PackTable) Draw(c *paint.Canvas) (spots []Spot) {
	if t.Beside {
		t.drawHeadings(c, -1) // just above the first row
	} else {
		c.Flood(c.Palette.Panel)
	}
	for row, trials := range t.Rows {
		t.drawRowHeading(c, row)
		for col, trial := range trials.Trials {
			cell := t.cell(c, row, col)
			t.drawTrial(c, cell, trial)
			if t.Beside && trials.Difficulty == t.Difficulty && trial.Seed == t.Seed {
				drawBorder(c, cell, 2, c.Palette.Accent)
			}
			spots = append(spots, Spot{Area: cell, Row: row, Col: col})
		}
	}
	return spots
}

func (t PackTable) drawHeadings(c *paint.Canvas, row int) {
	if len(t.Rows) == 0 {
		return
	}
	first := t.cell(c, row, 0)
	y, muted := first.Centre().Y, c.Palette.Muted
	c.Text("difficulty", first.Min.X-6, y, smallFont, paint.Right, muted)
	if !t.Beside {
		c.Text("level", boardInset, y, smallFont, paint.Left, muted)
	}
	widest := slices.MaxFunc(t.Rows, func(a, b patternizer.PackRow) int { return len(a.Trials) - len(b.Trials) })
	for col, trial := range widest.Trials {
		label := fmt.Sprint("seed ", trial.Seed)
		if t.Beside && col > 0 { // there is no room to repeat the word
			label = fmt.Sprint(trial.Seed)
		}
		c.Text(label, t.cell(c, row, col).Centre().X, y, smallFont, paint.Centre, muted)
	}
}

func (t PackTable) drawRowHeading(c *paint.Canvas, row int) {
	first := t.cell(c, row, 0)
	end := geom.Pt(first.Min.X, first.Centre().Y)
	c.Text(patternizer.Difficulty(t.Rows[row].Difficulty), end.X-8, end.Y, smallFont, paint.Right, c.Palette.Ink)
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
