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

// Purpose is what a user wants of the infill.
type Purpose int

// The purposes.
const (
	EvenStiffness Purpose = iota
	StiffAlong            // a direction
	FastestTwist
	OpenChannels
)

// Goal is a purpose, with its direction in degrees from +X where it needs one.
type Goal struct {
	Purpose   Purpose
	Direction float64
}

// Suggestion is a template for a goal.
type Suggestion struct {
	Name, Template string
	Design         *Design // on the model and the settings of the design that it was suggested for
}

// idea is a suggestion that has yet to be run.
type idea struct{ name, template string }

// Suggest returns a few templates for a goal, none of which twists too fast for this model.
// The note, if any, is a sentence on what stands in the goal's way.
func (d *Design) Suggest(goal Goal) (suggestions []Suggestion, note string) {
	switch why := d.whyLocked(); {
	case why != "":
		return nil, why
	case d.Plan.Density == 0:
		return nil, "At a density of 0 there is no infill to turn."
	case d.settings.pattern.Symmetry() == 0:
		return nil, "Concentric rings follow the outline, so no template turns them. Choose another pattern."
	case slicer.IgnoresTemplate(d.settings.patternName):
		return nil, "The slicer ignores a template for " + d.settings.patternName + ". Choose another pattern."
	}
	var ideas []idea
	switch goal.Purpose {
	case EvenStiffness:
		ideas = d.evenIdeas()
	case StiffAlong:
		ideas, note = d.ideasAlong(goal.Direction)
	case FastestTwist:
		ideas, note = d.twistIdeas()
	case OpenChannels:
		ideas, note = d.channelIdeas()
	}
	for _, idea := range ideas {
		if design := d.trying(idea.template); design.holds() {
			suggestions = append(suggestions, Suggestion{Name: idea.name, Template: idea.template, Design: design})
		}
	}
	return suggestions, note
}

// SuggestsAs reports whether two designs would get the same suggestions, as they do if only their templates differ.
func (d *Design) SuggestsAs(other *Design) bool {
	sameSetting := func(a, b source.Setting) bool { return a.Key == b.Key && a.Rest == b.Rest }
	return d.Plan.Body == other.Plan.Body && d.whyLocked() == other.whyLocked() &&
		slices.EqualFunc(Marker.Settings(d.text), Marker.Settings(other.text), sameSetting)
}

// Template returns the sparse template on one line, without its comments.
func (d *Design) Template() string { return d.sparse.tidy() }

func (d *Design) trying(template string) *Design {
	return d.variant(compile(template, inPlace, new(source.Diagnostics)))
}

func (d *Design) holds() bool {
	for number := range d.sparse.instructions {
		if d.slips(number) {
			return false
		}
	}
	return true
}

// hasParallelLines reports whether all of a layer's sparse lines run at its angle.
func (d *Design) hasParallelLines() bool {
	return d.settings.pattern == toolpath.Rectilinear
}

func (d *Design) evenIdeas() []idea {
	switch pattern := d.settings.pattern; {
	case d.hasParallelLines():
		return []idea{
			{"Three directions", "0, 60, 120"},
			{"Four directions", "0, 90, 45, 135"},
			{"Golden angle", "+68.754"},
		}
	case pattern == toolpath.Grid:
		return []idea{{"Four directions", "0, 45"}, {"Six directions", "0, 30, 60"}, {"In bands", "+45#1mm"}}
	case pattern == toolpath.CrossHatch || pattern == toolpath.Gyroid: // these favour two directions at most
		return []idea{{"Unturned", "0"}, {"Slow twist", d.twistUpTo(90, "+#/100%")}, {"In bands", "+45#25%"}}
	}
	return []idea{{"Unturned", "0"}, {"Slow twist", d.twistUpTo(60, "+#/100%")}, {"In bands", "+30#25%"}}
}

func (d *Design) ideasAlong(direction float64) (ideas []idea, note string) {
	list := func(turns ...float64) string {
		angles := make([]string, len(turns))
		for i, turn := range turns {
			angle := direction + turn
			if d.settings.pattern == toolpath.Honeycomb { // its rows run at minus its angle
				angle = -angle
			}
			angles[i] = source.FormatNumber(math.Mod(normalisedAngle(angle-d.sparse.offset()), 180), 2)
		}
		return strings.Join(angles, ", ")
	}
	if d.hasParallelLines() {
		return []idea{
			{"All along it", list(0)},
			{"Narrow weave", list(15, -15)},
			{"Tied across", list(0, 0, 0, 90)},
		}, ""
	}
	return []idea{{"Square to it", list(0)}, {"Narrow weave", list(15, -15)}, {"Diagonal to it", list(45)}},
		"This pattern runs several ways in each layer. Rectilinear can favour one far more."
}

func (d *Design) twistIdeas() (ideas []idea, note string) {
	// Faster than this, lines begin to cross, and make a weave and not a twist.
	most := math.Floor(0.9 * slidingAngle * float64(len(d.Plan.Layers)))
	steady := d.twistUpTo(most, "+#/100%")
	if d.trying(fmt.Sprintf("+%g/100%%", most)).holds() {
		note = "Here no turn is too fast: the lines are too close, or too short, to slide off."
	}
	return []idea{
		{"Steady", steady},
		{"Eased at the ends", d.twistUpTo(most/2, "+#N100%")},
		{"There and back", d.twistUpTo(most/2, "+#/50%, -#/50%")},
	}, note
}

func (d *Design) channelIdeas() (ideas []idea, note string) {
	fill := toolpath.Fill{Pattern: d.settings.pattern}
	note = "The lines leave gaps of " + millimetres(max(d.Plan.Pitch(fill)-d.Plan.LineWidth(fill), 0)) + "."
	if d.Plan.TopLayers > 0 || d.Plan.BottomLayers > 0 {
		note += " Set the top and bottom layers to 0 to open the ends."
	}
	return []idea{
		{"Straight", "0"},
		{"Spiral", d.twistUpTo(90, "+#/100%")},
		{"Wavy", d.twistUpTo(20, "+#N25%, -#N25%")},
	}, note
}

// twistUpTo returns a template with the fastest turn that holds, up to a limit, in the place of each #.
func (d *Design) twistUpTo(limit float64, form string) string {
	with := func(turn float64) string { return strings.ReplaceAll(form, "#", writeNumber(turn)) }
	holds := func(turn float64) bool { return d.trying(with(turn)).holds() }
	if holds(limit) {
		return with(limit)
	}
	turn, _ := fastestHolding(0, limit, holds) // it is found, since no turn at all always holds
	return with(turn)
}
