package stack

import (
	"math"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

// DirectionOf returns the level direction in the model, from 0 up to 180°, that a movement across the picture has.
func (pic *Picture) DirectionOf(movement geom.Point) float64 {
	l := &pic.layout
	if l.Mirrored {
		movement.Y = -movement.Y
	}
	level := l.Right.Mul(movement.X * l.Sin).Add(l.Near.Mul(movement.Y))
	return math.Mod(level.Angle(), 180)
}

// DrawDirection draws an arrow with two heads over the picture, across the top of the model.
func (pic *Picture) DrawDirection(c *paint.Canvas, direction float64) {
	if pic.design == nil {
		return
	}
	arm, z := geom.Direction(direction).Mul(1.05*pic.layout.reach), pic.layout.topOf(pic.topLayer)
	centre := pic.project(geom.Point{}, z)
	half := pic.project(arm, z).Sub(centre)
	if !(geom.Rect{Max: pic.size}).Contains(centre) { // zoomed in elsewhere
		centre = pic.size.Mul(0.5)
	}
	half = half.Unit().Mul(min(half.Len(), 0.45*min(pic.size.X, pic.size.Y)))
	strokeWithHalo(c, 2.5, func() {
		for _, arm := range [...]geom.Point{half, half.Mul(-1)} {
			tip := centre.Add(arm)
			c.DrawLine(centre.X, centre.Y, tip.X, tip.Y)
			for _, turn := range [...]float64{152, -152} {
				barb := tip.Add(arm.Unit().Turn(geom.Direction(turn)).Mul(13))
				c.DrawLine(barb.X, barb.Y, tip.X, tip.Y)
			}
		}
	})
	drawLabel(c, source.FormatNumber(direction, 0)+"°", style.TitleFont, centre, paint.Centre, c.Palette.Ink)
}
