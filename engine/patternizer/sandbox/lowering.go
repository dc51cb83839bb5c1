package sandbox

import (
	"fmt"

	"github.com/yuin/gopher-lua/ast"
)

// concatCall turns a .. b .. c into one call of one result.
func concatCall(chain *ast.StringConcatOpExpr) *ast.FuncCallExpr {
	name := &ast.IdentExpr{ExprBase: chain.ExprBase, Value: concatName}
	call := &ast.FuncCallExpr{ExprBase: chain.ExprBase, Func: name, AdjustRet: true}
	// The parser nests a chain to the right.
	var last ast.Expr = chain
	for {
		link, ok := last.(*ast.StringConcatOpExpr)
		if !ok {
			break
		}
		call.Args = append(call.Args, link.Lhs)
		last = link.Rhs
	}
	// As a last argument, these would spread into many values.
	switch e := last.(type) {
	case *ast.FuncCallExpr:
		e.AdjustRet = true
	case *ast.Comma3Expr:
		e.AdjustRet = true
	}
	call.Args = append(call.Args, last)
	return call
}

// assignThroughLocals makes a multiple assignment evaluate everything into locals before it sets
// anything. gopher-lua's own leaves a and b equal after a, b = b, a.
func assignThroughLocals(assignment *ast.AssignStmt) ast.Stmt {
	base := assignment.StmtBase
	places := &ast.LocalAssignStmt{StmtBase: base} // the tables and keys on the left
	values := &ast.LocalAssignStmt{StmtBase: base, Exprs: assignment.Rhs}
	declare := func(locals *ast.LocalAssignStmt) ast.Expr {
		local := &ast.IdentExpr{Value: fmt.Sprintf("(part %d)", len(places.Names)+len(values.Names))}
		local.SetLine(base.Line())
		locals.Names = append(locals.Names, local.Value)
		return local
	}
	var sets []ast.Stmt
	for _, target := range assignment.Lhs {
		if field, ok := target.(*ast.AttrGetExpr); ok {
			places.Exprs = append(places.Exprs, field.Object, field.Key)
			field.Object = declare(places)
			field.Key = declare(places)
		}
		sets = append(sets, &ast.AssignStmt{
			StmtBase: base,
			Lhs:      []ast.Expr{target},
			Rhs:      []ast.Expr{declare(values)},
		})
	}
	block := &ast.DoBlockStmt{StmtBase: base}
	if len(places.Names) > 0 {
		block.Stmts = append(block.Stmts, places)
	}
	block.Stmts = append(block.Stmts, values)
	block.Stmts = append(block.Stmts, sets...)
	return block
}
