package source

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// rewritten makes replacements in the text of a file, and returns its new bytes.
func rewritten(t *testing.T, original string, replacements ...string) (data string, converted bool) {
	t.Helper()
	text, _, err := Decode([]byte(original))
	if err != nil {
		t.Fatal(err)
	}
	saved, converted := Rewrite([]byte(original), strings.NewReplacer(replacements...).Replace(text))
	return string(saved), converted
}

func TestWhatWasNotEditedKeepsItsBytes(t *testing.T) {
	for name, original := range map[string]string{
		"Windows-1250":          "1 // \x9ai\x9d 1\n",
		"Shift-JIS":             "1 // \x8c\x5e\x8e\x86\x81\x42\x8f\x90\x8d 1\r\n",
		"UTF-8, a stray byte":   "1 // šiť \x81 é \xe9 1\n",
		"UTF-8, BOM and stray":  "\xef\xbb\xbf1 // \xff 1\n",
		"mixed line ends":       "1\r\n\n1\r\r\n1\n",
		"DOS end of file":       "1\r\n1\r\n\x1a",
		"UTF-16 without a mark": "1\x00\n\x001\x00",
		"UTF-16, half a pair":   "\xff\xfe1\x00\x00\xd8 \x00\x3d\xd8\x00\xde1\x00",
		"UTF-32, cut short":     "\xff\xfe\x00\x001\x00\x00\x00\xff\xff\xff\xff1\x00\x00\x00\x01",
	} {
		if got, converted := rewritten(t, original); got != original || converted {
			t.Errorf("%s, unchanged: got %q, converted %v", name, got, converted)
		}
		want := strings.ReplaceAll(original, "1", "2")
		if got, converted := rewritten(t, original, "1", "2"); got != want || converted {
			t.Errorf("%s: got %q, converted %v; want %q", name, got, converted, want)
		}
	}
}

func TestAStrayByteLeavesTheRestUTF8(t *testing.T) {
	text, form, _ := Decode([]byte("ГРУДЬ // caf\xe9"))
	if text != "ГРУДЬ // café" || !form.Encoding.Guessed() {
		t.Errorf("got %q in %q", text, form.Encoding)
	}
}

func TestNewTextTakesTheFilesForm(t *testing.T) {
	for _, c := range []struct{ original, typed, want string }{
		{"\xe9 1\r\n", "è\n", "\xe9 \xe8\r\n\r\n"},
		{"šť \xe9 1\n", "é", "šť \xe9 é\n"},
		{"a\r1\nb\n", "", "a\r\r\nb\n"},
	} {
		if got, converted := rewritten(t, c.original, "1", c.typed); got != c.want || converted {
			t.Errorf("%q: got %q, converted %v; want %q", c.original, got, converted, c.want)
		}
	}
}

func TestTextThatTheFileCannotHoldIsReportedAsConverted(t *testing.T) {
	for _, c := range []struct{ original, typed, want string }{
		{"\xe9 1", "Ж", "é Ж"},
		{"\xe9 1", "Ã©Ã©", "é Ã©Ã©"}, // in Windows-1252 it would pass for UTF-8
	} {
		if got, converted := rewritten(t, c.original, "1", c.typed); got != c.want || !converted {
			t.Errorf("%q: got %q, converted %v; want %q", c.original, got, converted, c.want)
		}
	}
}

func TestUntouchedLinesSurviveEditsAllAroundThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var stored []string
		for i := range 30 {
			spelling := []string{"\xe9", "é", "\x81"}[random.IntN(3)]
			lineEnd := []string{"\n", "\r\n", "\r"}[random.IntN(3)]
			stored = append(stored, fmt.Sprintf("%d šť %s%s", i, spelling, lineEnd))
		}
		original := strings.Join(stored, "")
		oldText, _, _ := Decode([]byte(original))
		lines := slices.Collect(strings.Lines(oldText))
		for edit := range 8 {
			at, other := random.IntN(len(lines)), random.IntN(len(lines))
			switch random.IntN(4) {
			case 0:
				lines = slices.Delete(lines, at, at+1)
				stored = slices.Delete(stored, at, at+1)
			case 1:
				lines = slices.Insert(lines, at, fmt.Sprintf("new %d é\n", edit))
				stored = slices.Insert(stored, at, "")
			case 2:
				lines[at] = "edited " + lines[at]
				stored[at] = ""
			case 3:
				lines[at], lines[other] = lines[other], lines[at]
				stored[at], stored[other] = stored[other], stored[at]
			}
		}
		data, converted := Rewrite([]byte(original), strings.Join(lines, ""))
		for _, line := range stored {
			if converted || !bytes.Contains(data, []byte(line)) {
				t.Fatalf("%q is not in %q; converted %v", line, data, converted)
			}
		}
	}
}

func FuzzRewrite(f *testing.F) {
	f.Add([]byte("a\r\n\xe9\n\rb\x1a"), "\né\n\nb")
	f.Add([]byte("\xff\xfe\x00\xd8\r\x00\n"), "\ufffd\n1")
	f.Fuzz(func(t *testing.T, original []byte, text string) {
		oldText, form, err := Decode(original)
		if err != nil {
			return
		}
		if same, _ := Rewrite(original, oldText); !bytes.Equal(same, original) {
			t.Fatalf("%q became %q with no edit", original, same)
		}
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00\x1a\ufeff") {
			return // the editor holds none of these, or they are marks of a file
		}
		data, _ := Rewrite(original, text)
		if got, _, _ := Decode(data); got != text && !bytes.Equal(data, form.Encode(text)) {
			t.Fatalf("%q in %q reads back as %q", text, original, got)
		}
	})
}
