package toolpath

import "math"

// Pattern is the shape of a fill.
type Pattern int

// The patterns.
const (
	Rectilinear Pattern = iota // parallel lines, laid to and fro
	Grid
	Triangles
	Honeycomb
	Gyroid
	Concentric
	Monotonic // parallel lines, all laid the same way
	ZigZag    // parallel lines, joined at their ends
	TriHexagon
	Cubic
	CrossHatch
)

// lineSet is one set of a pattern's straight lines. Unless it is moved, one of them runs through the centre.
type lineSet struct {
	angle float64 // added to the fill's
	shift float64 // how far it is moved to its left, in pitches
	slide float64 // how far it is moved to its left for each millimetre of height
}

// cubicSlide is the lean of the faces of a cube that stands on its corner.
const cubicSlide = 1 / math.Sqrt2

// patterns has one row for each Pattern. A row with neither lines nor a wave follows the outline.
var patterns = [...]struct {
	sets      []lineSet
	wave      func(lattice) wave
	waveBeads float64 // the most that the wave has in a square whose side is the pitch
	pitch     float64 // as a multiple of rectilinear's
	symmetry  float64 // see Pattern.Symmetry
}{
	Rectilinear: {sets: []lineSet{{}}, pitch: 1, symmetry: 180},
	Monotonic:   {sets: []lineSet{{}}, pitch: 1, symmetry: 180},
	ZigZag:      {sets: []lineSet{{}}, pitch: 1, symmetry: 180},
	Grid:        {sets: []lineSet{{}, {angle: 90}}, pitch: 2, symmetry: 90},
	Triangles:   {sets: []lineSet{{}, {angle: 60}, {angle: 120}}, pitch: 3, symmetry: 60},
	TriHexagon:  {sets: []lineSet{{}, {angle: 60}, {angle: 120, shift: 0.5}}, pitch: 3, symmetry: 180},
	Cubic: {
		sets:     []lineSet{{slide: -cubicSlide}, {angle: 60, slide: cubicSlide}, {angle: 120, slide: -cubicSlide}},
		pitch:    3,
		symmetry: 120,
	},
	Honeycomb:  {wave: honeycomb, waveBeads: 8 / sqrt3, pitch: 2, symmetry: 60},
	Gyroid:     {wave: gyroid, waveBeads: gyroidCorners / 2, pitch: math.Pi / 2.44, symmetry: 360},
	CrossHatch: {wave: crossHatch, waveBeads: 2, pitch: 1.08, symmetry: 180},
	Concentric: {pitch: 1},
}

// Symmetry returns the least turn, in degrees, that lays the pattern's lines
// on themselves. It is 0 for a pattern that does not turn.
func (p Pattern) Symmetry() float64 { return patterns[p].symmetry }

// Fill is a pattern as one layer has it.
type Fill struct {
	Pattern Pattern
	Angle   float64 // as the slicer's setting names it; honeycomb and gyroid run another way
	Solid   bool    // at 100%, and not the body's density
}

// Course is how one layer is filled: its shells, and all the rest.
type Course struct{ Infill, Shell Fill }

// Plan is a body with a course for each layer.
type Plan struct {
	*Body
	Courses []Course
}
