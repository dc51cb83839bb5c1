package gcode

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// labelKind is a way of marking objects. A file may use several at once,
// and only the best of them counts. The later ones give better names.
type labelKind int

const (
	bambuLabel   labelKind = iota // ; start printing object, unique label id: 8
	marlinLabel                   // M486 S0
	klipperLabel                  // EXCLUDE_OBJECT_START NAME=cube_id_0_copy_0
	curaLabel                     // ;MESH:cube.stl
	slic3rLabel                   // ; printing object cube.stl id:0 copy 0
)

const maxObjects, longestLabel = 10_000, 300

// labels follows which object is being printed.
type labels struct {
	kind    labelKind
	text    string  // of the present label; "" between objects
	current *Object // that of text, once it has a bead

	names       map[int]string    // for Bambu's numbers, from the archive
	marlinNames map[string]string // for the numbers of M486
	byText      map[string]*Object
	inOrder     []*Object
}

// set starts an object, or with no text ends it.
func (l *labels) set(kind labelKind, text []byte) {
	if kind >= l.kind {
		l.kind = kind
		l.text = string(text[:min(len(text), longestLabel)])
		l.current = nil
	}
}

func (l *labels) readComment(text []byte) {
	if name, found := cutPrefix(text, "MESH:"); found {
		l.set(curaLabel, bytes.TrimPrefix(name, []byte("NONMESH")))
	} else if id, found := cutPrefix(text, "start printing object, unique label id:"); found {
		l.set(bambuLabel, id)
	} else if id, found := cutPrefix(text, "OBJECT_ID:"); found {
		l.set(bambuLabel, id)
	} else if _, found := cutPrefix(text, "stop printing object, unique"); found {
		l.set(bambuLabel, nil)
	} else if name, found := cutPrefix(text, "printing object "); found {
		l.set(slic3rLabel, name)
	} else if _, found := cutPrefix(text, "stop printing object "); found {
		l.set(slic3rLabel, nil)
	}
}

func (l *labels) readKlipper(line []byte) {
	if rest, found := cutPrefix(line, "EXCLUDE_OBJECT_START"); found {
		name, _ := cutPrefix(rest, "NAME=")
		l.set(klipperLabel, bareName(name))
	} else if _, found := cutPrefix(line, "EXCLUDE_OBJECT_END"); found {
		l.set(klipperLabel, nil)
	}
}

// readM486 reads "S0", which starts an object; "S-1", which ends it; and "Aname", which names it.
func (l *labels) readM486(text []byte) {
	text = skipSpaces(text)
	if rest, found := cutPrefix(text, "S"); found {
		number, rest, ok := cutNumber(rest)
		l.set(marlinLabel, nil)
		if ok && 0 <= number && number < maxObjects {
			l.set(marlinLabel, strconv.AppendInt(nil, int64(number), 10))
		}
		text = skipSpaces(rest)
	}
	if name, found := cutPrefix(text, "A"); found && l.kind == marlinLabel && len(name) <= longestLabel {
		if l.marlinNames == nil {
			l.marlinNames = map[string]string{}
		}
		l.marlinNames[l.text] = string(bareName(name))
	}
}

// bareName drops the quotes around a command's last word, and any comment after it.
func bareName(text []byte) []byte {
	text, _, _ = bytes.Cut(text, []byte(";"))
	return bytes.Trim(bytes.TrimSpace(text), `"'`)
}

// object returns the one that is being printed, or nil.
func (l *labels) object() *Object {
	if l.current != nil || l.text == "" {
		return l.current
	}
	l.current = l.byText[l.text]
	if l.current == nil && len(l.inOrder) < maxObjects {
		if l.byText == nil {
			l.byText = map[string]*Object{}
		}
		l.current = l.newObject()
		l.byText[l.text] = l.current
		l.inOrder = append(l.inOrder, l.current)
	}
	return l.current
}

var idAndCopy = regexp.MustCompile(`(?i)[ _]id[:_](\d+)[ _]copy[ _]\d+$`)

func (l *labels) newObject() *Object {
	object := &Object{Name: l.text}
	if l.kind == bambuLabel || l.kind == marlinLabel {
		object.id, _ = strconv.Atoi(l.text)
		name := l.marlinNames[l.text]
		if l.kind == bambuLabel {
			name = l.names[object.id]
		}
		object.Name = cmp.Or(name, "id "+l.text)
	}
	if match := idAndCopy.FindStringSubmatch(object.Name); match != nil {
		object.Name = strings.TrimSuffix(object.Name, match[0])
		object.id, _ = strconv.Atoi(match[1])
	}
	object.Name = strings.ToValidUTF8(object.Name, "?")
	return object
}

// sorted returns the objects by the slicer's numbers, and else as they were first printed.
func (l *labels) sorted() []*Object {
	return slices.SortedStableFunc(slices.Values(l.inOrder), func(a, b *Object) int { return cmp.Compare(a.id, b.id) })
}
