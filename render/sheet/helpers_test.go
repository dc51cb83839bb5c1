package sheet

import (
	"testing"

	"weft/render/sheet/internal/sheettest"
)

func patternOf(t testing.TB, text string) *Pattern {
	t.Helper()
	return NewPattern(sheettest.Evaluate(t, text))
}
