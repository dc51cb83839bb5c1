package draft

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestSetTellsAMeasurementFromItsNamesake(t *testing.T) {
	text := Set(Set("// @margin 2\nMARGIN\n", "MARGIN", "40"), "margin", "3")
	if r := evaluate(t, text); r.Options.Margin != 3 || r.Main.Measurements[0].Body != 40 {
		t.Errorf("got %q", text)
	}
}

func TestOverrideReplacesBothSizeSettings(t *testing.T) {
	for _, c := range []struct{ inText, key, value, want string }{
		{inText: "sizes 32, 34", key: SizeKey, value: "40", want: "40"},
		{inText: "size 38", key: SizesKey, value: "34,32", want: "34 32"},
	} {
		r := mustEvaluate(t, "// @measurements standard\n// @"+c.inText, c.key, c.value)
		if got := strings.Join(mapSlice(r.Sizes, func(d *Draft) string { return d.Size }), " "); got != c.want {
			t.Errorf("%v: got %s", c, got)
		}
	}
}

func TestUseFile(t *testing.T) {
	const body = "// @BUST 90\n// @TAIL 9\nBUST\nTAIL\n"
	const want = "// @measurements sizes.csv\n" + body
	in := source.Input{Text: "// @measurements standard\n// @size 38\n" + body, Dir: "testdata"}
	text, withoutOwn, err := UseFile(t.Context(), in, "testdata/sizes.csv")
	if err != nil || text != want || withoutOwn != strings.Replace(want, "// @BUST 90\n", "", 1) {
		t.Errorf("got %q and %q, %v", text, withoutOwn, err)
	}
}

func TestUseFileKeepsTheSizesThatTheFileHas(t *testing.T) {
	onePerson := filepath.Join(t.TempDir(), "me.csv")
	if err := os.WriteFile(onePerson, []byte("Bust,92\nWaist,74\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		path, sizes string
		kept        bool
	}{
		{path: "testdata/sizes.csv", sizes: "all", kept: true},
		{path: "testdata/sizes.csv", sizes: "S, M", kept: true},
		{path: "testdata/sizes.csv", sizes: "S, M,", kept: true},
		{path: "testdata/sizes.csv", sizes: "S, 40", kept: false},
		{path: onePerson, sizes: "all", kept: false},
	} {
		line := "// @sizes " + c.sizes + "\n"
		in := source.Input{Text: "// @measurements standard\n" + line + "BUST\n", Dir: "testdata"}
		text, _, err := UseFile(t.Context(), in, c.path)
		if err != nil || strings.Contains(text, line) != c.kept {
			t.Errorf("%+v: got %q, %v", c, text, err)
		}
	}
}
