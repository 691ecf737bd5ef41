package exporter

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sortie/model"
	"sortie/model/internal/format"
)

// notice is a labelled line at the top of the briefing and of the workbook's summary.
type notice struct {
	label, text string
	isCaution   bool
}

// notices are the pre-flight check, the cautions and the conditions. Each says only what those before it have not.
func (e *export) notices() (all []notice) {
	check, cautions := Preflight(e.mission, e.Display), e.mission.Cautions(e.plan)
	var concerns []string
	for _, item := range check {
		all = append(all, notice{label: item.Label, text: item.Value})
		if item.Concern != "" && !advises(cautions, strings.ToLower(item.Label)) {
			concerns = append(concerns, item.Concern)
		}
	}
	for _, caution := range slices.Concat(cautions, concerns) {
		all = append(all, notice{label: "Caution", text: asSentence(caution), isCaution: true})
	}
	var conditions []string
	if check == nil {
		conditions = e.inPlaceOfCheck()
	}
	conditions = slices.Concat(conditions, e.timeSentences(), e.notCounted(cautions), e.routeSentences())
	if len(conditions) > 0 {
		all = append(all, notice{label: "Conditions", text: strings.Join(conditions, " ")})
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

// inPlaceOfCheck gives the speeds and the margin of a mission that has no pre-flight check.
func (e *export) inPlaceOfCheck() (all []string) {
	m, f := e.mission, e.mission.Flying
	if m.Speed() > 0 {
		all = append(all, "Airspeed "+m.FormatSpeed(m.Speed())+".")
	}
	if f.TopSpeed > 0 {
		all = append(all, "Top speed "+m.FormatSpeed(f.TopSpeed)+" over the ground.")
	}
	if f.WindSpeed > 0 {
		from := model.FormatBearing(f.WindFrom)
		all = append(all, fmt.Sprintf("Wind from %s at %s.", from, m.FormatSpeed(f.WindSpeed)))
	}
	if len(m.Zones) > 0 {
		all = append(all, "Margin round zones "+e.Display.Distance(m, m.Margin)+".")
	}
	return all
}

// timeSentences give what the plan's times rest on, besides the speed.
func (e *export) timeSentences() (all []string) {
	m, f := e.mission, e.mission.Flying
	if f.Aircraft != "" {
		all = append(all, "Aircraft: "+f.Aircraft+".")
	}
	if f.Endurance > 0 {
		endurance := model.FormatDuration(f.Endurance)
		all = append(all, fmt.Sprintf("Endurance %s, of which %s is reserve.", endurance, model.Percent(f.Reserve)))
	}
	if f.Climb > 0 {
		counted := "in arrivals but not in leg times"
		if m.Terrain.Follow && m.InMetres() {
			counted = "in leg times where the terrain is followed"
		}
		all = append(all, fmt.Sprintf("Climb and descent at %s m/s, %s.", model.FormatNumber(f.Climb), counted))
	}
	if f.Turnaround > 0 {
		all = append(all, "Turnaround "+model.FormatDuration(f.Turnaround)+" between flights.")
	}
	if f.Dwell > 0 {
		all = append(all, "Time at each target "+model.FormatDuration(f.Dwell)+".")
	}
	if !f.Start.IsZero() {
		all = append(all, "Start "+f.Start.Format("2 January 2006, 15:04 (UTC-07:00)")+".")
	}
	if m.Underway.Elapsed > 0 {
		all = append(all, "Replanned at "+m.FormatArrival(m.Underway.Elapsed)+"; totals are of what is left.")
	}
	if m.Underway.Left > 0 {
		all = append(all, "The present battery has "+format.RoughDuration(m.Underway.Left)+" left.")
	}
	return all
}

// notCounted lists what would change the times if it were set.
func (e *export) notCounted(cautions []string) []string {
	f := e.mission.Flying
	stays := slices.ContainsFunc(e.visits, func(v model.Visit) bool { return v.Dwell > 0 })
	var unset []string
	for _, setting := range []struct {
		name, flag string
		isMissing  bool
	}{
		{"wind", "wind", f.WindSpeed == 0},
		{"top speed", "top-speed", f.TopSpeed == 0 && f.WindSpeed > 0},
		{"climb and descent", "climb", f.Climb == 0 && e.mission.InMetres()},
		{"time at targets", "dwell", !stays},
		{"turnaround", "turnaround", f.Turnaround == 0 && len(e.flights) > 1},
	} {
		if setting.isMissing && !advises(cautions, setting.flag) {
			unset = append(unset, setting.name)
		}
	}
	if unset == nil || e.mission.Speed() == 0 {
		return nil
	}
	return []string{"Not set, so not counted: " + strings.Join(unset, ", ") + "."}
}

// routeSentences state the zones and rules that the plan obeys, and how to read its positions.
func (e *export) routeSentences() (all []string) {
	const mostNamed = 12
	m := e.mission
	var zones []string
	for _, z := range m.Zones[:min(len(m.Zones), mostNamed)] {
		zones = append(zones, z.Name)
	}
	if len(m.Zones) > mostNamed {
		zones = append(zones, fmt.Sprintf("and %d more", len(m.Zones)-mostNamed))
	}
	if zones != nil {
		all = append(all, "Keep out of "+strings.Join(zones, ", ")+".")
	}
	for _, rule := range m.RuleWords() {
		all = append(all, rule+".")
	}
	if m.Frame == model.Geographic {
		all = append(all, "Positions are WGS 84, and bearings true and over the ground.")
	}
	return all
}

// flightNotices give each flight's times. A mission with no speed has none.
func (e *export) flightNotices() (all []notice) {
	if e.mission.Speed() == 0 {
		return nil
	}
	for _, f := range e.flights {
		all = append(all, notice{label: fmt.Sprint("Flight ", f.Number), text: e.flightTimes(f)})
	}
	return all
}

func (e *export) flightTimes(f model.Flight) string {
	m, begins, ends := e.mission, "take-off", "landing"
	if f.Visits[0].From.ID != m.Base {
		begins = "in the air at"
	}
	if f.Visits[len(f.Visits)-1].Number > 0 {
		ends = "ends in the air at"
	}
	text := fmt.Sprintf("%s %s, %s %s", begins, m.FormatArrival(f.Start), ends, m.FormatArrival(f.Start+f.Duration))
	if len(e.flights) == 1 { // its distance and duration are the totals
		return text
	}
	return fmt.Sprintf("%s; %s in %s", text, e.Display.Distance(m, f.Distance), format.RoughDuration(f.Duration))
}
