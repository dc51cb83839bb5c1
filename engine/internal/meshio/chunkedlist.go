package meshio

const chunkSize = 1 << 16

// ChunkedList is a list that grows by whole chunks. A slice of ten million items
// would need several times their memory, as append copies it.
type ChunkedList[T any] struct {
	chunks [][]T
	count  int
}

// Add appends an item.
func (l *ChunkedList[T]) Add(item T) {
	if l.count%chunkSize == 0 {
		// The first chunk starts empty and grows, since a 3MF may have very many small lists.
		l.chunks = append(l.chunks, make([]T, 0, min(l.count, chunkSize)))
	}
	last := &l.chunks[len(l.chunks)-1]
	*last = append(*last, item)
	l.count++
}

// At returns item i.
func (l *ChunkedList[T]) At(i int) T { return l.chunks[i/chunkSize][i%chunkSize] }

// Len returns the number of items.
func (l *ChunkedList[T]) Len() int { return l.count }
