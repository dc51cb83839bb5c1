package draft

import (
	"strings"

	"weft/engine/measure"
	"weft/engine/source"
)

// A used file's setting lines give values to its measurements and options, where
// the document gives none. Its other settings, such as its size table, do not count.

// inheritedSettings returns the settings of the used files, by their keys in capitals.
// A file's line wins over those of the files that it uses.
func (p *program) inheritedSettings() map[string]source.Setting {
	inherited := map[string]source.Setting{}
	specs := Settings()
	for _, f := range p.files[1:] {
		for _, setting := range f.settings() {
			key := strings.ToUpper(setting.Key)
			earlier, taken := inherited[key]
			if !isOwnKey(specs, setting.Key) && (!taken || p.fileAt(earlier.Line.Start) == f) {
				inherited[key] = setting
			}
		}
	}
	return inherited
}

// inherit adds the body values that only a used file sets, each with a hint that says so.
func (r *bodyResolver) inherit(inherited map[string]source.Setting) {
	for i, s := range r.measurements {
		declared := s.defines[0]
		setting, isInherited := inherited[declared.key().text]
		_, isSet := r.settings[i]
		if !isInherited || isSet || r.lookUp(declared.text, 0).Measured {
			continue
		}
		from := r.fileAt(setting.Line.Start)
		if _, stated, isLength := measure.ParseLength(setting.Value, from.unit); isLength && !stated {
			setting.Value += " " + from.unit.Symbol()
		}
		r.settings[i] = setting
		r.diagnostics.Hintf(declared.span, "%.40s is %.40s, as %s sets it", declared.text, setting.Value, from.name)
	}
}

// inheritChoices adds the values of options that only a used file sets.
func (p *program) inheritChoices(choices assignments, inherited map[string]source.Setting) {
	for i, s := range p.styleOptions {
		setting, isInherited := inherited[s.defines[0].key().text]
		if _, isSet := choices[i]; isInherited && !isSet {
			choices[i] = setting
		}
	}
}
