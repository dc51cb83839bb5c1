package viewer

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/windows/registry"
)

func writePage(t *testing.T, extension string) string {
	path := filepath.Join(t.TempDir(), "Rock für Zoë, 50%"+extension)
	if err := os.WriteFile(path, []byte("page"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// register sets the default value of a key among the file types, until the test ends.
func register(t *testing.T, name, value string) {
	key, _, err := registry.CreateKey(registry.CLASSES_ROOT, name, registry.SET_VALUE)
	if err != nil {
		t.Fatal(err)
	}
	defer key.Close()
	t.Cleanup(func() { _ = registry.DeleteKey(registry.CLASSES_ROOT, name) })
	if err := key.SetStringValue("", value); err != nil {
		t.Fatal(err)
	}
}

func skipAwayFromWine(t *testing.T) {
	if os.Getenv("WINEPREFIX") == "" {
		t.Skip("this changes the file types, or shows a dialog, so it is for a Wine installation of its own")
	}
}

func TestAFileReachesTheProgramForItsType(t *testing.T) {
	skipAwayFromWine(t)
	seen := filepath.Join(t.TempDir(), "seen")
	register(t, ".weftpage", "WeftPage")
	register(t, `WeftPage\shell\open\command`, `cmd.exe /c copy "%1" "`+seen+`"`)
	if err := Open(writePage(t, ".weftpage")); err != nil {
		t.Fatal(err)
	}
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if data, _ := os.ReadFile(seen); string(data) == "page" {
			return
		}
	}
	t.Error("the program was not given the file")
}

func TestAFileWithNoProgramIsReported(t *testing.T) {
	skipAwayFromWine(t)
	err := Open(writePage(t, ".weftnone"))
	if err == nil || !strings.Contains(err.Error(), "no program for .weftnone files") {
		t.Errorf("got %v", err)
	}
}
