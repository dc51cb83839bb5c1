package infill

// A design's lines are held against a slice's by their directions alone. Those of the design come from
// a swatch: a square of its pattern with no walls, traced at an angle of 0 and measured just as G-code is.
// Nothing here knows one pattern from another, and a change of template traces nothing again.

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/internal/gcode"
	"weft/engine/mesh"
	"weft/engine/toolpath"
)

// swatch knows which ways a pattern's lines run at each height.
type swatch struct {
	body    *toolpath.Body // the design's
	pattern toolpath.Pattern

	pitch     float64
	plan      *toolpath.Plan
	layers    []*gcode.Lines // nil until traced
	curves    *gcode.Lines   // of a curved pattern, the layer with the plainest direction; or else nil
	sense     float64        // -1 for a pattern that turns by minus its angle
	tracer    toolpath.Tracer
	histogram gcode.Histogram
}

func newSwatch(body *toolpath.Body, pattern toolpath.Pattern) *swatch {
	const pitches, widest = 6, 5000
	spec := body.Spec
	spec.Walls = 0
	spec.BottomLayers = 0
	spec.TopLayers = 0
	pitch := spec.Pitch(toolpath.Fill{Pattern: pattern})
	half := min(pitches*pitch, widest) / 2
	square := mesh.Layer{
		Outline: geom.Region{{geom.Pt(-half, -half), geom.Pt(half, -half), geom.Pt(half, half), geom.Pt(-half, half)}},
		Area:    4 * half * half,
		Reach:   math.Sqrt2 * half,
	}
	count := len(body.Layers)
	column := &mesh.Sliced{Layering: body.Layering, Layers: slices.Repeat([]mesh.Layer{square}, count)}
	s := &swatch{
		body:    body,
		pattern: pattern,
		plan:    &toolpath.Plan{Body: toolpath.NewBody(column, spec), Courses: make([]toolpath.Course, count)},
		layers:  make([]*gcode.Lines, count),
		pitch:   pitch,
		sense:   1,
	}
	sample := s.findCurves()
	const trialTurn = 20
	turned := s.trace(sample, trialTurn)
	if s.compare(turned, sample, -trialTurn).size() < s.compare(turned, sample, trialTurn).size() {
		s.sense = -1
	}
	return s
}

// findCurves finds from its first layers whether the pattern is curved, and returns a layer that shows it well.
func (s *swatch) findCurves() (sample int) {
	const samples = 24
	isCurved := false
	for i := range min(samples, len(s.layers)) {
		isCurved = isCurved || s.at(i).Length > 0 && !s.at(i).Straight()
		if s.at(i).Bias() > s.at(sample).Bias() {
			sample = i
		}
	}
	if isCurved {
		s.curves = s.at(sample)
	}
	return sample
}

// at returns the lines of layer i at an angle of 0.
func (s *swatch) at(i int) *gcode.Lines {
	if s.layers[i] == nil {
		s.layers[i] = s.trace(i, 0)
	}
	return s.layers[i]
}

func (s *swatch) trace(i int, angle float64) *gcode.Lines {
	s.plan.Courses[i].Infill = toolpath.Fill{Pattern: s.pattern, Angle: angle}
	return s.measure(s.plan, i)
}

// measure returns the sparse lines of any plan's layer i.
func (s *swatch) measure(plan *toolpath.Plan, i int) *gcode.Lines {
	for _, bead := range s.tracer.Trace(plan, i, toolpath.Sparse).Beads {
		s.histogram.Add(bead.Segment)
	}
	lines := s.histogram.Take()
	return &lines
}
