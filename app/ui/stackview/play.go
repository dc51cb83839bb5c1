package stackview

import (
	"time"

	"weft/render/stack"
)

const playFrame = time.Second / 60

// playTime is how long building so many layers takes. A few are built slowly enough to follow each line.
func playTime(layers int) time.Duration {
	return min(time.Duration(layers)*time.Second*3/4, 10*time.Second)
}

func (s *stackStudio) setPlaying(playing bool) {
	if playing == s.playing {
		return
	}
	s.playing = playing
	s.lastStep = time.Now()
	s.change(func(v *stack.View) {
		if playing && v.Built >= 1 {
			v.Built = 0
		}
		if playing && v.Mode == stack.Flat {
			v.Mode = stack.Stacked
		}
	})
}

func (s *stackStudio) playStep() {
	now := time.Now()
	s.advance(now.Sub(s.lastStep))
	s.lastStep = now
}

func (s *stackStudio) advance(by time.Duration) {
	first, last := s.view.Range(s.layers())
	s.view.Built = min(s.view.Built+by.Seconds()/playTime(max(last-first+1, 1)).Seconds(), 1)
	if s.view.Built == 1 {
		s.setPlaying(false)
		return
	}
	s.picture.repaint(true)
	s.strip.repaint()
}

// finishBuilding shows the whole range again.
func (s *stackStudio) finishBuilding() {
	s.view.Built = 1
	s.setPlaying(false)
}
