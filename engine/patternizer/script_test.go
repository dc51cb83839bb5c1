package patternizer

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"weft/engine/source"
)

// scriptCase is a paragraph of a file in testdata: a document, then what is
// expected of it on lines that start with a tab. Lines that start with "# " are remarks.
type scriptCase struct {
	name, text string
	wants      []string
}

func scriptCases(t testing.TB) []scriptCase {
	paths, _ := filepath.Glob("testdata/*.txt")
	var cases []scriptCase
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		line := 1
		for paragraph := range strings.SplitSeq(string(data), "\n\n") {
			c := scriptCase{name: fmt.Sprint(filepath.Base(path), ":", line)}
			var lines []string
			for text := range strings.SplitSeq(strings.TrimSuffix(paragraph, "\n"), "\n") {
				if want, ok := strings.CutPrefix(text, "\t"); ok {
					c.wants = append(c.wants, want)
				} else if !strings.HasPrefix(text, "# ") {
					lines = append(lines, text)
				}
			}
			c.text = strings.Join(lines, "\n")
			if len(c.wants) > 0 {
				cases = append(cases, c)
			}
			line += strings.Count(paragraph, "\n") + 2
		}
	}
	return cases
}

// evaluate fixes the mirror and the pivot, unless the text does.
func evaluate(t testing.TB, text string) *Result {
	in := source.Input{Text: text}
	for key, value := range map[string]string{"mirror": "1", "abs": "0"} {
		if !strings.Contains(text, "@"+key) {
			in.Overrides = append(in.Overrides, source.Override(key, value))
		}
	}
	return Evaluate(t.Context(), in)
}

func TestScripts(t *testing.T) {
	cases := scriptCases(t)
	if len(cases) < 100 {
		t.Fatalf("found only %d cases", len(cases))
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { c.check(t) })
	}
}

func (c scriptCase) check(t *testing.T) {
	result := evaluate(t, c.text)
	diagnostics, errors := result.Diagnostics().Sorted(), 0
	for _, want := range c.wants {
		key, value, _ := strings.Cut(want, " ")
		if key != "error" && key != "warning" && key != "hint" {
			if got := observe(result, key); got != value {
				t.Errorf("%s: %s is %q, want %q", c.text, key, got, value)
			}
			continue
		}
		place, words, _ := strings.Cut(value, " ")
		if key == "error" {
			errors++
		}
		isWanted := func(d source.Diagnostic) bool {
			at := source.NewIndex(c.text).Position(d.Span.Start)
			return d.Severity.String() == key && fmt.Sprint(at.Line, ":", at.Col) == place &&
				strings.Contains(d.Message, words)
		}
		if !slices.ContainsFunc(diagnostics, isWanted) {
			t.Errorf("%s: want %s, got %v", c.text, want, diagnostics)
		}
	}
	if diagnostics.Count(source.Error) != errors {
		t.Errorf("%s: want %d errors, got %v", c.text, errors, diagnostics)
	}
}

// observe returns what a line of expectations with that key is compared with.
func observe(result *Result, key string) string {
	run := result.Shown()
	number := func(n float64) string { return source.FormatNumber(n, 5) }
	var fields []string
	switch key {
	case "stack":
		for _, value := range run.inner.Stack {
			fields = append(fields, number(value))
		}
	case "walls":
		for _, wall := range run.Walls.All {
			fields = append(fields, number(wall.Time)+":"+number(wall.Side)+":"+number(wall.Thickness))
		}
	case "quiet":
		for _, d := range result.Diagnostics() {
			fields = append(fields, d.Message)
		}
	case "duration":
		return number(run.inner.Duration)
	case "spawnable":
		return strconv.FormatBool(run.Spawnable)
	case "survivable":
		return strconv.FormatBool(run.Killer() == nil)
	case "window":
		return source.FormatNumber(run.Timing(context.Background()).Tightest.Length, 2)
	case "fixed":
		return strings.ReplaceAll(result.Diagnostics()[0].Fix.Edit.Apply(result.evaluated.Text), "\n", `\n`)
	default:
		return "an unknown key"
	}
	return strings.Join(fields, " ")
}
