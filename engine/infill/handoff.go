package infill

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"weft/engine/source"
	"weft/engine/toolpath"
)

// Handoff is what OrcaSlicer must be given to print a design.
type Handoff struct {
	Template          string
	ExtraSolidInfills string
	SolidTemplate     string
	Notes             []string // why angles are listed out, and where the print will still differ
}

// Handoff returns the design in the slicer's terms.
func (d *Design) Handoff() Handoff {
	h := Handoff{ExtraSolidInfills: d.solidLayerList()}
	h.Template = d.sparse.forSlicer("template", &h.Notes)
	h.SolidTemplate = d.solid.forSlicer("solid template", &h.Notes)
	h.Notes = append(h.Notes, d.solidLayerNotes()...)
	switch d.settings.pattern {
	case toolpath.Concentric:
		h.Notes = append(h.Notes, "Concentric rings follow the outline, so no template turns them.")
	case toolpath.Honeycomb, toolpath.Gyroid:
		h.Notes = append(h.Notes, "Weft's "+d.settings.Text("pattern")+" is schematic, "+
			"and the slicer may turn it by rules of its own; check its preview.")
	}
	return h
}

// forSlicer returns the template itself where that is safe, and else its angles.
func (s *schedule) forSlicer(name string, notes *[]string) string {
	var forms, reasons []string
	s.eachMisreading(func(_ *instruction, m *misreading) {
		if !slices.Contains(forms, m.form) {
			forms = append(forms, m.form)
		}
	})
	if len(forms) > 0 {
		reasons = append(reasons, "the slicer misreads "+strings.Join(forms, ", and "))
	}
	if slices.ContainsFunc(s.instructions, func(in instruction) bool { return in.joint.is("~", "^") }) {
		reasons = append(reasons, "the slicer would pick other random angles")
	}
	if s.direction != 0 {
		reasons = append(reasons, "the direction of "+source.FormatNumber(s.direction, 6)+"° has to be added to each")
	}
	if len(reasons) == 0 || len(s.steps) == 0 {
		return s.tidy()
	}
	*notes = append(*notes, fmt.Sprintf("The %s's angles are listed out, because %s. "+
		"The list fits this model at these layer heights.",
		name, strings.Join(reasons, ", and because ")))
	return strings.Join(repeatingAngles(s.angles(), 6), ", ")
}

// repeatingAngles returns the shortest list of angles which, repeated, gives every layer its own.
// It finds that period by the failure function of Knuth, Morris and Pratt.
func repeatingAngles(ofLayers []float64, decimals int) []string {
	angles := make([]string, len(ofLayers))
	border := make([]int, len(angles)+1) // of each prefix, the longest start that is also its end
	for i, angle := range ofLayers {
		angles[i] = source.FormatNumber(angle, decimals)
		if angles[i] == "360" {
			angles[i] = "0"
		}
		k := border[i]
		for k > 0 && angles[k] != angles[i] {
			k = border[k]
		}
		if i > 0 && angles[k] == angles[i] {
			border[i+1] = k + 1
		}
	}
	return angles[:len(angles)-border[len(angles)]]
}

// solidLayerList returns the value for the slicer's "Insert solid layers", in which 9#2 is two layers from the ninth.
func (d *Design) solidLayerList() string {
	var entries []string
	courses := d.Plan.Courses
	for first := 0; first < len(courses); first++ {
		end := first
		for end < len(courses) && courses[end].Infill.Solid {
			end++
		}
		switch count := end - first; {
		case count == 1:
			entries = append(entries, strconv.Itoa(first+1))
		case count > 1:
			entries = append(entries, fmt.Sprintf("%d#%d", first+1, count))
		}
		first = end
	}
	if len(entries) == 1 { // alone, an entry would mean "every N layers"
		return "0," + entries[0]
	}
	return strings.Join(entries, ",")
}

// solidLayerNotes says where an inserted solid layer will not print as it is shown.
func (d *Design) solidLayerNotes() []string {
	var turned, repatterned []int
	for i, course := range d.Plan.Courses {
		infill, shell := course.Infill, course.Shell
		if !infill.Solid || d.Plan.AllShell(i) {
			continue
		}
		bothRectilinear := infill.Pattern == toolpath.Rectilinear && shell.Pattern == toolpath.ZigZag
		if infill.Pattern != shell.Pattern && !bothRectilinear {
			repatterned = append(repatterned, i)
		}
		bothHaveAngles := infill.Pattern.Symmetry() > 0 && shell.Pattern.Symmetry() > 0
		if bothHaveAngles && math.Abs(math.Remainder(infill.Angle-shell.Angle, 180)) > 1e-6 {
			turned = append(turned, i)
		}
	}
	var notes []string
	if len(turned) > 0 {
		course := d.Plan.Courses[turned[0]]
		notes = append(notes, fmt.Sprintf("In the slicer an inserted solid layer follows the solid template, "+
			"which turns %s from the preview: layer %d will run at %s, not %s.",
			source.Plural(len(turned), "layer"), turned[0]+1,
			degrees(course.Shell.Angle), degrees(course.Infill.Angle)))
	}
	if len(repatterned) > 0 {
		notes = append(notes, fmt.Sprintf("In the slicer an inserted solid layer has the solid pattern, "+
			"which changes %s from the preview: layer %d will be %s, whatever its sign %s says.",
			source.Plural(len(repatterned), "layer"), repatterned[0]+1,
			d.settings.Text("solid_pattern"), d.solidSignOf(repatterned[0]).sign))
	}
	return notes
}
