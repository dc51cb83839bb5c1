package source

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// SettingKind says what a setting's value looks like.
type SettingKind int

// The kinds of setting.
const (
	TextSetting    SettingKind = iota // the engine checks it
	NumberSetting                     // from Min to Max
	IntegerSetting                    // from Min to Max
	ChoiceSetting                     // one of Choices
)

// SettingSpec describes a setting to the checker, the form, completion and the reference.
type SettingSpec struct {
	Key      string
	Label    string // in the form
	Kind     SettingKind
	Default  string // as it would be typed
	Unit     string // may also be typed after a number
	Min, Max float64
	Step     float64  // of the form's arrows; 0 means 1
	Choices  []string // for the other kinds, suggestions; a number setting accepts them too
	Files    []string // the extensions, with their dots, of files that the value may name
	Repeats  bool     // may stand on several lines, so the form leaves it out
	Help     string   // what it does, in plain words

	Group string // the heading that the form lists it under
	Rare  bool   // the form keeps it behind More, unless the text sets it
	// SliderMin and SliderMax are the ends of the values worth exploring. Where they are equal there is no slider.
	SliderMin, SliderMax float64
}

// Allowed describes the values that the setting takes, or is "" for free text.
func (s SettingSpec) Allowed() string {
	if s.Kind == TextSetting {
		return ""
	}
	options := slices.Clone(s.Choices)
	if s.Kind != ChoiceSetting {
		noun := "a number"
		if s.Kind == IntegerSetting {
			noun = "a whole number"
		}
		limits := fmt.Sprintf("%s from %s to %s %s", noun, FormatNumber(s.Min, 6), FormatNumber(s.Max, 6), s.Unit)
		options = append(options, strings.TrimSpace(limits))
	}
	return Alternatives(options)
}

// Accepts reports whether value is one that the setting takes.
func (s SettingSpec) Accepts(value string) bool {
	if s.Kind == TextSetting || slices.Contains(s.Choices, strings.ToLower(value)) {
		return true
	}
	number, ok := s.Number(value)
	return ok && s.Kind != ChoiceSetting && s.Min <= number && number <= s.Max &&
		(s.Kind == NumberSetting || number == math.Trunc(number))
}

// Number reads value as a number, with or without the setting's unit.
func (s SettingSpec) Number(value string) (float64, bool) {
	return ParseNumber(strings.TrimSuffix(strings.ToLower(value), s.Unit))
}

// SettingSpecs is a language's table of settings.
type SettingSpecs []SettingSpec

// Find returns the spec for key, in any letter case.
func (specs SettingSpecs) Find(key string) (SettingSpec, bool) {
	for i := range specs {
		if strings.EqualFold(specs[i].Key, key) {
			return specs[i], true
		}
	}
	return SettingSpec{}, false
}

// Settings holds a document's checked settings. A bad or missing one reads as its default.
type Settings struct {
	specs SettingSpecs
	given []Setting
}

// Resolve checks the given settings. A later one wins, so overrides go last.
// Others names the keys that the engine reads itself, such as measurements.
// They are accepted and suggested like the rest.
func (specs SettingSpecs) Resolve(given []Setting, report *Diagnostics, others ...string) Settings {
	resolved := Settings{specs: specs}
	lastLine := map[string]Setting{}
	for _, setting := range given {
		spec, known := specs.Find(setting.Key)
		switch {
		case !known && !slices.ContainsFunc(others, setting.Is):
			report.Warnf(setting.KeySpan, "unknown setting %s is ignored", setting.Key)
			report.suggest(setting.KeySpan, Nearest(setting.Key, append(specs.keys(), others...)))
			continue
		case !spec.Accepts(setting.Value):
			report.Errorf(setting.At(), "%s must be %s, not %q", spec.Key, spec.Allowed(), setting.Value)
			report.suggest(setting.ValueSpan, Nearest(setting.Value, spec.Choices))
			continue
		case !spec.Repeats && !setting.Overrides():
			key := strings.ToLower(setting.Key)
			if earlier, twice := lastLine[key]; twice {
				report.Warnf(earlier.KeySpan,
					"%s is set again further down, and that line wins; remove one of them", earlier.Key)
			}
			lastLine[key] = setting
		}
		resolved.given = append(resolved.given, setting)
	}
	return resolved
}

func (specs SettingSpecs) keys() []string {
	keys := make([]string, len(specs))
	for i := range specs {
		keys[i] = specs[i].Key
	}
	return keys
}

// Given returns the setting in force for key, if the text or an override has one.
func (s Settings) Given(key string) (Setting, bool) {
	for _, setting := range slices.Backward(s.given) {
		if setting.Is(key) {
			return setting, true
		}
	}
	return Setting{}, false
}

// Text returns key's value. A choice comes back in lower case.
func (s Settings) Text(key string) string {
	spec, _ := s.specs.Find(key)
	setting, ok := s.Given(key)
	switch {
	case !ok:
		return spec.Default
	case spec.Kind == TextSetting:
		return setting.Value
	}
	return strings.ToLower(setting.Value)
}

// Number returns key's value, or 0 where that is a word.
func (s Settings) Number(key string) float64 {
	spec, _ := s.specs.Find(key)
	number, _ := spec.Number(s.Text(key))
	return number
}

// Int returns the value of an integer setting.
func (s Settings) Int(key string) int { return int(s.Number(key)) }
