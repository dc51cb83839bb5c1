package manual

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"weft/app/raster"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/render/paint"
)

// pageView draws the part of a page that is in view. Over it lies a scroller with
// an empty sheet as tall as the page, which brings the scroll bar and takes the clicks.
type pageView struct {
	widget.BaseWidget
	scroller *container.Scroll
	onLink   func(link string)
	onCode   func(code string)

	page   *page
	layout *layout
}

func newPageView(onLink, onCode func(string)) *pageView {
	v := &pageView{onLink: onLink, onCode: onCode, layout: &layout{}}
	v.ExtendBaseWidget(v)
	s := &sheet{view: v}
	s.ExtendBaseWidget(s)
	v.scroller = container.NewVScroll(s)
	v.scroller.OnScrolled = func(fyne.Position) { v.Refresh() }
	return v
}

func (v *pageView) CreateRenderer() fyne.WidgetRenderer {
	return raster.Drawn(studio.Palette, func(c *paint.Canvas) { v.layout.draw(c, v.top()) })
}

// Resize sets the page again at its new width, and keeps about the same part in view.
func (v *pageView) Resize(size fyne.Size) {
	widthChanged := size.Width != v.Size().Width
	v.BaseWidget.Resize(size)
	if widthChanged && v.page != nil {
		share := v.top() / v.layout.height
		v.show(v.page)
		v.scrollTo(share * v.layout.height)
	}
}

func (v *pageView) show(p *page) {
	const narrowest = 300
	v.page = p
	v.layout = typeset(p, max(float64(v.Size().Width), narrowest))
	v.scroller.Refresh()
}

func (v *pageView) top() float64 { return float64(v.scroller.Offset.Y) }

func (v *pageView) scrollTo(top float64) {
	last := max(v.layout.height-float64(v.Size().Height), 0)
	v.scroller.ScrollToOffset(fyne.NewPos(0, float32(min(max(top, 0), last))))
	v.Refresh()
}

func (v *pageView) scrollByKey(key fyne.KeyName) {
	const line = 3 * bodySize * lineSpacing
	screenful := float64(v.Size().Height) - line
	switch key {
	case fyne.KeyUp:
		v.scrollTo(v.top() - line)
	case fyne.KeyDown:
		v.scrollTo(v.top() + line)
	case fyne.KeyPageUp:
		v.scrollTo(v.top() - screenful)
	case fyne.KeyPageDown, fyne.KeySpace:
		v.scrollTo(v.top() + screenful)
	case fyne.KeyHome:
		v.scrollTo(0)
	case fyne.KeyEnd:
		v.scrollTo(v.layout.height)
	}
}

// actionAt returns what a click on the page would do, or nil.
func (v *pageView) actionAt(at geom.Point) func() {
	for _, r := range v.layout.runs {
		if r.link != "" && r.holds(at) {
			return func() { v.onLink(r.link) }
		}
	}
	for _, s := range v.layout.snippets {
		if s.holds(at) {
			return func() { v.onCode(s.text) }
		}
	}
	return nil
}

type sheet struct {
	widget.BaseWidget
	view      *pageView
	clickable bool // what is under the pointer
}

func (s *sheet) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}

func (s *sheet) MinSize() fyne.Size { return fyne.NewSize(0, float32(s.view.layout.height)) }

func (s *sheet) Tapped(e *fyne.PointEvent) {
	if do := s.view.actionAt(studio.PointOf(e.Position)); do != nil {
		do()
	}
}

func (s *sheet) MouseIn(e *desktop.MouseEvent) { s.MouseMoved(e) }
func (s *sheet) MouseOut()                     {}

func (s *sheet) MouseMoved(e *desktop.MouseEvent) {
	s.clickable = s.view.actionAt(studio.PointOf(e.Position)) != nil
}

func (s *sheet) Cursor() desktop.Cursor {
	if s.clickable {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
