package mesh

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync/atomic"

	"weft/engine/internal/meshio"
	"weft/engine/parallel"
)

// pieceBytes is about how much of a text STL one core reads at a time.
const pieceBytes = 4 << 20

// facets is what a stretch of a text STL holds.
type facets struct {
	triangles []triangle
	corners   []vertex // of a facet that has not ended
	ended     bool     // by endsolid
}

func readTextSTL(j job, file *io.SectionReader) ([]triangle, error) {
	if file.Size() > meshio.MaxTextBytes {
		return nil, errTextTooLarge
	}
	all, err := readPieces(j, file, pieceStarts(file))
	if err != nil && !errors.Is(err, meshio.ErrTooManyTriangles) { // again in one piece, for the true line number
		all, err = readPieces(j, file, []int64{0})
	}
	switch {
	case err != nil:
		return nil, err
	case len(all.triangles) == 0 && len(all.corners) == 0 && !all.ended:
		return nil, errors.New("it has no triangles: it is truncated, or not an STL")
	case len(all.corners) > 0 || !all.ended && !watertight(all.triangles):
		return nil, fmt.Errorf("it is truncated: it stops after %d triangles, with no endsolid", len(all.triangles))
	}
	return all.triangles, nil
}

// pieceStarts finds places to split the file, each at the end of a facet.
func pieceStarts(file *io.SectionReader) []int64 {
	starts := []int64{0}
	window := make([]byte, 4096)
	for near := int64(pieceBytes); near+int64(len(window)) < file.Size(); near += pieceBytes {
		n, _ := file.ReadAt(window, near) // a failure only makes a piece longer
		if at := bytes.Index(window[:n], []byte("endfacet")); at >= 0 {
			starts = append(starts, near+int64(at+len("endfacet")))
		}
	}
	return starts
}

// readPieces reads the pieces that begin at starts on all the cores, and joins their triangles in order.
func readPieces(j job, file *io.SectionReader, starts []int64) (facets, error) {
	pieces := make([]facets, len(starts))
	errs := make([]error, len(starts))
	ends := append(slices.Clone(starts[1:]), file.Size())
	var count, done atomic.Int64
	err := parallel.For(j.ctx, len(starts), func() func(int) {
		return func(i int) {
			watched := j
			if len(starts) > 1 { // progress is then counted in whole pieces
				watched.progress = func(float64) {}
			}
			piece := io.NewSectionReader(file, starts[i], ends[i]-starts[i])
			errs[i] = pieces[i].read(newWordScanner(watched, piece), &count)
			j.progress(float64(done.Add(1)) / float64(len(starts)))
		}
	})
	if err == nil {
		err = cmp.Or(errs...)
	}
	if err != nil {
		return facets{}, err
	}
	all := pieces[len(pieces)-1]
	all.triangles = make([]triangle, 0, count.Load())
	for _, piece := range pieces {
		all.triangles = append(all.triangles, piece.triangles...)
	}
	return all, nil
}

// read takes in a stretch of text, and adds its triangles to the count of the whole file.
func (f *facets) read(text *wordScanner, count *atomic.Int64) error {
	for text.nextLine() {
		for word := text.next(); len(word) > 0; word = text.next() {
			is := func(keyword string) bool {
				return len(word) == len(keyword) && (string(word) == keyword || bytes.EqualFold(word, []byte(keyword)))
			}
			switch {
			case is("vertex"):
				v, err := text.vertex()
				if err != nil {
					return err
				}
				f.corners = append(f.corners, v)
				f.ended = false
				if len(f.corners) > meshio.MaxTriangles {
					return meshio.ErrTooManyTriangles
				}
			case is("endloop"), is("endfacet") && len(f.corners) > 0:
				if len(f.corners) < 3 {
					return text.errorf("a facet needs three vertices, and this has %d", len(f.corners))
				}
				total := count.Add(int64(len(f.corners) - 2))
				if total > meshio.MaxTriangles {
					return meshio.ErrTooManyTriangles
				}
				for k := 2; k < len(f.corners); k++ {
					f.triangles = append(f.triangles, triangle{f.corners[0], f.corners[k-1], f.corners[k]})
				}
				f.corners = f.corners[:0]
			case is("endsolid"):
				f.ended = true
				text.rest = nil
			case is("solid") && !bytes.Contains(text.rest, []byte("endloop")):
				text.rest = nil // the name may hold any word
			}
		}
	}
	return text.err()
}
