package gcode

import "bytes"

// words is the numbers of one command, by their letters: X10 Y20.
type words struct {
	given  uint32 // a bit for each letter
	values [26]float64
}

func (w *words) has(letter byte) bool { return w.given&(1<<(letter-'A')) != 0 }

// get returns a letter's number, or 0 if the command has none.
func (w *words) get(letter byte) float64 {
	if !w.has(letter) {
		return 0
	}
	return w.values[letter-'A']
}

// read takes the words of text, up to a comment or a checksum, and reports whether all were well
// formed. A letter with no number counts as 0, as in "G28 X", but is not well formed.
func (w *words) read(text []byte) (ok bool) {
	w.given = 0
	ok = true
	for len(text) > 0 {
		letter := upper(text[0])
		text = text[1:]
		switch {
		case letter <= ' ':
		case 'A' <= letter && letter <= 'Z':
			var isNumber bool
			w.values[letter-'A'], text, isNumber = cutNumber(text)
			w.given |= 1 << (letter - 'A')
			ok = ok && isNumber
		case letter == ';' || letter == '*':
			return ok
		case letter == '(':
			_, text, _ = bytes.Cut(text, []byte(")"))
		default:
			return false
		}
	}
	return ok
}

func upper(char byte) byte {
	if 'a' <= char && char <= 'z' {
		return char - 'a' + 'A'
	}
	return char
}

func isDigit(char byte) bool { return char-'0' <= 9 }

func skipSpaces(text []byte) []byte {
	for len(text) > 0 && text[0] <= ' ' {
		text = text[1:]
	}
	return text
}

// cutNumber reads the decimal number that text starts with. G-code has no exponents: X1E2 is two words.
func cutNumber(text []byte) (value float64, rest []byte, ok bool) {
	const mostDigits = 30 // so that no value is infinite
	text = skipSpaces(text)
	var i, digits int
	divisor := 1.0
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		i++
		if text[0] == '-' {
			divisor = -1
		}
	}
	for ; i < len(text) && isDigit(text[i]); i++ {
		value = 10*value + float64(text[i]-'0')
		digits++
	}
	if i < len(text) && text[i] == '.' {
		for i++; i < len(text) && isDigit(text[i]); i++ {
			value = 10*value + float64(text[i]-'0')
			divisor *= 10
			digits++
		}
	}
	if digits == 0 || digits > mostDigits {
		return 0, text[i:], false
	}
	return value / divisor, text[i:], true
}

// cutPrefix is bytes.CutPrefix in any letter case, and also drops the spaces after the prefix.
func cutPrefix(text []byte, prefix string) (rest []byte, found bool) {
	if len(text) < len(prefix) || !bytes.EqualFold(text[:len(prefix)], []byte(prefix)) {
		return text, false
	}
	return skipSpaces(text[len(prefix):]), true
}
