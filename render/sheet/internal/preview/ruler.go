package preview

import (
	"fmt"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/sheet/internal/device"
)

// DrawRuler marks the ends of the ruler. If it has both, it joins them and shows the distance.
func DrawRuler(screen *device.Screen, ends []geom.Point, units measure.Unit) {
	if len(ends) == 2 {
		screen.Polyline(ends, screen.Style().NewPen(screen.Canvas.Palette.Accent, 1.8))
	}
	drawRings(screen, ends)
	if len(ends) == 2 {
		offset := ends[1].Sub(ends[0])
		words := fmt.Sprintf("%s   (%s across, %s down)",
			units.Format(offset.Len()), units.Number(math.Abs(offset.X)), units.Number(math.Abs(offset.Y)))
		drawTooltip(screen.Canvas, words, screen.ToCanvas(ends[0].Lerp(ends[1], 0.5)))
	}
}
