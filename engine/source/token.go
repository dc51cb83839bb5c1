package source

// TokenKind decides a token's colour in the editor.
type TokenKind int

// The kinds of token. Each language uses those that fit it.
const (
	Plain        TokenKind = iota
	Comment                // to the end of the line
	SettingKey             // "@density"
	SettingValue           // what follows the key
	Number                 // the editor lets the user drag these
	Keyword                // control flow, statements, solid signs
	Operator               // arithmetic, joints, arrows
	Function               // built-in words and functions
	Variable               // $sides, measurements, B and T
	Label                  // point numbers, names of lines and pieces
	Literal                // P-strings, units
	Bracket                // ends in one of ( ) [ ] { }
	Invalid                // text that the language cannot read
)

// Token is a coloured stretch of text.
type Token struct {
	Kind TokenKind
	Span Span
}

// LineState is what a language's scanner carries from one line to the next, such
// as being inside a comment. Only that scanner can read it. A text starts with 0.
type LineState int

// Word is one entry of a language's reference, and one choice in completion.
type Word struct {
	Name  string // what completion inserts
	Group string // the reference's heading
	Usage string // its syntax or stack effect
	Help  string // one sentence
}
