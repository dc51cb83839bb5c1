package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
)

// Limits that hold for every language.
const (
	MaxDocumentBytes = 1 << 20
	MaxNesting       = 200
)

// Input is one snapshot of a document, as an engine evaluates it.
type Input struct {
	Text      string
	Dir       string // paths in the text are relative to it; "" is the working folder
	File      string // the document's own path; "" if it has none
	Overrides []Setting
	Progress  Progress
}

// Progress hears how far a long job has come, from 0 to 1, on any goroutine.
type Progress func(task string, done float64)

// ErrStopped is the cause of an evaluation's context when the user cancels it
// or closes the document, as against when a newer snapshot replaces it.
var ErrStopped = errors.New("stopped")

// Report calls p, which may be nil.
func (p Progress) Report(task string, done float64) {
	if p != nil {
		p(task, done)
	}
}

// Settings returns the text's setting lines, followed by the overrides.
func (in Input) Settings(marker Marker) []Setting {
	return append(marker.Settings(in.Text), in.Overrides...)
}

// Open opens a regular file and returns its size. It refuses pipes and devices,
// which could block or never end. Its errors name the file.
func Open(path string) (*os.File, int64, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, 0, cannotRead(path, err)
	}
	if !info.Mode().IsRegular() {
		return nil, 0, cannotRead(path, errors.New("it is not a regular file"))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, 0, cannotRead(path, err)
	}
	return file, info.Size(), nil
}

// ReadFile reads a regular file of at most limit bytes. Its errors name the file.
func ReadFile(path string, limit int64) ([]byte, error) {
	file, _, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, cannotRead(path, err)
	}
	if int64(len(data)) > limit {
		megabytes := FormatNumber(float64(limit)/(1<<20), 2)
		return nil, cannotRead(path, fmt.Errorf("it is larger than the limit of %s MB", megabytes))
	}
	return data, nil
}

// ReadText reads and decodes a text file of at most limit bytes.
func ReadText(path string, limit int64) (string, Form, error) {
	data, err := ReadFile(path, limit)
	if err != nil {
		return "", Form{}, err
	}
	text, form, err := Decode(data)
	if err != nil {
		return "", form, cannotRead(path, err)
	}
	return text, form, nil
}

func cannotRead(path string, err error) error {
	return fmt.Errorf("cannot read %s: %w", path, Reason(err))
}

// Reason returns why something could not be done to a file, to end a message that names the file itself.
func Reason(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return systemReason{pathErr.Err}
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return systemReason{linkErr.Err}
	}
	return err
}

// systemReason words the system's errors alike everywhere. Windows gives whole sentences.
type systemReason struct{ err error }

func (r systemReason) Unwrap() error { return r.err }

func (r systemReason) Error() string {
	if errors.Is(r.err, fs.ErrNotExist) {
		return "no such file or directory"
	}
	return strings.TrimSuffix(r.err.Error(), ".")
}
