package document

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/gofrs/flock"
)

// Recovery keeps one window's unsaved text on disk. The window holds a lock
// beside its file, which the system drops when the process dies: so a file
// whose lock can be taken has no owner, and no window touches a living one's.
type Recovery struct {
	folder string
	own    string // the path of the file and the lock, without an extension
	lock   *flock.Flock

	// inherited holds the locks of adopted files. They stay on disk until this
	// window's own file has been written, so that their text always has a copy.
	inherited *lockList
}

// lockList keeps its slice behind a pointer, so that a Recovery stays comparable, as it was released.
type lockList struct{ locks []*flock.Flock }

type recoveryFile struct {
	Version   int      `json:"version"`
	Documents []Record `json:"documents"`
}

// StartRecovery claims a recovery file in Weft's folder of settings.
func StartRecovery(home string) (*Recovery, error) {
	r := &Recovery{folder: filepath.Join(home, "recovery"), inherited: &lockList{}}
	if err := os.MkdirAll(r.folder, 0o700); err != nil {
		return nil, err
	}
	r.own = filepath.Join(r.folder, strings.ToLower(rand.Text()))
	r.lock = flock.New(r.own + ".lock")
	return r, r.lock.Lock()
}

// Adopt takes over the documents of windows that ended without saving them. A
// file that it cannot read is left where it is, for the user or a newer Weft,
// and is reported only the first time.
func (r *Recovery) Adopt() ([]Record, error) {
	entries, err := os.ReadDir(r.folder)
	problems := []error{err}
	var adopted []Record
	for _, entry := range entries {
		other, isRecovery := strings.CutSuffix(filepath.Join(r.folder, entry.Name()), ".json")
		if !isRecovery || other == r.own {
			continue
		}
		records, err := r.adopt(other)
		adopted = append(adopted, records...)
		if err != nil && markReported(other) {
			problems = append(problems, fmt.Errorf("cannot recover %s.json: %w", other, err))
		}
	}
	if len(r.inherited.locks) > 0 {
		_ = r.Keep(adopted) // the old files stay if this fails, and the next Keep reports it
	}
	return adopted, errors.Join(problems...)
}

// adopt returns the documents in another window's file, if that window has ended.
func (r *Recovery) adopt(other string) ([]Record, error) {
	lock := flock.New(other + ".lock")
	if free, err := lock.TryLock(); !free {
		return nil, err
	}
	records, err := readRecords(other + ".json")
	if err != nil {
		release(lock)
		return nil, err
	}
	r.inherited.locks = append(r.inherited.locks, lock)
	return records, nil
}

func readRecords(path string) ([]Record, error) {
	file, err := readStored[recoveryFile](path)
	if errors.Is(err, fs.ErrNotExist) { // another window was quicker
		return nil, nil
	}
	for _, record := range file.Documents {
		_, unusable := record.Restore()
		err = errors.Join(err, unusable)
	}
	return file.Documents, err
}

// markReported leaves a mark beside an unreadable file, and reports whether it had none.
func markReported(other string) bool {
	if exists(other + ".reported") {
		return false
	}
	_ = os.WriteFile(other+".reported", nil, 0o600) // without the mark it is only reported again
	return true
}

// Keep replaces what this window would have recovered.
func (r *Recovery) Keep(unsaved []Record) error {
	if err := r.write(unsaved); err != nil {
		return err
	}
	for _, lock := range r.inherited.locks {
		other := strings.TrimSuffix(lock.Path(), ".lock")
		os.Remove(other + ".json")
		os.Remove(other + ".reported")
		release(lock)
	}
	r.inherited.locks = nil
	return nil
}

func (r *Recovery) write(unsaved []Record) error {
	if len(unsaved) == 0 {
		if err := os.Remove(r.own + ".json"); !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		return nil
	}
	if err := os.MkdirAll(r.folder, 0o700); err != nil { // it may have been deleted since the start
		return err
	}
	return writeStored(r.own+".json", recoveryFile{Version: formatVersion, Documents: unsaved})
}

// Close leaves whatever was last kept for the next window to adopt.
func (r *Recovery) Close() {
	for _, lock := range r.inherited.locks {
		release(lock)
	}
	r.inherited.locks = nil
	release(r.lock)
}

func release(lock *flock.Flock) {
	lock.Close()
	os.Remove(lock.Path())
}
