package xmlscan

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

// walk lists each element under the root, with its depth, namespace and attribute "k".
func walk(from io.Reader) (elements []string, err error) {
	s := New(from)
	var visit func(depth int) error
	visit = func(depth int) error {
		elements = append(elements, fmt.Sprintf("%d {%s}%s %s", depth, s.Namespace(), s.name, s.Text("k")))
		return s.Children(func() error { return visit(depth + 1) })
	}
	err = s.Root("r", func() error { return visit(0) })
	return elements, err
}

// walkSlowly is walk by encoding/xml. It fails for what that lets pass and XML forbids.
func walkSlowly(text string) (elements []string, err error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	depth := 0
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && len(elements) > 0 {
			return elements, nil
		}
		if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			isRoot := len(elements) == 0 && token.Name.Local == "r"
			isDeclared := token.Name.Space == "" || strings.HasPrefix(token.Name.Space, "urn:")
			if depth == 0 && !isRoot || !isDeclared || strings.Contains(token.Name.Local, ":") {
				return nil, errors.New("not well formed")
			}
			value := ""
			for _, a := range slices.Backward(token.Attr) {
				if a.Name == (xml.Name{Local: "k"}) {
					value = a.Value
				}
			}
			elements = append(elements, fmt.Sprintf("%d {%s}%s %s", depth, token.Name.Space, token.Name.Local, value))
			depth++
		case xml.EndElement:
			depth--
		case xml.Directive:
			return nil, errors.New("its declarations are not checked")
		}
	}
}

func FuzzAgainstEncodingXML(f *testing.F) {
	f.Add(`<?xml version="1.0"?><r xmlns="urn:a" k="1"><a xmlns="urn:b"><b k='&lt;&#65;"/>'/></a><c/></r>`)
	f.Add(`<p:r xmlns:p="urn:a"><p:a xmlns:p="urn:b" p:k="1" kk="2"/><!-- <a> --><p:b><![CDATA[<a>]]></p:b ></p:r>`)
	f.Add(`<r><?note it's > <a>?><a k = "&amp;lt;"></a></r>`)
	// The two differ over the spaces in a value, which encoding/xml leaves as they are.
	same := func(a, b string) bool {
		return strings.Join(strings.Fields(a), "") == strings.Join(strings.Fields(b), "")
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := walk(iotest.OneByteReader(strings.NewReader(text)))
		want, wantErr := walkSlowly(text)
		if wantErr == nil && len(want) < maxDepth && (err != nil || !slices.EqualFunc(got, want, same)) {
			t.Errorf("got %q, %v, want %q", got, err, want)
		}
	})
}

func TestTagsAndValuesKnowTheirPlaces(t *testing.T) {
	text := "\ufeff<r>" + strings.Repeat("<!-- long -->", 9000) + `<a j="1" k = '2&amp;'/></r>`
	s := New(strings.NewReader(text))
	var tag, value string
	err := s.Root("r", func() error {
		return s.Each("a", func() error {
			span, _ := s.Value("k")
			tag, value = s.Tag().Of(text), span.Of(text)
			return nil
		})
	})
	if err != nil || tag != `<a j="1" k = '2&amp;'/>` || value != "2&amp;" {
		t.Errorf("got %q and %q, %v", tag, value, err)
	}
}

func TestWhatWouldTakeUnboundedMemoryIsRefused(t *testing.T) {
	entities := `<!ENTITY e0 "">`
	for i := range 12 {
		entities += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	for want, text := range map[string]string{
		"unfold":       "<!DOCTYPE r [" + entities + `]><r k="&e12;"/>`,
		"namespaces":   "<r" + strings.Repeat(` xmlns:a="b"`, maxBindings+1) + "/>",
		"longer than":  `<r k="` + strings.Repeat("a", longestTag) + `"/>`,
		"nests deeper": "<r>" + strings.Repeat("<a>", maxDepth),
	} {
		if _, err := walk(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// BenchmarkTriangles reads one attribute of each of many tags, with this scanner and with encoding/xml at its quickest.
func BenchmarkTriangles(b *testing.B) {
	const count = 20_000
	text := "<r>" + strings.Repeat(`<triangle v1="12345" v2="12346" v3="12347"/>`, count) + "</r>"
	b.Run("Weft", func(b *testing.B) {
		for b.Loop() {
			s, digits := New(strings.NewReader(text)), 0
			err := s.Root("r", func() error {
				return s.Each("triangle", func() error {
					digits += len(s.Raw("v3"))
					return nil
				})
			})
			if err != nil || digits != 5*count {
				b.Fatal(digits, err)
			}
		}
	})
	b.Run("Standard", func(b *testing.B) {
		for b.Loop() {
			decoder, digits := xml.NewDecoder(strings.NewReader(text)), 0
			for token, err := decoder.RawToken(); err == nil; token, err = decoder.RawToken() {
				if start, ok := token.(xml.StartElement); ok && start.Name.Local == "triangle" {
					digits += len(start.Attr[2].Value)
				}
			}
			if digits != 5*count {
				b.Fatal(digits)
			}
		}
	})
}
