package survival

import (
	"context"

	"weft/engine/patternizer/internal/arena"
)

// sweep carries the reachable region through the steps of a course.
type sweep struct {
	*stepper
	reachable *region // with when a player there may next swap
	swaps     bool
	record    func(before, grown []piece) // if not nil, hears of each step as the region has grown
	before    []piece
	grown     []piece
}

func newSweep(c *Course, speed float64, swaps bool) *sweep {
	return &sweep{stepper: newStepper(c, speed, arena.Tick, swaps), reachable: newRegion(c.sides), swaps: swaps}
}

// run returns where the last path ends, or nil if a path survives or ctx ends.
func (s *sweep) run(ctx context.Context) *Death {
	for steps := 0; s.next(); steps++ {
		if steps%1024 == 0 && ctx.Err() != nil {
			break
		}
		s.before = append(s.before[:0], s.reachable.pieces...)
		s.reachable.grow(s.reach(s.speed), s.standing)
		s.reachable.carry(s.pushes, s.standing)
		s.grown = append(s.grown[:0], s.reachable.pieces...)
		if s.record != nil {
			s.record(s.before, s.grown)
		}
		s.reachable.settle(s.swept, s.to)
		if len(s.reachable.pieces) == 0 {
			return &Death{Time: s.to, Wall: s.findKiller()}
		}
		if s.swaps && s.rules.Cooldown > 0 {
			s.reachable.swap(s.to + s.rules.Cooldown)
		}
	}
	return nil
}

// findKiller picks the wall that covers most of what was reachable. Of equals it takes the
// last, which is the one that closed the ring.
func (s *sweep) findKiller() int {
	var lost, covered arcSet
	for _, p := range s.grown {
		lost = lost.add(p.Arc, s.sides)
	}
	lost = lost.tidy()
	worst, most := s.active[0], 0.0
	for _, index := range s.active {
		covered = covered[:0].addAll(s.obstacles[index].Covers(nil, s.from, s.to), s.sides).tidy()
		if share := covered.overlap(lost); share > 0 && share >= most-epsilon {
			worst, most = index, share
		}
	}
	return int(s.obstacles[worst].wall)
}
