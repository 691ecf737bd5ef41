package findings

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/separation"
	"sortie/model/wording"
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
	At       model.Position
	// Across and Up are how many metres apart they are then.
	Across, Up float64
}

// Conflicts lists, by time, where two of a plan's vehicles come within 50 m of each other and within 10 m
// of the same height, if each keeps to the timeline. Legs, stays, climbs and descents all count, but two
// vehicles that are both taking off or landing are left to the crews. The error says why a plan cannot be
// checked. A planar mission's units are taken to be metres. If the terrain is followed, this reads its
// files as Profile does.
func Conflicts(m model.Mission, p model.Plan) (conflicts []Conflict, err error) {
	flights := airborne(m, p)
	if len(flights) == 0 || flights[0].Vehicle == flights[len(flights)-1].Vehicle {
		return nil, nil
	}
	if !m.CanLocate(flights[0].Vehicle) {
		return nil, errors.New("that needs positions, and no table of legs")
	}
	if !m.IsTimed() {
		return nil, errors.New("that needs a speed")
	}
	flat := m.Frame.Surface().ChartAround(m.BaseOf(flights[0].Vehicle).At)
	tracks, err := tracksOf(m, flights, flat)
	if err != nil {
		return nil, err
	}
	for second := range tracks {
		for first := range second {
			limits := separation.Limits{Across: closeAcross, Up: closeUp}
			for _, a := range separation.Approaches(tracks[first], tracks[second], limits) {
				conflicts = append(conflicts, Conflict{
					Vehicles: [2]int{first, second}, When: time.Duration(a.Time * float64(time.Second)),
					At: flat.Unproject(a.At.X, a.At.Y), Across: a.Across, Up: a.Up,
				})
			}
		}
	}
	slices.SortStableFunc(conflicts, func(a, b Conflict) int { return cmp.Compare(a.When, b.When) })
	return conflicts, nil
}

// ConflictWords says a conflict in a sentence with no capital: who, how close, when, and near which place.
func ConflictWords(m model.Mission, c Conflict) string {
	nearest := slices.MinFunc(m.Places, func(a, b model.Place) int {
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
	return fmt.Sprintf("%s and %s come within %.0f m of each other at %s, at %s, %s", wording.Vehicle(m, c.Vehicles[0]),
		wording.Vehicle(m, c.Vehicles[1]), max(1, math.Ceil(c.Across)), height, wording.Arrival(m, c.When), where)
}

// Separation says in a sentence or two whether a plan keeps its vehicles apart, and what that
// assumes. It is "" if only one flies. It takes as long as Conflicts.
func Separation(m model.Mission, p model.Plan) string {
	flights := airborne(m, p)
	if len(flights) == 0 || flights[0].Vehicle == flights[len(flights)-1].Vehicle {
		return ""
	}
	conflicts, err := Conflicts(m, p)
	if err != nil {
		return "The vehicles are not checked for passing close: " + err.Error() + "."
	}
	verdict := fmt.Sprintf("If all keep to these times, no two vehicles come within %d m at the same height.",
		closeAcross)
	if len(conflicts) > 0 {
		verdict = fmt.Sprintf("In %s, two vehicles come within %d m at the same height.",
			format.Count(len(conflicts), "place", "places"), closeAcross)
	}
	if m.Frame == model.Planar {
		verdict += " That takes x and y to be metres."
	}
	if hasFixedWing(m, flights) {
		verdict += " A fixed wing's circles, wide turns, climb and approach are not checked."
	}
	if finishingOldLegs(m) != nil {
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
func finishingOldLegs(m model.Mission) (vehicles []int) {
	for vehicle, v := range m.Team() {
		u := v.State
		takenOnLater := u.Elapsed > m.Now && (u.Located || u.Elapsed > m.Now+v.Turnaround.Value)
		if takenOnLater || u.Withdrawn && u.FlightsOver > 0 {
			vehicles = append(vehicles, vehicle)
		}
	}
	return vehicles
}

// addConflicts stops a plan in which two vehicles meet, unless one is only climbing or descending through
// the other's height at a base, where the crews keep them apart.
func (l *List) addConflicts(m model.Mission, p model.Plan) {
	const mostListed = 5
	flights := m.Flights(p)
	conflicts, err := Conflicts(m, p)
	if err != nil && m.Frame == model.Geographic {
		l.add(Tell, "the vehicles are not checked for passing close: "+err.Error())
	}
	for _, vehicle := range finishingOldLegs(m) {
		l.add(Tell, wording.Vehicle(m, vehicle)+
			" may still be flying a leg of the old plan, which is not checked for passing close")
	}
	listed := map[Level]int{}
	for _, c := range conflicts {
		during := slices.DeleteFunc(slices.Clone(flights), func(f model.Flight) bool {
			return !slices.Contains(c.Vehicles[:], f.Vehicle) || c.When < f.Start || c.When > f.End()
		})
		level, remedy := Tell, ""
		areStepped := math.Abs(m.Vehicle(c.Vehicles[0]).Altitude-m.Vehicle(c.Vehicles[1]).Altitude) > closeUp
		isAtAnEnd := slices.ContainsFunc(during, func(f model.Flight) bool { return isAtEnd(m, f, c.At) })
		if m.InMetres() && (!areStepped || !isAtAnEnd) {
			level, remedy = Stop, "; set their heights further apart (--height-step)"
		}
		listed[level]++
		if listed[level] <= mostListed {
			l.add(level, ConflictWords(m, c)+remedy, during...)
		} else {
			l.add(Tell, "vehicles come as close in more places", during...)
		}
	}
}

// isAtEnd reports whether a position is where a flight takes off or lands.
func isAtEnd(m model.Mission, f model.Flight, at model.Position) bool {
	last := f.Visits[len(f.Visits)-1]
	return m.Distance(at, m.BaseOf(f.Vehicle).At) <= terminalReach ||
		last.Number == 0 && m.Distance(at, last.Place.At) <= terminalReach
}
