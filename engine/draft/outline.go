package draft

import (
	"errors"
	"fmt"
	"slices"

	"weft/engine/geom"
)

const (
	// outlineTolerance is how far a point may be from the seam line, and still count as on it.
	outlineTolerance = 0.05
	// snapDistance is how far a point of a curve may be from the straight lines that follow it.
	snapDistance = 2 * flatness
	// mergeDistance is the distance within which two points of an outline are taken as one.
	mergeDistance = 1e-5
)

// outline is a piece's seam line, with what is known of each side. It always
// runs clockwise, so that its area is positive.
type outline struct {
	points   geom.Polygon
	sides    []side // sides[i] starts at points[i]
	reversed bool   // the script lists it anticlockwise
}

// side is the straight part of an outline between two of its points.
type side struct {
	curve           *lineOrCurve // the named line or curve that it is part of, if any
	allowance       float64      // used only if hasOwnAllowance is set
	hasOwnAllowance bool
	fold            bool
	hem             bool // its allowance is turned up
}

// newOutline joins points and curves into a closed outline that does not cross itself.
//
// A curve stops at a neighbour that lies on it. One that only lies near it could be meant as
// a corner of its own, so it counts only if the outline cannot be made otherwise.
func newOutline(listed []value, budget *geom.Budget) (*outline, error) {
	if slices.ContainsFunc(listed, func(v value) bool { return v.line != nil && v.line.isEndless() }) {
		return nil, errEndless
	}
	o, err := joinParts(newParts(listed, snapDistance), budget)
	if err == nil {
		return o, nil
	}
	if loose, looseErr := joinParts(newParts(listed, outlineTolerance), budget); looseErr == nil {
		return loose, nil
	}
	return nil, err
}

func joinParts(parts []part, budget *geom.Budget) (*outline, error) {
	const spare = 8 // room for the corners that notches add
	count := spare
	for _, part := range parts {
		count += len(part.path)
	}
	if !budget.Spend(vertexCost * count) {
		return nil, errOverspent
	}
	o := &outline{points: make(geom.Polygon, 0, count), sides: make([]side, 0, count)}
	for i, way := range orient(parts) {
		o.extend(parts[i], way)
	}
	if last := len(o.points) - 1; last > 0 && o.points[last].Dist(o.points[0]) < mergeDistance {
		o.points, o.sides = o.points[:last], o.sides[:last]
	}
	if len(o.points) < 3 {
		return nil, errors.New("this outline encloses nothing; list three points or more, or a curve")
	}
	if at, crosses := o.points.SelfCrossing(budget); crosses {
		return nil, fmt.Errorf("the outline crosses itself at (%s, %s); list its points in order round the piece",
			formatNumber(at.X), formatNumber(at.Y))
	}
	o.reversed = o.points.Area() < 0
	if o.reversed {
		slices.Reverse(o.points[1:])
		slices.Reverse(o.sides)
	}
	return o, nil
}

// inScriptOrder returns a copy of the points, which runs the way that the script lists them.
func (o *outline) inScriptOrder() geom.Polygon {
	points := slices.Clone(o.points)
	if o.reversed {
		slices.Reverse(points[1:])
	}
	return points
}

func (o *outline) clone() *outline {
	return &outline{points: slices.Clone(o.points), sides: slices.Clone(o.sides), reversed: o.reversed}
}

// path returns what a point, a line or a curve adds to an outline.
func (v value) path() []geom.Point {
	switch {
	case v.line == nil:
		return []geom.Point{v.at}
	case v.line.curve == nil:
		return []geom.Point{v.line.A, v.line.B}
	}
	return v.line.path
}

// extend adds the points of a part, except any that is on the point before it.
func (o *outline) extend(part part, way orientation) {
	for i, p := range part.points(way) {
		last := len(o.points) - 1
		if last >= 0 && o.points[last].Dist(p) < mergeDistance {
			continue
		}
		if i > 0 { // the side that leads to the first point only joins two parts
			o.sides[last].curve = part.line
		}
		o.points = append(o.points, p)
		o.sides = append(o.sides, side{})
	}
}

