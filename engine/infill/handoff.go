package infill

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"weft/engine/internal/slicer"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// Handoff is what OrcaSlicer must be given to print a design.
type Handoff struct {
	Template          string
	ExtraSolidInfills string
	SolidTemplate     string
	Notes             []string // why angles are listed out, and where the print will still differ

	// Where WriteProject has a project to write, these name its file and the design's object.
	Project, Object string
	ProjectNotes    []string // what that project cannot hold, or its slicer cannot print
	Preset          string   // what the preset of WritePreset inherits from, if anything
}

// Handoff returns the design in the slicer's terms.
func (d *Design) Handoff() Handoff {
	if err := d.CanHandOver(); err != nil {
		return Handoff{Notes: []string{source.Sentence(err.Error()) + "."}}
	}
	h := Handoff{ExtraSolidInfills: d.solidLayerList()}
	var sparseReasons, solidReasons []string
	h.Template, sparseReasons = d.sparse.forSlicer()
	h.SolidTemplate, solidReasons = d.solid.forSlicer()
	h.Notes = slices.Concat(
		listedOutNote("template", sparseReasons),
		listedOutNote("solid template", solidReasons),
		d.solidLayerNotes(),
		d.patternNote(),
	)
	if d.CanWriteProject() == nil {
		h.Project = d.project.fileName()
		h.Object = d.project.objectNames.title(d.object, "object")
		for _, limit := range d.exportLimits() {
			h.ProjectNotes = append(h.ProjectNotes, source.Sentence(limit.Message)+".")
		}
	}
	if parent := d.parentPreset(); parent != nil {
		h.Preset = parent.Name
	}
	return h
}

func listedOutNote(name string, reasons []string) []string {
	if len(reasons) == 0 {
		return nil
	}
	return []string{fmt.Sprintf("The %s's angles are listed out, because %s. "+
		"The list fits this model at these layer heights.", name, strings.Join(reasons, ", and because "))}
}

// patternNote says where a template may not turn the pattern as the preview does.
func (d *Design) patternNote() []string {
	name := d.settings.patternName
	_, isOwnTurn := d.sparse.ownDirection(name)
	switch {
	case d.settings.pattern == toolpath.Concentric:
		return []string{"Concentric rings follow the outline, so no template turns them."}
	case isOwnTurn || slicer.IsSafeToTurn(name):
		return nil
	}
	return []string{"OrcaSlicer does not list " + name + " among the patterns that are safe to turn; check the slice."}
}

// forSlicer returns the template itself where that is safe. Otherwise it returns its angles, and the reasons.
func (s *schedule) forSlicer() (template string, reasons []string) {
	var forms []string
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
		return s.tidy(), nil
	}
	list := repeatingAngles(s.anglesBeforePlateTurn(), 6)
	// The slicer gives the raft the list's first entries.
	start := len(list) - s.raftLayers%len(list)
	return strings.Join(slices.Concat(list[start:], list[:start]), ", "), reasons
}

// isWrittenAs reports whether the slicer would be handed just that template.
func (s *schedule) isWrittenAs(template string) bool {
	handed, _ := s.forSlicer()
	return sameInstructions(handed, template)
}

// anglesBeforePlateTurn returns the angles that the slicer must be given, since it adds that turn itself.
func (s *schedule) anglesBeforePlateTurn() []float64 {
	angles := s.angles()
	for i := range angles {
		angles[i] = normalisedAngle(angles[i] - s.plateTurn)
	}
	return angles
}

// ownDirection returns the direction at which a pattern with no template would have these angles, if there is one.
func (s *schedule) ownDirection(pattern string) (direction float64, found bool) {
	turns := slicer.OwnTurns(pattern)
	period := 360.0
	if slices.Contains(turns, 90) { // only plain lines alternate, and they are the same after half a turn
		period = 180
	}
	for layer, angle := range s.anglesBeforePlateTurn() {
		needed := angle - turns[(layer+s.raftLayers)%len(turns)]
		if layer == 0 {
			direction = normalisedAngle(needed)
		}
		if math.Abs(math.Remainder(needed-direction, period)) > 1e-6 {
			return 0, false
		}
	}
	return direction, true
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

// solidLayerNotes says where an inserted solid layer will not print as it is shown.
func (d *Design) solidLayerNotes() []string {
	var turned, repatterned []int
	for i, course := range d.Plan.Courses {
		infill, shell := course.Infill, course.Shell
		if d.solidSignOf(i) == nil || d.Plan.AllShell(i) {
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
