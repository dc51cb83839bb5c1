package stack

import (
	"context"
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/parallel"
	"weft/engine/toolpath"
)

// sceneEffort bounds a scene's time and memory, in beads.
const sceneEffort = 2_500_000

// bead is a toolpath bead in half the memory, with its mitres worked into its ends.
type bead struct {
	ax, ay, bx, by float32
	role           toolpath.Role
	joined         [2]bool // the end is inside another bead, so it has no face
}

func (b *bead) segment() geom.Segment {
	return geom.Segment{A: geom.Pt(float64(b.ax), float64(b.ay)), B: geom.Pt(float64(b.bx), float64(b.by))}
}

func newBead(from *toolpath.Bead, width float64) bead {
	a, b := from.A, from.B
	if from.Mitre != [2]float32{} {
		along := b.Sub(a).Unit().Mul(width)
		a, b = a.Sub(along.Mul(float64(from.Mitre[0]))), b.Add(along.Mul(float64(from.Mitre[1])))
	}
	return bead{float32(a.X), float32(a.Y), float32(b.X), float32(b.Y), from.Role, [2]bool{from.Mitre[0] > 0, from.Mitre[1] > 0}}
}

// slab is the beads of one layer, standing for the layers from first to last.
type slab struct {
	beads              []bead
	layer, first, last int
	parallel           bool
	enlarged           bool
	err                error // why some of its beads are missing
}

// sceneKey is all that a scene depends on.
type sceneKey struct {
	plan        *toolpath.Plan
	roles       toolpath.Role
	first, last int
	step        int // the layers in a slab
}

// scene is the beads to draw, from the bottom up. It never changes.
type scene struct {
	sceneKey
	slabs []slab
}

// keyFor takes in the whole model if it can, so that moving the range traces
// nothing again. If even the range is too much, each slab stands for several layers.
func keyFor(plan *toolpath.Plan, view View) sceneKey {
	first, last := view.Range(len(plan.Layers))
	if view.Mode != Stacked {
		return sceneKey{plan, view.Roles, first, last, explodedStep(last - first + 1)}
	}
	var whole, inRange float64
	for i := range plan.Layers {
		effort := plan.Effort(i, view.Roles)
		if whole += effort; first <= i && i <= last {
			inRange += effort
		}
	}
	if whole <= sceneEffort {
		return sceneKey{plan, view.Roles, 0, len(plan.Layers) - 1, 1}
	}
	// An even step would show only half of an alternating template.
	return sceneKey{plan, view.Roles, first, last, int(math.Ceil(inRange/sceneEffort)) | 1}
}

// explodedStep returns how many of so many layers each one of an exploded stack
// stands for. It shares no factor with the periods of the commonest templates.
func explodedStep(layers int) int {
	const mostWhole, mostSampled = 20, 9
	if layers <= mostWhole {
		return 1
	}
	step := (layers + mostSampled - 1) / mostSampled
	for step%2 == 0 || step%3 == 0 {
		step++
	}
	return step
}

func traceScene(ctx context.Context, key sceneKey) (*scene, error) {
	s := &scene{key, make([]slab, (key.last-key.first+key.step)/key.step)}
	err := parallel.For(ctx, len(s.slabs), func() func(int) {
		var tracer toolpath.Tracer
		return func(i int) {
			first := key.first + i*key.step
			last := min(first+key.step-1, key.last)
			layer := (first + last) / 2
			traced := tracer.Trace(key.plan, layer, key.roles)
			beads := make([]bead, len(traced.Beads))
			for k := range beads {
				beads[k] = newBead(&traced.Beads[k], key.plan.Width)
			}
			s.slabs[i] = slab{beads, layer, first, last, traced.Parallel, traced.Coarseness > 1, traced.Err}
		}
	})
	return s, err
}

// thinned lets one slab of each group stand for it, where they are too thin to tell apart.
func thinned(slabs []slab, group int) []slab {
	if group < 2 {
		return slabs
	}
	var fewer []slab
	for some := range slices.Chunk(slabs, group) {
		// Taking a different one of each group keeps in step with no template.
		_, share := math.Modf(float64(len(fewer)) * math.Phi)
		chosen := some[int(share*float64(len(some)))]
		chosen.first, chosen.last = some[0].first, some[len(some)-1].last
		fewer = append(fewer, chosen)
	}
	return fewer
}

func (s *scene) enlarged() bool {
	return slices.ContainsFunc(s.slabs, func(s slab) bool { return s.enlarged })
}

// err returns the error of the lowest layer that could not be traced, if any.
func (s *scene) err() error {
	for i := range s.slabs {
		if s.slabs[i].err != nil {
			return s.slabs[i].err
		}
	}
	return nil
}

// skinOf returns the model's outlines as beads, for its ghost.
func skinOf(body *toolpath.Body) []slab {
	const mostSlabs, mostBeads = 400, 400_000
	corners := 0
	for _, layer := range body.Layers {
		corners += layer.Outline.Corners()
	}
	step := 1 + max(len(body.Layers)/mostSlabs, corners/mostBeads)
	var slabs []slab
	for first := 0; first < len(body.Layers); first += step {
		last := min(first+step, len(body.Layers)) - 1
		skin := slab{layer: (first + last) / 2, first: first, last: last}
		if n := len(slabs) - 1; n >= 0 && body.SameOutline(slabs[n].layer, skin.layer) {
			slabs[n].last = last
			continue
		}
		for _, edge := range body.Layers[skin.layer].Outline.AppendEdges(nil) {
			skin.beads = append(skin.beads, newBead(&toolpath.Bead{Segment: edge, Role: toolpath.Wall, Mitre: [2]float32{0.1, 0.1}}, body.Width))
		}
		slabs = append(slabs, skin)
	}
	return slabs
}
