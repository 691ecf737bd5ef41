package exporter

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// notice is a row of the tables at the top of the briefing and of the workbook's summary.
// The cautions, the check, the conditions and the limits each say only what those before have not.
type notice struct{ label, text string }

const dateAndTime = "2 January 2006, 15:04 (UTC-07:00)"

// cautions are the mission's own and the concerns of the pre-flight check, as sentences.
func (e *export) cautions() (all []string) {
	own := e.findings().Texts()
	for _, caution := range own {
		all = append(all, asSentence(caution))
	}
	return all
}

// advises reports whether a caution is about a setting, which it then names by its flag.
func advises(cautions []string, flag string) bool {
	return slices.ContainsFunc(cautions, func(c string) bool { return strings.HasSuffix(c, "(--"+flag+")") })
}

// asSentence words a caution for a crew, who have no use for the flag at its end.
func asSentence(caution string) string {
	if flag := strings.LastIndex(caution, " (--"); flag > 0 && strings.HasSuffix(caution, ")") {
		caution = caution[:flag]
	}
	first, size := utf8.DecodeRuneInString(caution)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(caution[size:], ".") + "."
}

// check is the pre-flight check, or for a mission that has none its speeds, margin and separation.
func (e *export) check() (all []notice) {
	for _, item := range e.checkItems() {
		all = append(all, notice{item.Label, item.Value})
	}
	if all != nil {
		return all
	}
	m := e.mission
	if m.IsTimed() {
		all = append(all, notice{"Speed", speedWords(m, m.Vehicle(0))})
	}
	if len(m.Zones) > 0 {
		all = append(all, notice{"Margin", marginWords(m)})
	}
	if len(byVehicle(e.flights)) > 1 {
		all = append(all, notice{separationLabel, findings.Separation(m, e.plan)})
	}
	return all
}

// conditions are what the plan's times rest on besides the speed, and how to read its positions.
func (e *export) conditions() (all []notice) {
	m, f, v := e.mission, e.mission.Flying, e.mission.Vehicle(0)
	add := func(isSet bool, label, text string) {
		if isSet {
			all = append(all, notice{label, text})
		}
	}
	add(!f.Start.IsZero(), "Start", f.Start.Format(dateAndTime))
	add(m.Now > 0, "Replanned", "at "+wording.Arrival(m, m.Now)+"; totals are of what is left")
	add(e.batteriesNow() != "", "Battery now", e.batteriesNow())
	add(v.Name != "", "Aircraft", v.Name)
	add(v.Endurance > 0, "Endurance",
		fmt.Sprintf("%s, of which %s is reserve", model.FormatDuration(v.Endurance), model.Percent(v.Reserve.Value)))
	counted := "not in leg times"
	if m.Terrain.Follow && m.InMetres() {
		counted = "in leg times where the terrain is followed"
	}
	add(v.Climb.Value > 0, "Climb", model.FormatNumber(v.Climb.Value)+" m/s up and down, "+counted)
	add(len(e.flights) > len(e.plan.Used()) && v.Turnaround.Value > 0, "Turnaround",
		model.FormatDuration(v.Turnaround.Value)+" between flights")
	add(f.Dwell > 0, "Stay", model.FormatDuration(f.Dwell)+" at each target")
	unset := e.notCounted()
	add(unset != nil && m.IsTimed(), "Not set", strings.Join(unset, ", ")+"; so not counted")
	add(m.Frame == model.Geographic, "Positions", "WGS 84; bearings true, over the ground")
	return all
}

// batteriesNow says what the vehicles that are under way have left.
func (e *export) batteriesNow() string {
	var each []string
	for vehicle := range e.mission.Vehicles {
		left := e.mission.Vehicle(vehicle).State.Left
		switch {
		case left > 0 && e.isTeam():
			each = append(each, fmt.Sprintf("%s left on vehicle %d", format.RoughDuration(left), vehicle+1))
		case left > 0:
			each = append(each, format.RoughDuration(left)+" left")
		}
	}
	return strings.Join(each, "; ")
}

// notCounted lists what would change the times if it were set.
func (e *export) notCounted() (unset []string) {
	f, v, cautions := e.mission.Flying, e.mission.Vehicle(0), e.findings().Texts()
	stays := slices.ContainsFunc(e.mission.Itinerary(e.plan), func(v model.Visit) bool { return v.Dwell > 0 })
	for _, setting := range []struct {
		name, flag string
		isMissing  bool
	}{
		{"wind", "wind", f.WindSpeed == 0},
		{"top speed", "top-speed", v.TopSpeed == 0 && f.WindSpeed > 0},
		{"climb and descent", "climb", v.Climb.Value == 0 && e.mission.InMetres()},
		{"time at targets", "dwell", !stays},
		{"turnaround", "turnaround", v.Turnaround.Value == 0 && len(e.flights) > len(byVehicle(e.flights))},
	} {
		if setting.isMissing && !advises(cautions, setting.flag) {
			unset = append(unset, setting.name)
		}
	}
	return unset
}

// limits are every zone and rule that the plan obeys.
func (e *export) limits() (all []notice) {
	if zones := e.mission.Zones; len(zones) > 0 {
		all = append(all, notice{"Keep out of", e.zoneList(zones)})
	}
	if rules := wording.Rules(e.mission); rules != nil {
		all = append(all, notice{"Rules", strings.Join(rules, "; ")})
	}
	return all
}

func (e *export) zoneList(zones []model.Zone) string {
	names := make([]string, len(zones))
	for i, z := range zones {
		names[i] = z.Name
		if z.IsCircle() {
			names[i] += " (radius " + groundLength(e.mission, z.Radius) + ")"
		}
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
