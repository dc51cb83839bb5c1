package vm

import (
	"math"

	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// groups is the table of words. A row gives a word's name, its usage, its help and its behaviour.
func groups() []*group {
	return []*group{
		{title: "Math", token: source.Operator, words: mathWords()},
		{title: "Stack", token: source.Function, words: stackWords()},
		{title: "Comparison and logic", token: source.Operator, words: logicWords()},
		{title: "Control flow", token: source.Keyword, words: controlWords()},
		{title: "Variables", token: source.Variable, words: variableWords()},
		{title: "Position", token: source.Function, words: positionWords()},
		{title: "Thickness", token: source.Function, words: thicknessWords()},
		{title: "Timeline", token: source.Function, words: timelineWords()},
		{title: "Lua", token: source.Function, words: luaWords()},
		{title: "Preprocessor", token: source.Keyword, words: preprocessorWords()},
	}
}

func row(name, usage, help string, does behaviour) Word {
	return Word{Name: name, usage: usage, Help: help, behaviour: does}
}

func mathWords() []Word {
	return []Word{
		row("+", "a b -> a+b", "Adds two numbers.",
			behaviour{needs: 2, primitive: add, constant: true, function: true}),
		row("-", "a b -> a-b", "Takes the top number from the one below it.",
			behaviour{needs: 2, primitive: subtract, constant: true, function: true}),
		row("*", "a b -> a*b", "Multiplies two numbers.",
			binary(func(a, b float64) float64 { return a * b })),
		row("/", "a b -> a/b", "Divides the number below the top by the top one.",
			binary(func(a, b float64) float64 { return a / b })),
		row("%", "a b -> a mod b", "Gives the remainder, which has the sign of the divisor.",
			binary(modulo)),
		row("floor", "a -> n", "Rounds down to a whole number.",
			unary(math.Floor)),
		row("ceil", "a -> n", "Rounds up to a whole number.",
			unary(math.Ceil)),
		row("abs", "a -> b", "Drops a number's sign.",
			unary(math.Abs)),
		row("sgn", "a -> sign", "Gives -1, 0 or 1 for a negative, zero or positive number.",
			unary(sign)),
		row("rnd", "low high -> n", "Picks a whole number from low to high, both included.",
			behaviour{needs: 2, do: (*machine).rnd, constant: true, function: true}),
	}
}

func stackWords() []Word {
	return []Word{
		row("drop", "a ->", "Throws the top value away.",
			behaviour{needs: 1, primitive: drop}),
		row("dup", "a -> a a", "Copies the top value.",
			action(0, func(m *machine, in *Instruction) { m.copyToTop(in, 0) })),
		row("over", "a b -> a b a", "Copies the value below the top.",
			action(0, func(m *machine, in *Instruction) { m.copyToTop(in, 1) })),
		row("raise", "a b c 2 -> a b c a", "Copies the value at a depth, where 0 is the top.",
			action(1, (*machine).raise)),
		row("clone", "a b -> a b a b", "Copies the whole stack.",
			action(0, (*machine).clone)),
		row("swap", "a b -> b a", "Swaps the top two values.",
			behaviour{needs: 2, primitive: swap}),
		row("exch", "a b c 2 -> c b a", "Swaps the top value with the one at a depth.",
			action(1, (*machine).exch)),
		row("roll", "a b c 3 1 -> b c a",
			"Takes a depth and a count, and moves the deepest of those values to the top that many times.",
			action(2, (*machine).roll)),
	}
}

func logicWords() []Word {
	return []Word{
		row("==", "a b -> flag", "Gives 1 if the two are equal, and else 0.",
			predicate(func(a, b float64) bool { return a == b })),
		row("!=", "a b -> flag", "Gives 1 if the two differ.",
			predicate(func(a, b float64) bool { return a != b })),
		row(">", "a b -> flag", "Gives 1 if a is greater than b.",
			predicate(func(a, b float64) bool { return a > b })),
		row(">=", "a b -> flag", "Gives 1 if a is at least b.",
			predicate(func(a, b float64) bool { return a >= b })),
		row("<", "a b -> flag", "Gives 1 if a is less than b.",
			predicate(func(a, b float64) bool { return a < b })),
		row("<=", "a b -> flag", "Gives 1 if a is at most b.",
			predicate(func(a, b float64) bool { return a <= b })),
		row("or", "a b -> flag", "Gives 1 if either is not 0.",
			predicate(func(a, b float64) bool { return a != 0 || b != 0 })),
		row("and", "a b -> flag", "Gives 1 if neither is 0.",
			predicate(func(a, b float64) bool { return a != 0 && b != 0 })),
		row("not", "a -> flag", "Gives 1 for 0, and 0 for anything else.",
			unary(func(a float64) float64 { return flag(a == 0) })),
	}
}

func controlWords() []Word {
	return []Word{
		row("if", "FLAG if A else B end", "Pops a value, and runs what follows unless it is 0.",
			behaviour{needs: 1, primitive: jumpIfZero, role: OpensIf}),
		row("else", "FLAG if A else B end", "Starts what runs when the if got 0.",
			behaviour{primitive: jump, role: SplitsIf}),
		row("for", "N for BODY end", "Runs the body N times, with the passes still to come on top of the stack.",
			behaviour{needs: 1, primitive: countDown, role: OpensLoop}),
		row("while", "FLAG while BODY FLAG end",
			"Pops a value and runs the body unless it is 0; the body must push the next one.",
			behaviour{needs: 1, primitive: jumpIfZero, role: OpensLoop}),
		row("end", "end", "Closes the nearest if, for or while.",
			behaviour{primitive: jump, role: ClosesOne}),
		row("endif", "endif", "Closes every open if, out to the nearest loop.",
			behaviour{primitive: jump, role: ClosesIfs}),
		row("return", "return", "Stops the program, and leaves the stack as its result.",
			action(0, func(m *machine, _ *Instruction) { m.halt() })),
	}
}

func variableWords() []Word {
	return []Word{
		row("$sides", "-> n", "The number of sides.",
			constant(func(m *machine) float64 { return m.sides })),
		row("$hsides", "-> n", "Half the number of sides, not rounded.",
			constant(func(m *machine) float64 { return m.sides / 2 })),
		row("$th", "-> thickness", "The game's usual wall thickness, 40.",
			produce((*machine).usualThickness)),
		row("$idealth", "-> thickness", "How far a wall comes while the player turns by one side.",
			produce(func(m *machine) float64 { return m.idealThickness })),
		row("$idealdl", "-> seconds", "How long the player takes to turn by one side.",
			produce(func(m *machine) float64 { return m.outcome.Level.IdealDelay() })),
		row("$sperpr", "-> seconds", "How long a full turn takes at the usual player speed.",
			produce(func(*machine) float64 { return game.SecondsPerTurn })),
		row("$abs", "-> side", "The absolute pivot: the side that the pattern starts from.",
			produce(func(m *machine) float64 { return m.abs })),
		row("$rel", "-> side", "The relative pivot, counted from the absolute one.",
			produce(func(m *machine) float64 { return m.rel })),
		row("$rof", "-> sides", "The last move of the relative pivot, the short way round.",
			produce((*machine).signedOffset)),
		row("$mirror", "-> 1 or -1", "Is -1 when the pattern is mirrored, and else 1.",
			produce(func(m *machine) float64 { return m.mirror })),
		row("$tolerance", "-> thickness", "What t: and p: add to a wall to hide seams.",
			produce(func(m *machine) float64 { return m.tolerance })),
	}
}

func positionWords() []Word {
	return []Word{
		row("a", "-> side", "The side of the absolute pivot.",
			produce(func(m *machine) float64 { return m.abs })),
		row("r", "-> side", "The side of the relative pivot.",
			produce(func(m *machine) float64 { return m.wrap(m.abs + m.rel) })),
		row(">>", "side n -> side", "Moves a side n places clockwise, or the other way when mirrored.",
			shift(1)),
		row("<<", "side n -> side", "Moves a side n places anticlockwise, or the other way when mirrored.",
			shift(-1)),
		row("rmv", "n ->", "Moves the relative pivot by n sides.",
			consume((*machine).moveBy)),
		row("amv", "n ->", "Puts the relative pivot n sides from the absolute one.",
			consume((*machine).moveTo)),
	}
}

func thicknessWords() []Word {
	return []Word{
		row("i", "sides -> thickness", "How far a wall comes while the player turns by that many sides.",
			convert(func(m *machine, n float64) float64 { return n * m.idealThickness })),
		row("spath", "-> thickness", "The room to follow the last move the short way round.",
			produce(func(m *machine) float64 { return m.distance() * m.idealThickness })),
		row("lpath", "-> thickness", "The room to follow the last move the long way round.",
			produce(func(m *machine) float64 { return (m.sides - m.distance()) * m.idealThickness })),
		row("th2s", "thickness -> seconds", "How long a thickness takes to pass.",
			convert(func(m *machine, n float64) float64 { return n / m.wallSpeed })),
		row("s2th", "seconds -> thickness", "How far a wall comes in that time.",
			convert(func(m *machine, n float64) float64 { return n * m.wallSpeed })),
	}
}

func timelineWords() []Word {
	return []Word{
		row("p:", "side thickness p:PSTRING", "Makes a ring, with the tolerance, and waits for it to pass.",
			ring(ringStyle{addsTolerance: true, waits: true})),
		row("P:", "side thickness P:PSTRING", "Makes a ring of exactly that thickness, and waits for it to pass.",
			ring(ringStyle{waits: true})),
		row("t:", "side thickness t:PSTRING", "Makes a ring, with the tolerance, and does not wait.",
			ring(ringStyle{addsTolerance: true})),
		row("T:", "side thickness T:PSTRING", "Makes a ring of exactly that thickness, and does not wait.",
			ring(ringStyle{})),
		row("h:", "side thickness h:PSTRING", "An older name for T:.",
			ring(ringStyle{})),
		row("sleep", "seconds ->", "Waits that many seconds.",
			consume((*machine).wait)),
		row("thsleep", "thickness ->", "Waits while that thickness passes.",
			consume(func(m *machine, n float64) { m.wait(n / m.wallSpeed) })),
		row("rsleep", "turns ->", "Waits for that many full turns at the usual player speed.",
			consume(func(m *machine, n float64) { m.wait(n * game.SecondsPerTurn) })),
	}
}

func luaWords() []Word {
	return []Word{
		row("(", "(ARGS)name or (ARGS)'c'",
			"Calls a Lua function or a linked character now, and pushes what it returns.",
			action(0, (*machine).openBracket)),
		row("#(", "#(ARGS)name or #(ARGS)'c'",
			"Calls a Lua function or a linked character when the timeline gets here.",
			action(0, (*machine).openBracket)),
		row("call:", "ARGS count call:c", "The older way to call a linked character from the timeline.",
			action(1, (*machine).callCounted)),
	}
}

func preprocessorWords() []Word {
	return []Word{
		row("#restrict", "#restrict EXPR", "The level picks the pattern only where this is not 0.",
			behaviour{statement: (*setup).setRestrict}),
		row("#abs", "#abs EXPR", "Fixes the absolute pivot, which mirroring then reflects.",
			behaviour{statement: (*setup).setAbs}),
		row("#mirror", "#mirror EXPR", "Mirrors the pattern if this is -1, and else never does.",
			behaviour{statement: (*setup).setMirror}),
		row("#tolerance", "#tolerance EXPR", "Sets this pattern's tolerance.",
			behaviour{statement: (*setup).setTolerance}),
	}
}
