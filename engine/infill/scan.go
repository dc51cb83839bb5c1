package infill

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"weft/engine/source"
)

// Marker starts a comment.
const Marker source.Marker = "//"

func isSeparator(r rune) bool { return r == ',' || source.IsSpace(r) }

// fields yields the span of each instruction, passing over the comments.
func fields(text string) iter.Seq[source.Span] {
	return func(yield func(source.Span) bool) {
		for offset, line := range source.Lines(text) {
			code, _, _ := strings.Cut(line, string(Marker))
			start := 0
			for i, r := range code + "," {
				if !isSeparator(r) {
					continue
				}
				if i > start && !yield(source.Span{Start: offset + start, End: offset + i}) {
					return
				}
				start = i + utf8.RuneLen(r)
			}
		}
	}
}

// plainRune turns the characters that word processors put in back into those of the language.
func plainRune(r rune) rune {
	switch r {
	case '−', '–', '—', '‐', '‑':
		return '-'
	case '‘', '’', '′':
		return '\''
	case '“', '”', '″':
		return '"'
	}
	return r
}

type partKind uint8

const (
	signPart partKind = iota // the + or - before an angle
	anglePart
	percentPart // the % after an angle
	starPart    // *
	repeatPart  // the number after a *
	oncePart    // !
	solidPart   // a solid sign
	jointPart
	flipPart // the - before a count
	countPart
	shellPart // B or T, in place of a count
	unitPart
	unknownPart
)

// part is one sign or number of an instruction.
type part struct {
	kind partKind
	span source.Span
	text string // in plain characters
}

// parts splits an instruction. What a character means depends on the part before it.
func parts(text string, field source.Span) iter.Seq[part] {
	return func(yield func(part) bool) {
		before := signPart
		for at := field.Start; at < field.End; {
			kind, length := nextPart(text[at:field.End], before, at == field.Start)
			span := source.Span{Start: at, End: at + length}
			if !yield(part{kind: kind, span: span, text: strings.Map(plainRune, span.Of(text))}) {
				return
			}
			before = kind
			at = span.End
		}
	}
}

func nextPart(rest string, before partKind, first bool) (kind partKind, length int) {
	r, size := utf8.DecodeRuneInString(rest)
	sign := string(plainRune(r))
	prefix := func(accept func(rune) bool) int { return len(rest) - len(strings.TrimLeftFunc(rest, accept)) }
	digits := prefix(func(r rune) bool { return r == '.' || '0' <= r && r <= '9' })
	counted := before == countPart || before == shellPart
	wordAfterCount := before == countPart && unicode.IsLetter(r) && prefix(unicode.IsLetter) > 1
	switch {
	case first && (sign == "+" || sign == "-"):
		return signPart, size
	case digits > 0 && before == signPart:
		return anglePart, digits
	case digits > 0 && before == starPart:
		return repeatPart, digits
	case digits > 0:
		return countPart, digits
	case sign == "%" && before == anglePart:
		return percentPart, size
	case wordAfterCount, sign == "m", strings.HasPrefix(rest, "cm"):
		return unitPart, prefix(unicode.IsLetter)
	case unitFor(sign) != nil && (counted || sign != "#"):
		return unitPart, size
	case sign == "*":
		return starPart, size
	case sign == "!":
		return oncePart, size
	case sign == "-":
		return flipPart, size
	case sign == "B" || sign == "T":
		return shellPart, size
	case solidSignFor(sign) != nil:
		return solidPart, size
	case jointFor(sign) != nil:
		return jointPart, size
	}
	return unknownPart, size
}
