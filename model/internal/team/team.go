// Package team reads a sheet with a row for each vehicle.
package team

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/times"
	"sortie/model/internal/words"
)

// The columns.
const (
	Vehicle      reading.Use = reading.Vehicle
	Base         reading.Use = "base"
	Aircraft     reading.Use = "aircraft"
	Speed        reading.Use = "speed"
	Endurance    reading.Use = "endurance"
	Turnaround   reading.Use = "turnaround"
	Reserve      reading.Use = "reserve"
	Altitude     reading.Use = "altitude"
	ReturnHeight reading.Use = "return height"
	Firmware     reading.Use = "firmware"
	DJI          reading.Use = "dji"
	From         reading.Use = "from"
	Until        reading.Use = "until"
	Can          reading.Use = "can"
	Legs         reading.Use = "legs"
)

var headings = map[reading.Use]words.List{
	Vehicle: words.NewList("vehicle, call sign, callsign"), Base: words.NewList("base, launch site"),
	Aircraft: words.NewList("aircraft, kind, type"), Speed: words.NewList("speed, airspeed"),
	Endurance: words.NewList("endurance, flight time"), Turnaround: words.NewList("turnaround, turn around"),
	Reserve: words.NewList("reserve"), Altitude: words.NewList("altitude, height"),
	ReturnHeight: words.NewList("return height"), Firmware: words.NewList("firmware"),
	DJI: words.NewList("dji, dji model"), From: words.NewList("from, available from"),
	Until: words.NewList("until, available until"), Can: words.NewList("can, abilities"),
	Legs: words.NewList("legs, travel times"),
}

// Reading says how a sheet holds the team.
type Reading struct {
	reading.Table
	Header int

	answers map[string]string
	times   map[reading.Use]*times.Column
}

// unitAtEnd is what follows a heading's name: brackets, or a unit.
var unitAtEnd = regexp.MustCompile(`[(\[].*|[ _,]+(?:in )?(?:m/s|km/h|kph|kmh|kts?|knots|mph|m|ft|s|sec|min|h)\b.*`)

// plain is a text in lower case, with full-width digits and brackets as usual ones.
func plain(text string) string { return strings.ToLower(norm.NFKC.String(text)) }

// Detect finds the first row that heads a column of vehicles, or gives nil.
func Detect(s reading.Sheet) *Reading {
	const titles, widest = 20, 100
	for header := range min(s.Height(), titles) {
		r := &Reading{Table: reading.Table{Sheet: s, Columns: make([]reading.Line, s.Width())}, Header: header}
		for column := range min(s.Width(), widest) {
			r.Columns[column] = reading.Line{Use: reading.Ignored, Why: "its heading is not one of the team's"}
			for use, list := range headings {
				if list.Is(unitAtEnd.ReplaceAllString(plain(s.Label(header, column)), "")) && r.Column(use) < 0 {
					r.Columns[column] = reading.Line{Use: use, Why: "its heading"}
				}
			}
		}
		if r.Column(Vehicle) >= 0 {
			r.Rows, r.times = make([]reading.Line, s.Height()), map[reading.Use]*times.Column{}
			return r
		}
	}
	return nil
}

// Unread lists the headings that are not understood, and counts those that are.
func (r *Reading) Unread() (titles []string, understood int) {
	for column, line := range r.Columns {
		if line.Use != reading.Ignored {
			understood++
		} else if title := r.Sheet.Label(r.Header, column); title != "" {
			titles = append(titles, reading.Excerpt(title))
		}
	}
	return titles, understood
}

// Member is a row of the sheet. Its base and its legs are still to be found, by the Text of their cells.
type Member struct {
	model.Vehicle
	Row int
}

// Apply reads the rows, and notes each cell that it cannot read. saved are
// the aircraft that it may name, and answers has the planner's value for each flag.
func (r *Reading) Apply(saved []model.Aircraft, answers map[string]string) (members []Member) {
	r.answers = answers
	rowOf := map[string]int{}
	for row := r.Header + 1; row < r.Sheet.Height() && len(members) <= model.MaxVehicles; row++ {
		callSign := names.Tidy(r.Text(row, Vehicle))
		numbers, others := r.Sheet.Turned().Census(row, 0, r.Sheet.Width())
		_, understood := r.Unread()
		isNote := understood > 1 && numbers+others == 1 &&
			(callSign == "" || r.Sheet.GapAbove(row) && len(callSign) > 30)
		switch earlier, isTaken := rowOf[names.Key(callSign)]; {
		case isNote || strings.HasPrefix(callSign, "```") || words.Total.Is(callSign):
		case r.Sheet.At(row, r.Column(Vehicle)+1).Merged:
		case callSign == "":
			r.Fail(row, Vehicle, "the vehicle needs a call sign")
		case isTaken:
			r.Sheet.FailTwice(row, r.Column(Vehicle), callSign, earlier)
		default:
			rowOf[names.Key(callSign)] = row
			r.Rows[row] = reading.Line{Use: Vehicle, Why: "it has a call sign"}
			members = append(members, Member{model.Vehicle{
				CallSign: callSign, Aircraft: r.aircraft(row, saved), Altitude: r.amount(row, Altitude, heights),
				From: r.timesOf(From).Moment(row), Until: r.timesOf(Until).Moment(row),
				Can: model.Abilities(r.Text(row, Can)),
			}, row})
		}
	}
	return members
}

