package infill

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

// usualGrain is about what the smallest window gives the default cube.
var usualGrain = Place{Height: 0.22, Angle: 2}

func handleOf(t *testing.T, text string, number int) (*Curve, Handle) {
	t.Helper()
	curve := evaluate(text).Curve()
	h, found := curve.Handle(number)
	if !found {
		t.Fatalf("instruction %d of %q has no handle", number, text)
	}
	return curve, h
}

// expectChange checks a change's text, or, where want starts with "!", that its note has the words after that.
func expectChange(t *testing.T, text string, got Change, want string) {
	t.Helper()
	if words, isRefused := strings.CutPrefix(want, "!"); isRefused {
		if got.Text != text || !strings.Contains(got.Note, words) {
			t.Errorf("%q became %q with the note %q, want a refusal with %q", text, got.Text, got.Note, words)
		}
	} else if got.Text != want {
		t.Errorf("%q became %q, want %q", text, got.Text, want)
	}
}

func TestMovingAHandle(t *testing.T) {
	for _, c := range []struct {
		text          string
		number        int
		height, angle float64
		want          string
	}{
		{"+30/100%", 0, 20, 44, "+45/100%"},
		{"+30/100%", 0, 10.2, 30, "+30/50%"},
		{"+30/100%", 0, 20, -21, "-20/100%"},
		{"+30/100%", 0, 25, 30, "!model ends"},
		{"+40N50%, // up\n−40N50%  // down", 1, 20, -10, "+40N50%, // up\n−50N50%  // down"},
		{"+8L3mm", 0, 6.2, 8, "+8L6mm"},
		{`+8/0.5"`, 0, 5, 8, `+8/0.2"`},
		{"+8/10#", 0, 3, 8, "+8/15#"},
		{"+68.754", 0, 2, 68.754, "+68.754/10"},
		{"+25%/10", 0, 2, 108, "+30%/10"},
		{"0, 60, 120", 1, 0.4, 74, "0, 75, 120"},
		{"0, 60, 120", 1, 1.2, 60, "0, 60#5, 120"},
		{"45", 0, 0.2, 60, "60"},
		{"45 // mine", 0, 20, 90, "45*!, +45/100% // mine"},
		{"45", 0, 10, 15, "45*!, -30/50%"},
		{"45", 0, 20, 45, "45*!, +0/100%"},
		{"0#10", 0, 2, -15, "345#10"},
		{"// @direction 20\n10#10", 0, 2, 65, "// @direction 20\n45#10"},
		{"#4mm!, +60l16mm", 0, 4, 10, "+10#4mm!, +60l16mm"},
		{"+30B", 0, 0.6, 60, "+20B"},
		{"+30B", 0, 1, 90, "+90/5"},
		{"+90M2", 0, 0.6, 180, "+60M3"},
		{"+45!, 0", 0, 2, 45, "+45/10!, 0"},
		{"+40*2", 0, 2, 40, "+40*2/10"},
		{"+40/-10", 0, 4, 50, "+50/-20"},
		{"+40#-10", 0, 4, 50, "+50#-20"},
		{"+40~10", 0, 4, 50, "+50~20"},
		{"+40$1cm", 0, 5.1, 40, "+40$0.5cm"},
		{"+40/40mm", 0, 20, 30, "+60/40mm"},
		{"+40/40mm", 0, 10, 20, "+20/10mm"},
		{"90*!, +7/10", 0, 0, 45, "45*!, +7/10"},
		{"90*!, +7/10", 0, 5, 90, "!covers no layer"},
		{"// @density 5", 0, 10, 30, "// @density 5\n+30/50%"},
		{"", 0, 20, 0, ""},
	} {
		curve, h := handleOf(t, c.text, c.number)
		expectChange(t, c.text, curve.Move(h, Place{c.height, c.angle}, usualGrain), c.want)
	}
}

