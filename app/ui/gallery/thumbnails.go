package gallery

import (
	"context"
	"image"
	"slices"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/engine/source"
	"weft/render/paint"
)

// thumbnail says how a card's picture is to be drawn.
type thumbnail struct {
	size    image.Point
	scale   float64
	palette paint.Palette
}

// thumbnailQueue draws thumbnails in the background. Its fields belong to the UI thread.
type thumbnailQueue struct {
	waiting []*card
	busy    bool
}

func (q *thumbnailQueue) request(c *card) {
	if !slices.Contains(q.waiting, c) {
		q.waiting = append(q.waiting, c)
	}
	if !q.busy {
		q.drawBatch()
	}
}

// drawBatch draws a few at once, since showing each costs a frame of the whole window.
func (q *thumbnailQueue) drawBatch() {
	const batchSize = 6
	slices.SortStableFunc(q.waiting, func(a, b *card) int { return a.rank - b.rank })
	count := min(len(q.waiting), batchSize)
	cards := slices.Clone(q.waiting[:count])
	q.waiting = q.waiting[count:]
	q.busy = count > 0
	if !q.busy {
		return
	}
	wanted := make([]thumbnail, count)
	for i, c := range cards {
		wanted[i] = c.wanted
	}
	go func() {
		pictures := make([]*image.RGBA, count)
		for i, c := range cards {
			pictures[i] = wanted[i].draw(c.example)
		}
		fyne.Do(func() {
			for i, c := range cards {
				c.picture = pictures[i]
				c.Refresh()
			}
			q.drawBatch()
		})
	}()
}

func (t thumbnail) draw(example language.Example) *image.RGBA {
	canvas := paint.NewCanvas(t.size.X, t.size.Y, t.scale, t.palette)
	canvas.Flood(t.palette.Background)
	// A fault leaves the card blank, and is reported when the example is opened.
	_ = language.Guard(func() error {
		example.Language.NewEvaluator()(context.Background(), source.Input{Text: example.Text}).Thumbnail(canvas)
		return nil
	})
	return canvas.Pixels
}
