package draft

import (
	"math"

	"weft/engine/geom"
	"weft/engine/source"
)

// operation makes one value from others: an operator, a function, or a way to place a point.
type operation struct {
	source.Word              // empty if it has no entry of its own in the reference
	js            string     // its function in runtime.js, or its JavaScript operator
	params        []kind     // of a function
	variadic      bool       // its last parameter may come any number of times
	longForm      *operation // the function of the same name that takes one more argument
	choosesBranch bool       // its first argument says which of the other two to work out
	givesLength   bool       // in cm, which the parser converts to the script's unit
	// dimension gives that of its result. If it is nil, the result is like the arguments.
	dimension func(args []dimension) dimension
	// holds is the test of a comparison, which a check may loosen by some slack.
	holds func(excess, slack float64) bool
	apply func(args []value) (value, error)
	// search stands for apply in an operation whose work does not show from its arguments.
	search func(args []value, budget *geom.Budget) (value, error)
}

// makes says whether a function that gives no number gives a point or a curve.
func (o *operation) makes() string {
	if o.Group == curvesGroup {
		return "curve"
	}
	return "point"
}

// operators stand between two numbers.
var operators = []*operation{
	{
		Word:  word("+", valuesGroup, "A + B", "Adds."),
		js:    "+",
		apply: binary(func(a, b float64) float64 { return a + b }),
	},
	{
		Word:  word("-", valuesGroup, "A - B", "Subtracts. Between two point numbers it may stand for ->."),
		js:    "-",
		apply: binary(func(a, b float64) float64 { return a - b }),
	},
	{
		Word:      word("*", valuesGroup, "A*B", "Multiplies."),
		js:        "*",
		dimension: product,
		apply:     binary(func(a, b float64) float64 { return a * b }),
	},
	{
		Word:      word("/", valuesGroup, "A/B", "Divides."),
		js:        "/",
		dimension: quotient,
		apply:     binary(func(a, b float64) float64 { return a / b }),
	},
	{
		Word: word("%", linesGroup, "4->5 : [4->8]%SHOULDER",
			"Gives its right side, so that a vector lends only its direction. It binds like *."),
		js:        "second",
		dimension: func(args []dimension) dimension { return args[1] },
		apply:     binary(func(_, b float64) float64 { return b }),
	},
}

var (
	negateOp = &operation{
		js:    "negate",
		apply: func(args []value) (value, error) { return number(-args[0].number), nil },
	}
	distanceOp = &operation{
		Word: word("[A->B]", linesGroup, "2->3 : [2->4]/2 + 5.5",
			"The distance from A to B. A placement with no < goes the way of its first vector."),
		js:          "distance",
		givesLength: true,
		apply:       func(args []value) (value, error) { return number(args[0].at.Dist(args[1].at)), nil },
	}
)

// functions are the calls that give a number. The others are in pointFunctions and curveFunctions.
var functions = []*operation{
	unaryFunction("sqrt", "sqrt(A)", "The square root.", math.Sqrt, root),
	unaryFunction("abs", "abs(A)", "The value without its sign.", math.Abs, shared),
	variadicFunction("min", "The smallest of the values.", func(a, b float64) float64 { return min(a, b) }),
	variadicFunction("max", "The largest of the values.", func(a, b float64) float64 { return max(a, b) }),
	unaryFunction("sin", "sin(degrees)", "The sine of an angle in degrees.", sine, always(plainDimension)),
	unaryFunction("cos", "cos(degrees)", "The cosine of an angle in degrees.", cosine, always(plainDimension)),
	unaryFunction("tan", "tan(degrees)", "The tangent of an angle in degrees.", tangent, always(plainDimension)),
	{
		Word: word("angle", functionsGroup, "angle(A, B)",
			"The direction from point A to point B, from 0 up to 360."),
		js:        "angle",
		dimension: always(plainDimension),
		params:    []kind{pointKind, pointKind},
		apply: func(args []value) (value, error) {
			heading, err := headingOf(geom.Segment{A: args[0].at, B: args[1].at})
			return number(normaliseDegrees(heading.Angle())), err
		},
	},
	{
		Word:        word("length", functionsGroup, "length(line or curve)", "The length of a line or a curve."),
		js:          "length",
		givesLength: true,
		params:      []kind{lineKind},
		apply: func(args []value) (value, error) {
			length, err := args[0].line.length()
			return number(length), err
		},
	},
	sewnOp,
	ifOp,
}

// These go through geom.Direction, which is exact at right angles.
func sine(degrees float64) float64    { return geom.Direction(degrees).Y }
func cosine(degrees float64) float64  { return geom.Direction(degrees).X }
func tangent(degrees float64) float64 { return sine(degrees) / cosine(degrees) }

func binary(f func(a, b float64) float64) func(args []value) (value, error) {
	return func(args []value) (value, error) { return number(f(args[0].number, args[1].number)), nil }
}

func unaryFunction(name, usage, help string, f func(float64) float64, gives func([]dimension) dimension) *operation {
	return &operation{
		Word:      word(name, functionsGroup, usage, help),
		js:        name,
		params:    []kind{numberKind},
		dimension: gives,
		apply:     func(args []value) (value, error) { return number(f(args[0].number)), nil },
	}
}

// variadicFunction makes a function of one number or more, which it combines from left to right.
func variadicFunction(name, help string, combine func(a, b float64) float64) *operation {
	return &operation{
		Word:     word(name, functionsGroup, name+"(A, B, ...)", help),
		js:       name,
		params:   []kind{numberKind},
		variadic: true,
		apply: func(args []value) (value, error) {
			result := args[0].number
			for _, arg := range args[1:] {
				result = combine(result, arg.number)
			}
			return number(result), nil
		},
	}
}
