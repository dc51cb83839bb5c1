package sandbox

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// run loads a script with so many steps left, and returns what it printed.
func run(ctx context.Context, text string, left int) (printed string, err error) {
	return runOnBudget(ctx, text, &Budget{steps: maxSteps - left})
}

func runOnBudget(ctx context.Context, text string, budget *Budget) (printed string, err error) {
	script, err := Compile("test", text)
	if err != nil {
		return "", err
	}
	var output strings.Builder
	random := rand.New(rand.NewPCG(1, 1))
	game := Game{
		Sides:     5,
		SpeedMult: 1.5,
		Random:    func() *rand.Rand { return random },
		Print:     func(text string) { output.WriteString(text) },
		Wall: func(side, thickness float64) error {
			fmt.Fprint(&output, "[", side, " ", thickness, "]")
			return nil
		},
	}
	err = New(ctx, game, budget).Load(script)
	return output.String(), err
}

func TestLuaBehavesAsLua51(t *testing.T) {
	for _, c := range []struct{ expression, want string }{
		{
			`io, os, require, dofile, loadfile, loadstring, load, debug, package, coroutine`,
			"nil nil nil nil nil nil nil nil nil nil",
		},

		{`l_getSides(), getHalfSides(), u_getSpeedMultDM(), THICKNESS, u_rndInt(3, 3)`, "5 3 1.5 40 3"},
		{`rWall(1), oWall(0, 9), w_wall(2, 7)`, "[1 40][4 40][3 9][2 7]nil nil"},

		{`1 .. "a" .. 0.1 + 0.2, "x" .. ("ab"):find("b"), math.huge == 1/0`, "1a0.3 x2 true"},
		{`"a" .. setmetatable({}, {__concat = function(a, b) return type(b) end}) .. "c"`, "astring"},
		{`setfenv(function() return "a" .. "b" end, {})()`, "ab"},
		{`("ab"):rep(3), ("x"):rep(-1), table.concat({1, "b", 3}, ",", 2)`, "ababab b,3"},
		{
			`("%5.2f|%-3d|%s|%x|%g|%c|%%|%q"):format(1.234, 7.9, true, 255, 1/3, 65, 'a"')`,
			`1.23|7 |true|ff|0.333333|A|%|"a\""`,
		},
		{`(function(t) table.sort(t) return unpack(t) end)({3, 1, 2})`, "1 2 3"},
		{`(function(t) table.sort(t, function(a, b) return a > b end) return t[1] end)({1, 3})`, "3"},
		{`xpcall(function() error({}) end, type)`, "false table"},
		{`xpcall(function() return 1, 2 end, print)`, "true 1 2"},

		// What LuaJIT adds.
		{`math.log(8, 2), ("a"):rep(3, "-"), 1/0, -1/0, ("a b"):match("%g+")`, "3 a-a-a inf -inf a"},
		{`table.concat(table.move({1, 2, 3}, 1, 2, 2)), table.concat(table.move({1, 2}, 1, 2, 2, {7}))`, "112 712"},
		{`"\x41\u{48}\65\z  !", '\'\\x41', [[\x41]] --[[ " ]], "\x42"`, `AHA! '\x41 \x41 B`},
		{`bit.tohex(255, -4), bit.bnot(0), bit.arshift(-256, 4), bit.rol(1, 33), bit.bxor(1, 2, 4)`, "00FF -1 -16 2 7"},
		{
			`(function()
				math.randomseed(4) local a = math.random() math.randomseed(4) return a == math.random()
			end)()`,
			"true",
		},

		{
			`(function() local a, b, t = 1, 2, {} a, b = b, a a, t[a], b = 7, a + b, a return a, b, t[2] end)()`,
			"7 2 3",
		},
		{`(function() local a, b, c = 1, 2, 3 a, b, c = unpack({b, a}) return a, b, c end)()`, "2 1 nil"},
		{`(function() local n = 0 local function up() n = n + 1 end pcall(error, "x") up() return n end)()`, "1"},
		{
			`(function()
				local f pcall(function() local n = 5 f = function() return n end error() end)
				pcall(type, 1, 2) return f()
			end)()`,
			"5",
		},
		{`pcall(pcall, function(...) return ... end, 1, 2)`, "true true 1 2"},
		{`(function() local t = {1, 2, 3} t[3] = nil return table.remove(t), #t end)()`, "2 1"},
		{
			`tonumber("1e3"), tonumber("0x10"), tonumber("z"), tostring(0.1 + 0.2), ("ab"):byte()`,
			"1000 16 nil 0.3 97",
		},

		{`("a.b"):find(".", 1, true)`, "2 2"},
		{`("hello"):find("(l+)()")`, "3 4 ll 5"},
		{`("hello"):find("l", -2), ("x"):find("^y")`, "4 nil"},
		{`("k = 12"):match("^(%w+)%s*=%s*(%d-)$")`, "k 12"},
		{`("f(a(b))c"):match("%b()")`, "(a(b))"},
		{`("THE (quick)"):match("%f[%l]%a+")`, "quick"},
		{`([[say "hi" 'x']]):match("([\"'])(.-)%1")`, `" hi`},
		{`("a]-c"):match("[]%-]+"), ("ab1"):match("[^a-z]")`, "]- 1"},
		{`("color"):match("colou?r"), ("A b"):match("%U+")`, "color b"},
		{`("hello world"):gsub("(%w+)", "<%1|%0%%>", 1)`, "<hello|hello%> world 1"},
		{`("abc"):gsub("", "-")`, "-a-b-c- 4"},
		{`("aab"):gsub("^a", "")`, "ab 1"},
		{`("a b"):gsub("%w", {a = 1})`, "1 b 2"},
		{`("a b"):gsub("%w", string.upper)`, "A B 2"},
		{
			`(function()
				local s = "" for k, v in ("a=1, b=2"):gmatch("(%w)=(%w)") do s = s .. v .. k end return s
			end)()`,
			"1a2b",
		},
	} {
		got, err := run(t.Context(), "print("+c.expression+")", maxSteps)
		if got != c.want || err != nil {
			t.Errorf("%s: got %q and %v, want %q", c.expression, got, err, c.want)
		}
	}
}

func TestErrorsGiveTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		"\n\nx = = 1":                "test line 3: syntax error near '='",
		"function f()\n":             "test line 1: syntax error at the end",
		"\nbreak":                    "test line 2: no loop to break",
		"\nx = 'a' .. nil":           "test line 2: cannot join a string value and a nil value",
		"\nPT.include('f', print)":   "test line 2: call PT's methods with a colon",
		"\nPT:link('xy', print)":     `test line 2: "xy" cannot be linked`,
		"\nstring.find('a', '[a')":   "test line 2: the pattern is malformed",
		"\nerror('two\\nlines\\27')": "test line 2: two lines",
	} {
		if _, err := run(t.Context(), text, maxSteps); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzScript(f *testing.F) {
	f.Add(`local t = {1, "a" .. 2} for k, v in pairs(t) do print(("%s=%5s"):format(k, v)) end`)
	f.Add(`function f(...) return select("#", ...) end repeat x = f(1) .. table.concat({}) until x goto e ::e::`)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := run(t.Context(), text, 500_000); err != nil && strings.Contains(err.Error(), "\n") {
			t.Errorf("the error has several lines: %q", err)
		}
	})
}

func FuzzPattern(f *testing.F) {
	f.Add("say (hi) 12", "^(%a+)%s*%b()()[^%]a-z]-%f[%d](.)%1?$", "%1%%")
	f.Fuzz(func(t *testing.T, text, pattern, template string) {
		script := fmt.Sprintf("local s, p = %s, %s s:find(p) s:gsub(p, %s) for _ in s:gmatch(p) do end",
			Quote(text), Quote(pattern), Quote(template))
		if _, err := run(t.Context(), script, 500_000); err != nil && strings.Contains(err.Error(), "runtime error") {
			t.Error(err)
		}
	})
}
