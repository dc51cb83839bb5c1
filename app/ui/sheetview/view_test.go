package sheetview

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"weft/app/language"
	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet"
)

func TestMain(m *testing.M) { studiotest.Main(m) }

type testHost struct {
	*studiotest.Host
	t    *testing.T
	view *view
}

func open(t *testing.T, text string) *testHost {
	h := studiotest.Open(t, language.Draft, New, text)
	return &testHost{Host: h, t: t, view: h.Studio.(*view)}
}

// drawFrame draws with point 0 in the middle of an 800 by 600 picture, at 10 points to the centimetre.
func (h *testHost) drawFrame() {
	picture := h.view.viewport.picture
	picture.Pattern = h.view.pattern
	picture.Camera = sheet.Camera{Zoom: 10}
	h.view.viewport.scene = new(picture.Draw(paint.NewCanvas(800, 600, 1, paint.Light())))
}

func (h *testHost) wantInText(part string) {
	h.t.Helper()
	if !strings.Contains(h.Text, part) {
		h.t.Errorf("the text lacks %q:\n%s", part, h.Text)
	}
}

const script = "BUST:10 // Round\nTAIL\n0->1 : 20 < 0\n1->2 : BUST/10 < 90\n"

func TestFormEditsTheSettingLines(t *testing.T) {
	h := open(t, script)
	bust, tail := h.view.form.rows[0], h.view.form.rows[1]
	shows := func(r *formRow, want string) {
		t.Helper()
		parts := []string{
			r.comment.words, r.field.Text, r.field.PlaceHolder, r.origin.words, r.ease.words, r.total.words,
		}
		if got := strings.Join(parts, "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	shows(bust, "Round||88|SAMPLE|+10|98 cm")
	shows(tail, "|||no value||")

	test.Type(bust.field, "92.5")
	h.wantInText("// @BUST 92.5\n")
	shows(bust, "Round|92.5|||+10|102.5 cm")

	h.Do("Show in Inches")
	test.Type(tail.field, "34 1/2")
	h.wantInText("// @TAIL 34 1/2 in\n")
	shows(tail, "|34 1/2||||34 1/2 in")
	tail.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	h.wantInText("// @TAIL 34 3/4 in\n")

	tail.field.FocusLost()
	h.SetText(strings.Replace(h.Text, "34 3/4", "2", 1))
	shows(tail, "|2||||2 in")

	bust.field.SetText("")
	shows(bust, "Round||34 5/8|SAMPLE|+3 15/16|38 9/16 in")
}

func TestFormFollowsAnUndoWhileItsFieldIsInUse(t *testing.T) {
	h := open(t, script)
	bust := h.view.form.rows[0]
	test.Type(bust.field, "92")
	h.SetText(script)
	if bust.field.Text != "" {
		t.Errorf("the field still has %q", bust.field.Text)
	}
}

func TestSavedMeasurementsServeAnotherDraft(t *testing.T) {
	h := open(t, "// @TAIL 31\n"+script)
	h.Do("Save Measurements…")
	var file strings.Builder
	result := language.DraftResult{Pattern: h.view.pattern}
	if err := h.Exported.Write(t.Context(), &file, result, language.ExportOptions{}); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "me.csv")
	if err := os.WriteFile(path, []byte(file.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	h.SetText("// @measurements " + path + "\n" + script)
	if rows := h.view.form.rows; rows[1].total.words != "31 cm" || rows[0].origin.words != "SAMPLE" {
		t.Errorf("from\n%s\ncome %v and %v", &file, rows[0].measurement, rows[1].measurement)
	}
}

func TestSizeAndPaperMenus(t *testing.T) {
	h := open(t, "// @measurements standard\n"+script)
	h.Do("Size", "40")
	h.wantInText("// @size 40\n")
	h.Do("Size", "Nest", "36")
	h.wantInText("// @sizes 36, 40\n")
	h.Do("Paper", "Letter")
	if bar := h.view.toolbar; bar.size.Face().Label != "2 sizes" || bar.paper.Face().Label != "Letter" {
		t.Errorf("the toolbar has %q and %q", bar.size.Face().Label, bar.paper.Face().Label)
	}
	h.Do("Size", "Nest", "40")
	h.Do("Print…")
	if len(h.view.pattern.Sizes) != 1 || h.view.pattern.Main.Size != "36" || h.Exported.Extension != ".pdf" {
		t.Errorf("it prints %q from\n%s", h.Exported.Name, h.Text)
	}
}

func TestClicksSelectOrMeasure(t *testing.T) {
	h := open(t, script)
	h.drawFrame()
	click := h.view.viewport.surface.OnClick
	click(fyne.NewPos(500, 302))
	if h.Selected.Of(script) != "0->1 : 20 < 0" {
		t.Errorf("a click selects %q", h.Selected.Of(script))
	}
	h.Do("Ruler")
	click(fyne.NewPos(403, 297))
	click(fyne.NewPos(598, 400))
	ruler := h.view.viewport.picture.Ruler
	if len(ruler) != 2 || ruler[0] != (geom.Point{}) || ruler[1].Dist(geom.Pt(20, 9.8)) > 1e-9 {
		t.Errorf("the ruler is at %v", ruler)
	}
	h.Do("Pieces")
	if h.view.viewport.picture.Ruler != nil {
		t.Error("the ruler outlives its view")
	}
}

func TestReplay(t *testing.T) {
	h := open(t, script)
	picture, slider := &h.view.viewport.picture, h.view.footer.slider
	h.Do("Pages")
	slider.SetValue(0.5)
	if picture.View != sheet.Construction || picture.Lit.Of(script) != "0->1 : 20 < 0" || slider.Value != 0.5 {
		t.Errorf("at %v it shows %q", slider.Value, picture.Lit.Of(script))
	}
	h.Do("Replay", "Next Line")
	if !picture.Replay || !strings.HasPrefix(picture.Lit.Of(script), "1->2") {
		t.Errorf("the next line is %q", picture.Lit.Of(script))
	}
	h.SetText(script + "2->0")
	if picture.Replay || slider.Value != 1 {
		t.Error("typing does not end the replay")
	}
}

func TestEveryActionIsSafeBeforeTheFirstResult(t *testing.T) {
	h := open(t, "")
	h.view.pattern = nil
	shortcuts := map[studio.Shortcut]string{}
	var visit func([]studio.Action)
	visit = func(actions []studio.Action) {
		for _, action := range actions {
			if other, taken := shortcuts[action.Shortcut]; taken && action.Shortcut.Key != "" {
				t.Errorf("%s and %s share a shortcut", other, action.Label)
			}
			shortcuts[action.Shortcut] = action.Label
			h.view.pattern = nil
			if action.Do != nil && !strings.Contains(action.Label, "Measurements") {
				action.Do()
			}
			visit(action.Items)
		}
	}
	visit(h.view.Actions())
}
