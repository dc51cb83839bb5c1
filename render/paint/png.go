package paint

import (
	"bufio"
	"bytes"
	"compress/flate"
	"context"
	"encoding/binary"
	"hash/adler32"
	"hash/crc32"
	"image/png"
	"io"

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
	strips := c.compressStrips()

	file := bufio.NewWriterSize(w, 1<<16) // which keeps its first error for Flush
	_, _ = file.WriteString("\x89PNG\r\n\x1a\n")
	writeChunk(file, "IHDR", header)
	// Together the IDAT chunks are a zlib stream: a header, the compressed rows, and their checksum.
	writeChunk(file, "IDAT", []byte{0x78, 0x01})
	for i := range strips {
		writeChunk(file, "IDAT", strips[i].compressed.Bytes())
	}
	writeChunk(file, "IDAT", binary.BigEndian.AppendUint32(nil, joinedChecksum(strips)))
	writeChunk(file, "IEND", nil)
	return file.Flush()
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

// joinedChecksum returns the Adler-32 of all the strips. That is two sums: of the bytes
// plus 1, and of the first sum as it stands after each byte.
func joinedChecksum(strips []pngStrip) uint32 {
	const modulus = 65521
	var ofBytes, ofSums uint64 = 1, 0
	for i := range strips {
		strip := &strips[i]
		earlier := ofBytes + modulus - 1 // what the strip's own first sum lacked at each of its bytes
		ofBytes = (earlier + uint64(strip.checksum&0xffff)) % modulus
		ofSums = (ofSums + uint64(strip.checksum>>16) + earlier*uint64(strip.length)) % modulus
	}
	return uint32(ofSums<<16 | ofBytes)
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

func writeChunk(file *bufio.Writer, name string, data []byte) {
	checksum := crc32.Update(crc32.ChecksumIEEE([]byte(name)), crc32.IEEETable, data)
	_ = binary.Write(file, binary.BigEndian, uint32(len(data)))
	_, _ = file.WriteString(name)
	_, _ = file.Write(data)
	_ = binary.Write(file, binary.BigEndian, checksum)
}
