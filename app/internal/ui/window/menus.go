package window

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controller"
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/importer"
	"sortie/model/wording"
)

func (w *Window) buildMenus() {
	w.menus.main = fyne.NewMainMenu(w.fileMenu(), w.editMenu(), w.viewMenu(), w.votesMenu(), w.planMenu(), w.helpMenu())
	w.c.Listen(controller.Edited|controller.Selected|controller.Searched|controller.DisplayChanged, w.refreshMenus)
	w.SetMainMenu(w.menus.main)
}

func (w *Window) hasPlaces() bool { return len(w.c.Mission().Places) > 0 }

func (w *Window) hasPlan() bool {
	_, err := w.c.Mission().CurrentPlan()
	return err == nil && !w.c.Searching()
}

func (w *Window) fileMenu() *fyne.Menu {
	nothing := func() {}
	quit := w.command("Quit", w.quit).key(fyne.KeyQ)
	quit.IsQuit = true
	return menuOf("File",
		w.command("New mission", func() { w.startNew(model.Geographic) }).key(fyne.KeyN),
		w.command("New mission on a flat x, y plan", func() { w.startNew(model.Planar) }),
		w.command("Open…", w.askToOpen).key(fyne.KeyO),
		w.recentMenu(),
		w.command("Open the example", w.openExample),
		separator(),
		w.command("Save", func() { w.save(nothing) }).key(fyne.KeyS).when(w.planner.Visible),
		w.command("Save as…", func() { w.saveAs(nothing) }).
			key(fyne.KeyS, fyne.KeyModifierShift).when(w.planner.Visible),
		w.command("Gather in one folder…", w.askToGather).when(w.hasLinkedFiles),
		w.command("Find missing files…", w.offerRelinking).when(w.hasLinkedFiles),
		separator(),
		w.command("Import targets…", func() { w.askToImport(importer.Targets) }).key(fyne.KeyI),
		w.command("Import the team…", func() { w.askToImport(importer.Team) }).when(w.hasPlaces),
		w.command("Import a table of legs…", func() { w.askToImport(importer.Legs) }),
		w.command("Import keep-out zones…", w.askForZones).when(w.hasPlaces),
		w.command("Export the plan…", w.askToExport).key(fyne.KeyE).when(w.hasPlan),
		w.command("Open the last export", w.openExport).key(fyne.KeyE, fyne.KeyModifierShift).when(w.hasExported),
		w.command("Show its folder", w.showExportFolder).when(w.hasExported), separator(), quit)
}

func (w *Window) recentMenu() item {
	recent := w.submenu("Open recent")
	listed := ""
	w.menus.updates = append(w.menus.updates, func() bool {
		paths := w.prefs.recent()
		recent.Disabled = len(paths) == 0
		if strings.Join(paths, "\n") == listed {
			return false
		}
		listed = strings.Join(paths, "\n")
		recent.ChildMenu.Items = nil
		for _, path := range paths {
			recent.ChildMenu.Items = append(recent.ChildMenu.Items, w.command(path, func() { w.Open(path) }).MenuItem)
		}
		return true
	})
	return recent
}

func (w *Window) editMenu() *fyne.Menu {
	historyItem := func(verb string, shortcut fyne.Shortcut, name func() string, command func()) item {
		i := w.editing(verb, shortcut, command)
		follow(i, &i.Disabled, func() bool { return name() == "" })
		return follow(i, &i.Label, func() string { return strings.TrimSpace(verb + " " + strings.ToLower(name())) })
	}
	w.Canvas().AddShortcut(w.command("", nil).key(fyne.KeyZ, fyne.KeyModifierShift).Shortcut, func(fyne.Shortcut) {
		w.orInField(&fyne.ShortcutRedo{}, w.c.Redo)()
	})
	clipboard := fyne.CurrentApp().Clipboard()
	selected := func() bool { return len(w.c.Selection()) > 0 }
	hasTargets := func() bool { return len(w.c.SelectedTargets()) > 0 }
	hasZones := func() bool { return len(w.c.Mission().Zones) > 0 }
	hasLegs := func() bool { return w.c.Mission().Legs != nil }
	return menuOf("Edit",
		historyItem("Undo", &fyne.ShortcutUndo{}, w.c.UndoName, w.c.Undo),
		historyItem("Redo", &fyne.ShortcutRedo{}, w.c.RedoName, w.c.Redo),
		separator(),
		w.editing("Copy", &fyne.ShortcutCopy{Clipboard: clipboard}, w.copySelection),
		w.editing("Paste", &fyne.ShortcutPaste{Clipboard: clipboard}, w.paste),
		w.editing("Select all", &fyne.ShortcutSelectAll{}, w.selectAll),
		w.command("Find a target", w.targets.Search).key(fyne.KeyF).when(w.hasPlaces), separator(),
		w.command("Add a target by position…", w.targets.AskForTarget).key(fyne.KeyT),
		w.command("Times and needs of the selected…", w.targets.AskForTask).key(fyne.KeyD).when(hasTargets),
		w.command("Tick the selected off, or back", w.c.ToggleSelectionVisited).when(hasTargets),
		w.command("Delete the selected places", w.c.DeleteSelection).when(selected),
		w.command("Select the next zone", w.selectNextZone).key(fyne.KeyK).when(hasZones),
		w.command("Remove the table of legs", func() { w.c.Try(model.SetLegs(nil)) }).when(hasLegs),
		w.command("Mission title…", w.askForTitle))
}

