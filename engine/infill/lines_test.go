package infill

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"weft/engine/source"
)

// withSettings turns "pattern grid|+5" into a document: all but the last part are settings.
func withSettings(parts string) string {
	split := strings.Split(parts, "|")
	for i := range len(split) - 1 {
		split[i] = "// @" + split[i]
	}
	return strings.Join(split, "\n")
}

func TestTheTwistWarningFollowsTheTrueLines(t *testing.T) {
	for parts, want := range map[string]string{
		"+1.93":                           "",
		"+1.94":                           "turn at most 1.93°",
		"density 45|+5":                   "0.45 mm wide", // the gap is 0.455 mm
		"density 47|+5":                   "",             // and here 0.416 mm
		"multiline 3|+5":                  "",
		"multiline 3|+6":                  "1.26 mm wide; turn at most 5.45°",
		"pattern triangles|+65":           "a turn of 5°",
		"pattern tri-hexagon|+65":         "",
		"pattern tri-hexagon|+185":        "a turn of 5°",
		"pattern cubic|0":                 "",
		"pattern cubic|+65":               "",
		"pattern cubic|+125":              "a turn of 5°",
		"pattern crosshatch|45":           "",
		"pattern crosshatch|+5":           "a turn of 5°",
		"pattern gyroid|45":               "",
		"pattern gyroid|+5":               "a turn of 5°",
		"pattern honeycomb|45, 105, 165":  "",
		"pattern honeycomb|+1.9":          "turn at most 1.47°", // it turns about a point off the centre
		"pattern concentric|density 5|+5": "",
		"pattern honeycomb|walls 100|+5":  "",
		"pattern honeycomb|density 0|+5":  "",
		"density 0|+5":                    "",
	} {
		var got string
		for _, d := range evaluate(withSettings(parts)).Diagnostics() {
			got += d.Message
		}
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", parts, got, want)
		}
	}
}

func TestLinesThatAreGuessedGetAHint(t *testing.T) {
	for parts, want := range map[string]string{
		"layer_height 0.5|0":           "cannot be printed 0.5 mm high",
		"pattern gyroid|multiline 2|0": "gyroid is drawn as 2 beads",
	} {
		got := evaluate(withSettings(parts)).Diagnostics()
		if len(got) != 1 || got[0].Severity != source.Hint || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %v, want a hint with %q", parts, got, want)
		}
	}
}

func TestCuraCountsClockwiseFromY(t *testing.T) {
	for parts, want := range map[string]string{
		"0, 17, 90, 107":        "[90, 73, 0, 163]",
		"+90":                   "[0, 90]",
		"30, 210":               "[60]",
		"90.4, 89.6":            "[0]",
		"direction 45|0, 90":    "[45, 135]",
		"pattern cubic|30, 210": "[60, 240]",
	} {
		if got, _ := evaluate(withSettings(parts)).CuraAngles(); got != want {
			t.Errorf("%s: got %s, want %s", parts, got, want)
		}
	}
}

func TestTheTableOfPaths(t *testing.T) {
	design := evaluate(withSettings("model box 2 1.4 0.8|walls 1|bottom_layers 1|top_layers 1|solid_template 0|90, 0M"))
	var table strings.Builder
	var done float64
	if err := design.WritePaths(t.Context(), &table, func(_ string, share float64) { done = share }); err != nil {
		t.Fatal(err)
	}
	if !strings.HasPrefix(table.String(), "layer,role,x1,y1,x2,y2\n") || done != 1 {
		t.Errorf("it reaches %v, and writes %q", done, table.String())
	}
	for _, row := range []string{
		"1,wall,-0.775,-0.475,0.775,-0.475",
		"1,bottom,-0.5715,0,0.5715,0",
		"2,solid,-0.5715,0,0.5715,0",
		"3,infill,0,-0.2715,0,0.2715",
		"4,top,-0.5715,0,0.5715,0",
	} {
		if !strings.Contains(table.String(), "\n"+row+"\n") {
			t.Errorf("%s is not in\n%s", row, table.String())
		}
	}
}

func TestPathsAreNeverWrittenEnlarged(t *testing.T) {
	design := evaluate(withSettings("model box 900 900 1|pattern gyroid|bottom_layers 1|top_layers 0|0"))
	if err := design.WritePaths(t.Context(), io.Discard, nil); err == nil || !strings.Contains(err.Error(), "layer 2") {
		t.Errorf("got %v, want an error about layer 2", err)
	}
}

func TestWritingPathsStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	layers := 0
	err := evaluate("0").WritePaths(ctx, io.Discard, func(string, float64) {
		layers++
		cancel()
	})
	if !errors.Is(err, context.Canceled) || layers != 1 {
		t.Errorf("got %v after %d layers", err, layers)
	}
}
