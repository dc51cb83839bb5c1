package stage

import (
	"image/color"

	"weft/engine/geom"
)

const maxCustomWalls = 100_000

// customWalls are the quadrilaterals that a level moves itself.
type customWalls struct {
	quads     []customWall // by handle
	free      []int        // handles
	colliding int          // how many can hit the player
}

type customWall struct {
	corners          [4]geom.Point
	colours          [4]color.NRGBA
	exists, collides bool
	deadly           bool
	killingSide      int
	origin           *Origin
}

func (w *customWalls) setCollision(wall *customWall, collides bool) {
	switch {
	case !wall.exists || wall.collides == collides:
	case collides:
		w.colliding++
	default:
		w.colliding--
	}
	wall.collides = collides
}

func (s *stage) createCustomWall(collides, deadly bool) float64 {
	if len(s.free) == 0 {
		if len(s.quads) == maxCustomWalls {
			s.lua.Stop("the level passed the limit of 100,000 custom walls at once; destroy those that it is done with")
		}
		s.free = append(s.free, len(s.quads))
		s.quads = append(s.quads, customWall{})
	}
	handle := s.free[len(s.free)-1]
	s.free = s.free[:len(s.free)-1]
	s.quads[handle] = customWall{exists: true, deadly: deadly, origin: s.here()}
	s.setCollision(&s.quads[handle], collides)
	return float64(handle)
}

// customWall returns the wall whose handle is a call's first argument. The game only logs a wrong handle.
func (s *stage) customWall(c call) *customWall {
	if handle := c.whole(0); 0 <= handle && handle < len(s.quads) && s.quads[handle].exists {
		return &s.quads[handle]
	}
	s.warnHere("no custom wall has this handle, so the call does nothing")
	return &customWall{}
}

func (c call) point(first int) geom.Point { return geom.Pt(c.number(first), c.number(first+1)) }

func (c call) colour(first int) color.NRGBA {
	channel := func(arg int) uint8 { return uint8(int64(c.number(first + arg))) }
	return color.NRGBA{R: channel(0), G: channel(1), B: channel(2), A: channel(3)}
}

func (s *stage) defineCustomWalls() {
	s.reading("cw_create", "Makes a custom wall, and gives its handle.", func() float64 {
		return s.createCustomWall(true, false)
	})
	s.reading("cw_createDeadly", "Makes one whose every edge kills.", func() float64 {
		return s.createCustomWall(true, true)
	})
	s.reading("cw_createNoCollision", "Makes one that is only to be seen.", func() float64 {
		return s.createCustomWall(false, false)
	})
	s.action("cw_destroy", "handle", "Removes a custom wall.", func(c call) {
		if wall := s.customWall(c); wall.exists {
			s.setCollision(wall, false)
			wall.exists = false
			s.free = append(s.free, c.whole(0))
		}
	})
	s.action("cw_clear", "", "Removes them all.", func(call) { s.customWalls = customWalls{} })
	s.defineCustomCorners()

	s.action("cw_setCollision", "handle, flag", "", func(c call) { s.setCollision(s.customWall(c), c.flag(1)) })
	s.action("cw_setDeadly", "handle, flag", "", func(c call) { s.customWall(c).deadly = c.flag(1) })
	s.action("cw_setKillingSide", "handle, side", "", func(c call) { s.customWall(c).killingSide = c.whole(1) })
	s.define("cw_getCollision", "handle", "", func(c call) int { return c.returnFlag(s.customWall(c).collides) })
	s.define("cw_getDeadly", "handle", "", func(c call) int { return c.returnFlag(s.customWall(c).deadly) })
	s.define("cw_getKillingSide", "handle", "", func(c call) int {
		return c.returnNumbers(float64(s.customWall(c).killingSide))
	})
}

func (s *stage) defineCustomCorners() {
	// corner returns the wall and the corner that a call's first two arguments name.
	corner := func(c call) (*customWall, int) {
		if index := c.whole(1); 0 <= index && index < 4 {
			return s.customWall(c), index
		}
		s.warnHere("a custom wall's vertices are 0 to 3, so the call does nothing")
		return &customWall{}, 0
	}
	// eachCorner defines a function that does something to all four.
	eachCorner := func(name, parameters, help string, do func(c call, wall *customWall, index int)) {
		s.action(name, "handle, "+parameters, help, func(c call) {
			wall := s.customWall(c)
			for index := range wall.corners {
				do(c, wall, index)
			}
		})
	}
	s.action("cw_setVertexPos", "handle, vertex, x, y", "Puts one corner somewhere.", func(c call) {
		wall, index := corner(c)
		wall.corners[index] = c.point(2)
	})
	s.action("cw_moveVertexPos", "handle, vertex, x, y", "Moves one corner.", func(c call) {
		wall, index := corner(c)
		wall.corners[index] = wall.corners[index].Add(c.point(2))
	})
	s.action("cw_setVertexColor", "handle, vertex, r, g, b, a", "Colours one corner.", func(c call) {
		wall, index := corner(c)
		wall.colours[index] = c.colour(2)
	})
	s.define("cw_getVertexPos", "handle, vertex", "Gives a corner's x and y.", func(c call) int {
		wall, index := corner(c)
		return c.returnNumbers(wall.corners[index].X, wall.corners[index].Y)
	})
	eachCorner("cw_setVertexPos4", "x0, y0, x1, y1, x2, y2, x3, y3", "Puts all four corners somewhere.",
		func(c call, wall *customWall, i int) { wall.corners[i] = c.point(1 + 2*i) })
	eachCorner("cw_moveVertexPos4Same", "x, y", "Moves the whole wall.",
		func(c call, wall *customWall, i int) { wall.corners[i] = wall.corners[i].Add(c.point(1)) })
	eachCorner("cw_setVertexColor4", "r0, g0, b0, a0, r1, g1, b1, a1, r2, g2, b2, a2, r3, g3, b3, a3",
		"Colours each corner.", func(c call, wall *customWall, i int) { wall.colours[i] = c.colour(1 + 4*i) })
	eachCorner("cw_setVertexColor4Same", "r, g, b, a", "Colours the whole wall.",
		func(c call, wall *customWall, i int) { wall.colours[i] = c.colour(1) })
	s.define("cw_getVertexPos4", "handle", "Gives the x and y of each corner.", func(c call) (results int) {
		for _, at := range s.customWall(c).corners {
			results += c.returnNumbers(at.X, at.Y)
		}
		return results
	})
}
