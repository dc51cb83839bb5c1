package survival

import (
	"math"
	"slices"
	"sort"
)

// waypoint starts a move of the path. The player turns at full speed and then waits, as with keys.
// That also keeps it clear of a flat front, which an even pace between two waypoints would graze.
type waypoint struct {
	time, place float64
	move, speed float64
	swapped     bool // the player has just swapped to this place
}

// tracePath picks a place for each stage, from the end at a goal to the start. Going forwards could
// run into a dead end, but going backwards cannot.
func (s *Solution) tracePath(goal float64, swaps bool) {
	nextSwap := math.Inf(1)
	s.path = make([]waypoint, 0, len(s.stages)+1)
	s.path = append(s.path, waypoint{time: s.stages[len(s.stages)-1].to, place: goal})
	for i, stage := range slices.Backward(s.stages) {
		growths := s.growthsOf(i)
		origin, depth := s.originOf(goal, growths, nextSwap)
		if swaps && depth < -epsilon { // nothing grew into the goal, so the player swapped to it
			if opposite, deeper := s.originOf(goal+s.sides/2, growths, stage.to); deeper > depth {
				s.path[len(s.path)-1].swapped = true
				goal = Wrap(goal+s.sides/2, s.sides)
				origin, nextSwap = opposite, stage.to
			}
		}
		move := s.moveInto(goal, origin, growths, nextSwap)
		reach, speed := stage.speed*(stage.to-stage.from), stage.speed
		// Only a wall that pushes can have brought the player further than that.
		inside := origin.from.width()/2 - min(origin.from.width()/2, pushedClear/2)
		if pushed := math.Abs(Offset(origin.from.middle(), goal, s.sides)) - inside; pushed > reach+pushedClear {
			reach, speed = pushed, pushed/(stage.to-stage.from)
		}
		move = min(max(move, -reach), reach)
		goal = Wrap(goal-move, s.sides)
		point := waypoint{time: stage.from, place: goal, move: move, speed: speed}
		if later := &s.path[len(s.path)-1]; later.move == 0 && !later.swapped { // the wait after a move is implied
			*later = point
		} else {
			s.path = append(s.path, point)
		}
	}
	slices.Reverse(s.path)
}

// originOf returns a growth that ends with a goal inside it, and how deep, of those that may swap by a time.
// It takes the deepest, but prefers one that is ready to swap, so that the path swaps only where it must.
func (s *Solution) originOf(goal float64, growths []growth, nextSwap float64) (origin growth, depth float64) {
	depth = math.Inf(-1)
	for _, g := range growths { // those that are ready come first
		if g.maySwap != already && origin.maySwap == already && depth > -epsilon {
			break
		}
		inside := g.to.width()/2 - math.Abs(Offset(g.to.middle(), goal, s.sides))
		if g.maySwap <= nextSwap && inside > depth {
			origin, depth = g, inside
		}
	}
	return origin, depth
}

// moveInto returns the move that ends a stage at a goal. It is no longer than it must be
// to start half a side from the edges of what is reachable.
func (s *Solution) moveInto(goal float64, origin growth, growths []growth, nextSwap float64) float64 {
	if origin.maySwap == already {
		nextSwap = already
	}
	start := s.widen(origin.from, growths, nextSwap)
	if start.width() >= s.sides-epsilon {
		return 0
	}
	around := origin.to
	if around.width() >= s.sides { // either way round will do, so take the shorter
		around = start
	}
	goal = around.middle() + Offset(around.middle(), goal, s.sides)
	clearance := min(0.5, start.width()/2)
	return goal - min(max(goal, start.Low+clearance), start.High-clearance)
}

// widen joins to an arc the arcs that adjoin it, which are apart only by their time or by place 0.
func (s *Solution) widen(arc Arc, growths []growth, nextSwap float64) Arc {
	adjoin := func(a, b float64) bool { return math.Abs(Offset(a, b, s.sides)) <= epsilon }
	for widened := len(growths) > 1; widened && arc.width() < s.sides-epsilon; {
		widened = false
		for _, g := range growths {
			switch {
			case g.maySwap > nextSwap:
			case adjoin(arc.High, g.from.Low):
				arc.High += g.from.width()
				widened = true
			case adjoin(arc.Low, g.from.High):
				arc.Low -= g.from.width()
				widened = true
			}
		}
	}
	return arc
}

// Place returns where the path is at a time, in [0, sides).
func (s *Solution) Place(time float64) float64 {
	if len(s.path) == 0 {
		return 0
	}
	next := sort.Search(len(s.path), func(i int) bool { return s.path[i].time > time })
	last := s.path[max(next-1, 0)]
	reach := last.speed * max(time-last.time, 0)
	return Wrap(last.place+min(max(last.move, -reach), reach), s.sides)
}

// Swaps returns the times at which the path swaps. Place gives the new place from then on.
func (s *Solution) Swaps() (times []float64) {
	for _, point := range s.path {
		if point.swapped {
			times = append(times, point.time)
		}
	}
	return times
}
