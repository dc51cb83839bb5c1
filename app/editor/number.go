package editor

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

// number is a decimal number in the text, which changes by its last digit.
type number struct {
	span     source.Span
	written  string
	value    float64
	decimals int
	signRule signRule
}

// signRule says which signs a number may be written with as it changes.
type signRule int

const (
	minusOnly signRule = iota
	alwaysSigned
	neverSigned
)

// decimal captures the sign, and the digits after the point in either of two places.
var decimal = regexp.MustCompile(`^([-+−]?)(?:\d+\.?(\d*)|\.(\d+))$`)

// Nudge changes the number at the cursor by steps of its last digit.
func (e *Editor) Nudge(steps int) {
	if n, ok := e.numberAt(e.Selection().Cursor); ok {
		e.rewrite(&n, steps, "nudging a number")
	}
}

func (e *Editor) rewrite(n *number, steps int, gesture buffer.Gesture) {
	if text := n.stepped(steps); text != n.span.Of(e.Text()) {
		e.do(func() { e.text.Replace(n.span, text, gesture) })
		n.span.End = n.span.Start + len(text)
	}
}

func (e *Editor) numberAt(offset int) (number, bool) {
	line := e.text.LineAt(offset)
	inSetting := false
	for _, token := range e.tokenizer.tokens(e.Text(), line) {
		inSetting = inSetting || token.Kind == source.SettingKey
		span := token.Span.Shift(line.Start)
		if token.Kind != source.Number || !span.Touches(offset) {
			continue
		}
		written := span.Of(e.Text())
		parts := decimal.FindStringSubmatch(written)
		value, ok := source.ParseNumber(written)
		if parts == nil || !ok {
			continue
		}
		sign, fraction := parts[1], parts[2]+parts[3]
		n := number{span: span, written: written, value: value, decimals: len(fraction), signRule: minusOnly}
		signMatters := e.syntax.SignMatters && !inSetting
		minusStartsComment := e.syntax.Marker == "--" && strings.HasSuffix(e.Text()[:span.Start], "-")
		switch {
		case sign == "+" || signMatters && sign != "":
			n.signRule = alwaysSigned
		case signMatters || minusStartsComment:
			n.signRule = neverSigned
		}
		return n, true
	}
	return number{}, false
}

func (n number) stepped(steps int) string {
	if steps == 0 {
		return n.written
	}
	value := n.value + float64(steps)*math.Pow10(-n.decimals)
	if n.signRule == neverSigned {
		value = max(value, 0)
	}
	digits := strconv.FormatFloat(math.Abs(value), 'f', n.decimals, 64)
	switch {
	case value < 0 && strings.Trim(digits, "0.") != "":
		return "-" + digits
	case n.signRule == alwaysSigned:
		return "+" + digits
	}
	return digits
}
