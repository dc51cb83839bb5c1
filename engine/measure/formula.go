package measure

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"weft/engine/source"
)

// errNotMeasured stands for a value of 0, which is how these files leave a
// measurement blank, and for anything that is worked out from one.
var errNotMeasured = errors.New("not measured")

// maxFormulaDepth bounds the recursion through a formula's brackets and the formulas that it depends on, together.
const maxFormulaDepth = 10_000

// formulaSolver works out a file's formulas, each once, in whatever order they depend on each other.
type formulaSolver struct {
	names, formulas []string
	index           map[string]int // by name, both as it is spelt and in lower case
	solutions       []*solution    // nil until it is asked for
	depth           int            // of all the formulas that are being worked out
}

type solution struct {
	number float64
	err    error
}

func newSolver(names, formulas []string) *formulaSolver {
	s := &formulaSolver{
		names:     names,
		formulas:  formulas,
		index:     map[string]int{},
		solutions: make([]*solution, len(names)),
	}
	// Going backwards lets the first of two equal names win.
	for i, name := range slices.Backward(names) {
		s.index[strings.ToLower(name)] = i
	}
	for i, name := range slices.Backward(names) { // an exact spelling wins
		s.index[name] = i
	}
	return s
}

func (s *formulaSolver) value(i int) (float64, error) {
	if s.solutions[i] == nil {
		// A formula that leads back to this one finds this error, in place of recursing for ever.
		s.solutions[i] = &solution{err: fmt.Errorf("the formula of %s depends on itself", s.names[i])}
		parser := formulaParser{solver: s, name: s.names[i], rest: s.formulas[i]}
		s.solutions[i] = parser.solve()
	}
	return s.solutions[i].number, s.solutions[i].err
}

// formulaParser works out one formula by recursive descent. After an error it accepts nothing more.
type formulaParser struct {
	solver *formulaSolver
	name   string // of the measurement
	rest   string // the text that is still to be read
	depth  int
	err    error
}

func (f *formulaParser) solve() *solution {
	number, isPlain := source.ParseNumber(f.rest)
	if !isPlain && f.rest != "" {
		number = f.sum()
		if source.TrimSpace(f.rest) != "" {
			f.failf("cannot be read from %.20q on", f.rest)
		}
	}
	if math.IsNaN(number) || math.IsInf(number, 0) {
		f.failf("has no finite value")
	}
	if f.err == nil && number == 0 {
		f.err = errNotMeasured
	}
	return &solution{number: number, err: f.err}
}

func (f *formulaParser) failf(format string, args ...any) {
	if f.err == nil {
		f.err = fmt.Errorf("the formula of %s %s", f.name, fmt.Sprintf(format, args...))
	}
}

// accept consumes the next character and returns it, if it is one of those given. Otherwise it returns 0.
func (f *formulaParser) accept(characters string) rune {
	f.rest = strings.TrimLeftFunc(f.rest, source.IsSpace)
	next, size := utf8.DecodeRuneInString(f.rest)
	if f.err != nil || !strings.ContainsRune(characters, next) {
		return 0
	}
	f.rest = f.rest[size:]
	return next
}

func (f *formulaParser) sum() float64 {
	total := f.product()
	for sign := f.accept("+-−"); sign != 0; sign = f.accept("+-−") {
		if sign == '+' {
			total += f.product()
		} else {
			total -= f.product()
		}
	}
	return total
}

func (f *formulaParser) product() float64 {
	total := f.power()
	for sign := f.accept("*/"); sign != 0; sign = f.accept("*/") {
		if sign == '*' {
			total *= f.power()
		} else {
			total /= f.power()
		}
	}
	return total
}

// power reads an operand with any signs before it, and any exponent after it.
func (f *formulaParser) power() float64 {
	switch {
	case f.depth == source.MaxNesting:
		f.failf("nests deeper than the limit of %d", source.MaxNesting)
		return 0
	case f.solver.depth == maxFormulaDepth:
		f.failf("is in a chain of formulas and brackets that is deeper than the limit of %d", maxFormulaDepth)
		return 0
	}
	f.descend(1)
	defer f.descend(-1)
	sign := f.accept("+-−")
	switch sign {
	case '+':
		return f.power()
	case '-', '−':
		return -f.power()
	}
	base := f.operand()
	if f.accept("^") != 0 {
		return math.Pow(base, f.power())
	}
	return base
}

func (f *formulaParser) descend(levels int) {
	f.depth += levels
	f.solver.depth += levels
}

// operand reads a sum in brackets, a number, a call or a name.
func (f *formulaParser) operand() float64 {
	if f.accept("(") != 0 {
		number := f.sum()
		f.closeBracket()
		return number
	}
	word := f.word()
	if first, _ := utf8.DecodeRuneInString(word); word == "" || first == '.' || unicode.IsDigit(first) {
		number, ok := source.ParseNumber(word)
		if !ok {
			f.failf("needs a number or a name at %.20q", word+f.rest)
		}
		return number
	}
	if f.accept("(") != 0 {
		return f.call(word, f.arguments())
	}
	return f.measurement(word)
}

// word consumes all up to the next space, operator or bracket.
func (f *formulaParser) word() string {
	end := strings.IndexFunc(f.rest, func(r rune) bool {
		return source.IsSpace(r) || strings.ContainsRune("+-−*/^();,", r)
	})
	if end < 0 {
		end = len(f.rest)
	}
	word := f.rest[:end]
	f.rest = f.rest[end:]
	return word
}

// measurement returns the value of another measurement, and takes on its error.
func (f *formulaParser) measurement(name string) float64 {
	i, found := f.solver.index[name]
	if !found {
		i, found = f.solver.index[strings.ToLower(name)]
	}
	if !found {
		f.failf("uses %.40s, which the file does not have", name)
		return 0
	}
	number, err := f.solver.value(i)
	if f.err == nil {
		f.err = err
	}
	return number
}

// arguments reads the arguments of a call, and its closing bracket.
func (f *formulaParser) arguments() []float64 {
	list := []float64{f.sum()}
	for f.accept(";,") != 0 {
		list = append(list, f.sum())
	}
	f.closeBracket()
	return list
}

func (f *formulaParser) closeBracket() {
	if f.accept(")") == 0 {
		f.failf("lacks a closing bracket")
	}
}

func (f *formulaParser) call(name string, args []float64) float64 {
	total := 0.0
	for _, arg := range args {
		total += arg
	}
	switch single := len(args) == 1; {
	case name == "min":
		return slices.Min(args)
	case name == "max":
		return slices.Max(args)
	case name == "sum":
		return total
	case name == "avg":
		return total / float64(len(args))
	case name == "sqrt" && single:
		return math.Sqrt(total)
	case name == "abs" && single:
		return math.Abs(total)
	case name == "rint" && single:
		return math.Round(total)
	}
	f.failf("uses the function %.40s, which Weft does not have", name)
	return 0
}
