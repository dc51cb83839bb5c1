package geom

import (
	"errors"
	"math"

	clipper "github.com/ctessum/go.clipper"
)

// This file guards the calls to the clipper library, which works on a grid of
// integers. The library fails in three ways: it returns a false flag, it panics,
// or it reports success with a part of the result inside out. Within its range, it
// fails over the order in which its sweep line meets edges that touch or overlap.
// So a failed operation is tried again with the input turned by 90 degrees,
// which changes that order and is exact on the grid.

// gridScale is how many of the clipper's whole units make one of ours. It keeps
// coordinates up to 10,000 within the range of its quick arithmetic.
const gridScale = 1e5

var (
	errOutOfRange = errors.New("a coordinate is too large, or not a number")
	errTangled    = errors.New("the outlines are too tangled")
)

// inClipperRange reports whether a float64 holds the value's place on the grid exactly. It is false for NaN.
func inClipperRange(value float64) bool { return math.Abs(value) <= (1<<52)/gridScale }

func (r Region) inClipperRange() bool {
	for _, outline := range r {
		for _, p := range outline {
			if !inClipperRange(p.X) || !inClipperRange(p.Y) {
				return false
			}
		}
	}
	return true
}

// clipOperation calls the library, and reports whether the result can be trusted.
type clipOperation func(clipper.Paths) (result clipper.Paths, ok bool)

// clip runs an operation on a region, in each quarter turn until it succeeds.
// If it never does, clip returns the region as it is, and an error.
func clip(r Region, operation clipOperation) (Region, error) {
	for _, degrees := range [...]float64{0, 90, 180, 270} {
		if result, ok := operation.try(r.onGrid(Direction(degrees))); ok {
			return regionFromGrid(result, Direction(-degrees)), nil
		}
	}
	return r, errTangled
}

// try runs the operation, and counts a panic in the library as a failure.
func (operation clipOperation) try(paths clipper.Paths) (result clipper.Paths, ok bool) {
	defer func() {
		if recover() != nil {
			ok = false
		}
	}()
	return operation(paths)
}

// onGrid turns the region by the angle of a unit vector, and rounds it to the grid. It leaves
// out repeated points, since the library's offsetter gives a side of no length a false normal.
func (r Region) onGrid(turn Point) clipper.Paths {
	paths := make(clipper.Paths, len(r))
	for i, outline := range r {
		points := make([]clipper.IntPoint, len(outline))
		path := make(clipper.Path, 0, len(outline))
		for j, p := range outline {
			p = p.Turn(turn)
			points[j].X = clipper.CInt(math.Round(p.X * gridScale))
			points[j].Y = clipper.CInt(math.Round(p.Y * gridScale))
			if j == 0 || points[j] != points[j-1] {
				path = append(path, &points[j])
			}
		}
		if last := len(path) - 1; last > 0 && *path[last] == *path[0] {
			path = path[:last]
		}
		paths[i] = path
	}
	return paths
}

// regionFromGrid converts paths back to our units, and turns them by the angle of a unit vector.
func regionFromGrid(paths clipper.Paths, turn Point) Region {
	region := make(Region, len(paths))
	for i, path := range paths {
		region[i] = make(Polygon, len(path))
		for j, p := range path {
			region[i][j] = Point{float64(p.X) / gridScale, float64(p.Y) / gridScale}.Turn(turn)
		}
	}
	return region
}

// areaOnGrid returns the area of the material, in the grid's units.
func areaOnGrid(paths clipper.Paths) float64 {
	area := 0.0
	for _, path := range paths {
		area += clipper.Area(path)
	}
	return area
}
