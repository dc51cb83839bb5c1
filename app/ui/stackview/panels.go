package stackview

import (
	"context"
	"time"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/render/stack"
)

const jointsTitle, analysisTitle = "Joints", "Analysis"

// jointPanel is the palette of joints.
type jointPanel struct {
	*stackStudio
	surface *studio.Surface
	hovered string
}

func newJointPanel(s *stackStudio) *jointPanel {
	p := &jointPanel{stackStudio: s, surface: s.host.NewSurface()}
	p.surface.Least = fyne.NewSize(280, 150)
	p.surface.OnClick = func(at fyne.Position) {
		if joint, found := p.jointAt(at); found {
			s.insertJoint(joint)
		}
	}
	p.surface.OnHover = func(at fyne.Position) {
		if joint, _ := p.jointAt(at); joint.Sign != p.hovered {
			p.hover(joint.Sign)
		}
	}
	p.surface.OnLeave = func() { p.hover("") }
	p.hover("")
	return p
}

func (p *jointPanel) jointAt(at fyne.Position) (infill.Joint, bool) {
	size := p.surface.Size()
	return stack.NewJointGrid(float64(size.Width), float64(size.Height)).JointAt(studio.PointOf(at))
}

func (p *jointPanel) hover(sign string) {
	p.hovered = sign
	var cache pictureCache[string]
	p.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		cache.draw(frame.Canvas, sign, func() {
			stack.NewJointGrid(frame.Canvas.W, frame.Canvas.H).Draw(frame.Canvas, sign)
		})
		return nil, nil
	})
}

func (s *stackStudio) insertJoint(joint infill.Joint) {
	text := s.host.Input().Text
	s.host.SetText(infill.WithJoint(text, s.host.Selection().Start, joint).Apply(text))
}

// analysisPanel is the figures of the design.
type analysisPanel struct {
	surface *studio.Surface
	drawn   stack.Analysis
}

// restBeforeMeasuring keeps a slow survey from taking the cores while the user types.
const restBeforeMeasuring = 200 * time.Millisecond

func newAnalysisPanel(s *stackStudio) *analysisPanel {
	p := &analysisPanel{surface: s.host.NewSurface()}
	p.surface.Least = fyne.NewSize(360, 150)
	p.surface.OnClick = func(at fyne.Position) {
		if layer, found := p.drawn.LayerAt(studio.PointOf(at)); found {
			s.setMode(stack.Flat)
			s.strip.move(layerHandle, layer)
		}
	}
	var (
		cache pictureCache[*infill.Design]
		drawn stack.Analysis
		slow  bool // the last survey took longer than a frame, or did not finish
	)
	p.surface.Paint(func(ctx context.Context, frame studio.Frame) (func(), error) {
		design := designOf(frame.Shown)
		if slow && cache.subject != design {
			select {
			case <-ctx.Done():
				return nil, ctx.Err()
			case <-time.After(restBeforeMeasuring):
			}
		}
		start := time.Now()
		survey, err := design.Survey(ctx, nil)
		if cache.subject != design {
			slow = err != nil || time.Since(start) > frameTime
		}
		if err != nil {
			return nil, err
		}
		cache.draw(frame.Canvas, design, func() { drawn = stack.DrawAnalysis(frame.Canvas, design, survey) })
		appearing := drawn // a copy for the UI thread, since the next paint may change drawn
		return func() { p.drawn = appearing }, nil
	})
	return p
}
