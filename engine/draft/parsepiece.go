package draft

import "weft/engine/source"

// piece reads "Back : 0, neck, 11". Its arguments are the parts of the outline.
func (p *parser) piece() {
	p.define(pieceKind)
	p.expect(":", spaced)
	p.list(func() { p.use(pointOrLineKind) })
}

// allowance reads "3 on 14->1". Its arguments are the width, and the edge if there is one.
func (p *parser) allowance() {
	p.length()
	p.hasModifier = p.acceptWord(onWord)
	if p.hasModifier {
		p.edge()
	}
}

// hem reads "4 on 2->3". Its arguments are the depth and the edge.
func (p *parser) hem() {
	p.allowance()
	if !p.hasModifier {
		p.unexpected(`"on" and the edge to turn up`)
	}
}

// dart reads three points: a leg, the apex and the other leg.
func (p *parser) dart() {
	p.use(pointKind)
	for range 2 {
		p.expect(",", spaceAfter)
		p.use(pointKind)
	}
}

// notch reads "12" or "12 double".
func (p *parser) notch() {
	p.use(pointKind)
	p.hasModifier = p.acceptWord(doubleWord)
}

// cut reads "2" or "2 of lining". Its argument is the count.
func (p *parser) cut() {
	p.expression()
	if !p.acceptWord(ofWord) {
		return
	}
	if p.peek(0).symbol == wordSymbol {
		p.text = p.printable(p.take(source.Literal, unspaced))
	} else {
		p.text = p.optionalText()
	}
	if p.text == "" {
		p.unexpected("a material, such as lining")
	}
}

// mark reads `mouth "Pocket"`. Its argument is a point, a line or a curve.
func (p *parser) mark() {
	if p.peek(0).canNamePoint() && !p.atTwoPoints(0) {
		p.use(pointOrLineKind)
	} else {
		p.edge()
	}
	p.text = p.optionalText()
}

// button reads a point, and perhaps a label.
func (p *parser) button() {
	p.use(pointKind)
	p.text = p.optionalText()
}

// buttonhole reads a line, and perhaps a label.
func (p *parser) buttonhole() {
	p.edge()
	p.text = p.optionalText()
}
