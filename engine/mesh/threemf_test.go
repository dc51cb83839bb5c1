package mesh

import (
	"archive/zip"
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
)

const (
	rootModel = threemftest.RootModel
	firstItem = `<item objectid="1"/>`
	schemas   = "http://schemas.microsoft.com/3dmanufacturing/"
)

// tenCube returns a plain 3MF of a 10 mm cube, with pairs of old and new text replaced in its model.
func tenCube(replacements ...string) threemftest.Members {
	return edited(threemftest.Plain(threemftest.MeshObject(1, block(0, 0, 10)), firstItem), replacements...)
}

func edited(members threemftest.Members, replacements ...string) threemftest.Members {
	return members.With(rootModel, strings.NewReplacer(replacements...).Replace(members[rootModel]))
}

// spreadProject has its meshes in a member of their own, as OrcaSlicer and Bambu Studio save them.
func spreadProject(secondKind string) threemftest.Members {
	meshes := threemftest.MeshObject(1, tube()) +
		strings.Replace(threemftest.MeshObject(2, block(0, 0, 10)), ">", ` type="other">`, 1)
	main := threemftest.Plain(`<object id="3" type="model"><components>
		<component p:path="/3D/Objects/My%20part.model" objectid="1" transform="1 0 0 0 1 0 0 0 1 5 0 0"/>
		<component p:path="/3D/Objects/My%20part.model" objectid="2" transform="1 0 0 0 1 0 0 0 1 25 0 0"/>
		</components></object>`,
		`<item objectid="3" transform="0 2 0 -1 0 0 0 0 1 90 90 0"/><item objectid="3" printable="0"/>`)
	return threemftest.Members{
		"_rels/.rels":              strings.Replace(main["_rels/.rels"], rootModel, "3D/Main.model", 1),
		"3D/Main.model":            main[rootModel],
		"3D/Objects/My part.model": threemftest.Plain(meshes, "")[rootModel],
		threemftest.OrcaConfig: `<config><object id="3"><part id="1" subtype="normal_part"/>` +
			`<part id="2" subtype="` + secondKind + `"/></object></config>`,
	}
}

// outcome is what a test expects of slicing.
type outcome struct {
	size    Size
	volume  float64
	warning string // a part of the only one, or "" for none
}

func (want outcome) check(t *testing.T, name string, sliced *Sliced, err error) {
	t.Helper()
	if err != nil {
		t.Errorf("%s: %v", name, err)
		return
	}
	warned := len(sliced.Warnings) == min(len(want.warning), 1) &&
		strings.Contains(strings.Join(sliced.Warnings, ""), want.warning)
	if sliced.Size != want.size || math.Abs(volumeOf(sliced)/want.volume-1) > 1e-4 || !warned {
		t.Errorf("%s: %v of volume %v with warnings %q, want %+v",
			name, sliced.Size, volumeOf(sliced), sliced.Warnings, want)
	}
}

func (want outcome) checkArchive(t *testing.T, name string, members threemftest.Members) {
	t.Helper()
	sliced, err := sliceBytes(".3mf", members.Zip(), defaultLayering)
	want.check(t, name, sliced, err)
}

var wholeCube = outcome{size: Size{10, 10, 10}, volume: 1000}

