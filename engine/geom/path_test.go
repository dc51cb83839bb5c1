package geom

import "testing"

func TestAPathIsMeasuredAlongItsLines(t *testing.T) {
	path := Path{{0, 0}, {10, 0}, {10, 5}}
	if along, edge := path.DistanceTo(Point{12, 3}); along != 13 || edge != 1 || path.Length() != 15 {
		t.Errorf("the place is %v along, on line %d, of %v", along, edge, path.Length())
	}
	for distance, want := range map[float64]Point{-1: {0, 0}, 4: {4, 0}, 13: {10, 3}, 99: {10, 5}} {
		if got := path.At(distance); got != want {
			t.Errorf("%v along is %v, want %v", distance, got, want)
		}
	}
}

func TestALongPathIsSimplifiedToWithinTheTolerance(t *testing.T) {
	const tolerance = 0.05
	var spiral Path
	for i := range 1500 {
		spiral = append(spiral, Direction(float64(i)/2).Mul(10+float64(i)/100))
	}
	simpler := spiral.Simplified(tolerance)
	if len(simpler) > 150 || simpler[0] != spiral[0] || simpler[len(simpler)-1] != spiral[len(spiral)-1] {
		t.Fatalf("got %v", simpler)
	}
	for _, p := range spiral {
		if along, _ := simpler.DistanceTo(p); simpler.At(along).Dist(p) > tolerance {
			t.Fatalf("%v is left too far off", p)
		}
	}
}
