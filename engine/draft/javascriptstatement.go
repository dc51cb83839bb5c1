package draft

import (
	"fmt"
	"strings"

	"weft/engine/measure"
)

func jsMeasurement(_ *machine, s *statement, args []string) string {
	body := fmt.Sprintf("Number(body[%d] ?? NaN)", s.ordinal)
	if s.file.unit != measure.Centimetre {
		body = toInchesOp.js + "(" + body + ")"
	}
	return fmt.Sprintf("%s = %s + (%s);", jsVariable(s.defines[0]), body, args[0])
}

func jsValue(_ *machine, s *statement, args []string) string {
	return jsVariable(s.defines[0]) + " = " + args[0] + ";"
}

func jsPoint(m *machine, s *statement, args []string) string {
	return jsPlace(m, s, args[0]) + jsSquarings(m, s, "", jsVariable(s.defines[0]))
}

func jsPlace(m *machine, s *statement, at string) string {
	return fmt.Sprintf("%s = sheet.point(%s, %s);", jsVariable(s.defines[0]), jsPointID(m, s.to), at)
}

func jsPointID(m *machine, id int) string {
	if id < 0 {
		return jsString(m.draft.PointName(id))
	}
	return m.draft.PointName(id)
}

// jsLineName returns the start of the assignment that keeps a named line, and its name as a string literal.
func jsLineName(s *statement, label int) (assignment, quoted string) {
	if label == noLabel {
		return "", `""`
	}
	// A name has only letters, marks, digits and underscores, so it needs no escapes.
	return jsVariable(s.defines[label]) + " = ", `"` + s.labelText(label) + `"`
}

func jsLine(m *machine, s *statement, args []string) string {
	from, to := args[0], args[1]
	placement := ""
	if s.placesPoint {
		placement = jsPlace(m, s, to) + " "
		to = jsVariable(s.defines[0])
	}
	assignment, quoted := jsLineName(s, s.label)
	line := fmt.Sprintf("sheet.line(%s, %s, %s, %t, segment(%s, %s));",
		jsPointID(m, s.from), jsPointID(m, s.to), quoted, s.dashed, from, to)
	return placement + assignment + line + jsSquarings(m, s, from, to)
}

func jsSquarings(m *machine, s *statement, from, to string) string {
	var script strings.Builder
	for _, clause := range s.squarings {
		direction := formatNumber(clause.degrees)
		if clause.relative {
			direction += " + angle(" + from + ", " + to + ")"
		}
		assignment, quoted := jsLineName(s, clause.label)
		fmt.Fprintf(&script, " %ssheet.square(%s, %s, %s, %s);", assignment, jsPointID(m, s.to), to, direction, quoted)
	}
	return script.String()
}

// jsCurve writes a call of arc, or of hobby with each knot as [point] or [point, direction].
func jsCurve(_ *machine, s *statement, args []string) string {
	variable := jsVariable(s.defines[0])
	if s.hasDirection == nil { // a function gives the curve
		return variable + " = " + args[0] + ";"
	}
	if s.hasModifier {
		return variable + " = arc(" + strings.Join(args, ", ") + ");"
	}
	var knots []string
	for _, hasDirection := range s.hasDirection {
		count := 1
		if hasDirection {
			count = 2
		}
		knots = append(knots, "["+strings.Join(args[:count], ", ")+"]")
		args = args[count:]
	}
	return variable + " = hobby([" + strings.Join(knots, ", ") + "]);"
}

// jsOption writes an option. Where the caller does not choose, it has the document's value.
func jsOption(m *machine, s *statement, args []string) string {
	declared := s.defines[0]
	if _, isSet := m.choices[s.ordinal]; isSet {
		args[0] = jsNumber(m.values[declared.slot].number)
	}
	unit := 1.0
	if s.dimension == lengthDimension {
		unit = float64(s.file.unit)
	}
	return fmt.Sprintf("%s = option(chosen, %s, %s, %s);",
		jsVariable(declared), jsString(declared.text), jsNumber(unit), strings.Join(args, ", "))
}

// jsCheck writes a check. Its sides are a function, since one that measures a piece which is left out is skipped.
func jsCheck(_ *machine, s *statement, args []string) string {
	if s.comparison == nil {
		return fmt.Sprintf(`sheet.check("", %s, () => [%s, 1, 0]);`, jsString(s.text), args[0])
	}
	if s.comparesLengths() && s.file.unit != measure.Centimetre {
		args = mapSlice(args, func(arg string) string { return toCentimetresOp.js + "(" + arg + ")" })
	}
	if !s.hasModifier {
		args = append(args, jsNumber(s.usualTolerance()))
	}
	return fmt.Sprintf(`sheet.check("%s", %s, () => [%s]);`,
		s.comparison.Name, jsString(s.text), strings.Join(args, ", "))
}

func jsPiece(_ *machine, s *statement, args []string) string {
	declared := s.defines[0]
	piece := fmt.Sprintf("new Piece(%s, [%s])", jsString(declared.text), strings.Join(args, ", "))
	if s.file.isDocument() {
		piece = "sheet.piece(" + piece + ")"
	}
	return jsVariable(declared) + " = " + piece + ";"
}

// jsDetail calls the method of a piece that has the statement's name.
func jsDetail(_ *machine, s *statement, args []string) string {
	return fmt.Sprintf("%s.%s(%s);", jsVariable(name{slot: s.piece}), s.typ.Name, strings.Join(args, ", "))
}

// jsDetailWithText is jsDetail for a mark or a cut, which also has a label or a material.
func jsDetailWithText(m *machine, s *statement, args []string) string {
	return jsDetail(m, s, append(args, jsString(s.text)))
}

func jsLabel(m *machine, s *statement, args []string) string {
	return jsDetail(m, s, []string{jsWording(s, args)})
}

func jsStep(_ *machine, s *statement, args []string) string {
	return "sheet.steps.push(" + jsWording(s, args) + ");"
}

func jsWording(s *statement, numbers []string) string {
	var parts []string
	for _, phrase := range s.phrases {
		if !phrase.isNumber {
			parts = append(parts, jsString(phrase.text))
			continue
		}
		text := "numberText(" + numbers[0] + ")"
		if phrase.dimension == lengthDimension {
			text = "lengthText((" + numbers[0] + ") * " + jsNumber(float64(s.file.unit)) + ")"
		}
		parts = append(parts, text)
		numbers = numbers[1:]
	}
	return "wording(" + strings.Join(parts, ", ") + ")"
}
