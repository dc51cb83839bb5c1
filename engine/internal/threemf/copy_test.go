package threemf_test

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"weft/engine/internal/threemf"
	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
)

func copyOf(t testing.TB, archive []byte, change threemf.Change) []byte {
	t.Helper()
	var written bytes.Buffer
	if err := read(t, archive).WriteCopy(t.Context(), &written, change); err != nil {
		t.Fatal(err)
	}
	return written.Bytes()
}

func TestACopyDiffersOnlyWhereItIsChanged(t *testing.T) {
	const template = `+5#2, "<&>' 50% é`
	for _, d := range dialects {
		members := d.project("old", threemftest.Cube("Lid", 5, density("10%")...), bracket)
		overrides := append(density("15%"), setting{Key: "template", Value: template})
		written := copyOf(t, members.Zip(), threemf.Change{Object: 1, Overrides: overrides, Settings: []byte("new")})

		opening := map[threemf.Dialect]string{
			threemf.Orca:  "\n    <metadata",
			threemf.Prusa: "\n  <metadata type=\"object\"",
		}
		added := opening[d.Dialect] + ` key="template" value="+5#2, &quot;&lt;&amp;&gt;&apos; 50% &#xE9;"/>`
		// The other object keeps its 10%, and the modifier its 50%.
		config := strings.NewReplacer(`"30%"/>`, `"15%"/>`+added, `"40%"`, `"15%"`).Replace(members[d.config])
		want := members.With(d.config, config).With(d.settings, "new")
		if got := threemftest.Unzip(t, written); !maps.Equal(got, want) {
			t.Errorf("the settings are %q, and %s is\n%s\nwant\n%s", got[d.settings], d.config, got[d.config], config)
		}
		if got := read(t, written).Objects[1].Overrides; !slices.Equal(got, overrides) {
			t.Errorf("%s: the overrides read back as %q", d.config, got)
		}
	}
}

func TestAnEditFollowsTheLayoutRoundIt(t *testing.T) {
	const (
		added  = `<metadata key="density" value="15%"/>`
		part   = `<part id="1" subtype="normal_part"/>`
		object = `<object id="2">` + added + part + "</object>"
	)
	for _, test := range []struct{ before, after string }{
		{`<config/>`, "<config>" + object + "</config>"},
		{`<config><object id="2"/></config>`, "<config>" + object + "</config>"},
		{`<config><object id="7"/><plate/></config>`, `<config><object id="7"/>` + object + "<plate/></config>"},
		{
			"<config>\r\n  <object id=\"2\"/>\n</config>\r\n",
			"<config>\r\n  <object id=\"2\">\r\n    " + added + "\r\n    " + part + "\r\n  </object>\n</config>\r\n",
		},
		{
			"<config>\n\t<object id='2'>\n\t\t<odd>&x;</odd> <!-- a -->\n\t\t<part/>\n\t</object></config>",
			"<config>\n\t<object id='2'>\n\t\t<odd>&x;</odd> <!-- a -->\n\t\t" + added +
				"\n\t\t<part/>\n\t</object></config>",
		},
		{
			`<config><object id="2"><part/><metadata value = '9' key="&#100;ensity"></metadata></object></config>`,
			`<config><object id="2"><part/><metadata value = '15%' key="&#100;ensity"></metadata></object></config>`,
		},
		{
			`<config><object id="2"><metadata key="density"/><part/></object></config>`,
			`<config><object id="2">` + added + `<part/></object></config>`,
		},
		{
			`<c:config xmlns:c="urn:c"><c:object id="2"><c:part/></c:object></c:config>`,
			`<c:config xmlns:c="urn:c"><c:object id="2"><c:` + added[1:] + `<c:part/></c:object></c:config>`,
		},
		{"<config a='\xe9'><object id=\"2\"/></config>", "<config a='\xe9'>" + object + "</config>"},
	} {
		members := threemftest.Orca("", threemftest.Cube("", 10)).With(threemftest.OrcaConfig, test.before)
		written := copyOf(t, members.Zip(), threemf.Change{Overrides: density("15%")})
		if got := threemftest.Unzip(t, written)[threemftest.OrcaConfig]; got != test.after {
			t.Errorf("%q became\n%q, want\n%q", test.before, got, test.after)
		}
	}
}

