package survival

import "math"

// wallClearance is how far short of a wall's edge a player stops, since the edge itself kills.
const wallClearance = 1e-6

// Player is a person at the keys, under the solver's rules.
type Player struct {
	Time, Place float64
	Death       *Death // nil while alive
}

// Steer returns the player at a later time, having turned at a signed speed.
// The side of a wall stops the player, and its front kills.
func (c *Course) Steer(p Player, velocity, until float64) Player {
	var near []int32 // the walls that block at some time in this step
	for _, index := range c.arrivals {
		wall := c.walls[index]
		if wall.From > until {
			break
		}
		if wall.To >= p.Time {
			near = append(near, index)
		}
	}
	sides := float64(c.sides)
	for p.Death == nil {
		next := until       // the time of the next arrival or departure
		room := math.Inf(1) // how far the player can turn before the side of a wall
		for _, index := range near {
			switch wall := c.walls[index]; {
			case wall.From > p.Time:
				next = min(next, wall.From)
			case wall.To >= p.Time && math.Abs(Offset(p.Place, wall.Side, sides)) <= 0.5:
				p.Death = &Death{Time: p.Time, Wall: int(index)}
				return p
			case wall.To > p.Time:
				next = min(next, wall.To)
				room = min(room, Wrap((wall.Side-p.Place)*math.Copysign(1, velocity), sides)-0.5-wallClearance)
			}
		}
		if p.Time >= until {
			break
		}
		moved := min(math.Abs(velocity)*(next-p.Time), max(room, 0))
		p.Time = next
		p.Place = Wrap(p.Place+math.Copysign(moved, velocity), sides)
	}
	return p
}
