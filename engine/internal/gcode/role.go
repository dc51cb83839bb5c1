package gcode

// Role says what a bead is for.
type Role uint8

// The roles. Those after notObject are parts of an object.
const (
	notObject Role = iota
	Sparse
	Solid // internal solid infill, a bridge, or any of Cura's skins
	BottomSurface
	TopSurface
	OuterWall
	InnerWall // also an overhanging wall, and what fills the gaps between walls
)

// IsSolid reports whether the role is one that covers an area.
func (r Role) IsSolid() bool { return r == Solid || r == BottomSurface || r == TopSurface }

// IsWall reports whether the role is one that follows the outline.
func (r Role) IsWall() bool { return r == OuterWall || r == InnerWall }

// roles has the four slicers' names, in lower case.
var roles = map[string]Role{
	"sparse infill":   Sparse,
	"internal infill": Sparse,
	"fill":            Sparse,

	"internal solid infill":   Solid,
	"solid infill":            Solid,
	"floating vertical shell": Solid,
	"bridge":                  Solid,
	"internal bridge":         Solid,
	"bridge infill":           Solid,
	"internal bridge infill":  Solid,
	"skin":                    Solid,
	"bottom surface":          BottomSurface,
	"top surface":             TopSurface,
	"top solid infill":        TopSurface,

	"outer wall":         OuterWall,
	"external perimeter": OuterWall,
	"wall-outer":         OuterWall,
	"inner wall":         InnerWall,
	"perimeter":          InnerWall,
	"wall-inner":         InnerWall,
	"overhang wall":      InnerWall,
	"overhang perimeter": InnerWall,
	"gap infill":         InnerWall,
	"gap fill":           InnerWall,
	"thin wall":          InnerWall,
}

// otherRoles are the names of what is no part of an object, each with a word for its kind.
// Custom G-code has none, since every file has some.
var otherRoles = map[string]string{
	"custom":                     "",
	"flush":                      "",
	"ironing":                    "ironing",
	"support ironing":            "supports",
	"skirt":                      "skirt",
	"brim":                       "brim",
	"skirt/brim":                 "skirt/brim",
	"raft":                       "supports",
	"support":                    "supports",
	"support interface":          "supports",
	"support-interface":          "supports",
	"support transition":         "supports",
	"support material":           "supports",
	"support material interface": "supports",
	"prime tower":                "prime tower",
	"prime-tower":                "prime tower",
	"wipe tower":                 "prime tower",
}
