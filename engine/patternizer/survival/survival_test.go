package survival

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"weft/engine/patternizer/internal/arena"
)

// The random courses lie on a lattice: walls arrive and leave on whole ticks,
// their edges are on whole cells, and the player covers one cell a tick.
const (
	cellsPerSide = 4
	latticeSpeed = 1.0 / cellsPerSide
	lastTick     = 70
)

// bentCourse is a course with the walls that it was made of.
type bentCourse struct {
	*Course
	sides int
	walls []Wall
}

func newBentCourse(sides int, walls []Wall) bentCourse {
	return bentCourse{Course: NewCourse(sides, walls), sides: sides, walls: walls}
}

func randomCourse(random *rand.Rand) bentCourse {
	sides := 3 + random.IntN(6)
	walls := make([]Wall, 1+random.IntN(9*sides))
	step := []float64{1, 0.5, 0.25}[random.IntN(3)]
	for i := range walls {
		from := float64(random.IntN(lastTick - 10))
		side := step * float64(random.IntN(int(float64(sides)/step)))
		walls[i] = Wall{Side: side, From: from, To: from + float64(random.IntN(10))}
	}
	return newBentCourse(sides, walls)
}

func (c bentCourse) hits(place, time float64) bool {
	return slices.ContainsFunc(c.walls, func(w Wall) bool {
		away := math.Abs(place - w.Side)
		return w.From <= time && time <= w.To && min(away, float64(c.sides)-away) <= 0.5
	})
}

// bruteForce tries every sequence of moves from the middle of every cell. It
// returns the tick at which the last player dies, or -1.
func (c bentCourse) bruteForce() float64 {
	cells := c.sides * cellsPerSide
	middle := func(cell int) float64 { return (float64(cell) + 0.5) / cellsPerSide }
	alive := slices.Repeat([]bool{true}, cells)
	for tick := 0.0; tick <= lastTick; tick++ {
		next := make([]bool, cells)
		for cell := range cells {
			for move := -1; move <= 1 && alive[cell]; move++ {
				to := (cell + move + cells) % cells
				next[to] = next[to] || !c.hits(middle(to), tick-0.5) && !c.hits(middle(to), tick)
			}
		}
		alive = next
		if !slices.Contains(alive, true) {
			return tick
		}
	}
	return -1
}

func TestVerdictsAgreeWithBruteForce(t *testing.T) {
	random, deaths := rand.New(rand.NewPCG(1, 1)), 0
	const courses = 2000
	for range courses {
		c, got := randomCourse(random), -1.0
		// At one cell a tick the brute force crosses whole cells, as does the solver's open arc.
		if death := c.Killer(t.Context(), latticeSpeed); death != nil {
			got = death.Time
			deaths++
			if c.walls[death.Wall].From != got {
				t.Fatalf("%v: blames a wall that does not arrive at %v", c.walls, got)
			}
		}
		if want := c.bruteForce(); got != want {
			t.Fatalf("%d sides, %v: death at %v, want %v", c.sides, c.walls, got, want)
		}
	}
	if deaths < courses/5 || deaths > courses*4/5 {
		t.Errorf("%d of %d courses kill, which tests too little of one verdict", deaths, courses)
	}
}

func TestPathsMeetNoWall(t *testing.T) {
	random, paths := rand.New(rand.NewPCG(2, 2)), 0
	for trial := range 1000 {
		c, speed := randomCourse(random), latticeSpeed
		if trial%2 == 1 { // off the lattice
			for i, w := range c.walls {
				from := w.From + random.Float64()
				side := Wrap(w.Side+random.Float64(), float64(c.sides))
				c.walls[i] = Wall{Side: side, From: from, To: from + (w.To-w.From)*random.Float64()}
			}
			c = newBentCourse(c.sides, c.walls)
			speed = 2 * random.Float64()
		}
		if solution := c.Solve(t.Context(), speed); solution.Death == nil {
			paths++
			if err := c.checkPath(solution, speed); err != nil {
				t.Fatalf("%d sides at speed %v, %v: %v", c.sides, speed, c.walls, err)
			}
		}
	}
	if paths < 300 {
		t.Errorf("only %d courses had a path", paths)
	}
}

