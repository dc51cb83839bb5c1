package ring

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

const (
	boardInset = 12
	lineHeight = 17
	// gridTop leaves the verdict the same room whatever it says, so that the grid holds still.
	gridTop = 122
)

// Board is the verdict on a run, above the grid of its other side counts.
type Board struct {
	Run     *patternizer.Run
	Margin  *patternizer.Margin // nil until it is known
	Timing  *patternizer.Timing // the same
	Grid    patternizer.Grid    // with no rows until it is known
	Subject string              // whose grid it is, if not the run's
	Stale   bool                // the grid is of an earlier text

	Mendable bool              // a button that mends the run stands in MendArea
	Closed   *patternizer.Wall // of a ring with no gap, which no wait can mend; may be nil
}

// Spot is a part of a picture that can be clicked.
type Spot struct {
	Area  geom.Rect
	Trial patternizer.Trial
	Row   int
	Col   int
}

// Draw covers the canvas, and returns the grid's cells.
func (b Board) Draw(c *paint.Canvas) []Spot {
	c.Flood(c.Palette.Panel)
	c.Box(0, 0, 1, c.H, c.Palette.Rule)
	verdict, title, detail := b.verdictText()
	badge, colour := geom.Pt(boardInset+10, 19), verdictColour(c.Palette, verdict)
	fillDisc(c, colour, badge, 10)
	drawIcon(c, verdict, badge, 6.5, c.Palette.Background)
	c.Text(title, badge.X+17, badge.Y, titleFont, paint.Left, c.Palette.Ink)
	drawParagraph(c, detail, rect(boardInset, 35, c.W-2*boardInset, gridTop-35))
	if b.Mendable {
		area := MendArea(c.W)
		c.DrawRoundedRectangle(area.Min.X+0.5, area.Min.Y+0.5, area.Size().X-1, area.Size().Y-1, 5)
		c.Pen(paint.Mix(c.Palette.Rule, c.Palette.Muted, 0.5), 1)
		c.Stroke()
	}
	c.Box(boardInset, gridTop, c.W-2*boardInset, 1, c.Palette.Rule)
	return b.drawGrid(c)
}

// VerdictArea returns the part of a board of that width that the verdict takes.
func VerdictArea(width float64) geom.Rect { return rect(0, 0, width, gridTop) }

// MendArea returns where a board of that width leaves room for a button, below the verdict Unbeatable.
func MendArea(width float64) geom.Rect {
	const height, gap = 28, 5
	return rect(boardInset, gridTop-gap-height, width-2*boardInset, height)
}

func (b Board) verdictText() (verdict patternizer.Verdict, title, detail string) {
	run := b.Run
	switch {
	case run.Failed():
		return patternizer.Faulty, "Does not run", "An error stops it; see Problems."
	case run.NoVerdict() != "":
		return unsure, "No verdict", source.Sentence(run.NoVerdict()) + "."
	case !run.Spawnable:
		detail = fmt.Sprintf("#restrict keeps it out of a level with %d sides.", run.Level.Sides)
		return patternizer.Excluded, "Never spawns", detail
	case run.Killer() != nil:
		return patternizer.Unbeatable, "Unbeatable", b.deadEndText()
	case run.Unlinked() != "":
		detail = "That leaves out the unlinked " + strings.Join(strings.Split(run.Unlinked(), ""), ", ") + "."
		return unsure, "Beatable so far", detail + b.timingText()
	}
	return patternizer.Beatable, "Beatable", run.Summary() + "." + b.timingText()
}

func (b Board) deadEndText() string {
	text := "Every path ends at " + patternizer.Seconds(b.Run.DeadEnd()) + "."
	if b.Run.SwapWouldSave() {
		text += "\nA swap would get past."
	}
	switch {
	case b.Run.IsLevel():
		return text + "\nClick here to see the moment, and the line that makes the wall."
	case b.Closed != nil:
		return text + "\nNo wait can mend it: the ring at " + patternizer.Seconds(b.Closed.Time) + " has no gap."
	case b.Margin == nil:
		return text
	case math.IsInf(b.Margin.PlayerSpeed, 1):
		return text + "\nNo player speed is enough."
	}
	return text + "\nIt needs a player speed of " + patternizer.Number(b.Margin.PlayerSpeed) + "."
}

