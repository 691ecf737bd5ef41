package mappanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

func (p *Panel) showMenu(at paint.Point, on fyne.Position) {
	if p.c.Mission().Frame == model.Unmapped {
		return
	}
	position := p.Map.view.Pick(at)
	items := p.groundItems(position)
	if z, ok := mapdraw.ZoneAt(p.c.Mission(), p.Map.view, at); ok {
		items = append(items, fyne.NewMenuItemSeparator(),
			fyne.NewMenuItem("Change the zone "+z.Name+"…", func() { p.askAboutZone(z) }),
			fyne.NewMenuItem("Remove the zone "+z.Name, func() { p.c.Try(model.RemoveZone(z.Name)) }))
	}
	if h, ok := p.Map.handleAt(at); ok && !h.added {
		if z, _ := p.Map.selectedZone(); len(z.Outline) > 3 {
			items = []*fyne.MenuItem{fyne.NewMenuItem("Remove this corner", func() { p.Map.removeCorner(h.corner) })}
		}
	}
	if place, ok := p.Map.placeAt(at); ok {
		position = place.At
		if !p.c.IsSelected(place.ID) {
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
		p.locateItem(at),
		fyne.NewMenuItem("Draw a keep-out zone", func() { p.DrawZone(false) }),
		fyne.NewMenuItem("Fit the mission", p.Map.Fit),
	}
}

func (p *Panel) locateItem(at model.Position) *fyne.MenuItem {
	locate := func(vehicle int) func() { return func() { p.c.Try(planning.Locate(p.c.Mission(), vehicle, at)) } }
	if len(p.c.Mission().Vehicles) == 1 {
		return fyne.NewMenuItem("The vehicle is here now", locate(0))
	}
	which := fyne.NewMenu("")
	for vehicle := range p.c.Mission().Vehicles {
		which.Items = append(which.Items, fyne.NewMenuItem(p.c.Mission().Vehicle(vehicle).CallSign, locate(vehicle)))
	}
	return &fyne.MenuItem{Label: "A vehicle is here now", ChildMenu: which}
}

func (p *Panel) placeItems(place model.Place) (items []*fyne.MenuItem) {
	m := p.c.Mission()
	selection := p.c.Selection()
	remove := "Delete " + controls.Count(len(selection), "place")
	if len(selection) == 1 {
		remove = "Delete"
		items = append(items, fyne.NewMenuItem("Rename", func() { p.naming.open(place) }))
		if place.ID != m.Base {
			items = append(items, fyne.NewMenuItem("Make it the base", func() { p.c.Try(model.SetBase(place.ID)) }))
			items = append(items, p.ruleItems(place)...)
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

func (p *Panel) ruleItems(place model.Place) []*fyne.MenuItem {
	toggle := func(label string, field func(*model.Rules) *model.ID) *fyne.MenuItem {
		set := *field(new(p.c.Mission().Rules)) == place.ID
		return &fyne.MenuItem{Label: label, Checked: set, Action: func() {
			p.c.ChangeRules(func(r *model.Rules) {
				*field(r) = place.ID
				if set {
					*field(r) = 0
				}
				r.Open = r.Open && r.Finish == 0
			})
		}}
	}
	return []*fyne.MenuItem{
		fyne.NewMenuItemSeparator(),
		toggle("Visit it first", func(r *model.Rules) *model.ID { return &r.First }),
		toggle("Visit it last", func(r *model.Rules) *model.ID { return &r.Last }),
		toggle("Finish here", func(r *model.Rules) *model.ID { return &r.Finish }),
		{Label: "Visited", Checked: place.Visited, Action: func() {
			if place.Visited {
				p.c.Try(model.MarkVisited(place.ID, false))
			} else {
				p.c.TickOff(place.ID)
			}
		}},
		fyne.NewMenuItemSeparator(),
	}
}
