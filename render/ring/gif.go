package ring

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"io"
	"maps"
	"math"
	"slices"

	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

const (
	gifDelay       = 4 // hundredths of a second; viewers slow down much shorter ones
	maxGIFSeconds  = 120
	poolGIFSeconds = 30 // a pool or a level never ends, so any stretch of it will do
	gifColours     = 256
	gifTrailer     = ";"
)

// WriteGIF writes a run as a looping animation, using the canvas for each frame.
func WriteGIF(ctx context.Context, w io.Writer, c *paint.Canvas, run *patternizer.Run, progress source.Progress) error {
	start, seconds := Start(run), Stop(run)-Start(run)
	if len(run.Plays) > 1 || run.IsLevel() {
		seconds = min(seconds, poolGIFSeconds)
	}
	if seconds > maxGIFSeconds {
		return fmt.Errorf("the pattern plays for %s, which is past a GIF's limit of %d s",
			patternizer.Seconds(seconds), maxGIFSeconds)
	}
	quantizer := newQuantizer(c)
	shared := quantizer.frame.Palette
	frames := max(int(math.Ceil(seconds*100/gifDelay)), 2)
	for i := range frames {
		if err := ctx.Err(); err != nil {
			return err
		}
		progress.Report("Drawing frames", float64(i)/float64(frames))
		Field{Run: run, Time: start + float64(i)*gifDelay/100}.Draw(c)
		if run.IsLevel() {
			quantizer.adapt(c.Pixels)
		}
		if err := writeFrame(w, quantizer.quantize(c.Pixels), shared, i == 0); err != nil {
			return err
		}
	}
	_, err := io.WriteString(w, gifTrailer)
	return err
}

// writeFrame appends a frame to an animation. image/gif can only write an animation that is whole
// in memory, so each frame is encoded as a file of its own, and written without the trailer and,
// after the first, without the header. That holds the shared palette; a frame with another brings its own.
func writeFrame(w io.Writer, frame *image.Paletted, shared color.Palette, first bool) error {
	const headerLength = 13 + 3*gifColours
	const loopForever = "!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	var file bytes.Buffer
	config := image.Config{ColorModel: shared, Width: frame.Rect.Dx(), Height: frame.Rect.Dy()}
	single := &gif.GIF{Image: []*image.Paletted{frame}, Delay: []int{gifDelay}, Config: config}
	if err := gif.EncodeAll(&file, single); err != nil {
		return err
	}
	header := file.Next(headerLength)
	if first {
		if _, err := io.WriteString(w, string(header)+loopForever); err != nil {
			return err
		}
	}
	_, err := w.Write(file.Next(file.Len() - len(gifTrailer)))
	return err
}

// quantizer maps a field's pixels to a palette of ramps from each background colour to each foreground colour.
type quantizer struct {
	frame   *image.Paletted
	nearest map[color.RGBA]uint8 // the palette index of each colour seen so far
}

func newQuantizer(c *paint.Canvas) quantizer {
	p := c.Palette
	var colours color.Palette
	backgrounds := []color.NRGBA{p.Background, sectorColour(p, 0, 3), sectorColour(p, 1, 3), sectorColour(p, 2, 3)}
	for _, background := range backgrounds {
		for _, foreground := range []color.NRGBA{wallColour(p), p.Ink, p.Error, p.Muted} {
			for step := range 16 {
				colours = append(colours, paint.Mix(background, foreground, float64(step)/15))
			}
		}
	}
	return quantizer{frame: image.NewPaletted(c.Pixels.Rect, colours), nearest: map[color.RGBA]uint8{}}
}

// adapt changes the palette to the commonest colours of a picture, since a level's change as it plays.
func (q quantizer) adapt(pixels *image.RGBA) {
	counts := map[color.RGBA]int{}
	const stride = 4 * 7 // a sample is enough
	for i := 0; i < len(pixels.Pix); i += stride {
		counts[color.RGBA{R: pixels.Pix[i], G: pixels.Pix[i+1], B: pixels.Pix[i+2], A: 255}]++
	}
	commonest := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], cmp.Compare(a.R, b.R), cmp.Compare(a.G, b.G), cmp.Compare(a.B, b.B))
	})
	q.frame.Palette = nil
	for _, colour := range commonest[:min(len(commonest), gifColours)] {
		q.frame.Palette = append(q.frame.Palette, colour)
	}
	clear(q.nearest)
}

func (q quantizer) quantize(pixels *image.RGBA) *image.Paletted {
	// Most pixels repeat the one before, which spares the lookup.
	var last color.RGBA
	var index uint8
	for i := range q.frame.Pix {
		colour := color.RGBA{R: pixels.Pix[4*i], G: pixels.Pix[4*i+1], B: pixels.Pix[4*i+2], A: 255}
		if colour != last {
			last = colour
			index = q.indexOf(colour)
		}
		q.frame.Pix[i] = index
	}
	return q.frame
}

func (q quantizer) indexOf(colour color.RGBA) uint8 {
	index, known := q.nearest[colour]
	if !known {
		index = uint8(q.frame.Palette.Index(colour))
		q.nearest[colour] = index
	}
	return index
}
