package mesh

const chunkSize = 1 << 16

// chunkedList is a list that grows by whole chunks. A slice of ten million items
// would need several times their memory, as append copies it.
type chunkedList[T any] struct {
	chunks [][]T
	count  int
}

func (l *chunkedList[T]) add(item T) {
	if l.count%chunkSize == 0 {
		// The first chunk starts empty and grows, since a 3MF may have very many small lists.
		l.chunks = append(l.chunks, make([]T, 0, min(l.count, chunkSize)))
	}
	last := &l.chunks[len(l.chunks)-1]
	*last = append(*last, item)
	l.count++
}

func (l *chunkedList[T]) at(i int) T { return l.chunks[i/chunkSize][i%chunkSize] }
