package sandbox

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"testing"

	lua "github.com/yuin/gopher-lua"
)

// Beginnings of scripts.
const (
	bigString = `local s = ("x"):rep(1e6) `
	twoBig    = bigString + `local z = ("x"):rep(1e6) `
	bigList   = `local t = {} for i = 1, 1e5 do t[i] = i end `
	emptied   = `local t = {} t[1e5] = 1 t[1e5] = nil `
	longChain = `local t = {} for i = 1, 90 do t = setmetatable({}, {__index = t, __newindex = t}) end `
)

const (
	stepLimit   = "limit of 20 million steps"
	memoryLimit = "limit of 256 MB"
	stringLimit = "limit of 1 MB"
)

type runaway struct{ want, text string }

var runaways = []runaway{
	{stepLimit, `while true do end`},
	{stepLimit, `while true do pcall(function() while true do end end) end`},
	{stepLimit, `local function f() while true do xpcall(f, f) end end f()`},
	{stepLimit, `local function f() return f() end f()`},
	{stepLimit, `::top:: goto top`},
	{stepLimit, `x = 0 while true do x = x + math.sin(x) end`},
	{stepLimit, `("a"):rep(60):find(("a*"):rep(30) .. "b")`},
	{stepLimit, `("a"):rep(1e6):gsub(".-b", "")`},
	{stepLimit, `("a"):rep(1e6):find(("a"):rep(5e5) .. "b", 1, true)`},
	{stepLimit, bigString + `local t = {} for i = 1, 1e5 do t[i] = s:sub(i % 9) end table.sort(t)`},
	{stepLimit, `local t = {} t[6e7] = 1 while true do table.concat({}, "", 2, 1) end`},
	{stepLimit, `local t = {} while true do table.insert(t, 1, 0) end`},
	{stepLimit, `local t = {} for i = 1, 1e9 do t[i] = i end`},
	{stepLimit, `local t = {} for i = 1, 1e9 do t["k" .. i] = i end`},
	{stepLimit, `local t while true do local u = {} u.next = t t = u end`},
	{stepLimit, `local t local function f(...) arg[1] = t t = arg end while true do f(1) end`},
	{stepLimit, `local f while true do local g = f f = function() return g end end`},
	{stepLimit, `while true do tostring({}) end`},
	{stepLimit, `while true do print(1) pcall(error) end`},

	{memoryLimit, bigString + `local t = {} while true do t[#t + 1] = s .. #t end`},
	{memoryLimit, `local t = {} while true do t = {t} t[1e6] = 1 end`},
	{memoryLimit, `local t = {} while true do t = {t} rawset(t, 1e6, 1) end`},
	{memoryLimit, `local t = {} while true do t = {t} table.insert(t, 1e6, 1) end`},
	{memoryLimit, `local t = {} while true do t = {t} setmetatable({}, {__newindex = t})[1e6] = 1 end`},
	{memoryLimit, bigString + `local f while true do local g, z = f, s .. 1 f = function() return g, z end end`},
	{memoryLimit, bigString + `local t = {} for i = 1, 1e9 do local key = s .. i t[key] = 1 t[key] = nil end`},
	{memoryLimit, bigString + `local t = {} for i = 1, 1e9 do t[i] = (s .. i):gmatch("y") end`},
	{memoryLimit, bigString + `for i = 1, 1e9 do local z = s .. i PT:include("f" .. i, function() return z end) end`},
	{memoryLimit, bigString + `local function f() local z = s .. 1 f() return z end f()`},
	{memoryLimit, bigString + `local function f(c) return c == "a" and s or ("ab"):gsub(".", f) end f()`},

	{stringLimit, `("x"):rep(1e12)`},
	{stringLimit, `pcall(string.rep, "x", 1e12) return 1`},
	{stringLimit, `local s = "x" while true do s = s .. s end`},
	{stringLimit, `local s = "x" while true do s = table.concat({s, s}) end`},
	{stringLimit, `local s = "x" while true do s = s:gsub(".+", "%0%0") end`},
	{stringLimit, `local s = "x" while true do s = ("%s%s"):format(s, s) end`},
	{stringLimit, bigString + `local t = {f = function() return {[s .. s] = 1} end} t.f()`},

	{"limit of 4096", `local function f() return 1 + f() end f()`},
	{"limit of 4096", `local t = setmetatable({}, {__index = function(t, k) return t[k + 1] end}) return t[1]`},
	{"limit of 100", `local function f() assert(pcall(f)) end f()`},
	{"limit of 262144 values", `unpack({}, 1, 1e9)`},
	{"cannot read", `("%999999999d"):format(1)`},
	{"limit of 200", "x = " + strings.Repeat("{", 300) + strings.Repeat("}", 300)},
	{"limit of 256 KB", strings.Repeat("x=1 ", 70_000)},
	{"names and constants", manyConstants(20_000)},
}

