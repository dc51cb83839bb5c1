package plot

import (
	"fmt"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// Analysis is the picture of a survey as it was drawn.
type Analysis struct {
	runChart geom.Rect
	layers   int
}

// LayerAt returns the layer whose bar in the chart of unsupported runs is at a place.
func (a Analysis) LayerAt(at geom.Point) (int, bool) {
	if a.layers == 0 || !a.runChart.Contains(at) {
		return 0, false
	}
	share := (at.X - a.runChart.Min.X) / a.runChart.Size().X
	return min(int(share*float64(a.layers)), a.layers-1), true
}

// DrawAnalysis covers the canvas with the directions of the infill, its unsupported runs
// and the filament that it takes.
func DrawAnalysis(c *paint.Canvas, design *infill.Design, survey *toolpath.Survey) Analysis {
	c.Flood(c.Palette.Panel)
	if len(survey.Layers) == 0 {
		return Analysis{}
	}
	const tableHeight = 74
	roseWidth := min(c.W*0.38, c.H-28)
	left, right := roseWidth+style.Margin+10, c.W-style.Margin
	drawDirections(c, &survey.Directions, rect(style.Margin/2, 0, style.Margin/2+roseWidth, c.H))
	drawFilament(c, design, survey, rect(left, c.H-tableHeight, right, c.H))
	runChart := drawRuns(c, survey, rect(left, 0, right, c.H-tableHeight))
	return Analysis{runChart: runChart, layers: len(survey.Layers)}
}

// drawDirections draws a rose diagram: the length of infill that runs in each direction.
func drawDirections(c *paint.Canvas, directions *toolpath.Directions, area geom.Rect) {
	centre := area.Centre()
	c.Text("Length by direction", centre.X, 14, headingFont, paint.Centre, c.Palette.Ink)
	radius := max(min(area.Size().X/2-8, area.Size().Y/2-38), 4)
	c.SetColor(c.Palette.Background)
	c.DrawCircle(centre.X, centre.Y, radius)
	c.FillPreserve()
	c.Pen(c.Palette.Rule, 1)
	c.DrawCircle(centre.X, centre.Y, radius/2)
	c.DrawLine(centre.X-radius, centre.Y, centre.X+radius, centre.Y)
	c.DrawLine(centre.X, centre.Y-radius, centre.X, centre.Y+radius)
	c.Stroke()
	longest := slices.Max(directions.Lengths[:])
	sector := 180 / float64(len(directions.Lengths))
	for bin, length := range directions.Lengths {
		if length == 0 {
			continue
		}
		angle := sector * float64(bin)
		// A line runs both ways, so each bin has two opposite petals.
		for _, reach := range [...]float64{radius * length / longest, -radius * length / longest} {
			c.MoveTo(centre.X, centre.Y)
			for _, edge := range [...]float64{angle - sector*0.55, angle + sector*0.55} {
				tip := centre.Add(geom.Direction(-edge).Mul(reach))
				c.LineTo(tip.X, tip.Y)
			}
			c.ClosePath()
		}
		c.SetColor(paint.Mix(style.AngleColour(angle), paint.Hex(0), 0.08))
		c.Fill()
	}
	c.Text("90°", centre.X, centre.Y-radius-7, axisFont, paint.Centre, c.Palette.Muted)
	c.Text("0°", centre.X+radius+3, centre.Y, axisFont, paint.Left, c.Palette.Muted)
	verdict := fmt.Sprintf("%.0f%% even", 100*directions.Evenness())
	if longest == 0 {
		verdict = "No infill"
	}
	c.Text(verdict, centre.X, centre.Y+radius+18, style.TitleFont, paint.Centre, c.Palette.Ink)
}

// drawRuns draws a bar chart of each layer's longest unsupported run, and returns where the bars are.
func drawRuns(c *paint.Canvas, survey *toolpath.Survey, area geom.Rect) geom.Rect {
	worst, longest := 0, 0.0
	for i, layer := range survey.Layers {
		if layer.Longest.Length > longest+1e-6 {
			worst, longest = i, layer.Longest.Length
		}
	}
	width := area.Size().X
	heading := headingFont.Fit("Longest run with nothing beneath", width)
	c.Text(heading, area.Min.X, 14, headingFont, paint.Left, c.Palette.Ink)
	verdict := fmt.Sprintf("%s, in layer %d", style.Millimetres(longest), worst+1)
	if longest < style.ShortestRun {
		verdict = "None: every line rests on another"
	}
	if survey.Step > 1 {
		verdict += fmt.Sprintf(" (1 layer in %d measured)", survey.Step)
	}
	c.Text(style.SmallFont.Fit(verdict, width), area.Min.X, 30, style.SmallFont, paint.Left, c.Palette.Ink)

	chart := rect(area.Min.X, 42, area.Max.X, max(area.Max.Y-20, 44))
	fillRect(c, chart, c.Palette.Background)
	count := len(survey.Layers)
	bars := min(count, max(int(width*c.Scale), 1)) // no more than there are pixels
	for bar := range bars {
		run := 0.0
		for _, layer := range survey.Layers[bar*count/bars : (bar+1)*count/bars] {
			run = max(run, layer.Longest.Length)
		}
		if run >= style.ShortestRun {
			left := chart.Min.X + width*float64(bar)/float64(bars)
			height := chart.Size().Y * run / math.Max(longest*1.05, 1)
			c.Box(left, chart.Max.Y-height, width/float64(bars), height, c.Palette.Accent)
		}
	}
	drawRule(c, chart, chart.Max.Y)
	c.Text("layer 1", chart.Min.X, chart.Max.Y+9, axisFont, paint.Left, c.Palette.Muted)
	c.Text(fmt.Sprint(count), chart.Max.X, chart.Max.Y+9, axisFont, paint.Right, c.Palette.Muted)
	return chart
}

// drawFilament draws the table of estimates.
func drawFilament(c *paint.Canvas, design *infill.Design, survey *toolpath.Survey, area geom.Rect) {
	column := min(area.Size().X/4.1, 90)
	row := func(number float64, font paint.Font, label string, cells ...string) {
		y := area.Min.Y + 16 + 20*number
		colour := c.Palette.Ink
		c.Text(label, area.Min.X, y, font, paint.Left, colour)
		if number == 0 {
			font, colour = style.SmallFont, c.Palette.Muted
		}
		for i, cell := range cells {
			c.Text(cell, area.Max.X-column*float64(len(cells)-1-i), y, font, paint.Right, colour)
		}
	}
	figures := func(volume float64) []string {
		f := design.Filament(volume)
		return []string{
			threeFigures(f.Millimetres/1000) + " m",
			threeFigures(f.Grams) + " g",
			threeFigures(f.CubicCentimetres) + " cm³",
		}
	}
	row(0, headingFont, "Estimates", "filament", "weight", "volume")
	row(1, style.SmallFont, "Infill", figures(survey.InfillVolume)...)
	row(2, style.SmallFont, "Whole part", figures(survey.Volume)...)
}

// threeFigures formats a value to three significant figures, with at most two decimals.
func threeFigures(value float64) string {
	magnitude := int(math.Floor(math.Log10(value + 1e-9)))
	return source.FormatNumber(value, min(max(2-magnitude, 0), 2))
}
