package stack

import (
	"fmt"
	"math"

	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// Measured is a design with its survey.
type Measured struct {
	Design *infill.Design
	Survey *toolpath.Survey // nil while it is being made, or where it failed
	Failed bool
}

// figure is one number that is worked out from a design's lines. It is geometry, and says nothing of a print.
type figure struct {
	label string
	value func(Measured) string
}

func percent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }

var (
	evenness = figure{"Evenness", func(m Measured) string { return percent(m.Survey.Directions.Evenness()) }}

	longestSpan = figure{"Max span", func(m Measured) string {
		longest := 0.0
		for _, layer := range m.Survey.Layers {
			longest = max(longest, layer.Longest.Length)
		}
		return style.Millimetres(longest)
	}}

	supported = figure{"Supported", func(m Measured) string {
		length, unsupported := 0.0, 0.0
		for _, layer := range m.Survey.Layers {
			length += layer.InfillLength
			unsupported += layer.Unsupported
		}
		return percent(1 - unsupported/max(length, 1e-9))
	}}

	weight = figure{"Infill", func(m Measured) string {
		return source.FormatNumber(m.Design.Filament(m.Survey.InfillVolume).Grams, 2) + " g"
	}}

	fastestTurn = figure{"Fastest turn", func(m Measured) string {
		fastest, layers := 0.0, m.Design.Curve().Layers
		for i := 1; i < len(layers); i++ {
			fastest = max(fastest, math.Abs(layers[i].Angle-layers[i-1].Angle))
		}
		return source.FormatNumber(fastest, 2) + "°"
	}}

	tooFast = figure{"Too fast", func(m Measured) string {
		if m.Design.Plan.Recording != nil { // G-code is not checked for that
			return "–"
		}
		count := 0
		for _, layer := range m.Design.Curve().Layers {
			if layer.Slips {
				count++
			}
		}
		return source.Plural(count, "layer")
	}}
)

func along(label string, direction float64) figure {
	return figure{label, func(m Measured) string { return percent(m.Survey.Directions.Along(direction)) }}
}

func alongGoal(goal infill.Goal) figure {
	return along("Along "+source.FormatNumber(goal.Direction, 0)+"°", goal.Direction)
}

// figuresFor returns the three that bear most on a goal.
func figuresFor(goal infill.Goal) []figure {
	switch goal.Purpose {
	case infill.StiffAlong:
		return []figure{alongGoal(goal), along("Across", goal.Direction+90), longestSpan}
	case infill.FastestTwist:
		return []figure{fastestTurn, supported, evenness}
	case infill.OpenChannels:
		return []figure{supported, fastestTurn, weight}
	}
	return []figure{evenness, longestSpan, weight}
}

func (f figure) of(m Measured) string {
	switch {
	case m.Failed:
		return "–"
	case m.Survey == nil:
		return "…"
	}
	return f.value(m)
}

// DrawFigures covers the canvas with the templates and the figures of a design and a pinned one, each below
// its half of the picture. It takes some 64 points. The goal adds a figure if it has a direction.
func DrawFigures(c *paint.Canvas, present, pinned Measured, goal infill.Goal) {
	c.Flood(c.Palette.Panel)
	c.Box(0, 0, c.W, 1/c.Scale, c.Palette.Rule)
	c.Box(c.W/2, 0, 1, c.H, c.Palette.Rule)
	figures := []figure{evenness, longestSpan, supported, tooFast, weight}
	if goal.Purpose == infill.StiffAlong {
		figures = []figure{evenness, longestSpan, alongGoal(goal), tooFast, weight}
	}
	const caveat = "geometry only"
	width := c.W/2 - 2*style.Margin
	if width < 340 { // as it is beside a list of objects
		figures = figures[:len(figures)-1]
	}
	column := width / (float64(len(figures)) - 0.4) // the last has the least to say
	valueFont := paint.Font{Size: 12, Bold: true}
	for side, m := range [...]Measured{present, pinned} {
		left := style.Margin + float64(side)*c.W/2
		template := templateFont.Fit(titleOf(m.Design), width-style.SmallFont.Width(caveat)-style.Margin)
		c.Text(template, left, 14, templateFont, paint.Left, c.Palette.Ink)
		c.Text(caveat, left+width, 14, style.SmallFont, paint.Right, c.Palette.Muted)
		for i, f := range figures {
			x := left + column*float64(i)
			c.Text(style.SmallFont.Fit(f.label, column-4), x, 34, style.SmallFont, paint.Left, c.Palette.Muted)
			c.Text(valueFont.Fit(f.of(m), column-4), x, 50, valueFont, paint.Left, c.Palette.Ink)
		}
	}
}

func titleOf(design *infill.Design) string {
	if design.Plan.Recording != nil {
		return design.Slice().Title
	}
	return design.Template()
}
