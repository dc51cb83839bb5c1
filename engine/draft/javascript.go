package draft

import (
	"bufio"
	_ "embed" // for go:embed
	"fmt"
	"io"
	"strconv"
	"strings"
)

//go:embed runtime.js
var jsRuntime string

// jsPrologue takes the names of the measurements. The module keeps the value of each slot in the array v.
const jsPrologue = `// A drafting script, compiled by Weft. Lengths are in cm, and y runs down.

// The arguments of the default export: body measurements, without ease.
export const measurements = [%s];

export default function draft(...body) {
  if (Array.isArray(body[0])) body = body[0];
  const sheet = new Sheet(), v = [point(0, 0)];
`

// WriteJavaScript writes the script as an ES module with no dependencies. Its
// default export takes the body measurements in the order of their declarations.
func (r *Result) WriteJavaScript(w io.Writer) error {
	out := bufio.NewWriter(w)
	names := mapSlice(r.main.measurements, func(s *statement) string { return strconv.Quote(s.defines[0].text) })
	fmt.Fprintf(out, jsPrologue, strings.Join(names, ", "))
	for _, s := range r.main.statements {
		if s.typ.js == nil {
			continue
		}
		// Only ASCII spaces are kept in the comment, since JavaScript ends a line at some others.
		comment := strings.Join(strings.Fields(s.span.Of(r.main.text)), " ")
		fmt.Fprintf(out, "  // %s\n  %s\n", comment, s.typ.js(s, jsArguments(s)))
	}
	fmt.Fprintf(out, "  return { ...sheet };\n}\n\n%s", jsRuntime)
	return out.Flush()
}

func jsVariable(n name) string { return "v[" + strconv.Itoa(n.slot) + "]" }

// precedence is how tightly a JavaScript expression binds.
type precedence int

const (
	sumPrecedence precedence = iota + 1
	productPrecedence
	atomPrecedence
)

var jsOperators = map[string]precedence{
	"+": sumPrecedence,
	"-": sumPrecedence,
	"*": productPrecedence,
	"/": productPrecedence,
}

type jsExpression struct {
	text       string
	precedence precedence
}

// jsArguments translates a statement's arguments. It runs the code with expressions in place of values.
func jsArguments(s *statement) []string {
	var stack []jsExpression
	for _, instr := range s.code {
		first := len(stack) - int(instr.arity)
		result := jsExpression{precedence: atomPrecedence}
		switch {
		case instr.use > 0:
			result.text = jsVariable(*s.loadedBy(instr))
		case instr.op == nil:
			result.text = strconv.FormatFloat(instr.number, 'g', -1, 64)
		default:
			result = jsOperation(instr.op, stack[first:])
		}
		stack = append(stack[:first], result)
	}
	return jsTexts(stack)
}

func jsOperation(op *operation, args []jsExpression) jsExpression {
	level, isOperator := jsOperators[op.js]
	if !isOperator {
		return jsExpression{text: op.js + "(" + strings.Join(jsTexts(args), ", ") + ")", precedence: atomPrecedence}
	}
	// The operators group from the left, so the right operand must bind more tightly than they do.
	return jsExpression{text: args[0].atLeast(level) + " " + op.js + " " + args[1].atLeast(level+1), precedence: level}
}

// atLeast returns the expression, in brackets if it binds less tightly than is needed.
func (e jsExpression) atLeast(needed precedence) string {
	if e.precedence < needed {
		return "(" + e.text + ")"
	}
	return e.text
}

func jsTexts(expressions []jsExpression) []string {
	return mapSlice(expressions, func(e jsExpression) string { return e.text })
}

func jsMeasurement(s *statement, args []string) string {
	return fmt.Sprintf("%s = Number(body[%d] ?? NaN) + (%s);", jsVariable(s.defines[0]), s.ordinal, args[0])
}

func jsValue(s *statement, args []string) string {
	return jsVariable(s.defines[0]) + " = " + args[0] + ";"
}

func jsPoint(s *statement, args []string) string {
	return jsPlace(s, args[0]) + jsSquarings(s, "", jsVariable(s.defines[0]))
}

func jsPlace(s *statement, at string) string {
	return fmt.Sprintf("%s = sheet.point(%d, %s);", jsVariable(s.defines[0]), s.to, at)
}

// jsLabel returns the start of the assignment that keeps a named line, and its name as a string literal.
func jsLabel(s *statement, label int) (assignment, quoted string) {
	if label == noLabel {
		return "", `""`
	}
	// A name has only letters, digits and underscores, so it needs no escapes.
	return jsVariable(s.defines[label]) + " = ", `"` + s.labelText(label) + `"`
}

func jsLine(s *statement, args []string) string {
	from, to := args[0], args[1]
	placement := ""
	if s.placesPoint {
		placement = jsPlace(s, to) + " "
		to = jsVariable(s.defines[0])
	}
	assignment, quoted := jsLabel(s, s.label)
	line := fmt.Sprintf("sheet.line(%d, %d, %s, %t, segment(%s, %s));", s.from, s.to, quoted, s.dashed, from, to)
	return placement + assignment + line + jsSquarings(s, from, to)
}

func jsSquarings(s *statement, from, to string) string {
	var script strings.Builder
	for _, clause := range s.squarings {
		direction := formatNumber(clause.degrees)
		if clause.relative {
			direction += " + angle(" + from + ", " + to + ")"
		}
		assignment, quoted := jsLabel(s, clause.label)
		fmt.Fprintf(&script, " %ssheet.square(%d, %s, %s, %s);", assignment, s.to, to, direction, quoted)
	}
	return script.String()
}

// jsCurve writes a call of arc, or of hobby with each knot as [point] or [point, direction].
func jsCurve(s *statement, args []string) string {
	variable := jsVariable(s.defines[0])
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