func TestSplitting(t *testing.T) {
	for _, c := range []struct {
		text   string
		height float64
		want   string
	}{
		{"+30/100% // all", 10, "+15/50%, +15/50% // all"},
		{"+30/10!, 0", 0.8, "+12/4!, +18/6!, 0"},
		{"+30/10", 4.8, "+12/4, +18/6"},
		{"0#20%", 1, "0#5%, 0#15%"},
		{"+90M4", 0.2, "+90M1, +90M3"},
		{"+30B", 0.2, "+30/1, +60/2"},
		{"+90#2mm", 1, "+90#1mm, +0#1mm"},
		{"", 5, "+0/25%, +0/75%\n"},
		{"+30", 5, "!one layer"},
		{"+40*2/10", 1, "!repeat"},
		{"+40/10!", 15, "!hold the last angle"},
		{"+40/10, X", 1, "!Mend"},
	} {
		expectChange(t, c.text, evaluate(c.text).Curve().Split(c.height, usualGrain), c.want)
	}
}

func TestJoining(t *testing.T) {
	for _, c := range []struct {
		text   string
		number int
		want   string
	}{
		{"+15/50%, +25N50%", 0, "+40N100%"},
		{"+15/50%, +25N50%", 1, "+40N100%"},
		{"+15/10, // a\n-25/2mm // b\n", 0, "// a\n-10/4mm // b\n"},
		{"+15/10,\n+5/10\n", 0, "+20/20\n"},
		{"+15/10, // @walls 9\n+5/10", 0, ", // @walls 9\n+20/20"},
		{"0, 60, 120", 0, "60#2, 120"},
		{"10#10, +40/10", 0, "+50/20"},
		{"+10/10, +5*, 0", 0, "+15/10, 0"},
		{"+30/100%, +10/5 // idle", 0, "+30/100% // idle"},
		{"+30/10", 0, "!only instruction"},
		{"90*!, +7/10", 0, "!has a !"},
		{"0#42, 90M3", 0, "!solid"},
	} {
		curve, h := handleOf(t, c.text, c.number)
		expectChange(t, c.text, curve.Join(h), c.want)
	}
}

func TestSettingAJoint(t *testing.T) {
	for _, c := range [][3]string{
		{"+30/10!", "N", "+30N10!"},
		{"+30B", "N", "+90N3"},
		{"90#10", "/", "+90/10"},
		{"+30/-10", "U", "+30U-10"},
		{"+30/-10", "#", "+30#10"},
		{"+30/10", "#-", "+30#-10"},
		{"+30#-10", "/", "+30/10"},
		{"+30/3.5mm", "$", "+30$3.6mm"},
		{"+30*, 0", "N", "!covers no layer"},
	} {
		curve, h := handleOf(t, c[0], 0)
		expectChange(t, c[0], curve.SetJoint(h, *jointFor(c[1])), c[2])
	}
}

func TestAListOnARaftKeepsItsRanges(t *testing.T) {
	d := open(t, savePreset(t, `{"raft_layers": "2", "sparse_infill_rotate_template": "10,50,90"}`))
	curve := d.Curve()
	h := curve.Handles[0]
	if h.Text != "90" {
		t.Fatalf("the first layer is %q's", h.Text)
	}
	expectChange(t, d.text, curve.Move(h, Place{5, h.Angle}, usualGrain), "!raft")
	expectChange(t, d.text, curve.Join(h), "!raft")
	if got := curve.Move(h, Place{h.Height, h.Angle + 10}, usualGrain); got.Span.Of(got.Text) != "100" {
		t.Errorf("the angle became %q", got.Span.Of(got.Text))
	}
}

func TestGCodeHasNoHandles(t *testing.T) {
	d := withGCode(t, gcodeOf("// @model box 9 9 3\n0", "")).run("// @model part.gcode")
	if curve := d.Curve(); d.Plan.Recording == nil || len(curve.Handles) > 0 {
		t.Fatalf("got %v, and the handles %v", d.diagnostics, curve.Handles)
	}
	expectChange(t, d.text, d.Curve().Split(1, usualGrain), "!G-code")
}

// anyTemplate returns instructions of every form that parses, in and out of the slicer's order.
func anyTemplate(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	text := pick("", "", "// @direction 20\n", "// @first_layer_height 0.3\n", "// @model cylinder 30 13.3\n")
	for count := 1 + random.IntN(4); count > 0; {
		in := pick("", "30", "+7", "-45.5", "+10%", "25%", "−20") + pick("", "", "", "", "*", "*2", "!") +
			pick("", "", "", "M") + pick("", "", "/", joints[random.IntN(len(joints))].Sign) + pick("", "", "", "-") +
			pick("", "3", "17", "200", "B", "T", "0.76mm", "3mm", "30%", "12#", `0.2"`, "4cm") +
			pick("", "", "", "", "!", "*1")
		if parses(in) && spell(in, source.Span{End: len(in)}).read().angle < 1000 {
			text += in + pick(", ", " ", ",\n", ", // why\n")
			count--
		}
	}
	return text
}

