package toolpath

import (
	"fmt"

	"weft/engine/geom"
)

// Tracer lays the beads of layers. It reuses its memory, and is for one goroutine at a time.
type Tracer struct {
	boundary
	waveScratch
	beads      []Bead
	wanted     Role
	shortest   float64 // stubs shorter than this are not laid
	families   int     // how many sets of parallel lines have been laid; at least notParallel after any other bead
	crossings  []crossing
	lineStarts []int
	edgeRows   []rowRange // for each edge, the rows that it crosses
	path       []geom.Point
}

const notParallel = 2

// Traced is the beads of a layer.
type Traced struct {
	Beads []Bead
	// Parallel says that they are all straight, and side by side in order.
	Parallel bool
	// Coarseness is above 1 where a pattern was too fine to lay, and was enlarged by that much.
	Coarseness float64
	// Err is set where the layer's outline could not be inset. Some beads are then missing.
	Err error
}

// Trace returns those beads of layer i that have the wanted roles. The next call overwrites them.
func (t *Tracer) Trace(plan *Plan, i int, wanted Role) Traced {
	if plan.Recording != nil {
		return t.replay(&plan.Recording.Layers[i], wanted)
	}
	t.beads = t.beads[:0]
	t.families = 0
	t.shortest = plan.Width / 2
	traced := Traced{Coarseness: 1}
	var err error
	if wanted&Wall != 0 {
		err = t.layWalls(plan.sections[i])
	}
	for fill, roles := range plan.fills(i, wanted) {
		t.wanted = roles
		coarseness := plan.coarseness(i, fill)
		traced.Coarseness = max(traced.Coarseness, coarseness)
		if fillErr := t.layFill(plan.Body, i, fill, coarseness); fillErr != nil {
			err = fillErr
		}
	}
	if err != nil {
		traced.Err = fmt.Errorf("cannot fit the walls and infill into layer %d: %w; repair the mesh", i+1, err)
	}
	traced.Beads = t.beads
	traced.Parallel = t.families <= 1
	return traced
}

// fills yields the fills of layer i that could have wanted beads, with their roles.
func (p *Plan) fills(i int, wanted Role) func(yield func(Fill, Role) bool) {
	return func(yield func(Fill, Role) bool) {
		infill, role := p.Courses[i].Infill, Sparse
		if infill.Solid {
			role = Solid
		}
		hasInfill := wanted&role != 0 && !p.AllShell(i) && (infill.Solid || p.Density > 0)
		if hasInfill && !yield(infill, role) {
			return
		}
		if shells := wanted & p.shellsOf(i); shells != 0 {
			yield(p.Courses[i].Shell, shells)
		}
	}
}

// layFill lays those beads of a fill that have the wanted roles, with its pattern enlarged by coarseness.
func (t *Tracer) layFill(body *Body, i int, fill Fill, coarseness float64) error {
	inner, err := body.sections[i].innerRegion()
	if err != nil || len(inner) == 0 {
		return err
	}
	if t.wanted&Shells != 0 && t.wanted&t.exposedSides(body, i, inner) == 0 {
		return nil
	}
	t.collect(body, i, inner, t.wanted)
	first := len(t.beads)
	l := body.lattice(fill, body.Top(i), coarseness)
	switch pattern := &patterns[fill.Pattern]; {
	case pattern.sets != nil:
		for _, set := range pattern.sets {
			offset := set.shift*l.pitch + set.slide*l.z
			t.layLines(geom.Direction(l.angle+set.angle), l.rows(offset), fill.Pattern != Monotonic)
		}
		if fill.Pattern == ZigZag {
			t.joinEnds(first, body.Width)
		}
	case pattern.wave != nil:
		t.layWave(pattern.wave(l), l)
	default:
		t.index.Reset(t.edges)
		return t.layRings(body.sections[i], fill)
	}
	return nil
}

func (t *Tracer) layRings(s *section, fill Fill) error {
	rings, err := s.concentricRings(fill)
	for _, ring := range rings {
		t.path = append(t.path[:0], ring...)
		t.path = append(t.path, ring[0])
		t.layPath(t.path)
	}
	return err
}

func (t *Tracer) layWalls(s *section) error {
	loops, err := s.wallLoops()
	for _, loop := range loops {
		first := len(t.beads)
		for i := range loop {
			t.extendPath(first, Bead{Segment: loop.Edge(i), Role: Wall})
		}
		t.closeLoop(first)
	}
	return err
}

// extendPath adds a bead to the path whose beads start at first.
func (t *Tracer) extendPath(first int, bead Bead) {
	if last := len(t.beads) - 1; last >= first && t.beads[last].B == bead.A {
		t.beads[last].join(&bead)
	}
	t.beads = append(t.beads, bead)
	t.families = notParallel
}

// closeLoop mitres the path whose beads start at first, if it ends where it began.
func (t *Tracer) closeLoop(first int) {
	if last := len(t.beads) - 1; last > first && t.beads[last].B == t.beads[first].A {
		t.beads[last].join(&t.beads[first])
	}
}
