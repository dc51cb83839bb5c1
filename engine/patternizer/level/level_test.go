package level

import (
	"os"
	"strings"
	"testing"

	"weft/engine/patternizer"
	"weft/engine/source"
)

func read(t testing.TB, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestImport(t *testing.T) {
	if got, err := Import("level.lua", read(t, "level.lua")); got != read(t, "level.ptz") {
		t.Errorf("got %v and\n%s", err, got)
	}
}

func TestNonBreakingSpacesKeepAPatternsName(t *testing.T) {
	got, err := Import("x.lua", "t = {\u00a0flip\u00a0=\u00a0[[r 40 p:_|.]]}")
	if !strings.Contains(got, "@pattern flip\n") {
		t.Errorf("got %v and\n%s", err, got)
	}
}

func TestGuesses(t *testing.T) {
	for script, want := range map[string]string{
		"S = 2 l_setSpeedMult(S) l_setSwapEnabled(true) -- l_setSides(n)": "",
		"BASE = 2\nl_setSpeedMult(BASE * 1.5)":                            "(BASE * 1.5) at line 2",
		"S = 2 l_setSpeedMult(S) S = 3":                                   "gives S other values too",
		"l_setSides(5)\nl_setSides(7)":                                    "line 1, and line 2 sets it too",
		"u_execScript('common.lua')":                                      "does not set the speed",
		"function cWall(side) end":                                        "line 1 changes how walls are made",
	} {
		if got := strings.Join(Guesses(script), "\n"); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", script, got, want)
		}
	}
}

func TestScriptWithoutPrograms(t *testing.T) {
	if _, err := Import("empty.lua", `print("a 1 2 +") t = "t:"`); err == nil {
		t.Error("it found a program")
	}
}

func TestExportImportsAgain(t *testing.T) {
	const patterns = "\n-- @pattern a \"b\"\n2 for\n    a 40 p:_|. -- ]]\nend\n\n-- @pattern c\na 9 t:.\n"
	var script strings.Builder
	result := patternizer.Evaluate(t.Context(), source.Input{Text: "-- @args 1" + patterns})
	if err := result.WriteLua(t.Context(), &script); err != nil {
		t.Fatal(err)
	}
	if got, err := Import("x.lua", script.String()); got != "-- The patterns of x.lua\n"+patterns {
		t.Errorf("got %v and\n%s", err, got)
	}
}

// FuzzImport checks that a script can give a document no setting but those that Import means to.
func FuzzImport(f *testing.F) {
	f.Add(read(f, "level.lua"))
	f.Fuzz(func(t *testing.T, script string) {
		text, err := Import("fuzz.lua", script)
		if err != nil {
			return
		}
		names := map[string]bool{"": true}
		for _, setting := range patternizer.Marker.Settings(text) {
			switch setting.Key {
			case "sides", "speed", "speed_max", "player_speed", "swap", "swap_cooldown":
			case "pattern":
				if names[setting.Value] {
					t.Errorf("the name %q is empty or taken in %q", setting.Value, text)
				}
				names[setting.Value] = true
			default:
				t.Errorf("it set %s in %q", setting.Key, text)
			}
		}
	})
}
