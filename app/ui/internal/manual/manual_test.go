package manual

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/yuin/goldmark/ast"

	"weft/app/ui/internal/studiotest"
)

func TestMain(m *testing.M) { studiotest.Main(m) }

var docs = os.DirFS("../../../../docs")

func everyPage(t *testing.T) (pages []*page) {
	names, _ := fs.Glob(docs, "*.md")
	for _, name := range names {
		p, err := readPage(docs, name)
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, p)
	}
	if len(pages) == 0 {
		t.Fatal("the manual was not found")
	}
	return pages
}

func TestEveryLinkOfTheManualLeadsToItsHeading(t *testing.T) {
	layouts := map[string]*layout{}
	pages := everyPage(t)
	for _, p := range pages {
		layouts[p.name] = typeset(p, 800)
	}
	for _, p := range pages {
		for _, r := range layouts[p.name].runs {
			to, inManual := p.placeOf(r.link)
			if r.link == "" || !inManual {
				continue
			}
			if target := layouts[to.page]; target == nil || to.anchor != "" && target.anchors[to.anchor] == 0 {
				t.Errorf("%s: %s leads nowhere", p.name, r.link)
			}
		}
	}
}

func TestTheContentsListEveryPage(t *testing.T) {
	contents, _ := fs.ReadFile(docs, "README.md")
	for _, p := range everyPage(t) {
		if p.name != "README.md" && !strings.Contains(string(contents), "("+p.name+")") {
			t.Errorf("%s is missing", p.name)
		}
	}
}

func TestEveryPictureIsThereAndIsShown(t *testing.T) {
	readme, err := os.ReadFile("../../../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	unused, _ := fs.Glob(docs, "pictures/*")
	unused = slices.DeleteFunc(unused, func(name string) bool { return strings.Contains(string(readme), name) })
	for _, p := range everyPage(t) {
		_ = ast.Walk(p.root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
			if picture, ok := node.(*ast.Image); ok && entering {
				name := path.Clean(string(picture.Destination))
				if p.picture(name) == nil {
					t.Errorf("%s: %s cannot be read", p.name, name)
				}
				unused = slices.DeleteFunc(unused, func(other string) bool { return other == name })
			}
			return ast.WalkContinue, nil
		})
	}
	if len(unused) > 0 {
		t.Errorf("no page shows %v", unused)
	}
}

func TestNoTextLeavesThePageOrRunsIntoOtherText(t *testing.T) {
	const rounding = 0.01
	for _, p := range everyPage(t) {
		for _, width := range []float64{480, 876} {
			runs := typeset(p, width).runs
			for i, r := range runs {
				if r.x < pageMargin-rounding || r.x+r.w > width-pageMargin+rounding {
					t.Fatalf("%s at %v: %q is in the margin", p.name, width, r.text)
				}
				for _, earlier := range runs[max(i-60, 0):i] {
					across := min(r.x+r.w, earlier.x+earlier.w) - max(r.x, earlier.x)
					down := min(r.y+r.h, earlier.y+earlier.h) - max(r.y, earlier.y)
					if across > bodySize/3 && down > rounding { // a word's box takes in the space after it
						t.Fatalf("%s at %v: %q covers %q", p.name, width, r.text, earlier.text)
					}
				}
			}
		}
	}
}

func TestMarkdownBecomesItsText(t *testing.T) {
	const source = "# A &amp; B\n\nOne\ntwo \\* `a|\\b`, **[c](x.md)**.\n\n3. d\n4. e\n\n| f |\n|---|\n| `g\\|h` |\n"
	p, _ := readPage(fstest.MapFS{"a.md": {Data: []byte(source)}}, "a.md")
	var runs []run
	for _, placed := range typeset(p, 800).runs {
		runs = append(runs, placed.run)
	}
	if got, want := plainText(runs), `A & BOne two * a|\b, c.3.d4.efg|h`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALinkIsFollowedAndBackReturnsAndCodeIsCopied(t *testing.T) {
	filler := strings.Repeat("Words.\n\n", 60)
	r := NewReader(fstest.MapFS{
		"a-tutorial.md": {Data: []byte("# First\n\n" + filler + "See [there](b.md#the-end).\n")},
		"b.md":          {Data: []byte("# Second\n\n" + filler + "## The end\n\n```\n+30\n```\n\n" + filler)},
	})
	actions := r.Actions()
	if len(actions) != 2 || actions[0].Label != "Tutorial: First" {
		t.Fatalf("the actions are %v", actions)
	}
	actions[0].Do()
	clickOn := func(text string) {
		runs := r.view.layout.runs
		at := runs[slices.IndexFunc(runs, func(r placedRun) bool { return r.text == text })]
		test.TapAt(r.view.scroller.Content.(*sheet), fyne.NewPos(float32(at.x+1), float32(at.y+1)))
	}
	r.typedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	left := r.view.top()
	clickOn("there")
	if top := r.view.layout.anchors["the-end"]; r.window.Title() != "Second – Weft manual" || top-r.view.top() > 1 {
		t.Errorf("the link led to %v in %s", r.view.top(), r.window.Title())
	}
	clickOn("+30")
	if got := fyne.CurrentApp().Clipboard().Content(); got != "+30\n" {
		t.Errorf("copied %q", got)
	}
	test.Tap(r.back)
	if left == 0 || r.view.top() != left || r.window.Title() != "First – Weft manual" {
		t.Errorf("Back led to %v in %s, not to %v", r.view.top(), r.window.Title(), left)
	}
	r.typedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	r.typedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	if r.isOpen {
		t.Error("Escape leaves it open")
	}
}
