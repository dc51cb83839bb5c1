package printing

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
	"weft/render/sheet/internal/sheettest"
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
		plan := planOf(sheettest.Evaluate(t, script, "paper", []string{"a4", "letter", "a3", "a0", "single"}[random.IntN(5)]), Job{})
		var cuts []geom.Polygon
		for _, line := range plan.Drawing.Strokes {
			if line.Role == drawing.CutRole {
				cuts = append(cuts, line.Path)
			}
		}
		for i, cut := range cuts {
			for edge := range cut {
				for share := 0.0; share < 1; share += 0.05 {
					p := cut.Edge(edge).A.Lerp(cut.Edge(edge).B, share)
					if plan.paper.IsTiled() && (!plan.Used[layout.Tile{Row: int(p.Y / plan.Step.Y), Column: int(p.X / plan.Step.X)}] || min(p.X, p.Y) < 0) {
						t.Fatalf("%v is on no sheet:\n%s", p, script)
					}
					for j, other := range cuts {
						if foot, _ := other.NearestOnEdge(p); i != j && (other.Contains(p) || foot.Dist(p) < layout.Clearance) {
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
		if count, detail := planOf(sheettest.Evaluate(t, script), Job{}).Summary(); !strings.HasPrefix(count+" "+detail, want) {
			t.Errorf("%s\ngot %s %s, want %s", script, count, detail, want)
		}
	}
}

func TestTheMiddleOfALargePieceCanBeTapedOn(t *testing.T) {
	plan := planOf(sheettest.Evaluate(t, rectangles(geom.Pt(150, 170))), Job{})
	reached := map[layout.Tile]bool{}
	for queue := plan.Tiles()[:1]; len(queue) > 0; queue = queue[1:] {
		if next := queue[0].Neighbours(); plan.Used[queue[0]] && !reached[queue[0]] {
			reached[queue[0]], queue = true, append(queue, next[:]...)
		}
	}
	if all := plan.Bounds().Size(); len(reached) != len(plan.Used) || float64(len(plan.Used)) >= all.X*all.Y/plan.Step.X/plan.Step.Y {
		t.Errorf("%d of %d sheets join up, in %v", len(reached), len(plan.Used), all)
	}
}

func TestCoverStaysInsideItsMarginsAndClearOfItself(t *testing.T) {
	for _, paper := range []string{"a4", "letter", "a3"} {
		for _, margin := range []string{"0", "1", "2.5", "5"} {
			for _, name := range []string{"02-bodice", "03-sleeve", "07-nested-sizes"} {
				p := sheettest.Evaluate(t, sheettest.Example(t, name), "paper", paper, "margin", margin)
				area := geom.Rect{Max: planOf(p, Job{}).page.Sub(geom.Pt(2*p.Options.Margin, 2*p.Options.Margin))}.Grow(0.01)
				for _, coverPage := range planOf(p, Job{}).covers {
					boxes := []geom.Rect{coverPage.MapArea}
					for _, text := range coverPage.Lettering(drawing.PrintStyle(), area) {
						boxes = append(boxes, text.Box())
					}
					sheettest.CheckApart(t, name+" on "+paper+" with margin "+margin, boxes)
					for _, box := range append(boxes, coverPage.Bounds) {
						if !area.Contains(box.Min) || !area.Contains(box.Max) {
							t.Errorf("%s on %s with margin %s: %v is outside %v", name, paper, margin, box, area)
						}
					}
				}
			}
		}
	}
}

// planOf lays out a draft's pieces, or its construction where it has none.
func planOf(r *draft.Result, job Job) *Plan {
	figures := artwork.DrawPieces(r)
	if len(figures) == 0 {
		figures = append(figures, artwork.DrawConstruction(r))
	}
	return NewPlan(r, figures, job)
}
