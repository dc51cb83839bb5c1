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

	sides, speed float64
	stages       []stage
	growths      []growth
	overflowed   bool
}

// stage is the interval from one event to the next.
type stage struct {
	time  float64
	end   int     // the index in growths after its last; its first follows the previous stage's
	place float64 // of the path at its start; not wrapped, so that it can be interpolated
}

// growth is a reachable arc at the start of a stage and at its end.
type growth struct{ from, to Arc }

// Solve follows every path. Where none survives, the solution's path is one that lasts longest.
func (c *Course) Solve(ctx context.Context, speed float64) *Solution {
	solution := &Solution{sides: float64(c.sides), speed: speed}
	sweep := newSweep(c, speed)
	sweep.record = solution
	solution.Death = sweep.run(ctx)
	if death := solution.Death; death != nil {
		solution.endAtKiller(c.walls[death.Wall])
	}
	solution.tracePath()
	return solution
}

// add records a stage, with each reachable arc at its start and at its end.
func (s *Solution) add(time float64, from, to []Arc) {
	s.overflowed = s.overflowed || len(s.growths) > maxRecordedArcs
	if s.overflowed {
		s.stages, s.growths = nil, nil
		return
	}
	for i := range from {
		s.growths = append(s.growths, growth{from: from[i], to: to[i]})
	}
	s.stages = append(s.stages, stage{time: time, end: len(s.growths)})
}

func (s *Solution) growthsOf(stage int) []growth {
	if stage == 0 {
		return s.growths[:s.stages[0].end]
	}
	return s.growths[s.stages[stage-1].end:s.stages[stage].end]
}

// endAtKiller adds a last stage, so that a path that cannot survive ends as near to the middle of
// the killing wall as it can get.
func (s *Solution) endAtKiller(killer Wall) {
	end := Arc{Low: killer.Side, High: killer.Side}
	if last := len(s.stages) - 1; last >= 0 {
		nearest := math.Inf(1)
		for _, g := range s.growthsOf(last) {
			away := Offset(g.to.middle(), killer.Side, s.sides)
			room := g.to.width()/2 - epsilon
			if shortfall := math.Abs(away) - room; shortfall < nearest {
				place := g.to.middle() + min(max(away, -room), room)
				end = Arc{Low: place, High: place}
				nearest = shortfall
			}
		}
	}
	s.add(killer.From, []Arc{end}, []Arc{end})
}

// tracePath picks a place for each stage, from the last to the first. Going forwards could run into
// a dead end, but going backwards cannot.
func (s *Solution) tracePath() {
	last := len(s.stages) - 1
	if last < 0 {
		return
	}
	s.stages[last].place = s.growthsOf(last)[0].from.middle()
	for i := last - 1; i >= 0; i-- {
		next := s.stages[i+1]
		s.stages[i].place = s.stepBack(next.place, s.growthsOf(i), s.speed*(next.time-s.stages[i].time))
	}
}

// stepBack returns a place to start a stage at so as to end it at goal. It moves no more than it
// must to keep half a side from the edges.
func (s *Solution) stepBack(goal float64, growths []growth, reach float64) float64 {
	// Find the arc that ends with the goal deepest inside it.
	var best Arc
	bestDepth := math.Inf(-1)
	offset := 0.0 // the whole turns between that arc and the goal, in sides
	for _, g := range growths {
		away := Offset(g.to.middle(), goal, s.sides)
		if depth := g.to.width()/2 - math.Abs(away); depth > bestDepth {
			best, bestDepth = g.from, depth
			offset = goal - away - g.to.middle()
		}
	}
	if best.isFullCircle(s.sides) {
		return goal
	}
	clearance := min(0.5, best.width()/2)
	place := min(max(goal-offset, best.Low+clearance), best.High-clearance) + offset
	return min(max(place, goal-reach), goal+reach)
}

// stageAt returns the index of the stage that holds a time, or -1 before the first.
func (s *Solution) stageAt(time float64) int {
	return sort.Search(len(s.stages), func(i int) bool { return s.stages[i].time > time }) - 1
}

// Place returns where the path is at a time, in [0, sides).
func (s *Solution) Place(time float64) float64 {
	if len(s.stages) == 0 {
		return 0
	}
	i := max(s.stageAt(time), 0)
	from := s.stages[i]
	if i+1 == len(s.stages) || time <= from.time {
		return Wrap(from.place, s.sides)
	}
	to := s.stages[i+1]
	return Wrap(from.place+(to.place-from.place)*((time-from.time)/(to.time-from.time)), s.sides)
}

// HasPath reports whether Place and Reachable have anything to tell.
func (s *Solution) HasPath() bool { return !s.overflowed }

// Reachable appends the arcs that a living player can be in at a time. They may overlap.
func (s *Solution) Reachable(arcs []Arc, time float64) []Arc {
	if s.overflowed || s.Death != nil && time >= s.Death.Time {
		return arcs
	}
	i := s.stageAt(time)
	if i < 0 {
		return append(arcs, fullCircle(s.sides))
	}
	reach := s.speed * (time - s.stages[i].time)
	for _, g := range s.growthsOf(i) {
		arcs = append(arcs, Arc{Low: max(g.from.Low-reach, g.to.Low), High: min(g.from.High+reach, g.to.High)})
	}
	return arcs
}
