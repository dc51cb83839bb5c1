package raster

import (
	"math"
	"math/bits"
	"sync"
)

// Samples is how many samples a pixel has: one for each bit of a coverage mask.
const Samples = 32

// Distances from an edge are fixed-point numbers. They are scaled so that a pixel
// reaches from -1/2 to 1/2 across the edge, whichever way the edge runs.
const (
	fractionBits = 16
	fixedOne     = 1 << fractionBits
)

// An edge's position within a pixel, and its direction, are each rounded to one of edgeSteps.
const (
	edgeStepBits = 6
	edgeSteps    = 1 << edgeStepBits
)

// edgeMasks holds, for each position of an edge of one direction, the samples that lie past it.
type edgeMasks [2 * edgeSteps]uint32

// past returns the samples beyond an edge, for a pixel whose centre is that far beyond it.
func (m *edgeMasks) past(distance int64) uint32 {
	return m[clampTo(distance>>(fractionBits-edgeStepBits)+edgeSteps/2+1, 2*edgeSteps-1)]
}

// pastDistant gives the same as past. It has a branch, and is quicker where the edge is seldom near the pixel.
func (m *edgeMasks) pastDistant(distance int64) uint32 {
	if step := uint64(distance>>(fractionBits-edgeStepBits) + edgeSteps/2 + 1); step < uint64(len(m)) {
		return m[step]
	}
	return ^uint32(distance >> 63) // no samples if the distance is negative, and else all
}

func clampTo(v, limit int64) int64 { return min(max(v, 0), limit) }

func countOf(samples uint32) uint32 { return uint32(bits.OnesCount32(samples)) }

// edgeTable has the masks for each normal (x, 1-|x|), as x goes from -1 to 1.
type edgeTable [edgeSteps + 1]edgeMasks

func (t *edgeTable) forNormal(x float64) *edgeMasks { return &t[int((x+1)*edgeSteps/2+0.5)] }

var sharedEdgeTable = sync.OnceValue(func() *edgeTable {
	table := new(edgeTable)
	for direction := range table {
		normalX := float64(direction)*2/edgeSteps - 1
		normalY := 1 - math.Abs(normalX)
		for sample := range Samples {
			// An N-rooks pattern: no two samples share a row or a column.
			x := (float64(sample)+0.5)/Samples - 0.5
			y := (float64((sample*7+3)%Samples)+0.5)/Samples - 0.5
			fromCentre := normalX*x + normalY*y
			for step := 1; step < len(edgeMasks{}); step++ {
				centreFromEdge := (float64(step)-0.5)/edgeSteps - 0.5
				if centreFromEdge+fromCentre >= 0 {
					table[direction][step] |= 1 << sample
				}
			}
		}
	}
	return table
})
