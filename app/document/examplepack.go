package document

import (
	"io/fs"
	"os"
	"path/filepath"

	"weft/assets"
)

// ExamplePack returns the folder of the example level pack below Weft's folder of settings.
// It writes those of the pack's files that are not there, and leaves the rest as the user has changed them.
func ExamplePack(home string) (string, error) {
	const pack = "packs/weft-example"
	err := fs.WalkDir(assets.Packs, pack, func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(home, name)
		switch {
		case err != nil || exists(path):
			return err
		case entry.IsDir():
			return os.MkdirAll(path, 0o700)
		}
		data, err := assets.Packs.ReadFile(name)
		if err != nil {
			return err
		}
		return writeBytes(path, data)
	})
	return filepath.Join(home, pack), err
}
