package measure

import (
	"strings"
	"testing"
)

const olderForm = `<smms><unit>mm</unit><size base="500"/><height base="1760"/><body-measurements>
<m name="waist_circ" base="800" size_increase="40" height_increase="5"/>
</body-measurements></smms>`

const newerForm = `<vst><unit>cm</unit><dimensions fullCircumference="true">
<dimension type="x" base="170" min="158" max="182" step="6"/>
<dimension type="y" base="48" min="46" max="52" step="2"><labels><label value="48" label="M"/></labels></dimension>
<dimension type="w" base="40" min="36" max="44" step="2"/></dimensions>
<restrictions><restriction coordinates="0" min="164" max="182"/>
<restriction coordinates="170" min="46" max="50"/><restriction coordinates="164" exclude="48;50"/></restrictions>
<body-measurements><m name="waist_circ" base="80" shiftA="0.5" shiftB="4" shiftC="1">
<corrections><correction coordinates="176;50;40" correction="0.3"/></corrections></m>
</body-measurements></vst>`

func changed(file, from, to string) string { return strings.Replace(file, from, to, 1) }

var multisizeFiles = map[string]string{
	newerForm: "92: - 76 M: - 80 100: - 84",

	changed(newerForm, `base="80"`, `base="x"`):            `line 7 gives waist_circ, but its base must be a number`,
	changed(newerForm, `step="6"`, `step="0"`):             "the step of its height must be more than 0",
	changed(newerForm, `step="6"`, `step="0.00001"`):       "more steps than the limit",
	changed(newerForm, `max="182"`, `max="1e300"`):         "the max of its height must be a number",
	changed(newerForm, `base="170"`, `base="100"`):         "its base height is not between",
	changed(newerForm, "</dimensions>", "</dimension>"):    "line 4",
	changed(olderForm, "mm<", "inch<"):                     "must be cm or mm",
	changed(olderForm, "<m ", `<m name="waist_circ"/><m `): "line 2 gives waist_circ again",
}

func TestMultisize(t *testing.T) { expect(t, multisizeFiles, ".vst") }

func TestTheSizesOfAMultisizeFileCanBeNamed(t *testing.T) {
	for _, c := range []struct{ file, size, want string }{
		{olderForm, "50", "50 80"},
		{olderForm, "54 / 182", "54/182 88.5"},
		{olderForm, "540/1820", "54/182 88.5"},
		{olderForm, "Size 48", "48 76"},
		{olderForm, "51", "none"},
		{olderForm, "74", "none"},
		{newerForm, "96", "M 80"},
		{newerForm, "100/176", "100/176 84.8"},
		{newerForm, "m/170/88", "M/170/88 82"},
		{newerForm, "104/176", "104/176 88.5"},
		{newerForm, "104", "none"},
		{newerForm, "M/164", "none"},
		{newerForm, "M/158", "none"},
	} {
		listed, err := parse([]byte(c.file), ".vst", nil)
		if err != nil {
			t.Fatal(err)
		}
		table := listed.Including([]string{c.size})
		got := "none"
		if size := table.SizeIndex(c.size); size >= 0 {
			waist, _ := table.Lookup("WAIST", size)
			got = table.Sizes[size] + " " + Centimetre.Number(waist.CM)
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.size, got, c.want)
		}
	}
}

func TestAnAngleOfAMultisizeFileIsNotALength(t *testing.T) {
	file := changed(olderForm, "<m ", `<m name="@slope" base="21" specialUnits="true"/><m `)
	table, err := parse([]byte(file), ".smms", nil)
	if err != nil {
		t.Fatal(err)
	}
	if slope, _ := table.Lookup("SLOPE", table.UsualSize()); slope.CM != 21 || slope.Remark == "" {
		t.Errorf("got %+v", slope)
	}
}

func FuzzMultisize(f *testing.F) {
	f.Add([]byte(olderForm))
	fuzzReader(f, multisizeFiles, ".vst")
}
