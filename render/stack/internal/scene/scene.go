package scene

import (
	"context"
	"math"
	"slices"

	"weft/engine/parallel"
	"weft/engine/toolpath"
	"weft/render/stack/internal/raster"
)

// sceneEffort bounds a scene's time and memory, in beads.
const sceneEffort = 2_500_000

// Slab is the beads of one layer, standing for the layers from first to last.
type Slab struct {
	Beads              []raster.Bead
	Layer, First, Last int
	Parallel           bool
	enlarged           bool
	err                error // why some of its beads are missing
}

// Key is all that a scene depends on.
type Key struct {
	plan        *toolpath.Plan
	roles       toolpath.Role
	first, last int
	Step        int // the layers in a slab
}

// Scene is the beads to draw, from the bottom up. It never changes.
type Scene struct {
	Key
	Slabs []Slab
}

// StackedKey takes in the whole model if it can, so that moving the range traces
// nothing again. If even the range is too much, each slab stands for several layers.
func StackedKey(plan *toolpath.Plan, roles toolpath.Role, first, last int) Key {
	var whole, inRange float64
	for i := range plan.Layers {
		effort := plan.Effort(i, roles)
		if whole += effort; first <= i && i <= last {
			inRange += effort
		}
	}
	if whole <= sceneEffort {
		return Key{plan, roles, 0, len(plan.Layers) - 1, 1}
	}
	// An even step would show only half of an alternating template.
	return Key{plan, roles, first, last, int(math.Ceil(inRange/sceneEffort)) | 1}
}

// ExplodedKey is for a range of layers with air between them.
func ExplodedKey(plan *toolpath.Plan, roles toolpath.Role, first, last int) Key {
	return Key{plan, roles, first, last, ExplodedStep(last - first + 1)}
}

// ExplodedStep returns how many of so many layers each one of an exploded stack
// stands for. It shares no factor with the periods of the commonest templates.
func ExplodedStep(layers int) int {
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

func Trace(ctx context.Context, key Key) (*Scene, error) {
	s := &Scene{key, make([]Slab, (key.last-key.first+key.Step)/key.Step)}
	err := parallel.For(ctx, len(s.Slabs), func() func(int) {
		var tracer toolpath.Tracer
		return func(i int) {
			first := key.first + i*key.Step
			last := min(first+key.Step-1, key.last)
			layer := (first + last) / 2
			traced := tracer.Trace(key.plan, layer, key.roles)
			beads := make([]raster.Bead, len(traced.Beads))
			for k := range beads {
				beads[k] = raster.NewBead(&traced.Beads[k], key.plan.Width)
			}
			s.Slabs[i] = Slab{beads, layer, first, last, traced.Parallel, traced.Coarseness > 1, traced.Err}
		}
	})
	return s, err
}

// Thinned lets one slab of each group stand for it, where they are too thin to tell apart.
func Thinned(slabs []Slab, group int) []Slab {
	if group < 2 {
		return slabs
	}
	var fewer []Slab
	for some := range slices.Chunk(slabs, group) {
		// Taking a different one of each group keeps in step with no template.
		_, share := math.Modf(float64(len(fewer)) * math.Phi)
		chosen := some[int(share*float64(len(some)))]
		chosen.First, chosen.Last = some[0].First, some[len(some)-1].Last
		fewer = append(fewer, chosen)
	}
	return fewer
}

func (s *Scene) Enlarged() bool {
	return slices.ContainsFunc(s.Slabs, func(s Slab) bool { return s.enlarged })
}

// Err returns the error of the lowest layer that could not be traced, if any.
func (s *Scene) Err() error {
	for i := range s.Slabs {
		if s.Slabs[i].err != nil {
			return s.Slabs[i].err
		}
	}
	return nil
}

// SkinOf returns the model's outlines as beads, for its ghost.
func SkinOf(body *toolpath.Body) []Slab {
	const mostSlabs, mostBeads = 400, 400_000
	corners := 0
	for _, layer := range body.Layers {
		corners += layer.Outline.Corners()
	}
	step := 1 + max(len(body.Layers)/mostSlabs, corners/mostBeads)
	var slabs []Slab
	for first := 0; first < len(body.Layers); first += step {
		last := min(first+step, len(body.Layers)) - 1
		skin := Slab{Layer: (first + last) / 2, First: first, Last: last}
		if n := len(slabs) - 1; n >= 0 && body.SameOutline(slabs[n].Layer, skin.Layer) {
			slabs[n].Last = last
			continue
		}
		for _, edge := range body.Layers[skin.Layer].Outline.AppendEdges(nil) {
			skin.Beads = append(skin.Beads, raster.NewBead(&toolpath.Bead{Segment: edge, Role: toolpath.Wall, Mitre: [2]float32{0.1, 0.1}}, body.Width))
		}
		slabs = append(slabs, skin)
	}
	return slabs
}
