package toolpath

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
)

// patterns has one row for each Pattern. A row with neither lines nor a wave follows the outline.
var patterns = [...]struct {
	families int // of straight lines, evenly spread over half a turn
	wave     func(spacing, width, z float64) wave
	symmetry float64 // see Pattern.Symmetry
}{
	Rectilinear: {families: 1, symmetry: 180},
	Grid:        {families: 2, symmetry: 90},
	Triangles:   {families: 3, symmetry: 60},
	Honeycomb:   {wave: honeycomb, symmetry: 60},
	Gyroid:      {wave: gyroid, symmetry: 180},
	Concentric:  {},
	Monotonic:   {families: 1, symmetry: 180},
	ZigZag:      {families: 1, symmetry: 180},
}

// Symmetry returns the least turn, in degrees, after which the pattern's lines
// run as they did. It is 0 for a pattern that does not turn.
func (p Pattern) Symmetry() float64 { return patterns[p].symmetry }

// Fill is a pattern as one layer has it.
type Fill struct {
	Pattern Pattern
	Angle   float64
	Solid   bool // at 100%, and not the body's density
}

// Pitch returns the distance between a fill's parallel lines. Where they run in
// several directions, each set stands wider apart, so that the density holds.
func (spec Spec) Pitch(fill Fill) float64 {
	return spec.spacing(fill) * float64(max(patterns[fill.Pattern].families, 1))
}

// Course is how one layer is filled: its shells, and all the rest.
type Course struct{ Infill, Shell Fill }

// Plan is a body with a course for each layer.
type Plan struct {
	*Body
	Courses []Course
}
