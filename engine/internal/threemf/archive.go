package threemf

import (
	"archive/zip"
	"compress/flate"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"

	"weft/engine/internal/meshio"
	"weft/engine/internal/threemf/xmlscan"
	"weft/engine/source"
)

// maxMetadataBytes bounds the members that are read whole: a slicer's settings and notes.
const maxMetadataBytes = 32 << 20

// archive is the zip file that a 3MF is.
type archive struct {
	*zip.Reader
	byName   map[string]*zip.File
	unpacked int64 // the size of all the members, in bytes
	meter    *meshio.Meter
}

func openArchive(data *io.SectionReader) (*archive, error) {
	reader, err := zip.NewReader(data, data.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to disk, so any name will do
		return nil, whyNotZip(data)
	}
	a := &archive{
		Reader: reader,
		byName: map[string]*zip.File{},
		meter:  meshio.NewMeter(context.Background(), 0, func(float64) {}),
	}
	for _, member := range reader.File {
		// The zip reader refuses to unpack more than a member declares.
		a.unpacked += int64(min(member.UncompressedSize64, meshio.MaxTextBytes+1))
		if a.unpacked > meshio.MaxTextBytes {
			return nil, errors.New("it unpacks to more than the limit of 2 GB")
		}
		a.byName[normalName(member.Name)] = member
	}
	return a, nil
}

func whyNotZip(data *io.SectionReader) error {
	var head [2]byte
	n, _ := data.ReadAt(head[:], 0) // a failure leaves too few to match
	switch {
	case data.Size() == 0:
		return meshio.ErrEmpty
	case string(head[:n]) == "PK":
		return errors.New("it is truncated or damaged: it starts as a zip archive, but its list of members is missing")
	}
	return errors.New("it is not a 3MF: it is not a zip archive")
}

// normalName spells a member's name so that letter case, escapes and the kind of slash do not count.
func normalName(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))[1:]
}

// member returns nil if there is none of that name.
func (a *archive) member(name string) *zip.File { return a.byName[normalName(name)] }

func (a *archive) holdsGCode() bool {
	for name := range a.byName {
		if path.Ext(name) == ".gcode" {
			return true
		}
	}
	return false
}

// fingerprint stands for the names and contents of an archive's members.
type fingerprint [sha256.Size]byte

func (a *archive) fingerprint() fingerprint {
	hash := sha256.New()
	for _, member := range a.File {
		fmt.Fprintf(hash, "%q %d %d\n", member.Name, member.UncompressedSize64, member.CRC32)
	}
	return fingerprint(hash.Sum(nil))
}

// unpack hands a member's bytes to use. Its errors name the member.
func (a *archive) unpack(member *zip.File, use func(io.Reader) error) error {
	const encrypted = 1 // a bit of the flags
	if member.Flags&encrypted != 0 {
		return fmt.Errorf("%s: it is locked with a password", member.Name)
	}
	stream, err := member.Open()
	if err == nil {
		defer stream.Close()
		err = use(a.meter.Watch(stream))
	}
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	switch {
	case err == nil:
		return nil
	case corrupt, errors.Is(err, zip.ErrChecksum), errors.Is(err, zip.ErrFormat), errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("%s: it is damaged, and does not unpack: %w", member.Name, err)
	}
	return fmt.Errorf("%s: %w", member.Name, err)
}

// scan streams a member that is XML, and calls visit on its root element.
func (a *archive) scan(member *zip.File, root string, visit func(*xmlscan.Scanner) error) error {
	return a.unpack(member, func(stream io.Reader) error {
		xml := xmlscan.New(meshio.AsUTF8(stream))
		return xml.Root(root, func() error { return visit(xml) })
	})
}

// read returns a small member as it is stored, or nil if there is none.
func (a *archive) read(name string) (data []byte, err error) {
	member := a.member(name)
	if member == nil {
		return nil, nil
	}
	if member.UncompressedSize64 > maxMetadataBytes {
		return nil, fmt.Errorf("%s: it is larger than the limit of 32 MB", member.Name)
	}
	err = a.unpack(member, func(stream io.Reader) error {
		data, err = io.ReadAll(stream)
		return err
	})
	return data, err
}

// readText returns a small member as UTF-8, or "" if there is none.
func (a *archive) readText(name string) (string, error) {
	data, err := a.read(name)
	if err != nil {
		return "", err
	}
	text, _, err := source.Decode(data)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return text, nil
}
