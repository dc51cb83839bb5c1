package document

import (
	"io/fs"
	"os"
	"path/filepath"

	"weft/app/language"
	"weft/assets"
)

// ExamplePack returns the folder of the example level pack below Weft's folder of settings.
// It writes the pack if that is not there, and otherwise leaves it as the user has changed it.
func ExamplePack(home string) (string, error) {
	const name = "weft-example"
	path := filepath.Join(home, "packs", name)
	if exists(path) {
		return path, nil
	}
	pack, err := fs.Sub(assets.Packs, "packs/"+name)
	if err != nil {
		return "", err
	}
	var files []language.File
	err = fs.WalkDir(pack, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(pack, name)
		files = append(files, language.File{Path: name, Data: data})
		return err
	})
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", err
	}
	return path, writeFolder(path, files)
}
