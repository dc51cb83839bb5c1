package editor

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"weft/app/raster"
	"weft/engine/geom"
)

// renderer draws the editor as one image, which costs far less than an object
// for each token. Fyne asks for it once a frame, however many keys came.
type renderer struct {
	*raster.Renderer
	editor  *Editor
	missing []fyne.CanvasObject // the characters that the editor's font lacks
}

// CreateRenderer implements fyne.Widget.
func (e *Editor) CreateRenderer() fyne.WidgetRenderer {
	return &renderer{Renderer: raster.Drawn(e.hooks.Palette, e.draw), editor: e}
}

func (r *renderer) Layout(size fyne.Size) {
	v := &r.editor.view
	wasHidden := v.size.Y <= 0
	v.size = geom.Pt(float64(size.Width), float64(size.Height))
	v.fitRows()
	if wasHidden {
		v.reveal(r.editor.Selection().Cursor)
	}
	r.Renderer.Layout(size)
	r.Refresh()
}

func (r *renderer) Refresh() {
	r.editor.view.scrollBy(0, 0) // the text may have shrunk
	r.placeMissingGlyphs()
	r.Renderer.Refresh()
}

// placeMissingGlyphs leaves Chinese, emoji and the like to Fyne, which finds a system font for them.
func (r *renderer) placeMissingGlyphs() {
	e, v := r.editor, &r.editor.view
	r.missing = nil
	inView := v.spanInView().Of(e.Text())
	if utf8.RuneCountInString(inView) == len(inView) {
		return // it is all ASCII
	}
	covered := e.completionBox().Grow(v.cellWidth())
	for glyph := range e.glyphs() {
		if v.font.Has(glyph.char) || glyph.at.X < v.gutter() || covered.Contains(glyph.at) {
			continue
		}
		text := canvas.NewText(glyph.text, tokenColour(glyph.kind, e.hooks.Palette()))
		text.TextSize = float32(v.font.Size)
		text.Move(fyne.NewPos(float32(glyph.at.X), float32(glyph.at.Y)))
		text.Resize(fyne.NewSize(float32(2*v.cellWidth()), float32(v.lineHeight())))
		r.missing = append(r.missing, text)
	}
}

func (r *renderer) MinSize() fyne.Size { return fyne.NewSize(200, 80) }

func (r *renderer) Objects() []fyne.CanvasObject { return append(r.Renderer.Objects(), r.missing...) }
