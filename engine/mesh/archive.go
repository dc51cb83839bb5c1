package mesh

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"

	"weft/engine/source"
)

// archive is the zip file that a 3MF is, with its parts by name.
type archive struct {
	parts    map[string]*zip.File
	unpacked int64 // the size of all the parts, in bytes
}

func openArchive(file *io.SectionReader) (archive, error) {
	reader, err := zip.NewReader(file, file.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written, so any name will do
		return archive{}, errors.New("it is truncated, or not a 3MF: it does not open as a zip archive")
	}
	opened := archive{parts: map[string]*zip.File{}}
	for _, part := range reader.File {
		// The zip reader refuses to unpack more than a part declares.
		opened.unpacked += int64(min(part.UncompressedSize64, maxTextBytes+1))
		if opened.unpacked > maxTextBytes {
			return archive{}, errors.New("it unpacks to more than the limit of 2 GB")
		}
		opened.parts[partName(part.Name)] = part
	}
	return opened, nil
}

// partName normalises a name in the archive, where letter case, escapes and the kind of slash do not count.
func partName(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))[1:]
}

// scan visits the tags of a part, which it reads through watch.
func (a archive) scan(name string, watch *progressReader, visit func(*tagScanner) error) error {
	part := a.parts[name]
	if part == nil {
		return fmt.Errorf("the archive lacks its part %s", name)
	}
	stream, err := part.Open()
	if err != nil {
		return fmt.Errorf("%s: %w", part.Name, err)
	}
	defer stream.Close()
	watch.from = stream
	xml := newTagScanner(watch)
	for err == nil && xml.next() {
		err = visit(xml)
	}
	if err == nil {
		err = xml.err()
	}
	if err != nil {
		return fmt.Errorf("%s: %w", part.Name, err)
	}
	return nil
}

// ProjectSettings returns the slicer's settings that a project 3MF holds, as
// JSON, or nil where it holds none.
func ProjectSettings(filePath string) ([]byte, error) {
	const largest = 16 << 20
	file, size, err := source.Open(filePath)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	opened, err := openArchive(io.NewSectionReader(file, 0, size))
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", filePath, err)
	}
	part := opened.parts["metadata/project_settings.config"]
	if part == nil || part.UncompressedSize64 > largest {
		return nil, nil
	}
	stream, err := part.Open()
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", filePath, err)
	}
	defer stream.Close()
	return io.ReadAll(stream)
}
