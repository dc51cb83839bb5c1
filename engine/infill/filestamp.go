package infill

import (
	"hash/crc32"
	"io"
	"io/fs"
	"os"

	"weft/engine/source"
)

// fileStamp tells one version of a mesh file from another, quickly enough to be
// taken on every keystroke. Size and time alone would not do: a binary STL keeps
// its size when it is scaled, and copying or unpacking a file can keep its time.
type fileStamp struct {
	info     fs.FileInfo // nil where the file cannot be opened
	checksum uint32
}

func stampOf(path string) fileStamp {
	file, size, err := source.Open(path)
	if err != nil {
		return fileStamp{}
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return fileStamp{}
	}
	return fileStamp{info: info, checksum: sampledChecksum(file, size)}
}

// sampledChecksum covers the whole of a file of up to 256 KB, and evenly spaced blocks of a larger one.
func sampledChecksum(file io.ReaderAt, size int64) uint32 {
	const blocks, blockBytes = 32, 8 << 10
	var checksum uint32
	block := make([]byte, blockBytes)
	stride := max((size-blockBytes)/(blocks-1), blockBytes)
	for offset := int64(0); offset < size; offset += stride {
		n, _ := file.ReadAt(block, offset) // slicing reports a file that cannot be read
		checksum = crc32.Update(checksum, crc32.IEEETable, block[:n])
	}
	return checksum
}

// equal reports whether both stamps are of one version of one file. A file that cannot be
// opened never equals itself, so that it is tried again, and the error given is the present one.
func (s fileStamp) equal(other fileStamp) bool {
	return s.info != nil && other.info != nil &&
		os.SameFile(s.info, other.info) &&
		s.info.Size() == other.info.Size() &&
		s.info.ModTime().Equal(other.info.ModTime()) &&
		s.checksum == other.checksum
}
