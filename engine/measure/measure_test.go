package measure

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"weft/engine/source"
)

// describe lists the bust and the waist of each size, or else says what is wrong.
func describe(data, extension string, wanted ...string) string {
	table, err := parse([]byte(data), extension, wanted)
	if err != nil {
		return err.Error()
	}
	var words []string
	for size, label := range table.Sizes {
		words = append(words, label+":")
		for _, name := range append([]string{"BUST", "WAIST"}, wanted...) {
			switch value, _ := table.Lookup(name, size); {
			case value.Note != "":
				words = append(words, value.Note)
			case value.Measured:
				words = append(words, Centimetre.Number(value.CM))
			default:
				words = append(words, "-")
			}
		}
	}
	return strings.Join(words, " ")
}

const twoSizes = "S: 84 66 M: 92.5 74"

var sizeCharts = map[string]string{
	"name,S,M\nBUST,84,92.5\nWAIST,66,74\n":                                   twoSizes,
	",S,M\n\n,,\n bust , 84 ,\"92,5\"\nWaist,66,74\nFrom a tape measure\n":    twoSizes,
	"\ufeffSize chart\r\n\r\nSize;Bust;Waist\r\nS;84;66\r\nM;92,5;74\r\n":     twoSizes,
	"Chart, spring 2024\nSize\tBust (mm)\tWaist, cm\nS\t840\t66\nM\t925\t74":  twoSizes,
	"sep=;\n;;\n;Size;bust_circ;waist_circ\n;S;84 cm;660mm\n;M;0,925 m;74 cm": twoSizes,
	"Code,Name,Unit,S,M,Notes\n1,Bust,mm,840,925,2 cm up\n2,Waist,cm,66,74,":  twoSizes,
	"Size,Bust,Waist\n,mm,cm\nS,840,66\nM,925,74":                             twoSizes,
	"Units:,mm\nSize,S,M\nBust,840,925\nWaist,660,740":                        twoSizes,
	"Size,S,M\nBust,840,925\nWaist,660,740\nAll lengths in mm":                twoSizes,
	"Size,S,M\nBust (cm),84,92.5\nBust (in),33,36.5\nWaist (cm),66,74":        twoSizes,
	"Bust,Size,Waist\n84,S,66\n92.5,M,74":                                     twoSizes,
	"Bust,Waist,Size\n84,66,S\n92.5,74,M":                                     twoSizes,
	"S,M,name\n84,92.5,Bust\n66,74,Waist":                                     twoSizes,
	"Size,Bust,Waist\nS,84,66\nM,92.5,74\nTotal,176.5,140":                    twoSizes,
	"Sizes in inches\nSize,8,10\nBust,34 1/2,36\nWaist,26,28½":                "8: 87.63 66.04 10: 91.44 72.39",
	"Size,Bust,Waist\n8,84,66\n10,88,":                                        "8: 84 66 10: 88 -",
	"Bust,92\nWaist,74":                                                       ": 92 74",
	"Value\tMeasurement\n92,5\tBust\n74\tWaist":                               ": 92.5 74",
	"Size,Bust （mm）,Waist\nS,840,６６\nM,925,74":                                twoSizes,
	"Bust,Waist\n92,74":    ": 92 74",
	"Name,Inches\nBust,36": ": 91.44 -",

	// What is ambiguous is named.
	"Size,S,M\nBust,84,5,92,5":               "line 2 has 92 under no heading",
	"Size,Bust,Waist\nS,84,5,66":             "line 2 has 66 under no heading",
	"Bust,84,92\nWaist,66,74":                "under no heading",
	"Size;S\nBust (mm);1.020":                "thousands or decimals",
	"Size,S\nBust,84\nbust,88":               "given twice",
	"Size,S,S\nBust,84,88":                   "given twice",
	"Size,S\nBust,84-88":                     "line 2 gives Bust as 84-88, which is not one length",
	"Size,S\nBust,34\nWaist,26":              "with no unit, so it is read as cm",
	"In cm or inches\nSize,S\nBust,84":       "more than one unit",
	"Size,S (in)\nBust (cm),84":              "different units",
	"Nothing to see\n":                       "no table of lengths",
	"Name,Price\nThread,3\nButtons,1.5\n":    ": - -",
	"PK\x03\x04\x00\x00\x00\x08\x01\x01\x01": "not a text file",
}

func TestSizeCharts(t *testing.T) { expect(t, sizeCharts, ".csv") }

func TestSizeChartInOtherEncodings(t *testing.T) {
	const chart = "Größe\tS\tM\nBust\t84\t92½ cm\nWaist\t66\t74\nÄrmel\t1\t2"
	for _, encoding := range []source.Encoding{source.UTF16LE, source.UTF16BE, source.Windows1252} {
		data := source.Form{Encoding: encoding, LineEnd: "\r"}.Encode(chart)
		if got := describe(string(data), ".tsv", "ÄRMEL"); got != "S: 84 66 1 M: 92.5 74 2" {
			t.Errorf("%s: got %s", encoding, got)
		}
	}
}

