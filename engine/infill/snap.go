package infill

import "math"

// roundStep returns the first of … 0.1, 0.5, 1, 5, 10 … that is no less than least.
// There is no 2 among them, since its multiples miss 25 and 45.
func roundStep(least float64) float64 {
	least = max(least, 1e-5)
	power := math.Pow(10, math.Ceil(math.Log10(least)-rounding))
	if power/2 >= least*(1-rounding) {
		return power / 2
	}
	return power
}

// roundAngleStep is roundStep for degrees, whose larger steps divide a right angle.
func roundAngleStep(least float64) float64 {
	switch {
	case least <= 5:
		return roundStep(least)
	case least <= 15:
		return 15
	}
	return 45 * math.Ceil(least/45)
}

func snap(value, step float64) float64 { return rounded(math.Round(value/step) * step) }

// roundest returns the number with the fewest figures that is within slack of value.
func roundest(value, slack float64) float64 {
	for step := roundStep(math.Abs(value)); step > 1e-5; step = roundStep(step / 5) {
		if near := snap(value, step); math.Abs(near-value) <= slack {
			return near
		}
	}
	return value
}

func isWhole(value float64) bool { return math.Abs(value-math.Round(value)) < 1e-6 }
