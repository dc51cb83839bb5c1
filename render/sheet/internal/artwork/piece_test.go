package artwork

import (
	"math"
	"testing"

	"weft/render/sheet/internal/sheettest"
)

func TestGrainIsUpright(t *testing.T) {
	// The first side runs along the grain.
	const script = "0->1 : 30 < G\n1->2 : 10 < G + 90\npiece P : 0, 1, 2\ngrain G"
	for _, grain := range []string{"0", "45", "200", "-90"} {
		pieces := Pieces(sheettest.Evaluate(t, "G = "+grain+"\n"+script))
		if cut := pieces[0].Outlines[0]; math.Abs(cut[0].X-cut[1].X) > 1e-9 || cut.Area() < 0 {
			t.Errorf("grain %s: got %v", grain, cut)
		}
	}
}
