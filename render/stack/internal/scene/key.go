package scene

import (
	"math"

	"weft/engine/toolpath"
)

// maxEffort bounds a scene's time and memory. It is counted in beads, as toolpath.Plan.Effort is.
const maxEffort = 2_500_000

// Key is all that a scene depends on.
type Key struct {
	plan        *toolpath.Plan
	roles       toolpath.Role
	first, last int
	Step        int  // one layer in so many is traced
	IsSketch    bool // layers are left out only for speed
}

// StackedKey is for a range of layers that lie on one another. It takes in the whole model if
// it can, so that moving the range traces nothing again. If even the range is too much, it skips layers.
func StackedKey(plan *toolpath.Plan, roles toolpath.Role, first, last int) Key {
	var whole, inRange float64
	for i := range plan.Layers {
		effort := plan.Effort(i, roles)
		whole += effort
		if first <= i && i <= last {
			inRange += effort
		}
	}
	if whole <= maxEffort {
		return Key{plan: plan, roles: roles, first: 0, last: len(plan.Layers) - 1, Step: 1}
	}
	// The step is made odd, since an even one would show only half of an alternating template.
	step := int(math.Ceil(inRange/maxEffort)) | 1
	return Key{plan: plan, roles: roles, first: first, last: last, Step: step}
}

// Sketch returns the key of a scene with few enough layers to be traced on each step of a drag.
func (k Key) Sketch() Key {
	const mostLayers = 120
	if step := stepFor(k.last-k.first+1, mostLayers); step > k.Step {
		k.Step = step
		k.IsSketch = true
	}
	return k
}

// ExplodedKey is for a range of layers with air between them, or for a few that are seen from above.
func ExplodedKey(plan *toolpath.Plan, roles toolpath.Role, first, last int) Key {
	return Key{plan: plan, roles: roles, first: first, last: last, Step: ExplodedStep(last - first + 1)}
}

// ExplodedStep returns the step of an exploded stack of so many layers.
func ExplodedStep(layers int) int {
	const mostShownWhole, mostShownSampled = 20, 9
	if layers <= mostShownWhole {
		return 1
	}
	return stepFor(layers, mostShownSampled)
}

// stepFor returns a step that leaves at most so many layers. It is no multiple
// of 2 or 3, so that it does not fall in step with the commonest templates.
func stepFor(layers, most int) int {
	step := (layers + most - 1) / most
	for step%2 == 0 || step%3 == 0 {
		step++
	}
	return step
}
