package draft

import (
	"strconv"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
)

// Draft is what a script makes for one size. Its lists are in script order.
type Draft struct {
	Size         string // "" where no table names one
	Altered      bool   // a setting replaces one of that size's measurements
	Measurements []Measurement
	Styles       []StyleOption
	Points       []Point
	Lines        []Line
	ExtLines     []ExtLine
	Curves       []Curve
	Checks       []Check
	Pieces       []*Piece
	Steps        []string // the order of sewing
	Faults       []Fault

	pointNames []string // of the points that have names; the ID -1 is the first
}

// PointName returns what the script calls the point with an ID: its number, or its name.
func (d *Draft) PointName(id int) string {
	if id < 0 && -id <= len(d.pointNames) {
		return d.pointNames[-id-1]
	}
	return strconv.Itoa(id)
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

// StyleOption is a choice that a script offers: a number within a range, or a tick box.
// Its numbers are as a setting line would give them.
type StyleOption struct {
	Name, Comment  string
	Value, Default float64
	Min, Max       float64
	IsTickBox      bool         // 1 is yes, and 0 is no
	IsSet          bool         // a setting gives the value
	IsInherited    bool         // a file that the document uses declares it
	Unit           measure.Unit // of its numbers, if it is known to be a length; otherwise 0
	Span           source.Span
}

// Point is a point of the construction. One with a name in place of a number has a negative ID:
// see Draft.PointName. The origin's span is empty.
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

// Check is a condition that the draft should meet. Most compare two lengths.
type Check struct {
	left, right, within float64
	comparison          string // "" if the condition is not one comparison
	message             string
	Passed              bool
}

// Fault is a reason not to cut cloth yet: a check that fails, or a dart that is inside out.
type Fault struct {
	Message string
	Paths   [][]geom.Point // the lines of the construction that it is about, if any
	Span    source.Span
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
	Count     int     // how many to cut; of several materials, how many of the first
	Cuts      []Cut   // one for each material that it is cut of, and never none
	Marks     []Mark
	Labels    []string // notes that print with the piece's name
	Unfolded  bool     // it is drafted as a half on the fold, and given here whole

	Span, GrainSpan source.Span
}

// Cut says how many of a piece to cut of one material. A piece may be cut of the main cloth and of lining, say.
type Cut struct {
	Count    int
	Material string // "" is the main cloth; the same material is always spelt the same
}

// Edge is a stretch of seam line that has an allowance of its own, or lies on the fold.
type Edge struct {
	Path      []geom.Point // clockwise round the piece, so that the piece is at its direction + 90
	Allowance float64
	Fold      bool
	Hem       bool // its allowance is shaped to turn up
	Span      source.Span
}

// MarkKind says what a mark stands for.
type MarkKind int

// The kinds of mark.
const (
	PlainMark      MarkKind = iota // a line, a curve, or a single point
	ButtonMark                     // a single point
	ButtonholeMark                 // its two ends
)

// Mark is something that prints inside a piece, such as the place of a pocket.
type Mark struct {
	Kind  MarkKind
	Label string // may be ""
	Path  []geom.Point
	Span  source.Span
}

// Dart is stitched from its Legs to its Apex. If the legs are on the seam line,
// they run on to Ends on the cutting line. Otherwise Ends is the same as Legs.
type Dart struct {
	Apex       geom.Point
	Legs, Ends [2]geom.Point
	InsideOut  bool // it would add cloth where it should take some away
	Span       source.Span
}

// Notch marks the point At of the seam line. Each wedge is a V, whose ends are on the cutting line.
type Notch struct {
	At     geom.Point
	Wedges [][3]geom.Point
	Span   source.Span
}
