package mappanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/controls"
	"sortie/app/internal/paint"
	"sortie/model"
)

func (p *Panel) showMenu(at paint.Point, on fyne.Position) {
	if p.c.Mission().Frame == model.Unmapped {
		return
	}
	position := p.Map.view.Pick(at)
	items := p.groundItems(position)
	if place, ok := p.Map.placeAt(at); ok {
		if position = place.At; !p.c.IsSelected(place.ID) {
			p.c.Select(place.ID)
		}
		items = p.placeItems(place)
	}
	items = append(items, fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Copy position", func() {
		fyne.CurrentApp().Clipboard().SetContent(p.c.Display().Position(p.c.Mission(), position))
	}))
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), p.window.Canvas(), on)
}

func (p *Panel) groundItems(at model.Position) []*fyne.MenuItem {
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Add a target here", func() { p.c.Try(model.AddPlaces(model.Place{At: at})) }),
		fyne.NewMenuItem("Put the base here", func() { p.c.Try(model.PlaceBase(at)) }),
		fyne.NewMenuItem("Fit the mission", p.Map.Fit),
	}
}

func (p *Panel) placeItems(place model.Place) (items []*fyne.MenuItem) {
	m, selection := p.c.Mission(), p.c.Selection()
	remove := "Delete " + controls.Count(len(selection), "place")
	if len(selection) == 1 {
		remove, items = "Delete", append(items, fyne.NewMenuItem("Rename…", func() { p.rename(place) }))
		if place.ID != m.Base {
			items = append(items, fyne.NewMenuItem("Make it the base", func() { p.c.Try(model.SetBase(place.ID)) }))
		}
	}
	if slices.ContainsFunc(selection, func(id model.ID) bool { return id != m.Base }) {
		text := "Leave out of the plan"
		if place.LeftOut {
			text = "Put back in the plan"
		}
		items = append(items, fyne.NewMenuItem(text, func() { p.c.LeaveOutSelection(!place.LeftOut) }))
	}
	return append(items, fyne.NewMenuItem(remove, p.c.DeleteSelection))
}
