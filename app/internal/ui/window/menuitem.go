package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// menus keeps the items that follow the state of the window.
type menus struct {
	main    *fyne.MainMenu
	updates []func() (changed bool)
}

// item is a menu item while it is being described.
type item struct {
	*fyne.MenuItem
	w *Window
}

// command makes an item that does nothing while a dialog is open.
func (w *Window) command(label string, action func()) item {
	return item{fyne.NewMenuItem(label, func() {
		if !w.inDialog() {
			action()
		}
	}), w}
}

func (i item) key(name fyne.KeyName, also ...fyne.KeyModifier) item {
	shortcut := &desktop.CustomShortcut{KeyName: name, Modifier: fyne.KeyModifierShortcutDefault}
	for _, modifier := range also {
		shortcut.Modifier |= modifier
	}
	i.Shortcut = shortcut
	return i
}

// follow keeps a field of the item up to date with value.
func follow[T comparable](i item, field *T, value func() T) item {
	i.w.menus.updates = append(i.w.menus.updates, func() bool {
		old := *field
		*field = value()
		return *field != old
	})
	return i
}

// when enables the item, and its shortcut, only while a condition holds.
func (i item) when(enabled func() bool) item {
	action := i.Action
	i.Action = func() {
		if enabled() {
			action()
		}
	}
	return follow(i, &i.Disabled, func() bool { return !enabled() })
}

func (i item) ticked(checked func() bool) item { return follow(i, &i.Checked, checked) }

func (w *Window) editing(label string, shortcut fyne.Shortcut, command func()) item {
	return item{&fyne.MenuItem{Label: label, Shortcut: shortcut, Action: w.orInField(shortcut, command)}, w}
}

func menuOf(label string, items ...item) *fyne.Menu {
	menu := fyne.NewMenu(label)
	for _, i := range items {
		menu.Items = append(menu.Items, i.MenuItem)
	}
	return menu
}

func (w *Window) submenu(label string, items ...item) item {
	return item{&fyne.MenuItem{Label: label, ChildMenu: menuOf(label, items...)}, w}
}

func separator() item { return item{MenuItem: fyne.NewMenuItemSeparator()} }

// refreshMenus rebuilds the menu bar only if it changed. A rebuild closes an open menu, and the
// old bar stays in Fyne's cache of renderers for a minute.
func (w *Window) refreshMenus() {
	changed := false
	for _, update := range w.menus.updates {
		changed = update() || changed
	}
	if changed && w.MainMenu() != nil {
		w.menus.main.Refresh()
	}
}
