package threemf_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"weft/engine/internal/threemf"
	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
)

type setting = threemf.Setting

// dialect is how a test builds a slicer's project, and what that slicer calls its members.
type dialect struct {
	threemf.Dialect
	project                           func(string, ...threemftest.Object) threemftest.Members
	config, settings, profile, ranges string
}

var dialects = []dialect{
	{
		Dialect:  threemf.Orca,
		project:  threemftest.Orca,
		config:   threemftest.OrcaConfig,
		settings: threemftest.OrcaSettings,
		profile:  "Metadata/layer_heights_profile.txt",
		ranges:   "Metadata/layer_config_ranges.xml",
	},
	{
		Dialect:  threemf.Prusa,
		project:  threemftest.Prusa,
		config:   threemftest.PrusaConfig,
		settings: threemftest.PrusaSettings,
		profile:  "Metadata/Slic3r_PE_layer_heights_profile.txt",
		ranges:   "Metadata/Prusa_Slicer_layer_config_ranges.xml",
	},
}

func noProgress(float64) {}

func read(t testing.TB, archive []byte) *threemf.File {
	t.Helper()
	file, err := threemf.Read(t.Context(), threemftest.Save(t, archive), noProgress)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func density(value string) []setting { return []setting{{Key: "density", Value: value}} }

var box = threemftest.Box(0, 0, 0, 10, 10, 10)

// bracket has a part of each kind, and overrides at every level.
var bracket = threemftest.Object{
	Name:      `Tom's <b> & "é"`,
	Plate:     2,
	Overrides: density("30%"),
	Parts: []threemftest.Part{
		{Triangles: box, Overrides: []setting{
			{Key: "name", Value: "body"}, {Key: "matrix", Value: "1"}, {Key: "source_file", Value: "a.stl"},
			{Key: "density", Value: "40%"},
		}},
		{Triangles: box, Kind: threemf.Negative},
		{Triangles: box, Kind: threemf.Modifier, Overrides: density("50%")},
		{Triangles: box, Kind: threemf.Support},
	},
}

func TestAProjectListsItsObjectsAndParts(t *testing.T) {
	for _, d := range dialects {
		file := read(t, d.project("stored", threemftest.Cube("Lid", 5), bracket).Zip())
		if file.Dialect != d.Dialect || string(file.Settings) != "stored" || len(file.Objects) != 2 {
			t.Fatalf("got %+v", file)
		}
		o := file.Objects[1]
		wantPlate := map[threemf.Dialect]int{threemf.Orca: 2}[d.Dialect]
		if o.Name != bracket.Name || o.Plate != wantPlate || !slices.Equal(o.Overrides, bracket.Overrides) {
			t.Errorf("%s: got %q on plate %d with %v", d.config, o.Name, o.Plate, o.Overrides)
		}
		const want = "[{body 0 [{density 40%}]} { 1 []} { 2 [{density 50%}]} { 3 []}]"
		if got := fmt.Sprint(o.Parts); got != want {
			t.Errorf("%s: the parts are %s, want %s", d.config, got, want)
		}
	}
}

func TestAPlainFileListsWhatItsBuildPlaces(t *testing.T) {
	named := strings.Replace(threemftest.MeshObject(2, box), ">", ` name="Caf&#233;">`, 1)
	objects := threemftest.MeshObject(1, box) + named + threemftest.MeshObject(3, box)
	items := `<item objectid="2"/><item objectid="1"/><item objectid="2" ` + threemftest.At(0, 0, 30) + "/>"
	file := read(t, threemftest.Plain(objects, items).Zip())
	if file.Dialect != threemf.Plain || file.Settings != nil || len(file.Objects) != 2 {
		t.Fatalf("got %+v", file)
	}
	if first := file.Objects[0]; first.Name != "Café" || first.Copies != 2 || first.CopiesDiffer || first.Plate != 0 {
		t.Errorf("got %+v", first)
	}
}

func TestInstancesAreCountedAndCompared(t *testing.T) {
	const (
		off     = `printable="0"`
		quarter = `transform="0 1 0 -1 0 0 0 0 1 0 0 0"`
	)
	for _, test := range []struct {
		items             []string
		printable, differ bool
		turn              float64
	}{
		{items: []string{"", threemftest.At(50, 0, 0)}, printable: true},
		{items: []string{"", threemftest.At(50, 0, -1)}, printable: true, differ: true},
		{items: []string{"", `transform="1 0 0 0 1 0 0 0 2 0 0 0"`}, printable: true, differ: true},
		{items: []string{quarter, ""}, printable: true, differ: true, turn: 90},
		{items: []string{off, quarter}, printable: true, turn: 90},
		{items: []string{off, off}},
		{items: []string{`transform="0 -2 0 3 0 0 0 0 1 0 0 0"`}, printable: true, turn: 270},
		{items: []string{`transform="0 0 1 -1 0 0 0 -1 0 0 0 0"`}, printable: true, turn: 90}, // x is upright
	} {
		for _, d := range dialects {
			cube := threemftest.Cube("A", 10)
			cube.Items = test.items
			objects := read(t, d.project("", cube).Zip()).Objects
			o := objects[0]
			counted := len(objects) == 1 && o.Copies == len(test.items) && o.Printable == test.printable
			if !counted || o.CopiesDiffer != test.differ || math.Abs(o.Turn-test.turn) > 1e-9 {
				t.Errorf("%s, %q: got %+v", d.config, test.items, objects)
			}
		}
	}
}

func TestThePlateIsThatOfTheInstanceThatIsSliced(t *testing.T) {
	cube := threemftest.Cube("A", 10)
	cube.Items = []string{`printable="0"`, ""}
	const plate = `<plate><model_instance><metadata key="object_id" value="2"/>` +
		`<metadata key="instance_id" value="%d"/></model_instance><metadata key="plater_id" value="%d"/></plate>`
	config := "<config>" + fmt.Sprintf(plate, 1, 7) + fmt.Sprintf(plate, 0, 3) + "</config>"
	file := read(t, threemftest.Orca("", cube).With(threemftest.OrcaConfig, config).Zip())
	if got := file.Objects[0].Plate; got != 7 {
		t.Errorf("it is on plate %d, want 7", got)
	}
}

func flagsOf(file *threemf.File) (profiles, ranges []bool) {
	for _, o := range file.Objects {
		profiles = append(profiles, o.VariableLayers)
		ranges = append(ranges, o.HeightRanges)
	}
	return profiles, ranges
}

func TestLayerHeightsBelongToObjectsByNumber(t *testing.T) {
	twice := threemftest.Cube("A", 10)
	twice.Items = []string{"", ""} // so that no later id is its object's number
	utf16 := source.Form{Encoding: source.UTF16BE, LineEnd: "\r\n"}
	for number, want := range map[string][]bool{
		"1": {true, false},
		"2": {false, true},
		"3": {true, true},
		"?": {true, true},
	} {
		for _, d := range dialects {
			members := d.project("", twice, threemftest.Cube("B", 10))
			profile := utf16.Encode("object_id=" + number + "|0;0.2;5;0.1\n\n")
			profiles, ranges := flagsOf(read(t, members.With(d.profile, string(profile)).Zip()))
			if !slices.Equal(profiles, want) || slices.Contains(ranges, true) {
				t.Errorf("%s for %s: got %v and %v", d.profile, number, profiles, ranges)
			}
			list := utf16.Encode(`<objects><object id="9"/><object id="` + number + `"><range/></object></objects>`)
			profiles, ranges = flagsOf(read(t, members.With(d.ranges, string(list)).Zip()))
			if !slices.Equal(ranges, want) || slices.Contains(profiles, true) {
				t.Errorf("%s for %s: got %v and %v", d.ranges, number, profiles, ranges)
			}
		}
	}
}

func TestPrusaSlicerNumbersObjectsInTheOrderOfTheResources(t *testing.T) {
	members := threemftest.Plain(threemftest.MeshObject(1, box)+threemftest.MeshObject(2, box),
		`<item objectid="2"/><item objectid="1"/>`)
	members = members.With(threemftest.PrusaSettings, "").With(dialects[1].profile, "object_id=1|0;0.2")
	if profiles, _ := flagsOf(read(t, members.Zip())); !slices.Equal(profiles, []bool{false, true}) {
		t.Errorf("got %v", profiles)
	}
}

func TestASlicedFileHasSettingsAndNoObjects(t *testing.T) {
	file := read(t, threemftest.Orca("{}").With("Metadata/plate_1.gcode", "G1").Zip())
	if len(file.Objects) != 0 || !file.HoldsGCode || string(file.Settings) != "{}" {
		t.Errorf("got %+v", file)
	}
	if _, err := file.Assemble(t.Context(), 0); err == nil || !strings.Contains(err.Error(), "G-code and no model") {
		t.Errorf("got %v", err)
	}
}

func TestReadingReportsProgressAndStops(t *testing.T) {
	path := threemftest.Orca("{}", bracket).Save(t)
	var heard []float64
	if _, err := threemf.Read(t.Context(), path, func(done float64) { heard = append(heard, done) }); err != nil {
		t.Fatal(err)
	}
	if !slices.IsSorted(heard) || heard[0] >= 1 || heard[len(heard)-1] != 1 {
		t.Errorf("the progress was %v", heard)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := threemf.Read(ctx, path, func(float64) { cancel() })
	if !errors.Is(err, context.Canceled) || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v, want it cancelled, by name", err)
	}
}
