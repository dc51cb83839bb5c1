package draft

import (
	"fmt"
	"math"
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
	if offset < 0 || offset > len(e.m.text) {
		return ""
	}
	line := source.LineAt(e.m.text, offset)
	statements := e.m.statements
	i := sort.Search(len(statements), func(i int) bool { return statements[i].span.Start >= line.Start })
	if i == len(statements) || statements[i].span.Start > line.End {
		return e.setting(line.Of(e.m.text))
	}
	s := statements[i]
	failed := len(s.defines) > 0 && e.m.states[s.defines[0].slot] == unset
	if failed || !e.m.hasInputs(s) {
		return ""
	}
	args, _, err := e.m.evaluate(s, nil, new(explainWork))
	if err != nil {
		return ""
	}
	whole := s.typ.explain(e, s, args)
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
		if spec, found := Settings().Find(setting.Key); found {
			return spec.Help
		}
	}
	return ""
}

// describeOperand gives the value of the name, the vector or the call that is at offset.
func (e explainer) describeOperand(s *statement, offset int) string {
	// Operands come before their operators in the code, so the first match is the innermost.
	for i, instr := range s.code {
		if !instr.span.Touches(offset) {
			continue
		}
		text := instr.span.Of(e.m.text)
		switch {
		case instr.use > 0 && s.loadedBy(instr).kind == numberKind:
			return text + " is " + formatNumber(e.m.values[s.loadedBy(instr).slot].number)
		case instr.op == distanceOp || instr.op != nil && instr.op.Group == functionsGroup:
			upToHere := &statement{code: s.code[:i+1], uses: s.uses}
			if stack, _, err := e.m.evaluate(upToHere, nil, new(explainWork)); err == nil {
				return fmt.Sprintf("%.40s is %s", text, formatNumber(stack[len(stack)-1].number))
			}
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
	return e.describe(Measurement{Name: s.defines[0].text, Body: body.cm, Ease: args[0].number, Origin: body.origin})
}

func (e explainer) namedValue(s *statement, args []value) string {
	return s.defines[0].text + " comes to " + formatNumber(args[0].number)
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
	if !s.placesPoint {
		return fmt.Sprintf("join points %d and %d, which are %s apart%s", s.from, s.to, length, describeSquarings(s))
	}
	return fmt.Sprintf("from point %d, go %s %s to make point %d at %s%s",
		s.from, length, describeDirection(along.Angle()), s.to, e.coordinates(to), describeSquarings(s))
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
	text := fmt.Sprintf("make point %d at %s", s.to, e.coordinates(args[0].at))
	placement := s.code[len(s.code)-1].op
	if help := placement.Help; help != "" {
		firstSentence, _, _ := strings.Cut(strings.ToLower(help[:1])+help[1:], ".")
		text += ": " + firstSentence
	}
	return text + describeSquarings(s)
}

func (e explainer) curve(s *statement, args []value) string {
	name := s.defines[0]
	length := e.units.Format(e.m.values[name.slot].line.curve.Length())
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
	return fmt.Sprintf("the check %s: %s against %s, where they may differ by %s",
		verdict, e.units.Format(check.left), e.units.Format(check.right), e.units.Format(check.within))
}

func (e explainer) piece(s *statement, _ []value) string {
	piece := e.m.pieceMadeBy(s).Piece
	size := geom.Bounds(piece.Cut).Size()
	return fmt.Sprintf("%s measures %s by %s as cut; cut %d",
		piece.Name, e.units.Number(size.X), e.units.Format(size.Y), piece.Count)
}

func (e explainer) allowance(s *statement, args []value) string {
	where := "all round " + e.m.pieces[s.piece].Name + ", except on a fold or an edge with its own"
	if s.hasModifier {
		where = "to " + e.m.pieces[s.piece].Name + " along " + s.argumentSpans()[1].Of(e.m.text)
	}
	return "add " + e.units.Format(args[0].number) + " " + where
}

func (e explainer) fold(s *statement, _ []value) string {
	edge := s.argumentSpans()[0].Of(e.m.text)
	return "lay " + edge + " of " + e.m.pieces[s.piece].Name + " on the fold, with no allowance"
}

func (e explainer) dart(_ *statement, args []value) string {
	leg, otherLeg := args[0].at, args[2].at
	apex := args[1].at
	length := leg.Lerp(otherLeg, 0.5).Dist(apex)
	return fmt.Sprintf("a dart %s wide and %s long", e.units.Format(leg.Dist(otherLeg)), e.units.Format(length))
}

func (e explainer) notch(s *statement, args []value) string {
	kind := "a notch"
	if s.hasModifier {
		kind = "a double notch"
	}
	return fmt.Sprintf("%s in %s, opposite %s", kind, e.m.pieces[s.piece].Name, e.coordinates(args[0].at))
}

func (e explainer) grain(s *statement, args []value) string {
	direction := describeDirection(args[0].number)
	return "the grain of " + e.m.pieces[s.piece].Name + " runs " + direction + "; it is printed upright"
}

func (e explainer) cut(s *statement, args []value) string {
	return "cut " + formatNumber(args[0].number) + " of " + e.m.pieces[s.piece].Name
}
