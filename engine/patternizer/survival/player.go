package survival

import (
	"math"
	"slices"

	"weft/engine/patternizer/internal/arena"
)

// wallClearance is how far short of a wall's edge a player stops, since the edge itself kills.
const wallClearance = 1e-6

// Player is a person at the keys, under the solver's rules.
type Player struct {
	Time, Place float64
	Death       *Death // nil while alive

	swapped  bool
	nextSwap float64 // when another is allowed
}

// Steer returns the player at a later time, having turned at a signed speed times the rules' pace.
// The side of a wall stops the player, or pushes if the wall curves, and its front kills.
func (c *Course) Steer(p Player, velocity, until float64) Player {
	near := c.obstaclesBetween(p.Time, until)
	p.Death = c.hit(near, p)
	for p.Death == nil && p.Time < until {
		next := nextChange(near, p.Time, until)
		var standing arcSet
		for _, o := range near {
			if o.Touches() <= p.Time && p.Time < o.To {
				standing = standing.addAll(o.Covers(nil, p.Time, p.Time), c.sides)
			}
		}
		place := p.Place + velocity*c.rulesAt(p.Time).Pace*(next-p.Time)
		if len(standing) > 0 {
			gap := standing.tidy().gapAround(p.Place, c.sides)
			place = min(max(place, min(gap.Low+wallClearance, p.Place)), max(gap.High-wallClearance, p.Place))
		}
		p.Place = Wrap(c.push(near, Wrap(place, c.sides), p.Time, next), c.sides)
		p.Time = next
		p.Death = c.hit(near, p)
	}
	return p
}

// Swap returns the player on the opposite side, if the rules and the last swap allow it.
func (c *Course) Swap(p Player) Player {
	cooldown := c.rulesAt(p.Time).Cooldown
	if p.Death != nil || cooldown == 0 || p.swapped && p.Time < p.nextSwap {
		return p
	}
	p.Place = Wrap(p.Place+c.sides/2, c.sides)
	p.swapped = true
	p.nextSwap = p.Time + cooldown
	p.Death = c.hit(c.obstaclesBetween(p.Time, p.Time), p)
	return p
}

func (c *Course) obstaclesBetween(from, to float64) (near []*obstacle) {
	for i := range c.obstacles {
		o := &c.obstacles[i]
		if o.Touches() > to {
			break
		}
		if o.To >= from {
			near = append(near, o)
		}
	}
	return near
}

// nextChange returns the next time at which a wall comes or goes, or the next tick while one changes shape.
func nextChange(near []*obstacle, now, until float64) float64 {
	next := until
	for _, o := range near {
		for _, event := range [...]float64{o.Touches(), o.From, o.To} {
			if event > now {
				next = min(next, event)
			}
		}
		changing := o.Touches() <= now && (now < o.From || o.IsChangeable())
		if changing && now+arena.Tick > now {
			next = min(next, now+arena.Tick)
		}
	}
	return next
}

// push returns a place after the curving walls have swept it along from one time to another.
func (c *Course) push(near []*obstacle, place, from, to float64) float64 {
	for _, o := range near {
		turned := o.Turned(from, to)
		if turned == 0 || o.Touches() > from || o.To < to {
			continue
		}
		for _, arc := range o.Covers(nil, to, to) {
			edge := arc.High
			if turned < 0 {
				edge = arc.Low
			}
			behind := Offset(place, edge, c.sides) * math.Copysign(1, turned)
			if 0 <= behind && behind <= math.Abs(turned)+wallClearance {
				place = edge + math.Copysign(wallClearance, turned)
			}
		}
	}
	return place
}

// hit returns the death of a player who is in a wall, or nil.
func (c *Course) hit(near []*obstacle, p Player) *Death {
	i := slices.IndexFunc(near, func(o *obstacle) bool {
		present := o.Touches() <= p.Time && p.Time <= o.To
		return present && arcSet(nil).addAll(o.Covers(nil, p.Time, p.Time), c.sides).holds(p.Place)
	})
	if i < 0 {
		return nil
	}
	return &Death{Time: p.Time, Wall: int(near[i].wall)}
}
