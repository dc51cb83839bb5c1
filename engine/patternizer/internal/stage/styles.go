package stage

import (
	"image/color"
	"math"
	"slices"

	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/internal/style"
	"weft/engine/source"
)

func (s *stage) loadStyles() {
	var err error
	s.styles, err = s.Shelf.Own.Styles()
	if err != nil {
		s.film.Diagnostics.Warnf(source.Span{}, "%v", err)
	}
	s.styleRate = math.Pow(s.Difficulty, 0.8)
	s.style = style.Plain()
	switch id := s.Level.StyleID; {
	case s.useStyle(id):
	case id == "":
		s.film.Diagnostics.Hintf(source.Span{}, "the level names no styleId, so its colours are Weft's")
	default:
		s.film.Diagnostics.Warnf(source.Span{}, "the pack has no style with the id %q, so the colours are Weft's", id)
	}
}

// useStyle reports whether the pack has a style of that id.
func (s *stage) useStyle(id string) bool {
	i := slices.IndexFunc(s.styles, func(candidate pack.Style) bool { return candidate.ID == id })
	if i < 0 {
		return false
	}
	s.style = s.styles[i].Style
	s.style.Start()
	s.watchFile(s.styles[i].Path)
	return true
}

func (s *stage) defineStyles() {
	s.action("s_setStyle", "id", "Changes to another of the pack's styles.", func(c call) {
		if !s.useStyle(c.text(0)) {
			s.warnHere("the pack has no style with the id %q", c.text(0))
		}
	})
	const capHelp = "Chooses the colour inside the centre."
	s.action("s_setCapColorMain", "", capHelp, func(call) { s.style.Cap = style.Cap{Darkness: 1} })
	s.action("s_setCapColorMainDarkened", "", capHelp, func(call) { s.style.Cap = style.Cap{Darkness: style.Shade} })
	s.action("s_setCapColorByIndex", "index", capHelp, func(c call) { s.style.Cap = style.Cap{Index: c.whole(0)} })

	colour := func(name, parameters string, read func(call) color.NRGBA) {
		s.define(name, parameters, "Gives that colour's red, green, blue and alpha.", func(c call) int {
			found := read(c)
			return c.returnNumbers(float64(found.R), float64(found.G), float64(found.B), float64(found.A))
		})
	}
	for _, name := range []string{"s_getMainColor", "s_getTextColor", "s_get3DOverrideColor"} {
		colour(name, "", func(call) color.NRGBA { return s.style.Colour(nil) })
	}
	colour("s_getPlayerColor", "", func(call) color.NRGBA { return s.style.Colour(s.style.Player) })
	colour("s_getCapColorResult", "", func(call) color.NRGBA { return s.style.CapColour() })
	colour("s_getColor", "index", func(c call) color.NRGBA { return s.style.Sector(c.whole(0)) })
}
