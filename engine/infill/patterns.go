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
		{"rectilinear", toolpath.Rectilinear}, {"grid", toolpath.Grid}, {"triangles", toolpath.Triangles},
		{"honeycomb", toolpath.Honeycomb}, {"gyroid", toolpath.Gyroid}, {"concentric", toolpath.Concentric},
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
