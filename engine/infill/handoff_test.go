package infill

import (
	"bytes"
	"encoding/csv"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestHandoff(t *testing.T) {
	for _, test := range []struct{ text, template, solids, says string }{
		{"", "0", "", ""},
		{"+45/10   −10/5 // c\n B", "+45/10, -10/5, B", "", ""},
		{"0, 90, 0, 90", "0, 90, 0, 90", "", ""},
		{"0 450 0 90", "0, 90", "", "a plain list without commas"},
		{"// @direction 10\n-90", "280, 190, 100, 10", "", "direction of 10°"},
		{"// @pattern gyroid\n+1", "+1", "", "safe to turn"},
		{"// @pattern honeycomb\n10, 70, 130", "10, 70, 130", "", ""},
		{"// @solid_layers 5 # 2\n0", "0", "5#2", ""},
		{"// @solid_layers 7\n// @solid_template 0\n#9!, M!, #99", "0", "7,10,14", "misreads solid signs"},
		{"// @density 100\n0", "0", "", ""},
		{"+0~5", "0", "", "other random angles"},
		{"-0.0000001!, 0M!, #99", "0", "0,2", "misreads solid signs"},
		{"#8, M2", "0", "9#2,19#2", "layer 9 will run at 45°, not 0°"},
		{"#4!, O!, D2!, #99", "0", "0,5#3", "layer 5 will be monotonic"},
		{"10, 20, 10!, 20", "10, 20, 10, 20" + strings.Repeat(", 10, 20, 20", 5), "", "in a plain list"},
	} {
		got := evaluate(test.text, source.Override("model", "box 9 9 4")).Handoff()
		notes := strings.Join(got.Notes, " ")
		rightNotes := strings.Contains(notes, test.says) && (notes == "") == (test.says == "")
		if got.Template != test.template || got.ExtraSolidInfills != test.solids || !rightNotes {
			t.Errorf("%q gives %+v, want %+v", test.text, got, test)
		}
	}
	if notes := evaluate("// @solid_template 0\n#8, M2").Handoff().Notes; len(notes) != 1 {
		t.Errorf("solid layers that print as they are shown need no note, but got %q", notes)
	}
}

func randomTemplate(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	instructions := make([]string, 1+random.IntN(4))
	for i := range instructions {
		instructions[i] = pick("", "+", "-") + pick("7", "45.5", "10%") +
			pick("", "", "", "*", "*2", "!") + pick("", "", "", "M") +
			joints[random.IntN(len(joints))].Sign +
			pick("", "3", "7", "B", "0.76mm", "30%", "2#") + pick("", "", "!")
	}
	return strings.Join(instructions, ", ")
}

func TestWhatIsHandedOverGivesTheSameAnglesAndIsReadRightly(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 1500 {
		text := randomTemplate(random)
		d := evaluate(text, source.Override("direction", strconv.Itoa(random.IntN(2)*15)))
		handed := evaluate(d.Handoff().Template)
		if notes := handed.Handoff().Notes; !sameAngles(anglesOf(handed), anglesOf(d)) || len(notes) > 0 {
			t.Fatalf("%q is handed over as %q, which differs or is misread: %q", text, d.Handoff().Template, notes)
		}
		for _, found := range d.diagnostics {
			if found.Severity == source.Warning && found.Fix != nil && strings.HasPrefix(found.Message, "OrcaSlicer") {
				fixed := found.Fix.Edit.Apply(text)
				if !sameAngles(anglesOf(evaluate(fixed)), anglesOf(evaluate(text))) {
					t.Fatalf("the fix of %q to %q changes its angles", text, fixed)
				}
			}
		}
	}
}

func TestCuraAngles(t *testing.T) {
	if list, rounded := evaluate("+120").CuraAngles(); list != "[150, 30, 90]" || rounded {
		t.Errorf("got %s, %v", list, rounded)
	}
	if list, rounded := evaluate("22.6, 359.7").CuraAngles(); list != "[67, 90]" || !rounded {
		t.Errorf("got %s, %v", list, rounded)
	}
}

func TestTheTableHasOnlyNumbersAndSigns(t *testing.T) {
	var file bytes.Buffer
	if err := evaluate("// @model box 20 20 2\n-90, +0M").WriteCSV(t.Context(), &file, nil); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(&file).ReadAll()
	if err != nil || len(rows) != 11 || strings.Join(rows[4][:7], " ") != "4 0.8 180 M 135 400 2" {
		t.Fatalf("got %q, %v", rows, err)
	}
	if volume, _ := strconv.ParseFloat(rows[4][12], 64); volume < 78 || volume > 82 {
		t.Errorf("a solid layer of 80 mm³ is estimated at %v", volume)
	}
	for _, row := range rows {
		for _, cell := range row {
			if strings.IndexAny(cell, "=+-@") == 0 {
				t.Errorf("%q could be a formula", cell)
			}
		}
	}
}
