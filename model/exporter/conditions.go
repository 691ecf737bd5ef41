package exporter

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// notice is a labelled row of the briefing, or of the workbook's summary.
type notice struct {
	label, text string
	tint        *colour // of one that must not be missed
}

const dateAndTime = "2 January 2006, 15:04 (UTC-07:00)"

// noticeList leaves out what has nothing to say.
type noticeList []notice

func (l *noticeList) add(label, text string) {
	if text != "" {
		*l = append(*l, notice{label: label, text: text})
	}
}

func onlyIf(holds bool, text string) string {
	if holds {
		return text
	}
	return ""
}

// joined leaves out the parts that are empty.
func joined(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// conditions are what the plan's times rest on, and how to read its positions.
func (e *export) conditions() (all noticeList) {
	m, f := e.mission, e.mission.Flying
	all.add("Start", onlyIf(!f.Start.IsZero(), f.Start.Format(dateAndTime)))
	all.add("End", e.endWords())
	all.add("Wind", e.windWords())
	// Vehicles that are alike share a row.
	var kinds []string
	callSigns := map[string][]string{}
	for _, vehicle := range e.plan.Used() {
		words := e.vehicleWords(vehicle)
		if callSigns[words] == nil {
			kinds = append(kinds, words)
		}
		callSigns[words] = append(callSigns[words], e.callSign(vehicle))
	}
	for _, words := range kinds {
		who := onlyIf(e.isTeam() && words != "", strings.Join(callSigns[words], ", "))
		all.add("Vehicle", joined(": ", who, words))
	}
	flown := slices.DeleteFunc(slices.Clone(e.flights), func(f model.Flight) bool { return !e.hasHeight(f) })
	if len(flown) > 0 {
		all.add("Height", ofEach(m, flown, func(v model.Vehicle) string { return heightWords(m, v.Altitude) }))
		all.add("Terrain", onlyIf(len(m.Terrain.Files) == 0, "not checked: it is taken to be level with the base"))
	}
	all.add("Separation", findings.Separation(m, e.plan))
	all.add("Positions", onlyIf(m.Frame == model.Geographic, "WGS 84; bearings true, over the ground"))
	all.add("Quality", wording.Quality(e.plan))
	return all
}

func (e *export) endWords() string {
	end := e.mission.Flying.End
	if end.Kind == model.Sunset || end.Kind == model.Dusk {
		return fmt.Sprintf("%s (%s)", e.clockOf(end), end)
	}
	return e.clockOf(end)
}

func (e *export) windWords() string {
	m, f := e.mission, e.mission.Flying
	if f.WindSpeed > 0 {
		return wording.Speed(m, f.WindSpeed) + " from " + model.FormatBearing(f.WindFrom)
	}
	return onlyIf(m.InMetres() && slices.ContainsFunc(m.Vehicles, model.Vehicle.Flies), "none is counted")
}

// vehicleWords describe a vehicle as it is planned. Its height goes with its flights.
func (e *export) vehicleWords(vehicle int) string {
	m, v := e.mission, e.mission.Vehicle(vehicle)
	isCapped := v.Flies() && v.TopSpeed > 0 && v.TopSpeed < v.Speed+m.Flying.WindSpeed
	speed := wording.Speed(m, v.Speed) + onlyIf(v.Flies(), " through the air") +
		onlyIf(isCapped, ", at most "+wording.Speed(m, v.TopSpeed)+" over the ground")
	endurance := "endurance " + model.FormatDuration(v.Endurance) +
		onlyIf(v.Reserve.Value > 0, ", of which "+model.Percent(v.Reserve.Value)+" is reserve")
	hours := joined(" ", onlyIf(v.From.IsSet(), "from "+e.clockOf(v.From)),
		onlyIf(v.Until.IsSet(), "until "+e.clockOf(v.Until)))
	return joined("; ",
		joined(", ", v.Name, onlyIf(m.InMetres() || !v.Flies(), kindWords(v.Aircraft))),
		onlyIf(e.hasSeveralBases(), "based at "+m.BaseOf(vehicle).Name), hours,
		onlyIf(v.Can != "", "can: "+string(v.Can)),
		onlyIf(v.Legs != nil, "its own table of travel times"),
		onlyIf(v.Legs == nil && v.Speed > 0 && m.LegUnit == 0, speed),
		onlyIf(v.Climb.Value > 0, "climb "+wording.Speed(m, v.Climb.Value)),
		onlyIf(v.Endurance > 0, endurance),
		onlyIf(v.Endurance > 0 && v.Turnaround.Value > 0, "turnaround "+model.FormatDuration(v.Turnaround.Value)),
		onlyIf(v.State.Left > 0, format.RoughDuration(v.State.Left)+" left at "+wording.Arrival(m, v.State.Elapsed)))
}

func kindWords(a model.Aircraft) string {
	if !a.Flies() {
		return "on the ground"
	}
	for _, dji := range DJIModels() {
		if dji.Key == a.DJI {
			return "DJI " + dji.Name
		}
	}
	firmwares := map[model.Firmware]string{model.ArduPilot: "ArduPilot", model.PX4: "PX4"}
	return joined(" ", firmwares[a.Firmware], string(a.Kind))
}

func (e *export) hasSeveralBases() bool {
	isElsewhere := func(v model.Vehicle) bool { return v.Base != 0 && v.Base != e.mission.Base }
	return slices.ContainsFunc(e.mission.Vehicles, isElsewhere)
}

func (e *export) replacesWords() string {
	return onlyIf(e.plan.Replaces != "", "This replaces plan "+e.plan.Replaces+".")
}

// replanWords are "" for a mission that has not begun.
func (e *export) replanWords() string {
	now := onlyIf(e.plan.Begins > 0, " at "+wording.Arrival(e.mission, e.plan.Begins))
	return joined(" ", e.replacesWords(), onlyIf(e.mission.IsUnderway(), "The totals are of what is left"+now+"."))
}

// limits are every zone and rule that the plan obeys.
func (e *export) limits() (all noticeList) {
	all.add("Keep out of", e.zoneList(e.mission.Zones))
	var margins []string
	for _, vehicle := range e.plan.Used() {
		if margin := e.marginOf(vehicle); !slices.Contains(margins, margin) && e.mission.Vehicles[vehicle].Flies() {
			margins = append(margins, margin)
		}
	}
	all.add("Margin", onlyIf(len(e.mission.Zones) > 0, strings.Join(margins, " or ")))
	all.add("Rules", strings.Join(wording.Rules(e.mission), "; "))
	return all
}

func (e *export) marginOf(vehicle int) string {
	return groundLength(e.mission, e.mission.MarginOf(vehicle))
}

func (e *export) zoneList(zones []model.Zone) string {
	names := make([]string, len(zones))
	for i, z := range zones {
		names[i] = z.Name + onlyIf(z.IsCircle(), " (radius "+groundLength(e.mission, z.Radius)+")")
	}
	return strings.Join(names, "; ")
}

// groundLength writes a short length in metres, which in kilometres would be rounded away.
func groundLength(m model.Mission, length float64) string {
	if m.Frame == model.Geographic {
		return model.FormatNumber(math.Round(10*length)/10) + " m"
	}
	return model.FormatNumber(length)
}
