package e2e

import (
	"fmt"
	"image"
	"time"
)

// mousePause lets the window see one step of the mouse before the next, as it would a person's.
const mousePause = 60 * time.Millisecond

func (d *desktop) moveTo(at image.Point) {
	d.xdotool("mousemove", fmt.Sprint(at.X), fmt.Sprint(at.Y))
	time.Sleep(mousePause)
}

// clickAndSettle clicks, and waits for the picture to show what came of it.
func (d *desktop) clickAndSettle(at image.Point) {
	d.moveTo(at)
	d.xdotool("click", "1")
	d.settled()
}

// drag pulls with the left button from one place to another, in a few steps.
func (d *desktop) drag(from, to image.Point) {
	const steps = 6
	d.moveTo(from)
	d.xdotool("mousedown", "1")
	for step := 1; step <= steps; step++ {
		d.moveTo(from.Add(to.Sub(from).Mul(step).Div(steps)))
	}
	d.xdotool("mouseup", "1")
	d.settled()
}
