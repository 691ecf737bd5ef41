package model

import (
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/names"
	"sortie/model/internal/travel"
)

// ChangeZone puts a zone, which may have another name and shape, in place of the keep-out zone of that name.
func ChangeZone(name string, z Zone) Edit {
	return Edit{Name: "Change keep-out zone", apply: func(m *Mission) error {
		i := slices.IndexFunc(m.Zones, func(old Zone) bool { return old.Name == name })
		if i < 0 {
			return errors.New("that zone is no longer in the mission")
		}
		z := Zone{Name: names.Tidy(z.Name), Outline: slices.Compact(slices.Clone(z.Outline)), Radius: z.Radius}
		if last := len(z.Outline) - 1; last > 0 && z.Outline[0] == z.Outline[last] {
			z.Outline = z.Outline[:last]
		}
		if z.Name == "" {
			return errors.New("a zone needs a name")
		}
		for j, other := range m.Zones {
			if j != i && names.Key(other.Name) == names.Key(z.Name) {
				return fmt.Errorf("another zone is named “%s”", other.Name)
			}
		}
		if err := m.checkZone(z); err != nil {
			return fmt.Errorf("the zone “%s”: %w", z.Name, err)
		}
		if old := m.Zones[i]; old.Name == z.Name && old.Radius == z.Radius && slices.Equal(old.Outline, z.Outline) {
			return errUnchanged
		}
		m.Zones = slices.Clone(m.Zones)
		m.Zones[i] = z
		return nil
	}}
}

// CoveredPlaces finds the places still to be flown to that lie in a keep-out zone or its margin, each
// with the name of that zone. While there is one, the mission cannot be solved.
func (m Mission) CoveredPlaces() map[ID]string {
	places := slices.DeleteFunc(slices.Clone(m.Places), func(p Place) bool { return p.LeftOut || p.Visited })
	if len(m.Zones) == 0 || m.Legs != nil {
		return nil
	}
	if base := slices.IndexFunc(places, func(p Place) bool { return p.ID == m.Base }); base > 0 {
		places[0], places[base] = places[base], places[0] // the chart is centred on the first
	}
	positions := make([]travel.Position, len(places))
	for i, p := range places {
		positions[i] = p.At
	}
	zones := make([]travel.Zone, len(m.Zones))
	for i, z := range m.Zones {
		zones[i] = travel.Zone{Outline: z.Outline, Radius: z.Radius}
	}
	covered := map[ID]string{}
	for i, zone := range travel.Holders(m.Frame.Surface(), positions, zones, m.Margin()) {
		if zone >= 0 {
			covered[places[i].ID] = m.Zones[zone].Name
		}
	}
	return covered
}
