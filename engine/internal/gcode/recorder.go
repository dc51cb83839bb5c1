package gcode

import (
	"cmp"
	"errors"
	"math"

	"weft/engine/geom"
)

// The limits that bound memory and time, whatever a file holds.
const (
	maxKept       = 6_000_000 // beads, at 20 bytes each; more are thinned out
	maxLayerBeads = 1_000_000
	maxBeads      = 200_000_000 // arcs can make many from a short file
	maxLayers     = 20_000
	maxSections   = 400_000
	maxExtent     = 10_000 // mm
)

var (
	errTooManyBeads  = errors.New("it is past the limit of 1 million lines in a layer, or 200 million in all")
	errTooManyLayers = errors.New("it is past the limit of 20,000 layers, or 400,000 over all its objects")
	errTooFar        = errors.New("it prints more than 10 m from the origin, which is the limit; check its units")
)

// recorder gathers the beads of the present layer, and makes sections of them when it ends.
type recorder struct {
	print *Print
	err   error

	// What the comments last said; 0 where they have not.
	width, height, statedZ float64

	inLayer   bool
	beads     []Bead
	visits    []visit
	highest   float64 // the greatest Z of any extrusion in the layer
	hasOthers bool    // the layer has beads that are no part of an object
	emptyZ    float64 // the height of the layer before, if that had no beads at all

	sparseWidth, anyWidth mean
	measurer              measurer
	levels                map[int]int // for each height in µm, how many others had a section before it
	total, kept, mostKept int         // counts of beads
}

// visit is a stretch of a layer's beads that are all of one object.
type visit struct {
	object            *Object
	first             int     // its first bead
	height, wallWidth float64 // the least stated for any of its beads; that of its outer wall
}

type mean struct{ sum, count float64 }

func (m *mean) add(value float64) {
	m.sum += value
	m.count++
}

func (m mean) value() float64 { return m.sum / max(m.count, 1) }

func newRecorder(mostKept int) recorder {
	return recorder{
		print:    &Print{Settings: map[string]string{}, KeptOf: 1, lowestOther: math.Inf(1)},
		highest:  math.Inf(-1),
		levels:   map[int]int{},
		mostKept: mostKept,
	}
}

// layOther notes an extrusion that is no part of an object.
func (r *recorder) layOther(z float64) {
	r.hasOthers = true
	if len(r.beads) == 0 {
		r.highest = z
	}
}

// lay adds the beads along a path.
func (r *recorder) lay(path []geom.Point, z float64, role Role, object *Object) {
	if len(r.beads) == 0 {
		r.highest = z
	}
	r.highest = max(r.highest, z) // a vase's wall rises through its layer
	if len(r.visits) == 0 || r.visits[len(r.visits)-1].object != object {
		r.visits = append(r.visits, visit{object: object, first: len(r.beads)})
	}
	r.noteSizes(&r.visits[len(r.visits)-1], role)
	for i, to := range path[1:] {
		if max(math.Abs(path[i].X), math.Abs(path[i].Y), math.Abs(to.X), math.Abs(to.Y), math.Abs(z)) > maxExtent {
			r.err = errTooFar
		}
		if bead := newBead(path[i], to, role); bead.ax != bead.bx || bead.ay != bead.by {
			r.beads = append(r.beads, bead)
		}
	}
	r.total += len(path) - 1
	if len(r.beads) > maxLayerBeads || len(r.visits) > maxLayerBeads || r.total > maxBeads {
		r.err = errTooManyBeads
	}
}

func (r *recorder) noteSizes(v *visit, role Role) {
	v.height = thinner(v.height, r.height) // a bridge is thicker than its layer
	if r.width == 0 {
		return
	}
	r.anyWidth.add(r.width)
	switch role {
	case Sparse:
		r.sparseWidth.add(r.width)
	case OuterWall:
		v.wallWidth = r.width
	}
}

// thinner returns the lesser of two heights, where 0 means unknown.
func thinner(a, b float64) float64 { return cmp.Or(min(a, b), a, b) }

// endLayer makes the sections of the present layer, if there is one. The nozzle is at nozzleZ.
func (r *recorder) endLayer(nozzleZ float64) {
	z := cmp.Or(r.statedZ, r.highest)
	switch {
	case !r.inLayer:
	case len(r.beads) == 0 && !r.hasOthers:
		// Its Z stands, since custom G-code may mark a layer a second time.
		r.emptyZ = cmp.Or(r.statedZ, nozzleZ)
	default:
		if r.hasOthers {
			r.print.lowestOther = min(r.print.lowestOther, z)
		}
		r.addSections(z)
		r.statedZ = 0
		r.emptyZ = 0
	}
	r.beads = r.beads[:0]
	r.visits = r.visits[:0]
	r.inLayer = false
	r.hasOthers = false
}

func (r *recorder) addSections(z float64) {
	if len(r.beads) == 0 {
		return
	}
	level, seen := r.levels[microns(z)]
	if !seen {
		level = len(r.levels)
		r.levels[microns(z)] = level
	}
	for _, s := range sectionsOf(r.beads, r.visits) {
		s.z = z
		s.level = level
		if s.height == 0 && 0 < r.emptyZ && r.emptyZ < z {
			s.height = z - r.emptyZ
		}
		r.measurer.measure(s, cmp.Or(r.sparseWidth.value(), usualWidth))
		r.print.sections = append(r.print.sections, s)
		r.kept += s.thin(r.print.KeptOf)
	}
	if len(r.levels) > maxLayers || len(r.print.sections) > maxSections {
		r.err = errTooManyLayers
	}
	for r.kept > r.mostKept && r.err == nil {
		r.thin()
	}
}

// thin drops the beads of about half of the layers that still have them.
func (r *recorder) thin() {
	if r.print.KeptOf > maxLayers {
		r.err = errTooManyBeads
	}
	r.print.KeptOf = max(2*r.print.KeptOf, 5)
	r.kept = 0
	for _, s := range r.print.sections {
		r.kept += s.thin(r.print.KeptOf)
	}
}

func microns(length float64) int { return int(math.Round(length * 1000)) }
