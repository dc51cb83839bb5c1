package manual

import (
	"image"
	"math"

	"golang.org/x/image/draw"

	"weft/render/paint"
)

// draw paints the part of the page that starts at top.
func (l *layout) draw(c *paint.Canvas, top float64) {
	colours := c.Palette
	c.Flood(colours.Background)
	for _, s := range l.snippets {
		c.Box(s.x, s.y-top, s.w, s.h, colours.Panel)
	}
	for _, rule := range l.rules {
		c.Box(rule.x, rule.y-top, rule.w, rule.h, colours.Rule)
	}
	for i := range l.pictures {
		l.pictures[i].draw(c, top)
	}
	for _, r := range l.runs {
		ink := colours.Ink
		if r.link != "" {
			ink = colours.Accent
		} else if r.muted {
			ink = colours.Muted
		}
		c.Text(r.text, r.x, r.y+r.h/2-top, r.font, paint.Left, ink)
	}
}

func (p *placedPicture) draw(c *paint.Canvas, top float64) {
	if p.y > top+c.H || p.y+p.h < top {
		return
	}
	inPixels := func(x, y float64) image.Point {
		return image.Pt(int(math.Round(x*c.Scale)), int(math.Round(y*c.Scale)))
	}
	size, corner := inPixels(p.w, p.h), inPixels(p.x, p.y-top)
	if p.scaled == nil || p.scaled.Rect.Size() != size {
		p.scaled = image.NewRGBA(image.Rectangle{Max: size})
		draw.CatmullRom.Scale(p.scaled, p.scaled.Rect, p.image, p.image.Bounds(), draw.Src, nil)
	}
	c.Box(p.x-1, p.y-top-1, p.w+2, p.h+2, c.Palette.Rule)
	draw.Draw(c.Pixels, p.scaled.Rect.Add(corner), p.scaled, image.Point{}, draw.Over)
}
