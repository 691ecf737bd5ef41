package exporter

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/profile"
	"sortie/model/wording"
)

// CheckItem is a line of the pre-flight check.
type CheckItem struct{ Label, Value string }

// Preflight is the figures to read, with the findings, before a plan is flown.
// It is empty unless the mission is in metres and has a current plan.
func Preflight(m model.Mission, d wording.Display) []CheckItem {
	plan, err := m.CurrentPlan()
	flights := slices.DeleteFunc(m.Flights(plan), func(f model.Flight) bool { return !m.Vehicles[f.Vehicle].Flies() })
	if err != nil || !m.InMetres() || len(flights) == 0 {
		return nil
	}
	ground := "Terrain is not checked."
	if over, err := profile.Of(context.Background(), m, flights...); err == nil {
		ground = over.Verdict()
	}
	heights := ofEach(m, flights, func(v model.Vehicle) string { return heightWords(m, v.Altitude) })
	return []CheckItem{
		{"Speed", ofEach(m, flights, func(v model.Vehicle) string { return speedWords(m, v) })},
		{"Reserve", reserveWords(m, flights)},
		{"Furthest", d.Distance(m, furthest(m, flights)) + " from where it takes off"},
		{"Height", heights + ". " + ground},
		{"Plan code", plan.Code},
	}
}

// ofEach says something of the vehicles that fly, and names them if it is not the same for all.
func ofEach(m model.Mission, flights []model.Flight, words func(model.Vehicle) string) string {
	var plain, named []string
	for _, f := range flights {
		v := m.Vehicle(f.Vehicle)
		plain = append(plain, words(v))
		named = append(named, v.CallSign+": "+words(v))
	}
	if len(slices.Compact(plain)) == 1 {
		return plain[0]
	}
	return strings.Join(slices.Compact(named), "; ")
}

func speedWords(m model.Mission, v model.Vehicle) string {
	words := wording.Speed(m, v.Speed) + " through the air"
	if f := m.Flying; f.WindSpeed > 0 {
		words += fmt.Sprintf(", in a wind of %s from %s", wording.Speed(m, f.WindSpeed), format.Bearing(f.WindFrom))
	}
	if v.TopSpeed > 0 && v.TopSpeed < v.Speed+m.Flying.WindSpeed {
		words += ", and at most " + wording.Speed(m, v.TopSpeed) + " over the ground"
	}
	return words
}

// reserveWords are about the flight that ends with the least.
func reserveWords(m model.Mission, flights []model.Flight) string {
	share := func(f model.Flight) float64 { return f.Left.Seconds() / m.Vehicles[f.Vehicle].Endurance.Seconds() }
	tightest := slices.MinFunc(flights, func(a, b model.Flight) int { return cmp.Compare(share(a), share(b)) })
	if m.Vehicles[tightest.Vehicle].Endurance == 0 {
		return "not known"
	}
	left := format.RoughDuration(max(0, tightest.Left).Truncate(time.Second))
	words := fmt.Sprintf("%s (%s) left at the end", left, format.Percent(max(0, share(tightest))))
	if len(flights) > 1 {
		words += fmt.Sprintf(" of %s, the least of %d", wording.Flight(m, tightest), len(flights))
	}
	return words
}

func furthest(m model.Mission, flights []model.Flight) (metres float64) {
	for _, f := range flights {
		base := m.BaseOf(f.Vehicle)
		for _, v := range f.Visits {
			for _, at := range v.Path() {
				metres = max(metres, m.Distance(base.At, at))
			}
		}
	}
	return metres
}
