package cli

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"sortie/model"
)

// listing is a plan as plain text.
type listing struct {
	strings.Builder
	mission model.Mission
	display model.Display
}

func printPlan(out io.Writer, m model.Mission, p model.Plan, d model.Display) error {
	l, flights := &listing{mission: m, display: d}, m.Flights(p)
	if m.Vehicles() == 1 {
		l.sequence(flights)
		l.WriteString("\n")
	}
	for vehicle := 0; vehicle < m.Vehicles() && m.Vehicles() > 1; vehicle++ {
		l.vehicle(vehicle, model.FlightsOf(flights, vehicle))
	}
	p.Elapsed, p.ToBest = 0, 0 // the same plan is always printed the same
	l.printf("%s. %s.\n%s", d.Totals(m, p), m.Quality(p), verdictLine(m, p))
	if separation := m.Separation(p); separation != "" {
		l.WriteString(strings.ReplaceAll(separation, ". ", ".\n") + "\n")
	}
	_, err := io.WriteString(out, l.String())
	return err
}

// vehicle writes the block of one of several. Its stops have their numbers among those of all.
func (l *listing) vehicle(vehicle int, flights []model.Flight) {
	m := l.mission
	if m.UnderwayOf(vehicle).Withdrawn {
		l.printf("%s: withdrawn\n\n", model.VehicleName(vehicle))
		return
	}
	if len(flights) == 0 {
		l.printf("%s: not used\n\n", model.VehicleName(vehicle))
		return
	}
	last := flights[len(flights)-1]
	l.printf("%s: %s", model.VehicleName(vehicle), l.display.Distance(m, last.Visits[len(last.Visits)-1].Total))
	if m.Frame == model.Geographic {
		l.printf(" at a height of %s m", model.FormatNumber(last.Altitude))
	}
	if m.Speed() > 0 && m.UnderwayOf(vehicle).Located {
		l.printf(", from its position at %s", m.FormatArrival(flights[0].Start))
	}
	if m.Speed() > 0 {
		l.printf(", done at %s", m.FormatArrival(last.End()))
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
			l.row(number, d.Distance(m, v.Leg), d.Distance(m, v.Total), model.FormatBearing(v.Bearing),
				model.FormatClock(v.Duration), m.FormatArrival(v.Arrival), m.Heading(v))
		}
	}
	for _, f := range flights {
		takesOffLater := f.Start > m.Now() && !f.Visits[0].From.IsPresentPosition()
		if len(flights) > 1 || f.Number > 1 || takesOffLater {
			l.printf("\nFlight %d: %s, %s", f.Number, d.Distance(m, f.Distance), model.FormatClock(f.Duration))
			listsFlights = true
		}
		if takesOffLater {
			l.printf(", take-off %s", m.FormatArrival(f.Start))
		}
	}
	return listsFlights
}

// row puts the name last, where its width cannot upset the columns.
func (l *listing) row(number, leg, total, bearing, legTime, arrival, name string) {
	l.printf("%4s  %10s  %10s", number, leg, total)
	if l.mission.Frame != model.Unmapped {
		l.printf("  %7s", bearing)
	}
	if l.mission.Speed() > 0 {
		l.printf("  %8s  %8s", legTime, arrival)
	}
	l.printf("  %s\n", name)
}

func (l *listing) printf(format string, values ...any) { fmt.Fprintf(&l.Builder, format, values...) }
