package mesh

import (
	"testing"

	"weft/engine/geom"
)

// The benchmarks here hold the package's two hash tables against the least that a map would have to do.

func BenchmarkSuccessors(b *testing.B) {
	var s outliner
	for i := range 2000 {
		s.segments = append(s.segments, geom.Segment{A: geom.Pt(float64(i), 1), B: geom.Pt(float64(i+1), 1)})
	}
	b.Run("Weft", func(b *testing.B) {
		for b.Loop() {
			s.findSuccessors()
		}
	})
	b.Run("Standard", func(b *testing.B) {
		byStart, next := map[geom.Point]int{}, make([]int, len(s.segments))
		for b.Loop() {
			clear(byStart)
			for i, segment := range s.segments {
				byStart[segment.A] = i
			}
			for i, segment := range s.segments {
				next[i] = byStart[segment.B]
			}
		}
	})
}

func BenchmarkSharedSides(b *testing.B) {
	triangles := ball(300)
	b.Run("Weft", func(b *testing.B) {
		for b.Loop() {
			if _, err := findSurfaces(b.Context(), triangles); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("Standard", func(b *testing.B) {
		for b.Loop() {
			table := make(map[uint64]sharedSide, 3*len(triangles)/2)
			for i := range int32(3 * len(triangles)) {
				hash, forward := sideOf(&triangles[i/3], int(i%3))
				side := table[hash]
				side.add(0, i/3, forward)
				table[hash] = side
			}
			found := newSurfaces(len(triangles))
			for _, side := range table {
				found.join(side.triangles[0], side.triangles[1], side.forward[0] == side.forward[1])
			}
		}
	})
}