func TestAnEditKeepsTheEncoding(t *testing.T) {
	members := threemftest.Orca("", bracket)
	before := members[threemftest.OrcaConfig]
	after := strings.NewReplacer("30%", "15%", "40%", "15%").Replace(before)
	for _, encoding := range []source.Encoding{source.UTF8BOM, source.UTF16LE, source.UTF16BE} {
		form := source.Form{Encoding: encoding, LineEnd: "\r\n"}
		for _, skipped := range []int{0, len(form.Encode(""))} { // with and without the byte order mark
			archive := members.With(threemftest.OrcaConfig, string(form.Encode(before)[skipped:])).Zip()
			written := copyOf(t, archive, threemf.Change{Overrides: density("15%")})
			want := string(form.Encode(after)[skipped:])
			if got := threemftest.Unzip(t, written)[threemftest.OrcaConfig]; got != want {
				t.Errorf("%s: got %q", encoding, got)
			}
		}
	}
}

func TestMissingMembersAreAdded(t *testing.T) {
	for _, d := range dialects {
		members := d.project("", threemftest.Cube("A", 10))
		written := copyOf(t, members.Zip(), threemf.Change{Settings: []byte("new")})
		if got := read(t, written); string(got.Settings) != "new" {
			t.Errorf("%s is %q", d.settings, got.Settings)
		}
		members = members.With(d.settings, "old")
		delete(members, d.config)
		file := read(t, copyOf(t, members.Zip(), threemf.Change{Overrides: density("15%")}))
		soup, err := file.Assemble(t.Context(), 0)
		if !slices.Equal(file.Objects[0].Overrides, density("15%")) || len(soup.Triangles) != 12 {
			t.Errorf("%s: got %+v with %d triangles, %v", d.config, file.Objects, len(soup.Triangles), err)
		}
	}
}

// unusualZip has a comment, a folder, a stored member, and times and comments on its members.
func unusualZip(t *testing.T, members threemftest.Members) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	errs := []error{archive.SetComment("made by a slicer")}
	members = members.With("Pictures/", "").With("Pictures/é.png", "picture")
	for i, name := range slices.Backward(slices.Sorted(maps.Keys(members))) {
		member, err := archive.CreateHeader(&zip.FileHeader{
			Name:     name,
			Comment:  fmt.Sprint("member ", i),
			Method:   []uint16{zip.Store, zip.Deflate}[i%2],
			Modified: time.Date(2020+i, 1, 2, 3, 4, 5, 0, time.FixedZone("", 7200)),
		})
		if err == nil {
			_, err = io.WriteString(member, members[name])
		}
		errs = append(errs, err)
	}
	if err := errors.Join(append(errs, archive.Close())...); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestACopyWithNoChangeIsTheSameFile(t *testing.T) {
	archive := unusualZip(t, threemftest.Orca("{}", bracket))
	if !bytes.Equal(copyOf(t, archive, threemf.Change{}), archive) {
		t.Error("the bytes differ")
	}
}

func headersOf(t *testing.T, data []byte) (headers []string) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range archive.File {
		headers = append(headers, fmt.Sprintf("%s %s %d %v %x", m.Name, m.Comment, m.Method, m.Modified, m.Extra))
	}
	return append(headers, archive.Comment)
}