func TestEverySpellingOfA3MFReadsAlike(t *testing.T) {
	const stray = `<vertex x="99" y="99" z="99"/>`
	elsewhere := threemftest.Plain("",
		`<item xmlns:q="`+schemas+`production/2015/06" xmlns:p="urn:v" `+
			`p:path="/no" q:path="/3D/b.model" objectid="1"/>`)
	for name, members := range map[string]threemftest.Members{
		"plain":            tenCube(),
		"no namespace":     tenCube(`xmlns="`+threemftest.Core+`"`, ""),
		"no relationships": {rootModel: tenCube()[rootModel]},
		"a prefix on all":  tenCube("<?", "<?", "</", "</c:", "<", "<c:", "xmlns=", "xmlns:c="),
		"a prefix on some": tenCube("<vertex ", `<k:vertex xmlns:k="`+threemftest.Core+`" `),
		"foreign elements": tenCube("<model ", `<model xmlns:v="urn:v" `,
			"<vertices>", `<vertices><v:vertex x="1"/>`, "<build>", `<build><v:item objectid="9"/>`),
		"foreign attributes": tenCube("<model ", `<model xmlns:v="urn:v" v:unit="inch" `,
			"<object ", `<object v:id="A" `, "<vertex ", `<vertex v:x="9" `),
		"core elements in foreign ones": tenCube("<vertices>", `<vertices><v:a xmlns:v="urn:v">`+stray+"</v:a>"),
		"another default namespace":     tenCube("<vertices>", `<vertices><vertex xmlns="urn:v" x="?"/>`),
		"a prefix bound again": tenCube("<model ", `<model xmlns:c="`+threemftest.Core+`" `,
			"<build>", `<build><c:item xmlns:c="urn:v" objectid="9"></c:item>`, "<item ", "<c:item "),
		"a path under any prefix": elsewhere.With("3D/b.model", tenCube()[rootModel]),
		"character references":    tenCube(`"10"`, `"&#49;&#x30;"`, `"1"`, `"&#x31;"`, "millimeter", "milli&#109;eter"),
		"entities": tenCube(`"10"`, `"&ten;"`,
			"<model ", `<!DOCTYPE model [<!-- it's > --><!ENTITY ten "&one;0"><!ENTITY one '1'>]><model `),
		"an outside DOCTYPE": tenCube("<model ", `<!DOCTYPE model SYSTEM "a[b>.dtd"><model `),
		"comments, CDATA and instructions": tenCube("<vertices>",
			"<vertices><!-->"+stray+"--><![CDATA["+stray+"]]><?note it's > "+stray+"?>"),
		"quotes and brackets in values": tenCube("<resources>", `<metadata name='a /> "b'>c</metadata><resources>`),
		"spaces":                        tenCube(`="10"`, " =\n' 10\t'", `id="1"`, `id=" 1 "`, "</mesh>", "</mesh\n>"),
		"end tags":                      tenCube(firstItem, `<item objectid="+01"></item>`),
		"a forward reference": tenCube(`objectid="1"`, `objectid="2"`,
			"<resources>", `<resources><object id="2"><components><component objectid="1"/></components></object>`),
		"harmless extensions": tenCube("<model ", `<model requiredextensions="m x" xmlns:m="`+schemas+
			`material/2015/02" xmlns:x="`+schemas+`production/2015/06" `),
	} {
		wholeCube.checkArchive(t, name, members)
	}
}

func TestEveryMemberReadsInEveryEncoding(t *testing.T) {
	want := outcome{size: Size{10, 20, 10}, volume: 1680}
	for _, encoding := range []source.Encoding{source.UTF8BOM, source.UTF16LE, source.UTF16BE} {
		for _, withMark := range []bool{true, false} {
			members := spreadProject("modifier_part").With(threemftest.OrcaSettings, `{"é":1}`)
			form := source.Form{Encoding: encoding}
			for name, text := range members {
				members[name] = string(form.Encode(text))
				if !withMark {
					members[name] = members[name][len(form.Encode("")):]
				}
			}
			want.checkArchive(t, string(encoding), members)
			settings, err := ProjectSettings(members.Save(t))
			if strings.TrimPrefix(string(settings), "\ufeff") != `{"é":1}` {
				t.Errorf("%s: the settings are %q, %v", encoding, settings, err)
			}
		}
	}
}

func TestUnitsAndTransformsApply(t *testing.T) {
	shallow := `<item objectid="1" transform="1 0 0 0 1 0 0 0 0.1 3 3 3"/>`
	mirrored := firstItem + `<item objectid="1" transform="-1 0 0 0 1 0 0 0 1 15 0 0"/>`
	for _, test := range []struct {
		name    string
		members threemftest.Members
		size    Size
		volume  float64
	}{
		{"centimetres", tenCube("millimeter", "centimeter", firstItem, shallow), Size{100, 100, 10}, 1e5},
		{"inches", tenCube("millimeter", "inch"), Size{254, 254, 254}, 254 * 254 * 254},
		{"mirrored", tenCube(firstItem, mirrored), Size{15, 10, 10}, 1500},
		{"in several members", spreadProject("normal_part"), Size{10, 60, 10}, 3680},
	} {
		outcome{size: test.size, volume: test.volume}.checkArchive(t, test.name, test.members)
	}
}

const lattice = `<b:beamlattice xmlns:b="` + schemas + `beamlattice/2017/02"><b:beams/></b:beamlattice>`

