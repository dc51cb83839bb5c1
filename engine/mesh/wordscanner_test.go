package mesh

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"testing"
)

func BenchmarkWords(b *testing.B) {
	const lines, wordsInALine = 10_000, 4
	text := strings.Repeat("      vertex -1.234567e+01 7.654321e+00 1.000000e+01\n", lines)
	count := func(b *testing.B, read func() (words int)) {
		for b.Loop() {
			if words := read(); words != lines*wordsInALine {
				b.Fatalf("read %d words", words)
			}
		}
	}
	b.Run("Weft", func(b *testing.B) {
		count(b, func() (words int) {
			file := io.NewSectionReader(strings.NewReader(text), 0, int64(len(text)))
			for scanner := newWordScanner(job{b.Context(), func(float64) {}}, file); scanner.nextLine(); {
				for len(scanner.next()) > 0 {
					words++
				}
			}
			return words
		})
	})
	b.Run("Standard", func(b *testing.B) {
		count(b, func() (words int) {
			for scanner := bufio.NewScanner(strings.NewReader(text)); scanner.Scan(); {
				for range bytes.FieldsSeq(scanner.Bytes()) {
					words++
				}
			}
			return words
		})
	})
}
