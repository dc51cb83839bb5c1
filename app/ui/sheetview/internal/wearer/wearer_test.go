package wearer

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"weft/app/document"
	"weft/engine/draft"
	"weft/engine/source"
)

func evaluate(t *testing.T, text string) *draft.Result {
	return draft.Evaluate(t.Context(), source.Input{Text: text})
}

func describe(body document.Body) string {
	var parts []string
	for _, m := range body.Measurements {
		parts = append(parts, fmt.Sprintf("%s %.6g", m.Name, m.CM))
	}
	return strings.Join(parts, ", ")
}

func tableFile(t *testing.T, content string) (settingLine string) {
	path := filepath.Join(t.TempDir(), "table.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return "// @measurements " + path + "\n"
}

func TestOnlyAPersonsOwnValuesAreABody(t *testing.T) {
	chart := tableFile(t, "Size,Waist,Hip\nS,66,92\nM,74,100\n")
	person := tableFile(t, "Measurement,Value\nWaist,74\n")
	for text, want := range map[string]string{
		"// @WAIST 74\nWAIST:4\nHIP\n":                              "WAIST 74",
		"// @lengths in\n// @hip_circ 40\nhip_circ\n":               "HIP 101.6",
		"// @measurements standard\n// @BUST 99\nBUST\nHIGH_BUST\n": "BUST 99",
		"// @measurements men\nWAIST\n":                             "",
		"// @WAIST 740\nWAIST\n":                                    "",
		"// @WIDTH 34\n// @HEIGHT 60\nWIDTH\nHEIGHT\n":              "",
		"// @CHEST 96\n// @WAIST 80\nCHEST\nWAIST\n":                "WAIST 80",
		chart + "// @HIP 101\nWAIST\nHIP\n":                         "HIP 101",
		person + "WAIST\nHIP\n":                                     "WAIST 74",
	} {
		if got := describe(Of(evaluate(t, text))); got != want {
			t.Errorf("got %q, want %q, from\n%s", got, want, text)
		}
	}
}

func TestABodyArrivesExactlyInAnyUnits(t *testing.T) {
	units := []string{"", "// @units in\n", "// @lengths in\n", "// @lengths in\n// @units cm\n"}
	for _, from := range units {
		for _, to := range units {
			first := evaluate(t, from+"// @WAIST 74.355 cm\n// @HIP 40 3/8 in\nWAIST\nHIP\n")
			second := evaluate(t, Fit(Of(first), evaluate(t, to+"WAIST_CIRC\nHIP\n")))
			same, _ := compare(Of(first), Of(second))
			if same != 2 || second.Options.Units != first.Options.Units || len(second.Diagnostics) > 0 {
				t.Errorf("from %q it wrote\n%s", from, second.Text())
			}
		}
	}
}

func TestTheSameSizeStandsInForTheRest(t *testing.T) {
	child := Of(evaluate(t, "// @measurements children\n// @size 128\n// @WAIST 59\nWAIST\n"))
	got := Fit(child, evaluate(t, "// @measurements standard\n// @size 38\nWAIST\nHIP\n"))
	if want := "// @measurements children\n// @size 128\n// @WAIST 59\nWAIST\nHIP\n"; got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestNothingIsGivenToABagOrANestOrFromBadPreferences(t *testing.T) {
	body := document.Body{Measurements: []document.BodyMeasurement{
		{Name: "HEIGHT", CM: 170}, {Name: "WAIST", CM: 74}, {Name: "HIP", CM: -1},
	}}
	for _, text := range []string{"WIDTH\nHEIGHT\n", "// @measurements standard\n// @sizes 36, 38\nWAIST\n", "HIP\n"} {
		if given, _ := Gives(body, evaluate(t, text)); given != nil {
			t.Errorf("%v is given to\n%s", given, text)
		}
	}
}

func TestTheLastBodyFollowsOnlyWhatIsEntered(t *testing.T) {
	const whole, skirt = "BUST 104, WAIST 86, HIP 112", "WAIST\nHIP\n"
	type step struct{ settings, want string }
	for name, steps := range map[string][]step{
		"opening and restyling": {{"// @WAIST 70\n", whole}, {"// @WAIST 70\n// @units in\n", whole}},
		"a slip":                {{"", whole}, {"// @WAIST 70\n", "WAIST 70"}, {"", whole}},
		"the same person, corrected": {
			{"// @WAIST 86\n// @HIP 112\n", whole},
			{"// @WAIST 87\n// @HIP 112\n", "WAIST 87, HIP 112, BUST 104"},
			{"// @WAIST 70\n// @HIP 96\n", "WAIST 70, HIP 96"},
		},
		"another person, with the same waist": {{"", whole}, {"// @WAIST 86\n", "WAIST 86"}},
	} {
		var tracker Tracker
		last := Of(evaluate(t, "// @BUST 104\n// @WAIST 86\n// @HIP 112\nBUST\n"+skirt))
		for i, step := range steps {
			last, _ = tracker.Follow(Of(evaluate(t, step.settings+skirt)), last)
			if got := describe(last); got != step.want {
				t.Errorf("%s, step %d: got %q, want %q", name, i, got, step.want)
			}
		}
	}
}
