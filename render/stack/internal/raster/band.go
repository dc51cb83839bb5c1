package raster

import "math"

// bandRows is the height of the strips that the cores share out. One fits in a core's cache.
const bandRows = 32

// band is a strip of the picture while it is drawn.
type band struct {
	top, rows, columns int
	enough             uint32 // samples that finish a pixel

	pixels []pixel
	open   []block

	// Where beads are in no order, the upright faces of the sheet in hand may yet be hidden.
	claims  []claim
	claimed []uint32

	footprint footprint
	section   section // of the bead in hand, where its sheet has none
}

// pixel is the samples that have a colour so far.
type pixel struct {
	colours Tone   // their sum, with each times its light
	taken   uint32 // which they are
	tally   uint32 // how many in the lowest bits, and above that the sum of their depths
}

const countBits = 6

func (p *pixel) count() uint32 { return p.tally & (1<<countBits - 1) }

// block has a bit for each pixel that can still change, in 64 columns of a band.
type block struct {
	rows    [bandRows]uint64
	touched [bandRows]uint64 // the pixels that have been painted
	columns uint64           // at least those that are open in some row
	stale   bool             // columns may have too many
}

func (b *block) close(row uint, pixels uint64) {
	b.rows[row%bandRows] &^= pixels
	b.stale = true
}

func (b *block) tally() {
	b.columns, b.stale = 0, false
	for _, row := range &b.rows {
		b.columns |= row
	}
}

func newBand(width int) *band {
	// Rows are whole blocks long, so that no run of pixels needs cutting short.
	blocks := (width + 63) / 64
	columns, pixels := 64*blocks, 64*blocks*bandRows
	return &band{
		columns: columns, pixels: make([]pixel, pixels), claims: make([]claim, pixels),
		open: make([]block, blocks),
	}
}

// draw draws sheets, the nearest first, into a band that is empty.
func (b *band) draw(sheets []Sheet, p *Projection) {
	for i := range b.open {
		b.open[i] = block{columns: math.MaxUint64}
		fill(b.open[i].rows[:b.rows], math.MaxUint64)
	}
	number := int16(b.top / bandRows)
	for i := range sheets {
		s := &sheets[i]
		if s.reach.first > number || s.reach.last < number {
			continue
		}
		k, step := 0, 1
		if s.backwards {
			k, step = len(s.bands)-1, -1
		}
		for bands := s.bands; uint(k) < uint(len(bands)); k += step {
			if r := bands[k]; r.first <= number && number <= r.last {
				b.drawBead(s, k, p)
			}
		}
		b.settleClaims()
		for k := range b.open {
			if b.open[k].stale {
				b.open[k].tally()
			}
		}
	}
}

func fill[T any](all []T, value T) {
	for i := range all {
		all[i] = value
	}
}

// from returns the bits of a block from a column of it on. The column may lie outside it.
func from(column int64) uint64 {
	if uint64(column) < 64 {
		return math.MaxUint64 << column
	}
	return uint64(column >> 63)
}

// between returns the bits of a block from one column to another.
func between(first, last int64) uint64 { return from(first) &^ from(last+1) }

func (b *band) drawBead(s *Sheet, k int, p *Projection) {
	t := &s.tracks[k]
	first, last := max(int(t.top), b.top), min(int(t.bottom), b.top+b.rows-1)
	slope, width := int64(t.slope*one), int64(t.width*one)
	start := int64(t.start*one) + slope*int64(first-int(t.top))
	travel := slope * int64(last-first)
	left := max((start+min(travel, 0))>>fraction, int64(t.left))
	right := min((start+width+max(travel, 0))>>fraction, int64(t.right))

	prepared := false
	for column := left &^ 63; column <= right && left <= right; column += 64 {
		block := &b.open[column>>6]
		inReach := block.columns & between(left-column, right-column)
		if inReach == 0 {
			continue
		}
		for y, x := first, start-column<<fraction; y <= last; y, x = y+1, x+slope {
			pixels := block.rows[uint(y)%bandRows] & inReach
			if pixels == 0 {
				continue
			}
			if pixels &= between(x>>fraction, (x+width)>>fraction); pixels == 0 {
				continue
			}
			if !prepared {
				b.prepare(&s.Beads[k], s, p)
				prepared = true
			}
			block.touched[uint(y)%bandRows] |= pixels
			block.close(uint(y), b.paint(int(column), y, pixels))
		}
	}
}

func (b *band) prepare(bd *Bead, s *Sheet, p *Projection) {
	c := &s.section
	if !s.Parallel {
		c = &b.section
		c.turn(bd, s, p)
		c.light(s)
	}
	var o outline
	o.set(c, bd, s, p)
	b.footprint.set(&o, bd, s, p)
}
