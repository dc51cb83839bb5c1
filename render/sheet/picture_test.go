package sheet

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/sheettest"
)

func newTestCanvas() *paint.Canvas { return paint.NewCanvas(800, 520, 1, paint.Light()) }

// placeOf returns where a point of the drawing is on the canvas.
func (s Scene) placeOf(p geom.Point) geom.Point {
	return p.Sub(s.Camera.centre).Mul(s.Camera.Zoom).Add(s.canvasSize.Mul(0.5))
}

func TestLabelsDoNotCollide(t *testing.T) {
	cameras := []Camera{{}, {centre: geom.Pt(20, 10), Zoom: 2}, {centre: geom.Pt(10, 5), Zoom: 40}}
	// Points with numbers nearly all have room. Words are left out rather than struck through.
	leastShown := map[string]float64{"01-tote-bag": 0.9, "08-flat-collar": 0.9, "02-bodice": 0.7, "05-trousers": 0.7}
	for name, share := range leastShown {
		pattern := patternOf(t, sheettest.Example(t, name))
		for _, camera := range cameras {
			scene := Picture{Pattern: pattern, Camera: camera}.Draw(newTestCanvas())
			var boxes []geom.Rect
			for _, text := range scene.targets.Texts {
				boxes = append(boxes, text.Box())
			}
			sheettest.CheckApart(t, name, boxes)
			if all := len(pattern.construction().Labels); camera.Zoom == 0 && float64(len(boxes)) < share*float64(all) {
				t.Errorf("%s: only %d of %d labels fit", name, len(boxes), all)
			}
		}
	}
}

func TestAWordIsNotStruckThrough(t *testing.T) {
	fence := ""
	for x := range 20 {
		fence += fmt.Sprintf("%d : (%d, -20)\n%[1]d->%[3]d : 40 < 90\n", 100+x, x, 200+x)
	}
	for name, wantShown := range map[string]bool{"7": true, "underarm": false} {
		scene := Picture{Pattern: patternOf(t, fence+name+" : (10.5, 5)")}.Draw(newTestCanvas())
		isShown := false
		for _, text := range scene.targets.Texts {
			isShown = isShown || text.Words == name
		}
		if isShown != wantShown {
			t.Errorf("%s is shown: %t", name, isShown)
		}
	}
}

func TestAPieceTooWideForTheClothIsAWarningOnceTheWidthIsSet(t *testing.T) {
	const wide = "1 : (200, 0)\n2 : (0, 50)\npiece Cloak : 0, 1, 2\n"
	for setting, want := range map[string]source.Severity{"": source.Hint, "// @fabric_width 45in": source.Warning} {
		if got := patternOf(t, wide+setting).Diagnostics; len(got) != 1 || got[0].Severity != want {
			t.Errorf("with %q: got %v", setting, got)
		}
	}
}

const triangle = "0->1^top : 30 < 0\n1->2 : 20 < 90 | SA\npiece P : 0, 1, 2\nallowance 1"

func TestPictureAndTextAreLinked(t *testing.T) {
	canvas := newTestCanvas()
	scene := Picture{Pattern: patternOf(t, triangle), Lit: source.LineAt(triangle, 0)}.Draw(canvas)
	type link struct{ line, tooltip string }
	for at, want := range map[geom.Point]link{
		{X: 8}:         {line: "0->1^top : 30 < 0", tooltip: "top:  11 13/16 in"},
		{X: 30, Y: 20}: {line: "1->2 : 20 < 90 | SA", tooltip: "Point 2:  x 11 13/16,  y 7 7/8 in"},
		{X: 3, Y: 20}:  {line: "1->2 : 20 < 90 | SA", tooltip: "Squared from 2"},
		{X: 25, Y: 8}:  {line: "piece P : 0, 1, 2"},
		{X: 3, Y: 12}:  {},
	} {
		place := scene.placeOf(at)
		got := link{line: scene.SourceAt(place).Of(triangle), tooltip: scene.hitAt(place).Describe(measure.Inch)}
		if got != want {
			t.Errorf("at %v: got %q, want %q", at, got, want)
		}
	}
	isHighlighted := func(p geom.Point) bool {
		place := scene.placeOf(p)
		pixel := canvas.Pixels.RGBAAt(int(place.X), int(place.Y))
		return int(pixel.B)-int(pixel.R) > 150 // the accent colour is blue
	}
	if !isHighlighted(geom.Pt(8, 0)) || isHighlighted(geom.Pt(30, 8)) {
		t.Error("only the line under the cursor should be highlighted")
	}
	if got := scene.Snap(scene.placeOf(geom.Pt(30, 20)).Add(geom.Pt(3, -4))); got != geom.Pt(30, 20) {
		t.Errorf("the ruler snaps to %v", got)
	}
}

func TestAFaultShowsInEveryView(t *testing.T) {
	const check = `check length(top) < 20 "the top is too long"`
	script := triangle + "\n3 : (20, 0)\n4 : (21, -8)\n5 : (22, 0)\ndart 3, 4, 5\n" + check
	for view := range Cloth + 1 {
		scene := Picture{Pattern: patternOf(t, script), View: view}.Draw(newTestCanvas())
		notices := map[string]string{} // by the line that a click selects
		for y := range int(scene.canvasSize.Y) {
			place := geom.Pt(100, float64(y))
			if note, _ := scene.notes.At(place); note.IsWarning {
				notices[scene.SourceAt(place).Of(script)] += note.Text
			}
		}
		if len(notices) != 2 || !strings.Contains(notices[check], "The top is too long") {
			t.Errorf("view %d shows %q", view, notices)
		}
		marked := map[string]bool{}
		for _, stroke := range scene.targets.Drawing.Strokes {
			if stroke.Role == drawing.FaultRole {
				marked[stroke.Span.Of(script)] = true
			}
		}
		if marked["dart 3, 4, 5"] != (view != Cloth) || marked[check] != (view == Construction) {
			t.Errorf("view %d marks %v", view, marked)
		}
	}
}

