package toolpath

import (
	"context"
	"iter"
	"sync"
	"sync/atomic"

	"weft/engine/geom"
	"weft/engine/parallel"
)

// Recording is beads that were read from G-code. A body that has one lays no beads of its own.
type Recording struct {
	Layers []RecordedLayer
	// KeptOf is above 1 where there were too many beads to hold. Two layers in every KeptOf then have theirs.
	KeptOf int
}

// RecordedLayer is one layer of a recording.
type RecordedLayer struct {
	Top                  float64
	Beads                iter.Seq2[geom.Segment, Role] // in the order that they are printed
	Count                int                           // of those beads
	InfillLength, Length float64                       // whether or not the beads were kept
}

// Dropped reports whether layer i had beads that were not kept. The recording may be nil.
func (r *Recording) Dropped(i int) bool {
	return r != nil && r.Layers[i].Count == 0 && r.Layers[i].Length > 0
}

// NearestKept returns the layer from first to last that is nearest to layer i and has not been
// dropped, or else i. The recording may be nil.
func (r *Recording) NearestKept(i, first, last int) int {
	for away := 0; i-away >= first || i+away <= last; away++ {
		for _, k := range [...]int{i - away, i + away} {
			if first <= k && k <= last && !r.Dropped(k) {
				return k
			}
		}
	}
	return i
}

// Top returns the height of layer i's top. A recording's layers need not be evenly spaced.
func (b Body) Top(i int) float64 {
	if b.Recording == nil || i < 0 || i >= len(b.Recording.Layers) {
		return b.Layering.Top(i)
	}
	return b.Recording.Layers[i].Top
}

// Bottom returns the height that layer i stands on.
func (b Body) Bottom(i int) float64 {
	if b.Recording == nil || i <= 0 {
		return b.Layering.Bottom(i)
	}
	return b.Top(i - 1)
}

// Middle returns the height halfway through layer i.
func (b Body) Middle(i int) float64 { return (b.Bottom(i) + b.Top(i)) / 2 }

// replay is Trace for a recorded layer.
func (t *Tracer) replay(layer *RecordedLayer, wanted Role) Traced {
	t.beads = t.beads[:0]
	for segment, role := range layer.Beads {
		if role&wanted != 0 {
			t.extendPath(0, Bead{Segment: segment, Role: role})
		}
	}
	return Traced{Beads: t.beads, Coarseness: 1}
}

// surveyRecording is Survey for a recorded body. The lengths are exact. Where beads were
// dropped, the directions and the unsupported runs are those of the layers that remain.
func (p *Plan) surveyRecording(ctx context.Context, progress func(done float64)) (*Survey, error) {
	recording := p.Recording
	survey := &Survey{Layers: make([]LayerSurvey, len(p.Layers)), Step: recording.KeptOf}
	var (
		mu   sync.Mutex
		done atomic.Int64
	)
	err := parallel.For(ctx, len(p.Layers), func() func(int) {
		s := &surveyor{plan: p}
		return func(i int) {
			s.directions = Directions{}
			survey.Layers[i] = s.recordedLayer(i)
			progress(float64(done.Add(1)) / float64(len(p.Layers)))
			mu.Lock()
			defer mu.Unlock()
			survey.Directions.merge(&s.directions)
		}
	})
	if err != nil {
		return nil, err
	}
	survey.sumVolumes(p.Body)
	return survey, nil
}

// recordedLayer measures layer i of a recording.
func (s *surveyor) recordedLayer(i int) LayerSurvey {
	recording := s.plan.Recording
	layer := LayerSurvey{InfillLength: recording.Layers[i].InfillLength, Length: recording.Layers[i].Length}
	beads := s.upper.replay(&recording.Layers[i], Infill).Beads
	for _, bead := range beads {
		s.directions.add(bead.B.Sub(bead.A).Unit(), bead.Len())
	}
	if len(beads) > 0 && i > 0 && !recording.Dropped(i-1) {
		below := s.lower.replay(&recording.Layers[i-1], everyRole).Beads
		layer.Longest, layer.Unsupported = s.support.measure(beads, below, s.plan.Width)
	}
	return layer
}
