package raster

import (
	"bytes"
	"context"
	"image"
	"image/color"
	"slices"
	"sync"
	"sync/atomic"

	"weft/engine/parallel"
)

// Pass is sheets that hide one another, and are then laid over the picture so far.
type Pass struct {
	Sheets  []Sheet
	Opacity uint32 // out of 256
	Hull    *Hull  // nil for no darkening
}

// Rasteriser keeps the memory that frames are drawn in.
type Rasteriser struct {
	mu     sync.Mutex
	idle   []*band
	ranges []bandRange
	tracks []track
	slices []slice
}

// Draw fills onto with the passes. A pixel is finished once it has enough samples.
func (r *Rasteriser) Draw(ctx context.Context, onto *image.RGBA, p *Projection, passes []Pass, background color.NRGBA, enough uint32) error {
	size := onto.Rect.Size()
	if err := r.place(ctx, p, size, passes); err != nil {
		return err
	}
	blank := bytes.Repeat([]uint8{background.R, background.G, background.B, 255}, size.X)
	var used []*band
	defer func() { r.idle = used }()
	return parallel.For(ctx, (size.Y+bandRows-1)/bandRows, func() func(int) {
		r.mu.Lock()
		defer r.mu.Unlock()
		b := r.band(size.X)
		b.enough, used = enough, append(used, b)
		return func(number int) {
			b.top, b.rows = number*bandRows, min(bandRows, size.Y-number*bandRows)
			b.render(onto, p, passes, blank)
		}
	})
}

func (r *Rasteriser) band(width int) *band {
	if last := len(r.idle) - 1; last >= 0 && r.idle[last].columns >= width {
		b := r.idle[last]
		r.idle = r.idle[:last]
		return b
	}
	return newBand(width)
}

func (r *Rasteriser) place(ctx context.Context, p *Projection, size image.Point, passes []Pass) error {
	var sheets []*Sheet
	starts := []int{0}
	for _, pass := range passes {
		for i := range pass.Sheets {
			sheets, starts = append(sheets, &pass.Sheets[i]), append(starts, starts[len(sheets)]+len(pass.Sheets[i].Beads))
		}
	}
	if total := starts[len(sheets)]; total > len(r.ranges) || total < len(r.ranges)/8 {
		r.ranges, r.tracks = make([]bandRange, total+total/8), make([]track, total+total/8)
	}
	// Slices are handed out while they last. Sheets that get none are only slower.
	const slicesEach, spareSlices, mostInSheet = 128, 1 << 16, 1 << 11
	room := min(slicesEach*len(sheets)+spareSlices, 1<<19)
	r.slices = slices.Grow(r.slices[:0], room)[:room]
	var handedOut atomic.Int64
	return parallel.For(ctx, len(sheets), func() func(int) {
		return func(i int) {
			s := sheets[i]
			s.place(p, size, r.ranges[starts[i]:starts[i+1]], r.tracks[starts[i]:starts[i+1]])
			s.section.slices = nil
			if count := s.section.sliceCount(); s.Parallel && s.reach != noBands && count <= mostInSheet {
				if end := int(handedOut.Add(int64(count))); end <= room {
					s.section.slices = r.slices[end-count : end]
					s.section.fillSlices()
				}
			}
		}
	})
}

func (b *band) render(onto *image.RGBA, p *Projection, passes []Pass, blank []uint8) {
	for i := range passes {
		b.draw(passes[i].Sheets, p)
		for row := range b.rows {
			y := b.top + row
			if p.Mirrored {
				y = onto.Rect.Dy() - 1 - y
			}
			pixels := onto.Pix[y*onto.Stride:][:len(blank)]
			if i == 0 {
				copy(pixels, blank)
			}
			b.resolve(row, pixels, &passes[i])
		}
	}
}
