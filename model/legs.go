package model

import (
	"context"
	"errors"
	"fmt"
	"math"

	"sortie/model/geo"
	"sortie/model/internal/airspace"
)

// InMetres reports whether legs are in metres, rather than a file's own units.
func (m Mission) InMetres() bool { return m.Frame == Geographic && m.Legs == nil }

// network is the ways between some places.
type network struct {
	Mission
	places []Place
	costs  [][]float64 // row to column
	plane  plane
	space  *airspace.Space // nil without zones
}

// networkOf takes the base first. If ctx ends early, the costs are incomplete.
func (m Mission) networkOf(ctx context.Context, places []Place) (*network, error) {
	n := &network{Mission: m, places: places, costs: newSquare(len(places))}
	wind := m.Flying.WindSpeed
	switch tabled := m.Legs != nil || m.Frame == Unmapped; {
	case tabled && (wind > 0 || len(m.Zones) > 0 || m.Underway.Located):
		return nil, errors.New("a table of legs cannot be combined with wind, keep-out zones or a present position; remove the one or the other")
	case tabled:
		return n, n.copyLegs()
	case wind > 0 && m.Speed() == 0:
		return nil, errors.New("wind needs an airspeed")
	case wind > 0 && wind >= m.Speed():
		return nil, fmt.Errorf("the vehicle cannot fly against the wind: its airspeed is %s, and the wind's %s", FormatNumber(m.Speed()), FormatNumber(wind))
	}
	if err := n.findDetours(ctx); err != nil {
		return nil, err
	}
	inParallel(len(places), func(i int) {
		if ctx.Err() != nil {
			return
		}
		for j := range i {
			if n.costs[i][j] = n.cost(i, j); wind > 0 {
				n.costs[j][i] = n.cost(j, i)
			} else {
				n.costs[j][i] = n.costs[i][j]
			}
		}
	})
	for i, p := range places {
		if math.IsInf(n.costs[i][0], 1) {
			return nil, fmt.Errorf("“%s” is cut off from the base by keep-out zones", p.Name)
		}
	}
	return n, nil
}

func (n *network) cost(from, to int) float64 {
	if n.space != nil {
		if cost, blocked := n.space.Detour(from, to); blocked {
			return cost
		}
	}
	return n.fly(n.places[from].At, n.places[to].At)
}

func (m Mission) measure(a, b Position) (distance, bearing float64) {
	if m.Frame == Planar {
		return math.Hypot(b.X-a.X, b.Y-a.Y), math.Mod(math.Atan2(b.X-a.X, b.Y-a.Y)/degree+360, 360)
	}
	return geo.Geodesic(a.Point(), b.Point())
}

// Distance is the straight way between two positions, in metres or planar units.
func (m Mission) Distance(a, b Position) float64 {
	distance, _ := m.measure(a, b)
	return distance
}

// fly prices a straight flight at the airspeed times its time, by the wind triangle.
func (m *Mission) fly(a, b Position) float64 {
	distance, bearing := m.measure(a, b)
	wind := m.Flying.WindSpeed
	if wind == 0 {
		return distance
	}
	sin, cos := math.Sincos((m.Flying.WindFrom - bearing) * degree)
	air := m.Speed()
	return distance * air / (math.Sqrt(air*air-wind*wind*sin*sin) - wind*cos)
}

func (n *network) findDetours(ctx context.Context) (err error) {
	if len(n.Zones) == 0 {
		return nil
	}
	n.plane = newPlane(n.Frame, n.places[0].At)
	obstacles, points := make([]airspace.Obstacle, len(n.Zones)), make([]airspace.Point, len(n.places))
	for i, z := range n.Zones {
		if obstacles[i], err = n.plane.obstacle(z, n.Margin); err != nil {
			return fmt.Errorf("“%s”: %w", z.Name, err)
		}
	}
	where := "inside"
	if n.Margin > 0 {
		where = "inside, or within the margin of,"
	}
	for i, p := range n.places {
		point, _, tooFar := n.plane.project(p.At)
		if points[i] = point; tooFar != nil {
			return fmt.Errorf("“%s”: %w", p.Name, tooFar)
		}
		if zone := airspace.Inside(obstacles, point); zone >= 0 {
			err = errors.Join(err, fmt.Errorf("“%s” is %s the keep-out zone “%s”; move it or leave it out", p.Name, where, n.Zones[zone].Name))
		}
	}
	if err == nil {
		n.space, err = airspace.New(ctx, obstacles, points, func(a, b airspace.Point) float64 {
			return n.fly(n.plane.position(a), n.plane.position(b))
		})
	}
	return err
}

// leg describes the way from one place to another.
func (n *network) leg(from, to int) Leg {
	l := Leg{To: n.places[to].ID, Distance: n.costs[from][to], Cost: n.costs[from][to]}
	if n.space == nil && n.Flying.WindSpeed == 0 {
		return l
	}
	at, distance := n.places[from].At, 0.0
	if n.space != nil {
		for _, turn := range n.space.Turns(from, to) {
			next := n.plane.position(turn)
			l.Via, distance, at = append(l.Via, next), distance+n.Distance(at, next), next
		}
	}
	if n.Flying.WindSpeed > 0 {
		l.Distance = distance + n.Distance(at, n.places[to].At)
	}
	return l
}

func (n *network) copyLegs() error {
	for i, from := range n.places {
		for j, to := range n.places {
			leg, ok := n.Legs.At(from.ID, to.ID)
			if !ok && i != j {
				return fmt.Errorf("the table of legs has no leg from “%s” to “%s”; import a table that has every place", from.Name, to.Name)
			}
			n.costs[i][j] = leg
		}
	}
	return nil
}
