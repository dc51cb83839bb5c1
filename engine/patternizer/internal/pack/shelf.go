package pack

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"weft/engine/source"
)

// Shelf is a pack with the packs that it declares. Its scripts may read those and no others.
type Shelf struct {
	Own   *Pack
	found map[ID]*Pack
}

// NewShelf looks for a pack's dependencies beside it, and then in further folders, each of which
// may be a pack or hold packs. Of several copies it takes the first with the highest version.
func NewShelf(own *Pack, folders ...string) *Shelf {
	s := &Shelf{Own: own, found: map[ID]*Pack{}}
	if len(own.Dependencies) == 0 {
		return s
	}
	for _, folder := range append([]string{filepath.Dir(own.Dir)}, folders...) {
		s.consider(folder)
		entries, _ := os.ReadDir(folder) // a dependency that is not found is reported as such
		for _, entry := range entries {
			s.consider(filepath.Join(folder, entry.Name()))
		}
	}
	return s
}

func (s *Shelf) consider(dir string) {
	if !IsPack(dir) {
		return
	}
	p, err := Open(dir)
	if err != nil || s.declared(p.ID) == nil {
		return
	}
	if before := s.found[p.ID]; before == nil || p.Version > before.Version {
		s.found[p.ID] = p
	}
}

func (s *Shelf) declared(id ID) *Dependency {
	i := slices.IndexFunc(s.Own.Dependencies, func(d Dependency) bool { return d.ID == id })
	if i < 0 {
		return nil
	}
	return &s.Own.Dependencies[i]
}

// Dependency returns a declared pack, or an error that says how to supply it.
func (s *Shelf) Dependency(id ID) (*Pack, error) {
	declared, found := s.declared(id), s.found[id]
	switch {
	case declared == nil:
		return nil, fmt.Errorf("the pack %v is not among the dependencies in this level's %s; add it there, "+
			"as the game wants even where another dependency asks for it", id, Manifest)
	case found == nil:
		return nil, fmt.Errorf("the dependency %v is missing; put its folder beside this pack's, "+
			"or name the folder that holds it in the packs setting", id)
	case found.Version < declared.MinVersion:
		return nil, fmt.Errorf("the dependency %v has version %s, and %s asks for %s; update it",
			id, source.FormatNumber(found.Version, 3), Manifest, source.FormatNumber(declared.MinVersion, 3))
	}
	return found, nil
}

// Script returns the real path of a name in a pack's Scripts folder, unless that leads off the shelf.
func (s *Shelf) Script(in *Pack, name string) (string, error) {
	path := locate(in.Dir, "Scripts/"+name)
	if s.holder(path) == nil {
		return "", fmt.Errorf("the script %q is outside this pack and its dependencies, so it is not read", name)
	}
	return path, nil
}

// holder returns the innermost pack that holds a real path, or nil.
func (s *Shelf) holder(path string) (holder *Pack) {
	if s.Own.Holds(path) {
		holder = s.Own
	}
	for _, p := range s.found {
		if p.Holds(path) && (holder == nil || len(p.Dir) > len(holder.Dir)) {
			holder = p
		}
	}
	return holder
}

// Name returns what messages call a file on the shelf: its path in the level's own pack,
// or else that with its pack's folder before it.
func (s *Shelf) Name(path string) string {
	from := s.Own.Dir
	if holder := s.holder(path); holder != nil && holder != s.Own {
		from = filepath.Dir(holder.Dir)
	}
	name, err := filepath.Rel(from, path)
	if err != nil {
		return filepath.Base(path)
	}
	return filepath.ToSlash(name)
}
