package meshio

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"
)

func FuzzCoordinate(f *testing.F) {
	for _, seed := range []string{"1", "-1.25e+01", ".5", "7.", "1e-22", "1e", "-", "123456789.012345"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		want, err := strconv.ParseFloat(text, 64)
		if got, ok := parsePlainFloat([]byte(text)); ok && (err != nil || got != want) {
			t.Errorf("%q reads as %v, want %v, %v", text, got, want, err)
		}
	})
}

// benchmarkParsing times a function on a thousand numbers, written in a format.
func benchmarkParsing(b *testing.B, name, format string, parse func(word []byte) bool) {
	random := rand.New(rand.NewPCG(1, 2))
	words := make([][]byte, 1000)
	for i := range words {
		words[i] = fmt.Appendf(nil, format, 200*random.Float64()-100)
	}
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			for _, word := range words {
				if !parse(word) {
					b.Fatalf("%s was not read", word)
				}
			}
		}
	})
}

// BenchmarkCoordinate has numbers as a text STL writes them, and as a 3MF does.
func BenchmarkCoordinate(b *testing.B) {
	for name, format := range map[string]string{"STL": "%e", "3MF": "%.9g"} {
		benchmarkParsing(b, name+"/Weft", format, func(word []byte) bool {
			_, ok := ParseCoordinate(word)
			return ok
		})
		benchmarkParsing(b, name+"/Standard", format, func(word []byte) bool {
			_, err := strconv.ParseFloat(string(word), 64)
			return err == nil
		})
	}
}

func BenchmarkIndex(b *testing.B) {
	benchmarkParsing(b, "Weft", "%06.0f", func(word []byte) bool {
		_, ok := ParseIndex(word)
		return ok
	})
	benchmarkParsing(b, "Standard", "%06.0f", func(word []byte) bool {
		_, err := strconv.Atoi(string(word))
		return err == nil
	})
}
