package stackview

import (
	"math"

	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/ui/studio"
	"weft/render/stack"
)

// prepareToAim readies the picture for a drag that gives Suggest a direction, or puts it back.
func (p *picture) prepareToAim(aiming bool) {
	p.surface.Shape = nil
	if !aiming {
		return
	}
	p.surface.Shape = desktop.CrosshairCursor
	const leastElevation = 15 // from any lower, nearly every drag would be along the line of sight
	if p.view.Mode != stack.Flat && math.Abs(p.view.Elevation) < leastElevation {
		p.view.Camera = stack.CameraAt(p.view.Azimuth, stack.DefaultView().Elevation)
	}
	p.host.Notify(aimNote)
}

// aim sets the goal's direction to that of the drag so far.
func (p *picture) aim(drag studio.Drag) {
	const shortest, step = 8, 5 // points, and degrees
	movement := studio.PointOf(drag.At).Sub(p.pressed)
	if p.drawn == nil || movement.Len() < shortest {
		return
	}
	p.hasAimed = true
	direction := math.Mod(step*math.Round(p.drawn.DirectionOf(movement)/step), 180)
	if direction != p.suggestions.goal.Direction {
		p.suggestions.goal.Direction = direction
		p.suggestions.goalChanged()
	}
}

// endAim gives the next drag back to the camera.
func (p *picture) endAim() {
	if p.hasAimed {
		p.hasAimed = false
		p.suggestions.setAiming(false)
	}
}
