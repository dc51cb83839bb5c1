package measure

import (
	"math"
	"testing"
)

func TestParseLength(t *testing.T) {
	for text, want := range map[string]float64{
		"88": 88, "88cm": 88, "880 MM": 88, "0.88 m": 88, "88\u00a0см": 88,
		"92,5": 92.5, "92,125": 92.125,
		"34.5in": 87.63, `34 1/2"`: 87.63, "34½″": 87.63, "34-1/2 inches": 87.63, "34 1/2''": 87.63,
		"3/8 in.": 0.9525,
		`5'6"`:    167.64, "5 ft 6 1/2 in": 168.91, "5′": 152.4,
	} {
		if got, _, ok := ParseLength(text, Centimetre); !ok || math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: got %v, %v", text, got, ok)
		}
	}
	for _, text := range []string{
		"", "cm", "84-88", "84/88", "36/38", "341/2", "1/0", "8 8", "1,020 mm", "88 kg", "NaN", "1/2/2024", "5'13",
	} {
		if got, _, ok := ParseLength(text, Centimetre); ok {
			t.Errorf("%s reads as %v", text, got)
		}
	}
}

func TestFormatInInches(t *testing.T) {
	for cm, want := range map[float64]string{
		87.63:  "34 1/2 in",
		0.9525: "3/8 in",
		-4:     "-1 9/16 in",
		25.39:  "10 in",
		-0.01:  "0 in",
	} {
		if got := Inch.Format(cm); got != want {
			t.Errorf("%v: got %s", cm, got)
		}
	}
}
