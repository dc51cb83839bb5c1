package stackview

import (
	"slices"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/mesh"
	"weft/engine/toolpath"
	"weft/render/stack"
)

func (s *stackStudio) Actions() []studio.Action {
	show := func(title string) func() { return func() { s.host.ShowPanel(title) } }
	return slices.Concat(
		s.modeActions(),
		[]studio.Action{
			{},
			{Label: "Show", Items: []studio.Action{
				s.roleAction(toolpath.Wall),
				s.roleAction(toolpath.TopShell),
				s.roleAction(toolpath.BottomShell),
				s.ghostAction(),
			}},
			{Label: "Cut Away", Items: s.cutActions()},
			{Label: "Layers", Items: s.layerActions()},
			{Label: "Colour", Items: s.colourActions()},
			{Label: "View", Items: s.cameraActions()},
			s.playAction(),
			{},
			{Label: "Suggest", Items: append(s.suggestions.purposeActions(), studio.Action{}, s.suggestAction())},
			{Label: "Compare", Items: []studio.Action{s.comparison.pinAction(), s.comparison.restoreAction()}},
			{Label: "Curve", Items: s.editor.cursorActions()},
			{Label: "Insert Joint", Items: s.jointActions()},
			{Label: "Show Joints", Shortcut: studio.Alt(fyne.KeyN).Shifted(), Do: show(jointsTitle)},
			{Label: "Show Analysis", Shortcut: studio.Alt(fyne.KeyY).Shifted(), Do: show(analysisTitle)},
			{},
			{Label: "Choose a Model…", Shortcut: studio.Alt(fyne.KeyQ), Do: s.chooseModel},
			{Label: "Choose an Object or a Preset", Shortcut: studio.Alt(fyne.KeyQ).Shifted(), Do: s.chooser.focus},
			{Label: "Copy for OrcaSlicer…", Shortcut: studio.Alt(fyne.KeyC), Do: s.copyForOrca},
			{Label: "Copy Angles for Cura", Shortcut: studio.Alt(fyne.KeyC).Shifted(), Do: s.copyForCura},
			{Label: "Export This View…", Shortcut: studio.Alt(fyne.KeyE), Do: func() {
				s.host.Export(language.InfillPicture("Picture of this view", "", s.view), nil)
			}},
		},
	)
}

// viewAction returns an action that changes the view. Checked may be nil.
func (s *stackStudio) viewAction(
	label string, shortcut studio.Shortcut, apply func(*stack.View), checked func() bool,
) studio.Action {
	return studio.Action{Label: label, Shortcut: shortcut, Do: func() { s.change(apply) }, Checked: checked}
}

// modeActions is in the order of the modes.
func (s *stackStudio) modeActions() []studio.Action {
	mode := func(label string, key fyne.KeyName, mode stack.Mode) studio.Action {
		return studio.Action{
			Label:    label,
			Shortcut: studio.Alt(key),
			Do:       func() { s.setMode(mode) },
			Checked:  func() bool { return s.view.Mode == mode },
		}
	}
	return []studio.Action{
		mode("3D Stack", fyne.Key1, stack.Stacked),
		mode("Exploded Stack", fyne.Key2, stack.Exploded),
		mode("One Layer", fyne.Key3, stack.Flat),
	}
}

func (s *stackStudio) setMode(mode stack.Mode) {
	s.finishBuilding()
	s.change(func(v *stack.View) {
		if mode == stack.Flat && v.Mode != stack.Flat && v.Last < s.layers() {
			v.Layer = v.Last // the flat view opens at the top of a range that was narrowed
		}
		v.Mode = mode
		v.Zoom = 1
		v.Pan = geom.Point{}
	})
}

func (s *stackStudio) roleAction(role toolpath.Role) studio.Action {
	label, shortcut := "Walls", studio.Alt(fyne.KeyV)
	switch role {
	case toolpath.TopShell:
		label, shortcut = "Top Shells", studio.Alt(fyne.KeyT).Shifted()
	case toolpath.BottomShell:
		label, shortcut = "Bottom Shells", studio.Alt(fyne.KeyB).Shifted()
	}
	flip := func(v *stack.View) { v.Roles ^= role }
	isShown := func() bool { return s.view.Roles&role != 0 }
	return s.viewAction(label, shortcut, flip, isShown)
}

func (s *stackStudio) ghostAction() studio.Action {
	flip := func(v *stack.View) { v.Ghost = !v.Ghost }
	isShown := func() bool { return s.view.Ghost }
	return s.viewAction("Ghost of the Model", studio.Alt(fyne.KeyG), flip, isShown)
}

func (s *stackStudio) playAction() studio.Action {
	return studio.Action{
		Label:    "Build the Part",
		Shortcut: studio.Alt(fyne.KeyP),
		Do:       func() { s.setPlaying(!s.playing) },
		Checked:  func() bool { return s.playing },
	}
}

func (s *stackStudio) colourActions() []studio.Action {
	by := func(label string, shortcut studio.Shortcut, colouring stack.Colouring) studio.Action {
		choose := func(v *stack.View) { v.Colouring = colouring }
		isChosen := func() bool { return s.view.Colouring == colouring }
		return s.viewAction(label, shortcut, choose, isChosen)
	}
	return []studio.Action{
		by("By Angle", studio.Alt(fyne.KeyA), stack.ByAngle),
		by("By Instruction", studio.Alt(fyne.KeyA).Shifted(), stack.ByInstruction),
		by("By Role", studio.Alt(fyne.KeyR).Shifted(), stack.ByRole),
	}
}

func (s *stackStudio) suggestAction() studio.Action {
	show := func() { s.host.ShowPanel(suggestTitle) }
	return studio.Action{Label: "Show Suggestions", Shortcut: studio.Alt(fyne.KeyU).Shifted(), Do: show}
}

func jointLabel(joint infill.Joint) string { return joint.Name + "  " + joint.Sign }

func (s *stackStudio) jointActions() []studio.Action {
	var actions []studio.Action
	for _, joint := range infill.Joints() {
		actions = append(actions, studio.Action{
			Label: jointLabel(joint),
			Do:    func() { s.insertJoint(joint) },
		})
	}
	return actions
}

func (s *stackStudio) chooseModel() {
	s.host.ChooseFile("3D models", mesh.Extensions(), func(path string) {
		in := s.host.Input()
		text := language.Infill.Set(in.Text, "model", in.Reference(path))
		s.host.SetText(language.Infill.Set(text, "object", "")) // that was one of the last model's
	})
}
