package gcode

import (
	"strconv"
	"testing"
)

// BenchmarkNumber reads the first number of a move. Strconv must first be told where it ends.
func BenchmarkNumber(b *testing.B) {
	text := []byte("112.325 Y98.417 E.01234")
	b.Run("Weft", func(b *testing.B) {
		for b.Loop() {
			cutNumber(text)
		}
	})
	b.Run("Standard", func(b *testing.B) {
		for b.Loop() {
			end := 0
			for isDigit(text[end]) || text[end] == '.' {
				end++
			}
			_, _ = strconv.ParseFloat(string(text[:end]), 64)
		}
	})
}
