package toolpath

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"weft/engine/geom"
)

// layLines lays one set of parallel lines.
// It is a scanline fill: it walks each row's crossings in order, and lays a bead wherever the role is wanted.
func (t *Tracer) layLines(along geom.Point, rows rows, toAndFro bool) {
	across := along.Perp()
	lowest := t.findCrossings(along, &rows)
	before := len(t.beads)
	for row := range len(t.lineStarts) - 1 {
		crossings := t.crossings[t.lineStarts[row]:t.lineStarts[row+1]]
		sortCrossings(crossings)
		origin := across.Mul(rows.offset(lowest + row))
		for r := range t.runs(crossings) {
			if r.to-r.from < t.shortest {
				continue
			}
			line := geom.Segment{A: origin.Add(along.Mul(r.from)), B: origin.Add(along.Mul(r.to))}
			if toAndFro && (lowest+row)%2 != 0 {
				line.A, line.B = line.B, line.A
			}
			t.beads = append(t.beads, Bead{Segment: line, Role: r.role})
		}
	}
	if len(t.beads) > before {
		t.families++
	}
}

// run is a stretch of a row that has one role.
type run struct {
	interval
	role Role
}

// runs yields those of a row that are wanted, given all its crossings in order.
func (t *Tracer) runs(crossings []crossing) iter.Seq[run] {
	return func(yield func(run) bool) {
		var (
			inside  windings
			current run
		)
		for _, c := range crossings {
			inside = inside.plus(c.change)
			role := t.roles(inside) & t.wanted
			if role == current.role {
				continue
			}
			current.to = c.at
			if current.role != 0 && !yield(current) {
				return
			}
			current.from = c.at
			current.role = role
		}
	}
}

// rowRange is the rows from first up to end.
type rowRange struct{ first, end int }

// findCrossings finds where the edges cross each row, and returns the first row's number.
// It leaves them in t.crossings, grouped by row, and where each group starts in t.lineStarts.
func (t *Tracer) findCrossings(along geom.Point, rows *rows) (lowest int) {
	across := along.Perp()
	lowest, highest := math.MaxInt, math.MinInt
	t.edgeRows = t.edgeRows[:0]
	for i, edge := range t.edges {
		// An edge's upper end is left out, so that a row through a corner crosses only one of the two edges.
		a, b := rows.firstFrom(edge.A.Dot(across)), rows.firstFrom(edge.B.Dot(across))
		first, end := min(a, b), max(a, b)
		if t.changes[i].inner != 0 { // only the inner region's edges, which come first, bound the rows
			lowest = min(lowest, first)
			highest = max(highest, end)
		}
		t.edgeRows = append(t.edgeRows, rowRange{first: max(first, lowest), end: min(end, highest)})
	}
	// A counting sort: count each row's crossings, sum the counts, and fill each group from its end.
	t.lineStarts = slices.Grow(t.lineStarts[:0], highest-lowest+1)[:highest-lowest+1]
	clear(t.lineStarts)
	for _, crossed := range t.edgeRows {
		for row := crossed.first; row < crossed.end; row++ {
			t.lineStarts[row-lowest]++
		}
	}
	for row := 1; row < len(t.lineStarts); row++ {
		t.lineStarts[row] += t.lineStarts[row-1]
	}
	total := t.lineStarts[len(t.lineStarts)-1]
	t.crossings = slices.Grow(t.crossings[:0], total)[:total]
	for i, crossed := range t.edgeRows {
		if crossed.first >= crossed.end {
			continue
		}
		edge := t.edges[i]
		a, b := edge.A.Dot(across), edge.B.Dot(across)
		change := t.changes[i]
		if b > a {
			change = change.negated()
		}
		from, to := edge.A.Dot(along), edge.B.Dot(along)
		for row := crossed.first; row < crossed.end; row++ {
			// Where an edge runs along the row, rounding could put the crossing beyond its ends.
			share := min(max((rows.offset(row)-a)/(b-a), 0), 1)
			t.lineStarts[row-lowest]--
			t.crossings[t.lineStarts[row-lowest]] = crossing{at: from + share*(to-from), change: change}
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
