package draft

import "slices"

// arena hands out short slices from larger blocks. Every line of a script needs
// a few, and allocating each on its own would slow the parser.
type arena[T any] struct {
	free      []T // empty, with the rest of the present block as its capacity
	blockSize int
}

// borrow returns an empty slice with room for at least n. The caller appends up
// to n items, and then calls commit.
func (a *arena[T]) borrow(n int) []T {
	const maxBlockSize = 256
	if cap(a.free) < n {
		a.blockSize = min(2*a.blockSize+n, maxBlockSize)
		a.free = make([]T, 0, max(a.blockSize, n))
	}
	return a.free
}

// commit takes back the room that a borrowed slice did not use, and returns the slice without it.
func (a *arena[T]) commit(used []T) []T {
	a.free = used[len(used):]
	return slices.Clip(used)
}
