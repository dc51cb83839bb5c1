package paint

import (
	"bytes"
	"compress/flate"
	"context"
	"encoding/binary"
	"hash/adler32"
	"hash/crc32"
	"image/png"
	"io"
	"slices"

	"weft/engine/parallel"
)

// stripRows is how much of a picture one core compresses at a time.
const stripRows = 50

// pngStrip is some rows of a picture, filtered and compressed.
type pngStrip struct {
	compressed bytes.Buffer
	checksum   uint32 // of the filtered rows
	length     int    // of those, in bytes
}

// WritePNG writes the canvas as a PNG. It compresses strips of the picture on all cores, since
// image/png takes longer over a picture than drawing it does: see BenchmarkPNG in render/stack.
func (c *Canvas) WritePNG(w io.Writer) error {
	size := c.Pixels.Rect.Size()
	if !c.Pixels.Opaque() || size.X == 0 || size.Y == 0 {
		return png.Encode(w, c.Pixels)
	}
	const bitDepth, trueColour = 8, 2
	header := binary.BigEndian.AppendUint32(nil, uint32(size.X))
	header = binary.BigEndian.AppendUint32(header, uint32(size.Y))
	header = append(header, bitDepth, trueColour, 0, 0, 0)

	file := appendChunk([]byte("\x89PNG\r\n\x1a\n"), "IHDR", header)
	file = appendChunk(file, "IDAT", zlibStream(c.compressStrips()))
	file = appendChunk(file, "IEND", nil)
	_, err := w.Write(file)
	return err
}

// compressStrips returns pieces of one deflate stream. Nothing in it can fail: the
// level is valid, the writes go to memory, and the context never ends.
func (c *Canvas) compressStrips() []pngStrip {
	const filterUp = 2
	size := c.Pixels.Rect.Size()
	strips := make([]pngStrip, (size.Y+stripRows-1)/stripRows)
	_ = parallel.For(context.Background(), len(strips), func() func(int) {
		compressor, _ := flate.NewWriter(nil, flate.BestSpeed)
		filtered := make([]byte, 1+3*size.X)
		return func(number int) {
			strip, checksum := &strips[number], adler32.New()
			compressor.Reset(&strip.compressed)
			first, end := number*stripRows, min((number+1)*stripRows, size.Y)
			for y := first; y < end; y++ {
				clear(filtered)
				filtered[0] = filterUp
				c.subtractRowAbove(filtered[1:], y)
				_, _ = compressor.Write(filtered)
				_, _ = checksum.Write(filtered)
			}
			strip.checksum = checksum.Sum32()
			strip.length = (end - first) * len(filtered)
			if end < size.Y {
				_ = compressor.Flush() // which ends on a whole byte, so the strips can be joined
			} else {
				_ = compressor.Close()
			}
		}
	})
	return strips
}

// zlibStream returns the strips between zlib's header and its Adler-32 checksum.
func zlibStream(strips []pngStrip) []byte {
	const modulus = 65521
	pieces := [][]byte{{0x78, 0x01}}
	// The checksum is two sums: of the bytes plus 1, and of that sum after each byte.
	var ofBytes, ofSums uint64 = 1, 0
	for i := range strips {
		strip := &strips[i]
		pieces = append(pieces, strip.compressed.Bytes())
		earlier := ofBytes + modulus - 1 // what the strip's own first sum lacked at each of its bytes
		ofBytes = (earlier + uint64(strip.checksum&0xffff)) % modulus
		ofSums = (ofSums + uint64(strip.checksum>>16) + earlier*uint64(strip.length)) % modulus
	}
	pieces = append(pieces, binary.BigEndian.AppendUint32(nil, uint32(ofSums<<16|ofBytes)))
	return slices.Concat(pieces...)
}

// subtractRowAbove fills into, which starts as zeros, with how row y differs from the one above.
func (c *Canvas) subtractRowAbove(into []byte, y int) {
	row := c.Pixels.Pix[y*c.Pixels.Stride:][:len(into)/3*4]
	var above []byte
	if y > 0 {
		above = c.Pixels.Pix[(y-1)*c.Pixels.Stride:]
	} else {
		above = make([]byte, len(row))
	}
	for x := 0; 4*x < len(row); x++ {
		if pixel, over := [4]byte(row[4*x:]), [4]byte(above[4*x:]); pixel != over {
			*(*[3]byte)(into[3*x:]) = [3]byte{pixel[0] - over[0], pixel[1] - over[1], pixel[2] - over[2]}
		}
	}
}

func appendChunk(file []byte, name string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, name...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}
