package judge

import (
	"slices"
	"testing"

	"weft/engine/patternizer/internal/game"
)

func TestGridHoldsTheDocumentsSeed(t *testing.T) {
	for _, seed := range []int{0, 1, 4, 5, 999, game.MaxSeed} {
		seeds := seedsAround(seed, true)
		if !slices.Contains(seeds, seed) || seeds[0] < 0 || seeds[len(seeds)-1] > game.MaxSeed {
			t.Errorf("seed %d: got %v", seed, seeds)
		}
	}
}
