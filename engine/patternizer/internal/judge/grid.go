package judge

import (
	"context"

	"weft/engine/patternizer/internal/game"
)

// seedsTried is how many seeds a pattern that draws random numbers is tried with.
const seedsTried = 4

// Grid holds a pattern's verdicts: a row for each side count, and in each row
// every seed unmirrored, then every seed mirrored.
type Grid struct {
	Seeds []int
	Rows  [][]Trial
}

// TryGrid tries a pattern on each of the side counts, with the other settings
// of base. The grid is incomplete if ctx ends.
func TryGrid(ctx context.Context, spawn Spawner, base game.Level, sides []int) Grid {
	grid, random := fillGrid(ctx, spawn, base, sides, seedsAround(base.Seed, false))
	if random {
		grid, _ = fillGrid(ctx, spawn, base, sides, seedsAround(base.Seed, true))
	}
	return grid
}

// seedsAround returns the seeds to try: the given one, and for a random pattern its neighbours too.
// Seeds come in fixed groups, 1 to 4, 5 to 8 and so on, so that loading one cell leaves the grid as
// it is.
func seedsAround(seed int, random bool) []int {
	if !random {
		return []int{seed}
	}
	first := min((seed+seedsTried-1)/seedsTried*seedsTried, game.MaxSeed) - seedsTried + 1
	if seed == 0 {
		first = 0
	}
	seeds := make([]int, seedsTried)
	for i := range seeds {
		seeds[i] = first + i
	}
	return seeds
}

// variants returns a level with each seed unmirrored, then with each seed mirrored.
func variants(level game.Level, seeds []int) []game.Level {
	var levels []game.Level
	for _, mirror := range []int{1, -1} {
		for _, seed := range seeds {
			level.Mirror, level.Seed = mirror, seed
			levels = append(levels, level)
		}
	}
	return levels
}

// fillGrid gives up on a single seed as soon as the pattern proves to be random.
func fillGrid(ctx context.Context, spawn Spawner, base game.Level, sides, seeds []int) (grid Grid, random bool) {
	grid.Seeds = seeds
	for _, count := range sides {
		base.Sides = count
		var row []Trial
		for _, level := range variants(base, seeds) {
			run := spawn(level)
			if ctx.Err() != nil || run.Random && len(seeds) == 1 {
				return grid, run.Random
			}
			row = append(row, try(ctx, run))
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid, false
}
