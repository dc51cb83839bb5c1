package draft

import (
	"slices"
	"strings"

	"weft/engine/measure"
	"weft/engine/source"
)

// The keys of the settings that code refers to.
const (
	measurementsKey = "measurements"
	SizeKey         = "size"
	SizesKey        = "sizes"
	UnitsKey        = "units"
	PaperKey        = "paper"
	marginKey       = "margin"
	overlapKey      = "overlap"
	lengthsKey      = "lengths"
	unfoldKey       = "unfold"
	FabricWidthKey  = "fabric_width"
)

// Settings returns the language's settings. Each measurement is a setting too.
func Settings() source.SettingSpecs {
	const body, units, printing, cloth = "Body", "Units", "Printing", "Cloth"
	return source.SettingSpecs{
		{
			Key:     measurementsKey,
			Label:   "Measurements",
			Choices: slices.Clone(builtInTables),
			Files:   measure.Extensions(),
			Help: "A size table (CSV or TSV), a file from Valentina, Seamly2D or FreeSewing, " +
				"or a built-in table: standard (women), men or children.",
			Group: body,
		},
		{
			Key:   SizeKey,
			Label: "Size",
			Help:  "The size of the table to draft; the first if left out.",
			Group: body,
		},
		{
			Key:   SizesKey,
			Label: "Nested sizes",
			Help:  "Sizes to draw together, separated by commas, or all.",
			Group: body,
			Rare:  true,
		},
		{
			Key:     UnitsKey,
			Label:   "Show in",
			Kind:    source.ChoiceSetting,
			Default: "cm",
			Choices: []string{"cm", "in"},
			Help:    "The unit that lengths are shown in. If left out, it is that of the script.",
			Group:   units,
		},
		{
			Key:     lengthsKey,
			Label:   "Script in",
			Kind:    source.ChoiceSetting,
			Default: "cm",
			Choices: []string{"cm", "in"},
			Help:    "The unit of a length that names none, in the script and in the measurements that it sets.",
			Group:   units,
			Rare:    true,
		},
		{
			Key:     PaperKey,
			Label:   "Paper",
			Kind:    source.ChoiceSetting,
			Default: "a4",
			Choices: []string{"a4", "letter", "legal", "a3", "a0", "single", "projector"},
			Help: "The paper to tile the pattern on; " +
				"single is one page cut to fit, and projector is one with thick lines.",
			Group: printing,
		},
		{
			Key:     marginKey,
			Label:   "Margin",
			Kind:    source.NumberSetting,
			Default: "1",
			Unit:    "cm",
			Max:     5,
			Step:    0.1,
			Help:    "The border of each page that is left blank.",
			Group:   printing,
			Rare:    true,
		},
		{
			Key:     overlapKey,
			Label:   "Overlap",
			Kind:    source.NumberSetting,
			Default: "1",
			Unit:    "cm",
			Max:     5,
			Step:    0.1,
			Help:    "The strip that neighbouring pages both show, for taping them together.",
			Group:   printing,
			Rare:    true,
		},
		{
			Key:     unfoldKey,
			Label:   "Unfold",
			Kind:    source.ChoiceSetting,
			Default: "no",
			Choices: []string{"no", "yes"},
			Help:    "Whether a piece on the fold is printed whole.",
			Group:   printing,
			Rare:    true,
		},
		{
			Key:       FabricWidthKey,
			Label:     "Fabric width",
			Kind:      source.NumberSetting,
			Default:   "140",
			Unit:      "cm",
			Min:       20,
			Max:       400,
			Step:      5,
			Help:      "The width of the cloth, from selvedge to selvedge, for the cutting layout.",
			Group:     cloth,
			SliderMin: 90,
			SliderMax: 160,
		},
	}
}

// Options are the settings that change how a draft is shown and printed.
type Options struct {
	Units           measure.Unit
	Paper           string
	Margin, Overlap float64
	Lengths         measure.Unit // of a bare number in the script, or in a measurement's setting
	FabricWidth     float64
	FabricIsChosen  bool // the width is set, and not just the usual one
	unfold          bool
}

