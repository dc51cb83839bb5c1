package mesh

import (
	"testing"

	"weft/engine/geom"
)

// BenchmarkSuccessors holds the outliner's hash table against the least that a map would have to do.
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