func TestEditedMembersKeepTheirPlacesAndHeaders(t *testing.T) {
	archive := unusualZip(t, threemftest.Orca("{}", bracket))
	written := copyOf(t, archive, threemf.Change{Overrides: density("15%"), Settings: []byte("new")})
	if got, want := headersOf(t, written), headersOf(t, archive); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// asZip64 rewrites an archive's directory as some slicers write it, with each member's place in a zip64 field.
func asZip64(data []byte) []byte {
	const endBytes, entryBytes = 22, 46
	le := binary.LittleEndian
	end := slices.Clone(data[len(data)-endBytes:])
	start := int(le.Uint32(end[16:]))
	var directory []byte
	for rest := data[start : len(data)-endBytes]; len(rest) > 0; {
		entry := slices.Clone(rest[:entryBytes+int(le.Uint16(rest[28:]))]) // up to the end of its name
		rest = rest[len(entry):]
		entry = le.AppendUint64(append(entry, 1, 0, 8, 0), uint64(le.Uint32(entry[42:])))
		le.PutUint16(entry[30:], 12)
		le.PutUint32(entry[42:], 0xffffffff)
		directory = append(directory, entry...)
	}
	le.PutUint32(end[12:], uint32(len(directory)))
	return slices.Concat(data[:start], directory, end)
}

func TestACopyOfAZip64HasNoStalePlaces(t *testing.T) {
	archive := threemftest.Orca("{}", bracket).Zip()
	change := threemf.Change{Overrides: density("100%")}
	if !bytes.Equal(copyOf(t, asZip64(archive), change), copyOf(t, archive, change)) {
		t.Error("it differs from the copy of an ordinary archive")
	}
}

func TestACopyThatWouldBeWrongIsRefused(t *testing.T) {
	project := threemftest.Orca("{}", bracket)
	plain := threemftest.Plain(threemftest.MeshObject(1, box), `<item objectid="1"/>`)
	for _, test := range []struct {
		members, later threemftest.Members
		change         threemf.Change
		want           string
	}{
		{members: plain, want: "save it from the slicer as a project"},
		{members: project, later: project.With(threemftest.OrcaSettings, "[]"), want: "changed since it was read"},
		{members: project, change: threemf.Change{Object: 1, Overrides: density("1")}, want: "none is number 2"},
		{members: project, change: threemf.Change{Overrides: density("\x01")}, want: "XML cannot hold"},
		{members: project, change: threemf.Change{Overrides: []setting{{Key: "name"}}}, want: "not the key"},
	} {
		file := read(t, test.members.Zip())
		if test.later != nil {
			if err := os.WriteFile(file.Path, test.later.Zip(), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		var written bytes.Buffer
		err := file.WriteCopy(t.Context(), &written, test.change)
		if err == nil || !strings.Contains(err.Error(), test.want) || written.Len() > 0 {
			t.Errorf("got %v after %d bytes, want %q", err, written.Len(), test.want)
		}
	}
}

func TestCopyingStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	file := read(t, threemftest.Orca("{}", bracket).Zip())
	if err := file.WriteCopy(ctx, io.Discard, threemf.Change{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// FuzzCopy checks that an override reads back, whatever the config held, and that the shape stays the same.
func FuzzCopy(f *testing.F) {
	for i, d := range dialects {
		config := d.project("", bracket)[d.config]
		f.Add(i == 1, []byte(config), "density", `+5#2 "<&>'`)
		f.Add(i == 1, source.Form{Encoding: source.UTF16LE}.Encode(config), "é", "a\tb")
		f.Add(i == 1, []byte(`<config><object id="1"/><object id="5"></object></config>`), "k", "")
	}
	f.Fuzz(func(t *testing.T, isPrusa bool, config []byte, key, value string) {
		d := dialects[0]
		if isPrusa {
			d = dialects[1]
		}
		path := d.project("{}", bracket).With(d.config, string(config)).Save(t)
		before, err := threemf.Read(t.Context(), path, noProgress)
		if err != nil {
			return
		}
		var written bytes.Buffer
		err = before.WriteCopy(t.Context(), &written, threemf.Change{Overrides: []setting{{Key: key, Value: value}}})
		if err != nil {
			if !strings.Contains(err.Error(), "not the key") && !strings.Contains(err.Error(), "XML cannot hold") {
				t.Fatal(err)
			}
			return
		}
		after := read(t, written.Bytes())
		want := map[string]string{}
		for _, s := range append(slices.Clone(before.Objects[0].Overrides), setting{Key: key, Value: value}) {
			want[s.Key] = strings.TrimSpace(s.Value)
		}
		got := map[string]string{}
		for _, s := range after.Objects[0].Overrides {
			got[s.Key] = s.Value
		}
		if !maps.Equal(got, want) || after.Objects[0].Name != before.Objects[0].Name {
			t.Errorf("got %q with %q, want %q", after.Objects[0].Name, got, want)
		}
		old, _ := before.Assemble(t.Context(), 0)
		copied, _ := after.Assemble(t.Context(), 0)
		if !slices.Equal(old.Volumes, copied.Volumes) {
			t.Errorf("the volumes %v became %v", old.Volumes, copied.Volumes)
		}
	})
}
