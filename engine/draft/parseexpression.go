package draft

import (
	"strconv"

	"weft/engine/source"
)

// maxExpressionTokens keeps one expression within what a JavaScript engine can compile.
const maxExpressionTokens = 5000

// expression reads a sum of terms.
func (p *parser) expression() {
	start := p.next
	p.term()
	for sign := p.peek(0).symbol; sign == "+" || sign == "-"; sign = p.peek(0).symbol {
		p.take(source.Operator, spaced)
		p.term()
		p.emit(find(operators, sign), 2, start)
	}
	if p.next-start > maxExpressionTokens {
		p.failf(p.spanFrom(start), "this expression is longer than the limit of %d tokens; name its parts",
			maxExpressionTokens)
	}
}

// term reads a product.
func (p *parser) term() {
	start := p.next
	p.unary()
	for sign := p.peek(0).symbol; sign == "*" || sign == "/" || sign == "%"; sign = p.peek(0).symbol {
		p.take(source.Operator, unspaced)
		p.unary()
		p.emit(find(operators, sign), 2, start)
	}
}

// unary reads an operand after any number of signs.
func (p *parser) unary() {
	start, negative := p.next, false
	for sign := p.peek(0).symbol; sign == "+" || sign == "-"; sign = p.peek(0).symbol {
		p.take(source.Operator, unspaced)
		if sign == "-" {
			negative = !negative
		}
	}
	p.operand()
	if negative {
		p.emit(negateOp, 1, start)
	}
}

func (p *parser) operand() {
	start, next := p.next, p.peek(0)
	p.offerNames(numberKind)
	p.offerOperations(functions)
	switch {
	case next.symbol == numberSymbol:
		p.take(source.Number, unspaced)
		n, err := strconv.ParseFloat(next.text, 64)
		if err != nil {
			p.failf(next.span, "this number is too large")
		}
		p.code = append(p.code, instruction{number: n, span: next.span})
	case next.symbol == "[" || p.atVector():
		if p.firstVector < 0 {
			p.firstVector = len(p.uses)
		}
		p.bracketed(p.twoPoints)
		p.emit(distanceOp, 2, start)
	case next.symbol == "(":
		p.bracketed(p.expression)
	case next.symbol == wordSymbol && p.peek(1).symbol == "(":
		p.call(functions)
	case next.symbol == wordSymbol:
		p.use(numberKind)
	default:
		p.unexpected("a number, a measurement or a vector such as [0->1]")
	}
}

// atVector reports whether a vector in round brackets comes next. (A-B) is a
// subtraction, unless the placement would then have no direction.
func (p *parser) atVector() bool {
	if p.peek(0).symbol != "(" || p.peek(1).symbol != numberSymbol {
		return false
	}
	if p.peek(2).symbol == "-" {
		return p.needsVector && p.peek(3).symbol == numberSymbol && p.peek(4).symbol == ")"
	}
	return p.peek(2).isConnector()
}

// bracketed consumes the bracket that comes next, what is inside it, and its partner.
func (p *parser) bracketed(inside func()) {
	open := p.take(source.Bracket, unspaced)
	p.depth++
	if p.depth > source.MaxNesting {
		p.failf(open.span, "brackets nest deeper than the limit of %d; name some of the parts", source.MaxNesting)
		return
	}
	inside()
	p.depth--
	if open.symbol == "(" {
		p.expect(")", unspaced)
	} else {
		p.expect("]", unspaced)
	}
}

func (p *parser) connector() token {
	if !p.peek(0).isConnector() {
		p.unexpected(`"->"`)
		return token{}
	}
	return p.take(source.Operator, unspaced)
}

func (p *parser) twoPoints() {
	p.use(pointKind)
	p.connector()
	p.use(pointKind)
}

// call reads a call of one of the functions in a table.
func (p *parser) call(table []*operation) {
	start := p.next
	callee := p.take(source.Function, unspaced)
	op := find(table, callee.text)
	if op == nil {
		p.unknownFunction(callee)
		return
	}
	count := 0
	p.bracketed(func() {
		for {
			p.argument(op.params[min(count, len(op.params)-1)])
			count++
			takesMore := op.variadic || count < len(op.params)
			if !takesMore || !p.accept(",", spaceAfter) {
				break
			}
		}
		if count < len(op.params) || p.peek(0).symbol == "," {
			p.failf(p.spanFrom(start), "%s takes %s; write it as %s",
				op.Name, source.Plural(len(op.params), "argument"), op.Usage)
		}
	})
	p.emit(op, count, start)
}

func (p *parser) unknownFunction(callee token) {
	if op := find(pointFunctions, callee.text); op != nil {
		p.failf(callee.span, "%s makes a point, not a number; give it a line of its own, as in %s",
			callee.text, op.Usage)
		return
	}
	p.failf(callee.span, "no function is called %.40s", callee.text)
	p.suggest(callee.text, append(wordsOf(functions), wordsOf(pointFunctions)...))
}

func (p *parser) argument(k kind) {
	switch k {
	case numberKind:
		p.expression()
	case pointKind:
		p.use(pointKind)
	default:
		p.lineOperand()
	}
}

// edge reads a line's name, or two points.
func (p *parser) edge() {
	start := p.next
	switch next := p.peek(0).symbol; next {
	case numberSymbol:
		p.twoPoints()
		p.emit(segmentOp, 2, start)
	case "(", "[":
		p.bracketed(p.lineOperand)
	case wordSymbol:
		p.use(lineKind)
	default:
		p.offerNames(lineKind)
		p.unexpected("a line's name, or two points such as 0->1")
	}
}

// lineOperand reads an edge and any shifts after it, as in "bust+(0, -2)".
func (p *parser) lineOperand() {
	start := p.next
	p.edge()
	for shifts := 0; p.peek(0).symbol == "+" || p.peek(0).symbol == "-"; shifts++ {
		operator := p.take(source.Operator, unspaced)
		sign := 1.0
		if operator.symbol == "-" {
			sign = -1
		}
		shiftStart := p.next
		switch open := p.peek(0).symbol; {
		case shifts == source.MaxNesting:
			p.failf(p.spanFrom(start), "a line is shifted more often than the limit of %d times", source.MaxNesting)
		case open != "(" && open != "[":
			p.unexpected("a shift such as (0, 2) or (0->1)")
		case p.atPair():
			p.coordinates()
		default:
			p.bracketed(p.twoPoints)
			p.emit(vectorOp, 2, shiftStart)
		}
		p.code = append(p.code, instruction{number: sign})
		p.emit(shiftOp, 3, start)
	}
}

// atPair reports whether the bracket that comes next holds a comma, outside any inner brackets.
func (p *parser) atPair() bool {
	for ahead, depth := 1, 1; depth > 0; ahead++ {
		switch p.peek(ahead).symbol {
		case endOfLine:
			return false
		case "(", "[":
			depth++
		case ")", "]":
			depth--
		case ",":
			if depth == 1 {
				return true
			}
		}
	}
	return false
}

func (p *parser) coordinates() {
	start := p.next
	p.bracketed(func() {
		p.expression()
		p.expect(",", spaceAfter)
		p.expression()
	})
	p.emit(coordinatesOp, 2, start)
}
