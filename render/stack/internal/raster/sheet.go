package raster

import (
	"image"
	"math"
	"math/bits"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

// Sheet is a slab as one frame has it.
type Sheet struct {
	Beads         []Bead
	bands         []bandRange // for each bead
	tracks        []track     // likewise
	reach         bandRange   // of them all
	Layer         int
	Level         float64 // of its nearer face
	Width, Height float64
	Tones         RoleTones
	// Parallel beads need no depth test, taken from the nearest to the farthest.
	Parallel, backwards bool
	section             section // of parallel beads
	Unlit               bool    // it is lines, and not plastic
	Ghostly             bool    // it is the model's skin, which is smooth and is never cut
}

// bandRange is the bands from first to last.
type bandRange struct{ first, last int16 }

var noBands = bandRange{math.MaxInt16, -1}

// RoleTones has a colour for each role.
type RoleTones [5]Tone

func (t *RoleTones) of(role toolpath.Role) Tone { return t[bits.TrailingZeros8(uint8(role))] }

// place cuts the sheet's beads, and finds where each falls in a picture of the given size.
func (s *Sheet) place(p *Projection, size image.Point, bands []bandRange, tracks []track) {
	if p.Cut.Away != (geom.Point{}) && !s.Unlit && !s.Ghostly {
		kept := make([]Bead, 0, len(s.Beads))
		for _, b := range s.Beads {
			if b, ok := p.Cut.trim(b); ok {
				kept = append(kept, b)
			}
		}
		s.Beads = kept
	}
	s.bands, s.tracks, s.reach = bands[:len(s.Beads)], tracks, noBands
	if s.Parallel && len(s.Beads) > 0 {
		s.findOrder(p)
	}
	var o outline
	for i := range s.Beads {
		if !s.Parallel {
			s.section.turn(&s.Beads[i], s, p)
		}
		o.set(&s.section, &s.Beads[i], s, p)
		if s.bands[i] = noBands; tracks[i].set(&o, size) {
			s.bands[i] = bandRange{tracks[i].top / bandRows, tracks[i].bottom / bandRows}
			s.reach = bandRange{min(s.reach.first, s.bands[i].first), max(s.reach.last, s.bands[i].last)}
		}
	}
}

// findOrder sets the section of parallel beads, and which of them is nearest.
func (s *Sheet) findOrder(p *Projection) {
	// The longest bead gives the direction most exactly.
	longest, most := 0, float32(0)
	for i, b := range s.Beads {
		if length := (b.bx-b.ax)*(b.bx-b.ax) + (b.by-b.ay)*(b.by-b.ay); length > most {
			longest, most = i, length
		}
	}
	s.section.turn(&s.Beads[longest], s, p)
	s.section.light(s)
	across := s.section.heading.Perp()
	s.backwards = across.Y*across.Dot(p.ground(s.Beads[len(s.Beads)-1].segment().A.Sub(s.Beads[0].segment().A))) > 0
}