func manyConstants(count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprint(&text, "x=", i, " ")
	}
	return text.String()
}

func TestRunawaysEndInAnError(t *testing.T) {
	for _, r := range runaways {
		left := maxSteps
		if r.want == stepLimit {
			left = 1_000_000 // the same error, sooner
		}
		_, err := run(t.Context(), r.text, left)
		failure, ok := errors.AsType[*Error](err)
		if !ok || !strings.Contains(failure.message, r.want) || failure.Line != 1 {
			t.Errorf("%.100s: got %v, want %s at line 1", r.text, err, r.want)
		}
	}
}

// slowStatement takes as long as hundreds of plain instructions, after its setup.
type slowStatement struct{ setup, statement string }

var slowStatements = []slowStatement{
	{twoBig, `local _ = s == z`},
	{twoBig, `local _ = s < z`},
	{twoBig, `rawequal(s, z)`},
	{twoBig, `table.sort({s, z})`},
	{bigString, `local _ = _G[s]`},
	{bigString, `_G[s] = 1`},
	{bigString, `rawget(_G, s)`},
	{bigString, `local _ = s .. "y"`},
	{bigString, `s:upper()`},
	{bigString, `s:reverse()`},
	{bigString, `s:byte(1, 1e5)`},
	{bigString, `s:rep(1)`},
	{bigString, `s:find("^%bxy")`},
	{bigString, `("y"):find(s, 1, true)`},
	{bigString, `("%q"):format(s)`},
	{bigString, `tonumber(s)`},
	{bigString, `print(s)`},
	{bigString, `pcall(error, s)`},
	{bigString + `local set = "[" .. s .. "]"`, `("y"):find(set)`},
	{`local digits = ("0"):rep(1e5)`, `local _ = digits + 1`},
	{`local digits = ("0"):rep(1e5)`, `math.abs(digits)`},
	{`local tiny = "1e-320"`, `local _ = -tiny`},
	{`local huge = 1e308`, `local _ = huge % 3e-300`},
	{`local huge = 1e308`, `math.fmod(huge, 3e-300)`},
	{`local tiny = 1e-308`, `("%.99e"):format(tiny)`},
	{bigList, `table.insert(t, 1, 0) t[#t] = nil`},
	{bigList, `table.remove(t, 1) t[#t + 1] = 0`},
	{bigList, `table.sort(t)`},
	{bigList, `table.concat(t)`},
	{bigList, `select("#", unpack(t))`},
	{bigList, `local _ = {unpack(t)}`},
	{emptied, `local _ = #t`},
	{emptied, `next(t)`},
	{emptied, `for _ in pairs(t) do end`},
	{emptied, `table.maxn(t)`},
	{emptied, `table.insert(t, 1) t[1] = nil`},
	{`local t = {} for i = 1, 1e4 do t[-i] = 1 t[-i] = nil end t.last = 1`, `next(t)`},
	{longChain, `local _ = t.missing`},
	{longChain, `t.key = 1`},
	{``, `({})[1e5] = 1`},
	{``, `pcall(unpack, {}, 1, 1e9)`},
	{`local function f() f() end`, `pcall(f)`},
}

