package draft

import (
	"strings"

	"weft/engine/source"
)

// kind is the type of a value. Each kind has its own name space.
type kind uint8

const (
	numberKind kind = iota
	pointKind
	lineKind // a line, a squaring line or a curve
	pieceKind
)

func (k kind) String() string {
	return [...]string{"measurement or value", "point", "line or curve", "piece"}[k]
}

// name is one mention of a point, a value, a line or a piece.
type name struct {
	kind kind
	text string
	span source.Span
	slot int // its index in the program's symbols and the machine's values; set by the compiler
}

// nameKey is the same for every spelling of a name.
type nameKey struct {
	kind kind
	text string
}

func (n name) key() nameKey {
	if n.kind == pointKind {
		return nameKey{kind: pointKind, text: strings.TrimLeft(n.text, "0")}
	}
	return nameKey{kind: n.kind, text: strings.ToUpper(n.text)}
}

// isTemporary reports whether a line of this name is left out of the output.
func isTemporary(lineName string) bool {
	const prefix = "TEMP_"
	return len(lineName) >= len(prefix) && strings.EqualFold(lineName[:len(prefix)], prefix)
}
