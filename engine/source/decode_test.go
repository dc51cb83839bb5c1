package source

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestFilesOpenAsTheyWereSavedAndSaveTheSameWay(t *testing.T) {
	const want = "é”\n1\n"
	for name, data := range map[string]string{
		"UTF-8":        "é”\n1\n",
		"UTF-8, BOM":   "\xef\xbb\xbfé”\r\n1\r\n",
		"CR":           "é”\r1\r",
		"Windows-1252": "\xe9\x94\r\n1\r\n",
		"UTF-16LE":     "\xff\xfe\xe9\x00\x1d\x20\r\x00\n\x001\x00\r\x00\n\x00",
		"UTF-16BE":     "\xfe\xff\x00\xe9\x20\x1d\x00\n\x001\x00\n",
	} {
		text, form, err := Decode([]byte(data))
		if err != nil || text != want {
			t.Errorf("%s: got %q, %v", name, text, err)
		}
		if saved := form.Encode(text); !bytes.Equal(saved, []byte(data)) {
			t.Errorf("%s: saved as %q, want %q", name, saved, data)
		}
	}
}

func TestUTF16WithoutAMark(t *testing.T) {
	for _, data := range []string{"+\x003\x000\x00", "\x00+\x003\x000"} {
		if text, _, err := Decode([]byte(data)); text != "+30" {
			t.Errorf("%q: got %q, %v", data, text, err)
		}
	}
}

func TestTextThatOutgrowsItsCodePageIsNotLost(t *testing.T) {
	for _, text := range []string{"é Ж", "Ã©"} {
		if got, _, _ := Decode(Form{Encoding: Windows1252}.Encode(text)); got != text {
			t.Errorf("got %q, want %q", got, text)
		}
	}
}

func TestBinaryIsRefused(t *testing.T) {
	if _, _, err := Decode([]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR")); err == nil {
		t.Error("a PNG read as text")
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{
		"+30\r\n", "\xff\xfe1\x00", "\xe9", "\xef\xbb\xbf\xff", "\x00\x00\xfe\xff\x00\x00\x001",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, err := Decode(data)
		if err == nil && (!utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00")) {
			t.Fatalf("%q decodes to %q", data, text)
		}
	})
}
