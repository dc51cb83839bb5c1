package arena

import (
	"math"
	"slices"

	"weft/engine/geom"
)

// Arc is a stretch of the player's circle, in places.
type Arc struct{ Low, High float64 }

// Obstacle is a wall as the player's circle meets it. The circle is divided into a number of places,
// which is usually the side count.
//
// A wall's front is flat, so its middle reaches the circle first, and the covered arc widens from there
// to the corners. Its back leaves in the same order, and so opens a hole in the middle of that arc.
type Obstacle struct {
	Middle, Width float64 // in places
	From, To      float64 // when its front corners arrive, and its back corners leave
	Lead          float64 // how much earlier its middle does each; 0 for a wall that is bent to the circle

	cosine     float64 // of the angle from its middle to a corner
	perRadian  float64 // places
	changeable *Wall   // set for a wall that the fields above only bound, such as one that curves
}

// Flatness is the shape that the plain walls of one side count and speed share.
type Flatness struct{ model Obstacle }

// NewFlatness describes walls that come at a speed, on a circle of some radius and places.
func NewFlatness(sides int, speed, radius, places float64) Flatness {
	cosine := math.Cos(math.Pi / float64(sides))
	return Flatness{model: Obstacle{
		Width:     places / float64(sides),
		Lead:      radius * (1/cosine - 1) / speed,
		cosine:    cosine,
		perRadian: places / (2 * math.Pi),
	}}
}

// Obstacle returns a wall of that shape on a side, whose corners pass from one time to another.
func (f Flatness) Obstacle(side, from, to float64) Obstacle {
	o := f.model
	o.Middle, o.From, o.To = side*o.Width, from, to
	return o
}

// Obstacle returns the wall as a circle of some places meets it. Its From is +Inf if it never does.
func (w *Wall) Obstacle(places float64) Obstacle {
	from, to := w.Passing()
	if w.IsStraight() && w.Travel.isSteady() && w.Travel.rate > 0 && to < w.Gone {
		o := NewFlatness(w.Sides, w.Travel.rate, w.Radius, places).Obstacle(float64(w.Side), from, to)
		if o.Touches() >= w.Made {
			return o
		}
	}
	o := NewFlatness(w.Sides, 1, 0, places).Obstacle(float64(w.Side), w.mayTouch(), w.Gone)
	o.changeable = w
	if w.Travel.isSteady() { // so it cannot come back
		o.To = min(to, w.Gone)
	}
	if o.From > o.To {
		o.From = math.Inf(1)
	}
	return o
}

// mayTouch returns a time before which no part of the wall is on the player's circle.
func (w *Wall) mayTouch() float64 {
	// No edge comes nearer to the centre than this share of the nearest corner's distance.
	widest := w.halfAngle() + math.Abs(w.Slant.AngleLeft) + math.Abs(w.Slant.AngleRight)
	share := max(math.Cos(min(widest, math.Pi/2)), 1e-9)
	nearest, _ := w.cornerRange()
	time := w.whenTravelled(max(nearest-w.Radius/share, 0))
	if w.Slant == (Slant{}) || !w.Travel.isSteady() || w.Travel.rate <= 0 {
		return time
	}
	// That is far too early for a slanted wall. No part of it comes in faster than its corners, though.
	const refinements = 12
	for range refinements {
		time += max(nearestEdge(w.Corners(time))-w.Radius, 0) / w.Travel.rate
	}
	return time
}

// nearestEdge returns the least distance of a quadrilateral's edges from the centre.
func nearestEdge(corners [4]geom.Point) float64 {
	nearest := math.Inf(1)
	for i, a := range corners {
		edge := corners[(i+1)%len(corners)].Sub(a)
		along := min(max(-a.Dot(edge)/max(edge.Dot(edge), 1e-12), 0), 1)
		nearest = min(nearest, a.Add(edge.Mul(along)).Len())
	}
	return nearest
}

// IsChangeable reports whether the obstacle must be looked at in every tick.
func (o *Obstacle) IsChangeable() bool { return o.changeable != nil }

// Touches returns the time before which the obstacle covers nothing.
func (o *Obstacle) Touches() float64 { return o.From - o.Lead }

// Outrun returns when the ends of the front slow down to a speed, in places a second.
// A player at that speed who is clear of the front then can stay clear of it.
func (o *Obstacle) Outrun(speed float64) float64 {
	if o.Lead == 0 {
		return o.From
	}
	sine := (1 - o.cosine) / o.Lead / (speed / o.perRadian)
	if sine*sine >= 1-o.cosine*o.cosine {
		return o.From
	}
	return o.From - o.Lead*(math.Sqrt(1-sine*sine)-o.cosine)/(1-o.cosine)
}

// Turned returns how many places the obstacle turns from one time to another.
func (o *Obstacle) Turned(from, to float64) float64 {
	w := o.changeable
	if w == nil {
		return 0
	}
	return (w.Turn.At(w.age(to)) - w.Turn.At(w.age(from))) * o.perRadian
}

// touchWidth is half of what a front covers as it touches. It is not 0, so that it parts the circle.
const touchWidth = 1e-7

