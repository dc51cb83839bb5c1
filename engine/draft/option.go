package draft

import (
	"fmt"
	"slices"
	"strings"

	"weft/engine/measure"
	"weft/engine/source"
)

// takeChoices separates the settings that are for options from the rest.
func (p *program) takeChoices(given []source.Setting, report *source.Diagnostics) (assignments, []source.Setting) {
	specs := Settings()
	return assign(p.styleOptions, given, func(s source.Setting) bool { return isOwnKey(specs, s.Key) }, report)
}

// optionValue is an option's state. Its numbers are in the unit of the file that declares it.
type optionValue struct {
	value, usual, least, most float64
	isSet                     bool
}

func (m *machine) option(s *statement, args []value) {
	if !m.checkFinite(s, args, "number") {
		return
	}
	option, err := m.choose(s, args)
	if err != nil && !m.isTrial {
		at := s.defines[0].span
		if setting := m.choices[s.ordinal]; option.isSet && !setting.Overrides() {
			at = setting.At()
		}
		m.fail(at, err)
	}
	m.set(s.defines[0], number(option.value))
	m.draft.Styles = append(m.draft.Styles, m.styleOption(s, option))
}

// choose works out an option's value. After an error it is the default, so that the form still has something to show.
func (m *machine) choose(s *statement, args []value) (optionValue, error) {
	usual := args[0].number
	option := optionValue{value: usual, usual: usual}
	setting, isSet := m.choices[s.ordinal]
	option.isSet = isSet
	var err error
	if isSet {
		option.value, err = m.readChoice(s, setting)
	}
	if err != nil {
		option.value = usual
	}
	switch {
	case s.isTickBox:
		option.most = 1
	case s.hasModifier:
		option.least, option.most = args[1].number, args[2].number
	default: // any value will do, but a slider needs ends
		option.least, option.most = min(0, 2*usual, option.value), max(1, 2*usual, option.value)
	}
	// A value that was typed in another unit may have been rounded.
	const slack = 0.01
	if err == nil && (option.value < option.least-slack || option.value > option.most+slack) {
		err = fmt.Errorf("%.40s must be from %s to %s, not %s", s.defines[0].text,
			m.format(s, s.dimension, option.least), m.format(s, s.dimension, option.most),
			m.format(s, s.dimension, option.value))
	}
	return option, err
}

// readChoice reads a setting's value for an option.
func (m *machine) readChoice(s *statement, setting source.Setting) (float64, error) {
	name, text := s.defines[0].text, strings.ToLower(setting.Value)
	if s.isTickBox {
		switch {
		case slices.Contains([]string{"yes", "true", "on", "1"}, text):
			return 1, nil
		case slices.Contains([]string{"no", "false", "off", "0"}, text):
			return 0, nil
		}
		return 0, fmt.Errorf("%.40s must be yes or no, not %.40q", name, setting.Value)
	}
	bareUnit := s.file.unit // so that a bare number, which need not be a length, is taken as it is
	if s.dimension == lengthDimension {
		bareUnit = m.fileAt(setting.Line.Start).unit
	}
	if n, isBare := source.ParseNumber(text); isBare {
		return n * float64(bareUnit/s.file.unit), nil
	}
	cm, stated, isLength := measure.ParseLength(text, bareUnit)
	if !isLength || stated && s.dimension == plainDimension {
		return 0, fmt.Errorf("%.40s must be a number, not %.40q", name, setting.Value)
	}
	return cm / float64(s.file.unit), nil
}

// styleOption describes an option as the document would set it.
func (m *machine) styleOption(s *statement, option optionValue) StyleOption {
	var unit measure.Unit
	scale := 1.0
	if s.dimension == lengthDimension {
		unit = m.options.Lengths
		scale = float64(s.file.unit / unit)
	}
	return StyleOption{
		Name:        s.defines[0].text,
		Comment:     s.comment,
		Value:       option.value * scale,
		Default:     option.usual * scale,
		Min:         option.least * scale,
		Max:         option.most * scale,
		IsTickBox:   s.isTickBox,
		IsSet:       option.isSet,
		IsInherited: !s.file.isDocument(),
		Unit:        unit,
		Span:        s.place(),
	}
}

// Format writes one of the option's numbers: as yes or no, as a length in the unit that is shown, or bare.
func (o StyleOption) Format(number float64, shown measure.Unit) string {
	switch {
	case o.IsTickBox:
		return yesOrNo(number != 0)
	case o.Unit != 0:
		return shown.Format(number * float64(o.Unit))
	}
	return source.FormatNumber(number, 3)
}
