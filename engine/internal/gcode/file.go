package gcode

import (
	"archive/zip"
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"weft/engine/internal/meshio"
	"weft/engine/source"
)

// maxBytes is the limit on a file, and on what an archive's member unpacks to.
const maxBytes = 1 << 30

var errTooLarge = errors.New("its G-code is larger than the limit of 1 GB; slice fewer objects at a time")

// Extensions returns those of plain G-code. Binary G-code is among them, to be refused with a reason.
func Extensions() []string { return []string{".gcode", ".gco", ".g", ".bgcode"} }

// Is reports whether a file stands for G-code, and not for a model. Its name decides, but for
// a 3MF that is not called .gcode.3mf: that one must have G-code in it, and no mesh.
func Is(path string) bool {
	name := strings.ToLower(path)
	if slices.Contains(Extensions(), filepath.Ext(name)) || strings.HasSuffix(name, ".gcode.3mf") {
		return true
	}
	if filepath.Ext(name) != ".3mf" {
		return false
	}
	onlyGCode := false
	_ = withFile(path, func(_ *io.SectionReader, archive *zip.Reader) error { // the reader of meshes reports damage
		onlyGCode = archive != nil && len(plateMembers(archive)) > 0 && !slices.ContainsFunc(archive.File, hasMesh)
		return nil
	})
	return onlyGCode
}

// ReadFile reads plain G-code, or one of an archive's Plates. Progress hears
// how far it has come, from 0 to 1. The errors name the file.
func ReadFile(ctx context.Context, path string, plate Plate, progress func(done float64)) (p *Print, err error) {
	err = withFile(path, func(file *io.SectionReader, archive *zip.Reader) error {
		var from io.Reader = file
		size := uint64(file.Size())
		if archive != nil {
			member := plateMembers(archive)[plate.Number]
			if member == nil {
				return errNoPlates
			}
			unpacked, err := member.Open()
			if err != nil {
				return damaged(err)
			}
			defer unpacked.Close()
			from = unpacking{unpacked}
			size = member.UncompressedSize64 // archive/zip fails a member that runs past it
		}
		if size > maxBytes {
			return errTooLarge
		}
		p, err = read(meshio.NewMeter(ctx, int64(size), progress).Watch(from), plate.names, maxKept)
		return err
	})
	return p, err
}

// withFile opens a file, and its archive if it is one, whatever its name. It names the file in an error.
func withFile(path string, use func(file *io.SectionReader, archive *zip.Reader) error) error {
	file, size, err := source.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	archive, err := openArchive(file, size)
	if err == nil {
		err = use(io.NewSectionReader(file, 0, size), archive)
	}
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", path, err)
	}
	return nil
}

// openText refuses what is not text, decodes what has a byte order mark, and finds what ends its lines.
func openText(from io.Reader) (text *bufio.Reader, lineEnd byte, err error) {
	const bufferBytes, sampleBytes = 256 << 10, 4 << 10
	text = bufio.NewReaderSize(from, bufferBytes)
	start, err := text.Peek(sampleBytes)
	startsWith := func(marks ...string) bool {
		return slices.ContainsFunc(marks, func(mark string) bool { return bytes.HasPrefix(start, []byte(mark)) })
	}
	if startsWith("\xff\xfe", "\xfe\xff", "\xef\xbb\xbf") {
		decoder := unicode.BOMOverride(transform.Nop)
		text = bufio.NewReaderSize(transform.NewReader(text, decoder), bufferBytes)
		start, err = text.Peek(sampleBytes)
	}
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return nil, 0, err
	case len(start) == 0:
		return nil, 0, errors.New("it is empty; export it from the slicer again")
	case startsWith("GCDE"):
		return nil, 0, errors.New("it is binary G-code, which Weft does not read; " +
			"in PrusaSlicer turn off \"Supports binary G-code\" under Printers, General, and export it again")
	case startsWith("\x1f\x8b"):
		return nil, 0, errors.New("it is compressed with gzip; unpack it first")
	case bytes.IndexByte(start, 0) >= 0:
		return nil, 0, errors.New("it is not G-code, since it is not plain text; " +
			"choose the file that the slicer exported")
	case bytes.IndexByte(start, '\n') < 0 && bytes.IndexByte(start[:len(start)-1], '\r') >= 0:
		return text, '\r', nil
	}
	return text, '\n', nil
}
