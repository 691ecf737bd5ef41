package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/names"
)

// Zone is ground to keep out of: a polygon, or a circle round a single position.
type Zone struct {
	Name    string
	Outline []Position
	Radius  float64 // of a circle, in the units of the legs
}

// IsCircle tells a circle from a polygon.
func (z Zone) IsCircle() bool { return len(z.Outline) == 1 }

// Boundary is a zone's outline; for a circle, a polygon of many sides.
func (m Mission) Boundary(z Zone) []Position {
	if !z.IsCircle() {
		return z.Outline
	}
	return m.Frame.Surface().Circle(z.Outline[0], z.Radius, 72)
}

// MaxZones is the most keep-out zones in a mission.
const MaxZones = 500

// AddZones appends keep-out zones. A name that is empty or taken gets a number.
func AddZones(zones ...Zone) Edit {
	return Edit{Name: "Add keep-out zone", apply: func(m *Mission) error {
		if len(m.Zones)+len(zones) > MaxZones {
			return fmt.Errorf("a mission holds at most %d keep-out zones", MaxZones)
		}
		taken := names.Set{}
		for _, z := range m.Zones {
			taken.Add(z.Name)
		}
		m.Zones = slices.Clone(m.Zones)
		for _, z := range zones {
			z.Name = taken.Distinct(cmp.Or(names.Tidy(z.Name), taken.Numbered("Zone", len(m.Zones)+1)))
			z.Outline = slices.Compact(slices.Clone(z.Outline))
			if len(z.Outline) > 1 && z.Outline[0] == z.Outline[len(z.Outline)-1] {
				z.Outline = z.Outline[:len(z.Outline)-1]
			}
			if err := m.checkZone(z); err != nil {
				return fmt.Errorf("the zone “%s”: %w", z.Name, err)
			}
			taken.Add(z.Name)
			m.Zones = append(m.Zones, z)
		}
		return nil
	}}
}

func (m Mission) checkZone(z Zone) error {
	if z.IsCircle() != (z.Radius > 0) || !isAmount(z.Radius) || !z.IsCircle() && len(z.Outline) < 3 {
		return errors.New("it needs three corners or more, or a centre and a radius above zero")
	}
	for _, at := range z.Outline {
		if err := m.checkPosition(at); err != nil {
			return err
		}
	}
	return nil
}

// RemoveZone takes away the keep-out zone of that name.
func RemoveZone(name string) Edit {
	return Edit{Name: "Remove keep-out zone", apply: func(m *Mission) error {
		i := slices.IndexFunc(m.Zones, func(z Zone) bool { return z.Name == name })
		if i < 0 {
			return errUnchanged
		}
		m.Zones = slices.Delete(slices.Clone(m.Zones), i, i+1)
		return nil
	}}
}
