package draft

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"weft/engine/source"
)

// parser is a recursive-descent parser that emits stack code as it goes. It reads
// one line at a time, and knows nothing of the others. After an error it sees
// only the end of the line, so its methods need not check for errors.
type parser struct {
	*statement   // the one being read
	lineText     string
	offset       int // of the line
	tokens       []token
	next         int // the index of the first token that is not consumed
	depth        int // of brackets
	commentStart int // an offset in the line; its length if it has no comment
	err          *syntaxError
	inInches     bool // a bare length is in inches
	// firstVector is the index in uses of the A of the line's first [A->B], or -1.
	firstVector int
	// needsVector is set in a placement that has no other direction, where (A-B) can only be a vector.
	needsVector bool
	codeArena   arena[instruction]
	nameArena   arena[name]
	// completions gathers what could come next at the end of the line. It is nil except in Complete.
	completions *completions
}

type syntaxError struct {
	span    source.Span
	message string
	// If the error may be a slip in spelling, these are the word and what it could have meant.
	misspelt   string
	candidates []string
}

// parse reads a line that starts at offset. It returns nil for a line with no code.
func (p *parser) parse(line string, offset int) *statement {
	tokens, commentStart := scan(p.tokens[:0], line, offset)
	*p = parser{
		lineText:     line,
		offset:       offset,
		tokens:       tokens,
		commentStart: commentStart,
		inInches:     p.inInches,
		firstVector:  -1,
		codeArena:    p.codeArena,
		nameArena:    p.nameArena,
		completions:  p.completions,
	}
	if len(tokens) == 0 {
		return nil
	}
	p.statement = &statement{
		span:    tokens[0].span.To(tokens[len(tokens)-1].span),
		comment: source.TrimSpace(strings.TrimLeft(line[commentStart:], "/")),
		label:   noLabel,
	}
	p.typ = p.chooseStatementType()
	if p.typ != nil {
		// Few tokens give more than one instruction or use, and a placement implies up to four more.
		room := len(tokens) + 4
		p.code = p.codeArena.borrow(room)
		p.uses = p.nameArena.borrow(room)
		p.typ.parse(p)
		argumentsEnd := len(p.code)
		if p.typ.takesCondition {
			p.closingCondition()
		}
		p.code = p.codeArena.commit(p.code)
		if len(p.code) > argumentsEnd {
			p.code, p.onlyIf = p.code[:argumentsEnd], p.code[argumentsEnd:]
		}
		p.uses = p.nameArena.commit(p.uses)
	}
	if p.peek(0).symbol != endOfLine {
		p.unexpected("the end of the line")
	}
	return p.statement
}

// chooseStatementType looks at the first tokens, and consumes a keyword. No word
// is reserved: one that is alone, or before a colon, an equals sign or an arrow, is a name.
func (p *parser) chooseStatementType() *statementType {
	first, second := p.peek(0), p.peek(1)
	switch {
	case first.symbol == numberSymbol && second.symbol == ":":
		return pointStatement
	case first.symbol == numberSymbol:
		return lineStatement
	case first.symbol != wordSymbol:
		p.unexpected("a point number, a measurement or a word such as curve")
		return nil
	case second.symbol == "=":
		return valueStatement
	case second.symbol == ":" && p.isLocationAt(2):
		return pointStatement
	case second.symbol == ":":
		return measurementStatement
	}
	found := find(keywordStatements, first.text)
	// After a keyword a minus is a sign, as in "grain -90", and a tilde may start a path.
	if second.symbol == "->" || second.isConnector() && found == nil {
		return lineStatement
	}
	// In completion, a keyword that is alone is a statement that the user has only begun.
	isBegun := found != nil && p.completions != nil
	switch {
	case second.symbol == endOfLine && !isBegun:
		return measurementStatement
	case found == nil:
		p.failf(first.span, "no statement starts with %.40s; a measurement is one word, as in TOP_ARM:5", first.text)
		p.suggest(first.text, wordsOf(keywordStatements))
		return nil
	}
	p.take(source.Keyword, spaceAfter)
	return found
}

// peek returns a token that is still to come, or the end of the line.
func (p *parser) peek(ahead int) token {
	if p.err != nil || p.next+ahead >= len(p.tokens) {
		return token{}
	}
	return p.tokens[p.next+ahead]
}

// take consumes a token, and records how to colour it and space it.
func (p *parser) take(colour source.TokenKind, spacing spacing) token {
	t := &p.tokens[p.next]
	t.colour, t.spacing = colour, spacing
	p.next++
	return *t
}

// accept consumes the next token if it has a symbol, and reports whether it did.
func (p *parser) accept(symbol string, spacing spacing) bool {
	next := p.peek(0)
	if next.symbol == symbol {
		p.take(next.colour, spacing)
	}
	return next.symbol == symbol
}

func (p *parser) expect(symbol string, spacing spacing) {
	if !p.accept(symbol, spacing) {
		p.unexpected(`"` + symbol + `"`)
	}
}

// acceptWord is like accept, for a word such as "bow". It also offers the word for completion.
func (p *parser) acceptWord(w source.Word) bool {
	p.offer(w)
	found := p.peek(0).isWord(w.Name)
	if found {
		p.take(source.Keyword, spaced)
	}
	return found
}

