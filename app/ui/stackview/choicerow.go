package stackview

import (
	"image"
	"image/draw"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"weft/app/raster"
	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/render/paint"
)

const rowWidth, rowHeight, thumbnailSide = 214, 64, 58

// choiceRow is a row of the chooser: a thumbnail, a name, and a line of details.
type choiceRow struct {
	widget.BaseWidget
	thumbnails *thumbnails
	choice     *infill.Choice // nil until the list has filled the row
	isChosen   bool
}

func newChoiceRow(thumbnails *thumbnails) *choiceRow {
	r := &choiceRow{thumbnails: thumbnails}
	r.ExtendBaseWidget(r)
	return r
}

func (r *choiceRow) show(choice infill.Choice, isChosen bool) {
	r.choice = &choice
	r.isChosen = isChosen
	r.Refresh()
}

func (r *choiceRow) MinSize() fyne.Size { return fyne.NewSize(rowWidth, rowHeight) }

func (r *choiceRow) CreateRenderer() fyne.WidgetRenderer { return raster.Drawn(studio.Palette, r.draw) }

// draw leaves the background clear, so that the list can mark the row under the pointer or the keyboard.
func (r *choiceRow) draw(on *paint.Canvas) {
	const margin = (rowHeight - thumbnailSide) / 2
	clear(on.Pixels.Pix)
	if r.choice == nil {
		return
	}
	if r.isChosen {
		on.Box(0, 0, on.W, on.H, paint.Mix(on.Palette.Panel, on.Palette.Accent, 0.22))
	}
	on.Box(margin, margin, thumbnailSide, thumbnailSide, on.Palette.Background)
	key := thumbnailKey{choice: *r.choice, canvas: canvasKeyOf(on)}
	key.canvas.size = image.Pt(1, 1).Mul(int(thumbnailSide * on.Scale))
	if picture := r.thumbnails.get(key); picture != nil {
		corner := image.Pt(1, 1).Mul(int(margin * on.Scale))
		draw.Draw(on.Pixels, picture.Rect.Add(corner), picture, image.Point{}, draw.Src)
	}
	r.drawWords(on, thumbnailSide+3*margin)
}

// drawWords centres the name, on two lines at most, with the details beneath it.
func (r *choiceRow) drawWords(on *paint.Canvas, left float64) {
	const lineHeight = 16
	nameFont, detailFont := paint.Font{Size: 12, Bold: r.isChosen}, paint.Font{Size: 11}
	width := on.W - left - 6
	lines := nameFont.Wrap(r.choice.Name(), width)
	if len(lines) > 2 {
		lines = []string{lines[0], strings.Join(lines[1:], " ")}
	}
	detail, count := r.choice.Detail(), len(lines)
	if detail != "" {
		count++
	}
	y := on.H/2 - lineHeight*float64(count-1)/2
	for _, line := range lines {
		on.Text(nameFont.Fit(line, width), left, y, nameFont, paint.Left, on.Palette.Ink)
		y += lineHeight
	}
	on.Text(detailFont.Fit(detail, width), left, y, detailFont, paint.Left, on.Palette.Muted)
}
