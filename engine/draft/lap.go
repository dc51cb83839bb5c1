package draft

import "weft/engine/geom"

// stretch is a part of an outline, as two distances round it from its first point.
// The second may pass that point again.
type stretch struct{ from, to float64 }

func (s stretch) length() float64 { return s.to - s.from }

// lap measures round an outline, without adding corners to it.
type lap struct {
	*outline
	distances []float64 // to each point, and then back to the first
}

func (o *outline) lap() lap {
	distances := make([]float64, len(o.points)+1)
	for i := range o.points {
		distances[i+1] = distances[i] + o.points.Edge(i).Len()
	}
	return lap{outline: o, distances: distances}
}

func (l lap) length() float64 { return l.distances[len(l.points)] }

// along returns the stretch that an edge names, as sidesAlong chooses it.
func (l lap) along(edge *lineOrCurve, budget *geom.Budget) (stretch, error) {
	own, err := l.ownSides(edge, budget)
	switch {
	case err != nil:
		return stretch{}, err
	case own == nil:
		return l.between(edge.A, edge.B)
	}
	return l.onwards(l.distances[own[0]], l.distances[own[len(own)-1]+1]), nil
}

// between returns the shorter way between two points.
func (l lap) between(a, b geom.Point) (stretch, error) {
	from, err := l.distanceTo(a)
	if err != nil {
		return stretch{}, err
	}
	to, err := l.distanceTo(b)
	if !l.isShorterOnwards(from, to) {
		from, to = to, from
	}
	return l.onwards(from, to), err
}

// isShorterOnwards reports whether the shorter way from one distance to another runs the way of the outline.
// If the two ways are equally long, the one in the script's order wins.
func (l lap) isShorterOnwards(from, to float64) bool {
	excess := l.onwards(from, to).length() - l.length()/2
	if l.reversed {
		return excess < -mergeDistance
	}
	return excess <= mergeDistance
}

func (l lap) onwards(from, to float64) stretch {
	if to < from {
		to += l.length()
	}
	return stretch{from: from, to: to}
}

func (l lap) distanceTo(p geom.Point) (float64, error) {
	foot, side, err := l.footOf(p)
	return l.distances[side] + foot.Dist(l.points[side]), err
}
