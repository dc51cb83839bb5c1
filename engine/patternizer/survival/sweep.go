package survival

import (
	"context"
	"math"
)

// sweep carries the reachable set from each event to the next.
type sweep struct {
	*Course
	speed    float64
	active   activeWalls
	arcs     []Arc     // the reachable set
	spare    []Arc     // the buffer that the next set is built in
	arrived  int       // how many of arrivals have happened
	departed int       // how many of departures have happened
	record   *Solution // nil where only the verdict is wanted
}

func newSweep(c *Course, speed float64) *sweep {
	return &sweep{
		Course: c,
		speed:  speed,
		active: activeWalls{buckets: make([]bucket, c.sides)},
		arcs:   []Arc{fullCircle(float64(c.sides))},
	}
}

func (s *sweep) run(ctx context.Context) *Death {
	for events, now := 0, s.nextEvent(); s.departed < len(s.walls); events++ {
		if events%1024 == 0 && ctx.Err() != nil {
			break
		}
		if death := s.arrive(now); death != nil {
			return death
		}
		s.depart(now)
		next := s.nextEvent()
		s.grow(now, next)
		now = next
	}
	return nil
}

func (s *sweep) nextEvent() float64 {
	next := math.Inf(1)
	if s.departed < len(s.walls) {
		next = s.walls[s.departures[s.departed]].To
	}
	if s.arrived < len(s.walls) {
		next = min(next, s.walls[s.arrivals[s.arrived]].From)
	}
	return next
}

// arrive cuts the arcs with the walls that reach the player now.
func (s *sweep) arrive(now float64) *Death {
	first := s.arrived
	for ; s.arrived < len(s.walls) && s.walls[s.arrivals[s.arrived]].From <= now; s.arrived++ {
		s.active.add(s.walls[s.arrivals[s.arrived]])
	}
	if s.arrived == first {
		return nil
	}
	parts := s.spare[:0]
	for _, arc := range s.arcs {
		parts = s.active.cut(parts, arc)
	}
	if len(parts) == 0 {
		return &Death{Time: now, Wall: s.findKiller(s.arrivals[first:s.arrived])}
	}
	s.spare = s.arcs
	s.arcs = parts
	return nil
}

// depart removes the walls that have passed the player by now.
func (s *sweep) depart(now float64) {
	for ; s.departed < len(s.walls) && s.walls[s.departures[s.departed]].To <= now; s.departed++ {
		s.active.remove(s.walls[s.departures[s.departed]])
	}
}

// findKiller picks the arriving wall that covers most of what was reachable. Of equals it takes the
// last, which is the one that closed the ring.
func (s *sweep) findKiller(arriving []int32) int {
	sides := float64(s.sides)
	worst, most := arriving[0], 0.0
	for _, index := range arriving {
		covered := 0.0
		for _, arc := range s.arcs {
			away := math.Abs(Offset(arc.middle(), s.walls[index].Side, sides))
			covered += max(0, min(arc.width()/2+0.5-away, arc.width(), 1))
		}
		if covered >= most-epsilon {
			worst, most = index, covered
		}
	}
	return int(worst)
}

// grow widens the reachable set by what the player can cover before the next event.
func (s *sweep) grow(now, next float64) {
	grown := s.spare[:0]
	for _, arc := range s.arcs {
		grown = append(grown, s.active.expand(arc, s.speed*(next-now)))
	}
	if s.record != nil {
		s.record.add(now, s.arcs, grown)
	}
	s.spare = s.arcs
	s.arcs = merge(grown, float64(s.sides))
}