func TestSlowStatementsAreChargedByTheirWork(t *testing.T) {
	for _, slow := range slowStatements {
		before := stepsOf(t, slow.setup)
		if steps := stepsOf(t, slow.setup+" do "+slow.statement+" end") - before; steps < 150 {
			t.Errorf("%s took only %d steps", slow.statement, steps)
		}
	}
}

func stepsOf(t *testing.T, text string) int {
	var budget Budget
	if _, err := runOnBudget(t.Context(), text, &budget); err != nil {
		t.Errorf("%s: %v", text, err)
	}
	return budget.steps
}

// harmless scripts do much more than a level does, and stay within the limits.
var harmless = []string{
	`local n = 0 for i = 1, 3e6 do n = n + i end`,
	`local n = 0 for i = 1, 5e5 do n = n + math.floor(i / 3) % 7 end`,
	`local function fib(n) return n < 2 and n or fib(n - 1) + fib(n - 2) end fib(27)`,
	`local t = {} for i = 1, 1e6 do t[i] = i end`,
	`local t = {} for i = 1, 1e5 do t[i] = {x = i, y = i} end`,
	`local t = {} for i = 1, 1e5 do t["k" .. i] = i end for k in pairs(t) do t[k] = nil end`,
	`local t = {} for i = 1, 1e5 do t[i] = math.random() end table.sort(t, function(a, b) return a > b end)`,
	`local t = {} for i = 1, 1e4 do table.insert(t, 1, i) end while #t > 0 do table.remove(t, 1) end`,
	`local t = {} for i = 1, 1e4 do t[i] = i end while #t > 0 do t[#t] = nil end`,
	`for i = 1, 1e5 do local _ = ("%d %.2f"):format(i, i / 3) end`,
	`for i = 1, 5e4 do pcall(error, "x") end`,
	`local s = ("x"):rep(1e5) while #s > 0 do s = s:sub(2) end`,
	`for word in ("ab cd "):rep(5e4):gmatch("%a+") do end`,
	bigString + `for i = 1, 3e5 do local _ = s:sub(i, i), s:byte(i), #s end`,
	// These allocate more than the limit of memory, but keep little of it.
	`local s = "" for i = 1, 3e4 do s = s .. "x" end`,
	bigString + `local t = {} for i = 1, 400 do t[i] = (s .. i):sub(-3) end`,
	bigString + `local t = {} for i = 1, 1e4 do t[i] = s end for i = 1, 400 do local _ = s .. i end`,
}

func TestHarmlessScriptsPass(t *testing.T) {
	for _, text := range harmless {
		stepsOf(t, text)
	}
}

// The script's print waits while another goroutine allocates more than the limit, and keeps it.
func TestOtherGoroutinesMemoryDoesNotCount(t *testing.T) {
	script, err := Compile("test", bigString+`print() for i = 1, 400 do local _ = s .. i end`)
	if err != nil {
		t.Fatal(err)
	}
	var alone, beside Budget
	if err := New(t.Context(), Game{Print: func(string) {}}, &alone).Load(script); err != nil {
		t.Fatal(err)
	}
	var mesh [][]byte
	allocate := func(string) {
		var group sync.WaitGroup
		group.Go(func() {
			for range 2 * maxMemory >> 20 {
				mesh = append(mesh, make([]byte, 1<<20))
			}
		})
		group.Wait()
	}
	if err := New(t.Context(), Game{Print: allocate}, &beside).Load(script); err != nil || beside != alone {
		t.Errorf("got %v after %d steps, want no error after %d", err, beside.steps, alone.steps)
	}
	runtime.KeepAlive(mesh)
}

