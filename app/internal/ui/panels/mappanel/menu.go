package mappanel

import (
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
		submenu("Put a base here for", p.baseItems(func(place basePlacer) { p.c.Try(place(at)) })),
		submenu("A vehicle is here now", p.vehicleItems(func(vehicle int) {
			p.c.Try(planning.Locate(p.c.Mission(), vehicle, at))
		})),
		fyne.NewMenuItem("Draw a keep-out zone", func() { p.DrawZone(false) }),
		fyne.NewMenuItem("Fit the mission", p.Map.Fit),
	}
}

// vehicleItems has an item for each vehicle.
func (p *Panel) vehicleItems(chosen func(vehicle int)) (items []*fyne.MenuItem) {
	for vehicle, v := range p.c.Mission().Team() {
		items = append(items, fyne.NewMenuItem(v.CallSign, func() { chosen(vehicle) }))
	}
	return items
}

func submenu(label string, items []*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

func (p *Panel) placeItems(place model.Place) (items []*fyne.MenuItem) {
	isTarget, remove := !p.c.Mission().IsBase(place.ID), "Delete "+controls.Count(len(p.c.Selection()), "place")
	if len(p.c.SelectedTargets()) > 0 {
		items = append(p.visitItems(place), fyne.NewMenuItemSeparator())
	}
	if len(p.c.Selection()) == 1 {
		remove = "Delete"
		if isTarget {
			items = append(items, p.ruleItems(place)...)
		}
		items = append(items, fyne.NewMenuItem("Rename", func() { p.naming.open(place) }))
		if place.ID != p.c.Mission().Base {
			items = append(items, fyne.NewMenuItem("Make it the base", func() { p.c.Try(model.SetBase(place.ID)) }))
		}
		items = append(items, submenu("Make it the base of", p.vehicleItems(func(vehicle int) {
			p.c.Try(model.SetBaseOf(vehicle, place.ID))
		})))
	}
	return append(items, fyne.NewMenuItem(remove, p.c.DeleteSelection))
}

// visitItems act on all selected targets, and show the state of the one that was clicked.
func (p *Panel) visitItems(place model.Place) []*fyne.MenuItem {
	items := []*fyne.MenuItem{{Label: "Visited", Checked: place.Visited, Action: p.c.ToggleSelectionVisited}}
	if plan := p.c.Plan(); plan != nil && plan.Positions()[place.ID] > 1 && !place.Visited {
		tickOff := func() { p.c.TickOffUpTo(place.ID) }
		items = append(items, fyne.NewMenuItem("Visited, with all stops before it", tickOff))
	}
	return append(items, fyne.NewMenuItemSeparator(),
		fyne.NewMenuItem("Times and needs…", p.askForTask),
		&fyne.MenuItem{Label: "Must be visited", Checked: place.Must, Action: func() {
			if len(p.c.Selection()) == 1 && mapdraw.LeftOver(p.c.Plan())[place.ID] != "" {
				p.c.MakeMust(place.ID) // which says what it displaces
			} else {
				p.c.ChangeSelectedTasks(func(t *model.Task) { t.Must = !place.Must })
			}
		}},
		&fyne.MenuItem{Label: "Leave out of the plan", Checked: place.LeftOut, Action: func() {
			p.c.LeaveOutSelection(!place.LeftOut)
		}})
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
		toggle("Visit it first", func(r *model.Rules) *model.ID { return &r.First }),
		toggle("Visit it last", func(r *model.Rules) *model.ID { return &r.Last }),
		toggle("Finish here", func(r *model.Rules) *model.ID { return &r.Finish }),
		fyne.NewMenuItemSeparator(),
	}
}