// Text is a cell of a row, or "" if it is blank or there is no such column.
func (r *Reading) Text(row int, use reading.Use) string {
	if r.Sheet.IsBlank(row, r.Column(use)) {
		return ""
	}
	return r.Sheet.At(row, r.Column(use)).Shown()
}

// Fail notes a fault in a cell.
func (r *Reading) Fail(row int, use reading.Use, text string) { r.Sheet.Fail(row, r.Column(use), text) }

func (r *Reading) timesOf(use reading.Use) *times.Column {
	flag := times.DurationUnit
	if use == From || use == Until {
		flag = times.TimeUnit
	}
	if r.times[use] == nil {
		r.times[use] = times.NewColumn(r.Sheet, r.Header, r.Column(use), flag, r.answers)
	}
	return r.times[use]
}

var kinds = map[model.Kind]words.List{
	model.Multirotor: words.NewList("multirotor, multicopter, quadcopter, copter"),
	model.FixedWing:  words.NewList("fixed wing, plane"),
	model.Ground:     words.NewList("ground, car, truck, van, boat, bicycle, foot, on foot"),
}

// named is the aircraft that a row starts from. One that only has a table of legs is on the ground.
func (r *Reading) named(row int, saved []model.Aircraft) model.Aircraft {
	a, name := model.NewAircraft(), r.Text(row, Aircraft)
	var known []string
	for _, candidate := range saved {
		if names.Key(candidate.Name) == names.Key(name) {
			return candidate
		}
		known = append(known, "“"+candidate.Name+"”")
	}
	for kind, list := range kinds {
		if list.Is(name) || name == "" && kind == model.Ground && r.Text(row, Legs) != "" {
			a.Kind = kind
			return a
		}
	}
	if name != "" {
		r.Fail(row, Aircraft, fmt.Sprintf("there is no aircraft called “%s”; write one of %s", reading.Excerpt(name),
			strings.Join(append(known, "multirotor", "fixed-wing", "car", "boat", "foot"), ", ")))
	}
	return a
}

// aircraft lets each cell override a figure. Changed figures no longer bear their saved name.
func (r *Reading) aircraft(row int, saved []model.Aircraft) model.Aircraft {
	original := r.named(row, saved)
	a := original
	for column, line := range r.Columns {
		before := a
		if r.Sheet.IsBlank(row, column) {
			continue
		}
		switch line.Use {
		case Speed:
			a.Speed = r.amount(row, Speed, speeds)
		case Endurance:
			a.Endurance = r.timesOf(Endurance).Duration(row).Value
		case Turnaround:
			a.Turnaround = r.timesOf(Turnaround).Duration(row)
		case Reserve:
			a.Reserve = model.Set(r.share(row, Reserve))
		case ReturnHeight:
			a.ReturnHeight = r.amount(row, ReturnHeight, heights)
		case Firmware:
			a.Firmware = model.Firmware(strings.ToLower(r.Text(row, Firmware)))
		case DJI:
			a.DJI = strings.ToLower(r.Text(row, DJI))
		}
		if err := a.Check(); err != nil {
			r.Sheet.Fail(row, column, err.Error())
			a = before
		}
	}
	if a != original {
		a.Name = ""
	}
	return a
}

// The units of amounts, by what they are in metres and seconds.
var (
	speeds = map[string]float64{
		"": 1, "m/s": 1, "km/h": 1 / 3.6, "kmh": 1 / 3.6, "kph": 1 / 3.6, "mph": 0.44704,
		"kt": 1852.0 / 3600, "kts": 1852.0 / 3600, "kn": 1852.0 / 3600, "knots": 1852.0 / 3600,
	}
	heights = map[string]float64{"": 1, "m": 1, "metres": 1, "meters": 1, "ft": 0.3048, "feet": 0.3048}

	amountAndUnit = regexp.MustCompile(`^(.*\d) ?(\D*)$`)
	besideUnit    = regexp.MustCompile(`[,()\[\]_]|\bin\b|agl`)
)

// amount reads a number above zero, in the unit of its cell or else of its heading. It is 0 for a blank.
func (r *Reading) amount(row int, use reading.Use, units map[string]float64) float64 {
	text := plain(r.Text(row, use))
	if text == "" {
		return 0
	}
	inCell := append(amountAndUnit.FindStringSubmatch(text), "", "", "")
	inHeading := unitAtEnd.FindString(plain(r.Sheet.Label(r.Header, r.Column(use))))
	unit := cmp.Or(inCell[2], strings.TrimSpace(besideUnit.ReplaceAllString(inHeading, " ")))
	number, err := r.Sheet.Number(cells.Cell{Kind: cells.Text, Text: inCell[1]})
	if cell := r.Sheet.At(row, r.Column(use)); cell.Kind == cells.Number {
		number, err = cell.Number, nil
	}
	switch {
	case err != nil || !(number > 0):
		r.Fail(row, use, fmt.Sprintf("“%s” is not a number above zero", reading.Excerpt(text)))
		return 0
	case units[unit] == 0:
		r.Fail(row, use, fmt.Sprintf("“%s” is not a known unit of %s", reading.Excerpt(unit), use))
	}
	return number * units[unit]
}

// share reads "20%", or 0.2 as a spreadsheet stores that.
func (r *Reading) share(row int, use reading.Use) float64 {
	text, isPercent := strings.CutSuffix(r.Text(row, use), "%")
	v, ok := cells.ParseNumber(text)
	if !ok {
		r.Fail(row, use, fmt.Sprintf("“%s” is not a share, such as 20%%", reading.Excerpt(text)))
	}
	if isPercent || v >= 1 {
		return v / 100
	}
	return v
}
