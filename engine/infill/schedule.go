package infill

import (
	"math"
	"math/rand/v2"

	"weft/engine/geom"
	"weft/engine/mesh"
)

// rounding is how far apart two heights or two shares can be and still be the same.
const rounding = 1e-9

// layerStack is the layers and the settings that a template's angles depend on.
type layerStack struct {
	mesh.Layering
	layers                  int
	modelHeight             float64
	bottomLayers, topLayers int
	direction               float64
	plateTurn               float64 // what the slicer adds for the way that the object is turned on the plate
	raftLayers              int
	seed                    int
	randomStream            int // gives the two templates different random numbers
}

// step is what a template gives one layer.
type step struct {
	angle       float64
	turned      float64 // how much of its instruction's turn is in that angle
	instruction int     // -1 where nothing is left to run
	startsRange bool    // the layer is the first of a range
}

// schedule is a template, run on a stack of layers.
type schedule struct {
	*template
	layerStack
	steps []step
	// The instructions in which the slicer would come to no number.
	arcsineOverrun, rangeVanished map[int]bool
}

// randomFor returns a layer's random number, which stays the same as the template is edited.
func randomFor(seed, stream, layer int) float64 {
	// The large odd factors spread neighbouring seeds and layers far apart.
	generator := rand.NewPCG(uint64(seed)*0x9e3779b97f4a7c15+uint64(stream), uint64(layer+1)*0xd1342543de82ef95)
	return rand.New(generator).Float64()
}

// angleChange is what some instructions do to the base angle.
type angleChange struct {
	absolute bool // it starts from 0, and not from the base angle
	by       float64
}

func (c angleChange) from(base float64) float64 {
	if c.absolute {
		base = 0
	}
	return geom.WrapDegrees(base + c.by)
}

func (c angleChange) then(next angleChange) angleChange {
	return angleChange{absolute: c.absolute || next.absolute, by: next.from(c.by)}
}

// passEntry is an instruction that covers layers, with what any bare * instructions before it do.
// Folding those together keeps a long run of them from being repeated for each layer.
type passEntry struct {
	before      angleChange
	instruction int
}

// pass returns the entries of one pass through the template, and the change after the last.
func (t *template) pass(first bool) (entries []passEntry, after angleChange) {
	for i := range t.instructions {
		in := &t.instructions[i]
		switch {
		case in.once && !first:
			continue
		case in.repeats == 0:
			after = after.then(angleChange{absolute: in.hasAngle && !in.signed, by: in.angle})
		default:
			entries = append(entries, passEntry{before: after, instruction: i})
			after = angleChange{}
		}
	}
	return entries, after
}

// run repeats the template until every layer has an angle.
func (t *template) run(on layerStack) *schedule {
	if on.raftLayers == 0 || !t.readsAsPlainList() {
		return t.runFromFirstLayer(on)
	}
	// In a plain list the slicer counts the layers of the raft too.
	withRaft := on
	withRaft.layers += on.raftLayers
	s := t.runFromFirstLayer(withRaft)
	s.layerStack = on
	s.steps = s.steps[on.raftLayers:]
	return s
}

func (t *template) runFromFirstLayer(on layerStack) *schedule {
	s := &schedule{
		template:       t,
		layerStack:     on,
		steps:          make([]step, 0, on.layers),
		arcsineOverrun: map[int]bool{},
		rangeVanished:  map[int]bool{},
	}
	base := 0.0
	runPass := func(entries []passEntry, after angleChange) {
		for i := 0; i < len(entries) && !s.full(); i++ {
			base = s.runInstruction(entries[i].instruction, entries[i].before.from(base))
		}
		base = after.from(base)
	}
	runPass(t.pass(true))
	entries, after := t.pass(false)
	for len(entries) > 0 && !s.full() {
		runPass(entries, after)
	}
	// If nothing is left to repeat, the remaining layers hold the last angle.
	held := geom.WrapDegrees(base + on.direction + on.plateTurn)
	if len(s.steps) > 0 {
		held = s.steps[len(s.steps)-1].angle
	}
	for !s.full() {
		s.steps = append(s.steps, step{angle: held, instruction: -1})
	}
	return s
}

func (s *schedule) full() bool { return len(s.steps) >= s.layers }

// angles returns each layer's angle.
func (s *schedule) angles() []float64 {
	angles := make([]float64, len(s.steps))
	for i, step := range s.steps {
		angles[i] = step.angle
	}
	return angles
}

// countOf returns an instruction's count, which is 0 where it has none.
func (s layerStack) countOf(in *instruction) float64 {
	switch in.shell {
	case "B":
		return float64(s.bottomLayers)
	case "T":
		return float64(s.topLayers)
	}
	return in.count
}

// turnOf returns how far an instruction moves the base angle on.
func (s layerStack) turnOf(in *instruction) float64 {
	switch {
	case !in.signed:
		return 0
	case in.joint == nil && in.unit == nil && in.repeats > 0:
		return in.angle * max(s.countOf(in), 1)
	}
	return in.angle
}

// rangeEnd returns the height at which an instruction ends, if it starts with the given layer.
func (s layerStack) rangeEnd(in *instruction, first int) float64 {
	count := s.countOf(in)
	if in.unit != nil && count > 0 {
		return s.Bottom(first) + count*in.unit.millimetres(s)
	}
	last := first + int(max(count, 1)) - 1
	if last >= s.layers {
		last-- // a range that overruns the model comes out one short in the slicer
	}
	return s.Top(last)
}

// runInstruction gives angles to the layers of one instruction, and returns the next base angle.
func (s *schedule) runInstruction(number int, base float64) float64 {
	in := &s.instructions[number]
	if in.hasAngle && !in.signed {
		base = in.angle
	}
	turn, joint := s.turnOf(in), in.joint
	if joint == nil {
		joint = &joints[0]
	}
	end := s.rangeEnd(in, len(s.steps))
	for repeat := 0; repeat < in.repeats && !s.full(); repeat++ {
		first := len(s.steps)
		start := s.Bottom(first)
		for layer := first; !s.full() && (layer == first || s.Middle(layer) <= end+rounding); layer++ {
			p := (s.Top(layer) - start) / (end - start)
			if math.Abs(end-start) < rounding {
				p = 1
				s.rangeVanished[number] = true
			}
			if in.flipped {
				p = 1 - p
			}
			if joint.is("$") && (p < -rounding || p > 1+rounding) {
				s.arcsineOverrun[number] = true
			}
			share := joint.share(snapToWhole(p), randomFor(s.seed, s.randomStream, layer))
			s.steps = append(s.steps, step{
				angle:       normalisedAngle(base + turn*share + s.direction + s.plateTurn),
				turned:      turn * share,
				instruction: number,
				startsRange: layer == first,
			})
		}
		end += end - start
	}
	return geom.WrapDegrees(base + turn)
}

// snapToWhole takes the rounding out of the ends of a range, where the arcsine would magnify it.
func snapToWhole(p float64) float64 {
	if whole := math.Round(p); math.Abs(p-whole) < rounding {
		return whole
	}
	return p
}

// normalisedAngle brings an angle into [0, 360), so that 359.9999999999 reads as 0.
func normalisedAngle(angle float64) float64 {
	return geom.WrapDegrees(math.Round(geom.WrapDegrees(angle)*1e9) / 1e9)
}
