package stage

import (
	"iter"
	"slices"

	"weft/engine/patternizer/sandbox"
)

// maxCallersSearched keeps a deep recursion from making every wall slow.
const maxCallersSearched = 64

// here returns the origin of what the running Lua does.
func (s *stage) here() *Origin {
	if s.delivering != nil {
		return s.delivering.Origin
	}
	return s.originAmong(s.lua.Callers())
}

// originOf returns where a function is defined.
func (s *stage) originOf(function sandbox.Function) *Origin {
	var lines []sandbox.Line
	if proto := function.Proto; proto != nil {
		lines = append(lines, sandbox.Line{Script: proto.SourceName, Number: max(proto.LineDefined, 1)})
	}
	return s.originAmong(slices.Values(lines))
}

// originAmong picks the author's lines from a stack of calls. Equal origins are one value.
func (s *stage) originAmong(callers iter.Seq[sandbox.Line]) *Origin {
	var origin Origin
	var named *script
	searched := 0
	for line := range callers {
		file := s.byName[line.Script]
		if file != nil && (named == nil || file.own && !named.own) {
			named, origin.Line = file, line.Number
		}
		searched++
		if file != nil && file.edited && len(s.lines) > 0 {
			origin.Span = s.lines[min(line.Number, len(s.lines))-1]
			break
		}
		if searched == maxCallersSearched {
			break
		}
	}
	switch {
	case s.caller != nil && (named == nil || !named.own):
		return s.caller
	case named == nil:
		named = &script{path: s.Level.Script, name: s.Shelf.Name(s.Level.Script)}
	}
	origin.Path, origin.File = named.path, named.name
	// With no line of the edited script running, the one that scheduled or loaded this code is the nearest.
	for _, nearest := range [...]*Origin{s.caller, named.loadedBy} {
		if origin.Span.Empty() && nearest != nil {
			origin.Span = nearest.Span
		}
	}
	known := s.origins[origin]
	if known == nil {
		known = new(origin)
		s.origins[origin] = known
	}
	return known
}
