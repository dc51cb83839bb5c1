package infill

import (
	"math"
	"strconv"
	"strings"

	"weft/engine/source"
)

// largestNumber keeps sums of angles and lengths exact enough.
const largestNumber = 1e9

// parser reads one instruction.
type parser struct {
	instruction
	template *template
	report   *source.Diagnostics
	seen     [unknownPart + 1]bool // the kinds of part so far
	last     part
	countAt  part // the count, for an error about it
}

// parse reports whether the instruction could be read. It stops at its first error.
func (p *parser) parse(text string, field source.Span) bool {
	p.instruction = instruction{
		span:    p.template.place(field),
		text:    strings.Map(plainRune, field.Of(text)),
		repeats: 1,
	}
	for next := range parts(text, field) {
		if !p.inOrder(next) || !p.apply(next) {
			return false
		}
		p.seen[next.kind] = true
		p.last = next
	}
	if p.last.kind == signPart {
		return p.fail(p.last, "%s needs an angle after it, as in %[1]s45", p.last.text)
	}
	if p.unit == nil && p.count != math.Trunc(p.count) {
		end := p.countAt.span.End
		p.fail(p.countAt, "a count of layers must be a whole number; for a length, add a unit such as mm or #")
		return p.offer("Measure it in layer heights", source.Span{Start: end, End: end}, "#")
	}
	if p.joint.is("#") && p.flipped {
		p.joint = jointFor("#-")
		p.flipped = false
	}
	return true
}

// fail reports an error. Like offer, it returns false for its caller to pass on.
func (p *parser) fail(at part, format string, args ...any) bool {
	p.report.Errorf(p.template.place(at.span), format, args...)
	return false
}

// offer attaches a fix to the last error, unless the template is not in the document.
func (p *parser) offer(title string, at source.Span, text string) bool {
	if !p.span.Empty() {
		p.report.Offer(title, source.Edit{Span: p.template.place(at), Text: text})
	}
	return false
}

var partNames = [...]string{
	starPart:  "*",
	oncePart:  "!",
	solidPart: "solid sign",
	jointPart: "joint",
	flipPart:  "-",
	countPart: "count",
	shellPart: "count",
	unitPart:  "unit",
}

// inOrder reports whether a part may come next, and gives the error if it may not.
func (p *parser) inOrder(next part) bool {
	isCount := next.kind == countPart || next.kind == shellPart
	switch {
	case next.kind == unknownPart:
		return p.unknown(next)
	case p.seen[signPart] && p.last.kind == signPart && next.kind != anglePart:
		return p.fail(p.last, "%s needs an angle after it, as in %[1]s45", p.last.text)
	case next.kind == flipPart && p.hasCount:
		return p.missingComma(next)
	case next.kind == flipPart && p.last.kind == starPart:
		return p.fail(next, "a repeat cannot be negative; to turn the other way, put the minus before the angle")
	case p.seen[next.kind] || isCount && p.hasCount:
		return p.fail(next, "an instruction takes only one %s; put a comma before the next instruction",
			partNames[next.kind])
	case next.kind == unitPart && p.last.kind != countPart && p.last.kind != shellPart:
		return p.fail(next, "a unit goes straight after a count, as in +45/10mm or +45/25%%; %.20q has none before it",
			next.text)
	case (next.kind == solidPart || next.kind == jointPart) && (p.hasCount || p.flipped):
		return p.fail(next, "the %s %s goes before the count, as in +45%[2]s10", partNames[next.kind], next.text)
	}
	return true
}

func (p *parser) missingComma(at part) bool {
	p.fail(at, "%s starts a new instruction; put a comma before it", at.text)
	return p.offer("Add a comma", source.Span{Start: at.span.Start, End: at.span.Start}, ", ")
}

func (p *parser) unknown(at part) bool {
	switch upper := strings.ToUpper(at.text); {
	case at.text == "+" && (p.hasCount || p.last.kind == anglePart || p.last.kind == percentPart):
		return p.missingComma(at)
	case at.text == "°":
		p.fail(at, "angles are in degrees already; leave out the degree sign")
		return p.offer("Remove it", at.span, "")
	case at.text == ";":
		p.fail(at, "instructions are separated by commas, not semicolons")
		return p.offer("Use a comma", at.span, ",")
	case solidSignFor(upper) != nil || upper == "B" || upper == "T":
		p.fail(at, "%q is not a sign of the language; did you mean %s?", at.text, upper)
		return p.offer("Use "+upper, at.span, upper)
	}
	return p.fail(at, "%q is not a sign of the language; "+
		"the joints are / N n Z z L l U u Q q $ # | ~ ^ and the solid signs D S O M R", at.text)
}

// apply puts a part into the instruction, and reports whether its value is sound.
func (p *parser) apply(next part) bool {
	if next.kind == jointPart || next.kind == flipPart || next.kind == countPart || next.kind == shellPart {
		p.onceTooEarly = p.onceTooEarly || p.once
	}
	switch next.kind {
	case signPart:
		p.signed = true
	case anglePart:
		p.hasAngle = p.number(next, &p.angle)
		if p.last.text == "-" {
			p.angle = -p.angle
		}
		return p.hasAngle
	case percentPart:
		p.angle = p.angle * 360 / 100
	case starPart:
		p.repeats = 0
	case repeatPart:
		var times float64
		if !p.number(next, &times) {
			return false
		}
		if times != math.Trunc(times) {
			return p.fail(next, "a repeat must be a whole number, as in *3")
		}
		p.repeats = int(times)
		p.repeatTooLate = times > 0 && (p.hasCount || p.joint != nil || p.flipped)
	case oncePart:
		p.once = true
	case solidPart:
		p.solid = solidSignFor(next.text)
	case jointPart:
		p.joint = jointFor(next.text)
	case flipPart:
		p.flipped = true
	case countPart:
		p.hasCount = true
		p.countAt = next
		return p.number(next, &p.count)
	case shellPart:
		p.hasCount = true
		p.shell = next.text
	case unitPart:
		p.unit = unitFor(next.text)
		if p.unit == nil {
			return p.unknownUnit(next)
		}
	}
	return true
}

func (p *parser) number(at part, into *float64) bool {
	value, err := strconv.ParseFloat(at.text, 64)
	switch {
	case value > largestNumber:
		return p.fail(at, "this number is larger than the limit of 1,000,000,000")
	case err != nil:
		return p.fail(at, "%.20q is not a number; write one decimal point at most, with a digit beside it", at.text)
	}
	*into = value
	return true
}

func (p *parser) unknownUnit(at part) bool {
	const allowed = `use mm, cm, m, ' (feet), " (inches), # (layer heights) or %% (of the model's height)`
	spelt := map[string]string{
		"mm": "mm", "cm": "cm",
		"in": `"`, "inch": `"`, "inches": `"`,
		"ft": "'", "foot": "'", "feet": "'",
	}
	if sign, known := spelt[strings.ToLower(at.text)]; known {
		p.fail(at, "%s is not a unit; did you mean %s?", at.text, sign)
		return p.offer("Use "+sign, at.span, sign)
	}
	return p.fail(at, "%.20s is not a unit; "+allowed, at.text)
}