// setting makes an item that is one value of a preference.
func (w *Window) setting(label, key, value, fallback string) item {
	return w.command(label, func() {
		w.prefs.SetString(key, value)
		if key == keyTheme {
			w.applyTheme()
		}
		w.c.SetDisplay(w.prefs.display())
	}).ticked(func() bool { return w.prefs.StringWithFallback(key, fallback) == value })
}

func (w *Window) viewMenu() *fyne.Menu {
	tab := func(label string, index int, focus func()) item {
		return w.command(label, func() {
			w.tabs.SelectIndex(index)
			focus()
		}).key(fyne.KeyName(rune('1' + index))).when(w.planner.Visible)
	}
	unit := func(label string, u wording.Unit) item {
		return w.setting(label, keyUnit, string(u), string(wording.Kilometres))
	}
	notation := func(label string, n geo.Notation) item {
		return w.setting(label, keyNotation, string(n), string(geo.Degrees))
	}
	theme := func(label, value string) item { return w.setting(label, keyTheme, value, defaultTheme) }
	return menuOf("View",
		tab("Map", mapTab, func() { w.Canvas().Focus(w.maps.Map) }),
		tab("Votes", votesTab, w.votes.FocusMatrix),
		tab("Trade-off", tradeOffTab, func() { w.Canvas().Focus(w.review.Plot) }),
		tab("Rules", rulesTab, w.Canvas().Unfocus),
		separator(),
		w.command("Fit the mission", w.maps.Map.Fit).key(fyne.Key0),
		tab("Go to a place", mapTab, w.maps.AskWhere).key(fyne.KeyG), separator(),
		w.command("Open a map file…", w.maps.AskForBackdrop).when(w.planner.Visible),
		w.command("Online map server…", w.maps.AskForServer), separator(),
		w.submenu(
			"Units",
			unit("Kilometres", wording.Kilometres),
			unit("Nautical miles", wording.NauticalMiles),
			unit("Miles", wording.Miles),
		),
		w.submenu("Positions", notation("Decimal degrees", geo.Degrees), notation("Degrees and minutes", geo.Minutes),
			notation("Degrees, minutes and seconds", geo.Seconds),
			notation("UTM", geo.UTM), notation("MGRS", geo.MGRS)),
		w.submenu("Theme", theme("Light", "light"), theme("Dark", "dark"), theme("As the system", "system")))
}

func (w *Window) votesMenu() *fyne.Menu {
	unrankedLast := func() bool { return w.c.Mission().Settings.UnrankedLast }
	return menuOf("Votes",
		w.command("Import votes…", func() { w.askToImport(importer.Votes) }).
			key(fyne.KeyI, fyne.KeyModifierShift).when(w.hasPlaces),
		w.command("Create ballots…", w.askForBallots).key(fyne.KeyB).when(w.hasPlaces),
		w.command("Rank for new experts…", func() {
			w.tabs.SelectIndex(votesTab)
			w.votes.RankForNewExperts()
		}).key(fyne.KeyR).when(w.hasPlaces),
		w.command("Add an expert…", func() {
			w.tabs.SelectIndex(votesTab)
			w.votes.AddExpert()
		}).when(w.hasPlaces), separator(),
		w.command("Unranked targets go last", func() {
			s := w.c.Mission().Settings
			s.UnrankedLast = !s.UnrankedLast
			w.c.Try(model.ChangeSettings(s))
		}).ticked(unrankedLast))
}

func (w *Window) planMenu() *fyne.Menu {
	settings := []item{
		w.command("Solve", w.c.Solve).key(fyne.KeyReturn).when(w.hasPlaces),
		w.command("Stop", w.c.Stop).key(fyne.KeyPeriod).when(w.c.Searching), separator(),
		w.command("Flight settings…", func() { w.solving.ShowFlying(nil) }).key(fyne.KeyL),
		w.command("Team…", w.solving.ShowTeam).key(fyne.KeyL, fyne.KeyModifierShift).when(w.planner.Visible),
		w.command("Terrain…", w.showTerrain).when(w.canHaveTerrain),
		w.command("Advanced…", w.solving.ShowAdvanced), separator(),
	}
	handingOn := []item{
		w.command("Copy the sequence", w.copySequence).when(w.hasPlan),
		w.command("Export…", w.askToExport).when(w.hasPlan),
	}
	return menuOf("Plan", slices.Concat(settings, w.dayItems(), []item{separator()}, handingOn)...)
}

func (w *Window) helpMenu() *fyne.Menu {
	return menuOf("Help",
		w.command("Manual", w.showManual),
		w.command("Keys and mouse", w.showShortcuts),
		w.command("About and credits", w.showAbout))
}
