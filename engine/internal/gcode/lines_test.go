package gcode

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"weft/engine/geom"
)

// path writes a path of a role, turned about the origin.
func path(role string, turn float64, corners ...geom.Point) string {
	text := ";TYPE:" + role + "|"
	for i, corner := range corners {
		corner = corner.Turn(geom.Direction(turn))
		text += fmt.Sprintf("G1 X%.3f Y%.3f E%d|", corner.X, corner.Y, min(i, 1))
	}
	return text
}

func box(role string, left, front, right, back float64) string {
	start := geom.Pt(left, front)
	return path(role, 0, start, geom.Pt(right, front), geom.Pt(right, back), geom.Pt(left, back), start)
}

func onlyLayer(t *testing.T, paths string) *Layer {
	t.Helper()
	return &mustRead(t, lines(layer(0.2)+paths)).Stack(nil).Layers[0]
}

func TestConnectorsAreNotLines(t *testing.T) {
	// Across a narrow bar, the connectors are three times as long as the lines.
	var zigzag []geom.Point
	for x := 0.0; x < 80; x += 18 {
		zigzag = append(zigzag, geom.Pt(x, 0), geom.Pt(x, 3), geom.Pt(x+9, 3), geom.Pt(x+9, 0))
	}
	for _, edge := range []string{"Perimeter", "Solid infill"} {
		sparse := onlyLayer(t, box(edge, -5, -0.4, 90, 3.4)+path("FILL", 0, zigzag...)).Sparse()[0]
		if got := fmt.Sprint(sparse.AllSets(), sparse.Length); got != "[90] 30" {
			t.Errorf("beside %s: got %s", edge, got)
		}
	}
}

func TestAngles(t *testing.T) {
	sets := func(turn float64, angles ...float64) (text string) {
		for _, angle := range angles {
			text += path("FILL", turn+angle, geom.Pt(-9, 2), geom.Pt(9, 2))
		}
		return text
	}
	wave := func(turn, height float64) string {
		var corners []geom.Point
		for x := 0.0; x < 20; x += 4 {
			corners = append(corners, geom.Pt(x-height, height), geom.Pt(x+height, height),
				geom.Pt(x+2-height, -height), geom.Pt(x+2+height, -height))
		}
		return path("FILL", turn, corners...)
	}
	sine := func(turn float64) string {
		var corners []geom.Point
		for x := 0.0; x < 16*math.Pi; x += 0.3 {
			corners = append(corners, geom.Pt(x, math.Sin(x)))
		}
		return path("FILL", turn, corners...)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, turn := range []float64{0, 179.999, 90, 360 * random.Float64(), 360 * random.Float64(), 0.25} {
		for name, c := range map[string]struct {
			text             string
			period, accuracy float64
		}{
			"one set":      {sets(turn, 0, 180), 180, 0.02},
			"a grid":       {sets(turn, 0, 90), 90, 0.02},
			"triangles":    {sets(turn, 0, 60, 120), 60, 0.02},
			"a steep wave": {wave(turn, 0.6), 180, 0.1},
			"a low wave":   {wave(turn, 0.2), 180, 0.2},
			"a curve":      {sine(turn), 180, 1},
		} {
			got, ok := onlyLayer(t, c.text).Sparse()[0].Angle()
			if !ok || got < 0 || got >= c.period || math.Abs(math.Remainder(got-turn, c.period)) > c.accuracy {
				t.Errorf("%s at %g° measures %g° (%t)", name, turn, got, ok)
			}
		}
	}
	if angle, ok := onlyLayer(t, ";TYPE:FILL|G0 X10|G2 I-10 E1").Sparse()[0].Angle(); ok {
		t.Errorf("a circle runs at %g°", angle)
	}
}

func TestTheAreaReachesTheWallsEdgeAndLeavesOutHoles(t *testing.T) {
	const outer = "External perimeter"
	layer := onlyLayer(t, ";WIDTH:0.5|"+box(outer, 5.75, 5.75, 10.25, 10.25)+box(outer, 0.25, 0.25, 19.75, 19.75)+
		box("Perimeter", 0.75, 0.75, 19.25, 19.25)+path(outer, 0, geom.Pt(30, 0), geom.Pt(40, 0), geom.Pt(40, 9)))
	if want := 20.0*20 - 4*4; math.Abs(layer.Area-want) > 0.2 || len(layer.Outline(geom.Point{})) != 2 {
		t.Errorf("the area is %g, want %g, within %v", layer.Area, want, layer.Outline(geom.Point{}))
	}
}
