package survival

import (
	"context"
	"math"
	"sort"
)

// maxRecordedArcs bounds a solution's memory. Past it the verdict still holds,
// but there is no picture of the reachable region and no path.
const maxRecordedArcs = 2_000_000

// Solution is a verdict, with the reachable region and a path through it.
type Solution struct {
	Death *Death // nil if a path survives

	sides      float64
	stages     []stage
	growths    []growth
	path       []waypoint
	overflowed bool
}

// stage is one step of the sweep.
type stage struct {
	from, to float64
	speed    float64
	end      int // the index in growths after its last; its first follows the previous stage's
}

// growth is a reachable arc at the start of a stage and at its end.
type growth struct {
	from, to Arc
	maySwap  float64 // from when
}

// Solve follows every path. Where none survives, the solution's path is one that lasts longest.
func (c *Course) Solve(ctx context.Context, speed float64) *Solution {
	plain := c.solve(ctx, speed, false)
	if !c.allowsSwap() {
		return plain
	}
	solution := c.solve(ctx, speed, true)
	if plain.Death == nil { // a path that swaps only where it must shows where swap is needed
		solution.Death = nil
		solution.path = plain.path
	}
	return solution
}

func (c *Course) solve(ctx context.Context, speed float64, swaps bool) *Solution {
	s := &Solution{sides: c.sides}
	// A wall has at most four events, and growing these lists would take longer than the sweep.
	s.stages = make([]stage, 0, min(4*c.arrivals()+1, 1<<16))
	s.growths = make([]growth, 0, 3*cap(s.stages))
	sweep := newSweep(c, speed, swaps)
	sweep.record = func(before, grown []piece) {
		s.add(stage{from: sweep.from, to: sweep.to, speed: speed * sweep.rules.Pace}, before, grown)
	}
	s.Death = sweep.run(ctx)
	switch {
	case len(s.stages) == 0:
	case s.Death != nil:
		s.tracePath(s.nearestTo(c.middleAt(s.Death.Wall, s.Death.Time)), swaps)
	case len(sweep.reachable.pieces) > 0:
		s.tracePath(sweep.reachable.pieces[0].middle(), swaps)
	}
	return s
}

// arrivals counts the different times at which walls touch the circle.
func (c *Course) arrivals() (count int) {
	for i := range c.obstacles {
		if i == 0 || c.obstacles[i].Touches() != c.obstacles[i-1].Touches() {
			count++
		}
	}
	return count
}

// add records a stage, with each reachable arc at its start and at its end.
func (s *Solution) add(next stage, before, grown []piece) {
	s.overflowed = s.overflowed || len(s.growths) > maxRecordedArcs
	if s.overflowed {
		s.stages, s.growths = nil, nil
		return
	}
	for i, p := range before {
		s.growths = append(s.growths, growth{from: p.Arc, to: grown[i].Arc, maySwap: p.time})
	}
	next.end = len(s.growths)
	s.stages = append(s.stages, next)
}

func (s *Solution) growthsOf(stage int) []growth {
	if stage == 0 {
		return s.growths[:s.stages[0].end]
	}
	return s.growths[s.stages[stage-1].end:s.stages[stage].end]
}

// nearestTo returns the place nearest to a target that the last stage can end at.
func (s *Solution) nearestTo(target float64) (place float64) {
	nearest := math.Inf(1)
	for _, g := range s.growthsOf(len(s.stages) - 1) {
		away := Offset(g.to.middle(), target, s.sides)
		room := max(g.to.width()/2-epsilon, 0)
		if shortfall := math.Abs(away) - room; shortfall < nearest {
			place = g.to.middle() + min(max(away, -room), room)
			nearest = shortfall
		}
	}
	return place
}

// HasPath reports whether Place and Reachable have anything to tell.
func (s *Solution) HasPath() bool { return !s.overflowed }

// Reachable appends the arcs that a living player can be in at a time. They may overlap.
func (s *Solution) Reachable(arcs []Arc, time float64) []Arc {
	if s.overflowed || s.Death != nil && time >= s.Death.Time {
		return arcs
	}
	i := sort.Search(len(s.stages), func(i int) bool { return s.stages[i].from > time }) - 1
	if i < 0 {
		return append(arcs, fullCircle(s.sides))
	}
	stage := s.stages[i]
	reach := stage.speed * (time - stage.from)
	for _, g := range s.growthsOf(i) {
		arc := Arc{Low: max(g.from.Low-reach, g.to.Low), High: min(g.from.High+reach, g.to.High)}
		if time > stage.to { // the last wall has gone
			beyond := min(stage.speed*(time-stage.to), s.sides)
			arc = Arc{Low: g.to.Low - beyond, High: g.to.High + beyond}
		}
		arcs = append(arcs, arc)
	}
	return arcs
}
