package raster

import (
	"image"
	"math"
	"slices"

	"weft/engine/geom"
)

// hullCell is the size of a cell of the hull, in pixels.
const hullCell = 8

// Hull is a coarse map of the depth at which each line of sight enters the
// model. Beads grow darker the farther inside they lie, as they would in life.
type Hull struct {
	columns, rows int
	entry         []int32 // at the corners of the cells; 0 where the line misses
	shade         shade
	crossings     [][]float64
}

// Prism is a part of the model over which its outline stays the same.
type Prism struct {
	Outline       geom.Region
	Level, Height float64
}

// Falloff is how the light fades inside the model, in millimetres.
type Falloff struct{ Skin, Reach float64 }

// Build maps the prisms, for a picture of the given size.
func (h *Hull) Build(p *Projection, size image.Point, prisms []Prism, falloff Falloff) {
	width, height, reach := size.X, size.Y, falloff.Reach
	h.columns, h.rows = width/hullCell+2, height/hullCell+2
	h.entry = slices.Grow(h.entry[:0], h.columns*h.rows)[:h.columns*h.rows]
	clear(h.entry)
	h.crossings = slices.Grow(h.crossings[:0], h.columns)[:h.columns]
	for _, prism := range prisms {
		h.addSlab(p, prism)
	}
	drop := int32(min(6*hullCell/p.Scale*p.DepthScale, Deepest))
	h.spread(1, drop)
	h.spread(h.columns, drop)

	const darkest, reaches = 0.56, 4
	h.shade.stride = int32(min(float64(len(h.shade.light))*256/(reaches*reach*p.DepthScale), 1<<16))
	skin := int32(falloff.Skin * p.DepthScale)
	for i, entry := range h.entry {
		h.entry[i] = max(entry-skin, min(entry, 1))
	}
	if radius := int(min(reach*p.Scale/hullCell/3, 12)); radius > 0 {
		h.blur(radius, h.rows, h.columns, h.columns, 1)
		h.blur(radius, h.columns, 1, h.rows, h.columns)
	}
	for i := range h.shade.light {
		h.shade.light[i] = uint16(256 * (1 - darkest*(1-math.Exp(-reaches*float64(i)/float64(len(h.shade.light))))))
	}
}

func (h *Hull) addSlab(p *Projection, prism Prism) {
	for column := range h.crossings {
		h.crossings[column] = h.crossings[column][:0]
	}
	place := func(at geom.Point) geom.Point {
		at = p.ground(at)
		return geom.Pt((p.Origin.X+at.X*p.Scale)/hullCell, at.Y)
	}
	for _, polygon := range prism.Outline {
		before := place(polygon[len(polygon)-1])
		for _, corner := range polygon {
			a, b := before, place(corner)
			if before = b; a.X > b.X {
				a, b = b, a
			}
			for column := max(int(math.Ceil(a.X)), 0); column < h.columns && float64(column) < b.X; column++ {
				h.crossings[column] = append(h.crossings[column], a.Y+(b.Y-a.Y)*(float64(column)-a.X)/(b.X-a.X))
			}
		}
	}
	for column, crossings := range h.crossings {
		slices.Sort(crossings)
		for i := 1; i < len(crossings); i += 2 {
			if far, near := p.uncut(float64(column*hullCell), crossings[i-1], crossings[i]); far < near {
				h.addSpan(p, column, far, near, prism.Level, prism.Height)
			}
		}
	}
}

// uncut narrows a stretch of nearness, in one column of the picture, to what the cut keeps.
func (p *Projection) uncut(x, far, near float64) (keptFar, keptNear float64) {
	room := p.Cut.Limit - (x-p.Origin.X)/p.Scale*p.Right.Dot(p.Cut.Away)
	switch rate := p.Near.Dot(p.Cut.Away); {
	case rate > 0:
		return far, min(near, room/rate)
	case rate < 0:
		return max(far, room/rate), near
	case room < 0:
		return 0, 0
	}
	return far, near
}

// addSpan enters the top and the front of a stretch of the slab.
func (h *Hull) addSpan(p *Projection, column int, far, near, level, height float64) {
	start, brink, end := p.row(far, level), p.row(near, level), p.row(near, level-height)
	atBrink := p.depth(near, level)
	overTop, downFront := p.DepthScale*p.Cos/(p.Scale*p.Sin), p.DepthScale*p.Sin/(p.Scale*p.Cos+1e-9)
	for row := max(int(math.Ceil(start/hullCell)), 0); row < h.rows && float64(row*hullCell) < end; row++ {
		past := float64(row*hullCell) - brink
		depth := atBrink + past*overTop
		if past > 0 {
			depth = atBrink - past*downFront
		}
		h.entry[row*h.columns+column] = max(h.entry[row*h.columns+column], int32(depth))
	}
}

// spread reaches just past the model's edge: a miss takes the entry of a neighbour,
// less a drop, since the surface is falling away there.
func (h *Hull) spread(apart int, drop int32) {
	before := slices.Clone(h.entry)
	for i := apart; i < len(before)-apart; i++ {
		if neighbour := max(before[i-apart], before[i+apart]); before[i] == 0 && neighbour > 0 {
			h.entry[i] = max(neighbour-drop, 1)
		}
	}
}

// blur averages the entries along each of some lines of the map, misses aside.
// Otherwise the model's edges would show as creases in the shade inside it.
func (h *Hull) blur(radius, lines, linesApart, length, apart int) {
	sums, hits := make([]int32, length+1), make([]int32, length+1)
	for line := range lines {
		entries := h.entry[line*linesApart:]
		for i := range length {
			sums[i+1], hits[i+1] = sums[i]+entries[i*apart], hits[i]+min(entries[i*apart], 1)
		}
		for i := range length {
			if from, to := max(i-radius, 0), min(i+radius+1, length); entries[i*apart] > 0 {
				entries[i*apart] = (sums[to] - sums[from]) / (hits[to] - hits[from])
			}
		}
	}
}

// entryAt returns the entry depth, times hullCell, where a row of pixels meets a column of the map.
func (h *Hull) entryAt(column, y int) int32 {
	i, down := y/hullCell*h.columns+column, int32(y%hullCell)
	return h.entry[i]*(hullCell-down) + h.entry[i+h.columns]*down
}

// shade is the light, out of 256, at even steps into the model.
type shade struct {
	light  [256]uint16
	stride int32 // steps in a unit of depth, times 256
}

var noShade = shade{light: [256]uint16{256}}

func (s *shade) at(inside int32) uint64 {
	return uint64(s.light[clampTo(int64(inside*s.stride>>8), 255)])
}
