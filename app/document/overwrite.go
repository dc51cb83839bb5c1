package document

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
)

// overwrite changes a file in place, for when a new file cannot take its place.
// The content is made whole first, and the old content goes back if a write fails.
func overwrite(path string, write func(io.Writer) error) error {
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	old, err := io.ReadAll(file)
	if err != nil {
		return err
	}
	return swapContent(file, old, content.Bytes())
}

// writableFile is the part of os.File that swapContent needs.
type writableFile interface {
	io.WriterAt
	Truncate(size int64) error
	Sync() error
}

func swapContent(file writableFile, old, content []byte) error {
	// The file grows first, so that a full disk is found while the old bytes are untouched.
	shared := min(len(old), len(content))
	if _, err := file.WriteAt(content[shared:], int64(shared)); err != nil {
		return errors.Join(err, file.Truncate(int64(len(old))))
	}
	err := setContent(file, content)
	if err != nil && setContent(file, old) != nil {
		return fmt.Errorf("%w; the old content could not be put back, so the file may be damaged", err)
	}
	return err
}

func setContent(file writableFile, content []byte) error {
	if _, err := file.WriteAt(content, 0); err != nil {
		return err
	}
	if err := file.Truncate(int64(len(content))); err != nil {
		return err
	}
	return file.Sync()
}
