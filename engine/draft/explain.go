package draft

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
)

// explainWork bounds the work of explaining one line, which is done as the cursor moves.
const explainWork = maxWork / 100

// explainer puts a finished run into words.
type explainer struct {
	m     *machine
	units measure.Unit
}

// Explain says in plain words, with its numbers, what the text at offset does. It is "" if there is nothing to say.
func (r *Result) Explain(offset int) string {
	e := explainer{m: r.main, units: r.Options.Units}
	if offset < 0 || offset > len(r.Text()) {
		return ""
	}
	line := source.LineAt(r.Text(), offset)
	statements := e.m.inDocument
	i := sort.Search(len(statements), func(i int) bool { return statements[i].span.Start >= line.Start })
	if i == len(statements) || statements[i].span.Start > line.End {
		return e.setting(line.Of(r.Text()))
	}
	s := statements[i]
	if s.typ.isPieceDetail && e.m.states[s.piece] == omitted {
		return "left out, with its piece"
	}
	failed := len(s.defines) > 0 && e.m.states[s.defines[0].slot] == unset
	if failed || !e.m.hasInputs(s) {
		return ""
	}
	var whole string
	switch args, _, err := e.m.arguments(s, nil, new(explainWork)); {
	case errors.Is(err, errLeftOut):
		whole = "left out, since " + s.file.textOf(s.onlyIf[len(s.onlyIf)-1].span) + " does not hold"
	case err != nil:
		return ""
	default:
		whole = s.typ.explain(e, s, args)
	}
	if operand := e.describeOperand(s, offset); operand != "" {
		return operand + "  ·  " + whole
	}
	return whole
}

// setting explains a line that has no statement, but may have a setting.
func (e explainer) setting(line string) string {
	for _, setting := range Marker.Settings(line) {
		for _, m := range e.m.draft.Measurements {
			if setting.Is(m.Name) && !isOwnKey(Settings(), setting.Key) {
				return e.describe(m)
			}
		}
		for _, option := range e.m.draft.Styles {
			if setting.Is(option.Name) && !isOwnKey(Settings(), setting.Key) {
				return e.describeOption(option)
			}
		}
		if spec, found := Settings().Find(setting.Key); found {
			return spec.Help
		}
	}
	return ""
}

// describeOperand gives the value of the name, the vector, the call or the comparison that is at offset.
func (e explainer) describeOperand(s *statement, offset int) string {
	code := slices.Concat(s.code, s.onlyIf)
	// Operands come before their operators in the code, so the first match is the innermost.
	for i, instr := range code {
		isNumber := instr.use > 0 && s.loadedBy(instr).kind == numberKind || instr.hasUnit
		isCall := instr.op == distanceOp || instr.op == ifOp || instr.op != nil && instr.op.Group == functionsGroup
		isCondition := instr.op != nil && instr.op.Group == conditionsGroup && instr.op != ifOp
		if !instr.span.Touches(offset) || !isNumber && !isCall && !isCondition {
			continue
		}
		own := code[i-len(operandsOf(code, i)) : i+1]
		stack, _, err := e.m.evaluate(s, own, nil, new(explainWork))
		text := s.file.textOf(instr.span)
		switch {
		case err != nil:
		case isCondition:
			return fmt.Sprintf("%.40s gives %s", text, yesOrNo(stack[0].isTrue()))
		case isCall && instr.op.givesLength:
			return fmt.Sprintf("%.40s is %s", text, formatNumber(stack[0].number/float64(s.file.unit)))
		case instr.hasUnit:
			return fmt.Sprintf("%.40s is %s %s", text, formatNumber(stack[0].number), s.file.unit.Symbol())
		default:
			return fmt.Sprintf("%.40s is %s", text, formatNumber(stack[0].number))
		}
	}
	return ""
}

func (e explainer) describe(m Measurement) string {
	var origin string
	switch m.Origin {
	case Missing:
		return m.Name + " has no value yet"
	case FromSetting:
		origin = "as set"
	case FromSample:
		origin = "a sample value"
	case FromFile:
		origin = "from the measurements file"
		if e.m.draft.Size != "" {
			origin = "size " + e.m.draft.Size
		}
	}
	body := fmt.Sprintf("%s is %s on the body (%s)", m.Name, e.units.Format(m.Body), origin)
	if m.Ease == 0 {
		return body + ", with no ease"
	}
	return fmt.Sprintf("%s; with %s of ease, the script uses %s",
		body, e.units.Format(m.Ease), e.units.Format(m.Body+m.Ease))
}

func (e explainer) measurement(s *statement, args []value) string {
	body := e.m.bodies[s.ordinal]
	ease := args[0].number * float64(s.file.unit)
	return e.describe(Measurement{Name: s.defines[0].text, Body: body.cm, Ease: ease, Origin: body.origin})
}

func (e explainer) namedValue(s *statement, args []value) string {
	return s.defines[0].text + " comes to " + formatNumber(args[0].number)
}

