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

	"weft/engine/parallel"
)

// WritePNG writes the canvas as a PNG. It compresses strips of the picture on all
// cores, since image/png takes longer over a picture than drawing it does.
func (c *Canvas) WritePNG(w io.Writer) error {
	size := c.Pixels.Rect.Size()
	if !c.Pixels.Opaque() || size.X == 0 || size.Y == 0 {
		return png.Encode(w, c.Pixels)
	}
	const stripRows, filterUp = 100, 2
	rowBytes := 1 + 3*size.X
	filtered := make([]byte, rowBytes*size.Y)
	strips := make([]bytes.Buffer, (size.Y+stripRows-1)/stripRows)
	// Nothing here can fail: the level is valid, the writes go to memory, and the context never ends.
	_ = parallel.For(context.Background(), len(strips), func() func(int) {
		compressor, _ := flate.NewWriter(nil, flate.BestSpeed)
		return func(strip int) {
			first, end := strip*stripRows, min((strip+1)*stripRows, size.Y)
			for y := first; y < end; y++ {
				filtered[y*rowBytes] = filterUp
				c.subtractRowAbove(filtered[y*rowBytes+1:][:3*size.X], y)
			}
			compressor.Reset(&strips[strip])
			_, _ = compressor.Write(filtered[first*rowBytes : end*rowBytes])
			if end < size.Y {
				_ = compressor.Flush() // which ends on a whole byte, so the strips can be joined
			} else {
				_ = compressor.Close()
			}
		}
	})

	const bitDepth, trueColour = 8, 2
	header := binary.BigEndian.AppendUint32(nil, uint32(size.X))
	header = binary.BigEndian.AppendUint32(header, uint32(size.Y))
	header = append(header, bitDepth, trueColour, 0, 0, 0)

	data := []byte{0x78, 0x01} // zlib's header
	for i := range strips {
		data = append(data, strips[i].Bytes()...)
	}
	data = binary.BigEndian.AppendUint32(data, adler32.Checksum(filtered))

	file := []byte("\x89PNG\r\n\x1a\n")
	file = appendChunk(file, "IHDR", header)
	file = appendChunk(file, "IDAT", data)
	file = appendChunk(file, "IEND", nil)
	_, err := w.Write(file)
	return err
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
