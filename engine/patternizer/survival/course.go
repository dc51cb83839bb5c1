// Package survival decides whether a player can get past a set of walls.
//
// Places are in sides, on a circle. Times are in seconds, and speeds in sides a second.
//
// # Method
//
// The player is a point on the circle with a top speed, and a wall covers arcs of
// the circle for an interval of time. The solver computes the reachable region,
// which is every place where a living player can be, by a sweep over time. The
// region is a union of open arcs, and at first the whole circle. In each step:
//
//   - Each arc grows at both ends by the distance that the player can cover, but
//     not past a wall that stands as the step starts.
//   - Whatever a wall covers during the step is taken away. If nothing is left,
//     every path ends there, and the course cannot be beaten.
//   - Where swap is allowed, the places opposite the region are added. Each place
//     carries the earliest time at which a player there may swap again.
//
// Plain walls need steps only from one event to the next, and the verdict is exact.
// A wall that curves or changes speed, and a player who may swap, are followed in
// the game's ticks. A wall that turns pushes a player whom it overtakes.
//
// To give a path as well as a verdict, Solve records the arcs of every step, and
// then walks backwards from the last: each reachable place has a predecessor in
// the arc that grew into it.
//
// A faster player can do all that a slower one can, so Margin finds the slowest
// speed that survives by bisection, with one sweep for each speed that it tries.
package survival

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"weft/engine/patternizer/internal/arena"
)

// Wall blocks Side ± ½ from one time to another, with its edges and both ends.
type Wall struct{ Side, From, To float64 }

// Course is a set of walls, sorted once so that it can be tried at any speed.
type Course struct {
	sides     float64
	obstacles []obstacle    // by when they touch the circle
	allRules  []arena.Rules // by when they start; the first holds from the beginning
}

// obstacle is a wall, with those that follow it on its side without a gap.
type obstacle struct {
	arena.Obstacle
	wall int32 // its index among those that the course was made of
}

// NewCourse takes walls that are bent to the circle, and a player who cannot swap.
// Their sides must be in [0, sides).
func NewCourse(sides int, walls []Wall) *Course {
	return CourseOf(sides, []arena.Rules{{Pace: 1}}, len(walls), func(i int) arena.Obstacle {
		return arena.Obstacle{Middle: walls[i].Side, Width: 1, From: walls[i].From, To: walls[i].To}
	})
}

// CourseOf takes a number of the game's walls, and at least one set of rules.
func CourseOf(sides int, rules []arena.Rules, count int, wall func(index int) arena.Obstacle) *Course {
	c := &Course{sides: float64(sides), allRules: rules, obstacles: make([]obstacle, 0, count)}
	inOrder := true
	for i := range count {
		o := obstacle{Obstacle: wall(i), wall: int32(i)}
		if math.IsInf(o.From, 1) {
			continue
		}
		inOrder = inOrder && (len(c.obstacles) == 0 || c.obstacles[len(c.obstacles)-1].Touches() <= o.Touches())
		c.obstacles = append(c.obstacles, o)
	}
	if !inOrder {
		slices.SortFunc(c.obstacles, func(a, b obstacle) int {
			return cmp.Or(cmp.Compare(a.Touches(), b.Touches()), cmp.Compare(a.wall, b.wall))
		})
	}
	c.joinObstacles()
	return c
}

// joinObstacles makes one obstacle of plain walls that follow each other on a side, so that
// the sweep never has many on one side. A gap far shorter than their lead is of no use to a player.
func (c *Course) joinObstacles() {
	latest := make([]*obstacle, int(c.sides)) // on each side
	kept := c.obstacles[:0]
	for _, o := range c.obstacles {
		side := min(int(o.Middle), len(latest)-1)
		last := latest[side]
		alike := last != nil && last.Middle == o.Middle && last.Width == o.Width && last.Lead == o.Lead
		if alike && !o.IsChangeable() && !last.IsChangeable() && o.From <= last.To+o.Lead/16 {
			last.To = max(last.To, o.To)
			continue
		}
		kept = append(kept, o)
		latest[side] = &kept[len(kept)-1]
	}
	c.obstacles = kept
}

func (c *Course) allowsSwap() bool {
	return slices.ContainsFunc(c.allRules, func(r arena.Rules) bool { return r.Cooldown > 0 })
}

func (c *Course) rulesAt(time float64) arena.Rules {
	next := sort.Search(len(c.allRules), func(i int) bool { return c.allRules[i].From > time })
	return c.allRules[max(next-1, 0)]
}

// middleAt returns where the middle of a wall that the sweep has blamed is at a time.
func (c *Course) middleAt(wall int, time float64) float64 {
	o := &c.obstacles[slices.IndexFunc(c.obstacles, func(o obstacle) bool { return int(o.wall) == wall })]
	return o.Middle + o.Turned(math.Inf(-1), time)
}

// Work estimates how many times a sweep looks at a wall, which is what its time goes on.
func (c *Course) Work() (looks float64) {
	var touches []float64
	ticks := c.allowsSwap()
	for i := range c.obstacles {
		touches = append(touches, c.obstacles[i].Touches())
		ticks = ticks || c.obstacles[i].IsChangeable()
	}
	touches = slices.Compact(touches)
	for i := range c.obstacles {
		o := &c.obstacles[i]
		const eventsPerWall = 4
		looks += eventsPerWall * float64(1+sort.SearchFloat64s(touches, o.To)-sort.SearchFloat64s(touches, o.Touches()))
		if ticks {
			looks += (o.To - o.Touches()) / arena.Tick
		}
	}
	return looks
}

// Death is the moment at which the last path ends.
type Death struct {
	Time float64
	Wall int // an index into the course's walls
}

// Killer returns where the last path ends, or nil if a path survives or ctx ends.
func (c *Course) Killer(ctx context.Context, speed float64) *Death {
	// A sweep without swaps is much quicker, and often enough.
	death := newSweep(c, speed, false).run(ctx)
	if death != nil && c.allowsSwap() {
		return newSweep(c, speed, true).run(ctx)
	}
	return death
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
