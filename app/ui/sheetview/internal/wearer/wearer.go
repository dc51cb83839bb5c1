// Package wearer finds a person's measurements in one draft, and gives them to another.
package wearer

import (
	"context"
	"math"
	"slices"
	"strings"

	"weft/app/document"
	"weft/engine/draft"
	"weft/engine/measure"
	"weft/engine/source"
)

// girths go round a body. A draft with none is of something else, even if it has a HEIGHT or a BACK.
var girths = []string{"BUST", "HIGH_BUST", "WAIST", "HIP", "NECK", "TOP_ARM", "WRIST", "ANKLE"}

// need is a measurement of the body that a draft declares.
type need struct {
	draft.Measurement
	common string // its usual name
}

func needsOf(result *draft.Result) (needs []need) {
	for _, m := range result.Main.Measurements {
		if common, isCommon := measure.CommonCalled(m.Name); isCommon {
			needs = append(needs, need{Measurement: m, common: common.Name})
		}
	}
	has := func(name string) bool {
		return slices.ContainsFunc(needs, func(n need) bool { return n.common == name })
	}
	if !slices.ContainsFunc(girths, has) {
		return nil
	}
	if !has("BUST") { // its CHEST may then go round the body, and not across it
		needs = slices.DeleteFunc(needs, func(n need) bool { return n.common == "CHEST" })
	}
	return needs
}

// builtInTable returns the name of the built-in table that a draft uses, or "".
func builtInTable(result *draft.Result) string {
	if name := draft.TableOf(result.Text()); measure.BuiltIn(name) != nil {
		return name
	}
	return ""
}

// Of returns what a draft knows of its wearer: the values that it sets, and those of a file for one person.
// It leaves out a size table's values, samples, estimates, and whatever is in doubt.
func Of(result *draft.Result) document.Body {
	body := document.Body{InInches: result.Options.Units == measure.Inch, Table: builtInTable(result)}
	if body.Table != "" {
		body.Size = result.Main.Size
	}
	fileIsPersonal := body.Table == "" && len(result.TableSizes) <= 1
	for _, n := range needsOf(result) {
		isOwn := n.Origin == draft.FromSetting || n.Origin == draft.FromFile && fileIsPersonal
		if isOwn && result.Caution(n.Name) == (draft.Caution{}) {
			body.Measurements = append(body.Measurements, document.BodyMeasurement{Name: n.common, CM: n.Body})
		}
	}
	return body
}

// InFile returns all that a file of measurements says of one person, whether or not a draft needs it.
func InFile(ctx context.Context, path string) document.Body {
	var script strings.Builder
	for _, common := range measure.Commons() {
		script.WriteString(common.Name + "\n")
	}
	in := source.Input{Text: script.String(), Overrides: []source.Setting{source.Override("measurements", path)}}
	return Of(draft.Evaluate(ctx, in))
}

// valueOf looks a measurement up. It passes over one that no draft would take, since preferences can be edited.
func valueOf(body document.Body, name string) (cm float64, found bool) {
	for _, m := range body.Measurements {
		if m.Name == name && m.CM > 0 && m.CM <= measure.Longest {
			return m.CM, true
		}
	}
	return 0, false
}

// UnitOf returns the unit that a body was shown in.
func UnitOf(body document.Body) measure.Unit {
	if body.InInches {
		return measure.Inch
	}
	return measure.Centimetre
}

// Gives returns the measurements of a body that a draft needs, and how many it needs in all.
// A nest of sizes needs none, since one body's values would make every size the same.
func Gives(body document.Body, result *draft.Result) (given []document.BodyMeasurement, needed int) {
	if len(result.Sizes) > 1 {
		return nil, 0
	}
	needs := needsOf(result)
	for _, n := range needs {
		if cm, found := valueOf(body, n.common); found {
			given = append(given, document.BodyMeasurement{Name: n.Name, CM: cm})
		}
	}
	return given, len(needs)
}

// Fit returns a draft's text with a body's measurements, shown in the body's unit.
func Fit(body document.Body, result *draft.Result) string {
	text, unit, scriptUnit := result.Text(), UnitOf(body), result.Options.Lengths
	table := measure.BuiltIn(body.Table)
	if table != nil && slices.Contains(table.Sizes, body.Size) && builtInTable(result) != "" {
		text = draft.Set(draft.UseTable(text, body.Table), draft.SizeKey, body.Size)
	}
	if unit != result.Options.Units {
		text = draft.Set(text, draft.UnitsKey, unit.Symbol())
	}
	given, _ := Gives(body, result)
	for _, m := range given {
		text = draft.Set(text, strings.ToUpper(m.Name), lengthText(m.CM, unit, scriptUnit))
	}
	return text
}

// lengthText writes a length in the unit that it was shown in, unless that would round it.
func lengthText(cm float64, shown, scriptUnit measure.Unit) string {
	number := shown.Number(cm)
	if back, _, _ := measure.ParseLength(number, shown); !isSameLength(back, cm) {
		shown = measure.Centimetre
		number = source.FormatNumber(cm, 6)
	}
	if shown == scriptUnit {
		return number
	}
	return number + " " + shown.Symbol()
}

func isSameLength(a, b float64) bool { return math.Abs(a-b) < 1e-6 }
