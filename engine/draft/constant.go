package draft

import (
	"math"
	"slices"
	"strings"

	"weft/engine/source"
)

// constant is the number in an expression that a drag changes: the 2 of "BUST/4 - 2".
type constant struct {
	value float64     // with its sign, in the script's own numbers
	span  source.Span // of the number; empty, and at the end, if the expression has none yet
	sign  source.Span // of the + or - that joins it to the terms before; empty if it stands first
	unit  token       // the zero token if it is bare
}

// constantOf finds the last term of an expression that is a plain number.
func (d *drag) constantOf(code []instruction) constant {
	if code[len(code)-1].op == toCentimetresOp {
		code = code[:len(code)-1]
	}
	end := d.endOf(code[len(code)-1])
	for {
		top := code[len(code)-1]
		if value, ok := literalOf(code); ok {
			return d.constantAt(top.span, value)
		}
		if top.op == nil || !slices.Contains([]string{"+", "-", "%"}, top.op.Name) {
			break
		}
		operands := splitOperands(code[:len(code)-1])
		right := operands[1][len(operands[1])-1]
		value, isLiteral := literalOf(operands[1])
		if top.op.Name == "%" { // its left side lends only a direction
			if isLiteral {
				return d.constantAt(right.span, value)
			}
			break
		}
		if sign, ok := d.signBefore(right.span); ok && isLiteral {
			c := d.constantAt(right.span, value)
			c.sign = sign
			if top.op.Name == "-" {
				c.value = -value
			}
			return c
		}
		code = operands[0]
	}
	return constant{span: source.Span{Start: end, End: end}}
}

// literalOf returns the value of code that is one number, with or without a minus, or a bare fraction.
func literalOf(code []instruction) (value float64, ok bool) {
	isNumber := func(instr instruction) bool { return instr.op == nil && instr.use == 0 && instr.skip == 0 }
	top := code[len(code)-1]
	switch {
	case !isNumber(code[0]):
		return 0, false
	case len(code) == 1:
		return top.number, true
	case len(code) == 2 && top.op == negateOp:
		return -code[0].number, true
	case len(code) == 3 && isNumber(code[1]) && top.op.Name == "/" && !code[0].hasUnit && !code[1].hasUnit:
		return code[0].number / code[1].number, true
	}
	return 0, false
}

func (d *drag) constantAt(span source.Span, value float64) constant {
	c := constant{value: value, span: span}
	for _, t := range d.tokens {
		if t.span.Start >= span.Start && t.span.End <= span.End && unitOf(t) != 0 {
			c.unit = t
		}
	}
	return c
}

// endOf returns where another term can follow an expression. A condition
// stands in brackets, which its span leaves out, and the term goes after them.
func (d *drag) endOf(top instruction) int {
	isCondition := top.op != nil && (top.op.holds != nil || slices.Contains([]*operation{andOp, orOp, notOp}, top.op))
	if !isCondition {
		return top.span.End
	}
	closer := slices.IndexFunc(d.tokens, func(t token) bool { return t.span.Start >= top.span.End })
	return d.tokens[closer].span.End
}

// signBefore returns the operator that comes straight before a term, unless a bracket or a second sign is in the way.
func (d *drag) signBefore(term source.Span) (source.Span, bool) {
	isSign := func(t token) bool { return t.symbol == "+" || t.symbol == "-" }
	i := slices.IndexFunc(d.tokens, func(t token) bool { return t.span.Start == term.Start })
	return d.tokens[i-1].span, isSign(d.tokens[i-1]) && !isSign(d.tokens[i-2]) && !isSign(d.tokens[i])
}

// addLength makes an expression longer by some cm.
func (d *drag) addLength(code []instruction, cm float64) {
	c := d.constantOf(code)
	n := d.machine.notationOf(c)
	c.value *= float64(d.statement.file.unit) / n.size
	by := d.add(c, cm/n.size, n.step(d.grain), n.write)
	d.note(by, d.machine.formatLength(math.Abs(by)*n.size))
}

// addAngle turns an expression by some degrees, for a point that is at a radius from the pivot.
func (d *drag) addAngle(code []instruction, degrees, radius float64) {
	by := d.add(d.constantOf(code), degrees, d.angleStep(radius), writeBare)
	d.note(by, formatNumber(math.Abs(by))+"°")
}

func (d *drag) angleStep(radius float64) float64 {
	return stepWithin(d.grain/radius*180/math.Pi, 0.1, 0.5, 1, 5)
}

// addFraction adds to an expression that is a fraction of a length.
func (d *drag) addFraction(code []instruction, fraction, length float64) {
	by := d.add(d.constantOf(code), fraction, stepWithin(d.grain/length, 0.001, 0.005, 0.01, 0.05), writeBare)
	d.note(by, d.machine.formatLength(math.Abs(by)*length))
}

// add changes a constant by about an amount, to a whole number of steps, and returns by how much it did.
func (d *drag) add(c constant, amount, step float64, write func(float64) string) (by float64) {
	if !(math.Abs(amount) >= step/2) { // negated, to catch NaN too
		return 0
	}
	value := roundTo(c.value+amount, step)
	sign := "+"
	if value < 0 {
		sign = "-"
	}
	edit := func(span source.Span, text string) { d.edits = append(d.edits, source.Edit{Span: span, Text: text}) }
	switch text := d.statement.file.text; {
	case c.span.Empty():
		edit(c.span, " "+sign+" "+write(math.Abs(value)))
	case c.sign.Empty():
		edit(c.span, write(value))
	case value == 0:
		termsEnd := len(strings.TrimRightFunc(text[:c.sign.Start], source.IsSpace))
		edit(source.Span{Start: termsEnd, End: c.span.End}, "")
	default:
		if value < 0 != (text[c.sign.Start] != '+') {
			edit(c.sign, sign)
		}
		edit(c.span, write(math.Abs(value)))
	}
	return value - c.value
}

func (d *drag) note(by float64, amount string) {
	switch {
	case by > epsilon:
		d.changes = append(d.changes, "+"+amount)
	case by < -epsilon:
		d.changes = append(d.changes, "-"+amount)
	}
}
