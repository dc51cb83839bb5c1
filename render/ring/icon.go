package ring

import (
	"image/color"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/render/paint"
)

// unsure is how a trial is drawn that has no verdict, or one that leaves something out.
const unsure = patternizer.Faulty + 1

func shownVerdict(trial patternizer.Trial) patternizer.Verdict {
	if trial.Verdict == patternizer.Beatable && trial.Unlinked != "" {
		return unsure
	}
	return trial.Verdict
}

func verdictColour(p paint.Palette, verdict patternizer.Verdict) color.NRGBA {
	return [...]color.NRGBA{
		patternizer.Excluded:   p.Muted,
		patternizer.Beatable:   p.Good,
		patternizer.Unbeatable: p.Error,
		patternizer.Faulty:     p.Warning,
		unsure:                 p.Warning,
	}[verdict]
}

// drawIcon draws a dash, a tick, a cross, or an exclamation or question mark, so that colour is not the only cue.
func drawIcon(c *paint.Canvas, verdict patternizer.Verdict, centre geom.Point, size float64, colour color.NRGBA) {
	at := func(x, y float64) geom.Point { return centre.Add(geom.Pt(x, y).Mul(size)) }
	width := max(size*0.3, 1.4)
	switch verdict {
	case patternizer.Excluded:
		stroke(c, colour, width*0.8, at(-0.5, 0), at(0.5, 0))
	case patternizer.Beatable:
		stroke(c, colour, width, at(-0.65, 0.05), at(-0.2, 0.5), at(0.65, -0.5))
	case patternizer.Unbeatable:
		stroke(c, colour, width, at(-0.55, -0.55), at(0.55, 0.55))
		stroke(c, colour, width, at(-0.55, 0.55), at(0.55, -0.55))
	case patternizer.Faulty:
		stroke(c, colour, width, at(0, -0.7), at(0, 0.1))
		stroke(c, colour, width, at(0, 0.62), at(0, 0.7))
	case unsure:
		stroke(c, colour, width*0.9, at(-0.42, -0.42), at(-0.18, -0.75), at(0.2, -0.75),
			at(0.42, -0.42), at(0, 0), at(0, 0.2))
		stroke(c, colour, width*0.9, at(0, 0.68), at(0, 0.76))
	}
}

// drawCell fills a cell of a table of verdicts. Bad ones are solid, to stand out.
func drawCell(c *paint.Canvas, cell geom.Rect, verdict patternizer.Verdict, faded bool) {
	p := c.Palette
	ink := verdictColour(p, verdict)
	background := paint.Mix(p.Panel, ink, 0.16)
	switch verdict {
	case patternizer.Excluded:
		background = paint.Mix(p.Panel, ink, 0.08)
	case patternizer.Unbeatable, patternizer.Faulty:
		background, ink = ink, p.Background
	}
	if faded {
		background, ink = paint.Mix(background, p.Panel, 0.5), paint.Mix(ink, p.Panel, 0.5)
	}
	size := cell.Size()
	c.Box(cell.Min.X+1, cell.Min.Y+1, size.X-2, size.Y-2, background)
	drawIcon(c, verdict, cell.Centre(), min(6, size.X/3, size.Y/3), ink)
}