// Covers appends the arcs that the obstacle covers at any time from one to the other, which must be
// between its Touches and its To. For a changeable one they must be at most a tick apart, and
// what counts is how it has turned by the later one, as in the game.
func (o *Obstacle) Covers(arcs []Arc, from, to float64) []Arc {
	if o.changeable != nil {
		return o.coversChanging(arcs, from, to)
	}
	front, hole := o.Width/2, 0.0
	if to < o.From {
		front = max(o.halfArc(o.cosine+(1-o.cosine)*(o.From-to)/o.Lead), touchWidth)
	}
	if o.Lead > 0 && from > o.To-o.Lead {
		hole = o.halfArc(o.cosine + (1-o.cosine)*(o.To-from)/o.Lead)
	}
	return appendBand(arcs, o.Middle, front, hole)
}

// halfArc returns how far from the middle an edge crosses the circle, given the cosine of that angle.
func (o *Obstacle) halfArc(cosine float64) float64 {
	if cosine <= o.cosine {
		return o.Width / 2
	}
	return math.Acos(min(cosine, 1)) * o.perRadian
}

// appendBand appends what lies between a front and a hole, each given by half its width.
func appendBand(arcs []Arc, middle, front, hole float64) []Arc {
	hole = min(hole, front-touchWidth) // a wall of no thickness still has an edge
	if hole <= 0 {
		return append(arcs, Arc{Low: middle - front, High: middle + front})
	}
	return append(arcs, Arc{Low: middle - front, High: middle - hole}, Arc{Low: middle + hole, High: middle + front})
}

// Bars appends the arcs that a player cannot pass through from one time to another: what the obstacle
// covers at the first, less what it leaves by turning. It returns how far that is, too.
func (o *Obstacle) Bars(arcs []Arc, from, to float64) (_ []Arc, turned float64) {
	first := len(arcs)
	arcs = o.Covers(arcs, from, from)
	if o.changeable == nil {
		return arcs, 0
	}
	turned = o.Turned(from, to)
	for i := first; i < len(arcs); i++ {
		if arc := &arcs[i]; turned > 0 {
			arc.Low = min(arc.Low+turned, arc.High-touchWidth)
		} else {
			arc.High = max(arc.High+turned, arc.Low+touchWidth)
		}
	}
	return arcs, turned
}

func (o *Obstacle) coversChanging(arcs []Arc, from, to float64) []Arc {
	w := o.changeable
	from = max(from, o.From)
	if w.Slant != (Slant{}) {
		return o.coversSlanted(arcs, to)
	}
	before, after := w.distancesAt(from), w.distancesAt(to)
	front := min(before[0], after[0], before[2], after[2])
	back := max(before[0], after[0], before[2], after[2])
	if front*o.cosine > w.Radius || back < w.Radius {
		return arcs
	}
	return appendBand(arcs, o.Middle+o.Turned(w.Made-Tick, to),
		max(o.halfArc(front*o.cosine/w.Radius), touchWidth), o.halfArc(back*o.cosine/w.Radius))
}

// coversSlanted cuts the circle where the edges cross it, and keeps the parts that lie inside.
func (o *Obstacle) coversSlanted(arcs []Arc, time float64) []Arc {
	corners, radius := o.changeable.Corners(time), o.changeable.Radius
	cuts := make([]float64, 0, 2*len(corners)+1)
	for i, corner := range corners {
		cuts = appendCrossings(cuts, corner, corners[(i+1)%len(corners)], radius)
	}
	if len(cuts) == 0 {
		return arcs
	}
	slices.Sort(cuts)
	cuts = append(cuts, cuts[0]+2*math.Pi)
	for i, high := range cuts[1:] {
		sin, cos := math.Sincos((cuts[i] + high) / 2)
		if holds(corners, geom.Pt(radius*cos, radius*sin)) {
			arcs = append(arcs, Arc{Low: cuts[i] * o.perRadian, High: high * o.perRadian})
		}
	}
	return arcs
}

// appendCrossings appends the angles at which the edge from a to b crosses a circle about the centre.
func appendCrossings(angles []float64, a, b geom.Point, radius float64) []float64 {
	edge := b.Sub(a)
	nearest := -a.Dot(edge) / edge.Dot(edge)
	spread := math.Sqrt(nearest*nearest - (a.Dot(a)-radius*radius)/edge.Dot(edge)) // NaN if it misses
	for _, along := range [2]float64{nearest - spread, nearest + spread} {
		if 0 <= along && along <= 1 {
			at := a.Add(edge.Mul(along))
			angles = append(angles, math.Atan2(at.Y, at.X))
		}
	}
	return angles
}

// holds reports whether a point is on the same side of all four edges, which is the game's test of a hit.
func holds(corners [4]geom.Point, point geom.Point) bool {
	left, right := false, false
	for i, corner := range corners {
		side := corners[(i+1)%len(corners)].Sub(corner).Cross(point.Sub(corner))
		left = left || side < 0
		right = right || side > 0
	}
	return left != right
}