func TestWhatIsDroppedIsSaid(t *testing.T) {
	support := `<object id="2" type="support"><components><component objectid="1"/></components></object></resources>`
	group := `<object id="3"><components><component objectid="1"/><component objectid="2" ` +
		threemftest.At(50, 0, 0) + `/></components></object>`
	for _, test := range []struct {
		warning string
		members threemftest.Members
	}{
		{"beam lattice", tenCube("</mesh>", lattice+"</mesh>")},
		{"stack of slices", tenCube("<object ", `<object xmlns:t="`+schemas+`slice/2015/07" t:slicestackid="4" `)},
		{`extension "urn:v"`, tenCube("<model ", `<model xmlns:v="urn:v" requiredextensions="v" `)},
		{`"support"`, tenCube("</resources>", support, firstItem, firstItem+`<item objectid="2"/>`)},
		{`"support"`, tenCube("</resources>", group+support, firstItem, `<item objectid="3"/>`)},
	} {
		want := wholeCube
		want.warning = test.warning
		want.checkArchive(t, test.warning, test.members)
	}
}

// componentChain has objects from 1 up, each with so many components of the one before.
func componentChain(length, each int) string {
	var objects strings.Builder
	for id := 1; id <= length; id++ {
		component := fmt.Sprintf(`<component objectid="%d"/>`, id-1)
		fmt.Fprintf(&objects, `<object id="%d"><components>%s</components></object>`,
			id, strings.Repeat(component, each))
	}
	return threemftest.MeshObject(0, tube()) + objects.String()
}

// oneMember returns an archive whose model has the given header and stored bytes.
func oneMember(t *testing.T, header zip.FileHeader, stored string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	header.Name = rootModel
	header.CompressedSize64 = uint64(len(stored))
	member, err := archive.CreateRaw(&header)
	if err == nil {
		_, err = member.Write([]byte(stored))
	}
	if err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestABad3MFIsRefusedWithItsCause(t *testing.T) {
	model := tenCube()[rootModel]
	plain := func(objects, items string) []byte { return threemftest.Plain(objects, items).Zip() }
	withDoctype := func(declarations string) []byte {
		return tenCube("<model ", "<!DOCTYPE model ["+declarations+"]><model ", `"10"`, `"&a;"`).Zip()
	}
	prusa := threemftest.Prusa("", threemftest.Cube("A", 10))
	twins := tenCube(firstItem, firstItem+`<item p:path="/b.model" objectid="1"/>`).With("b.model", model)
	for _, test := range []struct {
		data []byte
		want string
	}{
		{tenCube().Zip()[:200], "truncated or damaged"},
		{[]byte("<html>Not found</html>"), "not a 3MF"},
		{threemftest.Members{"readme.txt": ""}.Zip(), "not a 3MF: it lacks its part"},
		{tenCube("<item ", `<item p:path="/gone.model" `).Zip(), "lacks its part gone.model"},
		{threemftest.Members{rootModel: `<model><resources><object id="1">`}.Zip(), "truncated"},
		{threemftest.Members{rootModel: model[:len(model)/2]}.Zip(), "truncated"},
		{threemftest.Members{rootModel: "solid cube"}.Zip(), "not XML"},
		{threemftest.Members{rootModel: "<svg/>"}.Zip(), `starts with the element "svg"`},
		{tenCube("</vertices>", "").Zip(), `the end of "mesh" does not match`},
		{tenCube("<build>", strings.Repeat("<a>", 2000)).Zip(), "nests deeper than the limit"},
		{tenCube("millimeter", "cubit").Zip(), `"cubit" is not a unit`},
		{tenCube(`x="10"`, `x="ten"`).Zip(), `x="ten", which is not a number`},
		{tenCube(`v1="0"`, `v1="8"`).Zip(), "uses vertex 8, but there are only 8"},
		{tenCube("<item ", `<item transform="1 0 0" `).Zip(), "twelve numbers"},
		{tenCube("<item ", `<item printable="false" `).Zip(), "switched off"},
		{tenCube(firstItem, "").Zip(), "places no object"},
		{tenCube("<object ", `<object type="other" `).Zip(), `"support" or "other"`},
		{plain(`<object id="1"><mesh>`+lattice+"</mesh></object>", firstItem), "it has a beam lattice"},
		{
			tenCube("<model ", `<model xmlns:c="`+schemas+`securecontent/2019/04" requiredextensions="c" `).Zip(),
			"encrypted",
		},
		{plain("", firstItem), `uses object "1"`},
		{plain(`<object id="1"><components><component objectid="1"/></components></object>`, firstItem), "themselves"},
		{plain(componentChain(300, 1), `<item objectid="150"/><item objectid="300"/>`), "limit of 200"},
		{plain(componentChain(70, 2), `<item objectid="70"/>`), "limit of 10 million"},
		{plain(strings.Repeat("<object/>", 1_000_001), ""), "limit of 1 million"},
		{withDoctype(`<!ENTITY a "&a;">`), "entities contain themselves"},
		{withDoctype(`<!ENTITY a "<vertex/>">`), "puts elements in the entity"},
		{withDoctype(`<!ATTLIST model unit CDATA "inch">`), "default values"},
		{withDoctype(`<!ENTITY a SYSTEM "ten.txt">`), `"&a;", which is not a number`},
		{oneMember(t, zip.FileHeader{UncompressedSize64: 3 << 30}, ""), "limit of 2 GB"},
		{oneMember(t, zip.FileHeader{UncompressedSize64: uint64(len(model)), CRC32: 1}, model), "damaged"},
		{oneMember(t, zip.FileHeader{UncompressedSize64: 99, Method: zip.Deflate}, "\xff\xff"), "damaged"},
		{oneMember(t, zip.FileHeader{Flags: 1}, ""), "password"},
		{threemftest.Orca("{}").With("Metadata/plate_1.gcode", "G1").Zip(), "holds G-code and no model"},
		{threemftest.Members{"Metadata/plate_1.gcode": "G1"}.Zip(), "holds G-code and no model"},
		{prusa.With(threemftest.PrusaConfig, "<config><object>").Zip(), "Slic3r_PE_model.config: it is truncated"},
		{
			prusa.With(threemftest.PrusaConfig, strings.Replace(prusa[threemftest.PrusaConfig], "11", "12", 1)).Zip(),
			`the triangles "0" to "12", but the mesh has 12`,
		},
		{twins.With(threemftest.OrcaSettings, "{}").Zip(), `two of its objects have the id "1"`},
	} {
		_, err := sliceBytes(".3mf", test.data, defaultLayering)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %q", err, test.want)
		}
	}
}

