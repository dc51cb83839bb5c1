package raster

import (
	"image"
	"math"
	"slices"

	"weft/engine/geom"
)

// cellSize is the side of a cell of the occlusion map, in pixels.
const cellSize = 8

// OcclusionMap is a cheap stand-in for ambient occlusion. It is a coarse depth map of the model's
// outer surface, and a bead is drawn darker the farther behind that surface it lies.
type OcclusionMap struct {
	columns, rows int
	surface       []int32 // the depth at each corner of the cells; 0 where the model is not
	darkening     darkening
	crossings     [][]float64 // scratch: for each column, the nearness of each edge that crosses it
}

// Prism is a part of the model over whose height the outline stays the same.
type Prism struct {
	Outline geom.Region
	Level   float64 // of its top; see Projection
	Height  float64
}

// Falloff is how the light fades inside the model, in millimetres.
type Falloff struct {
	Start    float64 // how far inside the surface it starts to fade
	Distance float64 // over which it fades by a factor of e
}

// Build maps a model that is made of prisms, for a picture of the given size.
func (m *OcclusionMap) Build(p *Projection, size image.Point, prisms []Prism, falloff Falloff) {
	m.columns = size.X/cellSize + 2
	m.rows = size.Y/cellSize + 2
	m.surface = slices.Grow(m.surface[:0], m.columns*m.rows)[:m.columns*m.rows]
	clear(m.surface)
	m.crossings = slices.Grow(m.crossings[:0], m.columns)[:m.columns]
	for _, prism := range prisms {
		m.addPrism(p, prism)
	}

	drop := int32(min(6*cellSize/p.Scale*p.DepthScale, MaxDepth))
	m.dilate(1, drop)
	m.dilate(m.columns, drop)
	start := int32(falloff.Start * p.DepthScale)
	for i, depth := range m.surface {
		if depth > 0 {
			m.surface[i] = max(depth-start, 1)
		}
	}
	if radius := int(min(falloff.Distance*p.Scale/cellSize/3, 12)); radius > 0 {
		rows := axis{count: m.rows, stride: m.columns}
		columns := axis{count: m.columns, stride: 1}
		m.blur(radius, rows, columns)
		m.blur(radius, columns, rows)
	}
	m.darkening.fill(falloff.Distance, p.DepthScale)
}

// addPrism scan-converts a prism a column at a time, by the even-odd rule.
func (m *OcclusionMap) addPrism(p *Projection, prism Prism) {
	for column := range m.crossings {
		m.crossings[column] = m.crossings[column][:0]
	}
	columnAndNearness := func(at geom.Point) geom.Point {
		at = p.ground(at)
		return geom.Pt((p.Origin.X+at.X*p.Scale)/cellSize, at.Y)
	}
	for _, polygon := range prism.Outline {
		previous := columnAndNearness(polygon[len(polygon)-1])
		for _, corner := range polygon {
			next := columnAndNearness(corner)
			m.addCrossings(previous, next)
			previous = next
		}
	}
	for column, crossings := range m.crossings {
		slices.Sort(crossings)
		for i := 1; i < len(crossings); i += 2 {
			far, near := p.clipSpan(float64(column*cellSize), crossings[i-1], crossings[i])
			if far < near {
				m.addSpan(p, column, far, near, prism)
			}
		}
	}
}

// addCrossings notes where an edge crosses each column. Its ends are each a column and a nearness.
func (m *OcclusionMap) addCrossings(a, b geom.Point) {
	if a.X > b.X {
		a, b = b, a
	}
	for column := max(int(math.Ceil(a.X)), 0); column < m.columns && float64(column) < b.X; column++ {
		nearness := a.Y + (b.Y-a.Y)*(float64(column)-a.X)/(b.X-a.X)
		m.crossings[column] = append(m.crossings[column], nearness)
	}
}

