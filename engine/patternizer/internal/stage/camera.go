package stage

import (
	"image/color"
	"math"
	"slices"

	"weft/engine/patternizer/internal/arena"
	"weft/engine/patternizer/internal/game"
)

const (
	ticksPerFrame = 4
	// The film keeps this many custom walls in all. Past its share of them, a frame repeats the last one's.
	maxFilmedQuads = 1_500_000
	// farthestSeen is the distance from the centre past which no picture shows a custom wall.
	farthestSeen = 1200
	maxSectors   = 16
)

// camera is what only the picture depends on.
type camera struct {
	rotation    float64 // in degrees
	spinLeft    float64 // frames of the fast spin after an increment
	styleRate   float64
	playerAngle float64 // as the level has set it
	filmedQuads int
}

func (s *stage) reverseRotation() {
	sign := -1.0
	if s.rotationSpeed > 0 {
		sign = 1
	}
	s.rotationSpeed = single(s.rotationSpeed + sign*s.rotationSpeedInc)
	if math.Abs(s.rotationSpeed) > s.rotationSpeedMax {
		s.rotationSpeed = sign * s.rotationSpeedMax
	}
	s.rotationSpeed = -s.rotationSpeed
	s.spinLeft = s.fastSpin
}

func (s *stage) turn() {
	degreesPerFrame := 10 * s.rotationSpeed
	if s.spinLeft > 0 {
		const fastest = 17 / 3.5
		left := min(s.spinLeft/s.fastSpin, 1)
		degreesPerFrame += math.Copysign(fastest*left*left*(3-2*left), degreesPerFrame)
		s.spinLeft -= framesPerTick
	}
	s.rotation = math.Mod(s.rotation+degreesPerFrame*framesPerTick, 360)
}

// record adds to the film what has changed in this tick.
func (s *stage) record() {
	s.recordRules()
	if s.colliding > 0 && s.film.Withheld == nil {
		i := slices.IndexFunc(s.quads, func(wall customWall) bool { return wall.exists && wall.collides })
		s.withhold(s.quads[i].origin, "it has custom walls that can hit the player")
	}
	if s.tick%ticksPerFrame == 0 {
		s.film.Frames = append(s.film.Frames, s.frame())
	}
}

func (s *stage) recordRules() {
	rules := arena.Rules{From: s.now()}
	if pace := math.Abs(s.playerSpeedMult); pace > 0 { // and not NaN
		rules.Pace = min(pace, math.MaxFloat32)
	}
	// The first swap also has a cooldown, which runs only while swap is allowed.
	if s.swapEnabled {
		s.swapFrames += framesPerTick
	}
	if s.swapEnabled && s.swapFrames >= arena.UsualCooldown*framesPerSecond && !math.IsNaN(s.swapCooldownMult) {
		rules.Cooldown = min(arena.Cooldown(s.swapCooldownMult), math.MaxFloat32)
	}
	all := s.film.Rules
	if len(all) == 0 || all[len(all)-1].Pace != rules.Pace || all[len(all)-1].Cooldown != rules.Cooldown {
		s.film.Rules = append(s.film.Rules, rules)
	}
}

func (s *stage) frame() Frame {
	f := Frame{
		Time:       s.now(),
		Sides:      int(min(max(s.sides, game.MinSides), game.MaxSides)),
		Wall:       s.style.Colour(s.style.Wall),
		Main:       s.style.Colour(nil),
		Player:     s.style.Colour(s.style.Player),
		Cap:        s.style.CapColour(),
		Sectors:    make([]color.NRGBA, min(max(len(s.style.Background), 1), maxSectors)),
		DarkenLast: s.darkensLastSector,
		Radius:     arena.PlayerRadius,
		Custom:     s.filmCustomWalls(),
	}
	if !math.IsNaN(s.rotation) && !math.IsInf(s.rotation, 0) {
		f.Rotation = s.rotation
	}
	if s.radius > 0 && s.radius < farthestSeen {
		f.Radius = s.radius
	}
	for i := range f.Sectors {
		f.Sectors[i] = s.style.Sector(i)
	}
	return f
}

func (s *stage) filmCustomWalls() (quads []Quad) {
	if len(s.quads) == len(s.free) {
		return nil
	}
	frames := s.film.Frames
	if share := maxFilmedQuads * max(s.now(), 0) / s.Seconds; float64(s.filmedQuads) > share && len(frames) > 0 {
		return frames[len(frames)-1].Custom
	}
	for i := range s.quads {
		if quad, seen := s.quads[i].quad(); seen {
			quads = append(quads, quad)
		}
	}
	s.steps += len(s.quads)
	if len(frames) > 0 && slices.Equal(quads, frames[len(frames)-1].Custom) {
		return frames[len(frames)-1].Custom
	}
	s.filmedQuads += len(quads)
	return slices.Clone(quads) // without spare capacity
}

// quad returns the wall in the mean of its corners' colours, and whether any of it could be seen.
func (w *customWall) quad() (quad Quad, seen bool) {
	var r, g, b, a int
	low, high := w.corners[0], w.corners[0]
	for i, corner := range w.corners {
		quad.Corners[i] = [2]float32{float32(corner.X), float32(corner.Y)}
		low.X, low.Y = min(low.X, corner.X), min(low.Y, corner.Y)
		high.X, high.Y = max(high.X, corner.X), max(high.Y, corner.Y)
		colour := w.colours[i]
		r, g, b, a = r+int(colour.R), g+int(colour.G), b+int(colour.B), a+int(colour.A)
	}
	quad.Colour = color.NRGBA{R: uint8(r / 4), G: uint8(g / 4), B: uint8(b / 4), A: uint8(a / 4)}
	quad.Origin = w.origin
	const huge = 1e7
	near := max(low.X, low.Y) < farthestSeen && min(high.X, high.Y) > -farthestSeen
	return quad, w.exists && a > 0 && near && low != high && high.Dist(low) < huge
}
