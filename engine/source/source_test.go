package source

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestPositionCountsCharacters(t *testing.T) {
	index := NewIndex("ab\n−é+\n")
	for offset, want := range map[int]Position{0: {1, 1}, 2: {1, 3}, 3: {2, 1}, 8: {2, 3}, 10: {3, 1}, 99: {3, 1}} {
		if got := index.Position(offset); got != want {
			t.Errorf("offset %d: got %v, want %v", offset, got, want)
		}
	}
}

func TestNearest(t *testing.T) {
	names := []string{"swap", "sleep", "density", "a", "BUST"}
	for typed, want := range map[string]string{
		"swop": "swap", "sawp": "swap", "densty": "density", "bust": "BUST", "x": "", "zebra": "",
	} {
		if got := Nearest(typed, names); got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]float64{"0,2": 0.2, "−3.5": -3.5, "12\u00a0": 12, "0,125": 0.125, "1e2": 100} {
		if got, ok := ParseNumber(text); !ok || got != want {
			t.Errorf("%q: got %v %v, want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "1,000", "NaN", "inf", "1e999", "0x10", "1_0", "1 2"} {
		if got, ok := ParseNumber(text); ok {
			t.Errorf("%q read as %v", text, got)
		}
	}
}

func TestSortedDropsRepeats(t *testing.T) {
	var d Diagnostics
	d.Hintf(Span{5, 6}, "late")
	d.Warnf(Span{1, 2}, "a")
	d.Warnf(Span{1, 2}, "b")
	d.Warnf(Span{1, 2}, "a")
	d.Errorf(Span{1, 2}, "grave")
	var got []string
	for _, diagnostic := range d.Sorted() {
		got = append(got, diagnostic.Message)
	}
	if want := []string{"grave", "a", "b", "late"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestReadFileRefusals(t *testing.T) {
	dir := t.TempDir()
	big := filepath.Join(dir, "big.ptz")
	if err := os.WriteFile(big, make([]byte, MaxDocumentBytes+1), 0o600); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{big: "limit of 1 MB", dir: "not a regular file"} {
		_, err := ReadFile(path, MaxDocumentBytes)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: got %v, want %q and the path", path, err, want)
		}
	}
}

func FuzzDifference(f *testing.F) {
	f.Add("aéb", "aèb")
	f.Add("aaa", "aa")
	f.Add("é", "©")
	f.Fuzz(func(t *testing.T, before, after string) {
		if !utf8.ValidString(before) || !utf8.ValidString(after) {
			t.Skip()
		}
		edit := Difference(before, after)
		if got := edit.Apply(before); got != after || !utf8.ValidString(edit.Text) {
			t.Fatalf("%+v makes %q of %q, want %q", edit, got, before, after)
		}
		for offset := range before {
			if moved := edit.Move(offset); moved > len(after) || !startsRune(after, moved) {
				t.Fatalf("offset %d moves to %d, which is no place in %q", offset, moved, after)
			}
		}
	})
}
