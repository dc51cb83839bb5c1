package level

import (
	"fmt"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/source"
)

// setters are the game's functions that a document has a setting for.
var setters = []struct{ function, key string }{
	{function: "l_setSides", key: "sides"},
	{function: "l_setSpeedMult", key: "speed"},
	{function: "l_setSpeedMax", key: "speed_max"},
	{function: "l_setPlayerSpeedMult", key: "player_speed"},
	{function: "l_setSwapEnabled", key: "swap"},
	{function: "l_setSwapCooldownMult", key: "swap_cooldown"},
}

const runInstead = "; open the level's JSON to run it as the game does"

// Guesses says where the document that Import makes of a script may differ from the running level.
func Guesses(script string) []string {
	_, guesses := levelSettings(lex(script), script)
	return guesses
}

// levelSettings returns a setting for each of the game's setters whose first call is given a
// plain value, and the guesses that this takes.
func levelSettings(tokens []token, script string) (settings []source.Setting, guesses []string) {
	tokens = slices.DeleteFunc(slices.Clone(tokens), func(t token) bool { return t.kind == commentToken })
	guess := func(format string, args ...any) {
		guesses = append(guesses, fmt.Sprintf(format, args...)+runInstead)
	}
	for _, setter := range setters {
		spec, _ := document.FindSetting(setter.key)
		calls := callsOf(tokens, setter.function)
		if len(calls) == 0 {
			if setter.key == "speed" && len(callsOf(tokens, "u_execScript")) > 0 {
				guess("speed is taken as 1: this script does not set the speed, and those it loads are not read")
			}
			continue
		}
		line, value := tokens[calls[0]].line, plainArgument(tokens, calls[0])
		if !spec.Accepts(value) {
			guess("%s is taken as %s, since Weft cannot work out %s at line %d of the script",
				setter.key, spec.Default, display.Name(lineOf(script, line)), line)
			continue
		}
		settings = append(settings, source.Override(setter.key, value))
		if name := tokens[calls[0]+2].text; len(assignmentsOf(tokens, name)) > 1 {
			guess("%s is taken as %s, though the script gives %s other values too",
				setter.key, value, display.Name(name))
		}
		differs := func(call int) bool { return plainArgument(tokens, call) != value }
		if other := slices.IndexFunc(calls, differs); other >= 0 {
			guess("%s is taken from line %d, and line %d sets it too", setter.key, line, tokens[calls[other]].line)
		}
	}
	if line := firstDefinition(tokens, "cWall", "oWall", "rWall"); line > 0 {
		guess("line %d changes how walls are made, and the patterns here make plain ones", line)
	}
	return settings, guesses
}

// callsOf returns the indexes of the tokens that start a call of a function.
func callsOf(tokens []token, function string) (calls []int) {
	for i := 0; i+1 < len(tokens); i++ {
		if tokens[i].kind == nameToken && tokens[i].text == function && tokens[i+1].is("(") {
			calls = append(calls, i)
		}
	}
	return calls
}

// plainArgument returns a call's argument as a setting would have it, if that is one token, and else "".
func plainArgument(tokens []token, call int) string {
	if call+3 >= len(tokens) || tokens[call+2].kind != nameToken || !tokens[call+3].is(")") {
		return ""
	}
	switch value := resolveConstant(tokens, call+2); value {
	case "true":
		return "on"
	case "false":
		return "off"
	case "on", "off", "none": // the names of variables, here
		return ""
	default:
		return value
	}
}

// resolveConstant returns what the name at an index was last assigned, if that is one token, and else the name.
func resolveConstant(tokens []token, at int) string {
	assignments := assignmentsOf(tokens[:at], tokens[at].text)
	if len(assignments) == 0 {
		return tokens[at].text
	}
	last := assignments[len(assignments)-1]
	value, next := tokens[last+2], tokens[last+3]
	if value.kind != nameToken || next.kind == symbolToken && !next.is(";") || next.text == "and" || next.text == "or" {
		return tokens[at].text
	}
	return value.text
}

// assignmentsOf returns the indexes at which a name is assigned.
func assignmentsOf(tokens []token, name string) (found []int) {
	for i := 0; i+1 < len(tokens); i++ {
		if tokens[i].kind == nameToken && tokens[i].text == name && tokens[i+1].is("=") {
			found = append(found, i)
		}
	}
	return found
}

// firstDefinition returns the first line that defines or assigns one of some names, or 0.
func firstDefinition(tokens []token, names ...string) int {
	for i := 1; i+1 < len(tokens); i++ {
		defines := tokens[i-1].text == "function" || tokens[i+1].is("=")
		if tokens[i].kind == nameToken && slices.Contains(names, tokens[i].text) && defines {
			return tokens[i].line
		}
	}
	return 0
}

func lineOf(script string, number int) string {
	for line := range strings.Lines(script) {
		number--
		if number == 0 {
			return source.TrimSpace(line)
		}
	}
	return ""
}
