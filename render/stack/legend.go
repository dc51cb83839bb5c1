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

func legendEntries(frame Frame) []plot.LegendEntry {
	var entries []plot.LegendEntry
	courses := frame.Design.Plan.Courses
	has := func(test func(toolpath.Fill) bool) bool {
		return slices.ContainsFunc(courses, func(c toolpath.Course) bool { return test(c.Infill) })
	}
	switch frame.view.Colouring {
	case ByAngle:
		if has(func(f toolpath.Fill) bool { return f.Pattern.Symmetry() == 0 }) {
			entries = append(entries, plot.LegendEntry{Label: "Rings: no angle", Colour: style.RingColour})
		}
	case ByInstruction:
		entries = instructionEntries(frame.Design)
	case ByRole:
		for i, role := range roles {
			if bit := toolpath.Role(1 << i); frame.view.Roles&bit != 0 && (bit != toolpath.Solid || has(func(f toolpath.Fill) bool { return f.Solid })) {
				entries = append(entries, plot.LegendEntry{Label: role.name, Colour: role.colour})
			}
		}
	}
	return entries
}

func instructionEntries(design *infill.Design) []plot.LegendEntry {
	const most, widest = 8, 130
	texts := map[int]string{}
	for _, band := range design.Bands() {
		texts[band.Number] = style.BandLabel(band)
	}
	var entries []plot.LegendEntry
	for i, number := range slices.Sorted(maps.Keys(texts)) {
		if i == most {
			return append(entries, plot.LegendEntry{Label: fmt.Sprintf("and %d more", len(texts)-most)})
		}
		entries = append(entries, plot.LegendEntry{Label: style.SmallFont.Fit(texts[number], widest), Colour: style.InstructionColour(number)})
	}
	return entries
}
