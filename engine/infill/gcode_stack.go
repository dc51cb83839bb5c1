package infill

import (
	"cmp"
	"math"
	"strings"

	"weft/engine/geom"
	"weft/engine/internal/gcode"
	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// recordedStack is the layers of an object in G-code, and the plan that shows them.
type recordedStack struct {
	*gcode.Stack
	file   string
	print  *gcode.Print
	object *gcode.Object // nil for all

	sparse   [][]*gcode.Lines // for each layer, those of each object
	measured []MeasuredLayer
	plan     *toolpath.Plan // see planAt

	straight, curved int // how many of the sparse lines are each
}

func newRecordedStack(file string, printed *gcode.Print, object *gcode.Object) *recordedStack {
	s := &recordedStack{Stack: printed.Stack(object), file: file, print: printed, object: object}
	s.sparse = make([][]*gcode.Lines, len(s.Layers))
	s.measured = make([]MeasuredLayer, len(s.Layers))
	for i := range s.Layers {
		s.sparse[i] = s.Layers[i].Sparse()
		s.measured[i].Angle, s.measured[i].Known = angleOf(s.sparse[i])
		for _, lines := range s.sparse[i] {
			if lines.Straight() {
				s.straight++
			} else {
				s.curved++
			}
		}
	}
	return s
}

// angleOf returns the angle of the longest of some lines, or 0 if it has none.
func angleOf(lines []*gcode.Lines) (angle float64, ok bool) {
	if len(lines) > 0 {
		angle, ok = lines[0].Angle()
	}
	if !ok {
		return 0, false
	}
	return angle, true
}

// title names the file, and the object if it is one of several.
func (s *recordedStack) title() string {
	if s.object == nil || len(s.print.Objects) < 2 {
		return s.file
	}
	return s.object.Name + " in " + s.file
}

func (s *recordedStack) hasSparse(i int) bool { return s.Layers[i].Lengths[gcode.Sparse] > 0 }

// planAt returns the plan of the layers. Its beads have the given width, unless the file states theirs.
func (s *recordedStack) planAt(width float64) *toolpath.Plan {
	width = cmp.Or(s.print.Width, width)
	if s.plan != nil && s.plan.Width == width {
		return s.plan
	}
	count := len(s.Layers)
	spec := toolpath.Spec{Width: width, LayerHeight: s.Height}
	for spec.BottomLayers < count && !s.hasSparse(spec.BottomLayers) {
		spec.BottomLayers++
	}
	for spec.BottomLayers+spec.TopLayers < count && !s.hasSparse(count-1-spec.TopLayers) {
		spec.TopLayers++
	}
	size := s.Bounds.Size()
	sliced := &mesh.Sliced{
		Layering: mesh.Layering{First: s.Layers[0].Top, Height: s.Height},
		Size:     mesh.Size{X: toThousandths(size.X), Y: toThousandths(size.Y), Z: s.Layers[count-1].Top},
		Layers:   make([]mesh.Layer, count),
	}
	recording := &toolpath.Recording{Layers: make([]toolpath.RecordedLayer, count), KeptOf: s.print.KeptOf}
	courses := make([]toolpath.Course, count)
	for i := range count {
		solidRole := s.solidRole(i, spec)
		recording.Layers[i] = s.recordedLayer(i, solidRole)
		courses[i] = s.course(i, solidRole)
		if i > 0 && recording.Dropped(i) {
			sliced.Layers[i] = sliced.Layers[i-1]
		} else {
			sliced.Layers[i].Outline = s.Layers[i].Outline(s.Bounds.Centre())
			sliced.Layers[i].Reach = reachOf(recording.Layers[i]) + width/2
		}
		sliced.Layers[i].Area = s.Layers[i].Area
	}
	s.plan = &toolpath.Plan{Body: toolpath.NewBody(sliced, spec), Courses: courses}
	s.plan.Recording = recording
	return s.plan
}

func reachOf(layer toolpath.RecordedLayer) float64 {
	squared := 0.0
	for bead := range layer.Beads {
		squared = max(squared, bead.A.Dot(bead.A), bead.B.Dot(bead.B))
	}
	return math.Sqrt(squared)
}

// solidRole guesses what a layer's internal solid infill is for, since the slicers
// have one name for it under the sparse infill, over it and within it.
func (s *recordedStack) solidRole(i int, shells toolpath.Spec) toolpath.Role {
	const shellDepth = 3 // layers
	layer := &s.Layers[i]
	switch {
	case i < shells.BottomLayers:
		return toolpath.BottomShell
	case i >= len(s.Layers)-shells.TopLayers:
		return toolpath.TopShell
	case !s.hasSparse(i) && layer.Lengths.Solid() > 0 && layer.Lengths[gcode.TopSurface] == 0:
		return toolpath.Solid
	case layer.Area > 1.01*s.Layers[max(i-shellDepth, 0)].Area: // the part overhangs here
		return toolpath.BottomShell
	}
	return toolpath.TopShell
}

func (s *recordedStack) recordedLayer(i int, solidRole toolpath.Role) toolpath.RecordedLayer {
	layer, centre := &s.Layers[i], s.Bounds.Centre()
	roles := [...]toolpath.Role{
		gcode.Sparse:        toolpath.Sparse,
		gcode.Solid:         solidRole,
		gcode.BottomSurface: toolpath.BottomShell,
		gcode.TopSurface:    toolpath.TopShell,
		gcode.OuterWall:     toolpath.Wall,
		gcode.InnerWall:     toolpath.Wall,
	}
	recorded := toolpath.RecordedLayer{
		Top:          layer.Top,
		Count:        layer.Count(),
		InfillLength: layer.Lengths[gcode.Sparse],
		Length:       layer.Lengths.Total(),
		Beads: func(yield func(geom.Segment, toolpath.Role) bool) {
			for bead := range layer.Beads() {
				onBed := bead.Segment()
				if !yield(geom.Segment{A: onBed.A.Sub(centre), B: onBed.B.Sub(centre)}, roles[bead.Role]) {
					return
				}
			}
		},
	}
	if solidRole == toolpath.Solid {
		recorded.InfillLength += layer.Lengths[gcode.Solid]
	}
	return recorded
}

// course gives a layer its measured angles. One with no sparse lines takes that of its solid infill.
func (s *recordedStack) course(i int, solidRole toolpath.Role) toolpath.Course {
	solidAngle, _ := angleOf(s.Layers[i].Solid())
	course := toolpath.Course{
		Infill: toolpath.Fill{Angle: s.measured[i].Angle, Solid: solidRole == toolpath.Solid},
		Shell:  toolpath.Fill{Angle: solidAngle, Solid: true},
	}
	if !s.hasSparse(i) {
		course.Infill.Angle = solidAngle
	}
	return course
}

// reportOmissions says what the file has that the picture has not.
func (s *recordedStack) reportOmissions(report *source.Diagnostics, at source.Span) {
	p := s.print
	if p.BadMoves > 0 {
		report.Warnf(at, "%s has %s that cannot be read, the first on line %d, so some lines are wrong or missing; "+
			"export it from the slicer again", s.file, source.Plural(p.BadMoves, "move"), p.FirstBadLine)
	}
	if len(p.Unknown) > 0 {
		report.Warnf(at, "%s has roles that Weft does not know, whose lines are not shown or measured: %q",
			s.file, strings.Join(p.Unknown, ", "))
	}
	if p.KeptOf > 1 {
		report.Warnf(at, "%s has too many lines to hold, so 2 layers in every %d are drawn "+
			"and searched for unsupported runs; every layer's angle and length is still measured", s.file, p.KeptOf)
	}
	if len(p.LeftOut) > 0 {
		report.Hintf(at, "only the objects of %s are shown, without its %s", s.file, joinWithAnd(p.LeftOut))
	}
}