func TestTheCurveHasEveryLayersAngle(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		d := evaluate(anyTemplate(random))
		var angles []float64
		for _, layer := range d.Curve().Layers {
			angles = append(angles, layer.Angle)
		}
		if !sameAngles(angles, anglesOf(d)) {
			t.Fatalf("%q has the curve %v", d.text, angles)
		}
	}
}

func misreadingCount(d *Design) (count int) {
	d.sparse.eachMisreading(func(_ *instruction, m *misreading) {
		if strings.HasPrefix(m.form, "B or T") || m.respell != nil {
			count++
		}
	})
	return count
}

func TestAHandleOfAnyFormEndsWhereItIsDropped(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		d := evaluate(anyTemplate(random))
		curve := d.Curve()
		h := curve.Handles[random.IntN(len(curve.Handles))]
		to := h.Place
		if random.IntN(3) > 0 {
			to.Height = d.sparse.Top(h.First) + random.Float64()*(d.sparse.top()-d.sparse.Top(h.First))
		}
		if random.IntN(3) > 0 {
			to.Angle += 200*random.Float64() - 100
		}
		change := curve.Move(h, to, usualGrain)
		after := evaluate(change.Text)
		moved, found := after.Curve().Handle(change.Number)
		isAtHeight := math.Abs(moved.Height-to.Height) <= 0.7 || change.Note != ""
		isAtAngle := math.Abs(math.Remainder(moved.Angle-to.Angle, 360)) <= 2.5*usualGrain.Angle
		if !found || !isAtHeight || !isAtAngle || misreadingCount(after) > misreadingCount(d) {
			t.Fatalf("%q of %q, dropped at %v, is %q at %v", h.Text, d.text, to, moved.Text, moved.Place)
		}
		rewritten := source.Span{Start: h.Span.Start, End: change.Span.End}
		if (source.Edit{Span: rewritten, Text: h.Span.Of(d.text)}).Apply(change.Text) != d.text {
			t.Fatalf("moving %q of %q changed more: %q", h.Text, d.text, change.Text)
		}
	}
}

// endOf returns the layer and the angle on which an instruction ends, were the model high enough.
func endOf(c *Curve, h Handle) (layer int, angle float64) {
	return c.schedule.lastLayer(c.instruction(h), h.First), h.start + c.schedule.turnOf(c.instruction(h))
}

func TestSplitsJoinsAndJointsKeepTheEnds(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 4000 {
		d := evaluate(anyTemplate(random))
		curve := d.Curve()
		h := curve.Handles[random.IntN(len(curve.Handles))]
		change, added := curve.SetJoint(h, joints[random.IntN(len(joints))]), 0
		switch random.IntN(3) {
		case 0:
			change, added = curve.Split(20*random.Float64(), usualGrain), 1
		case 1:
			change, added = curve.Join(h), -1
		}
		if change.Text == d.text {
			if added != 0 && change.Note == "" {
				t.Fatalf("nothing was said of, or done to, %q", d.text)
			}
			continue
		}
		after := evaluate(change.Text)
		if after.diagnostics.HasErrors() || len(after.sparse.instructions) != len(d.sparse.instructions)+added ||
			after.sparse.instructions[change.Number].span != change.Span ||
			strings.Count(change.Text, "// why") != strings.Count(d.text, "// why") {
			t.Fatalf("%q became %q: %v", d.text, change.Text, after.diagnostics)
		}
		for _, old := range curve.Handles {
			number := old.Number
			if number >= change.Number {
				number += added
			}
			kept, found := after.Curve().Handle(number)
			if added < 0 && old.Number == change.Number {
				continue
			}
			oldLayer, oldAngle := endOf(curve, old)
			layer, angle := endOf(after.Curve(), kept)
			if !found || layer != oldLayer || math.Abs(math.Remainder(angle-oldAngle, 360)) > 1e-3 {
				t.Fatalf("%q became %q, and the end of %q moved", d.text, change.Text, old.Text)
			}
		}
	}
}

