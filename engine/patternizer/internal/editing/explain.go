package editing

import (
	"context"
	"fmt"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/pstring"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// maxStepsExplained bounds the runs that Explain plays again, so that it stays instant.
const maxStepsExplained = 50_000

// Explain says what the text at offset does, with the numbers of this run.
func Explain(r *eval.Result, offset int) string {
	token, ok := tokenAt(r.Text, offset)
	if !ok {
		return ""
	}
	if token.Kind == syntax.Comment {
		return explainSetting(r, offset)
	}
	p := r.PatternAt(offset)
	run, in := r.Runs[p.Index], p.InstructionAt(token.Span.Start)
	if in == nil || in.Span != token.Span { // it is in a preprocessor statement, or did not compile
		if w, _ := syntax.LookUp(token.Text); w != nil {
			return w.Name + "  " + w.Help + explainStatement(w, run)
		}
		return ""
	}
	help := "Pushes " + display.Number(in.Number) + "."
	if in.Word != nil {
		help = in.Word.Help
	}
	if scheduled := explainScheduled(in, run); scheduled != "" {
		return scheduled
	}
	if in.Word == nil || run.UsesLua || run.Failed || run.Steps > maxStepsExplained {
		return help
	}
	return help + explainMoment(in, r.Inspect(context.Background(), vm.Probe{Offset: token.Span.Start}))
}

func explainSetting(r *eval.Result, offset int) string {
	level := r.Level
	settings := syntax.Marker.Settings(source.LineAt(r.Text, offset).Of(r.Text))
	if len(settings) == 0 {
		return ""
	}
	spec, _ := document.FindSetting(settings[0].Key)
	switch spec.Key {
	case "speed", "difficulty":
		return fmt.Sprintf("Walls come at %s units a second, so one of thickness 40 passes in %s s.",
			display.Number(level.WallSpeed()), display.Number(40/level.WallSpeed()))
	case "sides", "player_speed":
		return fmt.Sprintf("On %d sides the player crosses one in %s s, while walls come %s units.",
			level.Sides, display.Number(level.IdealDelay()), display.Number(level.IdealDelay()*level.WallSpeed()))
	}
	return spec.Help
}

func explainStatement(w *vm.Word, run *eval.Run) string {
	switch {
	case w.Name != "#restrict" || run.Failed:
		return ""
	case run.Spawnable:
		return fmt.Sprintf(" On %d sides it may be picked.", run.Level.Sides)
	}
	return fmt.Sprintf(" On %d sides it is never picked.", run.Level.Sides)
}

// explainScheduled describes a ring or a wait by what it put on the timeline.
func explainScheduled(in *vm.Instruction, run *eval.Run) string {
	if in.Shape != nil {
		return explainRing(in, run)
	}
	var first game.Mark
	count, total := 0, 0.0
	for _, mark := range run.Marks {
		if mark.Span == in.Span && mark.Callee == "" {
			count++
			if count == 1 {
				first = mark
			}
			total += mark.Until - mark.Time
		}
	}
	if count == 0 {
		return ""
	}
	seconds := first.Until - first.Time
	text := fmt.Sprintf("Waits %s s, in which the player can cross %s sides",
		display.Number(seconds), display.Number(seconds*run.Level.TurnSpeed()))
	if count > 1 {
		text += fmt.Sprintf("; %d times, %s in all", count, display.Seconds(total))
	}
	return text + "."
}

func explainRing(in *vm.Instruction, run *eval.Run) string {
	slots, err := in.Shape.Slots(run.Level.Sides)
	if err != nil {
		return ""
	}
	layout := strings.ReplaceAll(string(slots), string(rune(pstring.EmptySlot)), "_")
	text := fmt.Sprintf("A ring that reads %s on %d sides", display.Name(layout), run.Level.Sides)
	count := 0
	var first game.Wall
	for _, wall := range run.Walls {
		if wall.Span == in.Span {
			count++
			if count == 1 {
				first = wall
			}
		}
	}
	if count == 0 {
		return text + "; it makes no walls."
	}
	return fmt.Sprintf("%s; it makes %s, the first %s thick at %s.",
		text, source.Plural(count, "wall"), display.Number(first.Thickness), display.Seconds(first.Time))
}

func explainMoment(in *vm.Instruction, moment vm.Moment) string {
	if moment.Passes == 0 {
		return " It is never reached."
	}
	text := " Here"
	if moment.Passes > 1 {
		text = fmt.Sprintf(" On the first of %d passes", moment.Passes)
	}
	switch {
	case in.Word.Name == "rmv" || in.Word.Name == "amv":
		return fmt.Sprintf("%s it leaves $rel at %s and $rof at %s.",
			text, display.Number(moment.Rel), display.Number(moment.Rof))
	case in.Word.Role() != vm.NoRole:
		return " It is reached " + source.Plural(moment.Passes, "time") + "."
	case moment.Depth == 0:
		return text + " it leaves the stack empty."
	}
	return fmt.Sprintf("%s it leaves %s on top.", text, display.Number(moment.Stack[len(moment.Stack)-1]))
}
