package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model/internal/format"
	"sortie/model/internal/separation"
)

// Two vehicles are close if they are within both of these at once, in metres.
const (
	closeAcross = 50
	closeUp     = 10
)

// Conflict is the nearest moment of a time during which two vehicles are close.
type Conflict struct {
	Vehicles [2]int        // the lower number first
	When     time.Duration // since the mission's start
	At       Position
	// Across and Up are how many metres apart they are then.
	Across, Up float64
}

// Conflicts lists, by time, where two of a plan's vehicles come within 50 m of each other and within 10 m
// of the same height, if each keeps to the timeline. Legs, stays, climbs and descents all count, but two
// vehicles that are both taking off or landing are left to the crews. The error says why a plan cannot be
// checked. A planar mission's units are taken to be metres. If the terrain is followed, this reads its
// files as Profile does.
func (m Mission) Conflicts(p Plan) (conflicts []Conflict, err error) {
	flights := m.Flights(p)
	if len(flights) == 0 || flights[0].Vehicle == flights[len(flights)-1].Vehicle {
		return nil, nil
	}
	if !m.canLocate() {
		return nil, errors.New("that needs positions, and no table of legs")
	}
	if m.Speed() == 0 {
		return nil, errors.New("that needs a speed")
	}
	flat := m.flatChart()
	tracks, err := m.tracksOf(flights, flat)
	if err != nil {
		return nil, err
	}
	for second := range tracks {
		for first := range second {
			limits := separation.Limits{Across: closeAcross, Up: closeUp}
			for _, a := range separation.Approaches(tracks[first], tracks[second], limits) {
				conflicts = append(conflicts, Conflict{
					Vehicles: [2]int{first, second}, When: time.Duration(a.Time * float64(time.Second)),
					At: Position(flat.Unproject(a.At.X, a.At.Y)), Across: a.Across, Up: a.Up,
				})
			}
		}
	}
	slices.SortStableFunc(conflicts, func(a, b Conflict) int { return cmp.Compare(a.When, b.When) })
	return conflicts, nil
}

// ConflictWords says a conflict in a sentence with no capital: who, how close, when, and near which place.
func (m Mission) ConflictWords(c Conflict) string {
	nearest := slices.MinFunc(m.Places, func(a, b Place) int {
		return cmp.Compare(m.Distance(a.At, c.At), m.Distance(b.At, c.At))
	})
	where := fmt.Sprintf("near “%s”", nearest.Name)
	if away := m.Distance(nearest.At, c.At); away > 500 {
		where = fmt.Sprintf("%.1f km from “%s”", away/1000, nearest.Name)
	}
	height := "the same height"
	if c.Up >= 1 {
		height = "nearly the same height"
	}
	return fmt.Sprintf("vehicles %d and %d come within %.0f m of each other at %s, at %s, %s", c.Vehicles[0]+1,
		c.Vehicles[1]+1, max(1, math.Ceil(c.Across)), height, m.FormatArrival(c.When), where)
}

// SafeHeightStep is the HeightStep to offer where there are Conflicts. A path that follows the
// terrain strays from its height, and so needs more.
func (m Mission) SafeHeightStep() float64 {
	if m.Terrain.Follow {
		return 30
	}
	return 15
}

// Separation says in a sentence or two whether a plan keeps its vehicles apart, and what that
// assumes. It is "" if only one flies. It takes as long as Conflicts.
func (m Mission) Separation(p Plan) string {
	if m.Vehicles()-len(m.Unused(p)) < 2 {
		return ""
	}
	conflicts, err := m.Conflicts(p)
	if err != nil {
		return "The vehicles are not checked for passing close: " + err.Error() + "."
	}
	verdict := fmt.Sprintf("If all keep to these times, no two vehicles come within %d m at the same height.",
		closeAcross)
	if len(conflicts) > 0 {
		verdict = fmt.Sprintf("In %s, two vehicles come within %d m at the same height.",
			format.Count(len(conflicts), "place", "places"), closeAcross)
	}
	if m.Frame == Planar {
		verdict += " That takes x and y to be metres."
	}
	if m.Flying.Vehicle == FixedWing {
		verdict += " A fixed wing's circles, wide turns, climb and approach are not checked."
	}
	if m.finishingOldLegs() != nil {
		verdict += " The legs that vehicles are still flying of the old plan are not checked."
	}
	shared := "the base"
	if m.Rules.Finish != 0 {
		shared = "the base and the finish"
	}
	return fmt.Sprintf("%s Within %d m of %s, the crews keep take-offs and landings apart.",
		verdict, terminalReach, shared)
}

// finishingOldLegs lists the vehicles that may be in the air on a way that a new plan does not
// know: those that it takes on only later, and those that were withdrawn after a flight.
func (m Mission) finishingOldLegs() (vehicles []int) {
	for vehicle := range m.Vehicles() {
		u := m.UnderwayOf(vehicle)
		takenOnLater := u.Elapsed > m.Now() && (u.Located || u.Elapsed > m.Now()+m.Flying.Turnaround)
		if takenOnLater || u.Withdrawn && u.FlightsOver > 0 {
			vehicles = append(vehicles, vehicle)
		}
	}
	return vehicles
}

func (m Mission) conflictCautions(p Plan) (cautions []string) {
	const mostListed = 5
	conflicts, err := m.Conflicts(p)
	if err != nil && m.Frame == Geographic {
		return []string{"the vehicles are not checked for passing close: " + err.Error()}
	}
	cautions = sayOf(m.finishingOldLegs(),
		"may still be flying a leg of the old plan, which is not checked for passing close",
		"may still be flying legs of the old plan, which are not checked for passing close")
	for _, c := range conflicts[:min(len(conflicts), mostListed)] {
		cautions = append(cautions, m.ConflictWords(c))
	}
	if more := len(conflicts) - mostListed; more > 0 {
		cautions = append(cautions, "vehicles come as close in "+format.Count(more, "more place", "more places"))
	}
	if step := m.SafeHeightStep(); len(conflicts) > 0 && m.Fleet.HeightStep < step {
		cautions = append(cautions, fmt.Sprintf("a height for each vehicle, from %s to %s m, keeps them apart "+
			"in level flight (--height-step %s)", FormatNumber(m.Flying.Altitude),
			FormatNumber(m.Flying.Altitude+step*float64(m.Vehicles()-1)), FormatNumber(step)))
	}
	return cautions
}
