package stack

import (
	"fmt"
	"image/color"
	"math"
	"os"
	"path/filepath"
	"testing"

	"weft/engine/geom"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/plot"
)

// wallFile writes G-code with one sparse line along X at each height, and returns its path.
func wallFile(t *testing.T, tops ...float64) string {
	gcode := "M83\n;TYPE:FILL\n;WIDTH:1\n"
	for _, z := range tops {
		gcode += fmt.Sprintf(";LAYER:0\nG0 X50 Y50 Z%g\nG1 X70 E1\n", z)
	}
	path := filepath.Join(t.TempDir(), "wall.gcode")
	if err := os.WriteFile(path, []byte(gcode), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

const fourLayers = "// @model box 10 10 4\n// @layer_height 1\n// @line_width 1\n" + noShells

func TestADesignAndItsSliceShareOneCamera(t *testing.T) {
	design := designOf(fourLayers + "// @gcode " + wallFile(t, 1, 2, 3, 4, 5, 6) + "\n0")
	var renderer Renderer
	for _, mode := range []Mode{Stacked, Exploded, Flat} {
		for _, quality := range []Quality{Draft, Full, Refined} {
			view := DefaultView()
			view.Mode = mode
			canvas := paint.NewCanvas(601, 300, 1, paint.Light())
			left, err := renderer.Draw(t.Context(), canvas, NewFrame(design, view, quality))
			if err != nil {
				t.Fatal(err)
			}
			right := left.beside
			if a, b := left.project(geom.Pt(3, 4), 2), right.project(geom.Pt(3, 4), 2); a != b {
				t.Errorf("mode %d: one place is at %v in the design, and %v in the slice", mode, a, b)
			}
			// The slice is wider than the design, and the end of its line is still in its half.
			layer := min(right.topLayer, 3)
			end := right.project(geom.Pt(9.5, 0), right.layout.topOf(layer)-0.01)
			if mode == Stacked {
				end = right.project(geom.Pt(9.5, -0.5), 3.5)
			}
			end.X += left.size.X
			hit, found := left.Pick(end)
			if !found || hit != (Hit{Layer: layer, Role: toolpath.Sparse}) || left.CentreNear(end).X < left.size.X {
				t.Errorf("mode %d: a click at %v gives %+v, %t", mode, end, hit, found)
			}
			if canvas.Pixels.RGBAAt(int(end.X), int(end.Y)) == color.RGBA(canvas.Palette.Background) {
				t.Errorf("mode %d, quality %d: nothing is drawn at %v", mode, quality, end)
			}
			top := right.project(geom.Point{}, 5.9).Add(geom.Pt(left.size.X, 0))
			if hit, found := left.Pick(top); found && hit.Layer > 3 {
				t.Errorf("mode %d: a click gives layer %d, which the design lacks", mode, hit.Layer)
			}
		}
	}
}

func TestLayersOfVariableHeightAreWhereTheyArePrinted(t *testing.T) {
	frame := NewFrame(designOf("// @model "+wallFile(t, 1, 1.5, 2, 8)), DefaultView(), Full)
	frame.view.Camera = CameraAt(0, 0)
	_, picture := draw(t, frame, 400, 300)
	strip := DrawStrip(paint.NewCanvas(868, StripHeight, 1, paint.Dark()), frame)
	for z, want := range map[float64]int{0.5: 0, 1.2: 1, 1.8: 2, 2.5: 3, 7.5: 3} {
		hit, _ := picture.Pick(picture.project(geom.Point{}, z))
		if inStrip, _ := strip.LayerAt(48 + 100*z); hit.Layer != want || inStrip != want {
			t.Errorf("at %g mm the picture has layer %d, and the strip %d; want %d", z, hit.Layer, inStrip, want)
		}
	}
}

func TestTheStripMarksTheLayersThatPart(t *testing.T) {
	design := designOf(fourLayers + "// @gcode " + wallFile(t, 1, 2, 3, 4) + "\n0, 0, 40, 0")
	canvas := paint.NewCanvas(600, StripHeight, 1, paint.Light())
	strip := DrawStrip(canvas, NewFrame(design, DefaultView(), Full))
	marked := map[int]bool{}
	for x := 60; x < 500; x += 10 {
		layer, _ := strip.LayerAt(float64(x) + 0.5)
		if canvas.Pixels.RGBAAt(x, 23) == color.RGBA(canvas.Palette.Error) {
			marked[layer] = true
		}
	}
	if angle := design.Slice().Layers[2].Angle; len(marked) != 1 || !marked[2] || math.Abs(angle) > 0.01 {
		t.Errorf("the marked layers are %v, and the third is plotted at %g°", marked, angle)
	}
}

func TestAPinnedDesignIsDrawnBesideAnyOther(t *testing.T) {
	pinned := designOf("// @model box 10 10 4\n0")
	for _, mode := range []Mode{Stacked, Exploded, Flat} {
		frame := NewFrame(designOf("+30/100%"), DefaultView(), Full)
		frame.view.Mode = mode
		frame.Pinned = pinned
		picture, err := new(Renderer).Draw(t.Context(), paint.NewCanvas(400, 200, 1, paint.Dark()), frame)
		if err != nil || picture.beside == nil || picture.beside.design != pinned {
			t.Errorf("in mode %d the pinned design is not beside the present one", mode)
		}
	}
}

func TestAPairIsFittedBeneathItsLegend(t *testing.T) {
	for _, colouring := range []Colouring{ByAngle, ByInstruction} {
		for _, elevation := range []float64{0, -1} {
			frame := NewFrame(designOf("+10/20%, +11/20%, +12/20%, +13/20%, +14/20%"), DefaultView(), Full)
			frame.view.Colouring = colouring
			frame.view.Camera = CameraAt(0, elevation)
			frame.Pinned = frame.Design
			picture, err := new(Renderer).Draw(t.Context(), paint.NewCanvas(580, 280, 1, paint.Dark()), frame)
			if err != nil {
				t.Fatal(err)
			}
			legend := plot.NewLegendBar(90, 278, legendEntries(frame), colouring == ByAngle)
			top, bottom := picture.project(geom.Point{}, 20).Y, picture.project(geom.Point{}, 0).Y
			if top < legend.Bottom() || bottom > 280 {
				t.Errorf("the model runs from %g to %g, and the legend down to %g", top, bottom, legend.Bottom())
			}
		}
	}
}
