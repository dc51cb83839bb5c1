package preview

import (
	"image/color"

	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/printing"
)

// DrawPageMap draws a small picture of the sheets, with their count and the verdict of the checks beside it.
func DrawPageMap(c *paint.Canvas, plan *printing.Plan) {
	const padding, widest = 8, 120
	palette := c.Palette
	c.Flood(palette.Panel)
	left := 12.0
	if plan.Err == nil {
		whole := plan.Bounds()
		zoom := min(widest/whole.Size().X, (c.H-2*padding)/whole.Size().Y)
		onto := device.NewScreen(c, device.Camera{Centre: whole.Centre().Add(geom.Pt((c.W/2-left)/zoom-whole.Size().X/2, 0)), Zoom: zoom})
		s := onto.Style()
		s.Weight = 0.6
		DrawSheets(plan, onto, palette.Background)
		plan.DrawFrames(onto, s)
		plan.DrawMiniature(onto, s)
		left += whole.Size().X*zoom + 12
	}
	count, detail := plan.Summary()
	bold, plain := paint.Font{Size: 13, Bold: true}, paint.Font{Size: 11.5}
	checks, verdict, top := artwork.ChecksText(plan.Result), palette.Good, c.H/2-9
	if checks != "" {
		top -= 9
	}
	if artwork.FailedChecks(plan.Result) > 0 {
		verdict = palette.Warning
	}
	c.Text(bold.Fit(count, c.W-left), left, top, bold, paint.Left, palette.Ink)
	c.Text(plain.Fit(detail, c.W-left), left, top+18, plain, paint.Left, palette.Muted)
	c.Text(plain.Fit(checks, c.W-left), left, top+36, plain, paint.Left, verdict)
}

// DrawSheets fills in the paper of the pages.
func DrawSheets(p *printing.Plan, onto *device.Screen, colour color.NRGBA) {
	for t := range p.Used {
		onto.FillRect(p.Frame(t), colour)
	}
}
