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

	beadTiles  []tileRange // for each bead
	beadBounds []bounds    // for each bead
	tiles      tileRange   // of all the beads

	// These are only for parallel beads.
	shape         beadShape
	lastIsNearest bool
}

// tileRange is the tiles from first to last.
type tileRange struct{ first, last int16 }

var noTiles = tileRange{first: math.MaxInt16, last: -1}

// project cuts the layer's beads, and finds where each falls in a picture of the given size.
// It keeps the results in the two slices, which have an element for each bead.
func (l *ProjectedLayer) project(p *Projection, size image.Point, beadTiles []tileRange, beadBounds []bounds) {
	if p.Cut.Away != (geom.Point{}) && !l.Unlit && !l.Ghost {
		l.clip(p.Cut)
	}
	l.beadTiles = beadTiles[:len(l.Beads)]
	l.beadBounds = beadBounds
	l.tiles = noTiles
	if l.Parallel && len(l.Beads) > 0 {
		l.setShapeAndOrder(p)
	}
	var box box
	for i := range l.Beads {
		if !l.Parallel {
			l.shape.setGeometry(&l.Beads[i], l, p)
		}
		box.set(&l.shape, &l.Beads[i], l, p)
		onScreen := beadBounds[i].set(&box, size)
		if !onScreen {
			l.beadTiles[i] = noTiles
			continue
		}
		tiles := tileRange{first: beadBounds[i].top / tileRows, last: beadBounds[i].bottom / tileRows}
		l.beadTiles[i] = tiles
		l.tiles.first = min(l.tiles.first, tiles.first)
		l.tiles.last = max(l.tiles.last, tiles.last)
	}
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
	longest, longestSquared := 0, float32(0)
	for i, b := range l.Beads {
		if squared := (b.bx-b.ax)*(b.bx-b.ax) + (b.by-b.ay)*(b.by-b.ay); squared > longestSquared {
			longest, longestSquared = i, squared
		}
	}
	l.shape.setGeometry(&l.Beads[longest], l, p)
	l.shape.setShading(l)

	first, last := l.Beads[0].segment(), l.Beads[len(l.Beads)-1].segment()
	across := l.shape.heading.Perp()
	l.lastIsNearest = across.Y*across.Dot(p.ground(last.A.Sub(first.A))) > 0
}
