package sheet

import (
	"bytes"
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/sheettest"
)

func drawn(p Picture) (Scene, *paint.Canvas) {
	canvas := paint.NewCanvas(800, 520, 1, paint.Light())
	return p.Draw(canvas), canvas
}

func (s Scene) placeOf(p geom.Point) geom.Point {
	return p.Sub(s.Camera.centre).Mul(s.Camera.Zoom).Add(s.size.Mul(0.5))
}

func TestLabelsDoNotCollide(t *testing.T) {
	for _, name := range []string{"02-bodice", "04-straight-skirt", "05-trousers"} {
		pattern := evaluated(t, sheettest.Example(t, name))
		for _, camera := range []Camera{{}, {centre: geom.Pt(20, 10), Zoom: 2}, {centre: geom.Pt(10, 5), Zoom: 40}} {
			scene, _ := drawn(Picture{Pattern: pattern, Camera: camera})
			var boxes []geom.Rect
			for _, text := range scene.targets.Lettering {
				boxes = append(boxes, text.Box())
			}
			sheettest.CheckApart(t, name, boxes)
			if all := len(pattern.construction().Labels); camera.Zoom == 0 && len(boxes) < all*9/10 {
				t.Errorf("%s: only %d of %d labels fit", name, len(boxes), all)
			}
		}
	}
}

const corner = "0->1^top : 30 < 0\n1->2 : 20 < 90 | SA\npiece P : 0, 1, 2\nallowance 1"

func TestPictureAndTextAreLinked(t *testing.T) {
	pattern := evaluated(t, corner)
	scene, canvas := drawn(Picture{Pattern: pattern, Lit: source.LineAt(corner, 0)})
	for at, want := range map[geom.Point][2]string{
		{X: 8}:         {"0->1^top : 30 < 0", "top:  11 13/16 in"},
		{X: 30, Y: 20}: {"1->2 : 20 < 90 | SA", "Point 2:  x 11 13/16,  y 7 7/8 in"},
		{X: 3, Y: 20}:  {"1->2 : 20 < 90 | SA", "Squared from 2"},
		{X: 25, Y: 8}:  {"piece P : 0, 1, 2", ""},
		{X: 3, Y: 12}:  {"", ""},
	} {
		place := scene.placeOf(at)
		if got := [2]string{scene.SourceAt(place).Of(corner), scene.hitAt(place).Describe(measure.Inch)}; got != want {
			t.Errorf("at %v: got %q, want %q", at, got, want)
		}
	}
	isLit := func(p geom.Point) bool {
		pixel := canvas.Pixels.RGBAAt(int(scene.placeOf(p).X), int(scene.placeOf(p).Y))
		return int(pixel.B)-int(pixel.R) > 150
	}
	if !isLit(geom.Pt(8, 0)) || isLit(geom.Pt(30, 8)) {
		t.Error("only the line under the cursor should be lit")
	}
	if got := scene.Snap(scene.placeOf(geom.Pt(30, 20)).Add(geom.Pt(3, -4))); got != geom.Pt(30, 20) {
		t.Errorf("the ruler snaps to %v", got)
	}
}

func TestReplayStopsAtItsLine(t *testing.T) {
	pattern := evaluated(t, corner)
	steps := append([]source.Span{{}}, pattern.Steps()...)
	for i, want := range [][2]int{{1, 0}, {2, 1}, {3, 3}, {3, 4}} {
		scene, _ := drawn(Picture{Pattern: pattern, Replay: true, Lit: steps[i]})
		if got := [2]int{len(scene.targets.Drawing.Dots), len(scene.targets.Drawing.Strokes)}; got != want {
			t.Errorf("step %d has %v points and lines, want %v", i, got, want)
		}
	}
}

func TestEveryFrameCoversTheLast(t *testing.T) {
	pattern := evaluated(t, sheettest.Example(t, "07-nested-sizes"))
	for view := range Pages + 1 {
		_, fresh := drawn(Picture{Pattern: pattern, View: view})
		used := paint.NewCanvas(800, 520, 1, paint.Light())
		used.Flood(paint.Hex(0xff00ff))
		if (Picture{Pattern: pattern, View: view}).Draw(used); !bytes.Equal(used.Pixels.Pix, fresh.Pixels.Pix) {
			t.Errorf("view %d shows the old frame", view)
		}
	}
}

func FuzzDraw(f *testing.F) {
	for _, text := range []string{"", corner, "0->1 : 9e8 < 45 | S\n0->2 : 1e-9 < 0", "1:(1e-4,0)\n2:(0,1e-4)\npiece P : 0,1,2\nfold 0->1\nnotch 1", "1:(9e8,0)\n2:(0,1)\npiece P : 0,1,2\nallowance 9", sheettest.Example(f, "08-flat-collar")} {
		f.Add(text, 0.0)
		f.Add(text, 60.0)
	}
	f.Fuzz(func(t *testing.T, text string, steps float64) {
		if !(steps >= -60 && steps <= 60) || strings.Contains(strings.ReplaceAll(strings.ToLower(text), "measurements standard\n", ""), "measurements") {
			t.Skip("the zoom is out of range, or it could name any file")
		}
		pattern := NewPattern(draft.Evaluate(t.Context(), source.Input{Text: text}))
		canvas := paint.NewCanvas(300, 200, 1, paint.Dark())
		for view := range Pages + 1 {
			camera := Picture{Pattern: pattern, View: view}.Draw(canvas).Camera.Zoomed(1+steps*steps*steps*steps, geom.Pt(steps, 0))
			Picture{Pattern: pattern, View: view, Camera: camera, Pointer: &geom.Point{X: 150, Y: 100}, Ruler: []geom.Point{{}}}.Draw(canvas)
		}
		pattern.PageMap(canvas)
		pattern.Thumbnail(canvas)
		var pdf bytes.Buffer
		if err := pattern.WritePDF(t.Context(), &pdf, Job{}, nil); (err == nil) != (pattern.plan().Err == nil) {
			t.Fatalf("the page map says %v, and the PDF %v", pattern.plan().Err, err)
		}
	})
}
