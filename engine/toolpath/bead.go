package toolpath

import "weft/engine/geom"

// Role says what a bead is for. Roles combine with | into a set.
type Role uint8

// The roles.
const (
	Sparse Role = 1 << iota
	Solid       // a solid layer that the template inserts
	BottomShell
	TopShell
	Wall

	Infill    = Sparse | Solid
	Shells    = BottomShell | TopShell
	everyRole = Infill | Shells | Wall
)

// Bead is one straight stretch of extruded plastic, along its centre line.
type Bead struct {
	geom.Segment
	Role Role
	// Where a bead carries on into another, Mitre says how far its outer edge
	// runs past A and B, in bead widths. It is 0 at a free end.
	Mitre [2]float32
}

// join mitres the corner where next carries on from b.
func (b *Bead) join(next *Bead) {
	const least = 0.01 // a mitre of 0 would mean a free end
	before, after := b.B.Sub(b.A), next.B.Sub(next.A)
	tangent := 1.0 // of half the turn
	if dot := before.Dot(after); dot > 0 {
		cross := before.Cross(after)
		tangent = max(cross, -cross) / (before.Len()*after.Len() + dot)
	}
	b.Mitre[1] = float32(max(tangent/2, least))
	next.Mitre[0] = b.Mitre[1]
}
