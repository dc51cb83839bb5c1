package ring

import (
	"math"
	"strconv"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/render/paint"
)

// drawRuler draws the time axis. It leaves out the labels that would overlap reserved.
func drawRuler(c *paint.Canvas, a axes, reserved geom.Rect) {
	const minGap = 60
	step := paint.RoundStep((a.To - a.From) * minGap / a.plot.Size().X)
	first := math.Ceil(a.From / step)
	for i := 0.0; i <= a.plot.Size().X/minGap && (first+i)*step <= a.To; i++ {
		time := (first + i) * step
		label, x := patternizer.Number(time)+" s", a.x(time)
		c.Box(x, a.plot.Min.Y, 1, a.plot.Size().Y, paint.Fade(c.Palette.Muted, 0.2))
		width := smallFont.Width(label)
		place := rect(min(x-width/2, c.W-width-2), rulerHeight/2+1, width, 0)
		if !place.Grow(3).Overlaps(reserved) {
			c.Text(label, place.Min.X, place.Min.Y, smallFont, paint.Left, c.Palette.Muted)
		}
	}
}

// drawSides numbers and rules the rows, as many of them as there is room for.
// Where a level has another side count than it started with, they are angles instead.
func (s Strip) drawSides(c *paint.Canvas, a axes) {
	for wall := range s.Run.Walls.Between(a.From, a.To) {
		if wall.Body == nil {
			break
		}
		if wall.Body.Sides != s.Run.Level.Sides {
			drawAngles(c, a)
			return
		}
	}
	height := a.plot.Size().Y / a.sides
	every := int(max(1, paint.RoundStep(11/height)))
	for side := range int(a.sides) {
		if side%every == 0 {
			c.Text(strconv.Itoa(side), a.plot.Min.X-7, a.y(float64(side)), smallFont, paint.Right, c.Palette.Muted)
		}
		if side > 0 && height >= 6 {
			c.Box(a.plot.Min.X, a.y(float64(side)-0.5), a.plot.Size().X, 1/c.Scale, paint.Fade(c.Palette.Muted, 0.14))
		}
	}
}

func drawAngles(c *paint.Canvas, a axes) {
	for degrees := 0; degrees < 360; degrees += 90 {
		y := a.placeY(float64(degrees) / 360 * a.sides)
		c.Text(strconv.Itoa(degrees)+"°", a.plot.Min.X-4, y, smallFont, paint.Right, c.Palette.Muted)
		c.Box(a.plot.Min.X, y, a.plot.Size().X, 1/c.Scale, paint.Fade(c.Palette.Muted, 0.14))
	}
}

// drawPlays shows where each pattern of a pool or a level starts.
func (s Strip) drawPlays(c *paint.Canvas, a axes) {
	plays := s.Run.Plays
	for i := 0; len(plays) > 1 && i < len(plays); i++ {
		left, right := a.x(plays[i].Start), a.plot.Max.X
		if i+1 < len(plays) {
			right = a.x(plays[i+1].Start)
		}
		if right-left < 2 {
			continue
		}
		c.Box(left, rulerHeight, right-left-1, playsHeight-1, paint.Mix(c.Palette.Panel, c.Palette.Muted, 0.2))
		if right-left > 24 {
			name := smallFont.Fit(plays[i].Pattern.Name, right-left-6)
			c.Text(name, left+3, rulerHeight+playsHeight/2-1, smallFont, paint.Left, c.Palette.Ink)
		}
	}
}