func (c bentCourse) checkPath(solution *Solution, speed float64) error {
	var times []float64
	for time := -1.0; time < lastTick+1; time += 0.125 {
		times = append(times, time)
	}
	for _, wall := range c.walls {
		times = append(times, wall.From, wall.To)
	}
	slices.Sort(times)
	sides := float64(c.sides)
	for i := 1; i < len(times); i++ {
		time, place := times[i], solution.Place(times[i])
		holds := func(arc Arc) bool { return math.Abs(Offset(arc.middle(), place, sides)) <= arc.width()/2+epsilon }
		switch {
		case c.hits(place, time):
			return fmt.Errorf("the path meets a wall at %v", time)
		case math.Abs(Offset(solution.Place(times[i-1]), place, sides)) > speed*(time-times[i-1])+1e-9:
			return fmt.Errorf("the path is too fast at %v", time)
		case !slices.ContainsFunc(solution.Reachable(nil, time), holds):
			return fmt.Errorf("the path leaves the reachable region at %v", time)
		}
	}
	return nil
}

// barrage returns rings with one gap each, which moves on by jump sides a second.
func barrage(sides, rings, jump int) *Course {
	var walls []Wall
	for ring := range rings {
		for side := 1; side < sides; side++ {
			walls = append(walls, Wall{
				Side: float64((ring*jump + side) % sides),
				From: float64(ring),
				To:   float64(ring) + 0.5,
			})
		}
	}
	return NewCourse(sides, walls)
}

func TestMargin(t *testing.T) {
	// Between opposite gaps lie two sides, to be crossed in half a second.
	c := barrage(6, 2, 3)
	for _, usual := range []float64{1, 9} {
		if margin := c.Margin(t.Context(), usual); math.Abs(margin.Speed-4) > 1e-4 || margin.Tightest.Time != 1 {
			t.Errorf("from %v: got %v", usual, margin)
		}
	}
	if c.Killer(t.Context(), 4) == nil {
		t.Error("a path that touches both edges survives")
	}
	if margin := barrage(6, 3, 0).Margin(t.Context(), 9); margin != (Margin{}) {
		t.Errorf("standing still: got %v", margin)
	}
	closed := NewCourse(3, []Wall{{Side: 0, From: 0, To: 1}, {Side: 1, From: 0, To: 1}, {Side: 2, From: 1, To: 2}})
	if margin := closed.Margin(t.Context(), 9); !math.IsInf(margin.Speed, 1) || margin.Tightest.Wall != 2 {
		t.Errorf("a closed ring: got %v", margin)
	}
}

func TestSteer(t *testing.T) {
	c := NewCourse(6, []Wall{{Side: 2, From: 0, To: 1}, {Side: 4, From: 3, To: 3.001}})
	if p := c.Steer(Player{}, 4, 0.9); p.Death != nil || math.Abs(p.Place-1.5) > 1e-5 {
		t.Errorf("a wall's side should stop the player: %+v", p)
	}
	if p := c.Steer(Player{}, -4, 0.9); p.Death != nil || math.Abs(p.Place-2.5) > 1e-5 {
		t.Errorf("from the other way round: %+v", p)
	}
	if p := c.Steer(Player{}, 4, 1.25); p.Death != nil || math.Abs(p.Place-2.5) > 1e-5 {
		t.Errorf("the player should move on once it has passed: %+v", p)
	}
	if p := c.Steer(Player{Place: 4.5}, 0, 10); p.Death == nil || *p.Death != (Death{Time: 3, Wall: 1}) {
		t.Errorf("a thin wall should kill within one long step, with its edge: %+v", p)
	}
}

// BenchmarkSolveFlat is BenchmarkSolve with the game's walls, at a speed at which their flatness counts.
func BenchmarkSolveFlat(b *testing.B) {
	shape := arena.NewFlatness(6, 300, arena.PlayerRadius, 6)
	wall := func(i int) arena.Obstacle { return shape.Obstacle(float64(i%6), float64(i)/8, float64(i)/8+0.2) }
	for _, count := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(count, "Walls"), func(b *testing.B) {
			for b.Loop() {
				if CourseOf(6, []arena.Rules{{Pace: 1}}, count, wall).Solve(b.Context(), 9.45).Death != nil {
					b.Fatal("it ended early")
				}
			}
		})
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, count := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(count, "Walls"), func(b *testing.B) {
			// No two arrive or leave together, which is the most work.
			walls := make([]Wall, count)
			for i := range walls {
				walls[i] = Wall{Side: float64(i % 6), From: float64(i) / 8, To: float64(i)/8 + 0.2}
			}
			for b.Loop() {
				if NewCourse(6, walls).Solve(b.Context(), 9.45).Death != nil {
					b.Fatal("it ended early")
				}
			}
		})
	}
}
