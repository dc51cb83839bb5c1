package stackview

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"fyne.io/fyne/v2"

	"weft/app/ui/internal/studiotest"
)

// saveProject writes a project of two wedges, of which the second has its own density.
func saveProject(t *testing.T) string {
	const wedge = `<mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="9" y="0" z="0"/><vertex x="0" y="9" z="0"/>
		<vertex x="0" y="0" z="4"/></vertices><triangles><triangle v1="0" v2="2" v3="1"/>
		<triangle v1="0" v2="1" v3="3"/><triangle v1="1" v2="2" v3="3"/><triangle v1="2" v2="0" v3="3"/>
		</triangles></mesh>`
	members := fstest.MapFS{
		"3D/3dmodel.model": {Data: []byte(`<model><resources><object id="1">` + wedge + `</object><object id="2">` +
			wedge + `</object></resources><build><item objectid="1"/><item objectid="2"/></build></model>`)},
		"Metadata/project_settings.config": {Data: []byte(`{"sparse_infill_density": "15%"}`)},
		"Metadata/model_settings.config": {Data: []byte(`<config><object id="2"><metadata key="name" value="Dense"/>
			<metadata key="sparse_infill_density" value="40%"/></object></config>`)},
	}
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	path := filepath.Join(t.TempDir(), "wedges.3mf")
	if err := errors.Join(archive.AddFS(members), archive.Close()); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheChooserShowsOnlyWhereThereIsAChoice(t *testing.T) {
	s, host := open(t, "// @model "+saveProject(t)+"\n// @object 1\n+1\n")
	host.Window().Canvas().Capture() // rows ask for their thumbnails as they are drawn
	studiotest.Await(t, "the thumbnails", func() bool { return len(s.chooser.thumbnails.drawn) == 2 })
	if !s.chooser.column.Visible() || s.chooser.title.Text != "2 objects" {
		t.Errorf("the chooser is hidden, or has the title %q", s.chooser.title.Text)
	}
	s.chooser.list.Select(1)
	const want = "// @object Dense\n// @density 40\n+1\n"
	if !strings.HasSuffix(host.Text, want) || s.chooser.chosen[0].Name() != "Dense" {
		t.Errorf("choosing the second gives\n%s", host.Text)
	}
	if host.Notice != "Dense, with your own template" {
		t.Errorf("it says %q", host.Notice)
	}
	host.SetText("+1")
	if s.chooser.column.Visible() || len(s.chooser.thumbnails.drawn) > 0 {
		t.Error("with a cube, the chooser is still there, or still holds the project")
	}
}

func TestTheHandOffLeadsWithTheProject(t *testing.T) {
	s, host := open(t, "// @model "+saveProject(t)+"\n// @object 1\n+1\n")
	clipboard := fyne.CurrentApp().Clipboard()
	clipboard.SetContent("mine")
	s.toolbar.handoff.Tapped(nil)
	host.Window().Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	label := s.toolbar.handoff.Face().Label
	if host.Exported.Extension != ".3mf" || clipboard.Content() != "mine" || label != projectLabel {
		t.Errorf("%q exported %q, and copied %q", label, host.Exported.Name, clipboard.Content())
	}
}
