package draft

import (
	"strings"

	"weft/engine/source"
)

// assignments holds the settings that give values to measurements, or to options, by the ordinal of each.
type assignments map[int]source.Setting

// assign takes the settings that are for some declarations out of the given ones.
// It leaves those that isReserved claims, since a declaration may have the name of a setting of the language.
func assign(
	declarations []*statement, given []source.Setting, isReserved func(source.Setting) bool, report *source.Diagnostics,
) (assigned assignments, rest []source.Setting) {
	ordinals := make(map[string]int, len(declarations)) // by name, in capitals
	for _, s := range declarations {
		ordinals[s.defines[0].key().text] = s.ordinal
	}
	assigned = assignments{}
	for _, setting := range given {
		i, isDeclared := ordinals[strings.ToUpper(setting.Key)]
		if !isDeclared || isReserved(setting) {
			rest = append(rest, setting)
			continue
		}
		if earlier, twice := assigned[i]; twice && !setting.Overrides() {
			report.Warnf(earlier.KeySpan,
				"%s is set again further down, and that line wins; remove one of them", earlier.Key)
		}
		assigned[i] = setting
	}
	return assigned, rest
}
