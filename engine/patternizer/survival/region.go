package survival

import "math"

// piece is an arc of places that share a time, such as when a player there may next swap.
type piece struct {
	Arc
	time float64
}

// already is the time of a piece whose wait is over.
var already = math.Inf(-1)

// region is places on the circle, each with the earliest time that it can have.
// Its pieces do not overlap, and those with the earlier times come first.
type region struct {
	sides  float64
	pieces []piece

	taken, group, kept arcSet // buffers
	spare              []piece
}

func newRegion(sides float64) *region {
	return &region{sides: sides, pieces: []piece{{Arc: Arc{High: sides}, time: already}}}
}

// grow widens each piece by reach at both ends, but not past a wall. They may overlap until settle.
func (r *region) grow(reach float64, walls arcSet) {
	for i := range r.pieces {
		p := &r.pieces[i]
		gap := walls.gapAround(p.middle(), r.sides)
		p.Low = max(p.Low-reach, gap.Low)
		p.High = min(p.High+reach, gap.High)
	}
}

// pushedClear is how far ahead of a pushing edge the player ends up, in sides.
const pushedClear = 1e-4

// carry extends the pieces that an edge overtakes to just ahead of it, but not past a wall. It follows grow.
func (r *region) carry(pushes []push, walls arcSet) {
	r.meet(pushes, walls, func(p *piece, gap, stretch Arc, turned float64) {
		if turned > 0 {
			p.High = max(p.High, min(stretch.High, gap.High))
		} else {
			p.Low = min(p.Low, max(stretch.Low, gap.Low))
		}
	})
}

// carryBack is carry with time reversed: whatever an edge overtakes ends up just ahead of it.
func (r *region) carryBack(pushes []push, walls arcSet) {
	r.meet(pushes, walls, func(p *piece, gap, stretch Arc, turned float64) {
		if turned > 0 {
			p.Low = min(p.Low, max(stretch.Low, gap.Low))
		} else {
			p.High = max(p.High, min(stretch.High, gap.High))
		}
	})
}

// meet calls do for each piece and each stretch that an edge passes over it, with the piece's gap between walls.
func (r *region) meet(pushes []push, walls arcSet, do func(p *piece, gap, stretch Arc, turned float64)) {
	for _, push := range pushes {
		for i := range r.pieces {
			p := &r.pieces[i]
			start := p.middle() + Offset(p.middle(), push.edge, r.sides)
			end := start + push.turned + math.Copysign(pushedClear, push.turned)
			stretch := Arc{Low: min(start, end), High: max(start, end)}
			if stretch.Low < p.High && p.Low < stretch.High {
				place := Wrap(p.middle(), r.sides)
				gap, turns := walls.gapAround(place, r.sides), p.middle()-place
				do(p, Arc{Low: gap.Low + turns, High: gap.High + turns}, stretch, push.turned)
			}
		}
	}
}

// settle cuts walls out of the pieces, and gives each place to the earliest piece that has it.
// Times up to now become already.
func (r *region) settle(walls arcSet, now float64) {
	r.taken = append(r.taken[:0], walls...)
	rest := r.pieces
	r.pieces, r.spare = r.spare[:0], r.pieces
	for len(rest) > 0 {
		time := max(rest[0].time, now)
		r.group = r.group[:0]
		for ; len(rest) > 0 && rest[0].time <= time; rest = rest[1:] {
			r.group = r.group.add(rest[0].Arc, r.sides)
		}
		if time == now {
			time = already
		}
		r.claimGroup(time)
		if len(rest) > 0 {
			r.takeKept()
		}
	}
}

// claimGroup adds the places of the group that are not taken, and leaves them in kept.
func (r *region) claimGroup(time float64) {
	r.kept = r.kept[:0].appendWithout(r.group.tidy(), r.taken)
	for _, arc := range r.kept {
		r.pieces = append(r.pieces, piece{Arc: arc, time: time})
	}
}

func (r *region) takeKept() { r.taken = append(r.taken, r.kept...).tidy() }

// swap adds the places opposite those whose wait is over, with a new wait until a time.
// It follows settle.
func (r *region) swap(until float64) {
	r.takeKept()
	r.group = r.group[:0]
	for _, p := range r.pieces {
		if p.time == already {
			r.group = r.group.add(Arc{Low: p.Low + r.sides/2, High: p.High + r.sides/2}, r.sides)
		}
	}
	r.claimGroup(until)
}
