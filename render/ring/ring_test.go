package ring

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image/color"
	"image/gif"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

const noRandomness = "\n-- @mirror 1\n-- @abs 0"

func runOf(t testing.TB, text string) *patternizer.Run {
	result := patternizer.Evaluate(t.Context(), source.Input{Text: text + noRandomness})
	if result.Diagnostics().HasErrors() {
		t.Fatal(result.Diagnostics())
	}
	return result.Shown()
}

func colourAt(c *paint.Canvas, at geom.Point) color.NRGBA {
	return color.NRGBAModel.Convert(c.Pixels.At(int(at.X*c.Scale), int(at.Y*c.Scale))).(color.NRGBA)
}

func TestFillConvexCoversItsArea(t *testing.T) {
	c := paint.NewCanvas(200, 200, 2, paint.Light())
	shape := geom.Polygon{{X: 10.3, Y: 20}, {X: 80, Y: 5.7}, {X: 95, Y: 70}, {X: 30, Y: 88.2}}
	fillConvex(c, paint.Hex(0xffffff), shape...)
	covered := 0.0
	for i := 3; i < len(c.Pixels.Pix); i += 4 {
		covered += float64(c.Pixels.Pix[i]) / 255
	}
	if want := math.Abs(shape.Area()) * 4; math.Abs(covered-want) > want/500 {
		t.Errorf("covered %v pixels, want %v", covered, want)
	}
}

func TestFieldPutsWallsWhereTheGameDoes(t *testing.T) {
	const text = "1 60 T:. 3 60 T:."
	size := geom.Pt(2*viewRadius, 2*viewRadius) // a point is a unit
	for _, scale := range []float64{1, 2} {
		c := paint.NewCanvas(int(size.X*scale), int(size.Y*scale), scale, paint.Dark())
		// Half a second before they arrive, the walls' corners are 222 to 282 from the centre.
		field := Field{Run: runOf(t, text), Time: -0.5, Focus: source.Span{Start: 14, End: 17}}
		field.Draw(c)
		at := func(degrees, distance float64) geom.Point {
			return size.Mul(0.5).Add(geom.Direction(degrees).Mul(distance))
		}
		for place, want := range map[geom.Point]color.NRGBA{
			at(60, 195):  wallColour(c.Palette),
			at(60, 241):  wallColour(c.Palette),
			at(180, 220): c.Palette.Accent,
			at(60, 189):  sectorColour(c.Palette, 1, 6),
			at(60, 247):  sectorColour(c.Palette, 1, 6),
			at(89, 225):  wallColour(c.Palette),
			at(300, 250): sectorColour(c.Palette, 5, 6),
		} {
			if got := colourAt(c, place); got != want {
				t.Errorf("scale %v, at %v: got %v, want %v", scale, place, got, want)
			}
		}
		if span, _ := field.SpanAt(size, at(60, 220)); span != (source.Span{Start: 5, End: 8}) {
			t.Errorf("a click on the wall gives %v", span)
		}
		if _, found := field.SpanAt(size, at(120, 220)); found {
			t.Error("a click on a gap finds a wall")
		}
	}
}

func TestFirstWallsAreInViewAtOnce(t *testing.T) {
	run := runOf(t, "5 sleep 0 40 p:.")
	field := Field{Run: run, Time: Start(run)}
	if _, found := field.SpanAt(geom.Pt(680, 680), geom.Pt(340+startRadius-20, 340)); !found {
		t.Error("the wall is not in view")
	}
}

