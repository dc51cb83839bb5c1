package infill

import "math"

// Joint is a way to spread a turn over a range of layers.
type Joint struct {
	Sign   string
	Name   string // in the palette
	Manner string // goes on from "turn 45° over layers 1–25, "
	// share returns how much of the turn is made at progress p. Chance is uniform in [0, 1).
	share func(p, chance float64) float64
}

var joints = []Joint{
	{
		Sign:   "/",
		Name:   "Linear",
		Manner: "at a steady rate",
		share:  func(p, _ float64) float64 { return p },
	},
	{
		Sign:   "N",
		Name:   "Ease",
		Manner: "easing in and out",
		share:  sine(-2),
	},
	{
		Sign:   "n",
		Name:   "Soft ease",
		Manner: "easing gently in and out",
		share:  sine(-4),
	},
	{
		Sign:   "Z",
		Name:   "Pause",
		Manner: "pausing halfway",
		share:  sine(2),
	},
	{
		Sign:   "z",
		Name:   "Soft pause",
		Manner: "slowing halfway",
		share:  sine(4),
	},
	{
		Sign:   "L",
		Name:   "Sine out",
		Manner: "slowing to a stop along a quarter sine",
		share:  func(p, _ float64) float64 { return math.Sin(math.Pi * p / 2) },
	},
	{
		Sign:   "l",
		Name:   "Sine in",
		Manner: "speeding up from rest along a quarter sine",
		share:  func(p, _ float64) float64 { return 1 - math.Cos(math.Pi*p/2) },
	},
	{
		Sign:   "U",
		Name:   "Square out",
		Manner: "slowing to a stop along a parabola",
		share:  func(p, _ float64) float64 { return 1 - (1-p)*(1-p) },
	},
	{
		Sign:   "u",
		Name:   "Square back",
		Manner: "starting fully turned and settling back along a parabola",
		share:  func(p, _ float64) float64 { return (1 - p) * (1 - p) },
	},
	{
		Sign:   "Q",
		Name:   "Cubic out",
		Manner: "slowing to a stop along a cubic",
		share:  func(p, _ float64) float64 { return 1 - (1-p)*(1-p)*(1-p) },
	},
	{
		Sign:   "q",
		Name:   "Cubic back",
		Manner: "starting fully turned and settling back along a cubic",
		share:  func(p, _ float64) float64 { return (1 - p) * (1 - p) * (1 - p) },
	},
	{
		Sign:   "$",
		Name:   "Arcsine",
		Manner: "fast at both ends and slow between",
		share:  func(p, _ float64) float64 { return math.Asin(2*min(max(p, 0), 1)-1)/math.Pi + 0.5 },
	},
	{
		Sign:   "#",
		Name:   "Step first",
		Manner: "all at the start, then holding",
		share:  func(_, _ float64) float64 { return 1 },
	},
	{
		Sign:   "#-",
		Name:   "Step last",
		Manner: "holding, then all at the end",
		share:  func(_, _ float64) float64 { return 0 },
	},
	{
		Sign:   "|",
		Name:   "Halfway",
		Manner: "half at the start and half at the end",
		share:  func(_, _ float64) float64 { return 0.5 },
	},
	{
		Sign:   "~",
		Name:   "Random",
		Manner: "each layer anywhere within the turn, at random",
		share:  func(_, chance float64) float64 { return chance },
	},
	{
		Sign:   "^",
		Name:   "Jitter",
		Manner: "at a steady rate, with each layer off by up to half the turn at random",
		share:  func(p, chance float64) float64 { return p + chance - 0.5 },
	},
}

// sine returns a steady turn with one period of a sine added to it. A larger damping makes
// the sine weaker. A negative one slows the turn at its ends, and a positive one in its middle.
func sine(damping float64) func(p, _ float64) float64 {
	return func(p, _ float64) float64 { return p + math.Sin(2*math.Pi*p)/(damping*math.Pi) }
}

// Joints returns all the joints, in the order of the palette.
func Joints() []Joint { return append([]Joint(nil), joints...) }

// Curve returns the share of the turn at each of so many evenly spaced steps, both ends included.
func (j Joint) Curve(steps int) []float64 {
	curve := make([]float64, steps+1)
	for i := range curve {
		curve[i] = j.share(float64(i)/float64(steps), randomFor(1, 0, i))
	}
	return curve
}

func (j *Joint) is(signs ...string) bool {
	for _, sign := range signs {
		if j != nil && j.Sign == sign {
			return true
		}
	}
	return false
}

func jointFor(sign string) *Joint {
	for i := range joints {
		if joints[i].Sign == sign {
			return &joints[i]
		}
	}
	return nil
}
