package cli

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/wording"
)

// listing is a plan as plain text.
type listing struct {
	strings.Builder
	mission model.Mission
	display wording.Display
}

func printPlan(out io.Writer, m model.Mission, p model.Plan, found findings.List, d wording.Display) error {
	l, flights := &listing{mission: m, display: d}, m.Flights(p)
	if wording.IsTeam(m) {
		for vehicle := range m.Vehicles {
			l.vehicle(vehicle, model.FlightsOf(flights, vehicle))
		}
	} else {
		l.sequence(flights)
		l.WriteString("\n")
	}
	for _, left := range p.LeftOver {
		l.printf("Left over: %s (%s)\n", m.NameOf(left.Target), left.Why)
	}
	l.printf("%s. %s.\n%s", d.Totals(m, p), found.Quality(p), verdictLine(m, p))
	if separation := findings.Separation(m, p); separation != "" {
		l.WriteString(strings.ReplaceAll(separation, ". ", ".\n") + "\n")
	}
	_, err := io.WriteString(out, l.String())
	return err
}

// vehicle writes the block of one of several. Its stops have their numbers among those of all.
func (l *listing) vehicle(vehicle int, flights []model.Flight) {
	m := l.mission
	if m.Vehicle(vehicle).State.Withdrawn {
		l.printf("%s: withdrawn\n\n", m.Vehicle(vehicle).CallSign)
		return
	}
	if len(flights) == 0 {
		l.printf("%s: not used\n\n", m.Vehicle(vehicle).CallSign)
		return
	}
	last := flights[len(flights)-1]
	l.printf("%s: %s", m.Vehicle(vehicle).CallSign, l.display.Distance(m, last.Visits[len(last.Visits)-1].Total))
	if m.Frame == model.Geographic && m.Vehicles[vehicle].Flies() {
		l.printf(" at a height of %s m", model.FormatNumber(last.Altitude))
	}
	if m.IsTimed() && m.Vehicle(vehicle).State.Located {
		l.printf(", from its position at %s", wording.Arrival(m, flights[0].Start))
	}
	if m.IsTimed() {
		l.printf(", done at %s", wording.Arrival(m, last.End()))
	}
	l.WriteString("\n")
	if l.sequence(flights) {
		l.WriteString("\n")
	}
	l.WriteString("\n")
}

// sequence writes one vehicle's legs, and then its flights if there is anything to tell
// of them. It reports whether there was; their last line is then not ended.
func (l *listing) sequence(flights []model.Flight) (listsFlights bool) {
	m, d := l.mission, l.display
	l.row("Stop", "Leg", "Total", "Bearing", "Leg time", "Arrival", "Target")
	for _, f := range flights {
		for _, v := range f.Visits {
			number := strconv.Itoa(v.Number)
			if v.Number == 0 {
				number = ""
			}
			l.row(number, d.Distance(m, v.Leg), d.Distance(m, v.Total), model.FormatBearing(wording.Bearing(m, v)),
				model.FormatClock(v.Duration), wording.Arrival(m, v.Arrival), wording.Heading(m, v)+l.windowOf(v))
		}
	}
	for _, f := range flights {
		takesOffLater := f.Start > m.Now && !f.Visits[0].From.IsPresentPosition()
		if len(flights) > 1 || f.Number > 1 || takesOffLater {
			l.printf("\nFlight %d: %s, %s", f.Number, d.Distance(m, f.Distance), model.FormatClock(f.Duration))
			listsFlights = true
		}
		if takesOffLater {
			l.printf(", take-off %s", wording.Arrival(m, f.Start))
		}
	}
	return listsFlights
}

// windowOf tells of a wait and a due time, or is "".
func (l *listing) windowOf(v model.Visit) (text string) {
	if v.Wait > 0 {
		text = "  (waits until " + wording.Arrival(l.mission, v.Begin()) + ")"
	}
	if due, err := l.mission.Since(v.Place.Due); err == nil && v.Number > 0 && v.Place.Due.IsSet() {
		text += "  (due " + wording.Arrival(l.mission, due) + ")"
	}
	return text
}

// row puts the name last, where its width cannot upset the columns.
func (l *listing) row(number, leg, total, bearing, legTime, arrival, name string) {
	l.printf("%4s  %10s  %10s", number, leg, total)
	if l.mission.Frame != model.Unmapped {
		l.printf("  %7s", bearing)
	}
	if l.mission.IsTimed() {
		l.printf("  %8s  %8s", legTime, arrival)
	}
	l.printf("  %s\n", name)
}

func (l *listing) printf(format string, values ...any) { fmt.Fprintf(&l.Builder, format, values...) }
