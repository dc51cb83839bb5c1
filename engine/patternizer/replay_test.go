package patternizer

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
)

// These tests move the corners of walls a tick at a time, as the game does. They share no geometry with the solver.

const tick = 1.0 / 240

// quad is a wall as the game keeps it.
type quad struct {
	corners      [4]geom.Point
	madeAt       int     // the tick
	speed, curve float64 // multiples of 300 units a second; radians a second
	faster, top  float64 // the speed's gain in a frame, and its limit
}

func newQuad(side, sides int, distance, thickness, skew float64) quad {
	at := func(edge, distance float64) geom.Point {
		return geom.Direction((float64(side) + edge) * 360 / float64(sides)).Mul(distance)
	}
	back := distance + thickness
	return quad{corners: [4]geom.Point{at(-0.5, distance), at(0.5, distance), at(0.5, back+skew), at(-0.5, back)}}
}

func (q *quad) advance() {
	if q.faster > 0 {
		q.speed = min(q.speed+q.faster/4, q.top)
	}
	sin, cos := math.Sincos(q.curve * tick)
	for i, corner := range q.corners {
		if max(math.Abs(corner.X), math.Abs(corner.Y)) >= 36 {
			corner = corner.Sub(corner.Unit().Mul(300 * q.speed * tick))
		}
		q.corners[i] = geom.Pt(corner.X*cos-corner.Y*sin, corner.X*sin+corner.Y*cos)
	}
}

// arenaOf returns, for each tick, the walls that are near the player's circle.
func arenaOf(quads []quad, ticks int) [][]geom.Polygon {
	near := make([][]geom.Polygon, ticks)
	for _, q := range quads {
		for now := q.madeAt; now < ticks && max(q.corners[2].Len(), q.corners[3].Len()) > 70; now++ {
			q.advance()
			if q.corners[0].Len() < 150 {
				near[now] = append(near[now], slices.Clone(q.corners[:]))
			}
		}
	}
	return near
}

func isHit(walls []geom.Polygon, turns float64) bool {
	player := geom.Direction(360 * turns).Mul(72)
	return slices.ContainsFunc(walls, func(wall geom.Polygon) bool { return wall.Contains(player) })
}

// checkPath replays the ghost, whose clock is ahead of the ticks by some seconds.
func checkPath(run *Run, walls [][]geom.Polygon, ahead, cooldown float64) error {
	sides, swaps := float64(run.Level.Sides), run.Solution.Swaps()
	for i := 1; i < len(swaps); i++ {
		if swaps[i]-swaps[i-1] < cooldown-1e-6 {
			return fmt.Errorf("it swaps at %v and again at %v", swaps[i-1], swaps[i])
		}
	}
	for now := 1; now < len(walls); now++ {
		time := float64(now)*tick + ahead + 1e-9
		place, before := run.Solution.Place(time), run.Solution.Place(time-tick)
		if slices.ContainsFunc(swaps, func(swap float64) bool { return time-tick < swap && swap <= time }) {
			before += sides / 2
		}
		if math.Abs(survival.Offset(before, place, sides)) > run.Level.TurnSpeed()*tick+1e-6 {
			return fmt.Errorf("it is too fast at %v", time)
		}
		if isHit(walls[now], place/sides) {
			return fmt.Errorf("it is hit at %v", time)
		}
	}
	return nil
}

// survivesByCells tries every move of a player a little slower than the real one, from cell to cell.
func survivesByCells(walls [][]geom.Polygon, cooldown float64) bool {
	const cells, stride, dead = 320, 2, math.MaxInt // two cells a tick is 540 degrees a second
	wait := make([]int, cells)                      // the ticks until a player there may swap
	for _, near := range walls {
		next := slices.Repeat([]int{dead}, cells)
		var hit [cells]bool
		for cell := 0; cell < cells && len(near) > 0; cell++ {
			hit[cell] = isHit(near, (float64(cell)+0.5)/cells)
		}
		enter := func(cell, wait int) bool {
			cell = (cell + cells) % cells
			if !hit[cell] {
				next[cell] = min(next[cell], max(wait, 0))
			}
			return !hit[cell]
		}
		for cell, left := range wait {
			if left == dead || hit[cell] {
				continue
			}
			for _, way := range []int{-1, 1} {
				for moved := range stride + 1 {
					if !enter(cell+way*moved, left-1) {
						break
					}
				}
			}
			if left == 0 && cooldown > 0 {
				enter(cell+cells/2, int(cooldown/tick)+1)
			}
		}
		wait = next
	}
	return slices.Min(wait) != dead
}