// addSpan enters, in one column, the prism's top from far to near and the front face below it.
func (m *OcclusionMap) addSpan(p *Projection, column int, far, near float64, prism Prism) {
	farY := p.row(far, prism.Level)
	edgeY := p.row(near, prism.Level) // where the top meets the front
	bottomY := p.row(near, prism.Level-prism.Height)
	edgeDepth := p.depth(near, prism.Level)
	// How the depth changes with each pixel down the picture.
	topSlope := p.DepthScale * p.Cos / (p.Scale * p.Sin)
	frontSlope := p.DepthScale * p.Sin / (p.Scale*p.Cos + 1e-9)
	for row := max(int(math.Ceil(farY/cellSize)), 0); row < m.rows && float64(row*cellSize) < bottomY; row++ {
		belowEdge := float64(row*cellSize) - edgeY
		depth := edgeDepth + belowEdge*topSlope
		if belowEdge > 0 {
			depth = edgeDepth - belowEdge*frontSlope
		}
		i := row*m.columns + column
		m.surface[i] = max(m.surface[i], int32(depth))
	}
}

// dilate extends the map by a cell past the model's silhouette, so that it can be interpolated there.
// An empty corner takes the depth of a neighbour less a drop, since the surface is falling away.
func (m *OcclusionMap) dilate(stride int, drop int32) {
	before := slices.Clone(m.surface)
	for i := stride; i < len(before)-stride; i++ {
		neighbour := max(before[i-stride], before[i+stride])
		if before[i] == 0 && neighbour > 0 {
			m.surface[i] = max(neighbour-drop, 1)
		}
	}
}

// axis is the rows or the columns of the map: how many there are, and how far apart in its slice.
type axis struct{ count, stride int }

// blur runs a box filter along each line of the map, and leaves the empty corners out of it.
// Without it, the model's edges would show as creases in the shade inside.
func (m *OcclusionMap) blur(radius int, lines, along axis) {
	// Running totals of the depths, and of the corners that are not empty.
	sums := make([]int32, along.count+1)
	counts := make([]int32, along.count+1)
	for line := range lines.count {
		depths := m.surface[line*lines.stride:]
		for i := range along.count {
			depth := depths[i*along.stride]
			sums[i+1] = sums[i] + depth
			counts[i+1] = counts[i] + min(depth, 1)
		}
		for i := range along.count {
			if depths[i*along.stride] > 0 {
				from, to := max(i-radius, 0), min(i+radius+1, along.count)
				depths[i*along.stride] = (sums[to] - sums[from]) / (counts[to] - counts[from])
			}
		}
	}
}

// surfaceAt returns the surface's depth, times cellSize, where row y of the pixels meets a column of the map.
func (m *OcclusionMap) surfaceAt(column, y int) int32 {
	i := y/cellSize*m.columns + column
	down := int32(y % cellSize)
	return m.surface[i]*(cellSize-down) + m.surface[i+m.columns]*down
}

// darkening is a table of the light at even steps into the model.
type darkening struct {
	light         [256]uint16
	stepsPerDepth int32 // with 8 bits of fraction
}

var noDarkening = darkening{light: [256]uint16{fullLight}}

// fill makes the light fade exponentially, by a factor of e over a distance in millimetres.
func (d *darkening) fill(distance, depthScale float64) {
	const (
		mostLost  = 0.56 // the share of the light that is lost deep inside
		distances = 4    // how many times that distance the table spans
	)
	steps := float64(len(d.light))
	d.stepsPerDepth = int32(min(steps*256/(distances*distance*depthScale), 1<<16))
	for i := range d.light {
		d.light[i] = uint16(fullLight * (1 - mostLost*(1-math.Exp(-distances*float64(i)/steps))))
	}
}

// at returns the light at so many units of depth inside the surface.
func (d *darkening) at(inside int32) uint64 {
	return uint64(d.light[clampTo(int64(inside*d.stepsPerDepth>>8), 255)])
}
