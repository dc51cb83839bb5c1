package stackview

import (
	"math"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/ui/internal/studiotest"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/stack"
)

// awaitCards waits until the panel shows the figures for its goal.
func awaitCards(t *testing.T, s *stackStudio) []stack.Card {
	t.Helper()
	p := s.suggestions
	studiotest.Await(t, "the suggestions", func() bool {
		cards := p.drawn.Cards
		return p.drawn.Goal == p.goal && len(cards) > 0 && cards[len(cards)-1].Survey != nil &&
			cards[0].Design.Plan.Body == s.design.Plan.Body
	})
	return p.drawn.Cards
}

func TestChoosingASuggestionIsOneStepThatKeepsTheRest(t *testing.T) {
	const text = "// Mine\n// @density 9\n+40N50%, // up\n-40N50%\n"
	s, host := open(t, text)
	host.Do("Suggest", "The Fastest Twist That Holds")
	cards := awaitCards(t, s)
	studiotest.Click(s.suggestions.surface, fyne.NewPos(40, 40))
	if host.Text != "// Mine\n// @density 9\n+193/100% // up\n" || cards[0].Thumbnail == nil {
		t.Errorf("the text is %q", host.Text)
	}
	studiotest.AwaitQuiet(t)
	if awaitCards(t, s)[0].Design != cards[0].Design {
		t.Error("the suggestions were worked out again for a change of template")
	}
	if host.Undo(); host.Text != text {
		t.Errorf("undo gave %q", host.Text)
	}
	host.SetText("// @model cube 40\n0")
	if template := awaitCards(t, s)[0].Design.Template(); template != "+187/100%" {
		t.Errorf("a larger cube's fastest twist is %s", template)
	}
}

func TestAHiddenPanelSuggestsNothing(t *testing.T) {
	s, host := open(t, "0")
	s.suggestions.Hide()
	host.SetText("// @model cube 30\n0")
	studiotest.AwaitQuiet(t)
	if s.suggestions.asked != (suggestJob{}) {
		t.Error("it went on working")
	}
	s.suggestions.Show()
	awaitCards(t, s)
}

func TestADragAcrossThePartGivesTheDirection(t *testing.T) {
	s, host := open(t, "0")
	for _, c := range []struct {
		view string
		by   geom.Point
		want string
	}{
		{"Above", geom.Pt(60, -60), "45"},
		{"Below", geom.Pt(60, -60), "135"},
		{"Side", geom.Pt(80, 0), "90"},
		{"Front", geom.Pt(60, -30), "45"}, // the camera rises to 30°, which halves what runs away from it
	} {
		host.Do("View", c.view)
		host.Do("Suggest", "Stiff Along a Direction…")
		studiotest.AwaitQuiet(t)
		camera, from := s.view.Camera, fyne.NewPos(300, 150)
		studiotest.Pull(s.picture.surface, from, from.AddXY(float32(c.by.X), float32(c.by.Y)))
		s.picture.surface.DragEnd()
		card := awaitCards(t, s)[0]
		along := card.Survey.Directions.Along(s.suggestions.goal.Direction)
		if card.Design.Template() != c.want || math.Abs(along-1) > 1e-6 || s.view.Camera != camera {
			t.Errorf("from %s the first suggestion is %s, with %g along", c.view, card.Design.Template(), along)
		}
	}
	studiotest.Pull(s.picture.surface, fyne.NewPos(300, 150), fyne.NewPos(350, 150))
	if s.view.Azimuth == 0 || s.suggestions.goal != (infill.Goal{Purpose: infill.StiffAlong, Direction: 45}) {
		t.Error("the next drag did not orbit")
	}
}

func TestAPinnedDesignStaysBesideThePresentOne(t *testing.T) {
	s, host := open(t, "0, 90")
	host.Do("Compare", "Pin This Design")
	host.SetText("// @model cylinder 30 10\n0, 60, 120")
	c := s.comparison
	studiotest.Await(t, "the figures", func() bool { return c.pinned.Survey != nil && c.present.Survey != nil })
	pinned, present := c.pinned.Survey.Directions.Evenness(), c.present.Survey.Directions.Evenness()
	if math.Abs(pinned-0.5) > 0.02 || present < 0.9 {
		t.Errorf("the pinned design is %.2f even, and the present one %.2f", pinned, present)
	}
	studiotest.AwaitQuiet(t)
	if centre := s.picture.drawn.CentreNear(geom.Point{}); centre.X > float64(s.picture.surface.Size().Width)/3 {
		t.Errorf("the present design is at %v, and not in the left half", centre)
	}
	host.Do("Compare", "Go Back to the Pinned Design")
	host.Do("Compare", "Pin This Design")
	if strings.Contains(host.Text, "model") || c.surface.Visible() {
		t.Errorf("the text is %q, or the figures still show", host.Text)
	}
}

func TestTheToolbarFitsTheSmallestWindow(t *testing.T) {
	settings := fyne.CurrentApp().Settings()
	defer settings.SetTheme(settings.Theme())
	settings.SetTheme(studio.Theme{})
	s, _ := open(t, "0")
	if width := s.toolbar.row.(*container.Scroll).Content.MinSize().Width; width > 780 {
		t.Errorf("it is %g points wide", width)
	}
}
