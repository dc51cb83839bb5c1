package toolpath

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

// BenchmarkSortCrossings sorts rows of 16, as a layer has whose shells depend on seven others.
func BenchmarkSortCrossings(b *testing.B) {
	const perRow = 16
	random := rand.New(rand.NewPCG(1, 2))
	unsorted := make([]crossing, 1000*perRow)
	for i := range unsorted {
		unsorted[i].at = random.Float64()
	}
	run := func(name string, sort func([]crossing)) {
		b.Run(name, func(b *testing.B) {
			rows := make([]crossing, len(unsorted))
			for b.Loop() {
				copy(rows, unsorted)
				for row := range slices.Chunk(rows, perRow) {
					sort(row)
				}
			}
		})
	}
	run("Weft", sortCrossings)
	run("Standard", func(row []crossing) {
		slices.SortFunc(row, func(a, b crossing) int { return cmp.Compare(a.at, b.at) })
	})
}