func newOptions(settings source.Settings, document *file) Options {
	options := Options{
		Lengths:     document.unit,
		FabricWidth: settings.Number(FabricWidthKey),
		unfold:      settings.Text(unfoldKey) == "yes",
		Paper:       settings.Text(PaperKey),
		Margin:      settings.Number(marginKey),
		Overlap:     settings.Number(overlapKey),
	}
	_, options.FabricIsChosen = settings.Given(FabricWidthKey)
	options.Units = options.Lengths
	if _, given := settings.Given(UnitsKey); given {
		options.Units = unitCalled(settings.Text(UnitsKey))
	}
	return options
}

func unitCalled(symbol string) measure.Unit {
	if symbol == measure.Inch.Symbol() {
		return measure.Inch
	}
	return measure.Centimetre
}

// splitSettings separates the language's own settings from those that give body values.
func (p *program) splitSettings(given []source.Setting, report *source.Diagnostics) (source.Settings, assignments) {
	specs := Settings()
	hasTable := slices.ContainsFunc(given, func(s source.Setting) bool { return s.Is(measurementsKey) })
	isReserved := func(setting source.Setting) bool {
		// With no table there is no size to choose, so even "@size" is for a measurement called SIZE.
		isUseless := !hasTable && (setting.Is(SizeKey) || setting.Is(SizesKey))
		return isOwnKey(specs, setting.Key) && !isUseless && !yieldsToMeasurement(setting.Key)
	}
	bodies, rest := assign(p.measurements, given, isReserved, report)
	var own []source.Setting
	for _, setting := range rest {
		if _, known := specs.Find(setting.Key); known || !p.incomplete {
			own = append(own, inCentimetres(setting))
		}
	}
	p.hintAtNamesakes(specs, report)
	return specs.Resolve(own, report, p.suggestibleKeys(specs, len(own))...), bodies
}

// hintAtNamesakes says how to set each measurement that has the name of a setting.
func (p *program) hintAtNamesakes(specs source.SettingSpecs, report *source.Diagnostics) {
	for _, s := range p.measurements {
		declared := s.defines[0]
		if spec, clashes := specs.Find(declared.text); clashes && !yieldsToMeasurement(spec.Key) {
			report.Hintf(declared.span,
				"a setting has this name too, so write @%s for the measurement and @%s for the setting",
				strings.ToUpper(spec.Key), spec.Key)
		}
	}
}

// yieldsToMeasurement reports whether a measurement of a setting's name takes its line, even in
// lower case. Stored scripts may have measurements of these names, and must keep their values.
func yieldsToMeasurement(key string) bool {
	return key == lengthsKey || key == unfoldKey || key == FabricWidthKey
}

// inCentimetres converts a fabric width that is given in another unit, as in "45in".
func inCentimetres(setting source.Setting) source.Setting {
	if !setting.Is(FabricWidthKey) {
		return setting
	}
	if cm, stated, isLength := measure.ParseLength(setting.Value, measure.Centimetre); isLength && stated {
		setting.Value = source.FormatNumber(cm, 4)
	}
	return setting
}

// doubtFabricWidth warns of a bare width that is narrower than cloth, in a document that works in inches.
func doubtFabricWidth(text string, settings source.Settings, options Options, report *source.Diagnostics) {
	const widestInInches = 72
	setting, given := settings.Given(FabricWidthKey)
	written, isBare := source.ParseNumber(setting.ValueSpan.Of(text))
	if given && isBare && written <= widestInInches && options.Units == measure.Inch {
		report.Warnf(setting.At(), "a bare fabric width is in cm; for inches, write %sin", setting.Value)
		report.Offer("Use inches", source.Edit{Span: setting.ValueSpan, Text: setting.Value + "in"})
	}
}

// suggestibleKeys returns the measurements and options that a misspelt key could have meant.
// The more keys there are to check, the fewer it returns, to bound the work.
func (p *program) suggestibleKeys(specs source.SettingSpecs, keysToCheck int) (names []string) {
	const comparisonCost = 64
	affordable := maxSuggestionWork / comparisonCost / (1 + keysToCheck)
	settable := slices.Concat(p.measurements, p.styleOptions)
	for _, s := range settable[:min(len(settable), affordable)] {
		if _, clashes := specs.Find(s.defines[0].text); !clashes {
			names = append(names, s.defines[0].text)
		}
	}
	return names
}

// isOwnKey reports whether a key is a setting's, spelt in lower case. That is
// what tells the setting from a measurement of the same name.
func isOwnKey(specs source.SettingSpecs, key string) bool {
	spec, found := specs.Find(key)
	return found && spec.Key == key
}
