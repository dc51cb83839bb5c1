package slicer

import (
	"encoding/json"
	"io"
	"maps"
	"slices"
)

// WritePreset writes a process preset for OrcaSlicer that inherits from p, and differs from it by
// settings. Where p is a project's, it also has what the project changed in that preset.
func (p Process) WritePreset(w io.Writer, name string, settings Config) error {
	// Importing a preset replaces any of the same name, and one cannot inherit from itself.
	for name == p.Name || slices.Contains(p.Ancestors, name) {
		name += " (Weft)"
	}
	object := jsonObject{}
	maps.Copy(object, p.unsaved)
	heading := Config{
		"type":              "process",
		"name":              name,
		"print_settings_id": name,
		"from":              "User",
		"inherits":          p.Name,
		"version":           "2.3.1.0",
	}
	for _, config := range []Config{settings, heading} {
		for key, value := range config {
			object[key] = quoted(value)
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "    ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(object)
}
