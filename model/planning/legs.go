package planning

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/autopilot"
	"sortie/model/internal/travel"
	"sortie/model/profile"
)

// way is all that decides a vehicle's legs. Vehicles with the same way share their table.
type way struct {
	air      travel.Air
	table    *model.PairTable // in seconds if it is the vehicle's own
	flies    bool
	margin   float64
	craft    autopilot.Craft // zero if it loses no time at turns, on slopes or in a pattern
	altitude float64         // at which it follows the terrain, or 0
	// A fixed wing's pattern depends on these.
	climbsTo float64
	base     model.ID
}

func wayOf(m model.Mission, vehicle int) way {
	v := m.Vehicle(vehicle)
	if v.Legs != nil {
		return way{air: travel.Air{Airspeed: 1}, table: v.Legs}
	}
	w := way{air: m.AirOf(v), table: m.Legs, flies: v.Flies(), margin: m.MarginOf(vehicle)}
	switch {
	case v.Climb.Value == 0 || !m.InMetres():
	case v.Kind == model.FixedWing:
		w.craft, w.climbsTo, w.base = v.Craft(), v.Altitude, v.Base
	case m.Terrain.Follow:
		w.craft, w.altitude = v.Craft(), profile.PathAltitude(m, vehicle)
	case len(m.Zones) > 0:
		w.craft = v.Craft()
	}
	return w
}

// legsFor gives the index of a vehicle's table of seconds, and measures it if no earlier vehicle has the same.
func (p *problem) legsFor(ctx context.Context, vehicle int) (int, error) {
	w := wayOf(p.mission, vehicle)
	if i := slices.Index(p.ways, w); i >= 0 {
		return i, nil
	}
	network, err := p.networkOf(ctx, vehicle, w)
	if err != nil {
		return 0, err
	}
	legs := travel.Costs(ctx, network)
	for _, row := range legs {
		for to := range row {
			row[to] /= w.air.Airspeed
		}
	}
	if w.craft != (autopilot.Craft{}) {
		if err := p.addDelays(ctx, legs, network, vehicle); err != nil {
			return 0, err
		}
	}
	p.ways = append(p.ways, w)
	p.networks = append(p.networks, network)
	p.Legs = append(p.Legs, legs)
	return len(p.Legs) - 1, nil
}

func (p problem) networkOf(ctx context.Context, vehicle int, w way) (travel.Network, error) {
	m := p.mission
	avoidsZones := w.flies && len(m.Zones) > 0
	switch tabled := !m.CanLocate(vehicle); {
	case tabled && (!w.air.IsStill() || avoidsZones):
		return nil, errors.New("a table of legs cannot be combined with wind, keep-out zones " +
			"or a top speed below the speed; remove the one or the other")
	case tabled:
		return p.tableOf(w.table)
	}
	straight := travel.Straight{Surface: m.Frame.Surface(), Air: w.air, Centre: m.BaseOf(vehicle).At}
	for _, place := range p.places {
		straight.Places = append(straight.Places, place.At)
	}
	if avoidsZones {
		return p.aroundZones(ctx, straight, vehicle)
	}
	return straight, nil
}

// tableOf closes the legs that a vehicle's own table lacks, and those of a position that is at no place.
func (p problem) tableOf(legs *model.PairTable) (travel.Network, error) {
	table, over := travel.Table(travel.NewSquare(len(p.places))), map[model.ID]model.ID{}
	for vehicle, v := range p.mission.Vehicles {
		over[model.PresentPosition(vehicle, v.State.At).ID] = v.State.Over
	}
	for i, from := range p.places {
		from.ID = cmp.Or(over[from.ID], from.ID)
		for j, to := range p.places {
			leg, known := legs.At(max(0, from.ID), max(0, to.ID))
			switch {
			case from.ID == to.ID:
				leg = 0
			case known:
			case legs != p.mission.Legs || from.IsPresentPosition() || to.IsPresentPosition():
				leg = travel.Closed
			default:
				return nil, fmt.Errorf("the table of legs has no leg from “%s” to “%s”; "+
					"import a table that has every place", from.Name, to.Name)
			}
			table[i][j] = leg
		}
	}
	return table, nil
}

func (p problem) aroundZones(ctx context.Context, straight travel.Straight, vehicle int) (travel.Network, error) {
	m, margin := p.mission, p.mission.MarginOf(vehicle)
	zones := make([]travel.Zone, len(m.Zones))
	for i, z := range m.Zones {
		zones[i] = travel.Zone{Outline: z.Outline, Radius: z.Radius}
	}
	network, err := travel.AroundZones(ctx, straight, zones, margin, zoneLabels{m.Zones, margin, p.places})
	if err != nil {
		return nil, err
	}
	base := p.index[m.BaseOf(vehicle).ID]
	isCutOff := func(place model.Place) bool { return travel.IsClosed(network.Cost(p.index[place.ID], base)) }
	if i := slices.IndexFunc(p.places, isCutOff); i >= 0 && !m.LeavesOver() {
		return nil, fmt.Errorf("“%s” is cut off from the base by keep-out zones", p.places[i].Name)
	}
	return network, nil
}

// zoneLabels implements travel.Labels.
type zoneLabels struct {
	zones  []model.Zone
	margin float64
	places []model.Place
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
