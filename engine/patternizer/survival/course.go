// Package survival decides exactly whether a player can get past a set of walls.
//
// Places are in sides, on a circle. Times are in seconds, and speeds in sides a second.
//
// # Method
//
// The player is a point on the circle with a top speed, and a wall blocks an arc
// of the circle for an interval of time. The solver computes the reachable set,
// which is every place where a living player can be, by a sweep over time. The
// set is a union of open arcs, and at first the whole circle. The sweep's events
// are the arrivals and departures of walls, so no time step is involved.
//
//   - When walls arrive, the arcs that they block are subtracted from the set. If
//     nothing is left, every path ends there, and the course cannot be beaten.
//   - Between two events the walls stand still. Each arc grows at both ends by
//     the distance that the player can cover, but not past a wall, and arcs that
//     then overlap are merged.
//
// After sorting the events, the work for each is about proportional to the number of sides.
//
// To give a path as well as a verdict, Solve records the arcs of every interval
// between events, and then walks backwards from the last: each reachable place
// has a predecessor in the arc that grew into it.
//
// A faster player can do all that a slower one can, so Margin finds the slowest
// speed that survives by bisection, with one sweep for each speed that it tries.
package survival

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// Wall blocks Side ± ½ from one time to another, with its edges and both ends.
type Wall struct{ Side, From, To float64 }

// Course is a set of walls, sorted once so that it can be tried at any speed.
type Course struct {
	sides      int
	walls      []Wall
	arrivals   []int32 // indexes of walls, by From
	departures []int32 // indexes of walls, by To
}

// NewCourse keeps walls, whose sides must be in [0, sides).
func NewCourse(sides int, walls []Wall) *Course {
	c := &Course{sides: sides, walls: walls, arrivals: make([]int32, len(walls))}
	for i := range c.arrivals {
		c.arrivals[i] = int32(i)
	}
	c.departures = slices.Clone(c.arrivals)
	slices.SortFunc(c.arrivals, func(a, b int32) int {
		return cmp.Or(cmp.Compare(walls[a].From, walls[b].From), cmp.Compare(a, b))
	})
	slices.SortFunc(c.departures, func(a, b int32) int { return cmp.Compare(walls[a].To, walls[b].To) })
	return c
}

// Death is the moment at which the last path ends.
type Death struct {
	Time float64
	Wall int // an index into the course's walls
}

// Killer returns where the last path ends, or nil if a path survives or ctx ends.
func (c *Course) Killer(ctx context.Context, speed float64) *Death {
	return newSweep(c, speed).run(ctx)
}

// Margin says how much of the player's speed a course needs.
type Margin struct {
	// Speed is the slowest that survives: 0 if standing still does, and +Inf if none does.
	Speed float64
	// Tightest is where a player who is any slower dies. It is nil if none does.
	Tightest *Death
}

const (
	marginPrecision = 1e-5
	// A margin is sought between these multiples of the usual speed.
	slowestTried = 1e-9
	fastestTried = 1e5
)

// Margin finds the slowest speed that survives, searching around the usual one.
func (c *Course) Margin(ctx context.Context, usual float64) Margin {
	// Find a speed that dies and one that survives, then bisect between their logarithms.
	slow, fast := usual*slowestTried, usual
	tightest := c.Killer(ctx, usual)
	if tightest != nil {
		slow, fast = usual, usual*fastestTried
		if death := c.Killer(ctx, fast); death != nil {
			return Margin{Speed: math.Inf(1), Tightest: death}
		}
	} else {
		tightest = c.Killer(ctx, slow)
		if tightest == nil {
			return Margin{}
		}
	}
	for fast > slow*(1+marginPrecision) {
		middle := math.Sqrt(slow * fast)
		if death := c.Killer(ctx, middle); death != nil {
			slow, tightest = middle, death
		} else {
			fast = middle
		}
	}
	return Margin{Speed: fast, Tightest: tightest}
}

// Wrap brings a place into [0, sides).
func Wrap(place, sides float64) float64 {
	if 0 < place && place < sides {
		return place
	}
	// This is Lua's modulo; math.Mod takes a thousand steps over a huge number.
	place -= float64(math.Floor(place/sides) * sides)
	if place >= sides || place <= 0 { // rounding can land on either end, or on -0
		return 0
	}
	return place
}

// Offset returns the shorter way round from one place to another, with its sign.
func Offset(from, to, sides float64) float64 { return Wrap(to-from+sides/2, sides) - sides/2 }
