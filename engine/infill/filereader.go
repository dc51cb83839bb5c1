package infill

import (
	"context"
	"errors"
	"path/filepath"

	"weft/engine/source"
)

var errReadingCancelled = errors.New("reading was cancelled; edit the text to start it again")

// fileReader keeps what was read from a large file, for as long as the file stays the same.
type fileReader[Result any] struct {
	path  string
	stamp fileStamp
	task  *task[Result] // nil where there is no file
}

// readFunc reads a file, and reports how far it has come, from 0 to 1.
type readFunc[Result any] func(ctx context.Context, path string, report func(done float64)) (Result, error)

// read returns what is in a file. The reading goes on past ctx's end, unless the user has cancelled it.
func (r *fileReader[Result]) read(
	ctx context.Context, path string, progress source.Progress, read readFunc[Result],
) (Result, error) {
	stamp := stampOf(path)
	if r.task == nil || r.path != path || !r.stamp.equal(stamp) {
		r.drop()
		work := func(ctx context.Context, report func(float64)) (Result, error) { return read(ctx, path, report) }
		*r = fileReader[Result]{path: path, stamp: stamp, task: startTask("Reading "+filepath.Base(path), work)}
	}
	result, err := r.task.wait(ctx, progress)
	if errors.Is(err, source.ErrStopped) {
		r.drop()
		err = errReadingCancelled
	}
	return result, err
}

// drop stops the reading, and lets go of what was read.
func (r *fileReader[Result]) drop() {
	if r.task != nil {
		r.task.stop()
	}
	r.task = nil
}
