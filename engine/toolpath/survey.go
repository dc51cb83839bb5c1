package toolpath

import (
	"cmp"
	"context"
	"math"
	"sync"
	"sync/atomic"

	"weft/engine/parallel"
)

// maxSurveyEffort is the most work that a survey does, which takes a second or two.
const maxSurveyEffort = 12_000_000

// Survey is what a plan's beads add up to.
type Survey struct {
	Layers     []LayerSurvey
	Directions Directions // of the infill
	// The volumes of plastic, in mm³.
	InfillVolume, Volume float64
	// Step is above 1 where the plan was too large to measure whole. One layer in
	// each Step then stands for the rest.
	Step int
}

// LayerSurvey is what one layer's beads add up to.
type LayerSurvey struct {
	InfillLength, Length float64
	Unsupported          float64 // the length of infill with nothing beneath it
	Longest              Run
}

// Survey measures every bead. Progress hears how far it has come, from 0 to 1, on any goroutine.
// It fails where a layer cannot be traced, since the figures would then be wrong.
func (p *Plan) Survey(ctx context.Context, progress func(done float64)) (*Survey, error) {
	if p.Recording != nil {
		return p.surveyRecording(ctx, progress)
	}
	count := len(p.Layers)
	effort := 0.0
	for i := range count {
		effort += 2*p.Effort(i, everyRole) + p.crossingsWithBelow(i)/2
	}
	step := int(effort/maxSurveyEffort) + 1
	survey := &Survey{Layers: make([]LayerSurvey, count), Step: step}
	samples := (count + step - 1) / step
	failures := make([]error, samples)
	var (
		mu    sync.Mutex
		parts []*Directions
		done  atomic.Int64
	)
	err := parallel.For(ctx, samples, func() func(int) {
		s := &surveyor{plan: p}
		mu.Lock()
		defer mu.Unlock()
		parts = append(parts, &s.directions)
		return func(sample int) {
			first := sample * step
			size := min(step, count-first)
			// The golden ratio picks a different place in each group. A fixed place
			// could fall in step with the template, and measure only one of its angles.
			_, fraction := math.Modf(float64(sample+1) * math.Phi)
			layer, err := s.layer(first+int(fraction*float64(size)), float64(size))
			failures[sample] = err
			for i := range size {
				survey.Layers[first+i] = layer
			}
			progress(float64(done.Add(1)) / float64(samples))
		}
	})
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(failures...); err != nil { // that of the lowest layer
		return nil, err
	}
	for _, part := range parts {
		survey.Directions.merge(part)
	}
	survey.sumVolumes(p.Body)
	return survey, nil
}

func (s *Survey) sumVolumes(body *Body) {
	for i, layer := range s.Layers {
		s.InfillVolume += layer.InfillLength * body.BeadArea(i)
		s.Volume += layer.Length * body.BeadArea(i)
	}
}

// LongestRun returns the longest run of layer i's infill that has nothing beneath it.
// There is none where that layer or the one below cannot be traced.
func (p *Plan) LongestRun(i int) Run {
	if p.Recording != nil {
		return (&surveyor{plan: p}).recordedLayer(i).Longest
	}
	layer, _ := (&surveyor{plan: p}).layer(i, 1)
	return layer.Longest
}

// restsOnSolid reports whether all of layer i's infill is sure to be held up.
func (p *Plan) restsOnSolid(i int) bool {
	if i == 0 || p.AllShell(i) {
		return true
	}
	belowIsSolid := p.AllShell(i-1) || p.Courses[i-1].Infill.Solid || p.Density == 1
	// Without bottom shells, infill may hang past the edge of even a solid layer.
	return belowIsSolid && p.BottomLayers > 0
}

// crossingsWithBelow estimates how often the infill of layer i crosses that of the layer below.
func (p *Plan) crossingsWithBelow(i int) float64 {
	if p.restsOnSolid(i) {
		return 0
	}
	return p.Layers[i].Area / p.beadPitch(p.Courses[i].Infill) / p.beadPitch(p.Courses[i-1].Infill)
}

// surveyor measures layers on one goroutine, and reuses its memory.
type surveyor struct {
	plan         *Plan
	upper, lower Tracer
	support      supportFinder
	directions   Directions
}

// layer measures layer i, which stands for so many layers in the directions.
func (s *surveyor) layer(i int, standsFor float64) (LayerSurvey, error) {
	var layer LayerSurvey
	traced := s.upper.Trace(s.plan, i, everyRole)
	if traced.Err != nil {
		return LayerSurvey{}, traced.Err
	}
	for _, bead := range traced.Beads {
		length := bead.Len()
		if bead.Role != Wall {
			length *= traced.Coarseness
		}
		layer.Length += length
		if bead.Role&Infill != 0 {
			layer.InfillLength += length
			s.directions.add(bead.B.Sub(bead.A).Unit(), length*standsFor)
		}
	}
	if layer.InfillLength > 0 && !s.plan.restsOnSolid(i) && s.plan.crossingsWithBelow(i) < 2*maxSurveyEffort {
		below := s.lower.Trace(s.plan, i-1, everyRole)
		if below.Err != nil {
			return LayerSurvey{}, below.Err
		}
		layer.Longest, layer.Unsupported = s.support.measure(traced.Beads, below.Beads, s.plan.Width)
	}
	return layer, nil
}
