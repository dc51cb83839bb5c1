package vm

import (
	"sort"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/pstring"
	"weft/engine/source"
)

// Program is a pattern's compiled text.
type Program struct {
	Body       []Instruction
	Statements []Statement
	Shapes     int  // how many P-strings it has
	Broken     bool // it has errors, and cannot run
}

// Statement is a preprocessor statement.
type Statement struct {
	Word *Word
	Span source.Span
	Code []Instruction
}

// Instruction is one step of a compiled pattern.
type Instruction struct {
	do        func(*machine, *Instruction)
	primitive primitive
	needs     int
	Number    float64
	Target    int // of a jump
	Span      source.Span
	Word      *Word   // nil for a number
	Shape     *Shape  // of a ring
	Callee    *Callee // of a call
}

// Shape is one of a program's P-strings.
type Shape struct {
	pstring.PString
	Index int // among the program's
}

// Callee is a Lua function, by its name or by the character that it is linked to.
type Callee struct {
	Name string
	Char byte
	Span source.Span // of the whole call
}

func (c Callee) String() string {
	if c.Name == "" {
		return "'" + string(rune(c.Char)) + "'"
	}
	return display.Name(c.Name)
}

// Push returns the instruction that pushes a number.
func Push(number float64, at source.Span) Instruction {
	return Instruction{primitive: pushNumber, Number: number, Span: at}
}

// Instruction returns the instruction that does the word.
func (w *Word) Instruction(at source.Span) Instruction {
	return Instruction{do: w.do, primitive: w.primitive, needs: w.needs, Span: at, Word: w}
}

// Call returns the instruction that closes a bracket, given the word that opened it.
func Call(bracket *Word, callee *Callee, at source.Span) Instruction {
	in := Instruction{do: (*machine).callNow, Span: at, Word: bracket, Callee: callee}
	if bracket.Name == "#(" {
		in.do = (*machine).callLater
	}
	return in
}

// InstructionAt returns the last instruction that starts at or before offset,
// or else the first. It is nil for a program with none.
func (p *Program) InstructionAt(offset int) *Instruction {
	if len(p.Body) == 0 {
		return nil
	}
	after := sort.Search(len(p.Body), func(i int) bool { return p.Body[i].Span.Start > offset })
	return &p.Body[max(after-1, 0)]
}
