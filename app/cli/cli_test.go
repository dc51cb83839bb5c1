package cli

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"weft": func() {
		os.Exit(Run(os.Args[1:], os.Stdout, os.Stderr, func(request WindowRequest) error {
			fmt.Println("window", request.Paths)
			return nil
		}))
	}})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"zip": zipFolder},
	})
}

// zipFolder is the scripts' command "zip FOLDER ARCHIVE".
func zipFolder(script *testscript.TestScript, _ bool, args []string) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	script.Check(archive.AddFS(os.DirFS(script.MkAbs(args[0]))))
	script.Check(archive.Close())
	script.Check(os.WriteFile(script.MkAbs(args[1]), data.Bytes(), 0o600))
}

func TestThePackagesCarryTheSameVersion(t *testing.T) {
	metadata, err := os.ReadFile("../../FyneApp.toml")
	if err != nil || !strings.Contains(string(metadata), `Version = "`+Version+`"`) {
		t.Errorf("FyneApp.toml does not have version %s: %v", Version, err)
	}
}

func TestFormattingKeepsBytesThatAreNotUTF8(t *testing.T) {
	for _, comment := range []string{
		"\x9ai\x9d",                // Windows-1250
		"\x8c\x5e\x8e\x86\x81\x42", // Shift-JIS
		"\x82\xa0",                 // the same, where a letter ends in the byte of a non-breaking space
		"šiť \x81 ГРУДЬ",
	} {
		for name, lines := range map[string][2]string{
			"a.infill": {"//@density   5 // %[1]s\r\n+30 // %[1]s \r\n", "// @density 5 // %[1]s\r\n+30 // %[1]s\r\n"},
			"a.ptz":    {"-- %[1]s\n1   2 + -- %[1]s\n", "-- %[1]s\n1 2 + -- %[1]s\n"},
			"a.draft":  {"// %[1]s\n0->1:5<0 // %[1]s\n", "// %[1]s\n0->1 : 5 < 0 // %[1]s\n"},
		} {
			path := filepath.Join(t.TempDir(), name)
			if err := os.WriteFile(path, fmt.Appendf(nil, lines[0], comment), 0o600); err != nil {
				t.Fatal(err)
			}
			status := Run([]string{"fmt", "-w", path}, os.Stdout, os.Stderr, nil)
			got, _ := os.ReadFile(path)
			if want := fmt.Sprintf(lines[1], comment); status != statusOK || string(got) != want {
				t.Errorf("%s: got %q and status %d, want %q", name, got, status, want)
			}
		}
	}
}
