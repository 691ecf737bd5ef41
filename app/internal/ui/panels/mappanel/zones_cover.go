package mappanel

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// coverage keeps up with which places lie in keep-out zones.
type coverage struct {
	places map[model.ID]string
	task   *controller.Task
}

// followCoverage works in the background, as imported zones may have very many corners.
func (m *Map) followCoverage() {
	mission := m.c.Mission()
	m.coverage.task.Drop()
	if len(mission.Zones) == 0 {
		m.coverage.places = nil
		return
	}
	m.coverage.task = m.c.Start("Checking the zones", false, func(context.Context, *controller.Task) (func(), error) {
		covered := mission.CoveredPlaces()
		return func() {
			m.coverage.places = covered
			m.Refresh()
		}, nil
	})
}

// Covered has the places that lie in a zone, with the zone's name. A zone that is being drawn or dragged
// counts where it is now.
func (m *Map) Covered() map[model.ID]string {
	z, changing := m.draft()
	if m.drag.changesZone() {
		z, changing = m.shownZone()
	}
	if !changing || z.Radius == 0 && len(z.Outline) < 3 {
		return m.coverage.places
	}
	alone := m.c.Mission()
	alone.Zones = []model.Zone{z}
	covered := map[model.ID]string{}
	maps.Copy(covered, alone.CoveredPlaces())
	for id, zone := range m.coverage.places {
		if zone != z.Name {
			covered[id] = zone
		}
	}
	return covered
}

// coverWarning names the first place that a zone covers, and counts the rest.
func coverWarning(m model.Mission, covered map[model.ID]string) string {
	first := slices.IndexFunc(m.Places, func(p model.Place) bool {
		_, is := covered[p.ID]
		return is
	})
	if first < 0 {
		return ""
	}
	place := m.Places[first]
	if len(covered) > 1 {
		return fmt.Sprintf("%s and %s lie in keep-out zones or their margins.",
			place.Name, controls.Count(len(covered)-1, "more place"))
	}
	if covered[place.ID] == "" {
		return place.Name + " lies in this zone or its margin."
	}
	return fmt.Sprintf("%s lies in %s or its margin.", place.Name, covered[place.ID])
}
