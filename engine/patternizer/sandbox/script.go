package sandbox

import (
	"errors"
	"fmt"
	"strings"

	lua "github.com/yuin/gopher-lua"
	"github.com/yuin/gopher-lua/ast"
	"github.com/yuin/gopher-lua/parse"
)

// Script is compiled Lua. Any number of sandboxes may load it at once.
type Script struct{ proto *lua.FunctionProto }

// maxScriptBytes bounds the time to compile, which cannot be interrupted.
const maxScriptBytes = 256 << 10

// Compile reads Lua source. Errors call it by name, and are of type *Error.
func Compile(name, text string) (script *Script, err error) {
	name = strings.ReplaceAll(name, ":", " ") // a colon ends the name in Lua's messages
	if len(text) > maxScriptBytes {
		message := fmt.Sprintf("the script is larger than the limit of %d KB; remove what is not used, or split it",
			maxScriptBytes>>10)
		return nil, &Error{Script: name, Line: 1, message: message}
	}
	defer func() {
		if fault := recover(); fault != nil {
			script = nil
			err = &Error{Script: name, Line: 1, message: oneLine(fmt.Sprint("it cannot be compiled: ", fault))}
		}
	}()
	chunk, err := parse.Parse(strings.NewReader(lowerDialect(text)), name)
	if err != nil {
		return nil, compileError(name, text, err)
	}
	rewriter := newRewriter()
	rewriter.block(chunk)
	if rewriter.tooComplex != nil {
		rewriter.tooComplex.Script = name
		return nil, rewriter.tooComplex
	}
	// Load passes the function for .. as the script's argument.
	declareConcat := &ast.LocalAssignStmt{Names: []string{concatName}, Exprs: []ast.Expr{&ast.Comma3Expr{}}}
	proto, err := lua.Compile(append([]ast.Stmt{declareConcat}, chunk...), name)
	if err != nil {
		return nil, compileError(name, text, err)
	}
	return &Script{proto: proto}, nil
}

func compileError(name, text string, err error) *Error {
	lastLine := strings.Count(strings.TrimRight(text, "\n"), "\n") + 1
	failure := &Error{Script: name, Line: lastLine, message: err.Error()}
	if syntax, ok := errors.AsType[*parse.Error](err); ok {
		failure.message = syntax.Message + " at the end; look for a missing end, quote or bracket"
		if syntax.Pos.Line != parse.EOF {
			failure.Line = syntax.Pos.Line
			failure.message = fmt.Sprintf("%s near '%s'", syntax.Message, syntax.Token)
		}
	} else if semantic, ok := errors.AsType[*lua.CompileError](err); ok {
		failure.Line = max(semantic.Line, 1)
		failure.message = semantic.Message
	}
	failure.message = oneLine(failure.message)
	return failure
}