func TestStripShowsWallsReachAndMarks(t *testing.T) {
	const text = "0 300 P:_|. 1 sleep #(3 30)cWall 5.5 300 T:."
	c := paint.NewCanvas(900, 240, 1, paint.Light())
	strip := Strip{Run: runOf(t, text), Size: geom.Pt(c.W, c.H)}
	strip.Draw(c)
	at := func(time, side float64) geom.Point { return geom.Pt(strip.X(time), strip.axes().y(side)) }
	reach := paint.Mix(c.Palette.Background, c.Palette.Good, 0.2)
	for place, want := range map[geom.Point]color.NRGBA{
		at(0.7, 2):    wallColour(c.Palette),
		at(1.05, 3):   c.Palette.Background,
		at(1.05, 0.8): reach,
		at(1.7, 3.2):  reach,
		at(2.7, 5.2):  wallColour(c.Palette),
		at(2.7, -0.2): reach, // the fraction of the wall's side is cut off
	} {
		if got := colourAt(c, place); got != want {
			t.Errorf("at %v: got %v, want %v", place, got, want)
		}
	}
	for place, want := range map[geom.Point]string{
		at(0.5, 2): "P:_|.",
		at(0.5, 0): "",
		geom.Pt(strip.X(1.5), c.H-timingHeight-10): "sleep",
		geom.Pt(strip.X(2), c.H-timingHeight-10):   "#(3 30)cWall",
	} {
		if span, _ := strip.SpanAt(place); span.Of(text) != want {
			t.Errorf("a click at %v gives %q, want %q", place, span.Of(text), want)
		}
	}
}

func TestZoomKeepsTheTimeUnderThePointer(t *testing.T) {
	strip := Strip{Run: runOf(t, "10 sleep"), Size: geom.Pt(800, 200)}
	x := strip.X(7)
	strip.Window = strip.Zoom(7, 8)
	if got := strip.TimeAt(x); math.Abs(got-7) > 1e-9 || strip.Span() == Whole(strip.Run) {
		t.Errorf("got %v in %v", got, strip.Span())
	}
	strip.Window = strip.Shift(100)
	if strip.Span().To != Stop(strip.Run) {
		t.Errorf("panned to %v", strip.Span())
	}
	if got := strip.Zoom(7, 0.01); got != (Window{}) {
		t.Errorf("zoomed out to %v", got)
	}
}

func TestGIFPlaysTheWholeRun(t *testing.T) {
	run, c := runOf(t, "0 300 p:."), paint.NewCanvas(96, 96, 1, paint.Light())
	var file bytes.Buffer
	if err := WriteGIF(t.Context(), &file, c, run, nil); err != nil {
		t.Fatal(err)
	}
	animation, err := gif.DecodeAll(&file)
	if err != nil {
		t.Fatal(err)
	}
	seconds := float64(len(animation.Image)*animation.Delay[0]) / 100
	if want := Stop(run) - Start(run); math.Abs(seconds-want) > 0.05 || animation.LoopCount != 0 {
		t.Errorf("it plays for %v s, want %v; loop count %d", seconds, want, animation.LoopCount)
	}
	isWall := func(frame int) bool {
		return color.NRGBAModel.Convert(animation.Image[frame].At(70, 48)) == wallColour(c.Palette)
	}
	if isWall(0) || !isWall(20) || isWall(len(animation.Image)-1) {
		t.Error("the wall does not pass")
	}

	err = WriteGIF(t.Context(), io.Discard, c, runOf(t, "500 sleep"), nil)
	if err == nil || !strings.Contains(err.Error(), "limit of 120 s") {
		t.Errorf("a long run: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	if err := WriteGIF(ctx, io.Discard, c, run, func(string, float64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled export: %v", err)
	}
}

// FuzzPictures draws absurd numbers at absurd sizes, and checks that every pixel is covered.
func FuzzPictures(f *testing.F) {
	f.Add(6, 0.5, 40.0, 1.0, 0.0, uint8(200))
	f.Add(3, -1e300, 1e300, 1e300, 1e300, uint8(1))
	f.Add(360, 0.1, -1e308, 1e308, -5.0, uint8(90))
	f.Add(4, 0.0, 1e-300, -1.0, 0.0, uint8(40))
	f.Fuzz(func(t *testing.T, sides int, side, thickness, wait, time float64, size uint8) {
		text := fmt.Sprintf("-- @sides %d\n2 for %g %g p:.x_|. %g sleep #()'x' end", sides, side, thickness, wait)
		run := patternizer.Evaluate(t.Context(), source.Input{Text: text}).Shown()
		expectNoHoles(t, run, time, side, size)
	})
}