func twistWarnings(d *Design) source.Diagnostics {
	isOther := func(found source.Diagnostic) bool { return !strings.Contains(found.Message, "slide off") }
	return slices.DeleteFunc(slices.Clone(d.diagnostics), isOther)
}

func TestTheTwistFixIsTheFastestTurnThatHolds(t *testing.T) {
	for _, c := range []struct{ text, fixed, faster string }{
		{"+5", "+1.93", "+1.94"},
		{"-40/10 // fast", "-19.3/10 // fast", "-19.4/10 // fast"},
		{"+720/100%", "+193/100%", "+194/100%"},
		{"+90N4mm", "+19.5N4mm", "+19.6N4mm"},
		{"+10%/10", "+5.38%/10", "+5.39%/10"},
		{"0#10!, 5#90", "0#10!, 1.93#90", "0#10!, 1.94#90"},
		{"+5#-10!, #90", "+1.93#-10!, #90", "+1.94#-10!, #90"},
		{"// @model sphere 60\n+400/100%", "// @model sphere 60\n+265/100%", "// @model sphere 60\n+266/100%"},
	} {
		d := evaluate(c.text)
		warnings := twistWarnings(d)
		if len(warnings) != 1 || warnings[0].Fix == nil {
			t.Fatalf("%q has the warnings %v", c.text, warnings)
		}
		if got := warnings[0].Fix.Edit.Apply(c.text); got != c.fixed {
			t.Errorf("%q is fixed as %q, want %q", c.text, got, c.fixed)
		}
		if len(twistWarnings(evaluate(c.fixed))) > 0 || len(twistWarnings(evaluate(c.faster))) == 0 {
			t.Errorf("%q is not the last that holds", c.fixed)
		}
		isMarked := func(d *Design) bool {
			return slices.ContainsFunc(d.Curve().Layers, func(l CurveLayer) bool { return l.Slips })
		}
		if !isMarked(d) || isMarked(evaluate(c.fixed)) {
			t.Errorf("the marks on the curve of %q do not follow its warning", c.text)
		}
	}
}

func TestAnyTwistFixEndsItsWarning(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 500 {
		d := evaluate(anyTemplate(random))
		for _, warning := range twistWarnings(d) {
			if warning.Fix == nil {
				continue
			}
			fixed := evaluate(warning.Fix.Edit.Apply(d.text))
			if fixed.diagnostics.HasErrors() || fixed.slips(d.sparse.at(warning.Span.Start)) {
				t.Fatalf("%q is fixed as %q, which has %v", d.text, fixed.text, fixed.diagnostics)
			}
		}
	}
}

func FuzzCurve(f *testing.F) {
	for _, seed := range []string{
		"",
		"45",
		"B!, 240M3, #25 // @walls 1",
		"+40*3/0.76mm −5$-2.5# +9~T! 5*",
		"+1000000000%1000000000, -9/1000000000m",
		"+5!10 5- +5/M +9/0mm",
	} {
		f.Add(seed, uint8(1), int16(150), int16(-900))
	}
	f.Fuzz(func(t *testing.T, text string, which uint8, height, angle int16) {
		text = source.UnifyLineEnds(strings.ToValidUTF8(text, "?"))
		small := source.Override("model", "box 9 9 3")
		d := evaluate(text, small)
		curve, to := d.Curve(), Place{Height: float64(height) / 100, Angle: float64(angle) / 10}
		texts := []string{curve.Split(to.Height, usualGrain).Text, WithTemplate(text, "0")}
		for _, h := range curve.Handles[:min(len(curve.Handles), 8)] {
			joint := joints[int(which)%len(joints)]
			texts = append(texts, curve.Move(h, to, usualGrain).Text, curve.Join(h).Text, curve.SetJoint(h, joint).Text)
		}
		for _, changed := range texts {
			isBroken := evaluate(changed, small).diagnostics.HasErrors() && !d.diagnostics.HasErrors()
			if isBroken || len(Marker.Settings(changed)) != len(Marker.Settings(text)) {
				t.Fatalf("%q became %q", text, changed)
			}
		}
	})
}
