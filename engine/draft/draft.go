package draft

import (
	"weft/engine/geom"
	"weft/engine/source"
)

// Draft is what a script makes for one size. Its lists are in script order.
type Draft struct {
	Size         string // "" where no table names one
	Altered      bool   // a setting replaces one of that size's measurements
	Measurements []Measurement
	Points       []Point
	Lines        []Line
	ExtLines     []ExtLine
	Curves       []Curve
	Checks       []Check
	Pieces       []*Piece
}

// Origin says where a body value comes from.
type Origin string

// The origins, in order of precedence.
const (
	FromSetting Origin = "setting"
	FromFile    Origin = "file"
	FromSample  Origin = "sample"
	Missing     Origin = "missing"
)

// Measurement is a declared measurement. The script sees Body + Ease.
type Measurement struct {
	Name, Comment string
	Body, Ease    float64
	Origin        Origin
	Span          source.Span
}

// Point is a numbered point. The origin's span is empty.
type Point struct {
	ID   int
	At   geom.Point
	Span source.Span
}

// Line joins the points numbered From and To.
type Line struct {
	geom.Segment
	From, To int
	Name     string
	Dashed   bool
	Span     source.Span
}

// ExtLine is a squaring line: it runs without end through the point numbered Through.
type ExtLine struct {
	geom.Line
	Through int
	degrees float64
	Name    string
	Span    source.Span
}

// Curve is a named curve. Its path follows it to a hundredth of a millimetre.
type Curve struct {
	Name   string
	Length float64
	Path   []geom.Point
	Span   source.Span
}

// Check compares two lengths.
type Check struct {
	left, right, within float64
	Passed              bool
}

// Piece is a pattern piece, in the draft's coordinates.
type Piece struct {
	Name      string
	Seam, Cut geom.Polygon // the seam line and the cutting line
	Allowance float64      // on the edges that have no width of their own
	Edges     []Edge
	Darts     []Dart
	Notches   []Notch
	Grain     float64 // a direction, in degrees
	Count     int     // how many to cut

	Span, GrainSpan source.Span
}

// Edge is a stretch of seam line that has an allowance of its own, or lies on the fold.
type Edge struct {
	Path      []geom.Point // clockwise round the piece, so that the piece is at its direction + 90
	Allowance float64
	Fold      bool
	Span      source.Span
}

// Dart is stitched from its Legs to its Apex. If the legs are on the seam line,
// they run on to Ends on the cutting line. Otherwise Ends is the same as Legs.
type Dart struct {
	Apex       geom.Point
	Legs, Ends [2]geom.Point
	Span       source.Span
}

// Notch marks the point At of the seam line. Each wedge is a V, whose ends are on the cutting line.
type Notch struct {
	At     geom.Point
	Wedges [][3]geom.Point
	Span   source.Span
}
