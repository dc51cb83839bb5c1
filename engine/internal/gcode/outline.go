package gcode

import (
	"math"
	"slices"

	"weft/engine/geom"
)

// outlineOf returns the loops of a section's outer walls, and the area out to their outer edge.
// G-code does not say which loops are holes, so that is found from how they nest.
func outlineOf(beads []Bead, width float64) (outline geom.Region, area float64) {
	loops := outerLoops(beads, width)
	bounds := make([]geom.Rect, len(loops))
	for i, loop := range loops {
		bounds[i] = geom.Bounds(loop)
	}
	budget := geom.Budget(1000 + 200*len(beads))
	for i, loop := range loops {
		sign := 1.0 // of its area
		for k, other := range loops {
			if k != i && bounds[k].Contains(loop[0]) && budget.Spend(len(other)) && other.Contains(loop[0]) {
				sign = -sign
			}
		}
		if !budget.Spend(len(loops) / 4) {
			return nil, 0
		}
		if loop.Area()*sign < 0 {
			slices.Reverse(loop)
		}
		area += loop.Area() + sign*math.Pi*width*width/4
		for k := range loop {
			area += loop.Edge(k).Len() * width / 2
		}
	}
	return loops, max(area, 0)
}

// outerLoops returns the paths of wall that close, and that are an outer wall in some part.
// An overhang has a role of its own, in an outer loop as in an inner one.
func outerLoops(beads []Bead, width float64) geom.Region {
	var loops geom.Region
	for start, end := 0, 0; start < len(beads); start = end {
		isOuter := beads[start].Role == OuterWall
		for end = start + 1; end < len(beads) && carriesOn(beads[end-1], beads[end]); end++ {
			isOuter = isOuter || beads[end].Role == OuterWall
		}
		// A seam leaves a small gap.
		if !isOuter || beads[start].Segment().A.Dist(beads[end-1].Segment().B) > 4*width {
			continue
		}
		if loop := cornersOf(beads[start:end], width); len(loop) >= 3 {
			loops = append(loops, loop)
		}
	}
	return loops
}

func carriesOn(last, next Bead) bool {
	return last.Role.IsWall() && next.Role.IsWall() && last.bx == next.ax && last.by == next.ay
}

// cornersOf returns the starts of a path's beads, but for those within a width of the one before.
func cornersOf(path []Bead, width float64) geom.Polygon {
	corners := geom.Polygon{path[0].Segment().A}
	for _, bead := range path[1:] {
		corner := bead.Segment().A
		if step := corner.Sub(corners[len(corners)-1]); step.Dot(step) > width*width {
			corners = append(corners, corner)
		}
	}
	return corners
}
