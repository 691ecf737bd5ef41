package window

import (
	"net/url"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/system/recovery"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/panels/mappanel"
	"sortie/app/internal/ui/panels/profilepanel"
	"sortie/app/internal/ui/panels/reviewpanel"
	"sortie/app/internal/ui/panels/rulespanel"
	"sortie/app/internal/ui/panels/solvepanel"
	"sortie/app/internal/ui/panels/targetpanel"
	"sortie/app/internal/ui/panels/underwaypanel"
	"sortie/app/internal/ui/panels/votepanel"
	"sortie/model"
	"sortie/model/importer"
)

// Window is the planner.
type Window struct {
	fyne.Window
	c       *controller.Controller
	prefs   preferences
	drafts  *recovery.Store // nil without autosave
	version string
	// openURL hands a file to the desktop.
	openURL  func(*url.URL) error
	exported lastExport

	targets  *targetpanel.Panel
	maps     *mappanel.Panel
	profile  *profilepanel.Panel
	underway *underwaypanel.Panel
	votes    *votepanel.Panel
	review   *reviewpanel.Panel
	solving  *solvepanel.Panel
	tabs     *container.AppTabs
	menus    menus

	planner, welcome *fyne.Container
}

// The tabs, in order.
const (
	mapTab = iota
	votesTab
	tradeOffTab
	rulesTab
)

// New builds the window. post must run a function on the UI thread, later.
func New(a fyne.App, version string, post func(func())) *Window {
	w := &Window{
		Window:  a.NewWindow("Sortie"),
		c:       controller.New(post),
		prefs:   preferences{a.Preferences()},
		version: version,
		openURL: a.OpenURL,
	}
	w.applyTheme()
	w.c.SetDisplay(w.prefs.display())
	w.c.OnError = func(title string, err error) { controls.Tell(w, title, solvepanel.WithoutFlags(err.Error())) }
	w.c.CommitTyping = w.commitTyping

	w.targets = targetpanel.New(w.c, w, func() { w.askToImport(importer.Targets) })
	w.maps = mappanel.New(w.c, w, w.targets.AskForTask)
	w.profile = profilepanel.New(w.c, w.maps.Content, w.showTerrain)
	w.underway = underwaypanel.New(w.c, w.profile.Content)
	w.votes = votepanel.New(w.c, w, func() { w.askToImport(importer.Votes) }, w.askForBallots)
	w.solving = solvepanel.New(w.c, w, solvepanel.Commands{
		Export: w.askToExport, ShowUnderway: w.showUnderway, StartTomorrow: w.startTomorrow,
	})
	rules := rulespanel.New(w.c, rulespanel.Commands{DrawZone: w.drawZone, ImportZones: w.askForZones})
	w.review = reviewpanel.New(w.c, reviewpanel.Commands{
		Layers: func() []mapdraw.Layer { return w.maps.StillLayers() },
		ShowPair: func(earlier, later model.ID) {
			w.tabs.SelectIndex(votesTab)
			w.votes.ShowPair(earlier, later)
		},
	})
	w.tabs = container.NewAppTabs(container.NewTabItem("Map", w.underway.Content),
		container.NewTabItem("Votes", w.votes.Content),
		container.NewTabItem("Trade-off", w.review.Content), container.NewTabItem("Rules", rules))
	w.tabs.OnSelected = func(*container.TabItem) {
		w.maps.StopAdding()
		w.review.SetOpen(w.tabs.SelectedIndex() == tradeOffTab)
	}
	panels := container.New(columns{}, w.targets.Content, w.tabs, w.solving.Content)
	w.planner = container.NewBorder(nil, w.newStatusBar(), nil, nil, panels)
	w.welcome = w.newWelcome()
	w.planner.Hide()
	w.SetContent(container.NewStack(w.planner, w.welcome))

	w.buildMenus()
	w.followLinkedFiles()
	w.c.Listen(controller.FileChanged, w.retitle)
	w.SetOnDropped(func(_ fyne.Position, uris []fyne.URI) { w.dropped(uris) })
	w.SetCloseIntercept(w.quit)
	w.Canvas().SetOnTypedKey(w.strayKey)
	w.Canvas().SetOnTypedRune(w.strayRune)
	w.Resize(w.prefs.size())
	return w
}

func (w *Window) retitle() {
	switch {
	case w.welcome.Visible() && !w.c.Unsaved():
		w.SetTitle("Sortie")
	case w.c.Unsaved():
		w.showPlanner()
		w.SetTitle(w.c.Name() + " (unsaved) – Sortie")
	default:
		w.SetTitle(w.c.Name() + " – Sortie")
	}
}

func (w *Window) showPlanner() {
	if w.welcome.Visible() {
		w.welcome.Hide()
		w.planner.Show()
		w.Content().Refresh()
	}
}

// commitTyping applies the text that a click on a button or a menu leaves in its field.
func (w *Window) commitTyping() {
	switch focused := w.Canvas().Focused().(type) {
	case *controls.Field:
		focused.Commit()
	case *votepanel.Matrix:
		focused.Commit()
	}
}

func (w *Window) inDialog() bool { return w.Canvas().Overlays().Top() != nil }

// strayKey handles the keys that no widget has taken: Escape closes a dialog, which loses the
// keyboard after a click on its background, and the rest go to the map.
func (w *Window) strayKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyEscape && controls.CloseTopDialog(w) {
		return
	}
	if !w.inDialog() && w.planner.Visible() && w.tabs.SelectedIndex() == mapTab && e.Name != fyne.KeyReturn {
		w.maps.Map.TypedKey(e)
	}
}

// strayRune starts typing in the matrix when no widget has the keyboard, as after a click on its tab.
func (w *Window) strayRune(r rune) {
	if !w.inDialog() && w.onVotes() {
		w.votes.FocusMatrix()
		w.votes.Matrix.TypedRune(r)
	}
}

func (w *Window) quit() {
	w.ifNothingIsLost(func() {
		w.prefs.setSize(w.Canvas().Size())
		w.autosave(nil)
		w.End()
		w.Close()
	})
}
