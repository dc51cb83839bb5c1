package ring

import (
	"fmt"

	"weft/engine/patternizer"
	"weft/render/paint"
)

// MomentHeight is the room that DrawMoment needs.
const MomentHeight = 118

// DrawMoment covers the canvas with the machine's state after an instruction.
func DrawMoment(c *paint.Canvas, moment patternizer.Moment) {
	p := c.Palette
	c.Flood(p.Panel)
	area := rect(boardInset, 4, c.W-2*boardInset, c.H)
	switch {
	case moment.Instruction == "":
		drawParagraph(c, "Put the cursor on an instruction to see the stack after it.", area)
		return
	case moment.Step == 0:
		drawParagraph(c, "The run never gets past "+moment.Instruction+".", area)
		return
	}
	const titleY = 13
	progress := fmt.Sprintf("step %d of %d, at %s", moment.Step, moment.Steps, patternizer.Seconds(moment.Time))
	if moment.Passes > 1 {
		progress = fmt.Sprintf("pass %d of %d, %s", moment.Pass, moment.Passes, progress)
	}
	c.Text(progress, area.Max.X, titleY, smallFont, paint.Right, p.Muted)
	c.Text("After", boardInset, titleY, bodyFont, paint.Left, p.Muted)
	boldFont := paint.Font{Size: 13, Bold: true}
	instruction := boldFont.Fit(moment.Instruction, area.Size().X-smallFont.Width(progress)-44)
	c.Text(instruction, boardInset+35, titleY, boldFont, paint.Left, p.Ink)
	drawStack(c, moment, 30)

	variables := []struct {
		name  string
		value float64
	}{
		{name: "$abs", value: moment.Abs},
		{name: "$rel", value: moment.Rel},
		{name: "$rof", value: moment.Rof},
		{name: "$mirror", value: moment.Mirror},
	}
	for i, variable := range variables {
		x := boardInset + float64(i)*min(area.Size().X/float64(len(variables)), 100)
		c.Text(variable.name, x, 84, smallFont, paint.Left, p.Muted)
		c.Text(patternizer.Number(variable.value), x, 102, boldFont, paint.Left, p.Ink)
	}
}

// drawStack draws as many values as fit, with the top of the stack on the right.
func drawStack(c *paint.Canvas, moment patternizer.Moment, y float64) {
	const (
		height    = 26
		padding   = 9
		gap       = 4
		noteWidth = 74 // kept for the count of hidden values
	)
	p, values := c.Palette, moment.Stack
	if moment.Depth == 0 {
		c.Text("The stack is empty.", boardInset, y+height/2, bodyFont, paint.Left, p.Muted)
		return
	}
	widthOf := func(value float64) float64 { return bodyFont.Width(patternizer.Number(value)) + 2*padding }
	first := len(values)
	for room := c.W - 2*boardInset - noteWidth; first > 0 && room > widthOf(values[first-1]); first-- {
		room -= widthOf(values[first-1]) + gap
	}
	x := float64(boardInset)
	if hidden := moment.Depth - len(values[first:]); hidden > 0 {
		note := fmt.Sprintf("%d more", hidden)
		c.Text(note, x, y+height/2, smallFont, paint.Left, p.Muted)
		x += smallFont.Width(note) + 2*gap
	}
	for i := first; i < len(values); i++ {
		box, border := rect(x, y, widthOf(values[i]), height), p.Rule
		if i == len(values)-1 {
			border = p.Accent
			c.Text("top", box.Centre().X, y+height+9, smallFont, paint.Centre, p.Muted)
		}
		fill(c, box, p.Background)
		drawBorder(c, box, 1, border)
		c.Text(patternizer.Number(values[i]), box.Centre().X, box.Centre().Y, bodyFont, paint.Centre, p.Ink)
		x = box.Max.X + gap
	}
}
