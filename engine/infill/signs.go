package infill

import "weft/engine/toolpath"

// solidSign is a letter that makes an instruction's layers solid.
type solidSign struct {
	sign    string
	name    string // goes before "layers"
	help    string
	pattern func(*settings) toolpath.Pattern
}

var solidSigns = []solidSign{
	{
		sign:    "D",
		name:    "full-density",
		help:    "Solid layers in the sparse pattern itself, at 100%.",
		pattern: func(s *settings) toolpath.Pattern { return s.pattern },
	},
	{
		sign:    "S",
		name:    "solid",
		help:    "Solid layers in the pattern that solid_pattern names.",
		pattern: func(s *settings) toolpath.Pattern { return s.solidPattern },
	},
	{
		sign:    "O",
		name:    "concentric solid",
		help:    "Solid layers of rings that follow the outline.",
		pattern: always(toolpath.Concentric),
	},
	{
		sign:    "M",
		name:    "monotonic solid",
		help:    "Solid layers of lines that are all laid the same way.",
		pattern: always(toolpath.Monotonic),
	},
	{
		sign:    "R",
		name:    "rectilinear solid",
		help:    "Solid layers of lines laid to and fro, joined at their ends.",
		pattern: always(toolpath.ZigZag),
	},
}

func always(pattern toolpath.Pattern) func(*settings) toolpath.Pattern {
	return func(*settings) toolpath.Pattern { return pattern }
}

func solidSignFor(sign string) *solidSign {
	for i := range solidSigns {
		if solidSigns[i].sign == sign {
			return &solidSigns[i]
		}
	}
	return nil
}

// unit makes a count into a length.
type unit struct {
	sign        string
	name        string
	millimetres func(layerStack) float64
}

var units = []unit{
	{"mm", "millimetres", fixed(1)},
	{"cm", "centimetres", fixed(10)},
	{"m", "metres", fixed(1000)},
	{"'", "feet", fixed(304.8)},
	{`"`, "inches", fixed(25.4)},
	{"#", "standard layer heights", func(s layerStack) float64 { return s.Height }},
	{"%", "percent of the model's height", func(s layerStack) float64 { return s.modelHeight / 100 }},
}

func fixed(millimetres float64) func(layerStack) float64 {
	return func(layerStack) float64 { return millimetres }
}

func unitFor(sign string) *unit {
	for i := range units {
		if units[i].sign == sign {
			return &units[i]
		}
	}
	return nil
}
