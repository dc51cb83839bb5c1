// Package gcode reads what OrcaSlicer, Bambu Studio, PrusaSlicer and Cura write for a printer.
// Lengths are in millimetres, and angles in degrees.
//
// # Method
//
// A file is read once, a line at a time. The commands drive a model of the printer (machine.go),
// and the comments say which layer, role and object each extrusion belongs to (comment.go). When a
// layer ends, each object's beads in it become a section, which is measured at once (section.go). So
// the beads of a huge file can be thinned out afterwards, and every layer still has its figures.
//
// An object's layers are its sections in order of height (stack.go). They are not counted from the
// layer comments, which also mark the layers of rafts, of supports and of other objects.
package gcode

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"weft/engine/geom"
)

// Print is the G-code of one plate, read. It never changes.
type Print struct {
	Objects  []*Object         // those that have labels, in the slicer's order
	Settings map[string]string // from the "; key = value" comments
	Width    float64           // of the sparse lines, or else of any; 0 where the file does not say
	// KeptOf is above 1 where there were too many beads to hold. Two layers in every KeptOf then have theirs.
	KeptOf int
	// LeftOut names the roles that are no part of an object, such as "supports", and Unknown those never heard of.
	LeftOut, Unknown []string
	// BadMoves counts the moves within objects that could not be read, of which the first is on FirstBadLine.
	BadMoves, FirstBadLine int

	sections    []*section
	lowestOther float64 // the height of the lowest layer that has a support or the like
}

// Object is one labelled thing on the plate.
type Object struct {
	Name string
	id   int // the slicer's own number, which gives the order; 0 where it has none
}

// Bead is one straight extrusion, in the printer's coordinates.
type Bead struct {
	ax, ay, bx, by float32
	Role           Role
}

func newBead(from, to geom.Point, role Role) Bead {
	return Bead{ax: float32(from.X), ay: float32(from.Y), bx: float32(to.X), by: float32(to.Y), Role: role}
}

// Segment returns the bead's centre line.
func (b Bead) Segment() geom.Segment {
	return geom.Segment{A: geom.Pt(float64(b.ax), float64(b.ay)), B: geom.Pt(float64(b.bx), float64(b.by))}
}

// Named returns the objects of a name.
func (p *Print) Named(name string) []*Object {
	return slices.DeleteFunc(slices.Clone(p.Objects), func(o *Object) bool { return !sameName(o.Name, name) })
}

var meshExtension = regexp.MustCompile(`_(stl|3mf|obj|step|stp|amf)$`)

// sameName allows for what labels do to a name: Klipper's have "_" for all punctuation,
// and an object may or may not keep the extension of its mesh.
func sameName(a, b string) bool {
	plain := func(name string) string {
		isPunctuation := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
		words := strings.FieldsFunc(strings.ToLower(name), isPunctuation)
		return cmp.Or(meshExtension.ReplaceAllString(strings.Join(words, "_"), ""), name)
	}
	return plain(a) == plain(b)
}