// footOf returns the outline's point nearest to one that should lie on it, and the index of its side.
func (o *outline) footOf(p geom.Point) (foot geom.Point, side int, err error) {
	foot, side = o.points.NearestOnEdge(p)
	if gap := foot.Dist(p); gap > outlineTolerance {
		err = fmt.Errorf("this is %s away from the piece's outline; choose a point that lies on it", centimetres(gap))
	}
	return foot, side, err
}

// cornerAt returns the index of the corner at p. If p is part of the way along a side, it splits that side there.
func (o *outline) cornerAt(p geom.Point, budget *geom.Budget) (int, error) {
	budget.Spend(2 * len(o.points))
	foot, i, err := o.footOf(p)
	next := (i + 1) % len(o.points)
	switch {
	case err != nil:
		return 0, err
	case foot.Dist(o.points[i]) < min(snapDistance, foot.Dist(o.points[next])):
		return i, nil
	case foot.Dist(o.points[next]) < snapDistance:
		return next, nil
	}
	o.points = slices.Insert(o.points, i+1, foot)
	o.sides = slices.Insert(o.sides, i+1, o.sides[i])
	return i + 1, nil
}

// sidesAlong returns the indices of the sides that an edge names. For a curve of the outline, they are
// its own sides. For a line, or a curve that lies along the outline, they are the shorter way between its ends.
func (o *outline) sidesAlong(edge *lineOrCurve, budget *geom.Budget) ([]int, error) {
	if own, err := o.ownSides(edge, budget); own != nil || err != nil {
		return own, err
	}
	if _, err := o.cornerAt(edge.A, budget); err != nil {
		return nil, err
	}
	to, err := o.cornerAt(edge.B, budget)
	if err != nil {
		return nil, err
	}
	from, _ := o.cornerAt(edge.A, budget) // again, since splitting a side at B may have changed its index
	if from == to {
		return nil, errors.New("the two ends are in the same place; name two different points of the outline")
	}
	if lap := o.lap(); !lap.isShorterOnwards(lap.distances[from], lap.distances[to]) {
		from, to = to, from
	}
	var sides []int
	for i := from; i != to; i = (i + 1) % len(o.points) {
		sides = append(sides, i)
	}
	return sides, nil
}

// ownSides returns the sides that come from a named line or curve, or nil if the edge is to be found by its ends.
func (o *outline) ownSides(edge *lineOrCurve, budget *geom.Budget) ([]int, error) {
	if edge.isEndless() {
		return nil, errEndless
	}
	own := o.sidesOf(edge, budget)
	if own != nil && (edge.curve != nil || !o.passesThrough(edge.A) || !o.passesThrough(edge.B)) {
		return own, nil
	}
	if edge.curve != nil && !o.runsAlong(edge.curve) {
		return nil, errors.New("this curve is not part of the piece's outline; name one that is")
	}
	return nil, nil
}

func (o *outline) passesThrough(p geom.Point) bool {
	foot, _ := o.points.NearestOnEdge(p)
	return foot.Dist(p) <= outlineTolerance
}

func (o *outline) runsAlong(curve *geom.Spline) bool {
	const samples = 4
	for i := range samples + 1 {
		if !o.passesThrough(curve.At(curve.Length() * float64(i) / samples)) {
			return false
		}
	}
	return true
}

// sidesOf returns the sides that come from a named line or curve, or nil.
func (o *outline) sidesOf(curve *lineOrCurve, budget *geom.Budget) []int {
	budget.Spend(len(o.sides))
	var sides []int
	// Starting beyond the curve keeps its sides in order, should they wrap round the end of the list.
	start := max(slices.IndexFunc(o.sides, func(s side) bool { return s.curve != curve }), 0)
	for k := range o.sides {
		if i := (start + k) % len(o.sides); o.sides[i].curve == curve {
			sides = append(sides, i)
		}
	}
	return sides
}

// path returns the points along sides that follow one another.
func (o *outline) path(sides []int) []geom.Point {
	path := append(make([]geom.Point, 0, len(sides)+1), o.points[sides[0]])
	for _, i := range sides {
		path = append(path, o.points.Edge(i).B)
	}
	return path
}
