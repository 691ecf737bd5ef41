package model

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/travel"
)

// InMetres reports whether legs are in metres, rather than a file's own units.
func (m Mission) InMetres() bool { return m.Frame == Geographic && m.Legs == nil }

// Distance is the straight way between two positions, in metres or planar units.
func (m Mission) Distance(a, b Position) float64 {
	distance, _ := m.measure(a, b)
	return distance
}

func (m Mission) measure(a, b Position) (distance, bearing float64) {
	return m.surface().Measure(travel.Position(a), travel.Position(b))
}

func (m Mission) surface() travel.Surface {
	if m.Frame == Geographic {
		return travel.Ellipsoid
	}
	return travel.Flat
}

func (m Mission) air() travel.Air {
	f := m.Flying
	return travel.Air{Airspeed: m.Speed(), WindFrom: f.WindFrom, WindSpeed: f.WindSpeed, TopSpeed: f.TopSpeed}
}

// networkOf gives the ways between some places, of which the base is the first.
func (m Mission) networkOf(ctx context.Context, places []Place) (travel.Network, error) {
	air := m.air()
	switch tabled := m.Legs != nil || m.Frame == Unmapped; {
	case tabled && (!air.IsStill() || len(m.Zones) > 0 || slices.ContainsFunc(places, Place.IsPresentPosition)):
		return nil, errors.New("a table of legs cannot be combined with wind, keep-out zones, a present position " +
			"or a top speed below the speed; remove the one or the other")
	case tabled:
		return m.tableOf(places)
	case !air.IsStill() && air.Airspeed == 0:
		return nil, errors.New("wind needs an airspeed")
	case !air.IsStill() && air.WindSpeed >= air.Airspeed:
		return nil, fmt.Errorf("the vehicle cannot fly against the wind: its airspeed is %s, and the wind's %s",
			FormatNumber(air.Airspeed), FormatNumber(air.WindSpeed))
	}
	straight := travel.Straight{Surface: m.surface(), Air: air}
	for _, p := range places {
		straight.Places = append(straight.Places, travel.Position(p.At))
	}
	level, err := m.aroundZones(ctx, straight, places)
	if err != nil || !m.pricesClimbs() {
		return level, err
	}
	return m.overTerrain(ctx, level, straight, places)
}

func (m Mission) tableOf(places []Place) (travel.Network, error) {
	table := travel.Table(travel.NewSquare(len(places)))
	for i, from := range places {
		for j, to := range places {
			leg, ok := m.Legs.At(from.ID, to.ID)
			if !ok && i != j {
				return nil, fmt.Errorf("the table of legs has no leg from “%s” to “%s”; "+
					"import a table that has every place", from.Name, to.Name)
			}
			table[i][j] = leg
		}
	}
	return table, nil
}

func (m Mission) aroundZones(ctx context.Context, straight travel.Straight, places []Place) (travel.Network, error) {
	if len(m.Zones) == 0 {
		return straight, nil
	}
	zones := make([]travel.Zone, len(m.Zones))
	for i, z := range m.Zones {
		zones[i] = travel.Zone{Outline: convertPositions[travel.Position](z.Outline), Radius: z.Radius}
	}
	network, err := travel.AroundZones(ctx, straight, zones, m.Margin, zoneLabels{m.Zones, m.Margin, places})
	if err != nil {
		return nil, err
	}
	for i, p := range places {
		if travel.IsClosed(network.Cost(i, 0)) {
			return nil, fmt.Errorf("“%s” is cut off from the base by keep-out zones", p.Name)
		}
	}
	return network, nil
}

// zoneLabels implements travel.Labels.
type zoneLabels struct {
	zones  []Zone
	margin float64
	places []Place
}

func (l zoneLabels) Zone(zone int, fault error) error {
	return fmt.Errorf("“%s”: %w", l.zones[zone].Name, fault)
}

func (l zoneLabels) Place(place int, fault error) error {
	return fmt.Errorf("“%s”: %w", l.places[place].Name, fault)
}

func (l zoneLabels) Inside(place, zone int) error {
	where := "inside"
	if l.margin > 0 {
		where = "inside, or within the margin of,"
	}
	return fmt.Errorf("“%s” is %s the keep-out zone “%s”; move it or leave it out",
		l.places[place].Name, where, l.zones[zone].Name)
}

func convertPositions[To, From ~struct{ X, Y float64 }](positions []From) (converted []To) {
	for _, at := range positions {
		converted = append(converted, To(at))
	}
	return converted
}
