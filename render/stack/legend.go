package stack

import (
	"fmt"
	"maps"
	"slices"

	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/stack/internal/plot"
	"weft/render/stack/internal/style"
)

// legendEntries returns the rows that explain a frame's colours. The scale of angles is not among them.
func legendEntries(frame Frame) []plot.LegendEntry {
	switch frame.view.Colouring {
	case ByAngle:
		isRings := func(c toolpath.Course) bool { return !hasAngle(c.Infill) }
		if slices.ContainsFunc(frame.Design.Plan.Courses, isRings) {
			return []plot.LegendEntry{{Label: "Rings: no angle", Colour: style.RingColour}}
		}
		if hasUnmeasured(frame.Design.Slice()) {
			return []plot.LegendEntry{{Label: "No angle measured", Colour: style.RingColour}}
		}
	case ByInstruction:
		return instructionEntries(frame.Design)
	case ByRole:
		return roleEntries(frame.Design, frame.view.Roles)
	}
	return nil
}

// hasUnmeasured reports whether a slice, which may be nil, has sparse lines with no angle.
func hasUnmeasured(slice *infill.Slice) bool {
	if slice == nil {
		return false
	}
	plan := slice.Design.Plan
	for i, layer := range slice.Layers {
		if !layer.Known && !plan.Courses[i].Infill.Solid && plan.Recording.Layers[i].InfillLength > 0 {
			return true
		}
	}
	return false
}

func roleEntries(design *infill.Design, shown toolpath.Role) []plot.LegendEntry {
	isSolid := func(c toolpath.Course) bool { return c.Infill.Solid }
	if !slices.ContainsFunc(design.Plan.Courses, isSolid) {
		shown &^= toolpath.Solid
	}
	var entries []plot.LegendEntry
	for i, role := range roleStyles {
		if shown&toolpath.Role(1<<i) != 0 {
			entries = append(entries, plot.LegendEntry{Label: role.name, Colour: role.colour})
		}
	}
	return entries
}

func instructionEntries(design *infill.Design) []plot.LegendEntry {
	const mostEntries, widestLabel = 8, 130
	labels := map[int]string{}
	for _, band := range design.Bands() {
		labels[band.Number] = style.BandLabel(design, band)
	}
	var entries []plot.LegendEntry
	for i, number := range slices.Sorted(maps.Keys(labels)) {
		if i == mostEntries {
			return append(entries, plot.LegendEntry{Label: fmt.Sprintf("and %d more", len(labels)-mostEntries)})
		}
		entries = append(entries, plot.LegendEntry{
			Label:  style.SmallFont.Fit(labels[number], widestLabel),
			Colour: style.InstructionColour(number),
		})
	}
	return entries
}