func TestNamedPointsGoByTheirNames(t *testing.T) {
	scene := Picture{Pattern: patternOf(t, "0->underarm : 20 < 0")}.Draw(newTestCanvas())
	point := scene.hitAt(scene.placeOf(geom.Pt(20, 0))).Describe(measure.Centimetre)
	line := scene.hitAt(scene.placeOf(geom.Pt(10, 0))).Describe(measure.Centimetre)
	label := scene.targets.Texts[1].Words
	if label != "underarm" || !strings.HasPrefix(point, "Point underarm:") || line != "0 to underarm:  20 cm" {
		t.Errorf("got %q, %q and %q", label, point, line)
	}
}

func TestReplayStopsAtItsLine(t *testing.T) {
	pattern := patternOf(t, triangle)
	steps := append([]source.Span{{}}, pattern.Steps()...)
	type counts struct{ dots, strokes int }
	for i, want := range []counts{{dots: 1}, {dots: 2, strokes: 1}, {dots: 3, strokes: 3}, {dots: 3, strokes: 4}} {
		drawn := Picture{Pattern: pattern, Replay: true, Lit: steps[i]}.Draw(newTestCanvas()).targets.Drawing
		got := counts{dots: len(drawn.Dots), strokes: len(drawn.Strokes)}
		if got != want {
			t.Errorf("step %d has %+v, want %+v", i, got, want)
		}
	}
}

func TestEveryFrameCoversTheLast(t *testing.T) {
	pattern := patternOf(t, sheettest.Example(t, "07-nested-sizes"))
	for view := range Cloth + 1 {
		fresh, used := newTestCanvas(), newTestCanvas()
		used.Flood(paint.Hex(0xff00ff))
		picture := Picture{Pattern: pattern, View: view}
		picture.Draw(fresh)
		picture.Draw(used)
		if !bytes.Equal(used.Pixels.Pix, fresh.Pixels.Pix) {
			t.Errorf("view %d shows the old frame", view)
		}
	}
}

func FuzzDraw(f *testing.F) {
	for _, text := range []string{
		"",
		triangle,
		"0->1 : 9e8 < 45 | S\n0->2 : 1e-9 < 0",
		"1:(1e-4,0)\n2:(0,1e-4)\npiece P : 0,1,2\nfold 0->1\nnotch 1",
		"1:(9e8,0)\n2:(0,1)\npiece P : 0,1,2\nallowance 9",
		sheettest.Example(f, "08-flat-collar"),
		sheettest.Rectangle("A", 9, 9e8, "cut 999", "fold $0->$1", "fold $3->$0", "grain 3", "button $0"),
		"// @measurements standard\n// @sizes 32, 54\n// @unfold yes\nHIP\noption TAB = yes\n" +
			sheettest.Rectangle("Côté", 20, 30, "hem HIP/30 on $2->$3", "fold $3->$0", "dart $0, $2, $1",
				`mark $0->$2 "Pocket"`, "buttonhole $1->$3 if TAB", `label "Half is", HIP/2`, "cut 3 of lining",
				`step "Cut", HIP, "of elastic."`, `check HIP < 100 "too wide"`),
	} {
		f.Add(text, 0.0)
		f.Add(text, 60.0)
	}
	f.Fuzz(func(t *testing.T, text string, zoom float64) {
		namesFile := func(s source.Setting) bool { return s.Is("measurements") && measure.BuiltIn(s.Value) == nil }
		namesFiles := slices.ContainsFunc(draft.Marker.Settings(text), namesFile) || draft.UsedFiles(text) != nil
		if !(zoom >= -60 && zoom <= 60) || namesFiles {
			t.Skip("the zoom is out of range, or it could name any file")
		}
		pattern := NewPattern(draft.Evaluate(t.Context(), source.Input{Text: text}))
		canvas := paint.NewCanvas(300, 200, 1, paint.Dark())
		for view := range Cloth + 1 {
			picture := Picture{Pattern: pattern, View: view}
			fitted := picture.Draw(canvas).Camera
			picture.Camera = fitted.Zoomed(1+zoom*zoom*zoom*zoom, geom.Pt(zoom, 0))
			picture.Pointer = &geom.Point{X: 150, Y: 100}
			picture.Ruler = []geom.Point{{}}
			picture.Draw(canvas)
		}
		pattern.PageMap(canvas)
		pattern.Thumbnail(canvas)
		for _, write := range []vectorWriter{pattern.WriteSVG, pattern.WriteDXF} {
			if err := write(t.Context(), io.Discard, Job{}, nil); err != nil {
				t.Fatal(err)
			}
		}
		_ = pattern.WriteAAMA(t.Context(), io.Discard, Job{}, nil) // it may have no pieces
		err := pattern.WritePDF(t.Context(), io.Discard, Job{}, nil)
		if planned := pattern.pages.get(t.Context()).Err; (err == nil) != (planned == nil) {
			t.Fatalf("the page map says %v, and the PDF %v", planned, err)
		}
	})
}