func Fuzz3MFArchive(f *testing.F) {
	fuzzReader(f, ".3mf", asItIs, spreadProject("negative_part").Zip())
}

// fuzzMember varies one member of an archive.
func fuzzMember(f *testing.F, members threemftest.Members, name string, seeds ...[]byte) {
	wrap := func(data []byte) []byte { return members.With(name, string(data)).Zip() }
	fuzzReader(f, ".3mf", wrap, append(seeds, []byte(members[name]))...)
}

func Fuzz3MFModel(f *testing.F) {
	unusual := tenCube("<model ", `<!DOCTYPE model [<!ENTITY a "1&#48;">]><model xmlns:v="urn:v" `,
		`"10"`, `"&a;"`, "</mesh>", lattice+"<![CDATA[ ]]><v:a/></mesh>")
	fuzzMember(f, threemftest.Orca("", drilledCube), rootModel, []byte(unusual[rootModel]))
}

func Fuzz3MFOrcaConfig(f *testing.F) {
	fuzzMember(f, threemftest.Orca("", drilledCube), threemftest.OrcaConfig)
}

func Fuzz3MFPrusaConfig(f *testing.F) {
	fuzzMember(f, threemftest.Prusa("", drilledCube), threemftest.PrusaConfig)
}

// Fuzz3MFSmallMembers varies the members that say nothing of the shape.
func Fuzz3MFSmallMembers(f *testing.F) {
	members := threemftest.Orca("", drilledCube)
	f.Add(uint8(0), members["_rels/.rels"])
	f.Add(uint8(1), "object_id=1|0;0.2;5;0.1\n")
	f.Add(uint8(2), `<objects><object id="1"><range min_z="0" max_z="2"/></object></objects>`)
	names := []string{"_rels/.rels", "Metadata/layer_heights_profile.txt", "Metadata/layer_config_ranges.xml"}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		sliced, err := sliceBytes(".3mf", members.With(names[int(which)%len(names)], text).Zip(), Layering{1, 1})
		if err == nil && math.Abs(volumeOf(sliced)-910) > 0.1 {
			t.Errorf("the shape has changed, to a volume of %v", volumeOf(sliced))
		}
	})
}
