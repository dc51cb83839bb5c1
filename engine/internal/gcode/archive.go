package gcode

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var errNoPlates = errors.New("it has no G-code in it; slice the plate, and choose Export plate sliced file")

// Plate is one of the G-code files in a .gcode.3mf. The zero Plate stands for a plain file.
type Plate struct {
	Number int
	names  map[int]string // of its objects, by the numbers in their labels
}

// Has reports whether an object of that name is on the plate.
func (p Plate) Has(name string) bool {
	isIt := func(other string) bool { return other != "" && sameName(other, name) }
	return slices.ContainsFunc(slices.Collect(maps.Values(p.names)), isIt)
}

// Plates returns the sliced plates of a file in order, of which there is at least one.
func Plates(path string) (plates []Plate, err error) {
	err = withFile(path, func(_ *io.SectionReader, archive *zip.Reader) error {
		if archive == nil {
			plates = []Plate{{}}
			return nil
		}
		names := objectNames(archive)
		for _, number := range slices.Sorted(maps.Keys(plateMembers(archive))) {
			plates = append(plates, Plate{Number: number, names: names[number]})
		}
		if len(plates) == 0 {
			return errNoPlates
		}
		return nil
	})
	return plates, err
}

// openArchive returns nil for a file that does not start as a zip archive does.
func openArchive(file io.ReaderAt, size int64) (*zip.Reader, error) {
	var start [4]byte
	if _, err := file.ReadAt(start[:], 0); err != nil || string(start[:2]) != "PK" || start[2] > 7 {
		return nil, nil
	}
	if size > maxBytes {
		return nil, errTooLarge
	}
	archive, err := zip.NewReader(file, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to the disk
		return nil, damaged(err)
	}
	return archive, nil
}

func damaged(err error) error {
	return fmt.Errorf("its archive is truncated or damaged (%w); export it from the slicer again", err)
}

// unpacking reads a member of an archive, and explains its errors.
type unpacking struct{ member io.Reader }

func (u unpacking) Read(into []byte) (int, error) {
	n, err := u.member.Read(into)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

var plateName = regexp.MustCompile(`(?i)^/?Metadata[/\\]plate_(\d{1,6})\.gcode$`)

func plateMembers(archive *zip.Reader) map[int]*zip.File {
	members := map[int]*zip.File{}
	for _, member := range archive.File {
		if match := plateName.FindStringSubmatch(member.Name); match != nil {
			number, _ := strconv.Atoi(match[1])
			members[number] = member
		}
	}
	return members
}

// readSmall returns a member's bytes, or nil where it is large or damaged.
func readSmall(member *zip.File) []byte {
	const largest = 4 << 20
	if member.UncompressedSize64 > largest {
		return nil
	}
	unpacked, err := member.Open()
	if err != nil {
		return nil
	}
	defer unpacked.Close()
	data, err := io.ReadAll(unpacked)
	if err != nil {
		return nil
	}
	return data
}

// hasMesh reports whether a member is a model with triangles. A sliced file's has a few lines of metadata.
func hasMesh(member *zip.File) bool {
	const largestWithout = 256 << 10
	if !strings.HasSuffix(strings.ToLower(member.Name), ".model") {
		return false
	}
	if member.UncompressedSize64 > largestWithout {
		return true
	}
	ascii := bytes.ReplaceAll(readSmall(member), []byte{0}, nil) // it may be in UTF-16
	return bytes.Contains(ascii, []byte("triangle "))
}

// sliceInfo is the part of Metadata/slice_info.config that names the objects.
type sliceInfo struct {
	Plates []struct {
		Metadata []struct {
			Key   string `xml:"key,attr"`
			Value string `xml:"value,attr"`
		} `xml:"metadata"`
		Objects []struct {
			ID   int    `xml:"identify_id,attr"`
			Name string `xml:"name,attr"`
		} `xml:"object"`
	} `xml:"plate"`
}

// objectNames returns the names of the objects of each plate. Without them, objects go by their numbers.
func objectNames(archive *zip.Reader) map[int]map[int]string {
	isInfo := func(member *zip.File) bool { return strings.EqualFold(member.Name, "Metadata/slice_info.config") }
	var info sliceInfo
	i := slices.IndexFunc(archive.File, isInfo)
	if i < 0 || xml.Unmarshal(readSmall(archive.File[i]), &info) != nil {
		return nil
	}
	byPlate := map[int]map[int]string{}
	for _, plate := range info.Plates {
		names := map[int]string{}
		for _, object := range plate.Objects {
			names[object.ID] = object.Name
		}
		for _, entry := range plate.Metadata {
			if number, err := strconv.Atoi(entry.Value); err == nil && entry.Key == "index" {
				byPlate[number] = names
			}
		}
	}
	return byPlate
}