func (e explainer) option(s *statement, _ []value) string {
	i := slices.IndexFunc(e.m.draft.Styles, func(option StyleOption) bool { return option.Span == s.span })
	return e.describeOption(e.m.draft.Styles[i])
}

func (e explainer) describeOption(option StyleOption) string {
	format := func(n float64) string { return option.Format(n, e.units) }
	text := option.Name + " is " + format(option.Value) + ", its default"
	if option.IsSet {
		text = option.Name + " is set to " + format(option.Value) + "; its default is " + format(option.Default)
	}
	if option.IsTickBox {
		return text
	}
	return text + ", and its slider goes from " + format(option.Min) + " to " + format(option.Max)
}

func yesOrNo(holds bool) string {
	if holds {
		return yesWord.Name
	}
	return noWord.Name
}

func (e explainer) use(s *statement, _ []value) string {
	var counts [pieceKind + 1]int
	for _, sym := range e.m.symbols[len(builtIns):] {
		if f := sym.definedBy.file; !f.isDocument() && f.usedAt == s.span {
			counts[sym.kind]++
		}
	}
	if counts == [pieceKind + 1]int{} {
		return "nothing new is taken in from " + s.text
	}
	return fmt.Sprintf("take in %s, %s and %s from %s", source.Plural(counts[numberKind], "value"),
		source.Plural(counts[pointKind], "point"), source.Plural(counts[lineKind], "named line"), s.text)
}

// describeDirection puts a direction into words.
func describeDirection(degrees float64) string {
	degrees = geom.WrapDegrees(math.Round(degrees*10) / 10)
	if math.Mod(degrees, 90) == 0 {
		return [...]string{"to the right", "down", "to the left", "up"}[int(degrees/90)]
	}
	return "in direction " + formatNumber(degrees) + "°"
}

func (e explainer) coordinates(p geom.Point) string {
	return "(" + e.units.Number(p.X) + ", " + e.units.Number(p.Y) + ")"
}

func (e explainer) line(s *statement, args []value) string {
	from, to := args[0].at, args[1].at
	along := to.Sub(from)
	length := e.units.Format(along.Len())
	start, end := e.m.draft.PointName(s.from), e.m.draft.PointName(s.to)
	if !s.placesPoint {
		return fmt.Sprintf("join points %s and %s, which are %s apart%s", start, end, length, describeSquarings(s))
	}
	return fmt.Sprintf("from point %s, go %s %s to make point %s at %s%s",
		start, length, describeDirection(along.Angle()), end, e.coordinates(to), describeSquarings(s))
}

// describeSquarings returns a clause such as "; square across as hem" for each of the first few squarings.
func describeSquarings(s *statement) string {
	const maxDescribed = 3
	var text strings.Builder
	for _, clause := range s.squarings[:min(len(s.squarings), maxDescribed)] {
		// The help starts with words such as "Squares across:".
		direction, _, _ := strings.Cut(strings.TrimPrefix(clause.Help, "Squares"), ":")
		text.WriteString("; square" + direction)
		if name := s.labelText(clause.label); name != "" {
			text.WriteString(" as " + name)
		}
	}
	return text.String()
}

func (e explainer) lonePoint(s *statement, args []value) string {
	text := fmt.Sprintf("make point %s at %s", e.m.draft.PointName(s.to), e.coordinates(args[0].at))
	return text + describeMethod(s) + describeSquarings(s)
}

// describeMethod returns a clause from the help of the operation that gives a statement its point or curve.
func describeMethod(s *statement) string {
	help := s.code[len(s.code)-1].op.Help
	if help == "" {
		return ""
	}
	firstSentence, _, _ := strings.Cut(strings.ToLower(help[:1])+help[1:], ".")
	return ": " + firstSentence
}

func (e explainer) curve(s *statement, args []value) string {
	name := s.defines[0]
	length := e.units.Format(e.m.values[name.slot].line.curve.Length())
	if args[0].kind == lineKind {
		return name.text + " is " + length + " long" + describeMethod(s)
	}
	if s.hasModifier {
		bow := e.units.Format(math.Abs(args[2].number))
		return fmt.Sprintf("%s is an arc %s long, whose middle is %s off the chord", name.text, length, bow)
	}
	return fmt.Sprintf("%s is a smooth curve through %d points, %s long", name.text, len(s.hasDirection), length)
}

func (e explainer) check(s *statement, args []value) string {
	check := newCheck(s, args)
	verdict := "fails"
	if check.Passed {
		verdict = "passes"
	}
	left, right := e.m.formatSide(s, check.left), e.m.formatSide(s, check.right)
	switch s.comparison {
	case nil:
		return "the check " + verdict
	case equalsOp:
		return fmt.Sprintf("the check %s: %s against %s, where they may differ by %s",
			verdict, left, right, e.m.formatSide(s, check.within))
	}
	return fmt.Sprintf("the check %s: %s should be %s %s", verdict, left, s.comparison.meaning(), right)
}
