package printing

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/cloth"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
	"weft/render/sheet/internal/sheettest"
)

// planOf lays out a draft's pieces, or its construction if it has none.
func planOf(r *draft.Result, job Job) *Plan {
	pattern := Pattern{Result: r, Figures: artwork.Pieces(r)}
	if len(pattern.Figures) == 0 {
		pattern.Figures = []artwork.Figure{{Drawing: artwork.Construction(r)}}
	}
	for _, size := range r.Sizes {
		plan, _ := cloth.NewPlan(context.Background(), size, r.Options) // only its context can make it fail
		pattern.Cloth = append(pattern.Cloth, plan)
	}
	return NewPlan(context.Background(), pattern, job)
}

// randomPieces returns a script of up to seven star-shaped pieces.
func randomPieces(random *rand.Rand) string {
	var script strings.Builder
	for piece := range 1 + random.IntN(7) {
		var ids []string
		corners := 5 + random.IntN(4)
		radius := 3 + 25*random.Float64()
		for i := range corners {
			direction := geom.Direction(360 * (float64(i) + random.Float64()) / float64(corners))
			p := direction.Mul(radius * (0.3 + random.Float64()))
			ids = append(ids, strconv.Itoa(1+10*piece+i))
			fmt.Fprintf(&script, "%s : (%f, %f)\n", ids[i], p.X, p.Y)
		}
		fmt.Fprintf(&script, "piece P%d : %s\n", piece, strings.Join(ids, ", "))
		fmt.Fprintf(&script, "allowance 1\ngrain %d\n", random.IntN(360))
	}
	return script.String()
}

// pointsAlong returns twenty points on each edge of an outline.
func pointsAlong(outline geom.Polygon) (points []geom.Point) {
	for i := range outline {
		edge := outline.Edge(i)
		for fraction := 0.0; fraction < 1; fraction += 0.05 {
			points = append(points, edge.A.Lerp(edge.B, fraction))
		}
	}
	return points
}

func TestPiecesLieApartAndOnPrintedSheets(t *testing.T) {
	papers := []string{"a4", "letter", "a3", "a0", "single"}
	random := rand.New(rand.NewPCG(6, 2))
	for range 60 {
		script := randomPieces(random)
		plan := planOf(sheettest.Evaluate(t, script, "paper", papers[random.IntN(len(papers))]), Job{})
		var cuts []geom.Polygon
		for _, stroke := range plan.Drawing.Strokes {
			if stroke.Role == drawing.CutRole {
				cuts = append(cuts, stroke.Path)
			}
		}
		for i, cut := range cuts {
			for _, p := range pointsAlong(cut) {
				tile := layout.Tile{Row: int(p.Y / plan.TileSize.Y), Column: int(p.X / plan.TileSize.X)}
				if plan.paper.IsTiled() && (!plan.Used[tile] || min(p.X, p.Y) < 0) {
					t.Fatalf("%v is on no sheet:\n%s", p, script)
				}
				for j, other := range cuts {
					nearest, _ := other.NearestOnEdge(p)
					if i != j && (other.Contains(p) || nearest.Dist(p) < layout.Clearance) {
						t.Fatalf("pieces %d and %d meet at %v:\n%s", i, j, p, script)
					}
				}
			}
		}
	}
}

// rectangles returns a script with a piece of each size.
func rectangles(sizes ...geom.Point) (script string) {
	for i, size := range sizes {
		script += sheettest.Rectangle("P"+strconv.Itoa(i+1), size.X, size.Y)
	}
	return script
}

