package sheetview

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/measure"
)

// inWords returns the name of a measurement or an option as Make shows it, in lower case.
func inWords(name string) string {
	common, _ := measure.CommonCalled(name)
	return strings.ToLower(strings.ReplaceAll(cmp.Or(common.Words, common.Name, name), "_", " "))
}

// capitalName matches a name in a message. One after "@" is to be typed as it is, so it is matched with its sign.
var capitalName = regexp.MustCompile(`@?\b[A-Z][A-Z0-9_]+\b`)

// withNamesInWords rewrites the names of a draft's measurements and options in a message.
func withNamesInWords(message string, d *draft.Draft) string {
	return capitalName.ReplaceAllStringFunc(message, func(name string) string {
		isMeasurement := slices.ContainsFunc(d.Measurements, func(m draft.Measurement) bool { return m.Name == name })
		isOption := slices.ContainsFunc(d.Styles, func(o draft.StyleOption) bool { return o.Name == name })
		if isMeasurement || isOption {
			return inWords(name)
		}
		return name
	})
}
