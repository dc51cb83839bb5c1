package mesh

import (
	"context"
	"math"
	"math/bits"
)

// mixBits is a quick hash of a word.
func mixBits(v uint64) uint64 {
	high, low := bits.Mul64(v^0x9e3779b97f4a7c15, 0xd1342543de82ef95)
	return high ^ low
}

func hashOf(v vertex) uint64 {
	// Adding 0 clears the sign of -0.
	x := math.Float32bits(v[0] + 0)
	y := math.Float32bits(v[1] + 0)
	z := math.Float32bits(v[2] + 0)
	return mixBits(mixBits(uint64(x)<<32|uint64(y)) ^ uint64(z))
}

// sideOf returns a hash of the triangle's k-th side that is the same from both
// ends, and which of the two ways the triangle runs along it.
func sideOf(t *triangle, k int) (hash uint64, forward bool) {
	a, b := hashOf(t[k]), hashOf(t[(k+1)%3])
	return mixBits(a + b), a < b
}

// watertight reports whether every side is run along as often one way as the other.
// It needs no table: each side adds a hash, which the same side takes away when run backwards.
func watertight(triangles []triangle) bool {
	var balance uint64
	for i := range triangles {
		a := hashOf(triangles[i][0])
		b := hashOf(triangles[i][1])
		c := hashOf(triangles[i][2])
		for _, side := range [...][2]uint64{{a, b}, {b, c}, {c, a}} {
			balance += mixBits(side[0]+2*side[1]) - mixBits(side[1]+2*side[0])
		}
	}
	return balance == 0
}

// orient turns flipped triangles to face the way that most of their connected surface does.
func orient(ctx context.Context, triangles []triangle) error {
	surfaces, err := findSurfaces(ctx, triangles)
	if err != nil {
		return err
	}
	// Each triangle votes with its area, for or against the way that its surface's root faces.
	votes := make([]float32, len(triangles))
	for i := range triangles {
		root, against := surfaces.find(int32(i))
		if against {
			votes[root] -= areaOf(&triangles[i])
		} else {
			votes[root] += areaOf(&triangles[i])
		}
	}
	for i := range triangles {
		root, against := surfaces.find(int32(i))
		if against != (votes[root] < 0) {
			triangles[i].Flip()
		}
	}
	return nil
}

// findSurfaces joins the triangles that share a side.
func findSurfaces(ctx context.Context, triangles []triangle) (surfaces, error) {
	found := newSurfaces(len(triangles))
	// Sides are matched a share at a time, which bounds the memory.
	shares := uint64(len(triangles)/1_500_000 + 1)
	expected := 3 * len(triangles) / 2 / int(shares)
	sides := make([]sharedSide, 0, expected) // in the order that they are met, so that every run joins them alike
	places := make(map[uint64]int, expected) // in sides, by hash
	for share := range shares {
		sides = sides[:0]
		clear(places)
		for side := range int32(3 * len(triangles)) {
			if side%(1<<16) == 0 && ctx.Err() != nil {
				return surfaces{}, ctx.Err()
			}
			hash, forward := sideOf(&triangles[side/3], int(side%3))
			if (hash>>32)%shares != share {
				continue
			}
			place, isKnown := places[hash]
			if !isKnown {
				place = len(sides)
				places[hash] = place
				sides = append(sides, sharedSide{})
			}
			sides[place].add(side/3, forward)
		}
		for _, side := range sides {
			if side.users == 2 { // where more meet, there is no telling which belong together
				// Two triangles that face the same way run along their side in opposite directions.
				found.join(side.triangles[0], side.triangles[1], side.forward[0] == side.forward[1])
			}
		}
	}
	return found, nil
}

func areaOf(t *triangle) float32 {
	var u, v [3]float64
	for k := range 3 {
		u[k] = float64(t[1][k] - t[0][k])
		v[k] = float64(t[2][k] - t[0][k])
	}
	x := u[1]*v[2] - u[2]*v[1]
	y := u[2]*v[0] - u[0]*v[2]
	z := u[0]*v[1] - u[1]*v[0]
	return float32(math.Sqrt(x*x+y*y+z*z) / 2)
}

// sharedSide is a side, with the first two triangles that have it.
type sharedSide struct {
	triangles [2]int32
	forward   [2]bool
	users     uint8
}

func (s *sharedSide) add(triangle int32, forward bool) {
	if s.users < 2 {
		s.triangles[s.users] = triangle
		s.forward[s.users] = forward
	}
	s.users = min(s.users+1, 3)
}

// surfaces is a union-find of triangles that knows whether each faces against its parent.
type surfaces struct {
	parent  []int32
	against []bool
}

func newSurfaces(count int) surfaces {
	s := surfaces{parent: make([]int32, count), against: make([]bool, count)}
	for i := range s.parent {
		s.parent[i] = int32(i)
	}
	return s
}

// find returns the root of a triangle's surface, and whether the triangle faces against it.
// On the way it links each triangle to its grandparent, which keeps the paths short.
func (s surfaces) find(i int32) (root int32, against bool) {
	for s.parent[i] != i {
		parent := s.parent[i]
		s.parent[i] = s.parent[parent]
		s.against[i] = s.against[i] != s.against[parent]
		against = against != s.against[i]
		i = s.parent[i]
	}
	return i, against
}

func (s surfaces) join(a, b int32, opposed bool) {
	rootA, againstA := s.find(a)
	rootB, againstB := s.find(b)
	if rootA != rootB {
		s.parent[rootB] = rootA
		s.against[rootB] = (againstA != againstB) != opposed
	}
}
