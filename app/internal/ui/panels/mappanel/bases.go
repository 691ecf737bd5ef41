package mappanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// basePlacer gives the edit that puts some base down at a position.
type basePlacer func(at model.Position) model.Edit

func (p *Panel) startPlacing(place basePlacer) {
	p.placing = place
	p.setTool(placeBase)
	p.window.Canvas().Focus(p.Map)
}

// askWhichBase starts on the mission's base if there is none yet, and otherwise offers a further one too.
func (p *Panel) askWhichBase() {
	m, button := p.c.Mission(), p.tools[placeBase]
	if m.Base == 0 {
		p.startPlacing(model.PlaceBase)
		return
	}
	items := []*fyne.MenuItem{fyne.NewMenuItem("Move "+m.NameOf(m.Base), func() { p.startPlacing(model.PlaceBase) })}
	for _, item := range p.baseItems(p.startPlacing) {
		item.Label = "Another base for " + item.Label
		items = append(items, item)
	}
	below := fyne.NewPos(0, button.Size().Height)
	widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items...), p.window.Canvas(), below, button)
}

// baseItems offer a base of its own to each vehicle, and to one more.
func (p *Panel) baseItems(chosen func(basePlacer)) []*fyne.MenuItem {
	items := p.vehicleItems(func(vehicle int) {
		chosen(func(at model.Position) model.Edit { return model.PlaceBaseOf(vehicle, at) })
	})
	count := len(items)
	return append(items, fyne.NewMenuItem("one more vehicle", func() {
		chosen(func(at model.Position) model.Edit {
			return model.Together("Place base", model.SetVehicleCount(count+1), model.PlaceBaseOf(count, at))
		})
	}))
}

// showReach adds how far the vehicles can go while a base is selected, or follows the pointer to be placed.
func (m *Map) showReach(s *mapdraw.Scene) {
	placing := m.panel.tool == placeBase && len(s.Mission.Places) > 0
	if placing && m.hover != nil {
		trial := s.Mission
		trial.Plan = nil // so that it is not checked at every move of the pointer
		if placed, err := trial.Apply(m.panel.placing(m.view.Pick(*m.hover))); err == nil {
			s.Mission, s.Plan = placed, nil
		}
	}
	if !placing && (len(s.Selected) != 1 || !s.Mission.IsBase(s.Selected[0])) {
		return
	}
	for vehicle, v := range s.Mission.Team() {
		outline := planning.Reach(s.Mission, vehicle)
		alike := slices.IndexFunc(s.Reaches, func(r mapdraw.Reach) bool { return slices.Equal(r.Outline, outline) })
		switch {
		case len(outline) == 0 || v.State.Withdrawn:
		case alike >= 0:
			s.Reaches[alike].Vehicles = append(s.Reaches[alike].Vehicles, vehicle)
		default:
			s.Reaches = append(s.Reaches, mapdraw.Reach{Vehicles: []int{vehicle}, Outline: outline})
		}
	}
}

// reachAdvice counts the targets that lie outside every reach on show, which may itself be out of view.
func (m *Map) reachAdvice(s mapdraw.Scene) string {
	if len(s.Reaches) == 0 {
		return ""
	}
	beyond := s.Mission.Targets()
	for _, r := range s.Reaches {
		beyond = r.Beyond(m.view, beyond)
	}
	if len(beyond) == 0 {
		return "Every target is within the dashed reach."
	}
	return "Beyond the dashed reach: " + controls.Count(len(beyond), "target") + "."
}
