package sheet

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
)

// drawPageMap draws a small picture of the sheets, with their count and the verdict of the checks beside it.
func drawPageMap(c *paint.Canvas, plan *plan) {
	const padding, widest = 8, 120
	palette := c.Palette
	c.Flood(palette.Panel)
	left := 12.0
	if plan.err == nil {
		whole := plan.bounds()
		zoom := min(widest/whole.Size().X, (c.H-2*padding)/whole.Size().Y)
		onto := newScreen(c, screenCamera{whole.Centre().Add(geom.Pt((c.W/2-left)/zoom-whole.Size().X/2, 0)), zoom})
		s := onto.style()
		s.weight = 0.6
		drawSheets(plan, onto, palette.Background)
		plan.drawFrames(onto, s)
		plan.drawMiniature(onto, s)
		left += whole.Size().X*zoom + 12
	}
	count, detail := plan.summary()
	bold, plain := paint.Font{Size: 13, Bold: true}, paint.Font{Size: 11.5}
	checks, verdict, top := checksText(plan.result), palette.Good, c.H/2-9
	if checks != "" {
		top -= 9
	}
	if failedChecks(plan.result) > 0 {
		verdict = palette.Warning
	}
	c.Text(bold.Fit(count, c.W-left), left, top, bold, paint.Left, palette.Ink)
	c.Text(plain.Fit(detail, c.W-left), left, top+18, plain, paint.Left, palette.Muted)
	c.Text(plain.Fit(checks, c.W-left), left, top+36, plain, paint.Left, verdict)
}

// drawSheets fills in the paper of the pages.
func drawSheets(p *plan, onto *screen, colour color.NRGBA) {
	for t := range p.used {
		onto.box(p.frame(t), colour)
	}
}
