package syntax

import (
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

func isIf(role vm.Role) bool { return role == vm.OpensIf || role == vm.SplitsIf }

// opening is a block or bracket that is not closed yet.
type opening struct {
	role  vm.Role
	word  *vm.Word
	span  source.Span
	index int // of the instruction that jumps past it
}

// push opens a block or bracket at the instruction that was just emitted.
func (c *compiler) push(o opening) {
	o.index = len(c.Body) - 1
	c.open = append(c.open, o)
	if len(c.open) > source.MaxNesting {
		c.errorf(o.span, "blocks and brackets nest deeper than the limit of %d", source.MaxNesting)
	}
}

func (c *compiler) innermost() vm.Role {
	if len(c.open) == 0 {
		return vm.NoRole
	}
	return c.open[len(c.open)-1].role
}

// pop closes the innermost opening, and points its jump at the next instruction.
func (c *compiler) pop() opening {
	o := c.open[len(c.open)-1]
	c.open = c.open[:len(c.open)-1]
	c.Body[o.index].Target = len(c.Body)
	return o
}

// linkJumps sets the jumps for the word that was just emitted.
func (c *compiler) linkJumps(w *vm.Word, at source.Span) {
	if w.Role() == vm.NoRole {
		return
	}
	emitted := &c.Body[len(c.Body)-1]
	emitted.Target = len(c.Body)
	switch inner := c.innermost(); {
	case w.Role() == vm.OpensIf || w.Role() == vm.OpensLoop:
		c.push(opening{role: w.Role(), word: w, span: at})
	case w.Role() == vm.SplitsIf && inner == vm.OpensIf:
		o := c.pop()
		o.role = vm.SplitsIf
		c.push(o)
	case w.Role() == vm.ClosesOne && inner == vm.OpensLoop:
		emitted.Target = c.pop().index
	case w.Role() == vm.ClosesOne && isIf(inner):
		c.pop()
	case w.Role() == vm.ClosesIfs && isIf(inner):
		for isIf(c.innermost()) {
			c.pop()
		}
	case w.Role() == vm.SplitsIf && inner == vm.SplitsIf:
		c.errorf(at, "this if already has an else; remove one, or start another if")
	case inner == vm.OpensBracket:
		c.errorf(at, "%s has nothing to close inside this bracket; close the bracket first", w.Name)
	case inner == vm.OpensLoop:
		c.errorf(at, "%s belongs to an if, but a loop is open here; close the loop with end", w.Name)
	case w.Role() == vm.ClosesOne:
		c.errorf(at, "end has no if, for or while to close; remove it")
	default:
		c.errorf(at, "%s has no if before it; add one, or remove it", w.Name)
	}
}

// reportUnclosed reports and drops the openings after the first keep.
func (c *compiler) reportUnclosed(keep int) {
	if len(c.open) > source.MaxNesting {
		c.open = c.open[:keep] // push has already reported the depth
	}
	for _, o := range c.open[keep:] {
		if o.role == vm.OpensBracket {
			c.errorf(o.span, "this bracket is never closed; add ) and a function's name")
		} else {
			c.errorf(o.span, "this %s is never closed; add end", o.word.Name)
		}
	}
	c.open = c.open[:keep]
}

func (c *compiler) closeBracket(token Token) {
	depth := len(c.open)
	for depth > 0 && c.open[depth-1].role != vm.OpensBracket {
		depth--
	}
	if depth == 0 {
		c.errorf(token.Span, ") has no ( before it; add one, or remove it")
		return
	}
	c.reportUnclosed(depth)
	bracket := c.pop()
	target := c.calleeOf(token)
	target.Span = bracket.span.To(token.Span)
	c.emit(vm.Call(bracket.word, target, token.Span))
}

func (c *compiler) calleeOf(token Token) *vm.Callee {
	switch name := token.Callee(); {
	case name == "":
		c.errorf(token.Span, "name what to call straight after ), as in (1 2)name or (1 2)'c'")
	case name[0] != '\'':
		return &vm.Callee{Name: name}
	case len(name) == 3 && name[2] == '\'' && sandbox.Linkable(name[1]):
		return &vm.Callee{Char: name[1]}
	default:
		c.errorf(token.Span, "put one letter, digit, . or _ between the quotes, as in (1 2)'c'")
	}
	return &vm.Callee{}
}
