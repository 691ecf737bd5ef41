package model

// Visit is one line of a plan as a crew reads it: a leg, and the place at its end.
type Visit struct {
	Number     int // from 1; 0 for the return to the base
	Place      Place
	Leg, Total float64 // distances: from the place before, and from the start
}

// Itinerary lists a plan's legs, the return included. Places that are no longer
// in the mission are left out.
func (m Mission) Itinerary(p Plan) []Visit {
	var visits []Visit
	total := 0.0
	add := func(number int, id ID, leg float64) {
		total += leg
		if place, ok := m.Place(id); ok {
			visits = append(visits, Visit{Number: number, Place: place, Leg: leg, Total: total})
		}
	}
	for i, stop := range p.Stops {
		add(i+1, stop.Target, stop.Leg)
	}
	if len(p.Stops) > 0 {
		add(0, m.Base, p.Return)
	}
	return visits
}

// Order lists the plan's targets, first to last.
func (p Plan) Order() []ID {
	order := make([]ID, len(p.Stops))
	for i, stop := range p.Stops {
		order[i] = stop.Target
	}
	return order
}
