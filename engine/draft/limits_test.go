package draft

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"weft/engine/source"
)

// numbered repeats a format, with the numbers from 0 up.
func numbered(format string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	nested := func(depth int) string {
		return "X = " + strings.Repeat("(", depth) + "1" + strings.Repeat(")", depth)
	}
	for _, text := range []string{chain(maxPoints - 1), nested(source.MaxNesting)} {
		mustEvaluate(t, text)
	}
	longCurve := "1:(9,0)\n2:(0,9)\ncurve c : " + strings.Repeat("0,1,2,", 3000) + "0\n"
	for want, text := range map[string]string{
		"limit of 20,000 points":       chain(maxPoints),
		"limit of 1,000 measurements":  numbered("M%d\n", maxMeasurements+1),
		"limit of 250 kB":              strings.Repeat(`step "`+strings.Repeat("x", 1000)+"\"\n", 260),
		"limit of 2000 characters":     "1:(1,0)\n2:(0,1)\npiece " + strings.Repeat("x", 2001) + " : 0, 1, 2",
		"limit of 200 options":         numbered("option O%d = 1\n", maxOptions+1),
		"limit of 1,000 pieces":        "1:(1,0)\n2:(0,1)\n" + numbered("piece P%d : 0, 1, 2\n", maxPieces+1),
		"limit of 200":                 nested(source.MaxNesting + 1),
		"limit of 60,000 instructions": strings.Repeat("0-0|SA\n", maxStatements/2+1),
		"limit of 5,000 errors":        strings.Repeat("$\n", maxErrors+9),
		"limit of 5000 tokens":         "X = 1" + strings.Repeat("+1", 3000),
		"limit of 60 million steps":    longCurve + strings.Repeat("check length(c) = 1\n", 100),
	} {
		if d := evaluate(t, text).Diagnostics; !d.HasErrors() || !strings.Contains(d[len(d)-1].Message, want) {
			t.Errorf("want the %s, got %.200v", want, d)
		}
	}
}

func TestTheLimitOfUsedFiles(t *testing.T) {
	files := []string{"main.draft", numbered("use b%d\n", maxUsedFiles+1)}
	for i := range maxUsedFiles + 1 {
		files = append(files, fmt.Sprintf("b%d.draft", i), "")
	}
	r, _ := evaluateAmong(t, files...)
	if d := r.Diagnostics; len(d) != 1 || !strings.Contains(d[0].Message, "limit of 32 files") {
		t.Errorf("got %v", d)
	}
}

func TestCancelledEvaluationStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if r := Evaluate(ctx, source.Input{Text: chain(5000)}); len(r.Main.Points) > 1 {
		t.Errorf("it made %d points", len(r.Main.Points))
	}
}