// expectWord consumes a word that must come next.
func (p *parser) expectWord(w source.Word) {
	if !p.acceptWord(w) {
		p.unexpected(`"` + w.Name + `"`)
	}
}

// optionalText consumes a text in quotes if one comes next, and returns its words.
func (p *parser) optionalText() string {
	if p.peek(0).symbol != textSymbol {
		return ""
	}
	return p.printable(p.take(source.Literal, spaceBefore))
}

// printable returns the words of a name or a text that is printed on the pattern. It refuses one that is too long.
func (p *parser) printable(t token) string {
	const longest = 2000
	words := t.unquoted()
	if utf8.RuneCountInString(words) > longest {
		p.failf(t.span, "this is longer than the limit of %d characters; shorten it", longest)
	}
	return words
}

// spanFrom returns the span from the token with the index start to the last one consumed.
func (p *parser) spanFrom(start int) source.Span {
	if start >= p.next {
		return source.Span{}
	}
	return p.tokens[start].span.To(p.tokens[p.next-1].span)
}

// failf records a syntax error, unless the line has one already.
func (p *parser) failf(at source.Span, format string, args ...any) {
	if p.err == nil {
		p.err = &syntaxError{span: at, message: fmt.Sprintf(format, args...)}
	}
}

// suggest adds to the line's error the words that a misspelt one could have meant.
func (p *parser) suggest(misspelt string, candidates []source.Word) {
	p.err.misspelt = misspelt
	p.err.candidates = namesOf(candidates)
}

// unexpected reports that want should have come next, or names a slip that people often make.
func (p *parser) unexpected(want string) {
	if p.err != nil {
		return
	}
	var last token
	if p.next > 0 {
		last = p.tokens[p.next-1]
	}
	next := p.peek(0)
	switch {
	case next.symbol == endOfLine:
		p.failf(last.span, "the line ends too soon; add %s after %.40s", want, last.text)
	case next.symbol == invalidSymbol && strings.IndexFunc(next.text, isQuote) == 0:
		p.failf(next.span, "this text has no closing quote; add one")
	case next.symbol == invalidSymbol:
		p.failf(next.span, "%q has no meaning in a draft; remove it, or start a comment with //", next.text)
	case last.symbol != numberSymbol && unitOf(next) != 0:
		p.failf(next.span, "only a number takes a unit; write 2%[1]s, or multiply by 1%[1]s", next.text)
	case last.colour == source.Number && p.atFraction(0):
		p.failf(next.span, "a fraction is part of a number only before a unit; write 1 1/2in, or 1 + 1/2")
	case last.colour == source.Number && next.symbol == "," && p.peek(1).span.Start == last.span.End+1:
		p.failf(next.span, "expected %s, not a comma; decimals are written with a full stop", want)
	case last.symbol == next.symbol && (next.symbol == numberSymbol || next.symbol == wordSymbol):
		p.failf(next.span, "expected %s, not %.40s; a name or a number has no space in it", want, next.text)
	default:
		p.failf(next.span, "expected %s, not %.40s", want, next.text)
	}
}

// name consumes a name of a kind.
func (p *parser) name(k kind) (name, bool) {
	switch next := p.peek(0); {
	case next.symbol == wordSymbol && k == numberKind:
		p.take(source.Variable, unspaced)
		return name{kind: k, text: next.text, span: next.span}, true
	case k == pieceKind && (next.symbol == wordSymbol || next.symbol == textSymbol && next.unquoted() != ""):
		return name{kind: k, text: p.printable(p.take(source.Label, unspaced)), span: next.span}, true
	case next.symbol == wordSymbol:
		p.take(source.Label, unspaced)
		return name{kind: k, text: next.text, span: next.span}, true
	case next.symbol == numberSymbol && (k == pointKind || k == pointOrLineKind):
		p.take(source.Label, unspaced)
		if pointNumber(next.text) < 0 {
			p.failf(next.span, "a point's number is whole, with at most nine digits")
		}
		return name{kind: pointKind, text: next.text, span: next.span}, p.err == nil
	case k == pointKind:
		p.unexpected("a point's number or name")
	default:
		p.unexpected("the name of a " + k.String())
	}
	return name{}, false
}

// pointNumber returns the number that text spells, or -1 if no point may have it.
func pointNumber(text string) int {
	if id, err := strconv.Atoi(text); err == nil && id < 1e9 {
		return id
	}
	return -1
}

// use consumes a name, and emits the instruction that loads its value.
func (p *parser) use(k kind) {
	p.offerNames(k)
	if n, ok := p.name(k); ok {
		p.load(n)
	}
}

func (p *parser) load(n name) {
	p.uses = append(p.uses, n)
	p.code = append(p.code, instruction{use: int32(len(p.uses)), span: n.span})
}

// define consumes a new name. It returns the name's index in defines, or noLabel after an error.
func (p *parser) define(k kind) int {
	n, ok := p.name(k)
	if !ok {
		return noLabel
	}
	p.defines = append(p.defines, n)
	return len(p.defines) - 1
}

// emit adds an instruction that applies op to the top arity values of the stack.
// Its source is the text from the token with the index start.
func (p *parser) emit(op *operation, arity, start int) {
	p.code = append(p.code, instruction{op: op, arity: int32(arity), span: p.spanFrom(start)})
}
