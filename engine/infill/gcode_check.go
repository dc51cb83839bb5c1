package infill

import (
	"context"
	"math"
	"slices"

	"weft/engine/internal/gcode"
	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// heightTolerance is how far apart two layer heights may be, in mm. G-code rounds each Z to a thousandth.
const heightTolerance = 0.0025

// checkGCode holds the design against the file that the gcode setting names, if any.
func (e *Evaluator) checkGCode(ctx context.Context, in source.Input, d *Design) {
	if d.settings.Text("gcode") == "" {
		e.gcode.drop()
		d.reportIdlePlate()
		return
	}
	stack := e.gcode.read(ctx, in, d, "gcode")
	if stack == nil || len(d.Plan.Layers) == 0 {
		return
	}
	shown := &Design{settings: d.settings, object: allObjects}
	shown.showStack(stack)
	d.slice = &Slice{Title: stack.title(), Design: shown, Layers: slices.Clone(stack.measured), stack: stack}

	warningsBefore := d.diagnostics.Count(source.Warning)
	c := sliceCheck{design: d, stack: stack, at: d.settings.at("gcode")}
	c.layers = min(len(d.Plan.Layers), len(stack.Layers))
	c.checkLayering()
	c.checkSolids()
	pattern := d.settings.pattern
	switch {
	case d.Plan.Density == 0 || d.Plan.Density == 1:
		c.warn("nothing was compared with %s, since at this density the design has no sparse lines")
	case standIns[d.settings.patternName] != "":
		c.warn("nothing was compared with %s, since Weft does not know the lines of %s", d.settings.patternName)
	case pattern.Symmetry() == 0:
		c.warn("nothing was compared with %s, since %s lines have no angle", d.settings.patternName)
	default:
		if known := e.gcode.swatch; known == nil || known.body != d.Plan.Body || known.pattern != pattern {
			e.gcode.swatch = newSwatch(d.Plan.Body, pattern)
		}
		c.swatch = e.gcode.swatch
		c.checkAngles()
	}
	d.slice.Agrees = d.diagnostics.Count(source.Warning) == warningsBefore
}

// sliceCheck is one comparison of a design with a slice. Layers are paired by their numbers, as templates count.
type sliceCheck struct {
	design *Design
	stack  *recordedStack
	swatch *swatch
	at     source.Span
	layers int // how many both have
}

// warn gives a warning whose first argument is the slice's title.
func (c *sliceCheck) warn(format string, args ...any) {
	c.design.diagnostics.Warnf(c.at, format, append([]any{c.stack.title()}, args...)...)
}

func (c *sliceCheck) checkLayering() {
	designed, sliced := c.design.Plan, c.stack.plan
	if len(sliced.Layers) > len(designed.Layers) || !isTooThinFrom(designed, len(sliced.Layers)) {
		c.warn("%s has %s, up to %s, and the design has %d, up to %s; "+
			"check that model and the layer heights are those that were sliced",
			source.Plural(len(sliced.Layers), "layer"), millimetres(sliced.Size.Z),
			len(designed.Layers), millimetres(designed.Top(len(designed.Layers)-1)))
	}
	height := func(plan *toolpath.Plan, i int) float64 { return plan.Top(i) - plan.Bottom(i) }
	var differing []int
	for i := c.stack.firstSureHeight(); i < c.layers; i++ {
		if math.Abs(height(designed, i)-height(sliced, i)) > heightTolerance {
			differing = append(differing, i)
		}
	}
	if len(differing) > 0 {
		i := differing[0]
		c.warn("the layer heights of %s differ from the design's in %s: layer %d is %s high there, and %s here",
			source.Plural(len(differing), "layer"), i+1,
			fineMillimetres(height(sliced, i)), fineMillimetres(height(designed, i)))
	}
}

// isTooThinFrom reports whether no bead fits in any layer from first up. A slicer leaves such a tip out.
func isTooThinFrom(plan *toolpath.Plan, first int) bool {
	return !slices.ContainsFunc(plan.Layers[first:], func(layer mesh.Layer) bool {
		const smallest = 100 // mm², above which it is not worth trying
		return layer.Area > smallest || len(layer.Outline.Inset(plan.Width/2)) > 0
	})
}

// checkSolids finds the layers that one has filled, and the other has not.
func (c *sliceCheck) checkSolids() {
	const plenty = 30 // mm of sparse lines
	plan := c.design.Plan
	var notSolid, notFilled []int
	for i := range c.layers {
		lengths := &c.stack.Layers[i].Lengths
		nextIsFilled := i+1 < c.layers && c.stack.Layers[i+1].Lengths[gcode.Sparse] >= plenty
		switch {
		case plan.AllShell(i) || plan.Density == 0 || plan.Density == 1:
			continue
		case plan.Courses[i].Infill.Solid && len(c.stack.sparse[i]) > 0:
			notSolid = append(notSolid, i)
		case lengths[gcode.Sparse]+lengths.Solid() == 0 && nextIsFilled && c.isSameSize(i, i+1):
			notFilled = append(notFilled, i)
		default:
			continue
		}
		c.design.slice.Layers[i].Parts = true
	}
	if len(notSolid) > 0 {
		c.warn("%s has sparse infill in %s that the design makes solid, first in layer %d; "+
			"check Insert solid layers in the slicer", source.Plural(len(notSolid), "layer"), notSolid[0]+1)
	}
	if len(notFilled) > 0 {
		c.warn("%s has no infill in %s that the design fills, first in layer %d; "+
			"check whether the slicer combines infill", source.Plural(len(notFilled), "layer"), notFilled[0]+1)
	}
}

// isSameSize reports whether the design has about as much room for infill in one layer as in another.
func (c *sliceCheck) isSameSize(i, k int) bool {
	return c.design.Plan.Layers[i].Area > 0.9*c.design.Plan.Layers[k].Area
}
