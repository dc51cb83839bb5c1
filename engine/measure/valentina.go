package measure

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
)

var errMultisize = errors.New("it is a multisize file; export one size as an individual file, or the table as CSV")

// valentinaFile is what Weft reads of a .vit or .smis file.
type valentinaFile struct {
	unit     string
	names    []string
	formulas []string
}

// decodeAsDeclared decodes XML that is not UTF-8 in the encoding that it declares. If it cannot, it returns guess.
func decodeAsDeclared(data []byte, guess string) string {
	declaration := regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)`).FindSubmatch(data)
	if declaration == nil {
		return guess
	}
	name := string(declaration[1])
	encoding, err := htmlindex.Get(name)
	if err != nil || strings.HasPrefix(strings.ToLower(name), "utf") { // it is known not to be Unicode
		return guess
	}
	text, err := encoding.NewDecoder().Bytes(data)
	if err != nil {
		return guess
	}
	return string(text)
}

func parseValentina(text string) (*Table, error) {
	file, err := scanValentina(text)
	if err != nil {
		return nil, err
	}
	unit := unitNamed(file.unit)
	if unit == unstated {
		return nil, fmt.Errorf("its <unit> must be cm, mm or inch, not %q", file.unit)
	}
	table := newTable([]string{""})
	solver := newSolver(file.names, file.formulas)
	for i, name := range file.names {
		number, err := solver.value(i)
		value := Value{CM: number * float64(unit), Measured: true}
		switch {
		case errors.Is(err, errNotMeasured):
			value = Value{}
		case err != nil:
			value = Value{Note: err.Error()}
		case value.CM < 0 || value.CM > Longest:
			value = Value{Note: fmt.Sprintf("%s comes to %s, which is no length", name, Centimetre.Format(value.CM))}
		}
		table.add(name, []Value{value}, roundingTolerance)
	}
	return table, nil
}

func scanValentina(text string) (valentinaFile, error) {
	var file valentinaFile
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is decoded already, whatever encoding it declares.
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	decoder.Entity = xml.HTMLEntity
	seenRoot := false
	for {
		token, err := decoder.Token()
		switch {
		case errors.Is(err, io.EOF) && seenRoot:
			return file, nil
		case errors.Is(err, io.EOF):
			return file, errors.New("it is not a Valentina or Seamly2D file")
		case err != nil:
			return file, err
		}
		element, isStart := token.(xml.StartElement)
		if !isStart {
			continue
		}
		seenRoot = true
		switch strings.ToLower(element.Name.Local) {
		case "vst", "smms":
			return file, errMultisize
		case "unit":
			if err := decoder.DecodeElement(&file.unit, &element); err != nil {
				return file, err
			}
		case "m":
			if name := attribute(element, "name"); name != "" {
				file.names = append(file.names, name)
				file.formulas = append(file.formulas, attribute(element, "value"))
			}
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if strings.EqualFold(attr.Name.Local, name) {
			return strings.TrimSpace(attr.Value)
		}
	}
	return ""
}
