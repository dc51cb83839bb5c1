package xmlscan

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Entities that repeat one another can make a few lines unfold into gigabytes.
const (
	maxEntityBytes = 16 << 20 // declared and expanded, in all
	maxEntityDepth = 16
)

var errEntityLimit = errors.New("its XML entities contain themselves, or unfold to more than the limit of 16 MB")

var (
	predefined     = map[string]string{"lt": "<", "gt": ">", "amp": "&", "quot": `"`, "apos": "'"}
	internalEntity = regexp.MustCompile(`^!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')`)
	// In a value, XML reads a line end or a tab as a space, unless it is written as a reference.
	toSpaces = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ")
)

// entities holds those that the DOCTYPE declares. None is ever fetched from outside the document.
type entities struct {
	declared map[string]string
	spent    int // bytes, against the limit
}

// declare takes in a tag that starts with "!". It refuses one that would add what the scanner does not see.
func (e *entities) declare(tag []byte) error {
	if bytes.HasPrefix(tag, []byte("!ATTLIST")) && bytes.ContainsAny(tag, `"'`) {
		return errors.New("its DOCTYPE gives attributes default values, which Weft does not read")
	}
	match := internalEntity.FindSubmatch(tag)
	if match == nil {
		return nil
	}
	name, value := string(match[1]), string(match[2])+string(match[3])
	if strings.Contains(value, "<") {
		return fmt.Errorf("its DOCTYPE puts elements in the entity %.40q, which Weft does not read", name)
	}
	if _, known := e.declared[name]; !known { // the first declaration counts
		e.declared[name] = value
	}
	return e.spend(len(tag))
}

func (e *entities) spend(bytes int) error {
	e.spent += bytes
	if e.spent > maxEntityBytes {
		return errEntityLimit
	}
	return nil
}

// expand writes a value with its references replaced. An ampersand that starts none stays as it is.
func (e *entities) expand(to *strings.Builder, value string, depth int) error {
	if depth > maxEntityDepth {
		return errEntityLimit
	}
	isFirst := true
	for piece := range strings.SplitSeq(toSpaces.Replace(value), "&") {
		if isFirst {
			to.WriteString(piece)
			isFirst = false
		} else if err := e.expandReference(to, piece, depth); err != nil {
			return err
		}
	}
	return nil
}

// expandReference writes the piece of a value that runs from after one ampersand to the next.
func (e *entities) expandReference(to *strings.Builder, piece string, depth int) error {
	name, rest, closed := strings.Cut(piece, ";")
	char := character(name)
	replacement, isDeclared := e.declared[name]
	switch {
	case closed && char != "":
		to.WriteString(char)
	case closed && isDeclared:
		if err := e.spend(1 + len(replacement)); err != nil {
			return err
		}
		if err := e.expand(to, replacement, depth+1); err != nil {
			return err
		}
	default:
		rest = "&" + piece
	}
	to.WriteString(rest)
	return nil
}

// character returns what a reference such as "amp", "#38" or "#x26" stands for, or "".
func character(name string) string {
	digits, isNumber := strings.CutPrefix(name, "#")
	if !isNumber {
		return predefined[name]
	}
	base := 10
	if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
		digits, base = hex, 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil || code == 0 {
		return ""
	}
	return string(rune(code))
}
