package raster

import (
	"image"
	"math"

	"weft/engine/geom"
)

// ProjectedLayer holds one layer's beads in screen space, for one frame. The caller
// sets the exported fields. Drawing sets the rest, and replaces Beads with what the cut keeps.
type ProjectedLayer struct {
	Beads         []Bead
	Number        int     // of the model's layer, which Pick returns
	Level         float64 // of the layer's top; see Projection
	Width, Height float64 // of a bead, in millimetres
	Colours       RoleColours
	Parallel      bool // the beads run the same way and are in order side by side, so they need no depth test
	Unlit         bool // the beads are guide lines, which are not shaded or cut
	Ghost         bool // the beads are the model's surface, which is shaded flat and is not cut

	strands     []strand    // those that are in the picture
	strandTiles []tileRange // for each strand
	tiles       tileRange   // of all the strands

	// These are for parallel beads. Any others use the shape only as scratch, while they are binned.
	shape         beadShape
	lastIsNearest bool
}

// tileRange is the tiles from first to last.
type tileRange struct{ first, last int16 }

var noTiles = tileRange{first: math.MaxInt16, last: -1}

// project cuts the layer's beads, and finds where each strand of them falls in a picture of the
// given size. It keeps the results in the two slices, which have room for a strand to each bead.
func (l *ProjectedLayer) project(p *Projection, size image.Point, strands []strand, strandTiles []tileRange) {
	if p.Cut.Away != (geom.Point{}) && !l.Unlit && !l.Ghost {
		l.clip(p.Cut)
	}
	l.tiles = noTiles
	if l.Parallel && len(l.Beads) > 0 {
		l.setShapeAndOrder(p)
	}
	var box box
	count := 0
	for first, end := 0, 0; first < len(l.Beads); first = end {
		end = first + l.strandLength(first)
		l.placeStrand(&box, l.Beads[first:end], p)
		s := &strands[count]
		if !s.bounds.set(&box, size) {
			continue
		}
		s.first, s.end = int32(first), int32(end)
		tiles := tileRange{first: s.bounds.top / tileRows, last: s.bounds.bottom / tileRows}
		strandTiles[count] = tiles
		l.tiles.first = min(l.tiles.first, tiles.first)
		l.tiles.last = max(l.tiles.last, tiles.last)
		count++
	}
	l.strands = strands[:count]
	l.strandTiles = strandTiles[:count]
}

// clip works on a copy of the beads, since later frames share the originals.
func (l *ProjectedLayer) clip(cut Plane) {
	kept := make([]Bead, 0, len(l.Beads))
	for _, bead := range l.Beads {
		if clipped, ok := cut.clip(bead); ok {
			kept = append(kept, clipped)
		}
	}
	l.Beads = kept
}

// setShapeAndOrder sets the shape that parallel beads share, and finds which of them is nearest.
func (l *ProjectedLayer) setShapeAndOrder(p *Projection) {
	// The longest bead gives the direction most exactly.
	longest, longestSquared := 0, 0.0
	for i, bead := range l.Beads {
		along := bead.b.point().Sub(bead.a.point())
		if squared := along.Dot(along); squared > longestSquared {
			longest, longestSquared = i, squared
		}
	}
	l.shape.setGeometry(p.groundLine(l.Beads[longest].segment()), l.Width, l, p)
	l.shape.setShading(l)

	first, last := l.Beads[0].segment(), l.Beads[len(l.Beads)-1].segment()
	across := l.shape.heading.Perp()
	l.lastIsNearest = across.Y*across.Dot(p.ground(last.A.Sub(first.A))) > 0
}
