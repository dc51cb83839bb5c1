package meshio

import "testing"

// BenchmarkGrowingAList shows the memory that chunks save over append.
func BenchmarkGrowingAList(b *testing.B) {
	const count = 1_000_000
	b.Run("Weft", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			var list ChunkedList[Vertex]
			for list.Len() < count {
				list.Add(Vertex{})
			}
		}
	})
	b.Run("Standard", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			var list []Vertex
			for len(list) < count {
				list = append(list, Vertex{})
			}
		}
	})
}
