package infill

import (
	"context"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"sync/atomic"
	"time"

	"weft/engine/mesh"
	"weft/engine/source"
)

var errCancelled = errors.New("slicing was cancelled; edit the text to start it again")

// sliceKey is everything that the slices of a model depend on.
type sliceKey struct {
	model
	layering mesh.Layering
	file     fileStamp // where the model is a file
}

func newSliceKey(m model, layering mesh.Layering) sliceKey {
	key := sliceKey{model: m, layering: layering}
	if m.shape == nil {
		key.file = stampOf(m.path)
	}
	return key
}

func (k sliceKey) equal(other sliceKey) bool {
	return k.model == other.model && k.layering == other.layering && (k.shape != nil || k.file.equal(other.file))
}

// slicing is a model that is being sliced, or has been. It outlives the
// evaluation that started it, since every keystroke ends an evaluation.
type slicing struct {
	key      sliceKey
	stop     context.CancelFunc
	progress atomic.Uint64 // the bits of a float64
	done     chan struct{}
	sliced   *mesh.Sliced
	err      error
}

func startSlicing(key sliceKey) *slicing {
	ctx, stop := context.WithCancel(context.Background())
	s := &slicing{key: key, stop: stop, done: make(chan struct{})}
	if key.shape != nil {
		s.run(ctx)
	} else {
		go s.run(ctx)
	}
	return s
}

func (s *slicing) run(ctx context.Context) {
	defer close(s.done)
	defer s.stop()
	defer func() { // no caller can recover a panic on this goroutine
		if fault := recover(); fault != nil {
			s.err = fmt.Errorf("cannot slice %s: a fault in Weft stopped it: %v", s.key.path, fault)
		}
	}()
	if s.key.shape == nil {
		report := func(done float64) { s.progress.Store(math.Float64bits(done)) }
		s.sliced, s.err = mesh.SliceFile(ctx, s.key.path, s.key.layering, report)
		return
	}
	s.sliced, s.err = s.key.shape.slice(s.key.sizes, s.key.layering)
	if s.err != nil {
		s.err = fmt.Errorf("cannot slice the %s: %w", s.key.shape.name, s.err)
	}
}

// wait returns the slices, or ctx's cause if that ends first.
func (s *slicing) wait(ctx context.Context, progress source.Progress) (*mesh.Sliced, error) {
	select {
	case <-s.done:
		return s.sliced, s.err
	default:
	}
	tick := time.NewTicker(50 * time.Millisecond)
	defer tick.Stop()
	for {
		progress.Report("Slicing "+filepath.Base(s.key.path), math.Float64frombits(s.progress.Load()))
		select {
		case <-s.done:
			return s.sliced, s.err
		case <-ctx.Done():
			return nil, context.Cause(ctx)
		case <-tick.C:
		}
	}
}
