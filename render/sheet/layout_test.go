package sheet

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"weft/engine/geom"
)

func randomPieces(random *rand.Rand) string {
	var script strings.Builder
	for piece := range 1 + random.IntN(7) {
		var ids []string
		corners, reach := 5+random.IntN(4), 3+25*random.Float64()
		for i := range corners {
			p := geom.Direction(360 * (float64(i) + random.Float64()) / float64(corners)).Mul(reach * (0.3 + random.Float64()))
			ids = append(ids, strconv.Itoa(1+10*piece+i))
			fmt.Fprintf(&script, "%s : (%f, %f)\n", ids[i], p.X, p.Y)
		}
		fmt.Fprintf(&script, "piece P%d : %s\nallowance 1\ngrain %d\n", piece, strings.Join(ids, ", "), random.IntN(360))
	}
	return script.String()
}

func TestPiecesLieApartAndOnPrintedSheets(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 2))
	for range 60 {
		script := randomPieces(random)
		plan := evaluated(t, script, "paper", []string{"a4", "letter", "a3", "a0", "single"}[random.IntN(5)]).plan()
		var cuts []geom.Polygon
		for _, line := range plan.drawing.strokes {
			if line.role == cutRole {
				cuts = append(cuts, line.path)
			}
		}
		for i, cut := range cuts {
			for edge := range cut {
				for share := 0.0; share < 1; share += 0.05 {
					p := cut.Edge(edge).A.Lerp(cut.Edge(edge).B, share)
					if plan.paper.isTiled() && (!plan.used[plan.tileAt(p)] || min(p.X, p.Y) < 0) {
						t.Fatalf("%v is on no sheet:\n%s", p, script)
					}
					for j, other := range cuts {
						if foot, _ := other.NearestOnEdge(p); i != j && (other.Contains(p) || foot.Dist(p) < clearance) {
							t.Fatalf("pieces %d and %d meet at %v:\n%s", i, j, p, script)
						}
					}
				}
			}
		}
	}
}

func rectangles(sizes ...geom.Point) (script string) {
	for i, size := range sizes {
		script += fmt.Sprintf("%[1]d1:(%[2]v,0)\n%[1]d2:(%[2]v,%[3]v)\n%[1]d3:(0,%[3]v)\npiece P%[1]d : 0,%[1]d1,%[1]d2,%[1]d3\n", i+1, size.X, size.Y)
	}
	return script
}

func TestSheetCounts(t *testing.T) {
	for script, want := range map[string]string{
		rectangles(geom.Pt(17, 26)): "1 sheet of A4 portrait",
		rectangles(geom.Pt(26, 17)): "1 sheet of A4 landscape",
		rectangles(geom.Pt(8, 12), geom.Pt(8, 12), geom.Pt(8, 12), geom.Pt(8, 12)): "1 sheet of A4 portrait",
		rectangles(geom.Pt(26, 17)) + "grain 0":                                    "1 sheet of A4 portrait",
		"0->1 : 50 < 0\n0->2 : 75 < 90":                                            "5 sheets of A4 portrait", // an L, of 9 tiles
	} {
		if count, detail := evaluated(t, script).plan().summary(); !strings.HasPrefix(count+" "+detail, want) {
			t.Errorf("%s\ngot %s %s, want %s", script, count, detail, want)
		}
	}
}

func TestTheMiddleOfALargePieceCanBeTapedOn(t *testing.T) {
	plan := evaluated(t, rectangles(geom.Pt(150, 170))).plan()
	reached := map[tile]bool{}
	for queue := plan.tiles()[:1]; len(queue) > 0; queue = queue[1:] {
		if next := queue[0].neighbours(); plan.used[queue[0]] && !reached[queue[0]] {
			reached[queue[0]], queue = true, append(queue, next[:]...)
		}
	}
	if all := plan.bounds().Size(); len(reached) != len(plan.used) || float64(len(plan.used)) >= all.X*all.Y/plan.step.X/plan.step.Y {
		t.Errorf("%d of %d sheets join up, in %v", len(reached), len(plan.used), all)
	}
}

func TestGrainIsUpright(t *testing.T) {
	for _, grain := range []string{"0", "45", "200", "-90"} {
		// The first side runs along the grain.
		figure := evaluated(t, "G = "+grain+"\n0->1 : 30 < G\n1->2 : 10 < G + 90\npiece P : 0, 1, 2\ngrain G").pieces()[0]
		if cut := figure.outlines[0]; math.Abs(cut[0].X-cut[1].X) > 1e-9 || cut.Area() < 0 {
			t.Errorf("grain %s: got %v", grain, cut)
		}
	}
}

func TestCoverStaysInsideItsMarginsAndClearOfItself(t *testing.T) {
	for _, paper := range []string{"a4", "letter", "a3"} {
		for _, margin := range []string{"0", "1", "2.5", "5"} {
			for _, name := range []string{"02-bodice", "03-sleeve", "07-nested-sizes"} {
				p := evaluated(t, example(t, name), "paper", paper, "margin", margin)
				area := geom.Rect{Max: p.plan().page.Sub(geom.Pt(2*p.Options.Margin, 2*p.Options.Margin))}.Grow(0.01)
				for _, cover := range p.plan().covers {
					boxes := []geom.Rect{cover.mapArea}
					for _, text := range cover.lettering(printStyle(), area) {
						boxes = append(boxes, text.box())
					}
					checkApart(t, name+" on "+paper+" with margin "+margin, boxes)
					for _, box := range append(boxes, cover.bounds) {
						if !area.Contains(box.Min) || !area.Contains(box.Max) {
							t.Errorf("%s on %s with margin %s: %v is outside %v", name, paper, margin, box, area)
						}
					}
				}
			}
		}
	}
}

func checkApart(t *testing.T, what string, boxes []geom.Rect) {
	t.Helper()
	for i, box := range boxes {
		for _, other := range boxes[:i] {
			if box.Overlaps(other) {
				t.Fatalf("%s: %v overlaps %v", what, box, other)
			}
		}
	}
}

func TestNestedSizesAllLookDifferent(t *testing.T) {
	dashes, colours := map[string]bool{}, map[string]bool{}
	for size := 1; size <= 32; size++ {
		look := printStyle().pen(cutRole, size)
		dashes[fmt.Sprint(look.dashes)], colours[hex(look.colour)] = true, true
	}
	if len(dashes) != 32 || len(colours) != 32 {
		t.Errorf("%d dashes and %d colours", len(dashes), len(colours))
	}
}
