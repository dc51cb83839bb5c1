package stack

import (
	"bytes"
	"context"
	"errors"
	"image/color"
	"math"
	"testing"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/style"
)

const noShells = "// @walls 0\n// @bottom_layers 0\n// @top_layers 0\n"

func designOf(text string) *infill.Design {
	return new(infill.Evaluator).Evaluate(context.Background(), source.Input{Text: text})
}

func draw(t *testing.T, frame Frame, width, height int) (*paint.Canvas, *Picture) {
	canvas := paint.NewCanvas(width, height, 1, paint.Dark())
	frame.Bare = true
	picture, err := new(Renderer).Draw(t.Context(), canvas, frame)
	if err != nil {
		t.Fatal(err)
	}
	return canvas, picture
}

// hueGap is 0 for a colour and any darker shade of it.
func hueGap(a color.RGBA, b color.NRGBA) float64 {
	sumA, sumB := float64(a.R)+float64(a.G)+float64(a.B), float64(b.R)+float64(b.G)+float64(b.B)
	return math.Abs(float64(a.R)/sumA-float64(b.R)/sumB) + math.Abs(float64(a.B)/sumA-float64(b.B)/sumB)
}

// Picking casts a ray through every bead, so it checks the rasteriser's ordering and culling by other means.
func TestEachPixelShowsTheBeadThatARayMeetsFirst(t *testing.T) {
	cameras := []Camera{
		CameraAt(58, 30),
		CameraAt(0, 0),
		CameraAt(90, 6),
		CameraAt(200, -40),
		CameraAt(0, 90),
		CameraAt(310, 20).Zoomed(3, geom.Pt(20, 9)),
	}
	for _, pattern := range []string{"rectilinear", "triangles", "honeycomb"} {
		design := designOf("// @model cylinder 14 4.8\n// @layer_height 0.8\n// @line_width 1\n" +
			"// @walls 1\n// @density 30\n// @bottom_layers 1\n// @top_layers 0\n" +
			"// @pattern " + pattern + "\n0, 50, 90, 140, 20")
		for _, camera := range cameras {
			for _, roles := range []toolpath.Role{toolpath.Infill, toolpath.Infill | toolpath.Shells | toolpath.Wall} {
				frame := NewFrame(design, DefaultView(), Full)
				frame.view.Camera = camera
				frame.view.Roles = roles
				frame.view.Cut = Cut{Away: geom.Pt(0, -1), Keep: 0.7}
				if checked, wrong := compareWithRays(t, frame); checked < 100 || wrong*100 > checked {
					t.Errorf("%s, roles %b, from %+v: %d of %d pixels are wrong",
						pattern, roles, camera, wrong, checked)
				}
			}
		}
	}
}

// compareWithRays checks the hue of a grid of pixels. It skips those whose corners do not all show the same bead.
func compareWithRays(t *testing.T, frame Frame) (checked, wrong int) {
	canvas, picture := draw(t, frame, 240, 200)
	colours := colourer{design: frame.Design}
	for y := 1; y < 200; y += 5 {
		for x := 1; x < 240; x += 5 {
			hit, found := picture.Pick(geom.Pt(float64(x)+0.5, float64(y)+0.5))
			for _, corner := range []geom.Point{{}, {X: 1}, {Y: 1}, {X: 1, Y: 1}} {
				other, _ := picture.Pick(geom.Pt(float64(x), float64(y)).Add(corner))
				found = found && other == hit
			}
			if !found {
				continue
			}
			want := colours.baseColour(hit.Layer, hit.Role, 0, style.WallColour)
			got := canvas.Pixels.RGBAAt(x, y)
			checked++
			if hueGap(got, want) > 0.025 || got.B < 25 {
				wrong++
			}
		}
	}
	return checked, wrong
}

func TestWhatIsCutAwayCannotBePicked(t *testing.T) {
	for _, mode := range []Mode{Stacked, Exploded} {
		frame := NewFrame(designOf(noShells+"// @model box 20 20 1\n// @density 100\n0"), DefaultView(), Full)
		frame.view.Mode = mode
		frame.view.Camera = CameraAt(0, 90)
		frame.view.Cut = Cut{Away: geom.Pt(1, 0), Keep: 0.5}
		_, picture := draw(t, frame, 200, 200)
		_, kept := picture.Pick(picture.project(geom.Pt(-5, 0), 0))
		_, cutAway := picture.Pick(picture.project(geom.Pt(5, 0), 0))
		if !kept || cutAway {
			t.Errorf("mode %d: the kept half is picked: %v, and the other half: %v", mode, kept, cutAway)
		}
	}
}

func TestAFixedAngleMakesThreeSolidFins(t *testing.T) {
	frame := NewFrame(designOf(noShells+"// @density 5\n0"), DefaultView(), Full)
	frame.view.Camera = CameraAt(90, 0)
	canvas, picture := draw(t, frame, 400, 400)
	top, bottom := picture.project(geom.Point{}, 20), picture.project(geom.Point{}, 0)
	for y := int(top.Y) + 1; y < int(bottom.Y)-1; y++ {
		fins := 0
		for x := 1; x < 400; x++ {
			if canvas.Pixels.RGBAAt(x, y).B > 90 && canvas.Pixels.RGBAAt(x-1, y).B <= 90 {
				fins++
			}
		}
		if fins != 3 {
			t.Fatalf("row %d crosses %d fins, want 3", y, fins)
		}
	}
}