func TestAStrayByteLeavesAChartReadableWithACaveat(t *testing.T) {
	table, err := parse([]byte("name,me\nГРУДЬ,92\nnote \xe9,1"), ".csv", []string{"ГРУДЬ"})
	if err != nil || !strings.Contains(table.Caveat, "not UTF-8") || strings.Contains(table.Caveat, "no row") {
		t.Errorf("got %+v, %v", table, err)
	}
}

func TestNamesThatLookLikeSizesOrUnits(t *testing.T) {
	got := describe("Size,S,M,L\nL,1,2,3\nTAKE_IN,4,5,6\nSIZE,7,8,9", ".csv", "L", "TAKE_IN", "SIZE")
	if got != "S: - - 1 4 7 M: - - 2 5 8 L: - - 3 6 9" {
		t.Errorf("got %s", got)
	}
}

// vit returns a Valentina file with two measurements, and any other elements.
func vit(unit, bust, waist, others string) string {
	const file = `<?xml version="1.0" encoding="windows-1251"?><vit><unit>%s</unit><body-measurements>
<m name="bust_circ" value="%s"/><m value="%s" name="waist_circ"/>%s</body-measurements></vit>`
	return fmt.Sprintf(file, unit, bust, waist, others)
}

var valentinaFiles = map[string]string{
	vit("mm", "900+20 ", "(bust_circ - @Талия)", `<m name="@Талия" value="2*3^2*10"/>`): ": 92 74",
	vit("inch", "max(1; 36)", "0", ""):                                  ": 91.44 -",
	vit("cm", "92,5", "bust_circ - @arc", `<m name="@arc" value="0"/>`): ": 92.5 -",

	// An error in a formula leaves the other measurements usable.
	vit("cm", "92", "@b", `<m name="@b" value="1 +* 2"/>`):     ": 92 the formula of @b needs a number",
	vit("cm", "92", "@b", `<m name="@b" value="waist_circ"/>`): ": 92 the formula of waist_circ depends on itself",
	vit("cm", "92", "@gone/2", ""):                             ": 92 the formula of waist_circ uses @gone",
	vit("cm", "92", "1/0", ""):                                 ": 92 the formula of waist_circ has no finite",

	vit("cm", "92", strings.Repeat("(", 300), ""): ": 92 the formula of waist_circ nests deeper than the limit of 200",

	// These cannot be read at all.
	vit("px", "92", "74", ""):    "its <unit> must be",
	vit("cm", "92", "74", "<m"):  "XML syntax error on line 2",
	"<vst><unit>cm</unit></vst>": "it has neither <dimensions>",
}

func TestValentina(t *testing.T) {
	for text, want := range valentinaFiles {
		if got := describe(text, ".vit"); !strings.HasPrefix(got, want) {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
	legacy, _ := charmap.Windows1251.NewEncoder().String(vit("cm", "1", "2", `<m name="@Сг" value="46"/>`))
	if got := describe(legacy, ".smis", "СГ"); got != ": 1 2 46" {
		t.Errorf("in its declared encoding: got %s", got)
	}
}

func TestFormulasThatDependOnEachOtherTooDeeplyAreRefused(t *testing.T) {
	var chain strings.Builder
	for i := range maxFormulaDepth {
		fmt.Fprintf(&chain, `<m name="m%d" value="m%d"/>`, i, i+1)
	}
	if got := describe(vit("cm", "92", "m0", chain.String()), ".vit"); !strings.Contains(got, "limit of 10000") {
		t.Errorf("got %s", got)
	}
}

func TestSavedMeasurementsReadBack(t *testing.T) {
	var file bytes.Buffer
	entries := []Entry{
		{Name: "BUST", Note: "=1+1;=2 in inches", CM: 36},
		{Name: "ДЛИНА", Note: "12", CM: 87.63},
	}
	if err := WriteCSV(&file, entries); err != nil {
		t.Fatal(err)
	}
	got := describe(file.String(), ".csv", "длина")
	if got != ": 36 - 87.63" || !strings.Contains(file.String(), `"'=1+1,=2`) {
		t.Errorf("%s reads as %s", &file, got)
	}
}

func TestEveryCommonMeasurementHasASample(t *testing.T) {
	for _, common := range Commons() {
		if cm, ok := Sample(common.Name, func(string) (float64, bool) { return 0, false }); !ok || cm <= 0 {
			t.Errorf("%s has none", common.Name)
		}
	}
}

func fuzzReader(f *testing.F, seeds map[string]string, extension string) {
	for text := range seeds {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := parse(data, extension, []string{"L"})
		if err != nil {
			return
		}
		table = table.Including([]string{"50/182", "M/176/84"})
		Doubts(table.Readings(table.UsualSize()), Centimetre)
		for _, name := range append(slices.Clone(table.Names()), "BUST", "SHOULDER", "BODY_RISE") {
			value, _ := table.Lookup(name, len(table.Sizes)-1)
			if value.Measured && !(value.CM >= 0 && value.CM <= Longest) {
				t.Fatalf("%s is %v", name, value.CM)
			}
		}
	})
}

func FuzzSizeChart(f *testing.F) { fuzzReader(f, sizeCharts, ".csv") }
func FuzzValentina(f *testing.F) { fuzzReader(f, valentinaFiles, ".vit") }
