package ring

import (
	"fmt"
	"strconv"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

// Pairs is the table of a pool's patterns, each followed by each other one.
type Pairs struct {
	Names  []string
	Sides  int
	Trials [][]patternizer.Trial // nil until they are known
	Stale  bool
}

const (
	pairCell      = 20
	pairNameWidth = 140
	pairsTop      = 50
)

// Size returns the smallest canvas that shows the whole table.
func (p Pairs) Size() geom.Point {
	cells := float64(len(p.Trials)) * pairCell
	return geom.Pt(2*boardInset+pairNameWidth+cells, pairsTop+cells+boardInset)
}

// Draw covers the canvas, and returns the table's cells.
func (p Pairs) Draw(c *paint.Canvas) (spots []Spot) {
	c.Flood(c.Palette.Panel)
	summaryHeight := float64(lineHeight)
	if len(p.Trials) == 0 { // with no table, it may take the whole canvas
		summaryHeight = max(lineHeight, c.H)
	}
	drawParagraph(c, p.summary(), rect(boardInset, 8, c.W-2*boardInset, summaryHeight))
	if p.Trials == nil {
		return nil
	}
	const left, headingY = boardInset + pairNameWidth, pairsTop - 10
	c.Text("first, then", left-8, headingY, smallFont, paint.Right, c.Palette.Muted)
	for row, trials := range p.Trials {
		number, at := strconv.Itoa(row+1), float64(row)*pairCell
		c.Text(number, left+at+pairCell/2, headingY, smallFont, paint.Centre, c.Palette.Muted)
		c.Text(number, boardInset+12, pairsTop+at+pairCell/2, smallFont, paint.Right, c.Palette.Muted)
		name := bodyFont.Fit(p.Names[row], pairNameWidth-26)
		c.Text(name, boardInset+19, pairsTop+at+pairCell/2, bodyFont, paint.Left, c.Palette.Ink)
		for col, trial := range trials {
			if col != row {
				cell := rect(left+float64(col)*pairCell, pairsTop+at, pairCell, pairCell)
				drawCell(c, cell, shownVerdict(trial), p.Stale)
				spots = append(spots, Spot{Area: cell, Trial: trial, Row: row, Col: col})
			}
		}
	}
	return spots
}

func (p Pairs) summary() string {
	switch {
	case len(p.Names) < 2:
		return "A level plays its patterns back to back. Start two or more with lines such as -- @pattern tunnel, " +
			"and each is checked here, followed by each other one."
	case len(p.Names) > patternizer.MaxPairedPatterns:
		return fmt.Sprintf("Pairs are checked up to the limit of %d patterns.", patternizer.MaxPairedPatterns)
	case p.Trials == nil:
		return "Checking each pattern followed by each other one…"
	}
	counts := map[patternizer.Verdict]int{}
	for _, trials := range p.Trials {
		for _, trial := range trials {
			counts[shownVerdict(trial)]++
		}
	}
	switch {
	case counts[patternizer.Unbeatable] > 0:
		pairs := source.Plural(counts[patternizer.Unbeatable], "pair")
		return fmt.Sprintf("On %d sides, %s can be unbeatable.", p.Sides, pairs)
	case counts[patternizer.Faulty] > 0:
		pairs := source.Plural(counts[patternizer.Faulty], "pair")
		return fmt.Sprintf("On %d sides, %s cannot be tried: a pattern fails alone.", p.Sides, pairs)
	case counts[unsure] > 0:
		return fmt.Sprintf("On %d sides, every pair passes without its unlinked characters.", p.Sides)
	}
	return fmt.Sprintf("On %d sides, every pair is beatable, however it is turned.", p.Sides)
}