// timingText returns the lines that say how near a beatable run comes to not being so.
func (b Board) timingText() (text string) {
	switch {
	case b.Timing == nil:
	case b.Timing.Tightest.Length > 0:
		tightest := b.Timing.Tightest
		if wall := b.Timing.Wall; wall != nil { // that is where the strip has its marker
			tightest.Time = wall.Time
		}
		text = fmt.Sprintf("\nTightest window: %s, at %s.",
			milliseconds(tightest.Length), patternizer.Seconds(tightest.Time))
	case b.Timing.Windows != nil:
		text = "\nNo move needs quick timing."
	}
	if swaps := len(b.Run.Solution.Swaps()); swaps > 0 {
		text += "\nThe ghost makes " + source.Plural(swaps, "swap") + "."
	}
	// A ghost can creep across an edge, so a figure near 0 says nothing about a person.
	const meaningful = 0.05
	if b.Margin != nil && b.Margin.PlayerSpeed >= meaningful {
		text += "\nSlowest player speed: " + patternizer.Number(b.Margin.PlayerSpeed) + "."
	}
	return text
}

// drawParagraph wraps text to an area, and leaves out the lines that do not fit.
func drawParagraph(c *paint.Canvas, text string, area geom.Rect) {
	y := area.Min.Y + lineHeight/2
	for paragraph := range strings.Lines(text) {
		lines := bodyFont.Wrap(paragraph, area.Size().X)
		if lines == nil {
			y += lineHeight
		}
		for _, line := range lines {
			if y < area.Max.Y {
				c.Text(bodyFont.Fit(line, area.Size().X), area.Min.X, y, bodyFont, paint.Left, c.Palette.Ink)
			}
			y += lineHeight
		}
	}
}

// gridColumns places a grid's columns: one for each seed as written, a gap, then one for each seed mirrored.
type gridColumns struct {
	seeds      []int
	groupWidth float64
}

const (
	gridLeft = boardInset + 32 // after the side counts
	groupGap = 6
)

func (g gridColumns) width() float64 { return g.groupWidth / float64(len(g.seeds)) }

func (g gridColumns) left(col int) float64 {
	return gridLeft + float64(col)*g.groupWidth/float64(len(g.seeds)) + float64(col/len(g.seeds))*groupGap
}

func (b Board) drawGrid(c *paint.Canvas) (spots []Spot) {
	if len(b.Grid.Rows) == 0 {
		return nil
	}
	columns := gridColumns{seeds: b.Grid.Seeds, groupWidth: (c.W - gridLeft - boardInset - groupGap) / 2}
	top := b.drawGridHeadings(c, columns)
	height := min(max((c.H-top-8)/float64(len(b.Grid.Rows)), 12), 28)
	for row, trials := range b.Grid.Rows {
		y := top + float64(row)*height
		font, colour := smallFont, c.Palette.Muted
		if trials[0].Level.Sides == b.Run.Level.Sides {
			font, colour = labelFont, c.Palette.Ink
		}
		c.Text(strconv.Itoa(trials[0].Level.Sides), gridLeft-8, y+height/2, font, paint.Right, colour)
		for col, trial := range trials {
			cell := rect(columns.left(col), y, columns.width(), height)
			drawCell(c, cell, shownVerdict(trial), b.Stale)
			if b.isShown(trial.Level) {
				drawBorder(c, cell, 2, c.Palette.Accent)
			}
			spots = append(spots, Spot{Area: cell, Trial: trial, Row: row, Col: col})
		}
	}
	return spots
}

// drawGridHeadings returns where the headings end, and the cells start.
func (b Board) drawGridHeadings(c *paint.Canvas, columns gridColumns) (bottom float64) {
	p, seeds := c.Palette, columns.seeds
	y := float64(gridTop + 6 + lineHeight - lineHeight/2)
	if b.Subject != "" {
		c.Text(labelFont.Fit(b.Subject, c.W-2*boardInset), boardInset, y, labelFont, paint.Left, p.Ink)
		y += lineHeight
	}
	c.Text("sides", boardInset, y, smallFont, paint.Left, p.Muted)
	for group, title := range []string{"as written", "mirrored"} {
		c.Text(title, columns.left(group*len(seeds))+columns.groupWidth/2, y, smallFont, paint.Centre, p.Muted)
	}
	if len(seeds) > 1 {
		y += lineHeight
		c.Text("seed", boardInset, y, smallFont, paint.Left, p.Muted)
		for col := range 2 * len(seeds) {
			x := columns.left(col) + columns.width()/2
			c.Text(seedLabel(seeds[col%len(seeds)]), x, y, smallFont, paint.Centre, p.Muted)
		}
	}
	return y + lineHeight/2
}

// seedLabel keeps the end of a long seed, which is what tells neighbours apart.
func seedLabel(seed int) string {
	if seed < 100 {
		return strconv.Itoa(seed)
	}
	return fmt.Sprintf("’%02d", seed%100)
}

// isShown reports whether a level is the one in the playfield.
func (b Board) isShown(level patternizer.Level) bool {
	shown := b.Run.Level
	return len(b.Run.Plays) == 1 && level.Sides == shown.Sides && level.Seed == shown.Seed &&
		(level.Mirror < 0) == b.Run.Plays[0].Mirrored
}
