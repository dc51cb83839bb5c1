package infill

import (
	"slices"
	"strings"

	"weft/engine/source"
)

const (
	angleGroup = "Angles"
	jointGroup = "Joints"
	countGroup = "Counts"
	unitGroup  = "Units"
	solidGroup = "Solid signs"
	runGroup   = "Repeats"
)

// Words returns the language's reference.
func Words() []source.Word {
	words := []source.Word{
		{
			Name:  "45",
			Group: angleGroup,
			Usage: "45",
			Help:  "With no sign, sets the angle: degrees anticlockwise from +X, seen from above.",
		},
		{
			Name:  "+45",
			Group: angleGroup,
			Usage: "+45",
			Help:  "Turns anticlockwise from the angle so far.",
		},
		{
			Name:  "-45",
			Group: angleGroup,
			Usage: "-45",
			Help:  "Turns clockwise from the angle so far.",
		},
		{
			Name:  "25%",
			Group: angleGroup,
			Usage: "+25%",
			Help:  "An angle as a percentage of a full turn: 25% is 90°.",
		},
	}
	for _, joint := range joints {
		words = append(words, source.Word{
			Name:  joint.Sign,
			Group: jointGroup,
			Usage: "+45" + joint.Sign + "20",
			Help:  joint.Name + ": turns over the range, " + joint.Manner + ".",
		})
	}
	words = append(words,
		source.Word{
			Name:  "B",
			Group: countGroup,
			Usage: "B!",
			Help:  "As many layers as bottom_layers.",
		},
		source.Word{
			Name:  "T",
			Group: countGroup,
			Usage: "+30T",
			Help:  "As many layers as top_layers.",
		},
		source.Word{
			Name:  "-",
			Group: countGroup,
			Usage: "+45/-20",
			Help:  "Before a count, flips the joint top to bottom.",
		},
	)
	for _, u := range units {
		words = append(words, source.Word{
			Name:  u.sign,
			Group: unitGroup,
			Usage: "+45/10" + u.sign,
			Help:  "After a count, makes it a length in " + u.name + ".",
		})
	}
	for _, s := range solidSigns {
		words = append(words, source.Word{Name: s.sign, Group: solidGroup, Usage: s.sign + "2", Help: s.help})
	}
	return append(words,
		source.Word{
			Name:  "*",
			Group: runGroup,
			Usage: "30*",
			Help:  "Alone, sets or turns the angle without spending a layer.",
		},
		source.Word{
			Name:  "*2",
			Group: runGroup,
			Usage: "+45*2/10",
			Help:  "Runs the range that many times, each from the same angle.",
		},
		source.Word{
			Name:  "!",
			Group: runGroup,
			Usage: "+45/10!",
			Help:  "Runs the instruction on the first pass through the template only.",
		},
	)
}

// Complete returns the words that can go on from the text before offset.
func Complete(text string, offset int) (source.Span, []source.Word) {
	line := source.LineAt(text, offset)
	typed := text[line.Start:offset]
	replace := source.Span{Start: offset, End: offset}
	if value, isTemplate := solidTemplateOn(typed); isTemplate {
		typed = typed[value.Start:]
	}
	if strings.Contains(typed, string(Marker)) {
		return replace, nil
	}
	groups := []string{angleGroup, jointGroup, solidGroup, countGroup}
	prefix := ""
	for field := range fields(typed) {
		if field.End < len(typed) {
			continue
		}
		for p := range parts(typed, field) {
			groups, prefix = groupsAfter(p.kind), ""
			if p.kind == unitPart && p.text == "m" || p.kind == unknownPart && p.text == "c" {
				groups, prefix = []string{unitGroup}, p.text
			}
		}
	}
	replace.Start -= len(prefix)
	return replace, slices.DeleteFunc(Words(), func(w source.Word) bool {
		return !slices.Contains(groups, w.Group) || !strings.HasPrefix(w.Name, prefix)
	})
}

func groupsAfter(kind partKind) []string {
	switch kind {
	case anglePart, percentPart:
		return []string{jointGroup, solidGroup, countGroup, runGroup}
	case repeatPart, solidPart:
		return []string{jointGroup, countGroup}
	case jointPart, flipPart:
		return []string{countGroup}
	case countPart:
		return []string{unitGroup}
	}
	return nil
}

// WithJoint returns the edit that gives the instruction at offset a joint. Where
// there is no instruction, it adds one that uses the joint.
func WithJoint(text string, offset int, joint Joint) source.Edit {
	const usualTurn, usualCount, usualUnit = "+45", "25", "%"
	after := source.Span{Start: -1}
	for field := range fields(text) {
		if field.Touches(offset) {
			written := spell(text, field).withJoint(joint)
			if !written.has(countPart) && !written.has(shellPart) {
				written = written.with(countPart, usualCount).with(unitPart, usualUnit)
			}
			return source.Edit{Span: field, Text: written.String()}
		}
		if field.Start < offset || after.Start < 0 {
			after = field
		}
	}
	fresh := usualTurn + joint.Sign + usualCount + usualUnit
	if after.Start >= 0 {
		return source.Edit{Span: source.Span{Start: after.End, End: after.End}, Text: ", " + fresh}
	}
	if text != "" && !strings.HasSuffix(text, "\n") {
		fresh = "\n" + fresh
	}
	return source.Edit{Span: source.Span{Start: len(text), End: len(text)}, Text: fresh}
}