func TestLayersThinnerThanAPixelMakeNoMoire(t *testing.T) {
	for _, height := range []string{"0.05", "0.11", "0.13", "0.17"} {
		design := designOf(noShells + "// @model box 40 0.4 40\n// @layer_height " + height + "\n0")
		frame := NewFrame(design, DefaultView(), Refined)
		frame.view.Camera = CameraAt(10, 20)
		canvas, _ := draw(t, frame, 400, 400)
		darkest, lightest := uint8(255), uint8(0)
		for i := range 40 * 40 {
			blue := canvas.Pixels.RGBAAt(180+i%40, 180+i/40).B
			darkest, lightest = min(darkest, blue), max(lightest, blue)
		}
		if darkest < 150 || lightest-darkest > 5 {
			t.Errorf("with %s mm layers a flat wall goes from %d to %d", height, darkest, lightest)
		}
	}
}

func TestTheCursorLightsItsOwnLayers(t *testing.T) {
	const text = "0#50, 0#50"
	frame := NewFrame(designOf(text), DefaultView(), Full)
	frame.view.Camera = CameraAt(0, 0)
	frame.Lit = LitBy(frame.Design, len(text))
	canvas, _ := draw(t, frame, 100, 100)
	upper := hueGap(canvas.Pixels.RGBAAt(50, 30), style.AngleColour(0))
	lower := hueGap(canvas.Pixels.RGBAAt(50, 70), style.AngleColour(0))
	if upper > 0.02 || lower < 0.1 {
		t.Errorf("the upper half is %v from its colour, and the lower %v", upper, lower)
	}
	if lit := LitBy(designOf("+30"), 1); lit.Number != -1 {
		t.Errorf("an instruction that makes everything lights %+v", lit)
	}
}

func TestAnyDesignDrawsInAnyView(t *testing.T) {
	for _, text := range []string{
		"// @model cube x",
		"// @model cube 0.11",
		"// @density 0\n// @walls 1000",
		"// @model box 0.001 10000 0.2\n// @pattern gyroid",
		"// @model sphere 9\n// @pattern concentric\n+9O, R, D, +360~9",
		"// @model box 3 3 3\n// @line_width 20\n// @walls 0\n// @layer_height 0.001\n+1",
	} {
		design := designOf(text)
		survey, err := design.Survey(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		var renderer Renderer
		for i := range 18 {
			frame := NewFrame(design, DefaultView(), Quality(i/3%3))
			frame.view.Mode = Mode(i % 3)
			frame.view.Colouring = Colouring(i / 6)
			frame.view.Ghost = i%2 == 0
			zoom := math.Pow(9, float64(i%4))
			frame.view.Camera = CameraAt(float64(45*i), float64(45*(i%5)-90)).Zoomed(zoom, geom.Pt(3, 7))
			frame.view.First = i % 4 * 9999
			frame.view.Built = float64(i%5) / 4
			canvas := paint.NewCanvas(1+37*i%200, 1+23*i%150, float64(1+i%2), paint.Light())
			if _, err := renderer.Draw(t.Context(), canvas, frame); err != nil || !canvas.Pixels.Opaque() {
				t.Fatalf("%q in view %d: the canvas is not covered: %v", text, i, err)
			}
			DrawStrip(canvas, frame)
			DrawAnalysis(canvas, design, survey)
			NewJointGrid(canvas.W, canvas.H).Draw(canvas, "N")
		}
	}
}

func TestALayerThatCannotBeTracedIsNotedOnThePicture(t *testing.T) {
	hasErrorNote := func(design *infill.Design) bool {
		canvas := paint.NewCanvas(600, 200, 2, paint.Dark())
		if _, err := new(Renderer).Draw(t.Context(), canvas, NewFrame(design, DefaultView(), Full)); err != nil {
			t.Fatal(err)
		}
		red := canvas.Palette.Error
		return bytes.Contains(canvas.Pixels.Pix, []byte{red.R, red.G, red.B, red.A})
	}
	design := designOf("0")
	if hasErrorNote(design) {
		t.Error("a sound design has a note of an error")
	}
	design = designOf("0")
	plan := design.Plan
	plan.Layers[50].Outline = geom.Region{{geom.Pt(0, 0), geom.Pt(9, 0), geom.Pt(9, 0), geom.Pt(0, 1e14)}}
	plan.Body = toolpath.NewBody(plan.Sliced, plan.Spec)
	if !hasErrorNote(design) {
		t.Error("an outline past the clipper's range is left out with no note")
	}
}

func TestDrawingStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	canvas := paint.NewCanvas(9, 9, 1, paint.Light())
	_, err := new(Renderer).Draw(ctx, canvas, NewFrame(designOf("0"), DefaultView(), Full))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
