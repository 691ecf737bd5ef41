package exporter

import (
	"math"
	"path/filepath"

	"sortie/model"
	"sortie/model/internal/fingerprint"
)

// A plan's code has letters and digits by turns, so that it spells no word and a 5 is never taken for an S.
const (
	codeLetters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
	codeDigits  = "23456789"
	codeLength  = 5
	codePattern = `[A-Z]\d[A-Z]\d[A-Z]`
)

// PlanCode is a short code, such as K7M4Q, by which a crew sees that a briefing and a file are of the same
// plan. It comes from what is flown: the routes, heights, speeds, stays and zones. Names, notes, the start
// time and the time of the export do not change it. It is "" unless the mission has a current plan.
func PlanCode(m model.Mission) string {
	plan, err := m.CurrentPlan()
	if err != nil {
		return ""
	}
	sum := fingerprint.Of(func(w *fingerprint.Writer) {
		addWayOfFlying(w, m)
		for _, f := range m.Flights(plan) {
			addFlight(w, m, f)
		}
	})
	code := make([]byte, codeLength)
	for i := range code {
		signs := [2]string{codeLetters, codeDigits}[i%2]
		code[i] = signs[int(sum[i])%len(signs)]
	}
	return string(code)
}

func addWayOfFlying(w *fingerprint.Writer, m model.Mission) {
	f := m.Flying
	w.Text("kind", string(f.Vehicle))
	w.Number("speed", m.Speed())
	w.Number("top speed", f.TopSpeed)
	w.Number("climb", f.Climb)
	if f.WindSpeed > 0 {
		w.Number("wind", f.WindSpeed)
		w.Number("from", f.WindFrom)
	}
	for _, z := range m.Zones {
		w.Mark("zone")
		w.Number("radius", z.Radius)
		w.Number("margin", m.Margin)
		addPositions(w, z.Outline)
	}
	if m.Terrain.Follow {
		w.Number("clearance", m.Terrain.Clearance)
		for _, path := range m.Terrain.Files {
			w.Text("terrain", filepath.Base(path))
		}
	}
}

func addFlight(w *fingerprint.Writer, m model.Mission, f model.Flight) {
	w.Integer("flight", int64(f.Number))
	w.Integer("vehicle", int64(f.Vehicle))
	w.Number("altitude", f.Altitude)
	for _, v := range f.Visits {
		w.Mark("leg")
		addPositions(w, v.Path())
		w.Duration("stay", v.Dwell)
		if m.Frame == model.Unmapped { // a place has only its name
			w.Text("to", v.Place.Name)
		}
	}
}

// addPositions rounds to a decimetre, as the last digits of a turning point differ between processors.
func addPositions(w *fingerprint.Writer, positions []model.Position) {
	for _, at := range positions {
		w.Mark("at")
		w.Number("x", math.Round(at.X*1e6))
		w.Number("y", math.Round(at.Y*1e6))
	}
}
