package meshio

import (
	"bytes"
	"strconv"
)

// powersOfTen has all those that a float64 holds exactly.
var powersOfTen = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// ParseCoordinate reads a number. It also takes the decimal comma that some exporters write.
func ParseCoordinate(word []byte) (float64, bool) {
	if value, ok := parsePlainFloat(word); ok {
		return value, true
	}
	word = bytes.Replace(bytes.TrimSpace(word), []byte(","), []byte("."), 1)
	value, err := strconv.ParseFloat(string(word), 64)
	return value, err == nil
}

// parsePlainFloat reads the numbers that one exact multiplication or division gives,
// without the generality that makes strconv slower.
func parsePlainFloat(word []byte) (float64, bool) {
	sign := 1.0
	if len(word) > 0 && word[0] == '-' {
		sign, word = -1, word[1:]
	}
	var mantissa int64
	digits := 0
	point := -1 // how many digits come before the decimal point
	i := 0
	for ; i < len(word); i++ {
		if digit := word[i] - '0'; digit <= 9 {
			mantissa = 10*mantissa + int64(digit)
			digits++
		} else if word[i] == '.' && point < 0 {
			point = digits
		} else {
			break
		}
	}
	exponent := 0
	ok := digits > 0 && digits <= 15 // so that a float64 holds the mantissa exactly
	if ok && i < len(word) {
		exponent, ok = parseInt(word[i+1:])
		ok = ok && (word[i] == 'e' || word[i] == 'E')
	}
	if point >= 0 {
		exponent -= digits - point
	}
	switch {
	case !ok || max(exponent, -exponent) >= len(powersOfTen):
		return 0, false
	case exponent < 0:
		return sign * float64(mantissa) / powersOfTen[-exponent], true
	}
	return sign * float64(mantissa) * powersOfTen[exponent], true
}

func parseInt(word []byte) (int, bool) {
	sign, value := 1, 0
	if len(word) > 0 && (word[0] == '-' || word[0] == '+') {
		if word[0] == '-' {
			sign = -1
		}
		word = word[1:]
	}
	for _, c := range word {
		if c-'0' > 9 {
			return 0, false
		}
		value = 10*value + int(c-'0')
	}
	return sign * value, len(word) > 0 && len(word) <= 9
}

// ParseIndex reads the number of a vertex.
func ParseIndex(word []byte) (int, bool) {
	if number, ok := parseInt(word); ok {
		return number, true
	}
	return parseInt(bytes.TrimSpace(word))
}
