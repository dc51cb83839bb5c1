package e2e

import (
	"fmt"
	"image"
	"slices"
	"testing"
	"time"
)

// BenchmarkDragBesideKey times a step of a drag, and a key that changes the same line, to new pixels in the X server.
func BenchmarkDragBesideKey(b *testing.B) {
	for _, c := range []struct {
		name, text string
		clicks     []image.Point // that come first
		grip, step image.Point
		watched    image.Rectangle // clear of the pointer, which the server draws on the screen too
		toNumber   []string        // the keys that then put the cursor on a number
	}{
		{
			name:     "twist.infill",
			text:     "// @model cylinder 30 20\n",
			grip:     onPlot(plotEndX, 0),
			step:     image.Pt(0, -plotPointsPer15),
			watched:  image.Rect(640, 160, 1120, 420),
			toNumber: []string{"Home"},
		},
		{
			name:     "unfair.ptz",
			text:     unfairRings,
			clicks:   []image.Point{editRingsButton},
			grip:     thirdRingSide1,
			step:     image.Pt(30, 0),
			watched:  image.Rect(640, 575, 1120, 620),
			toNumber: []string{"Right"},
		},
		{
			name:     "line.draft",
			clicks:   []image.Point{lineTool, pocketCorners[0], pocketCorners[1], pocketCorners[2], moveTool},
			grip:     pocketCorners[1].Sub(image.Pt(0, promptBarHeight/2)),
			step:     image.Pt(30, 0),
			watched:  image.Rect(640, 340, 1120, 420),
			toNumber: []string{"End", "Left", "Left", "Left", "Left"},
		},
	} {
		b.Run(c.name, func(b *testing.B) {
			d := newDesktop(b)
			d.launch(c.name, d.write(c.name, c.text))
			for _, at := range c.clicks {
				d.clickAndSettle(at)
			}
			send := d.startXdotool()
			var drags, keys []time.Duration
			for b.Loop() {
				d.moveTo(c.grip)
				d.xdotool("mousedown", "1")
				d.moveTo(c.grip.Add(c.step.Mul(2)))
				d.settled()
				drags = d.timeChanges(c.watched, func(i int) {
					to := c.grip.Add(c.step.Mul(1 + i%2))
					send(fmt.Sprintf("mousemove %d %d", to.X, to.Y))
				})
				d.xdotool("mouseup", "1")
				d.press(append([]string{"ctrl+i"}, c.toNumber...)...)
				d.settled()
				keys = d.timeChanges(c.watched, func(i int) { send(nudge(i)) })
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(milliseconds(drags[len(drags)/2]), "drag-ms")
			b.ReportMetric(milliseconds(keys[len(keys)/2]), "key-ms")
		})
	}
}

// startXdotool returns what sends a command to an xdotool that stays running, so that starting it is not timed.
func (d *desktop) startXdotool() (send func(command string)) {
	xdotool := d.command("xdotool", "-")
	script, err := xdotool.StdinPipe()
	d.must(err)
	d.start(xdotool)
	return func(command string) {
		_, err := fmt.Fprintln(script, command)
		d.must(err)
	}
}

// nudge returns the command that puts the number at the cursor up and down in turn.
func nudge(turn int) string { return "key --delay 0 " + []string{"alt+Up", "alt+Down"}[turn%2] }

// timeChanges acts 200 times, and returns how long an area of the screen took to change each time, shortest first.
func (d *desktop) timeChanges(area image.Rectangle, act func(turn int)) (times []time.Duration) {
	for i := range 200 {
		time.Sleep(time.Duration(150+i%17) * time.Millisecond) // out of step with the frames
		before, acted := d.look(area), time.Now()
		for act(i); d.look(area) == before; time.Sleep(time.Millisecond / 2) {
			if time.Since(acted) > patience {
				d.Fatal("the picture did not change")
			}
		}
		times = append(times, time.Since(acted))
	}
	slices.Sort(times)
	return times
}
