package gcode

import (
	"bytes"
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

func BenchmarkPrefix(b *testing.B) {
	text := []byte("LAYER_CHANGE abcdefgh")
	b.Run("Weft", func(b *testing.B) {
		for b.Loop() {
			for _, c := range comments {
				cutPrefix(text, c.prefix)
			}
		}
	})
	b.Run("Standard", func(b *testing.B) {
		for b.Loop() {
			for _, c := range comments {
				_ = len(text) >= len(c.prefix) && bytes.EqualFold(text[:len(c.prefix)], []byte(c.prefix))
			}
		}
	})
}