func TestSheetCounts(t *testing.T) {
	small := geom.Pt(8, 12)
	for script, want := range map[string]string{
		rectangles(geom.Pt(17, 26)):             "1 sheet of A4 portrait",
		rectangles(geom.Pt(26, 17)):             "1 sheet of A4 landscape",
		rectangles(small, small, small, small):  "1 sheet of A4 portrait",
		rectangles(geom.Pt(26, 17)) + "grain 0": "1 sheet of A4 portrait",
		"0->1 : 50 < 0\n0->2 : 75 < 90":         "5 sheets of A4 portrait", // an L, in a grid of 9 tiles
	} {
		headline, detail := planOf(sheettest.Evaluate(t, script), Job{}).Summary()
		if !strings.HasPrefix(headline+" "+detail, want) {
			t.Errorf("%s\ngot %s %s, want %s", script, headline, detail, want)
		}
	}
}

// narrowestStrip returns the least that any row or column of sheets carries, as a share of its side.
func narrowestStrip(plan *Plan) float64 {
	whole, least := plan.Bounds(), 1.0
	for tile := range plan.Used {
		frame := plan.Frame(tile)
		row := geom.Rect{Min: geom.Pt(0, frame.Min.Y), Max: geom.Pt(whole.Max.X, frame.Max.Y)}
		column := geom.Rect{Min: geom.Pt(frame.Min.X, 0), Max: geom.Pt(frame.Max.X, whole.Max.Y)}
		least = min(least, linesIn(plan, row).Size().Y/plan.TileSize.Y, linesIn(plan, column).Size().X/plan.TileSize.X)
	}
	return least
}

// linesIn returns the bounds of the lines that are in an area.
func linesIn(plan *Plan, area geom.Rect) geom.Rect {
	var ends []geom.Point
	for _, stroke := range plan.Drawing.Strokes {
		for segment := range stroke.Segments {
			if part, ok := drawing.Clip(segment, area); ok {
				ends = append(ends, part.A, part.B)
			}
		}
	}
	return geom.Bounds(ends)
}

func TestNoRowOrColumnOfSheetsCarriesOnlyASliver(t *testing.T) {
	// The longer leg is a little more than a whole number of A4 tiles, in portrait and in landscape.
	legs := rectangles(geom.Pt(34, 106), geom.Pt(41, 109))
	tooManyToPack := rectangles(slices.Repeat([]geom.Point{{X: 9, Y: 13}}, 70)...)
	scripts := []string{legs, rectangles(geom.Pt(55, 55)), tooManyToPack}
	random := rand.New(rand.NewPCG(13, 5))
	for range 60 {
		var sizes []geom.Point
		for range 1 + random.IntN(4) {
			sizes = append(sizes, geom.Pt(20+30*random.Float64(), 30+90*random.Float64()))
		}
		scripts = append(scripts, rectangles(sizes...))
	}
	for _, script := range scripts {
		if share := narrowestStrip(planOf(sheettest.Evaluate(t, script), Job{})); share < 0.199 {
			t.Errorf("a strip is %.2f of a sheet:\n%s", share, script)
		}
	}
}

func TestCoverStaysInsideItsMarginsAndClearOfItself(t *testing.T) {
	for _, paper := range []string{"a4", "letter", "a3"} {
		for _, margin := range []string{"0", "1", "2.5", "5"} {
			for _, name := range []string{"02-bodice", "03-sleeve", "07-nested-sizes"} {
				r := sheettest.Evaluate(t, sheettest.Example(t, name), "paper", paper, "margin", margin)
				checkCover(t, name+" on "+paper+" with margin "+margin, planOf(r, Job{}))
			}
		}
	}
}

func checkCover(t *testing.T, what string, plan *Plan) {
	t.Helper()
	margin := plan.result.Options.Margin
	area := geom.Rect{Max: plan.pageSize.Sub(geom.Pt(2*margin, 2*margin))}.Grow(0.01)
	for _, page := range plan.covers {
		boxes := []geom.Rect{page.MapArea}
		for _, text := range page.Typeset(drawing.PrintStyle(), area) {
			boxes = append(boxes, text.Box())
		}
		sheettest.CheckApart(t, what, boxes)
		for _, box := range append(boxes, page.Bounds) {
			if !area.Contains(box.Min) || !area.Contains(box.Max) {
				t.Errorf("%s: %v is outside %v", what, box, area)
			}
		}
	}
}
