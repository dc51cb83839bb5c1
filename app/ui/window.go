// Package ui is Weft's window: its tabs, menus and panels. Unless a comment says
// otherwise, everything here belongs to the UI thread.
package ui

import (
	"cmp"
	"io/fs"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/document"
	"weft/app/internal/viewer"
	"weft/app/internal/workspace"
	"weft/app/ui/internal/control"
	"weft/app/ui/internal/manual"
	"weft/app/ui/studio"
)

// Options say what the window starts with.
type Options struct {
	Paths    []string
	Examples bool   // open the first example of each language
	Home     string // the folder of the preferences and recovery files
	Version  string
	Dialogs  FileDialogs
	Manual   fs.FS // the pages and pictures that Help shows; it may be nil
	// OnStarted, if set, is called once the system's window exists. It is given what opens files there, in new tabs.
	OnStarted func(window fyne.Window, open func(paths []string))
}

type window struct {
	fyne.Window
	app     fyne.App
	options Options

	workspace   *workspace.Workspace
	watcher     *document.Watcher
	scheduler   *scheduler
	modals      modalQueue
	viewerFiles viewer.Files
	manual      *manual.Reader

	pages   []*page
	current *page

	tabBar       *container.DocTabs
	body         *fyne.Container
	status       *statusBar
	exportButton *control.Button
	layoutSwitch *layoutSwitch
}

// Run shows the window, and returns once it has closed.
func Run(app fyne.App, options Options) {
	w := newWindow(app, options)
	if options.OnStarted != nil {
		app.Lifecycle().SetOnStarted(func() { options.OnStarted(w.Window, w.openApart) })
	}
	app.Run()
	w.shutDown()
}

func newWindow(app fyne.App, options Options) *window {
	w := &window{Window: app.NewWindow("Weft"), app: app, options: options, status: newStatusBar()}
	w.manual = manual.NewReader(options.Manual)
	w.startWorkspace()
	preferences := w.workspace.Preferences
	app.Settings().SetTheme(studio.Theme{Appearance: studio.Appearance(preferences.Theme)})
	w.SetPadded(false)
	w.SetMaster()
	w.Resize(fyne.NewSize(max(cmp.Or(preferences.Width, 1280), 640), max(cmp.Or(preferences.Height, 720), 400)))
	w.showWhileFontsLoad()
	w.SetContent(control.WithTips(w.layOut()))
	w.SetCloseIntercept(w.quit)
	w.SetOnDropped(w.openDropped)
	app.Settings().AddListener(func(fyne.Settings) { fyne.Do(w.followTheme) })
	app.Lifecycle().SetOnEnteredForeground(w.workspace.CheckFiles)
	w.forwardStrayKeys()
	w.openFirstPages()
	return w
}

// showWhileFontsLoad does the two slowest parts of starting on a core each.
// The window is still empty, so it needs no font.
func (w *window) showWhileFontsLoad() {
	var loading sync.WaitGroup
	loading.Go(func() {
		for _, style := range []fyne.TextStyle{{}, {Bold: true}} {
			fyne.MeasureText("Weft", 1, style)
		}
	})
	w.Show()
	loading.Wait()
}

func (w *window) startWorkspace() {
	w.scheduler = newScheduler(w.status)
	w.watcher, _ = document.NewWatcher(func(path string) { // it cannot fail
		w.scheduler.onUIThread(func() { w.workspace.FileChanged(path) })
	})
	disk := workspace.SystemDisk{Watcher: w.watcher}
	w.workspace = workspace.New(w, documentView{w}, disk, workspace.NewStore(w.options.Home), w.scheduler)
}

// shutDown follows the last event.
func (w *window) shutDown() {
	w.scheduler.stop()
	w.workspace.ShutDown()
	w.watcher.Close()
	w.scheduler.jobs.Wait() // while they remove their temporary files
	w.viewerFiles.RemoveAll()
}

func (w *window) layOut() fyne.CanvasObject {
	// The tabs are only a bar. The page in view is alone in the body, so that
	// Fyne does not walk the others on every frame.
	w.tabBar = container.NewDocTabs()
	w.tabBar.OnSelected = func(item *container.TabItem) { w.show(w.pageOf(item)) }
	w.tabBar.CloseIntercept = func(item *container.TabItem) { w.close(w.pageOf(item)) }
	create := control.Menu(
		control.Face{Label: "New", Icon: theme.ContentAddIcon(), Tip: "Start a document"},
		w.newActions)
	open := control.Plain(
		control.Face{Label: "Open", Icon: theme.FolderOpenIcon(), Tip: "Open a document, model, level or measurements"},
		item("", ctrl(fyne.KeyO), w.chooseAndOpen))
	w.exportButton = control.Menu(
		control.Face{Label: "Export", Icon: theme.UploadIcon(), Tip: "Write this document as another kind of file"},
		w.exportActions)
	w.layoutSwitch = newLayoutSwitch(w)
	buttons := container.NewPadded(container.NewHBox(w.layoutSwitch.content, create, open, w.exportButton))
	w.body = container.NewStack()
	top := studio.Flush(nil, container.NewBorder(nil, nil, nil, buttons, w.tabBar), widget.NewSeparator())
	return studio.Flush(top, w.body, w.status.content)
}
