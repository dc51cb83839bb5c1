package mesh

import (
	"errors"
	"fmt"
	"slices"

	"weft/engine/geom"
)

// These bound the time that uniting one layer's outlines can take.
const (
	maxCrossings    = 20_000
	maxEdgesInLayer = 8 * maxCutsInLayer // an edge counts again each time that its part is merged or cut
)

// effort is how much of those bounds a layer has used.
type effort struct{ crossings, edges int }

var (
	errTooManyCrossings = fmt.Errorf("its faces cross one another more than the limit of %d times", maxCrossings)
	errTooManyParts     = errors.New("its solid and negative parts alternate too often to be merged")
	errNotUnited        = errors.New("its overlapping faces cannot be merged")
)

// solid returns the area that the loops of one mesh wind around, even if some of its bodies are inside out.
func (s *outliner) solid(loops []geom.Polygon) (geom.Region, error) {
	return s.unite(loops, fixInsideOutBodies)
}

// unite returns the area that the loops wind around. Where any cross, it calls
// repair on them first. It fails where they are hopelessly tangled.
func (s *outliner) unite(loops []geom.Polygon, repair func([]geom.Polygon)) (geom.Region, error) {
	loops = slices.DeleteFunc(loops, func(loop geom.Polygon) bool { return len(loop) < 3 })
	s.indexEdges(loops)
	s.spent.edges += len(s.edges)
	if s.spent.edges > maxEdgesInLayer {
		return nil, errTooManyParts
	}
	crossings := s.countCrossings(loops)
	s.spent.crossings += crossings
	switch {
	case s.spent.crossings > maxCrossings:
		return nil, errTooManyCrossings
	case crossings > 0:
		repair(loops)
		united, err := geom.TryUnite(geom.Region(loops).Simplified(outlineTolerance / 20))
		if err != nil {
			return nil, errNotUnited
		}
		return united, nil
	}
	// No loops cross, which is usual. Each is then an outline, a hole, or buried in material.
	var region geom.Region
	for i, loop := range loops {
		area := loop.Area()
		turn := 1 // what the loop adds to the winding number inside it
		if area < 0 {
			turn = -1
		}
		outside := s.windingAround(int32(i), loop[0])
		if area == 0 || outside != 0 && outside+turn != 0 {
			continue // there is material on both sides of it
		}
		if isHole := outside != 0; isHole != (area < 0) {
			slices.Reverse(loop)
		}
		region = append(region, loop)
	}
	return region, nil
}

// indexEdges sets edges, owner and index.
func (s *outliner) indexEdges(loops []geom.Polygon) {
	s.edges = geom.Region(loops).AppendEdges(s.edges[:0])
	s.owner = s.owner[:0]
	for i, loop := range loops {
		for range loop {
			s.owner = append(s.owner, int32(i))
		}
	}
	s.index.Reset(s.edges)
}

// countCrossings counts the edges that cross or touch, until there are too many.
func (s *outliner) countCrossings(loops []geom.Polygon) int {
	count := 0
	for i, edge := range s.edges {
		for _, k := range s.index.Near(edge, 0) {
			apart := int(k) - i
			neighbours := s.owner[k] == s.owner[i] && (apart == 1 || apart == len(loops[s.owner[i]])-1)
			if apart > 0 && !neighbours && touch(edge, s.edges[k]) {
				count++
			}
		}
		if count > maxCrossings {
			break
		}
	}
	return count
}

func touch(a, b geom.Segment) bool {
	straddles := func(line, ends geom.Segment) bool {
		along := line.B.Sub(line.A)
		return along.Cross(ends.A.Sub(line.A))*along.Cross(ends.B.Sub(line.A)) <= 0
	}
	box := func(s geom.Segment) geom.Rect { return geom.Bounds([]geom.Point{s.A, s.B}) }
	return straddles(a, b) && straddles(b, a) && box(a).Overlaps(box(b))
}

// windingAround returns how many times the other loops wind around a point of one loop.
func (s *outliner) windingAround(loop int32, p geom.Point) int {
	winding := 0
	for _, k := range s.index.Near(geom.Segment{A: p, B: geom.Pt(2*maxExtent, p.Y)}, 0) {
		edge := s.edges[k]
		if s.owner[k] == loop || (edge.A.Y > p.Y) == (edge.B.Y > p.Y) {
			continue
		}
		switch left := edge.B.Sub(edge.A).Cross(p.Sub(edge.A)) > 0; {
		case edge.B.Y > p.Y && left:
			winding++
		case edge.A.Y > p.Y && !left:
			winding--
		}
	}
	return winding
}

// fixInsideOutBodies reverses a body that is inside out, with its holes, which would
// otherwise cancel the bodies that it overlaps.
func fixInsideOutBodies(loops []geom.Polygon) {
	const mostLoops = 1000 // the search is quadratic
	if len(loops) > mostLoops {
		return
	}
	boxes := make([]geom.Rect, len(loops))
	areas := make([]float64, len(loops))
	for i, loop := range loops {
		boxes[i] = geom.Bounds(loop)
		areas[i] = loop.Area()
	}
	holds := func(outer, inner int) bool {
		return outer != inner && boxes[outer].Contains(boxes[inner].Min) && boxes[outer].Contains(boxes[inner].Max) &&
			slices.ContainsFunc(loops[inner][:3], loops[outer].Contains)
	}
	reverse := make([]bool, len(loops))
	for i := range loops {
		// A hole that lies inside nothing is the outline of such a body.
		outermost := areas[i] < 0
		for k := 0; k < len(loops) && outermost; k++ {
			outermost = !holds(k, i)
		}
		for k := 0; k < len(loops) && outermost; k++ {
			reverse[k] = reverse[k] || k == i || holds(i, k)
		}
	}
	for i, loop := range loops {
		if reverse[i] {
			slices.Reverse(loop)
		}
	}
}
