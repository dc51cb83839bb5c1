package stackview

import (
	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/render/stack"
)

func (s *stackStudio) cameraActions() []studio.Action {
	from := func(label string, key fyne.KeyName, camera stack.Camera) studio.Action {
		return s.viewAction(label, studio.Alt(key), func(v *stack.View) {
			v.Camera = camera
			if v.Mode == stack.Flat {
				v.Mode = stack.Stacked
			}
		}, nil)
	}
	move := func(label string, shortcut studio.Shortcut, moved func(stack.Camera) stack.Camera) studio.Action {
		return s.viewAction(label, shortcut, func(v *stack.View) { v.Camera = moved(v.Camera) }, nil)
	}
	fit := func(c stack.Camera) stack.Camera { return stack.CameraAt(c.Azimuth, c.Elevation) }
	zoom := func(factor float64) func(stack.Camera) stack.Camera {
		return func(c stack.Camera) stack.Camera { return c.Zoomed(factor, geom.Point{}) }
	}
	actions := []studio.Action{
		from("Corner", fyne.Key4, stack.DefaultView().Camera),
		from("Front", fyne.Key5, stack.CameraAt(0, 0)),
		from("Side", fyne.Key6, stack.CameraAt(90, 0)),
		from("Above", fyne.Key7, stack.CameraAt(0, 90)),
		from("Below", fyne.Key8, stack.CameraAt(0, -90)),
		{},
		move("Fit", studio.Alt(fyne.Key0), fit),
		move("Zoom In", studio.Alt(fyne.KeyZ), zoom(zoomPerNotch)),
		move("Zoom Out", studio.Alt(fyne.KeyZ).Shifted(), zoom(1/zoomPerNotch)),
	}
	const orbitStep, panStep = 15, 40
	var pans []studio.Action
	for _, way := range []struct {
		name string
		key  fyne.KeyName
		x, y float64
	}{
		{"Left", fyne.KeyH, -1, 0},
		{"Right", fyne.KeyL, 1, 0},
		{"Up", fyne.KeyK, 0, 1},
		{"Down", fyne.KeyJ, 0, -1},
	} {
		actions = append(actions, move("Orbit "+way.name, studio.Alt(way.key), func(c stack.Camera) stack.Camera {
			return c.Orbited(way.x*orbitStep, way.y*orbitStep)
		}))
		pans = append(pans, move("Pan "+way.name, studio.Alt(way.key).Shifted(), func(c stack.Camera) stack.Camera {
			c.Pan = c.Pan.Add(geom.Pt(-way.x, way.y).Mul(panStep))
			return c
		}))
	}
	return append(actions, pans...)
}
