// Package arena is the geometry of Open Hexagon: where a wall's corners are at
// a time, and which part of the player's circle it then covers.
//
// Distances are in the game's units, times in seconds, and angles in radians,
// clockwise from the right.
package arena

import (
	"math"

	"weft/engine/geom"
)

const (
	// PlayerRadius is the usual distance of the player from the centre.
	PlayerRadius = 72
	// SpawnDistance is the usual distance of a new wall's front corners.
	SpawnDistance = 1600
	// Tick is the step of the game's logic.
	Tick = 1.0 / 240
)

// Wall is a quadrilateral whose corners each move straight at the centre, while the whole may turn about it.
type Wall struct {
	Side, Sides int
	Thickness   float64
	Made        float64 // when it appears
	Gone        float64 // when the game removes it; +Inf if never
	Distance    float64 // of its front corners, as it appears
	Radius      float64 // of the player's circle
	Slant       Slant
	Travel      Motion // towards the centre
	Turn        Motion

	outwards [4]geom.Point // the direction of each corner, before the wall turns
	stopsAt  [4]float64    // when each corner comes to rest under the centre
}

// Slant moves a wall's two back corners. The zero Slant leaves a trapezium.
type Slant struct {
	SkewLeft, SkewRight   float64 // outwards
	AngleLeft, AngleRight float64 // clockwise
}

// polar is a point by its angle and its distance from the centre.
type polar struct{ angle, distance float64 }

func (w *Wall) halfAngle() float64 { return math.Pi / float64(w.Sides) }
func (w *Wall) middle() float64    { return 2 * w.halfAngle() * float64(w.Side) }

// startCorners returns the two front corners and then the two back ones, in order round the wall.
func (w *Wall) startCorners() [4]polar {
	low, high, back := w.middle()-w.halfAngle(), w.middle()+w.halfAngle(), w.Distance+w.Thickness
	return [4]polar{
		{angle: low, distance: w.Distance},
		{angle: high, distance: w.Distance},
		{angle: high + w.Slant.AngleLeft, distance: back + w.Slant.SkewLeft},
		{angle: low + w.Slant.AngleRight, distance: back + w.Slant.SkewRight},
	}
}

// age counts the tick in which the wall is made, since the game moves it in that tick too.
func (w *Wall) age(time float64) float64 { return max(time-w.Made+Tick, 0) }

// whenTravelled returns the first time at which the wall has come a distance, or +Inf.
func (w *Wall) whenTravelled(distance float64) float64 {
	return max(w.Made+w.Travel.Reaches(distance)-Tick, w.Made)
}

// Launch works out when the corners stop and the wall is gone. Call it once the exported fields are set.
//
// The game stops a corner inside a square about the centre, as wide as the player's radius. It removes
// a wall when all four have stopped, or when all four are outside a square a little past the spawn distance.
func (w *Wall) Launch() {
	stopped, escaped := w.Made, w.Made
	for i, corner := range w.startCorners() {
		w.outwards[i] = geom.Direction(corner.angle * 180 / math.Pi)
		turned := 0.0
		if near := w.whenTravelled(max(corner.distance-w.Radius/2, 0)); !math.IsInf(near, 1) {
			turned = w.Turn.At(w.age(near))
		}
		sin, cos := math.Sincos(corner.angle + turned)
		toSquare := 1 / max(math.Abs(sin), math.Abs(cos))
		w.stopsAt[i] = w.whenTravelled(max(corner.distance-w.Radius/2*toSquare, 0))
		stopped = max(stopped, w.stopsAt[i])
		leaves := w.whenTravelled(min(corner.distance-1.1*w.Distance*toSquare, 0))
		if w.stopsAt[i] < leaves {
			leaves = math.Inf(1)
		}
		escaped = max(escaped, leaves)
	}
	// The game sees that the corners are there in the tick after they arrive.
	w.Gone = min(stopped, escaped) + Tick
}

// distancesAt returns how far each corner is from the centre at a time.
func (w *Wall) distancesAt(time float64) (distances [4]float64) {
	back, travelled := w.Distance+w.Thickness, w.Travel.At(w.age(time))
	for i, start := range [4]float64{w.Distance, w.Distance, back + w.Slant.SkewLeft, back + w.Slant.SkewRight} {
		distances[i] = max(start-travelled, 0)
		if time > w.stopsAt[i] {
			distances[i] = max(start-w.Travel.At(w.age(w.stopsAt[i])), 0)
		}
	}
	return distances
}

// Corners returns where the corners are at a time.
func (w *Wall) Corners(time float64) (corners [4]geom.Point) {
	sin, cos := math.Sincos(w.Turn.At(w.age(time)))
	for i, distance := range w.distancesAt(time) {
		out := w.outwards[i].Mul(distance)
		corners[i] = geom.Pt(out.X*cos-out.Y*sin, out.X*sin+out.Y*cos)
	}
	return corners
}

// Passing returns when the first corner reaches the player's circle, and when the last one leaves it
// or the wall is gone. The first is +Inf for a wall that never gets there.
func (w *Wall) Passing() (from, to float64) {
	nearest, farthest := w.cornerRange()
	from = w.whenTravelled(max(nearest-w.Radius, 0))
	if from > w.Gone {
		return math.Inf(1), math.Inf(1)
	}
	return from, min(w.whenTravelled(max(farthest-w.Radius, 0)), w.Gone)
}

// cornerRange returns the least and the greatest distance of a corner, as the wall appears.
func (w *Wall) cornerRange() (nearest, farthest float64) {
	nearest, farthest = math.Inf(1), math.Inf(-1)
	for _, corner := range w.startCorners() {
		nearest = min(nearest, corner.distance)
		farthest = max(farthest, corner.distance)
	}
	return nearest, farthest
}

// IsStraight reports whether the wall stays on its side, and covers just that.
func (w *Wall) IsStraight() bool { return w.Turn.isStill() && w.Slant == Slant{} }
