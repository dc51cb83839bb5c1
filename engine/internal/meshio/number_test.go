package meshio

import (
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
