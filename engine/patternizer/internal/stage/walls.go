package stage

import (
	"math"
	"slices"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/game"
)

const (
	maxWalls       = 200_000
	maxMotionsSize = 25_000_000
	// afterlife is how many seconds past the end of the run a wall that never leaves is followed.
	afterlife = 60
)

// order is a wall that waits on the timeline. Its rates are in the game's terms: multipliers of the
// usual speed, radians a second, and changes of those in each frame.
type order struct {
	side      int
	thickness float64
	hue       float64
	speed     func() arena.Ramp // it takes the level's speed when the wall is made
	curve     arena.Ramp
	origin    *Origin
}

func (s *stage) defineWalls() {
	steady := func(adjust float64) func() arena.Ramp {
		return func() arena.Ramp { return arena.Ramp{Rate: adjust * s.speedMultDM()} }
	}
	usual := steady(1)
	s.action("w_wall", "side, thickness", "Makes a wall when the timeline gets here.", func(c call) {
		s.orderWall(c, 0, order{speed: usual})
	})
	s.action("w_wallAdj", "side, thickness, speed", "Makes a wall at a multiple of the level's speed.", func(c call) {
		s.orderWall(c, 0, order{speed: steady(c.finite(2, "a speed"))})
	})
	s.action("w_wallAcc", "side, thickness, speed, acceleration, min, max", "Makes a wall that changes speed.",
		func(c call) {
			given := c.ramp(2)
			s.orderWall(c, 0, order{speed: func() arena.Ramp {
				speed := s.speedMultDM()
				return arena.Ramp{
					Rate:         given.Rate * speed,
					Acceleration: given.Acceleration / math.Pow(s.Difficulty, 0.65),
					Min:          given.Min * speed,
					Max:          given.Max * speed,
				}
			}})
		})
	s.action("w_wallHModSpeedData", "hue, side, thickness, speed, acceleration, min, max, pingPong",
		"Makes a wall of another hue that changes speed.", func(c call) {
			given := c.ramp(3)
			given.PingPong = c.flag(7)
			s.orderWall(c, 1, order{hue: c.finite(0, "a hue"), speed: func() arena.Ramp {
				ramp := given
				ramp.Rate *= s.speedMultDM() // the game leaves the limits as they are
				return ramp
			}})
		})
	s.action("w_wallHModCurveData", "hue, side, thickness, curve, acceleration, min, max, pingPong",
		"Makes a wall of another hue that turns about the centre.", func(c call) {
			curve := c.ramp(3)
			curve.PingPong = c.flag(7)
			s.orderWall(c, 1, order{hue: c.finite(0, "a hue"), speed: usual, curve: curve})
		})
	s.action("u_clearWalls", "", "Removes every wall but the custom ones.", func(call) {
		s.lua.Spend(len(s.alive))
		s.clearWalls()
	})
}

// ramp reads a rate, its acceleration and its two limits.
func (c call) ramp(first int) arena.Ramp {
	return arena.Ramp{
		Rate:         c.finite(first, "a speed"),
		Acceleration: c.finite(first+1, "an acceleration") * framesPerSecond,
		Min:          c.finite(first+2, "a least speed"),
		Max:          c.finite(first+3, "a greatest speed"),
	}
}

// orderWall puts a wall on the timeline. Its side is at an argument, and its thickness follows.
func (s *stage) orderWall(c call, sideArg int, o order) {
	o.side = c.whole(sideArg)
	o.thickness = c.finite(sideArg+1, "a thickness")
	o.origin = s.here()
	s.schedule(&s.main, action{do: func() { s.makeWall(o) }})
}

func (s *stage) makeWall(o order) {
	speed := o.speed()
	if problem := s.checkWall(speed.Rate); problem != "" {
		s.fail(o.origin, problem)
		return
	}
	if s.motionsSize > maxMotionsSize { // the run ends with this tick
		return
	}
	sides := int(s.sides)
	wall := &arena.Wall{
		Side:      (o.side%sides + sides) % sides,
		Sides:     sides,
		Thickness: o.thickness,
		Made:      s.now(),
		Distance:  s.spawnDistance,
		Radius:    s.radius,
		Slant:     s.slant,
	}
	farthest := wall.Distance + max(wall.Thickness, 0) + max(s.slant.SkewLeft, s.slant.SkewRight, 0)
	wall.Travel = s.follow(motionKey{ramp: inUnits(speed), distance: farthest, age: math.Inf(1)})
	// Whole seconds let the walls of a ring share one curve.
	life := math.Ceil(wall.Travel.Reaches(farthest))
	wall.Turn = s.follow(motionKey{ramp: o.curve, distance: math.Inf(1), age: life})
	wall.Launch()
	// A motion that is shared takes no more memory, but each wall searches it several times.
	s.motionsSize += wall.Travel.Size() / 8
	wall.Gone = min(wall.Gone, s.Seconds+afterlife)
	s.alive = append(s.alive, wall)
	s.film.Walls = append(s.film.Walls, Wall{Wall: wall, Hue: o.hue, Origin: o.origin})
}

// checkWall returns what keeps the level's settings from making a wall, or "".
func (s *stage) checkWall(speed float64) string {
	all := speed + s.spawnDistance + s.radius +
		s.slant.SkewLeft + s.slant.SkewRight + s.slant.AngleLeft + s.slant.AngleRight
	switch {
	case s.sides < game.MinSides || s.sides > maxSides:
		return "this wall is made on " + display.Number(s.sides) + " sides, and Weft plays from 3 to 10,000"
	case math.IsNaN(all) || math.IsInf(all, 0):
		return "the level's speed, radius, spawn distance or skew is not a finite number; look for a division by 0"
	case s.radius <= 0 || s.spawnDistance <= 0:
		return "this wall is made with a radius or a spawn distance that is not more than 0, which Weft cannot play"
	}
	return ""
}

const maxSides = 10_000

// inUnits turns multipliers of the usual speed into units a second.
func inUnits(r arena.Ramp) arena.Ramp {
	r.Rate *= game.UsualWallSpeed
	r.Acceleration *= game.UsualWallSpeed
	r.Min *= game.UsualWallSpeed
	r.Max *= game.UsualWallSpeed
	return r
}

// motionKey is the arguments of Ramp.Follow.
type motionKey struct {
	ramp          arena.Ramp
	distance, age float64
}

// follow shares one motion among the walls that have it.
func (s *stage) follow(key motionKey) arena.Motion {
	if key.ramp.Acceleration == 0 {
		return key.ramp.Follow(key.distance, key.age)
	}
	motion, known := s.motions[key]
	if !known {
		motion = key.ramp.Follow(key.distance, key.age)
		s.motions[key] = motion
		s.motionsSize += motion.Size()
	}
	return motion
}

// hasWalls reports whether any wall is left as a tick starts.
func (s *stage) hasWalls() bool {
	// The newest is the likeliest to be left, and one is enough. Walls are removed as a tick ends.
	for len(s.alive) > 0 && s.alive[len(s.alive)-1].Gone+arena.Tick < s.now() {
		s.alive = s.alive[:len(s.alive)-1]
	}
	return len(s.alive) > 0
}

func (s *stage) clearWalls() {
	for _, wall := range slices.Backward(s.alive) {
		wall.Gone = min(wall.Gone, s.now())
	}
	s.alive = nil
}
