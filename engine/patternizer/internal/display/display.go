// Package display writes numbers, times and names as they appear in messages.
package display

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"weft/engine/source"
)

// Number writes a value for people to read.
func Number(n float64) string {
	switch size := math.Abs(n); {
	case math.IsInf(n, 0) || math.IsNaN(n):
		return strings.ToLower(strings.TrimPrefix(fmt.Sprint(n), "+"))
	case size >= 1e9 || size != 0 && size < 1e-3:
		return fmt.Sprintf("%.3g", n)
	}
	return source.FormatNumber(n, 3)
}

// Difficulty writes a difficulty multiplier. Levels pick a variant by ones such as 1.0001, so none is rounded.
func Difficulty(multiplier float64) string { return source.FormatNumber(multiplier, 9) }

// Seconds writes a time for people to read.
func Seconds(time float64) string {
	if time > -1e6 && time < 1e6 {
		return source.FormatNumber(time, 2) + " s"
	}
	return Number(time) + " s"
}

// Name keeps a name from the text fit for a message.
func Name(name string) string { return shorten(name, 40) }

// Line keeps what a script has printed fit for a message.
func Line(text string) string { return shorten(strings.TrimSpace(text), 200) }

func shorten(name string, longest int) string {
	if len(name) > longest {
		name = strings.ToValidUTF8(name[:longest], "") + "…"
	}
	if strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		return strconv.QuoteToGraphic(name)
	}
	return name
}
