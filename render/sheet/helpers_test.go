package sheet

import (
	"testing"

	"weft/render/sheet/internal/sheettest"
)

func evaluated(t testing.TB, text string) *Pattern {
	t.Helper()
	return NewPattern(sheettest.Evaluate(t, text))
}