func TestEveryRunHasTheSameOutcome(t *testing.T) {
	for _, text := range []string{
		`for _, t in ipairs({_G, math, string, table, PT, PT.link}) do for key in pairs(t) do print(key) end end`,
		`print({}, print, tostring(function() end), ("%s"):format({}))`,
		`print(setmetatable({}, {__tostring = function() return {} end}))`,
		`print(pcall(function() local t return t[{}] end))`,
		`local t t[print] = 1`,
		`error({})`,
		`local t = {} for i = 1, 50 do t[{}] = i end for _, i in pairs(t) do print(i) end`,
		"for i = 1, 1e9 do\nif i % 1e4 == 0 then print(i) end\nlocal _ = {}\nend",
		bigString + `local t = {} for i = 1, 1e9 do t[{}] = s .. i print(i) end`,
	} {
		outcome := func() string {
			budget := Budget{steps: maxSteps - 8_000_000}
			printed, err := runOnBudget(t.Context(), text, &budget)
			return fmt.Sprint(printed, err, budget.steps)
		}
		first := outcome()
		for range 2 {
			if again := outcome(); again != first {
				t.Errorf("%s gave %q, then %q", text, first, again)
			}
		}
	}
}

func TestSandboxesThatShareABudgetStopTogether(t *testing.T) {
	budget := Budget{steps: maxSteps - 15_000}
	const text = `for i = 1, 1e4 do end`
	if _, err := runOnBudget(t.Context(), text, &budget); err != nil {
		t.Fatal(err)
	}
	if _, err := runOnBudget(t.Context(), text, &budget); err == nil || !strings.Contains(err.Error(), stepLimit) {
		t.Errorf("got %v", err)
	}
}

func TestCancelStopsLua(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := run(ctx, "while true do end", maxSteps); err == nil || !strings.Contains(err.Error(), "canceled") {
		t.Errorf("got %v", err)
	}
}

func TestCancelStopsLuaThatIsRunning(t *testing.T) {
	script, err := Compile("test", "print() while true do pcall(function() while true do end end) end")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var budget Budget
	err = New(ctx, Game{Print: func(string) { cancel() }}, &budget).Load(script)
	if err == nil || !strings.Contains(err.Error(), "canceled") || budget.steps > maxSteps/100 {
		t.Errorf("got %v after %d steps", err, budget.steps)
	}
}

func TestLayoutsMatchGopherLua(t *testing.T) {
	checkLayout(t, reflect.TypeFor[threadFields](), reflect.TypeFor[lua.LState]())
	checkLayout(t, reflect.TypeFor[tableFields](), reflect.TypeFor[lua.LTable]())
	checkLayout(t, reflect.TypeFor[globalFields](), reflect.TypeFor[lua.Global]())
}

// checkLayout compares the named fields of a struct, and of the structs of this package that it points to.
func checkLayout(t *testing.T, ours, theirs reflect.Type) {
	for field := range ours.Fields() {
		if field.Name == "_" {
			continue
		}
		original, ok := theirs.FieldByName(field.Name)
		pointsToOurs := field.Type.Kind() == reflect.Pointer && field.Type.Elem().PkgPath() == ours.PkgPath()
		switch {
		case !ok || original.Offset != field.Offset || !pointsToOurs && original.Type != field.Type:
			t.Errorf("%v.%s does not match %v", ours, field.Name, theirs)
		case pointsToOurs && field.Type.Elem() != ours:
			checkLayout(t, field.Type.Elem(), original.Type.Elem())
		}
	}
}

// BenchmarkRunaways gives the time that each kind of endless work takes to use up the steps.
func BenchmarkRunaways(b *testing.B) {
	var scripts []string
	for _, r := range runaways {
		if r.want == stepLimit || r.want == memoryLimit {
			scripts = append(scripts, r.text)
		}
	}
	for _, slow := range slowStatements {
		scripts = append(scripts, slow.setup+" while true do "+slow.statement+" end")
	}
	for i, text := range scripts {
		b.Run(fmt.Sprint(i), func(b *testing.B) {
			for b.Loop() {
				if _, err := run(b.Context(), text, maxSteps); err == nil {
					b.Fatalf("%s ended", text)
				}
			}
		})
	}
}
