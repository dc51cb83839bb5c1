package language

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"weft/engine/source"
)

const tetrahedron = "v 0 0 0\nv 20 0 0\nv 0 20 0\nv 0 0 20\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n"

// movedWork returns the folder of a document that has been copied, with its files, from another computer.
func movedWork(t *testing.T) string {
	top := t.TempDir()
	for name, text := range map[string]string{
		"work/part.obj":     tetrahedron,
		"work/old/part.obj": tetrahedron,
		"models/lid.obj":    tetrahedron,
		"work/me.csv":       "name,value\nHIP,100\n",
		"work/base.draft":   "0->1 : 10 < 0\n",
		"work/helpers.lua":  "x = 1\n",
	} {
		path := filepath.Join(top, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(top, "work")
}

func TestAFileThatMovedWithItsDocumentIsOffered(t *testing.T) {
	type move struct {
		lang                  *Language
		before, path, newPath string
		after                 string
	}
	moves := []move{
		{Infill, "// @model ", `Q:\Users\maker\part.obj`, "part.obj", "\n+30"},
		{Infill, "// @model ", `"Q:\My Prints\old\part.obj"`, "old/part.obj", "\n+30"},
		{Infill, "// @model ", "/nowhere/maker/models/lid.obj", "../models/lid.obj", "\n+30"},
		{Draft, "// @measurements ", "Q:/sewing/me.csv", "me.csv", "\nHIP\n0->1 : HIP < 0"},
		{Draft, "use ", `Q:\sewing\base`, "base.draft", "\n1->2 : 5 < 90"},
		{Patternizer, "-- @lua_file ", `Q:\levels\helpers.lua`, "helpers.lua", "\n0 40 p:_|."},
	}
	if runtime.GOOS == "linux" {
		moves = append(moves, move{Infill, "// @model ", `OLD\Part.OBJ`, "old/part.obj", "\n+30"})
	}
	folder := movedWork(t)
	for _, m := range moves {
		in := source.Input{Text: m.before + m.path + m.after, Dir: folder}
		problems := m.lang.NewEvaluator().Evaluate(t.Context(), in).Diagnostics
		if len(problems) == 0 || problems[0].Severity != source.Error || problems[0].Fix == nil {
			t.Errorf("%s: got %v, want an error with a fix", m.path, problems)
			continue
		}
		if strings.HasPrefix(m.path, "Q:") && !strings.Contains(problems[0].Message, "cannot read Q:") {
			t.Errorf("%s: the message does not give the path as it was written: %s", m.path, problems[0].Message)
		}
		in.Text = problems[0].Fix.Edit.Apply(in.Text)
		problems = m.lang.NewEvaluator().Evaluate(t.Context(), in).Diagnostics
		if in.Text != m.before+m.newPath+m.after || problems.HasErrors() {
			t.Errorf("%s: the fix gave %q, with %v", m.path, in.Text, problems)
		}
	}
}

func TestNoFileIsOfferedUnderAnotherName(t *testing.T) {
	in := source.Input{Text: `// @model Q:\work\parts.obj`, Dir: movedWork(t)}
	problems := Infill.NewEvaluator().Evaluate(t.Context(), in).Diagnostics
	if !problems.HasErrors() || problems[0].Fix != nil {
		t.Errorf("got %v, want an error with no fix", problems)
	}
}
