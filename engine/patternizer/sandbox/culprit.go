package sandbox

import (
	"fmt"
	"strings"

	lua "github.com/yuin/gopher-lua"
)

// gopher-lua's messages do not say which name had the wrong value. This file finds it from the
// instruction that failed, and words the message as the game's Lua does.

// nameCulprit rewrites the message of an instruction that failed on the type of a value.
func nameCulprit(thread *lua.LState, message string) string {
	t := fieldsOfThread(thread)
	frame := t.currentFrame
	if frame == nil || frame.Fn.IsG || frame.Pc == 0 {
		return message
	}
	in := instruction(frame.Fn.Proto.Code[frame.Pc-1])
	action, register := "", 0
	switch op := in.opcode(); {
	case strings.Contains(message, "attempt to call a non-function") && (op == lua.OP_CALL || op == lua.OP_TAILCALL):
		action, register = "call", in.a()
	case strings.Contains(message, "attempt to index a non-table"):
		action, register = "index", in.b()
		if op == lua.OP_SETTABLE || op == lua.OP_SETTABLEKS {
			register = in.a()
		}
	case strings.Contains(message, "cannot perform") && lua.OP_ADD <= op && op <= lua.OP_POW:
		action, register = "perform arithmetic on", in.b()
		if lua.LVCanConvToString(t.operand(register)) {
			register = in.c()
		}
	}
	name := describeRegister(frame.Fn, frame.Pc-1, register)
	if action == "" || name == "" {
		return message
	}
	place := linePrefix.FindString(message)
	return fmt.Sprintf("%sattempt to %s %s (a %s value)", place, action, name, t.operand(register).Type())
}

// describeRegister says where a register's value came from before an instruction, or is "".
func describeRegister(function Function, pc, register int) string {
	proto := function.Proto
	if name, ok := function.LocalName(register+1, pc); ok && !strings.HasPrefix(name, "(") {
		return "local '" + name + "'"
	}
	const farthest = 2000 // instructions back, so that a caught error stays cheap
	for at := pc - 1; at >= max(pc-farthest, 0); at-- {
		in := instruction(proto.Code[at])
		if in.a() != register || !setsRegister(in) {
			continue
		}
		switch in.opcode() {
		case lua.OP_GETGLOBAL:
			return "global '" + proto.Constants[in.bx()].String() + "'"
		case lua.OP_GETUPVAL:
			return "upvalue '" + proto.DbgUpvalues[in.b()] + "'"
		case lua.OP_GETTABLEKS:
			return describeKey(proto, "field", in.c())
		case lua.OP_SELF:
			return describeKey(proto, "method", in.c())
		case lua.OP_MOVE, lua.OP_MOVEN:
			if name, ok := function.LocalName(in.b()+1, at); ok {
				return "local '" + name + "'"
			}
		}
		break
	}
	return ""
}

func setsRegister(in instruction) bool {
	switch in.opcode() {
	case lua.OP_SETGLOBAL, lua.OP_SETUPVAL, lua.OP_SETTABLE, lua.OP_SETTABLEKS, lua.OP_SETLIST, lua.OP_JMP,
		lua.OP_EQ, lua.OP_LT, lua.OP_LE, lua.OP_TEST, lua.OP_RETURN, lua.OP_CLOSE, lua.OP_NOP:
		return false
	}
	return true
}

func describeKey(proto *lua.FunctionProto, kind string, operand int) string {
	if operand&constantBit == 0 {
		return ""
	}
	return kind + " '" + proto.Constants[operand&^constantBit].String() + "'"
}
