package wording

import (
	"fmt"
	"math"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/analysis"
	"sortie/model/internal/format"
)

// MeasuresTime reports whether plans are compared by the time that they take, and not by their distance.
func MeasuresTime(m model.Mission) bool { return m.IsTimed() && !m.IsPlain() }

// EffortOf is the figure by which a plan's flying is weighed against its votes:
// its seconds if the mission MeasuresTime, and otherwise the distance of its longest route.
func EffortOf(m model.Mission, p model.Plan) float64 {
	if MeasuresTime(m) {
		return p.Duration().Seconds()
	}
	return p.LongestRoute()
}

// Measure is a plan's effort as it is shown.
type Measure struct {
	Name  string  // "Duration", "Distance" or "Longest route"
	Value float64 // in Unit
	Unit  string  // "min", a unit of distance, or "" for the mission's own
	Text  string  // as in "52 min" or "45.2 km"
}

// MeasureOf gives a plan's Measure.
func (d Display) MeasureOf(m model.Mission, p model.Plan) Measure {
	if duration := p.Duration(); MeasuresTime(m) {
		return Measure{Name: "Duration", Value: duration.Minutes(), Unit: "min", Text: format.RoughDuration(duration)}
	}
	name := "Distance"
	if len(m.Vehicles) > 1 {
		name = "Longest route"
	}
	value, unit := d.Length(m, p.LongestRoute())
	return Measure{Name: name, Value: value, Unit: string(unit), Text: d.Distance(m, p.LongestRoute())}
}

// Compare says what a plan gains and loses against another, as in
// "3.00 km more honours 11% more votes". The percentage is of all votes.
func (d Display) Compare(m model.Mission, p, other model.Plan) string {
	effort, votes := EffortOf(m, p)-EffortOf(m, other), p.Utility-other.Utility
	flying := d.Effort(m, math.Abs(effort)) + moreOr(effort, " less")
	switch isSlight := !Shows(m, effort); {
	case isSlight && MeasuresTime(m):
		flying = "the same time"
	case isSlight:
		flying = "the same distance"
	}
	// Plans that finish together may differ only in how much the other vehicles fly.
	if distance := p.Distance - other.Distance; len(m.Vehicles) > 1 && showsDistance(m, distance) {
		flying += " (" + d.difference(m, math.Abs(distance)) + moreOr(distance, " less") + " flown in all)"
	}
	switch {
	case p.AllVotes == 0:
		return flying
	case analysis.CompareVotes(p.Utility, other.Utility) == 0:
		return flying + " honours as many votes"
	}
	return flying + " honours " + model.FinePercent(math.Abs(votes)/p.AllVotes) + moreOr(votes, " fewer") + " votes"
}

func moreOr(change float64, less string) string {
	if change < 0 {
		return less
	}
	return " more"
}

// Effort writes a difference between two plans' EffortOf.
func (d Display) Effort(m model.Mission, effort float64) string {
	if !MeasuresTime(m) {
		return d.difference(m, effort)
	}
	if effort > 0 && !Shows(m, effort) {
		return "under 1 s"
	}
	return format.Duration(time.Duration(math.Round(effort)) * time.Second)
}

// difference writes a distance that may be tiny, and never rounds one to nothing.
func (d Display) difference(m model.Mission, distance float64) string {
	switch {
	case distance == 0:
		_, unit := d.Length(m, 0)
		return strings.TrimSpace("0 " + string(unit))
	case m.InMetres() && !showsDistance(m, distance):
		return "under 1 m"
	case m.InMetres() && distance < 99.5:
		return fmt.Sprintf("%.0f m", distance)
	case !showsDistance(m, distance):
		return "under 0.001"
	}
	return d.Distance(m, distance)
}

// Shows reports whether a difference of effort is large enough to be written.
func Shows(m model.Mission, effort float64) bool {
	if MeasuresTime(m) {
		return math.Abs(effort) >= 0.5
	}
	return showsDistance(m, effort)
}

func showsDistance(m model.Mission, distance float64) bool {
	if m.InMetres() {
		return math.Abs(distance) >= 1
	}
	return math.Abs(distance) >= 0.001
}
