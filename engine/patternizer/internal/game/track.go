package game

import (
	"iter"
	"math"
	"slices"
)

// Track finds the walls of a stretch of time, among walls in the order that they appear.
type Track struct {
	walls  []Wall
	blocks []interval // the time that each block of wallsPerBlock walls covers, so that whole blocks can be skipped
}

type interval struct{ from, to float64 }

const wallsPerBlock = 64

// NewTrack indexes walls, and keeps them.
func NewTrack(walls []Wall) Track {
	t := Track{walls: walls}
	for chunk := range slices.Chunk(walls, wallsPerBlock) {
		block := interval{from: math.Inf(1), to: math.Inf(-1)}
		for _, wall := range chunk {
			from, to := wall.Passing()
			block = interval{from: min(block.from, from), to: max(block.to, to)}
		}
		t.blocks = append(t.blocks, block)
	}
	return t
}

// End returns when the last wall has passed, or 0 if that is earlier.
func (t *Track) End() (end float64) {
	for _, block := range t.blocks {
		end = max(end, block.to)
	}
	return end
}

// Between yields the walls that are passing at any time from one to the other.
// A long timeline costs it little more than a short one.
func (t *Track) Between(start, end float64) iter.Seq[*Wall] {
	return func(yield func(*Wall) bool) {
		for b, block := range t.blocks {
			if block.to < start || block.from > end {
				continue
			}
			for i := b * wallsPerBlock; i < min((b+1)*wallsPerBlock, len(t.walls)); i++ {
				from, to := t.walls[i].Passing()
				if to >= start && from <= end && !yield(&t.walls[i]) {
					return
				}
			}
		}
	}
}
