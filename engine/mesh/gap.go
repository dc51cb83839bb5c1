package mesh

import (
	"cmp"
	"slices"

	"weft/engine/geom"
)

// smallGap is the widest gap, in mm, that is closed without a warning.
const smallGap = 2

// polyline is a run of points whose ends do not meet.
type polyline []geom.Point

// closeGaps joins the ends of polylines, the nearest first, until all are in loops. It
// returns the widest gap that it crossed. Polyline i has the ends 2i and 2i+1, so an
// end's polyline is end/2, and its other end is end^1.
func closeGaps(polylines []polyline) (loops []geom.Polygon, widest float64) {
	ends := make([]geom.Point, 0, 2*len(polylines))
	lengths := make([]float64, len(polylines))
	for i, c := range polylines {
		ends = append(ends, c[0], c[len(c)-1])
		for k := 1; k < len(c); k++ {
			lengths[i] += c[k-1].Dist(c[k])
		}
	}
	partner, widest := matchEnds(ends, lengths)
	used := make([]bool, len(polylines))
	for first := range polylines {
		var loop geom.Polygon
		agreement := 0.0 // the length that is walked forwards, less that walked backwards
		for end := 2 * first; !used[end/2]; end = partner[end^1] {
			used[end/2] = true
			start := len(loop)
			loop = append(loop, polylines[end/2]...)
			if end%2 == 1 {
				slices.Reverse(loop[start:])
			}
			agreement += lengths[end/2] * float64(1-2*(end%2))
		}
		if agreement < 0 {
			slices.Reverse(loop)
		}
		loop = slices.Compact(loop)
		if len(loop) >= 3 {
			loops = append(loops, loop)
		}
	}
	return loops, widest
}

// matchEnds matches the ends of polylines of the given lengths, looking farther afield in each round.
func matchEnds(ends []geom.Point, lengths []float64) (partner []int, widest float64) {
	type pair struct {
		a, b     int
		distance float64
	}
	const mostLookedAt = 64 // keeps many ends in one place from taking quadratic time
	// Sorted along a slanted axis, points that are near each other stay near in the list.
	along := func(end int) float64 { return ends[end].Dot(geom.Pt(0.8, 0.6)) }
	partner = make([]int, len(ends))
	single := make([]int, len(ends))
	for i := range ends {
		partner[i] = -1
		single[i] = i
	}
	slices.SortFunc(single, func(a, b int) int { return cmp.Compare(along(a), along(b)) })
	var pairs []pair
	for reach := 1e-4; len(single) > 0; {
		pairs = pairs[:0]
		for i, a := range single {
			best := pair{a: a, b: -1, distance: reach}
			for _, b := range single[i+1 : min(i+mostLookedAt, len(single))] {
				if along(b)-along(a) > best.distance {
					break
				}
				distance := ends[a].Dist(ends[b])
				// A short, straight polyline must not close on itself before it has found its neighbours.
				tooSoon := b == a^1 && lengths[a/2] < 3*distance && reach < min(4*distance, smallGap)
				if distance <= best.distance && !tooSoon {
					best.b, best.distance = b, distance
				}
			}
			if best.b >= 0 {
				pairs = append(pairs, best)
			}
		}
		slices.SortFunc(pairs, func(p, q pair) int { return cmp.Compare(p.distance, q.distance) })
		for _, p := range pairs {
			if partner[p.a] < 0 && partner[p.b] < 0 {
				partner[p.a], partner[p.b] = p.b, p.a
				widest = max(widest, p.distance)
			}
		}
		before := len(single)
		single = slices.DeleteFunc(single, func(end int) bool { return partner[end] >= 0 })
		// Ends that lost their first choice try again. The reach grows only once a round matches few.
		if matched := before - len(single); 32*matched < before {
			reach *= 3
		}
	}
	return partner, widest
}
