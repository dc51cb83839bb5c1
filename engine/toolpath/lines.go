package toolpath

import (
	"cmp"
	"math"
	"slices"

	"weft/engine/geom"
)

// layLines lays one family of parallel lines, one of which runs through the origin.
// It is a scanline fill: it walks each line's crossings in order, and lays a bead wherever the role is wanted.
func (t *Tracer) layLines(along geom.Point, pitch float64, toAndFro bool) {
	across := along.Perp()
	lowest := t.findCrossings(along, pitch)
	before := len(t.beads)
	for row := range len(t.lineStarts) - 1 {
		crossings := t.crossings[t.lineStarts[row]:t.lineStarts[row+1]]
		sortCrossings(crossings)
		origin := across.Mul(float64(lowest+row) * pitch)
		var (
			inside windings
			role   Role
			from   float64
		)
		for _, c := range crossings {
			inside = inside.plus(c.change)
			now := t.roles(inside) & t.wanted
			if now == role {
				continue
			}
			if role != 0 && c.at-from >= t.shortest {
				line := geom.Segment{A: origin.Add(along.Mul(from)), B: origin.Add(along.Mul(c.at))}
				if toAndFro && (lowest+row)%2 != 0 {
					line.A, line.B = line.B, line.A
				}
				t.beads = append(t.beads, Bead{Segment: line, Role: role})
			}
			role = now
			from = c.at
		}
	}
	if len(t.beads) > before {
		t.families++
	}
}

// findCrossings finds where the edges cross each line, and returns the first line's number.
// It leaves them in t.crossings, grouped by line, and where each group starts in t.lineStarts.
func (t *Tracer) findCrossings(along geom.Point, pitch float64) (lowest int) {
	across := along.Perp().Mul(1 / pitch)
	// rows returns where an edge's ends are, in lines from the origin, and the lines that it crosses.
	// Its upper end is left out, so that a line through a corner crosses only one of the two edges.
	rows := func(edge geom.Segment) (a, b float64, first, end int) {
		a, b = edge.A.Dot(across), edge.B.Dot(across)
		first, end = int(math.Ceil(a)), int(math.Ceil(b))
		return a, b, min(first, end), max(first, end)
	}
	lowest, highest := math.MaxInt, math.MinInt
	for i, edge := range t.edges {
		if t.changes[i].inner == 0 {
			break // only the inner region's edges, which come first, bound the lines
		}
		_, _, first, end := rows(edge)
		lowest = min(lowest, first)
		highest = max(highest, end)
	}
	// A counting sort: count each line's crossings, sum the counts, and fill each group from its end.
	t.lineStarts = slices.Grow(t.lineStarts[:0], highest-lowest+1)[:highest-lowest+1]
	clear(t.lineStarts)
	for _, edge := range t.edges {
		_, _, first, end := rows(edge)
		for row := max(first, lowest); row < min(end, highest); row++ {
			t.lineStarts[row-lowest]++
		}
	}
	for row := 1; row < len(t.lineStarts); row++ {
		t.lineStarts[row] += t.lineStarts[row-1]
	}
	total := t.lineStarts[len(t.lineStarts)-1]
	t.crossings = slices.Grow(t.crossings[:0], total)[:total]
	for i, edge := range t.edges {
		a, b, first, end := rows(edge)
		if first == end {
			continue
		}
		change := t.changes[i]
		if b > a {
			change = change.negated()
		}
		from := edge.A.Dot(along)
		slope := (edge.B.Dot(along) - from) / (b - a)
		for row := max(first, lowest); row < min(end, highest); row++ {
			t.lineStarts[row-lowest]--
			t.crossings[t.lineStarts[row-lowest]] = crossing{at: from + (float64(row)-a)*slope, change: change}
		}
	}
	return lowest
}

// sortCrossings uses an insertion sort, which is quickest for the handful that most lines have.
func sortCrossings(crossings []crossing) {
	if len(crossings) > 48 {
		slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.at, b.at) })
		return
	}
	for i := 1; i < len(crossings); i++ {
		c, k := crossings[i], i
		for ; k > 0 && crossings[k-1].at > c.at; k-- {
			crossings[k] = crossings[k-1]
		}
		crossings[k] = c
	}
}

// joinEnds turns the lines from first on into a zig-zag, by a short bead from
// the end of each to the start of the next.
func (t *Tracer) joinEnds(first int, width float64) {
	const lookAhead, longestTurn = 8, 4
	end := len(t.beads)
	for i := first; i < end; i++ {
		for k := i + 1; k < min(i+lookAhead, end); k++ {
			line, next := &t.beads[i], &t.beads[k]
			along := line.B.Sub(line.A).Unit()
			alreadyJoined := next.Mitre[0] > 0
			runsBack := along.Dot(next.B.Sub(next.A)) <= -2*width
			if alreadyJoined || !runsBack || line.Len() < 2*width || line.B.Dist(next.A) > longestTurn*width {
				continue
			}
			// Both ends draw back from the wall, to make room for the turn.
			line.B = line.B.Sub(along.Mul(width / 2))
			next.A = next.A.Sub(along.Mul(width / 2))
			turn := Bead{Segment: geom.Segment{A: line.B, B: next.A}, Role: line.Role}
			line.join(&turn)
			turn.join(next)
			t.beads = append(t.beads, turn)
			t.families = notParallel
			break
		}
	}
}
