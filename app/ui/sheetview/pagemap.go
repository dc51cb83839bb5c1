package sheetview

import (
	"cmp"
	"context"

	"fyne.io/fyne/v2"

	"weft/app/ui/internal/lull"
	"weft/app/ui/studio"
	"weft/render/sheet"
)

// pageMap is the small picture of the sheets, below the main one.
type pageMap struct {
	*view
	surface *studio.Surface
	awaited *sheet.Pattern
	lull    lull.Waiter // belongs to the painter
}

func newPageMap(v *view) *pageMap {
	m := &pageMap{view: v, surface: v.host.NewSurface()}
	m.surface.Least = fyne.NewSize(300, 80)
	m.surface.OnClick = func(fyne.Position) { v.viewport.setView(sheet.Pages) }
	m.surface.Paint(m.painter(nil))
	return m
}

// await lays out a pattern's pages, and shows them. Until then the map keeps the last ones, since
// the window holds a keystroke's frame back for every surface, and the main picture must come first.
func (m *pageMap) await(pattern *sheet.Pattern) {
	if pattern != m.awaited {
		m.awaited = pattern
		m.repaint()
	}
}

func (m *pageMap) repaint() { m.surface.Paint(m.painter(m.awaited)) }

func (m *pageMap) painter(awaited *sheet.Pattern) studio.Painter {
	return func(ctx context.Context, frame studio.Frame) (func(), error) {
		pattern := patternOf(frame.Shown)
		if pattern != awaited {
			m.layouts.PageMap(frame.Canvas, pattern)
			return nil, nil
		}
		var purchases []sheet.Purchase
		var err error
		m.lull.Do(ctx, func() {
			purchases, err = pattern.Purchases(ctx) // the pages need the same cutting layout
			if err == nil {
				err = pattern.LayOut(ctx, sheet.Pages)
			}
		})
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		m.layouts.PageMap(frame.Canvas, pattern)
		return func() {
			if m.isMaking() {
				m.makeLayout.shopping.show(purchases)
			}
		}, nil
	}
}
