package vm

import "weft/engine/source"

// group is a heading of the reference, which also decides a word's colour.
type group struct {
	title string
	token source.TokenKind
	words []Word
}

// Word is one instruction of the language.
type Word struct {
	Name, Help string
	usage      string
	behaviour
	group *group
}

// behaviour is what a word does when it runs, or when it is compiled.
type behaviour struct {
	needs     int // how many values it pops or changes
	do        func(*machine, *Instruction)
	primitive primitive // if set, the hot loop does the word, and do is nil
	constant  bool      // it may stand in a preprocessor statement
	function  bool      // it replaces the values that it needs with one, and does nothing else
	role      Role
	statement func(*setup, float64) // applies the value of a preprocessor statement
}

var wordsByName = func() map[string]*Word {
	byName := map[string]*Word{}
	for _, g := range groups() {
		for i := range g.words {
			g.words[i].group = g
			byName[g.words[i].Name] = &g.words[i]
		}
	}
	return byName
}()

// Find returns the word of that name, or nil.
func Find(name string) *Word { return wordsByName[name] }

// Words returns the reference of the language.
func Words() []source.Word { return WordsWhere(func(*Word) bool { return true }) }

// WordsWhere returns a part of the reference.
func WordsWhere(wanted func(*Word) bool) []source.Word {
	var words []source.Word
	for _, g := range groups() {
		for i := range g.words {
			if w := &g.words[i]; wanted(w) {
				words = append(words, source.Word{Name: w.Name, Group: g.title, Usage: w.usage, Help: w.Help})
			}
		}
	}
	return words
}

// Colour returns how the editor colours the word.
func (w *Word) Colour() source.TokenKind { return w.group.token }

// Role returns the word's part in the nesting of a pattern.
func (w *Word) Role() Role { return w.role }

// IsStatement reports whether the word starts a preprocessor statement.
func (w *Word) IsStatement() bool { return w.statement != nil }

// IsConstant reports whether the word may stand in a preprocessor statement.
func (w *Word) IsConstant() bool { return w.constant }

// Operands returns how many values the word takes, and whether all that it does is to give one in their place.
func (w *Word) Operands() (count int, isFunction bool) { return w.needs, w.function }

// Schedules reports whether the word can put something on the timeline.
func (w *Word) Schedules() bool { return w.group.title == "Timeline" || w.group.title == "Lua" }

// Role is a word's part in the nesting of a pattern.
type Role int

// The roles.
const (
	NoRole Role = iota
	OpensIf
	SplitsIf
	OpensLoop
	OpensBracket
	ClosesOne
	ClosesIfs
)
