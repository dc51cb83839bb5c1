package infill

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"weft/engine/source"
)

const sparseTemplateKey = "sparse_infill_rotate_template"

// presetKeys pairs the slicer's names with Weft's settings.
var presetKeys = []struct{ slicer, weft string }{
	{"sparse_infill_pattern", "pattern"},
	{"sparse_infill_density", "density"},
	{"infill_direction", "direction"},
	{"layer_height", "layer_height"},
	{"initial_layer_print_height", "first_layer_height"},
	{"sparse_infill_line_width", "line_width"},
	{"wall_loops", "walls"},
	{"bottom_shell_layers", "bottom_layers"},
	{"top_shell_layers", "top_layers"},
	{"solid_infill_rotate_template", "solid_template"},
	{"internal_solid_infill_pattern", "solid_pattern"},
}

// otherNames are the slicer's names for patterns that Weft draws as one of its own.
var otherNames = map[string]string{
	"zig-zag":            "rectilinear",
	"alignedrectilinear": "rectilinear",
	"monotonicline":      "monotonic",
}

// WritePreset writes the design as a process preset of the given name.
func (d *Design) WritePreset(w io.Writer, name string) error {
	name = cmp.Or(name, "Weft infill")
	preset := map[string]string{
		"type":              "process",
		"name":              name,
		"print_settings_id": name,
		"from":              "User",
		"inherits":          "",
		"version":           "2.3.1.0",
		// A minimum thickness would add shell layers to those that were previewed.
		"top_shell_thickness":    "0",
		"bottom_shell_thickness": "0",
	}
	for _, key := range presetKeys {
		preset[key.slicer] = d.settings.Text(key.weft)
		spec, _ := Settings().Find(key.weft)
		if spec.Kind == source.NumberSetting || spec.Kind == source.IntegerSetting {
			preset[key.slicer] = source.FormatNumber(d.settings.Number(key.weft), 6)
		}
	}
	handoff := d.Handoff()
	preset[sparseTemplateKey] = handoff.Template
	preset["solid_infill_rotate_template"] = handoff.SolidTemplate
	preset["extra_solid_infills"] = handoff.ExtraSolidInfills
	// The templates already have the direction in them.
	preset["infill_direction"] = "0"
	preset["solid_infill_direction"] = "0"
	preset["initial_layer_print_height"] = source.FormatNumber(d.Plan.First, 6)
	preset["sparse_infill_density"] += "%"

	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "    ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(preset)
}

// ApplyPreset returns text with the templates and settings of a process preset,
// or of a project's settings, and a line about each thing that it took. What Weft
// cannot take is noted in a comment.
func ApplyPreset(text, presetJSON string) (applied string, taken []string, err error) {
	var preset map[string]presetValue
	if err := json.Unmarshal([]byte(presetJSON), &preset); err != nil {
		return "", nil, fmt.Errorf("it is not a process preset, which is a JSON object: %w", err)
	}
	var left []string
	// Whatever followed a comment marker could become a setting.
	if template, _, _ := strings.Cut(string(preset[sparseTemplateKey]), string(Marker)); template != "" {
		text = withTemplate(text, template)
		taken = append(taken, "template "+template)
	}
	for _, key := range presetKeys {
		value := cmp.Or(otherNames[string(preset[key.slicer])], string(preset[key.slicer]))
		spec, _ := Settings().Find(key.weft)
		followsNozzle := key.weft == "line_width" && (value == "0" || strings.HasSuffix(value, "%"))
		switch {
		case value == "" || followsNozzle:
			continue
		case !spec.Accepts(value):
			left = append(left, key.slicer+" "+value)
		default:
			value = strings.TrimSuffix(value, spec.Unit)
			text = Marker.Set(text, key.weft, value).Apply(text)
			taken = append(taken, key.weft+" "+value)
		}
	}
	if solids := preset["extra_solid_infills"]; solids != "" {
		left = append(left, "extra_solid_infills "+string(solids))
	}
	if len(taken) == 0 {
		return "", nil, errors.New("it has no infill settings; " +
			"choose a process preset, not one for a printer or a filament")
	}
	for _, setting := range left {
		if note := string(Marker) + " Not previewed: " + setting + "\n"; !strings.Contains(text, note) {
			text = strings.TrimSuffix(text, "\n") + "\n" + note
		}
	}
	return text, taken, nil
}

// presetValue is a setting on one line. Presets hold strings, but some wrap them in a list.
type presetValue string

func (v *presetValue) UnmarshalJSON(data []byte) error {
	var (
		text   string
		list   []string
		number json.Number
	)
	switch {
	case json.Unmarshal(data, &text) == nil:
	case json.Unmarshal(data, &list) == nil && len(list) > 0:
		text = list[0]
	case json.Unmarshal(data, &number) == nil:
		text = number.String()
	}
	*v = presetValue(strings.Join(strings.FieldsFunc(text, source.IsSpace), " "))
	return nil
}

// withTemplate replaces a document's template, and keeps its comments and settings.
func withTemplate(text, template string) string {
	var kept strings.Builder
	for _, line := range source.Lines(text) {
		if strings.HasPrefix(source.TrimSpace(line), string(Marker)) {
			kept.WriteString(line + "\n")
		} else if _, comment, found := strings.Cut(line, string(Marker)); found {
			// Now alone on its line, the comment must not become a setting.
			kept.WriteString(string(Marker) + strings.Replace(comment, "@", "(at)", 1) + "\n")
		}
	}
	return kept.String() + template + "\n"
}
