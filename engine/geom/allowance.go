package geom

import (
	"math"
	"slices"
)

// mitreLimit is how far a corner may reach, in widths of the wider allowance.
const mitreLimit = 3

// WithAllowances returns the outline widened by widths[i] along edge i, with
// mitred corners. The outline must be simple, with a positive area. Nothing is
// added beyond a fold, which has the outline on its positive side. The result
// is a Silhouette.
func (p Polygon) WithAllowances(widths []float64, folds []Line, budget *Budget) Polygon {
	if slices.Max(widths) == 0 {
		return slices.Clone(p)
	}
	// The raw offset is the sum of the outline, a strip along each edge and a wedge
	// at each corner. It may cross itself freely, but never leaves their union.
	offset := make(Polygon, 0, 3*len(p)/2)
	smooth := make([]bool, 0, cap(offset)) // for each of its points: it lies along a curve, not at a corner
	var tapers []taper
	for i := range p {
		before := (i + len(p) - 1) % len(p)
		c := corner{
			at:  p[i],
			in:  newAllowanceStrip(p.Edge(before), widths[before]),
			out: newAllowanceStrip(p.Edge(i), widths[i]),
		}
		offset, tapers = c.appendTo(offset, tapers)
		for len(smooth) < len(offset) {
			smooth = append(smooth, c.in.width == c.out.width && c.in.heading.Dot(c.out.heading) > 0.95)
		}
	}
	for _, t := range tapers {
		t.trim(offset, smooth, budget)
	}
	for _, fold := range folds {
		if budget.Spend(2 * len(offset)) {
			offset = offset.clippedTo(fold)
		}
	}
	if len(tapers) > 0 {
		return Silhouette(budget, offset, p) // a taper could otherwise shave the outline itself
	}
	return Silhouette(budget, offset)
}

// allowanceStrip is the allowance along one edge.
type allowanceStrip struct {
	heading       Point
	length, width float64
}

func newAllowanceStrip(edge Segment, width float64) allowanceStrip {
	return allowanceStrip{heading: edge.Line().Heading, length: edge.Len(), width: width}
}

// outerEdge returns the strip's outer edge, with its origin opposite a point of the outline.
func (s allowanceStrip) outerEdge(at Point) Line {
	return Line{Origin: at.Sub(s.heading.Perp().Mul(s.width)), Heading: s.heading}
}

// corner is where one strip ends and the next begins.
type corner struct {
	at      Point
	in, out allowanceStrip
}

// appendTo adds the corner's points to the raw offset, and any taper that it needs.
func (c corner) appendTo(offset Polygon, tapers []taper) (Polygon, []taper) {
	in, out := c.in.outerEdge(c.at), c.out.outerEdge(c.at)
	sine, cosine := c.in.heading.Cross(c.out.heading), c.in.heading.Dot(c.out.heading)
	wider := max(c.in.width, c.out.width)
	mitre, meet := in.Meet(out)
	if !meet || wider == 0 {
		return append(offset, in.Origin, out.Origin), tapers
	}
	limit := mitreLimit * wider
	withinLimit := mitre.Dist(c.at) <= limit
	// How far each outer edge must be extended to the mitre; negative where it is cut back.
	extendIn, extendOut := in.Along(mitre), -out.Along(mitre)
	convex := sine > 0
	// At an uneven corner the widths differ so much that one edge is extended, and the other cut back.
	uneven := c.in.width != c.out.width && extendIn*extendOut < 0
	overlap := max(math.Abs(extendIn), math.Abs(extendOut), -sine*wider)
	switch {
	case convex && uneven:
		// The narrower strip's edge runs on across the wider strip.
		t := taper{from: len(offset), step: -1, edge: out, corner: c.at, limit: limit}
		if extendIn > 0 {
			t = taper{from: len(offset) + 1, step: 1, edge: in, corner: c.at, limit: limit}
		}
		if withinLimit {
			tapers = append(tapers, t)
		}
		return append(offset, in.Origin, out.Origin), tapers
	case convex && withinLimit:
		return append(offset, mitre), tapers
	case convex: // the mitre is cut square at the limit
		outwards := mitre.Sub(c.at).Unit()
		square := Line{c.at.Add(outwards.Mul(limit)), outwards.Perp()}
		first, second := square.crossing(Segment{in.Origin, mitre}), square.crossing(Segment{out.Origin, mitre})
		return append(offset, first, second), tapers
	case uneven && withinLimit && max(-extendIn/c.in.length, -extendOut/c.out.length) <= 1:
		return append(offset, in.Origin, mitre, out.Origin), tapers
	case !uneven && cosine > 0 && overlap <= min(c.in.length, c.out.length)/2:
		return append(offset, mitre), tapers // the strips overlap only each other
	}
	// Going back through the corner makes a small loop, which Silhouette removes.
	return append(offset, in.Origin, c.at, out.Origin), tapers
}

// taper cuts a wide strip back to the outer edge of a narrow one, as at the end of a hem.
type taper struct {
	from   int  // the wide strip's corner in the raw offset
	step   int  // the way from there along that strip: 1 or -1
	edge   Line // of the narrow strip
	corner Point
	limit  float64
}

// trim moves the wide strip's points onto the narrow one's edge. It leaves a step instead
// where the two edges do not meet within the limit and before the wide strip's next corner.
func (t taper) trim(offset Polygon, smooth []bool, budget *Budget) {
	index := func(k int) int { return (t.from + k*t.step + len(offset)) % len(offset) }
	point := func(k int) *Point { return &offset[index(k)] }
	if t.edge.Side(*point(0)) >= 0 {
		return
	}
	for k := 1; k < len(offset) && budget.Spend(2); k++ {
		next := *point(k)
		inside := t.edge.Side(next) >= 0
		if inside {
			next = t.edge.crossing(Segment{*point(k - 1), next})
		}
		if next.Dist(t.corner) > t.limit*(1+1e-9) || !inside && !smooth[index(k)] {
			return
		}
		if inside {
			for passed := range k {
				*point(passed) = next
			}
			return
		}
	}
}

// clippedTo returns the part of a loop on the positive side of a line.
func (p Polygon) clippedTo(line Line) Polygon {
	const slack = 1e-9
	clipped := make(Polygon, 0, len(p)+4)
	for i := range p {
		edge := p.Edge(i)
		a, b := line.Side(edge.A), line.Side(edge.B)
		if a >= -slack {
			clipped = append(clipped, edge.A)
		}
		if min(a, b) < -slack && max(a, b) > slack {
			clipped = append(clipped, line.crossing(edge))
		}
	}
	return clipped
}
