package wording

import (
	"fmt"

	"sortie/model"
)

// IsTeam reports whether vehicles have to be told apart: there are several, or one has a call sign.
func IsTeam(m model.Mission) bool { return len(m.Vehicles) > 1 || m.Vehicles[0].CallSign != "" }

// Vehicle names one within a sentence.
func Vehicle(m model.Mission, vehicle int) string {
	switch callSign := m.Vehicles[vehicle].CallSign; {
	case callSign != "":
		return callSign
	case IsTeam(m):
		return fmt.Sprint("vehicle ", vehicle+1)
	}
	return "the vehicle"
}

// Flight names one within a sentence: "flight 2", or in a team "vehicle 1's flight 2".
func Flight(m model.Mission, f model.Flight) string {
	if IsTeam(m) {
		return fmt.Sprintf("%s's %s %d", Vehicle(m, f.Vehicle), outing(m, f), f.Number)
	}
	return fmt.Sprint(outing(m, f), " ", f.Number)
}

func outing(m model.Mission, f model.Flight) string {
	if m.Vehicles[f.Vehicle].Flies() {
		return "flight"
	}
	return "trip"
}

// FlightName is what a flight is called in a heading: "Flight 2", or in a team "Vehicle 1, flight 2".
func FlightName(m model.Mission, f model.Flight) string {
	if IsTeam(m) {
		return fmt.Sprintf("%s, %s %d", m.Vehicle(f.Vehicle).CallSign, outing(m, f), f.Number)
	}
	if !m.Vehicles[f.Vehicle].Flies() {
		return fmt.Sprint("Trip ", f.Number)
	}
	return fmt.Sprint("Flight ", f.Number)
}

// Heading is what a line of the sequence is called.
func Heading(m model.Mission, v model.Visit) string {
	switch {
	case v.Number > 0:
		return v.Place.Name
	case m.IsBase(v.Place.ID):
		return "Back to " + v.Place.Name
	}
	return "Finish at " + v.Place.Name
}

// Rules says each order rule that is still to be met, and the finish if it is not the base.
func Rules(m model.Mission) (all []string) {
	r := m.OpenRules()
	for _, pair := range r.Before {
		all = append(all, m.NameOf(pair[0])+" before "+m.NameOf(pair[1]))
	}
	for i, id := range []model.ID{r.First, r.Last, r.Finish} {
		if id != 0 {
			all = append(all, m.NameOf(id)+[]string{" first", " last", " is the finish"}[i])
		}
	}
	if r.Open {
		all = append(all, "The route ends at its last target")
	}
	return all
}
