package artwork

import (
	"math"
	"testing"

	"weft/render/sheet/internal/sheettest"
)

func TestGrainIsUpright(t *testing.T) {
	for _, grain := range []string{"0", "45", "200", "-90"} {
		// The first side runs along the grain.
		figure := DrawPieces(sheettest.Evaluate(t, "G = "+grain+"\n0->1 : 30 < G\n1->2 : 10 < G + 90\npiece P : 0, 1, 2\ngrain G"))[0]
		if cut := figure.Outlines[0]; math.Abs(cut[0].X-cut[1].X) > 1e-9 || cut.Area() < 0 {
			t.Errorf("grain %s: got %v", grain, cut)
		}
	}
}
