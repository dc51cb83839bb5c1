package gcode

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"weft/engine/geom"
)

func mustRead(t testing.TB, text string) *Print {
	t.Helper()
	p, err := read(strings.NewReader(text), nil, maxKept)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// lines writes G-code in which "|" ends a line.
func lines(text string) string { return strings.ReplaceAll(text, "|", "\n") + "\n" }

// describe lists a print's beads, a layer to a line.
func describe(p *Print) string {
	var text strings.Builder
	for _, layer := range p.Stack(nil).Layers {
		fmt.Fprintf(&text, "z%g", layer.Top)
		for bead := range layer.Beads() {
			fmt.Fprintf(&text, " %g,%g>%g,%g", bead.ax, bead.ay, bead.bx, bead.by)
		}
		text.WriteString("\n")
	}
	return strings.TrimSpace(text.String())
}

func tops(s *Stack) string {
	var all []float64
	for _, layer := range s.Layers {
		all = append(all, float64(microns(layer.Top))/1000)
	}
	return fmt.Sprint(all)
}

const firstLayer = ";LAYER:0|G0 Z.2|;TYPE:FILL|"

func TestMoves(t *testing.T) {
	const two = "z0.2 0,0>10,0 10,5>0,5"
	for name, c := range map[string]struct{ text, want string }{
		"absolute extrusion": {"G1 X10 E1|G1 Y5 E1|G1 X0 E2", two},
		"relative extrusion": {"M83|G1 X10 E1|G1 Y5|G1 X0 E1", two},
		"a reset extruder":   {"G1 X10 E9|G92 E0|G1 Y5 E0|G1 X0 E1", two},
		"a wipe":             {"G1 X10 E1|G1 Y5 E.2|G1 E1|G1 X0 E2", two},
		"relative positions": {"G91|G1 X10 E1|G1 Y5|G1 X-10 E1", two},
		"M83 outlives G90":   {"M83|G91|G90|G1 X10 E1|G1 Y5|G1 X0 E1", two},
		"a moved origin":     {"G1 X10 E1|G92 X0 Y100|G1 Y105|G1 X-10 E2", two},
		"homing":             {"G0 X7 Y7|G28 X Y|G1 X10 E1|G0 Y5|G1 X0 E2", two},
		"a z-hop":            {"G1 X10 E1|G1 Z.6|G3 Z.8 I1 J0 P1|G1 Y5|G1 Z.2|G1 X0 E2", two},
		"a tool change":      {"G1 X10 E5|T1|G92 E0|; FLUSH_START|G1 X90 E1|; FLUSH_END|G0 X10 Y5|G1 X0 E2", two},
		"line numbers":       {"N1 G1 X10 E1*33|N2 G01 Y5*7|N3G1X0E2", two},
		"lower case":         {"g1 x10 e1|g0 y+5.|  g1\tx0 e2 ; X99", two},
		"E is no exponent":   {"G1X10E1|G1Y5|G1X0E2", two},
		"bracketed comments": {"G1 X10 (to X7) E1|G1 Y5|G1 X0 E2", two},
		"other commands":     {"G1 X10 E1|G29.1 Z5|G10|M117 X7 E9|GET_POSITION|G1 Y5|G1 X0 E2", two},
		"inches":             {"G20|G1 X1 E1|G21|G1 Y5 E30", "z0.2 0,0>25.4,0 25.4,0>25.4,5"},
		"Cura's end G-code":  {"G1 X10 E1|;TIME_ELAPSED:9|G1 X{depth}|G1 X50 E9|;End of Gcode", "z0.2 0,0>10,0"},
	} {
		p := mustRead(t, lines(firstLayer+c.text))
		if got := describe(p); got != c.want || p.BadMoves > 0 {
			t.Errorf("%s: got %q with %d bad moves, want %q", name, got, p.BadMoves, c.want)
		}
	}
}

func TestArcs(t *testing.T) {
	for arc, want := range map[string]struct {
		centre geom.Point
		sweep  float64
	}{
		"G3 X0 Y10 I-10 J0": {sweep: 90},
		"G2 X0 Y10 I-10":    {sweep: -270},
		"G3 X0 Y10 R10":     {sweep: 90},
		"G2 X0 Y10 R-10":    {sweep: -270},
		"G2 X0 Y10 R10":     {centre: geom.Pt(10, 10), sweep: -90},
		"G3 X0 Y10 R-10":    {centre: geom.Pt(10, 10), sweep: 270},
		"G2 I-10 J0":        {sweep: -360},
	} {
		sweep := 0.0
		for bead := range mustRead(t, lines(firstLayer+"G0 X10|"+arc+" E1")).Stack(nil).Layers[0].Beads() {
			a, b := bead.Segment().A.Sub(want.centre), bead.Segment().B.Sub(want.centre)
			sweep += math.Atan2(a.Cross(b), a.Dot(b)) * 180 / math.Pi
			if off := math.Abs(a.Lerp(b, 0.5).Len() - 10); off > 0.021 {
				t.Errorf("%s: a chord is %g mm off the arc", arc, off)
			}
		}
		if math.Abs(sweep-want.sweep) > 0.01 {
			t.Errorf("%s turns %g°, want %g°", arc, sweep, want.sweep)
		}
	}
}

func TestEveryFormOfTextReadsAlike(t *testing.T) {
	plain := lines("; layer_height = 0.2|" + firstLayer + "G1 X10 E1|G1 Y5 E2")
	utf16, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(plain)
	for name, text := range map[string]string{
		"CRLF":             strings.ReplaceAll(plain, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(plain, "\n", "\r"),
		"byte order mark":  "\ufeff" + plain,
		"UTF-16":           utf16,
		"lower case":       strings.ToLower(plain),
		"no last line end": strings.TrimSpace(plain),
		"a huge comment":   "\n;" + strings.Repeat("G1 X7 ", 200_000) + "\n" + plain,
	} {
		p := mustRead(t, text)
		if got := describe(p); got != "z0.2 0,0>10,0 10,0>10,5" || p.Settings["layer_height"] != "0.2" {
			t.Errorf("%s: got %q and %v", name, got, p.Settings)
		}
	}
}

// layer writes a layer in PrusaSlicer's way, with a line of each role.
func layer(z float64, roles ...string) string {
	text := fmt.Sprintf("M83|;LAYER_CHANGE|;Z:%g|G1 Z%[1]g|", z)
	for _, role := range roles {
		text += ";TYPE:" + role + "|G0 X0 Y0|G1 X10 E1|"
	}
	return text
}

func TestLayersAreThoseOfTheObject(t *testing.T) {
	const wall, support = "Perimeter", "Support material"
	for name, c := range map[string]struct{ text, want string }{
		"start G-code": {";TYPE:Perimeter|G1 Z.3|G1 X99 E5|" + layer(0.2, wall), "[0.2]"},
		"a raft":       {layer(0.3, support) + layer(0.6, support) + layer(1, wall) + layer(1.2, wall), "[0.2 0.4]"},
		"support between": {
			layer(0.2, "Skirt", wall) + layer(0.35, support) + layer(0.4, wall) + layer(0.6, "Wipe tower"), "[0.2 0.4]",
		},
		"one object at a time": {layer(0.2, wall) + layer(0.4, wall) + layer(0.2, wall), "[0.2 0.4]"},
		"variable heights":     {layer(0.2, wall) + layer(0.3, wall) + layer(0.6, wall), "[0.2 0.3 0.6]"},
		"empty layers":         {layer(0.2) + layer(0.4) + layer(0.6, wall), "[0.2 0.4 0.6]"},
		"a gap in the object":  {";HEIGHT:0.2|" + layer(0.2, wall) + layer(0.8, wall), "[0.2 0.4 0.6 0.8]"},
		"marked twice":         {"M83|;LAYER_CHANGE|;Z:0.2|;LAYER:0|G1 Z.25|;TYPE:FILL|G1 X9 E1", "[0.2]"},
		"a vase":               {firstLayer + "G1 X9 E1|;LAYER:1|G1 Y9 Z.3 E2|G1 X0 Z.4 E3", "[0.2 0.4]"},
	} {
		if got := tops(mustRead(t, lines(c.text)).Stack(nil)); got != c.want {
			t.Errorf("%s: the tops are %s, want %s", name, got, c.want)
		}
	}
}

func TestWhatIsNotKeptIsListed(t *testing.T) {
	p := mustRead(t, lines(layer(0.2, "Custom", "Brim", "SUPPORT", "Support", "Fuzz", "FILL")+"G1 X1,5 E1|G1 X E1"))
	if got := fmt.Sprint(p.LeftOut, p.Unknown, p.BadMoves, p.FirstBadLine); got != "[brim supports] [fuzz] 2 23" {
		t.Errorf("got %s", got)
	}
}

func TestLabels(t *testing.T) {
	for name, c := range map[string]struct{ header, lid, box, stop, names string }{
		"PrusaSlicer": {
			lid: "; printing object the lid.stl id:1 copy 0", box: "; printing object box id:0 copy 0",
			stop: "; stop printing object box id:0 copy 0", names: "box,the lid.stl",
		},
		"OrcaSlicer, with two kinds": {
			lid:   "; printing object The Lid id:1 copy 0|; start printing object, unique label id: 3",
			box:   "; printing object box id:0 copy 0|; start printing object, unique label id: 8",
			names: "box,The Lid",
		},
		"Bambu Studio": {
			lid: "; OBJECT_ID: 30", box: "; start printing object, unique label id: 8",
			stop: "; stop printing object, unique label id: 8", names: "id 8,the lid",
		},
		"Klipper": {
			lid: "EXCLUDE_OBJECT_START NAME=the_lid_stl_id_1_copy_0", box: "EXCLUDE_OBJECT_START NAME='box'",
			stop: "EXCLUDE_OBJECT_END", names: "box,the_lid_stl",
		},
		"Marlin": {
			header: "M486 S0|M486 Abox|M486 S1 A\"the lid\"|M486 S-1",
			lid:    "M486 S1", box: "M486 S0", stop: "M486 S-1", names: "box,the lid",
		},
		"Cura": {lid: ";MESH:the lid.stl", box: ";MESH:box.stl", stop: ";MESH:NONMESH", names: "the lid.stl,box.stl"},
	} {
		text := strings.Join([]string{
			c.header, layer(0.2), ";TYPE:FILL",
			c.lid, "G1 X10 E1", c.stop, c.box, "G1 X30 E1", c.stop, c.lid, "G1 X35 E1",
			layer(0.4), c.box, "G1 X0 E1",
		}, "|")
		p, err := read(strings.NewReader(lines(text)), map[int]string{30: "the lid"}, maxKept)
		if err != nil {
			t.Fatal(name, err)
		}
		var names []string
		for _, object := range p.Objects {
			names = append(names, object.Name)
		}
		lid := p.Named("the lid")
		if strings.Join(names, ",") != c.names || len(lid) != 1 {
			t.Fatalf("%s: the objects are %q, and the lid is %v", name, names, lid)
		}
		if layers := p.Stack(lid[0]).Layers; len(layers) != 1 || layers[0].Lengths[Sparse] != 15 {
			t.Errorf("%s: the lid has %+v", name, layers)
		}
	}
}

func TestThinningKeepsEveryLayersFigures(t *testing.T) {
	var text strings.Builder
	for i := range 100 {
		end := geom.Direction(float64(i)).Mul(50)
		fmt.Fprintf(&text, "%s;TYPE:FILL|G0 X0 Y0|G1 X%.3f Y%.3f E1|", layer(0.2*float64(i+1)), end.X, end.Y)
	}
	p, err := read(strings.NewReader(lines(text.String())), nil, 25)
	if err != nil {
		t.Fatal(err)
	}
	for i, layer := range p.Stack(nil).Layers {
		angle, _ := layer.Sparse()[0].Angle()
		if kept := layer.Count() > 0; kept != (i%10 < 2) || angle != float64(i) || p.KeptOf != 10 {
			t.Errorf("layer %d has %d beads at %g°, with 2 layers in %d kept", i, layer.Count(), angle, p.KeptOf)
		}
	}
	oneHeight := strings.Repeat(layer(0.2, "FILL"), 30)
	if _, err := read(strings.NewReader(lines(oneHeight)), nil, 25); err == nil {
		t.Error("what cannot be thinned is kept")
	}
}
