// Package scene traces the beads that a picture shows, within a bound on time and memory.
// A scene does not depend on the camera, so it is kept from frame to frame.
package scene

import (
	"context"
	"math"
	"slices"

	"weft/engine/parallel"
	"weft/engine/toolpath"
	"weft/render/stack/internal/raster"
)

// Layer is the beads of one layer of the model. Where not every layer
// is drawn, it stands for all those from First to Last.
type Layer struct {
	Beads       []raster.Bead
	Number      int // of the layer that the beads are from
	First, Last int
	Parallel    bool // see toolpath.Traced

	enlarged bool  // its pattern was too fine to trace at its true size
	err      error // why some of its beads are missing
}

// Scene is the layers to draw, from the bottom up. It never changes.
type Scene struct {
	Key
	Layers []Layer
}

// Trace makes the scene that a key describes. It fails only when ctx ends.
func Trace(ctx context.Context, key Key) (*Scene, error) {
	s := &Scene{Key: key, Layers: make([]Layer, (key.last-key.first+key.Step)/key.Step)}
	err := parallel.For(ctx, len(s.Layers), func() func(int) {
		var tracer toolpath.Tracer
		return func(i int) {
			first := key.first + i*key.Step
			last := min(first+key.Step-1, key.last)
			number := key.plan.Recording.NearestKept((first+last)/2, first, last)
			traced := tracer.Trace(key.plan, number, key.roles)
			beads := make([]raster.Bead, len(traced.Beads))
			for k := range beads {
				beads[k] = raster.NewBead(&traced.Beads[k])
			}
			s.Layers[i] = Layer{
				Beads:    beads,
				Number:   number,
				First:    first,
				Last:     last,
				Parallel: traced.Parallel,
				enlarged: traced.Coarseness > 1,
				err:      traced.Err,
			}
		}
	})
	return s, err
}

// Enlarged reports whether any layer's pattern is shown larger than it is.
func (s *Scene) Enlarged() bool {
	return slices.ContainsFunc(s.Layers, func(l Layer) bool { return l.enlarged })
}

// Err returns the error of the lowest layer that could not be traced, if any.
func (s *Scene) Err() error {
	for i := range s.Layers {
		if s.Layers[i].err != nil {
			return s.Layers[i].err
		}
	}
	return nil
}

// Thinned keeps one layer of each group of neighbours, to stand for the group.
// It is for layers that are too thin on screen to tell apart.
func Thinned(layers []Layer, groupSize int) []Layer {
	if groupSize < 2 {
		return layers
	}
	var kept []Layer
	for group := range slices.Chunk(layers, groupSize) {
		// The golden ratio picks a different place in each group. A fixed place
		// could fall in step with the template, and show only one of its angles.
		_, place := math.Modf(float64(len(kept)) * math.Phi)
		chosen := group[int(place*float64(len(group)))]
		chosen.First = group[0].First
		chosen.Last = group[len(group)-1].Last
		kept = append(kept, chosen)
	}
	return kept
}
