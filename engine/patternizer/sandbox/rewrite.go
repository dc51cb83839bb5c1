package sandbox

import (
	"fmt"

	"github.com/yuin/gopher-lua/ast"

	"weft/engine/source"
)

// concatName is the local that holds the function for "..". Its brackets keep any script from naming it.
const concatName = "(concat)"

// maxLookups bounds compile time: gopher-lua searches a function's constants one by one.
const maxLookups = 50_000_000

// rewriter walks the syntax tree of a script before it is compiled. It turns each use of .. into a
// call that checks the length first, since one instruction could otherwise ask for more memory than
// the machine has. It also rewrites multiple assignments, and refuses a script that would take too
// long to compile.
type rewriter struct {
	depth      int
	constants  map[string]bool // of the function being walked
	lookups    int
	tooComplex *Error
}

func newRewriter() *rewriter { return &rewriter{constants: map[string]bool{}} }

// enter goes one level deeper, and reports whether to walk the node. The caller must decrement depth either way.
func (r *rewriter) enter(node ast.PositionHolder) bool {
	r.depth++
	switch {
	case r.tooComplex != nil:
	case r.depth > source.MaxNesting:
		r.refuse(node, fmt.Sprintf("it nests deeper than the limit of %d", source.MaxNesting))
	case r.lookups > maxLookups:
		r.refuse(node, "one function passes the limit of about 10,000 names and constants; split it")
	}
	return r.tooComplex == nil
}

func (r *rewriter) refuse(node ast.PositionHolder, message string) {
	r.tooComplex = &Error{Line: max(node.Line(), 1), message: message}
}

// constant counts the compiler's search for a name or a constant.
func (r *rewriter) constant(text string) {
	r.constants[text] = true
	r.lookups += len(r.constants)
}

func (r *rewriter) block(statements []ast.Stmt) {
	for i, statement := range statements {
		if r.enter(statement) {
			r.statement(statement)
		}
		if assignment, ok := statement.(*ast.AssignStmt); ok && len(assignment.Lhs) > 1 {
			statements[i] = assignThroughLocals(assignment)
		}
		r.depth--
	}
}

func (r *rewriter) statement(statement ast.Stmt) {
	switch s := statement.(type) {
	case *ast.AssignStmt:
		r.list(s.Lhs)
		r.list(s.Rhs)
	case *ast.LocalAssignStmt:
		r.list(s.Exprs)
	case *ast.FuncCallStmt:
		r.each(&s.Expr)
	case *ast.DoBlockStmt:
		r.block(s.Stmts)
	case *ast.WhileStmt:
		r.each(&s.Condition)
		r.block(s.Stmts)
	case *ast.RepeatStmt:
		r.each(&s.Condition)
		r.block(s.Stmts)
	case *ast.IfStmt:
		r.each(&s.Condition)
		r.block(s.Then)
		r.block(s.Else)
	case *ast.NumberForStmt:
		r.each(&s.Init, &s.Limit, &s.Step)
		r.block(s.Stmts)
	case *ast.GenericForStmt:
		r.list(s.Exprs)
		r.block(s.Stmts)
	case *ast.FuncDefStmt:
		r.each(&s.Name.Func, &s.Name.Receiver)
		r.constant(s.Name.Method)
		r.expression(s.Func)
	case *ast.ReturnStmt:
		r.list(s.Exprs)
	case *ast.LabelStmt:
		r.constant(s.Name)
	case *ast.GotoStmt:
		r.constant(s.Label)
	}
}

func (r *rewriter) list(expressions []ast.Expr) {
	for i := range expressions {
		r.each(&expressions[i])
	}
}

// each rewrites expressions in place.
func (r *rewriter) each(slots ...*ast.Expr) {
	for _, slot := range slots {
		if *slot == nil {
			continue
		}
		if r.enter(*slot) {
			*slot = r.expression(*slot)
		}
		r.depth--
	}
}

func (r *rewriter) expression(expression ast.Expr) ast.Expr {
	switch e := expression.(type) {
	case *ast.StringConcatOpExpr:
		return r.expression(concatCall(e))
	case *ast.IdentExpr:
		r.constant(e.Value)
	case *ast.StringExpr:
		r.constant(e.Value)
	case *ast.NumberExpr:
		r.constant(e.Value)
	case *ast.AttrGetExpr:
		r.each(&e.Object, &e.Key)
	case *ast.TableExpr:
		for _, field := range e.Fields {
			r.each(&field.Key, &field.Value)
		}
	case *ast.FuncCallExpr:
		r.constant(e.Method)
		r.each(&e.Func, &e.Receiver)
		r.list(e.Args)
	case *ast.LogicalOpExpr:
		r.each(&e.Lhs, &e.Rhs)
	case *ast.RelationalOpExpr:
		r.each(&e.Lhs, &e.Rhs)
	case *ast.ArithmeticOpExpr:
		r.lookups += len(r.constants) // folding may make a new constant
		r.each(&e.Lhs, &e.Rhs)
	case *ast.UnaryMinusOpExpr:
		r.each(&e.Expr)
	case *ast.UnaryNotOpExpr:
		r.each(&e.Expr)
	case *ast.UnaryLenOpExpr:
		r.each(&e.Expr)
	case *ast.FunctionExpr:
		outer := r.constants
		r.constants = map[string]bool{}
		r.block(e.Stmts)
		r.constants = outer
	}
	return expression
}
