// Package stackview is the preview of an infill template: the beads in 3D, the
// curve editor below them, and the panels of joints, figures and suggestions.
package stackview

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/render/stack"
)

type stackStudio struct {
	host   studio.Host
	design *infill.Design // nil until there is one to show
	view   stack.View
	active bool

	picture     *picture
	comparison  *comparison
	strip       *strip
	editor      *curveEditor
	toolbar     *toolbar
	chooser     *chooser
	joints      *jointPanel
	analysis    *analysisPanel
	suggestions *suggestPanel
	stage       *fyne.Container // the picture, with the comparison below it
	preview     fyne.CanvasObject

	playing     bool
	lastStep    time.Time
	nextRepaint uiTimer // the next frame of play, or the refinement of this one
}

// pictureShare is how much of the preview's height the picture starts with. The strip has the rest.
const pictureShare = 0.6

// New returns the studio of one infill document.
func New(host studio.Host) studio.Studio {
	s := &stackStudio{host: host, view: stack.DefaultView()}
	s.picture = newPicture(s)
	s.comparison = newComparison(s)
	s.suggestions = newSuggestPanel(s)
	s.editor = newCurveEditor(s)
	s.strip = newStrip(s)
	s.toolbar = newToolbar(s)
	s.chooser = newChooser(s)
	s.joints = newJointPanel(s)
	s.analysis = newAnalysisPanel(s)
	bottomLeft := container.NewBorder(nil, container.NewHBox(s.toolbar.cutBar), nil, nil)
	s.stage = studio.Flush(nil, container.NewStack(s.picture.surface, bottomLeft), s.comparison.surface)
	rows := container.NewVSplit(s.chooser.beside(s.stage), s.strip.surface)
	rows.Offset = pictureShare
	s.preview = studio.Flush(s.toolbar.row, rows, nil)
	s.suggestions.repaint()
	s.changed()
	return s
}

func designOf(shown studio.Shown) *infill.Design { return shown.Result.(language.InfillResult).Design }

func (s *stackStudio) Preview() fyne.CanvasObject { return s.preview }

func (s *stackStudio) Panels() []studio.Panel {
	return []studio.Panel{
		{Title: jointsTitle, Content: s.joints.surface},
		{Title: analysisTitle, Content: s.analysis.surface},
		{Title: suggestTitle, Content: s.suggestions},
	}
}

func (s *stackStudio) Show(shown studio.Shown) {
	before := s.design
	s.design = designOf(shown)
	choseAnother := s.chooser.follow(s.design)
	s.toolbar.nameHandoff(s.design.CanWriteProject() == nil)
	s.editor.follow()
	s.comparison.follow()
	// The zoom and the range that suited one model could hide another.
	if before != nil && (choseAnother || !slices.Equal(before.Files(), s.design.Files())) {
		s.finishBuilding()
		s.change(func(v *stack.View) {
			fresh := stack.DefaultView()
			v.Camera = stack.CameraAt(v.Azimuth, v.Elevation)
			v.First, v.Last = fresh.First, fresh.Last
			v.Layer = fresh.Layer
		})
	}
}

func (s *stackStudio) SetActive(active bool) {
	s.active = active
	s.chooser.thumbnails.setActive(active)
	s.comparison.restart()
	if !active {
		s.suggestions.stop()
		s.nextRepaint.cancel()
		s.setPlaying(false)
	}
}

// TakeKey implements gesture.KeyTaker.
func (s *stackStudio) TakeKey(key fyne.KeyName) bool {
	if key == fyne.KeyEscape && s.suggestions.aiming {
		s.suggestions.setAiming(false)
		return true
	}
	return s.editor.takeKey(key)
}

func (s *stackStudio) layers() int {
	if s.design == nil {
		return 0
	}
	return len(s.design.Plan.Layers)
}

// change makes a change of view that the toolbar and the menu may show.
func (s *stackStudio) change(apply func(*stack.View)) {
	apply(&s.view)
	s.changed()
	s.host.ActionsChanged()
}

func (s *stackStudio) changed() {
	s.toolbar.update()
	s.picture.repaint(false)
	s.strip.repaint()
}

// selectOrigin selects the instruction behind a part of a picture, and says which layer that is.
func (s *stackStudio) selectOrigin(design *infill.Design, hit stack.Hit) {
	if origin := design.OriginOf(hit.Layer, hit.Role); !origin.Span.Empty() {
		s.host.Select(origin.Span)
	}
	s.host.Notify(design.DescribeLayer(hit.Layer))
}

// uiTimer runs one function on the UI thread after a while.
type uiTimer struct{ timer *time.Timer }

func (a *uiTimer) set(after time.Duration, do func()) {
	a.cancel()
	var timer *time.Timer
	timer = time.AfterFunc(after, func() {
		fyne.Do(func() {
			if a.timer == timer { // it may have been cancelled on its way here
				do()
			}
		})
	})
	a.timer = timer
}

func (a *uiTimer) cancel() {
	if a.timer != nil {
		a.timer.Stop()
	}
	a.timer = nil
}
