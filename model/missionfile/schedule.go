package missionfile

import (
	"sortie/model"
	"sortie/model/internal/fingerprint"
)

type flight struct {
	Vehicle  int       `json:"vehicle"` // from 1
	Number   int       `json:"number"`
	Altitude float64   `json:"altitude"`
	From     string    `json:"from,omitempty"`
	At       *position `json:"present_position,omitempty"` // in place of From, under way
	Start    Seconds   `json:"start"`
	Duration Seconds   `json:"duration"`
	Climb    Seconds   `json:"climb,omitempty"`
	Descent  Seconds   `json:"descent,omitempty"`
	Left     Seconds   `json:"endurance_left,omitempty"`
	Visits   []visit   `json:"visits"`
}

type visit struct {
	Number   int        `json:"stop,omitempty"`
	To       string     `json:"to"`
	Via      []position `json:"via,omitempty"`
	Leg      float64    `json:"leg"`
	Duration Seconds    `json:"duration"`
	Arrival  Seconds    `json:"arrival"`
	Wait     Seconds    `json:"wait,omitempty"`
	Dwell    Seconds    `json:"dwell,omitempty"`
}

func flightOf(m model.Mission, f model.Flight) flight {
	saved := flight{
		Vehicle: f.Vehicle + 1, Number: f.Number, Altitude: f.Altitude, Start: secondsOf(f.Start),
		Duration: secondsOf(f.Duration), Climb: secondsOf(f.Climb), Descent: secondsOf(f.Descent),
		Left: secondsOf(f.Left),
	}
	if from := f.Visits[0].From; m.NameOf(from.ID) == "" {
		saved.At = new(positionOf(m.Frame, from.At))
	} else {
		saved.From = from.Name
	}
	for _, v := range f.Visits {
		kept := visit{
			Number: v.Number, To: v.Place.Name, Leg: v.Leg, Duration: secondsOf(v.Duration),
			Arrival: secondsOf(v.Arrival), Wait: secondsOf(v.Wait), Dwell: secondsOf(v.Dwell),
		}
		for _, at := range v.Via {
			kept.Via = append(kept.Via, positionOf(m.Frame, at))
		}
		saved.Visits = append(saved.Visits, kept)
	}
	return saved
}

// addTo passes over a name or a position that it cannot place, which breaks the plan's seal.
func (saved flight) addTo(p *model.Plan, frame model.Frame, places map[string]model.Place) {
	f := model.Flight{
		Vehicle: saved.Vehicle - 1, Number: saved.Number, Altitude: saved.Altitude, Start: saved.Start.duration(),
		Duration: saved.Duration.duration(), Climb: saved.Climb.duration(), Descent: saved.Descent.duration(),
		Left: saved.Left.duration(),
	}
	from, total := places[saved.From], 0.0
	if saved.At != nil {
		at, _ := saved.At.in(frame)
		from = model.PresentPosition(f.Vehicle, at)
	}
	if last := len(p.Schedule) - 1; last >= 0 && p.Schedule[last].Vehicle == f.Vehicle {
		total = p.Schedule[last].Visits[len(p.Schedule[last].Visits)-1].Total
	}
	for _, kept := range saved.Visits {
		place, exists := places[kept.To]
		if !exists {
			continue
		}
		f.Distance += kept.Leg
		v := model.Visit{
			Number: kept.Number, Flight: len(p.Schedule), Vehicle: f.Vehicle, From: from, Place: place, Leg: kept.Leg,
			Total: total + f.Distance, Duration: kept.Duration.duration(), Arrival: kept.Arrival.duration(),
			Wait: kept.Wait.duration(), Dwell: kept.Dwell.duration(),
		}
		for _, turn := range kept.Via {
			at, _ := turn.in(frame)
			v.Via = append(v.Via, at)
		}
		f.Visits = append(f.Visits, v)
		from = place
	}
	if f.Visits != nil {
		p.Schedule = append(p.Schedule, f)
	}
}

// printFlight takes each place's position in the list of places.
func printFlight(w *fingerprint.Writer, f model.Flight, index map[model.ID]int64) {
	w.Integer("vehicle", int64(f.Vehicle+1))
	w.Integer("number", int64(f.Number))
	w.Number("altitude", f.Altitude)
	w.Integer("from", index[f.Visits[0].From.ID])
	w.Duration("start", f.Start)
	w.Duration("duration", f.Duration)
	w.Duration("climb", f.Climb)
	w.Duration("descent", f.Descent)
	w.Duration("left", f.Left)
	for _, v := range f.Visits {
		w.Integer("to", index[v.Place.ID])
		w.Integer("stop", int64(v.Number))
		w.Number("leg", v.Leg)
		w.Duration("duration", v.Duration)
		w.Duration("arrival", v.Arrival)
		w.Duration("wait", v.Wait)
		w.Duration("dwell", v.Dwell)
		for _, at := range v.Via {
			w.Number("x", at.X)
			w.Number("y", at.Y)
		}
	}
}
