package infill

import (
	"cmp"
	"fmt"
	"strings"

	"weft/engine/internal/gcode"
	"weft/engine/source"
)

// checkAngles compares the sparse lines of every layer, and of every object in it.
func (c *sliceCheck) checkAngles() {
	slice := c.design.slice
	parted := 0
	first := ""   // an account of the first layer that parts
	fullest := -1 // the compared layer with the most lines
	for i := range c.layers {
		fill := c.design.Plan.Courses[i].Infill
		worst, lines := c.worstMismatch(i, fill.Angle)
		if !worst.compared || fill.Solid {
			continue
		}
		slice.checked++
		slice.Layers[i].Angle = fill.Angle + c.swatch.sense*worst.turn
		slice.Layers[i].Known = !worst.otherKind
		slice.Layers[i].Parts = worst.parts
		if worst.parts && parted == 0 {
			first = c.describeParting(i, lines)
		}
		if worst.parts {
			parted++
		}
		if fullest < 0 || lines.Length > c.stack.sparse[fullest][0].Length {
			fullest = i
		}
	}
	switch {
	case slice.checked == 0:
		c.warn("nothing was compared with %s, since none of the design's sparse layers has lines there " +
			"whose angle can be measured")
	case parted > 0:
		c.warn("%s parts from the design at %s; it is more than %s off in %d of the %s checked%s",
			first, degrees(c.tolerance()), parted, source.Plural(slice.checked, "layer"), c.otherSettings())
	case c.lacksSets(fullest):
		c.reportMissingSets()
	default:
		c.reportAgreement()
	}
}

// worstMismatch returns the first of layer i's lines that parts from the design, or else the first that was compared.
func (c *sliceCheck) worstMismatch(i int, angle float64) (worst mismatch, lines *gcode.Lines) {
	ofOtherKind := c.stack.curved
	if c.swatch.curves != nil {
		ofOtherKind = c.stack.straight
	}
	// A gyroid is nearly straight at a few heights, and a smoothed wave may seem curved.
	isOtherPattern := 4*ofOtherKind > c.stack.straight+c.stack.curved
	for _, ofObject := range c.stack.sparse[i] {
		m := c.swatch.compare(ofObject, i, angle)
		if m.otherKind && !isOtherPattern {
			continue
		}
		if m.compared && (!worst.compared || m.parts && !worst.parts) {
			worst, lines = m, ofObject
		}
	}
	return worst, lines
}

func (c *sliceCheck) tolerance() float64 {
	if c.swatch.curves != nil {
		return curvedTolerance
	}
	return straightTolerance
}

// turnAt returns how far the design's lines of layer i are turned from the swatch's.
func (c *sliceCheck) turnAt(i int) float64 {
	return c.swatch.sense * c.design.Plan.Courses[i].Infill.Angle
}

// lacksSets reports whether the slice has only some of the design's sets of lines, as rectilinear has of a grid's.
// A narrow part may have no room for a set, so the design's real layer is traced to be sure.
func (c *sliceCheck) lacksSets(i int) bool {
	lines := c.stack.sparse[i][0]
	return c.swatch.curves == nil && lacksSets(lines, c.swatch.at(i), c.turnAt(i)) &&
		lacksSets(lines, c.swatch.measure(c.design.Plan, i), 0)
}

func (c *sliceCheck) reportMissingSets() {
	first := ""
	for i, lines := range c.stack.sparse[:c.layers] {
		if len(lines) > 0 && lacksSets(lines[0], c.swatch.at(i), c.turnAt(i)) {
			c.design.slice.Layers[i].Parts = true
			first = cmp.Or(first, c.describeParting(i, lines[0]))
		}
	}
	c.warn("%s parts from the design at %s; it seems to have another pattern%s", first, c.otherSettings())
}

func (c *sliceCheck) describeParting(i int, lines *gcode.Lines) string {
	designed := cmp.Or(c.swatch.curves, c.swatch.at(i))
	return fmt.Sprintf("layer %d, where its sparse lines run %s, and the design's %s",
		i+1, runOf(lines, 0), runOf(designed, c.turnAt(i)))
}

// runOf ends the sentence "the lines run…".
func runOf(lines *gcode.Lines, turn float64) string {
	if lines.Straight() {
		return "at " + describeLines(lines, turn)
	}
	return "in " + describeLines(lines, turn)
}

// otherSettings quotes what the file says of itself, which is often the cause.
func (c *sliceCheck) otherSettings() string {
	stated := c.stack.print.Settings
	var said []string
	for _, key := range [...]string{
		"sparse_infill_pattern", "fill_pattern", "sparse_infill_density", "fill_density",
		"sparse_infill_rotate_template", "infill_direction", "fill_angle", "raft_layers",
	} {
		if value := stated[key]; value != "" && (key != "raft_layers" || value != "0") {
			said = append(said, fmt.Sprintf("%s = %.40s", key, value))
		}
	}
	if len(said) == 0 {
		return ""
	}
	return " (the file has " + strings.Join(said, "; ") + ")"
}

func (c *sliceCheck) reportAgreement() {
	text := fmt.Sprintf("the angles of %s agree with the design's to %s in the %s checked",
		c.stack.title(), degrees(c.tolerance()), source.Plural(c.design.slice.checked, "sparse layer"))
	unchecked := 0
	for i := range c.layers {
		fill := c.design.Plan.Courses[i].Infill
		if worst, _ := c.worstMismatch(i, fill.Angle); !worst.compared && !fill.Solid && !c.design.Plan.AllShell(i) {
			unchecked++
		}
	}
	if unchecked > 0 {
		text += fmt.Sprintf("; in %d more there are no sparse lines with an angle to measure", unchecked)
	}
	if c.swatch.curves != nil {
		text += "; " + c.design.settings.patternName + " has no straight lines, so it cannot be measured to 1°, " +
			"and a turn of 90° does not show"
	}
	c.design.diagnostics.Hintf(c.at, "%s", text)
}
