package language

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"weft/engine/source"
)

var fence = regexp.MustCompile("(?ms)^```(infill|ptz|draft)( error| warning)?\n(.*?)^```")

// A fenced block tagged with a language is a whole document. It has no error, unless its tag says so.
func TestExamplesInTheDocs(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	tested := map[*Language]int{}
	for _, page := range append(pages, "../../README.md") {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range fence.FindAllStringSubmatch(string(data), -1) {
			lang := ForPath("." + block[1])
			tag, text := block[2], block[3]
			found := lang.NewEvaluator().Evaluate(t.Context(), source.Input{Text: text}).Diagnostics
			if found.HasErrors() != (tag == " error") || tag == " warning" && found.Count(source.Warning) == 0 {
				t.Errorf("%s: %v in\n%s", page, found, block[0])
			}
			tested[lang]++
		}
	}
	if len(tested) != len(All()) {
		t.Errorf("only %d languages have examples in the docs", len(tested))
	}
}

func TestTheReferencePagesNameEveryWordAndSetting(t *testing.T) {
	for _, lang := range All() {
		data, err := os.ReadFile("../../docs/" + lang.ID + "-reference.md")
		if err != nil {
			t.Fatal(err)
		}
		page := strings.ReplaceAll(string(data), `\|`, "|")
		for _, word := range lang.Reference() {
			name := strings.TrimSpace(strings.TrimPrefix(word.Name, "@"))
			if !strings.Contains(page, name) || word.Help == "" {
				t.Errorf("%s: %q is not in the reference, or has no help", lang.ID, word.Name)
			}
		}
	}
}
