package infill

import (
	"slices"

	"weft/engine/toolpath"
)

// namedPattern is a pattern by the name that both Weft and the slicer give it.
type namedPattern struct {
	name    string
	pattern toolpath.Pattern
}

var (
	sparsePatterns = []namedPattern{
		{name: "rectilinear", pattern: toolpath.Rectilinear},
		// These two differ from rectilinear only in how they turn without a template, and in how their ends join.
		{name: "alignedrectilinear", pattern: toolpath.Rectilinear},
		{name: "zigzag", pattern: toolpath.Rectilinear},
		{name: "grid", pattern: toolpath.Grid},
		{name: "triangles", pattern: toolpath.Triangles},
		{name: "tri-hexagon", pattern: toolpath.TriHexagon},
		{name: "cubic", pattern: toolpath.Cubic},
		{name: "honeycomb", pattern: toolpath.Honeycomb},
		{name: "gyroid", pattern: toolpath.Gyroid},
		{name: "crosshatch", pattern: toolpath.CrossHatch},
		{name: "concentric", pattern: toolpath.Concentric},
	}
	solidPatterns = []namedPattern{
		{"monotonic", toolpath.Monotonic}, {"rectilinear", toolpath.ZigZag}, {"concentric", toolpath.Concentric},
	}
)

func patternNames(patterns []namedPattern) []string {
	names := make([]string, len(patterns))
	for i, p := range patterns {
		names[i] = p.name
	}
	return names
}

func patternNamed(patterns []namedPattern, name string) toolpath.Pattern {
	return patterns[slices.Index(patternNames(patterns), name)].pattern
}