// randomLevel returns a script, and the walls that it should make.
func randomLevel(random *rand.Rand) (script string, quads []quad, cooldown float64) {
	sides, speed, skew := 3+random.IntN(6), []float64{0.5, 1, 2, 4}[random.IntN(4)], 0.0
	if random.IntN(5) == 0 {
		skew = 15
	}
	script = fmt.Sprintf("l_setSides(%d) l_setSpeedMult(%v) l_setWallSkewLeft(%v)\n", sides, speed, skew)
	script += "l_setWallSpawnDistance(300)\n"
	if random.IntN(2) == 0 {
		cooldown = 0.3
		script += "l_setSwapEnabled(true) l_setSwapCooldownMult(0.5)\n"
	}
	now := 150 // the first swap has a cooldown too
	for range 2 + random.IntN(5) {
		script += fmt.Sprintf("t_waitUntilS(%v)\n", math.Floor(float64(now)*tick*1000-0.5)/1000)
		first, thickness, kind := random.IntN(sides), float64(20+random.IntN(60)), random.IntN(5)
		curve := float64(random.IntN(9) - 4)
		for side := first; side < first+sides-1-random.IntN(2); side++ {
			q := newQuad(side, sides, 300, thickness, skew)
			q.madeAt, q.speed = now, speed
			switch kind {
			case 0:
				q.curve = curve
				script += fmt.Sprintf("w_wallHModCurveData(0, %d, %v, %v, 0, 0, 0, false)\n", side, thickness, curve)
			case 1:
				q.faster, q.top = 0.0625, 2*speed
				script += fmt.Sprintf("w_wallAcc(%d, %v, 1, 0.0625, 0, 2)\n", side, thickness)
			default:
				script += fmt.Sprintf("w_wall(%d, %v)\n", side, thickness)
			}
			quads = append(quads, q)
		}
		now += int((thickness/300/speed + 0.4*random.Float64()) / tick)
	}
	return script, quads, cooldown
}

func TestLevelVerdictsHoldAgainstThePolygons(t *testing.T) {
	const levels, seconds = 300, 9
	random, evaluate := rand.New(rand.NewPCG(12, 1)), NewLevelEvaluator()
	in := levelInput(t, writePacks(t, "x = 1", nil)+"/"+levelScript, "seconds=7")
	beatable, swapping := 0, 0
	for range levels {
		script, quads, cooldown := randomLevel(random)
		in.Text = script
		run, walls := evaluate(t.Context(), in, nil).Run, arenaOf(quads, seconds*240)
		if run.Killer() != nil {
			if survivesByCells(walls, cooldown) {
				t.Fatalf("%sis called unbeatable at %v, and a slower player survives", script, run.Solution.Death.Time)
			}
			continue
		}
		beatable++
		swapping += min(len(run.Solution.Swaps()), 1)
		if err := checkPath(run, walls, 0, cooldown); err != nil {
			t.Fatalf("%s%v", script, err)
		}
	}
	if beatable < levels/4 || beatable > levels*7/8 || swapping < levels/30 {
		t.Errorf("%d of %d are beatable and %d need a swap, which tests too little", beatable, levels, swapping)
	}
}

func TestPatternPathsMissThePolygons(t *testing.T) {
	const patterns = 400
	random, beatable := rand.New(rand.NewPCG(12, 2)), 0
	for range patterns {
		speed, swap := []float64{0.25, 0.5, 1, 3}[random.IntN(4)], []string{"off", "on"}[random.IntN(2)]
		var text strings.Builder
		fmt.Fprintf(&text, "-- @sides %d\n-- @speed %v\n-- @swap %s\n", 3+random.IntN(5), speed, swap)
		for range 3 + random.IntN(5) {
			shape := []string{"_|.", "_|.", "|._", "__|."}[random.IntN(4)]
			side, thickness := random.IntN(7), 5+random.IntN(50)
			fmt.Fprintf(&text, "%d %d P:%s %.3f sleep\n", side, thickness, shape, 0.3*random.Float64())
		}
		run := Evaluate(t.Context(), source.Input{Text: text.String()}).Shown()
		if run.Killer() != nil {
			continue
		}
		beatable++
		// A pattern has no ticks of its own, so any will do. Each wall starts as far out as its time is late.
		ahead := -2 + random.Float64()*tick
		var quads []quad
		for _, wall := range run.Walls.All {
			q := newQuad(int(wall.Side), run.Level.Sides, 72+300*speed*(wall.Time-ahead+tick), wall.Thickness, 0)
			q.speed = speed
			quads = append(quads, q)
		}
		if err := checkPath(run, arenaOf(quads, int((run.End+3)/tick)), ahead, 0.6); err != nil {
			t.Fatalf("%s%v", text.String(), err)
		}
	}
	if beatable < patterns/4 || beatable > patterns*9/10 {
		t.Errorf("%d of %d are beatable, which tests too little", beatable, patterns)
	}
}
