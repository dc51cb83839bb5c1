package threemf

import (
	"archive/zip"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"weft/engine/internal/meshio"
	"weft/engine/source"
)

// Change is what a copy has that the file does not.
type Change struct {
	Object int // an index in Objects, which matters only where there are overrides
	// Overrides are set on the object, and replaced in any of its solid parts that overrides the same key.
	Overrides []Setting
	Settings  []byte // replaces the project's settings, or adds them, unless it is nil
}

// newContent is what a copy has in one member.
type newContent struct {
	name string
	data []byte
}

// WriteCopy writes the archive with the change, and all else byte for byte.
// It reopens the file, and fails if that is no longer the one that was read.
func (f *File) WriteCopy(ctx context.Context, w io.Writer, change Change) error {
	if f.Dialect == Plain {
		return fmt.Errorf("%s has no slicer's settings; save it from the slicer as a project first", f.Path)
	}
	opened, size, err := source.Open(f.absolutePath)
	if err != nil {
		return err
	}
	defer opened.Close()
	if err := f.writeCopy(ctx, w, io.NewSectionReader(opened, 0, size), change); err != nil {
		return fmt.Errorf("cannot copy %s: %w", f.Path, err)
	}
	return nil
}

func (f *File) writeCopy(ctx context.Context, w io.Writer, data *io.SectionReader, change Change) error {
	a, err := openArchive(data)
	if err != nil || a.fingerprint() != f.fingerprint {
		return errors.New("it has changed since it was read")
	}
	a.meter = meshio.NewMeter(ctx, a.unpacked, func(float64) {})
	members := layouts[f.Dialect]
	var contents []newContent
	if change.Settings != nil {
		contents = append(contents, newContent{name: members.settings, data: change.Settings})
	}
	if len(change.Overrides) > 0 {
		edited, err := f.editConfig(a, change)
		if err != nil {
			return err
		}
		contents = append(contents, newContent{name: members.config, data: edited})
	}
	return a.writeWith(w, contents)
}

// writeWith writes the archive with new contents. Those for which it has no member go at the end.
func (a *archive) writeWith(w io.Writer, contents []newContent) error {
	out := zip.NewWriter(w)
	if err := out.SetComment(a.Comment); err != nil {
		return err
	}
	replaced := map[*zip.File][]byte{}
	for _, content := range contents {
		replaced[a.member(content.name)] = content.data
	}
	for _, member := range a.File {
		var err error
		if data, isReplaced := replaced[member]; isReplaced {
			err = writeMember(out, headerOf(member), data)
		} else {
			err = a.copyMember(out, member)
		}
		if err != nil {
			return err
		}
	}
	for _, content := range contents {
		if a.member(content.name) != nil {
			continue
		}
		// The time of another member makes the same change give the same bytes.
		header := &zip.FileHeader{Name: content.name, Method: zip.Deflate, Modified: a.File[0].Modified}
		if err := writeMember(out, header, content.data); err != nil {
			return err
		}
	}
	return out.Close()
}

func writeMember(out *zip.Writer, header *zip.FileHeader, data []byte) error {
	member, err := out.CreateHeader(header)
	if err == nil {
		_, err = member.Write(data)
	}
	return err
}

// copyMember copies a member without unpacking it.
func (a *archive) copyMember(out *zip.Writer, member *zip.File) error {
	if strings.HasSuffix(member.Name, "/") { // the writer takes no bytes for a folder, not even an empty stream's
		return writeMember(out, headerOf(member), nil)
	}
	from, err := member.OpenRaw()
	if err != nil {
		return fmt.Errorf("%s: %w", member.Name, err)
	}
	to, err := out.CreateRaw(headerOf(member))
	if err != nil {
		return err
	}
	copied, err := io.Copy(to, a.meter.Watch(from))
	if err == nil && uint64(copied) != member.CompressedSize64 {
		return fmt.Errorf("%s: it is truncated", member.Name)
	}
	return err
}

// headerOf returns a member's header, ready to be written again.
func headerOf(member *zip.File) *zip.FileHeader {
	header := member.FileHeader
	header.Modified = time.Time{} // the writer then keeps the time as it is stored, and adds no field for it
	header.Extra = withoutZip64(header.Extra)
	return &header
}

// withoutZip64 removes the extra field that holds a member's sizes and its place in the old archive.
// The writer adds its own where one is needed.
func withoutZip64(extra []byte) []byte {
	const zip64ID, headBytes = 1, 4
	var kept []byte
	for len(extra) >= headBytes {
		length := min(headBytes+int(binary.LittleEndian.Uint16(extra[2:])), len(extra))
		if binary.LittleEndian.Uint16(extra) != zip64ID {
			kept = append(kept, extra[:length]...)
		}
		extra = extra[length:]
	}
	return slices.Concat(kept, extra)
}
