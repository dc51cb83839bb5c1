package leveldoc

import (
	"image/color"
	"sort"

	"weft/engine/geom"
	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/patternizer/internal/style"
	"weft/engine/source"
)

// Scene is one moment of a level's playfield, in its own colours and the game's units.
type Scene struct {
	Rotation          float64 // in degrees
	Radius            float64 // of the player's circle
	Main, Player, Cap color.NRGBA
	Sectors           []color.NRGBA // one for each side
	Shapes            []Shape       // from back to front
}

// Shape is a wall in a scene.
type Shape struct {
	Corners   [4]geom.Point
	Colour    color.NRGBA
	Unshifted color.NRGBA // the colour that it would have without its hue modifier
	Span      source.Span
	Wall      int // its index among the run's, or -1 for a custom wall
}

// Scene returns the playfield at a time.
func (r *Result) Scene(time float64) *Scene {
	frame := r.frameAt(time)
	scene := &Scene{
		Rotation: frame.Rotation,
		Radius:   frame.Radius,
		Main:     frame.Main,
		Player:   frame.Player,
		Cap:      frame.Cap,
	}
	for side := range frame.Sides {
		colour := frame.Sectors[side%len(frame.Sectors)]
		if frame.DarkenLast && side == frame.Sides-1 && side%2 == 0 {
			colour = style.Darken(colour, style.Shade)
		}
		scene.Sectors = append(scene.Sectors, colour)
	}
	walls := r.Film.Walls
	for i := sort.SearchFloat64s(r.goneBy, time); i < len(walls) && walls[i].Made <= time; i++ {
		if wall := walls[i]; wall.Gone >= time {
			scene.Shapes = append(scene.Shapes, Shape{
				Corners:   wall.Corners(time),
				Colour:    style.ShiftHue(frame.Wall, wall.Hue),
				Unshifted: frame.Wall,
				Span:      wall.Origin.Span,
				Wall:      i,
			})
		}
	}
	for _, quad := range frame.Custom {
		shape := Shape{Colour: quad.Colour, Unshifted: quad.Colour, Span: quad.Origin.Span, Wall: -1}
		for i, corner := range quad.Corners {
			shape.Corners[i] = geom.Pt(float64(corner[0]), float64(corner[1]))
		}
		scene.Shapes = append(scene.Shapes, shape)
	}
	return scene
}

func (r *Result) frameAt(time float64) stage.Frame {
	frames := r.Film.Frames
	if len(frames) == 0 {
		plain := style.Plain()
		ink := plain.Colour(nil)
		sectors := []color.NRGBA{plain.Sector(0), plain.Sector(1)}
		return stage.Frame{
			Sides:   6,
			Radius:  arena.PlayerRadius,
			Main:    ink,
			Player:  ink,
			Cap:     sectors[0],
			Sectors: sectors,
		}
	}
	next := sort.Search(len(frames), func(i int) bool { return frames[i].Time > time })
	return frames[max(next-1, 0)]
}
