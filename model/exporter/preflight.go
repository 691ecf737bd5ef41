package exporter

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/profile"
	"sortie/model/wording"
)

// CheckItem is a line of the pre-flight check. Concern is "" unless something about it is unsafe.
type CheckItem struct{ Label, Value, Concern string }

// Preflight is the short check to read before a plan is flown: speed, reserve, furthest
// distance, margin and height, a fixed wing's approach, the separation of several vehicles, and the PlanCode.
// It is empty unless the mission is geographic and has a current plan.
func Preflight(m model.Mission, d wording.Display) []CheckItem {
	items := checkOf(m, d)
	if items == nil {
		return nil
	}
	return append(items, CheckItem{Label: "Plan code", Value: PlanCode(m)})
}

// checkOf leaves out the code, which a document has in its head.
func checkOf(m model.Mission, d wording.Display) []CheckItem {
	plan, err := m.CurrentPlan()
	flights := m.Flights(plan)
	if err != nil || m.Frame != model.Geographic || len(flights) == 0 {
		return nil
	}
	ground := flightplan.GroundOf(m, 0)
	var path []model.Position
	var obstacle error
	var overrun string
	for i, f := range flights {
		flown := pathOf(f.Visits)
		if m.Vehicles[f.Vehicle].Kind == model.FixedWing {
			wing, err := flightplan.GroundOf(m, f.Vehicle).Wing(f)
			obstacle = cmp.Or(obstacle, err)
			overrun = cmp.Or(overrun, wing.BatteryConcern(m, f))
			flights[i].Left -= wing.Extra
			if err == nil {
				flown = append(flown[:1], wing.Path()...)
			}
		}
		path = append(path, flown...)
	}
	reserve := checkReserve(m, flights)
	reserve.Concern = cmp.Or(overrun, reserve.Concern)
	items := []CheckItem{
		checkSpeed(m, flights), reserve, checkReach(m, d, path),
		checkMargin(m, ground, path), checkHeight(m, plan),
	}
	if m.Vehicles[0].Kind == model.FixedWing {
		items = append(items, checkApproach(obstacle))
	}
	if len(byVehicle(flights)) > 1 {
		items = append(items, checkSeparation(m, plan))
	}
	return items
}

func checkApproach(obstacle error) CheckItem {
	item := CheckItem{Label: "Approach", Value: "check it on site; the reserve allows for it and for the circles"}
	if obstacle != nil {
		item.Value = "cannot be flown"
		item.Concern = obstacle.Error()
	}
	return item
}

func checkSpeed(m model.Mission, flights []model.Flight) CheckItem {
	item := CheckItem{Label: "Speed", Value: "not known", Concern: speedConcern(m, flights)}
	if m.InMetres() {
		item.Value = speedWords(m)
	}
	return item
}

func speedWords(m model.Mission) string {
	f, v := m.Flying, m.Vehicle(0)
	words := wording.Speed(m, v.Speed) + " through the air"
	if v.TopSpeed > 0 {
		words += ", at most " + wording.Speed(m, v.TopSpeed) + " over the ground"
	}
	if f.WindSpeed > 0 {
		words += fmt.Sprintf("; wind %s from %s", wording.Speed(m, f.WindSpeed), model.FormatBearing(f.WindFrom))
	}
	return words
}

func marginWords(m model.Mission) string {
	if m.Margin() == 0 {
		return "none round the keep-out zones"
	}
	return groundLength(m, m.Margin()) + " from keep-out zones"
}

func checkReserve(m model.Mission, flights []model.Flight) CheckItem {
	item, endurance := CheckItem{Label: "Reserve"}, m.Vehicles[0].Endurance
	if endurance == 0 {
		item.Value = "not known"
		item.Concern = "no endurance is set, so nothing checks that the battery lasts"
		return item
	}
	left := func(f model.Flight) string {
		share := model.Percent(max(0, f.Left.Seconds()/endurance.Seconds()))
		text := fmt.Sprintf("%s (%s)", format.RoughDuration(max(0, f.Left).Truncate(time.Second)), share)
		if len(flights) > 1 {
			return text + " on " + wording.Flight(m, f)
		}
		return text + " left at the end"
	}
	tightest := slices.MinFunc(flights, func(a, b model.Flight) int { return cmp.Compare(a.Left, b.Left) })
	const mostListed = 4
	item.Value = fmt.Sprintf("%s, the least of %d flights", left(tightest), len(flights))
	if len(flights) == 1 || len(flights) <= mostListed && len(m.Vehicles) == 1 {
		var each []string
		for _, f := range flights {
			each = append(each, left(f))
		}
		item.Value = strings.Join(each, ", ")
	}
	if tightest.Left < endurance/10 {
		item.Concern = wording.Flight(m, tightest) + " ends with less than a tenth of its endurance"
	}
	return item
}

func checkReach(m model.Mission, d wording.Display, path []model.Position) CheckItem {
	base, _ := m.Place(m.Base)
	furthest := 0.0
	for _, at := range path {
		furthest = max(furthest, m.Distance(base.At, at))
	}
	m.Legs = nil // this distance is in metres, whatever a table's units are
	return CheckItem{Label: "Furthest", Value: d.Distance(m, furthest) + " from the base"}
}

func checkMargin(m model.Mission, ground flightplan.Ground, path []model.Position) CheckItem {
	item := CheckItem{Label: "Margin", Value: "no keep-out zones"}
	if len(m.Zones) == 0 {
		return item
	}
	item.Value = marginWords(m)
	item.Concern = marginConcern(m, ground, path)
	if m.Margin() == 0 && item.Concern == "" {
		item.Concern = "the route may run along the very edge of a zone"
	}
	return item
}

func checkHeight(m model.Mission, plan model.Plan) CheckItem {
	item := CheckItem{Label: "Height", Value: heightWords(m, m.Flying.Altitude)}
	if last := len(m.Vehicles) - 1; last > 0 && m.HeightStep() > 0 {
		item.Value += fmt.Sprintf(" for vehicle 1, and %s m more for each next one, up to %s m",
			model.FormatNumber(m.HeightStep()), model.FormatNumber(m.Vehicle(last).Altitude))
	} else if last > 0 {
		item.Value += " for every vehicle"
	}
	if m.Terrain.Follow {
		item.Value += ", and more beside slopes"
	}
	over, err := profile.Of(context.Background(), m, m.Flights(plan)...)
	if err != nil {
		item.Value += "; terrain is not checked"
	} else {
		item.Value += ". " + strings.TrimSuffix(over.Verdict(), ".")
	}
	if over.TooLow() {
		item.Concern = "the route is too low, so no file for a ground station can be written"
	}
	return item
}