// FuzzLevelPictures does the same for a level's walls, which may curve, slant or have any corners.
func FuzzLevelPictures(f *testing.F) {
	f.Add(6, 40.0, 1.0, 2.0, 0.5, uint8(200))
	f.Add(3, -1e30, 1e9, -1e30, 0.0, uint8(1))
	f.Add(999, 1e30, 1e-9, 1e30, 3.0, uint8(90))
	dir := f.TempDir()
	pack := fstest.MapFS{"pack.json": {Data: []byte("{}")}, "Levels/a.json": {Data: []byte(`{"luaFile": "a.lua"}`)}}
	if err := os.CopyFS(dir, pack); err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, sides int, thickness, speed, bend, time float64, size uint8) {
		script := fmt.Sprintf(`-- @seconds 1
			l_setSides(%d) l_setSpeedMult(%[3]g) l_setWallSpawnDistance(200) l_setRotationSpeed(%[4]g)
			w_wall(0, %[2]g) w_wallHModCurveData(9, 1, %[2]g, %[4]g, 0, 0, 0, false)
			t_wait(9) t_eval("l_setWallSkewLeft(%[4]g) w_wall(2, %[2]g)")
			h = cw_createNoCollision() cw_setVertexColor4Same(h, 9, 9, 9, 99)
			cw_setVertexPos4(h, 0, 0, %[2]g, 0, 9, %[4]g, %[3]g, 9)`, sides, thickness, speed, bend)
		in := source.Input{Text: script, File: filepath.Join(dir, "a.lua")}
		expectNoHoles(t, patternizer.NewLevelEvaluator()(t.Context(), in, nil).Run, time, speed, size)
	})
}

// expectNoHoles draws each picture of a run at a time, with a strip that is some seconds long.
func expectNoHoles(t *testing.T, run *patternizer.Run, time, seconds float64, size uint8) {
	if math.IsNaN(time) || math.IsInf(time, 0) {
		return
	}
	for _, draw := range []func(*paint.Canvas){
		Field{Run: run, Time: time, Rotates: true}.Draw,
		func(c *paint.Canvas) {
			Strip{Run: run, Size: geom.Pt(c.W, c.H), Window: Window{From: time, To: time + seconds}}.Draw(c)
		},
		func(c *paint.Canvas) { Board{Run: run}.Draw(c) },
	} {
		c := paint.NewCanvas(int(size)+1, int(size)/2+1, 1, paint.Dark())
		draw(c)
		if !c.Pixels.Opaque() {
			t.Error("the picture has holes")
		}
	}
}

func BenchmarkFrame900(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"60Walls", "12 for r 40 p:_|. $hsides rmv spath 1 i + thsleep end"},
		{"200000Walls", "40000 for r 40 p:_|. $hsides rmv spath 1 i + thsleep end"},
		{"360Sides", "-- @sides 360\n100 for r 20 p:__|. 1 rmv 30 thsleep end"},
	} {
		b.Run(c.name, func(b *testing.B) {
			run, canvas := runOf(b, c.text), paint.NewCanvas(900, 900, 1, paint.Dark())
			field := Field{Run: run, Time: run.End / 2, Rotates: true}
			for b.Loop() {
				field.Draw(canvas)
				field.DrawCaption(canvas, true, "")
			}
		})
	}
}

func BenchmarkStrip(b *testing.B) {
	strip := Strip{Run: runOf(b, "12 for r 40 p:_|. $hsides rmv spath 1 i + thsleep end"), Size: geom.Pt(800, 178)}
	canvas := paint.NewCanvas(800, 178, 1, paint.Dark())
	for b.Loop() {
		strip.Draw(canvas)
	}
}
