package slicer

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"weft/engine/source"
)

// changedKeys lists what a project has changed in its presets: the process's first, then each
// filament's and the printer's. The slicer puts any other key back to the preset's value.
const changedKeys Key = "different_settings_to_system"

// ReadOrcaProject reads the project_settings.config of OrcaSlicer or Bambu Studio.
func ReadOrcaProject(settings []byte) (Process, error) {
	object, err := parseJSON(settings)
	if err != nil {
		return Process{}, err
	}
	config := object.config()
	process := Process{Config: config, Name: config["print_settings_id"], unsaved: jsonObject{}}
	if parent := config["inherits_group"]; parent != "" {
		process.Ancestors = []string{parent}
	}
	// Both sign their files as Bambu Studio. That one pads its version with zeros, and has one direction.
	if config[SolidDirection] == "" && strings.HasPrefix(config["version"], "0") {
		process.Program = BambuStudio
	}
	for key := range strings.SplitSeq(config[changedKeys], ";") {
		if stored, found := object[Key(key)]; found {
			process.unsaved[Key(key)] = stored
		}
	}
	return process, nil
}

// EditProject returns a project's settings with some changed and the rest as they were stored.
func (p Program) EditProject(settings []byte, changes Config) ([]byte, error) {
	text, _, err := source.Decode(settings)
	if err != nil {
		return nil, err
	}
	if p == PrusaSlicer {
		text = editPrusaProject(text, p.Export(changes))
	} else {
		text, err = editOrcaProject(text, changes)
	}
	edited, _ := source.Rewrite(settings, text)
	return edited, err
}

func editOrcaProject(text string, changes Config) (string, error) {
	object, err := parseJSON([]byte(text))
	if err != nil {
		return "", err
	}
	keys := slices.Sorted(maps.Keys(changes))
	for _, key := range keys {
		text, err = setMember(text, key, quoted(changes[key]))
		if err != nil {
			return "", err
		}
	}
	changed, err := json.Marshal(withChangedKeys(object, keys))
	if err != nil {
		return "", err
	}
	return setMember(text, changedKeys, changed)
}

// withChangedKeys returns a project's lists of changed keys, with more in that of the process.
func withChangedKeys(project jsonObject, keys []Key) []string {
	lists := project.list(changedKeys)
	if len(lists) == 0 {
		const processAndPrinter = 2
		lists = make([]string, processAndPrinter+max(len(project.list("filament_settings_id")), 1))
	}
	listed := strings.FieldsFunc(lists[0], func(r rune) bool { return r == ';' })
	for _, key := range keys {
		if !slices.Contains(listed, string(key)) {
			listed = append(listed, string(key))
		}
	}
	lists[0] = strings.Join(listed, ";")
	return lists
}
