package arena

import "math"

// Ramp is a rate that may change steadily between two limits, as the game's walls have for
// their speed and their curve. Rates are for each second.
type Ramp struct {
	Rate, Acceleration float64
	Min, Max           float64 // they count only with an acceleration
	PingPong           bool    // at a limit the acceleration is reversed, where otherwise the rate stays there
}

// Motion is how far a wall has travelled, or turned, at each age. The zero Motion stands still.
type Motion struct {
	byTick []float32 // while the rate changes, from age 0; nil if it never does
	rate   float64   // after that
}

// maxRampSeconds is the age after which a rate is taken to stay as it is.
const maxRampSeconds = 120

// Follow steps a ramp as the game does, until its rate settles, it has gone further than a distance,
// or it is older than an age.
func (r Ramp) Follow(distance, age float64) Motion {
	if r.Acceleration == 0 {
		return Motion{rate: r.Rate}
	}
	byTick, gone := []float32{0}, 0.0
	for range int(min(age, maxRampSeconds)/Tick) + 1 {
		before := r
		r.step()
		gone += r.Rate * Tick
		byTick = append(byTick, float32(gone))
		if r == before || math.Abs(gone) > distance {
			break
		}
	}
	return Motion{byTick: byTick, rate: r.Rate}
}

func (r *Ramp) step() {
	r.Rate += r.Acceleration * Tick
	switch {
	case r.Rate > r.Max:
		r.Rate = r.Max
	case r.Rate < r.Min:
		r.Rate = r.Min
	default:
		return
	}
	if r.PingPong {
		r.Acceleration = -r.Acceleration
	}
}

// Size is how many values the motion holds.
func (m Motion) Size() int { return len(m.byTick) }

func (m Motion) isSteady() bool { return m.byTick == nil }
func (m Motion) isStill() bool  { return m.isSteady() && m.rate == 0 }

// settled returns the age and the distance from which the rate is steady.
func (m Motion) settled() (age, gone float64) {
	if m.isSteady() {
		return 0, 0
	}
	last := len(m.byTick) - 1
	return float64(last) * Tick, float64(m.byTick[last])
}

// At returns the distance at an age that is not negative.
func (m Motion) At(age float64) float64 {
	if from, gone := m.settled(); age >= from {
		return gone + m.rate*(age-from)
	}
	tick := min(int(age/Tick), len(m.byTick)-2)
	before, after := float64(m.byTick[tick]), float64(m.byTick[tick+1])
	return before + (after-before)*(age/Tick-float64(tick))
}

// Reaches returns the first age at which a distance, of either sign, has been gone; or +Inf.
func (m Motion) Reaches(distance float64) float64 {
	if distance == 0 {
		return 0
	}
	for tick := 1; tick < len(m.byTick); tick++ {
		before, after := float64(m.byTick[tick-1]), float64(m.byTick[tick])
		if (after-distance)*distance >= 0 {
			return (float64(tick-1) + (distance-before)/(after-before)) * Tick
		}
	}
	from, gone := m.settled()
	if m.rate*distance <= 0 {
		return math.Inf(1)
	}
	return from + (distance-gone)/m.rate
}
