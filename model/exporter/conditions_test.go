package exporter

import (
	"encoding/csv"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/model/wording"
)

// sheetsOf has every row of the exported workbook, with its numbers unrounded.
func sheetsOf(t *testing.T, m model.Mission) map[string][][]string {
	t.Helper()
	book, err := excelize.OpenFile(written(t, m, ".xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	sheets := map[string][][]string{}
	for _, name := range book.GetSheetList() {
		sheets[name], err = book.GetRows(name, excelize.Options{RawCellValue: true})
		if err != nil {
			t.Fatal(err)
		}
	}
	return sheets
}

func figure(t *testing.T, text string) float64 {
	t.Helper()
	v, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

// beside is the cell after a label.
func beside(t *testing.T, rows [][]string, label string) string {
	t.Helper()
	i := slices.IndexFunc(rows, func(row []string) bool { return len(row) > 1 && row[0] == label })
	if i < 0 {
		t.Fatalf("no %s in %q", label, rows)
	}
	return rows[i][1]
}

// captured gives the groups of every match, of which there must be one.
func captured(t *testing.T, text, pattern string) (all [][]string) {
	t.Helper()
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		all = append(all, match[1:])
	}
	if all == nil {
		t.Fatalf("no %s in:\n%s", pattern, text)
	}
	return all
}

func minutesIn(t *testing.T, text string) float64 {
	t.Helper()
	d, err := model.ParseDuration(text, time.Minute)
	if err != nil {
		t.Fatal(text, err)
	}
	return d.Minutes()
}

func minutesAfterStart(t *testing.T, clock string) float64 {
	t.Helper()
	return 60*figure(t, clock[:2]) + figure(t, clock[3:]) - (9*60 + 30)
}

func agree(t *testing.T, what string, got, want, rounding float64) {
	t.Helper()
	if math.Abs(got-want) > rounding+1e-6 {
		t.Errorf("%s is %v in one place and %v in another", what, got, want)
	}
}

const printedTime = `((?:\d+ h ?)?(?:\d+ min)?)`

func TestAPlanHasOneDistanceAndOneDuration(t *testing.T) {
	m := windy(t)
	pdf, sheets := briefingText(t, m), sheetsOf(t, m)
	km := figure(t, beside(t, sheets["Summary"], "Distance (km)"))
	minutes := figure(t, beside(t, sheets["Summary"], "Duration (min)"))
	head := captured(t, pdf, `targets\. ([\d.]+) km, `+printedTime+` in (\d) flights`)[0]
	agree(t, "the distance", figure(t, head[0]), km, 0.05)
	agree(t, "the duration", minutesIn(t, head[1]), minutes, 0.5)

	why := sheets["Why this order"]
	agree(t, "this plan on the curve", figure(t, beside(t, why, "This plan")), minutes, 0)
	if heading := beside(t, why, "Plan"); heading != "Duration (min)" {
		t.Errorf("plans are compared by %s", heading)
	}
	quickest, agreed := figure(t, beside(t, why, "Shortest")), figure(t, why[len(why)-1][1])
	for _, text := range []string{pdf, fmt.Sprint(why)} {
		agree(t, "the most agreed order", minutesIn(t, captured(t, text, `would take `+printedTime)[0][0]), agreed, 0.5)
	}
	axis := captured(t, pdf, `% `+printedTime+` (\d+ (?:h \d+ )?min) Votes honoured against time`)[0]
	agree(t, "the axis's start", minutesIn(t, axis[0]), quickest, 0.5)
	agree(t, "the axis's end", minutesIn(t, axis[1]), max(agreed, minutes), 0.5)

	flights := captured(t, pdf, `Flight (\d) ([\d–]+) (\S+) (\S+) (\d+) min ([\d.]+) km`)
	agree(t, "the number of flights", float64(len(flights)), figure(t, head[2]), 0)
	landed, flown := -5.0, 0.0
	for _, f := range flights {
		inOrder(t, beside(t, sheets["Summary"], "Flight "+f[0]), f[2], f[3], f[4]+" min", f[5]+" km")
		inOrder(t, pdf, "Flight "+f[0]+" of", "Take-off "+f[2], "Landing "+f[3], f[4]+" min", f[5]+" km")
		agree(t, "a take-off", minutesAfterStart(t, f[2]), landed+5, 0)
		landed = minutesAfterStart(t, f[3])
		agree(t, "a flight's time", landed-minutesAfterStart(t, f[2]), figure(t, f[4]), 1)
		flown += figure(t, f[5])
	}
	agree(t, "the last landing", landed, minutes, 0.5)
	agree(t, "the flights' distance", flown, km, 0.05*float64(len(flights)))
}

func TestTheSequenceAddsUpInEveryDocument(t *testing.T) {
	m := windy(t)
	sheets := sheetsOf(t, m)
	rows := sheets["Sequence"]
	table, err := csv.NewReader(strings.NewReader(contents(t, written(t, m, ".csv")))).ReadAll()
	printed := captured(t, briefingText(t, m), `° ([\d.]+) km ([\d.]+) km 0:(\d\d):(\d\d) (\d\d:\d\d)`)
	if err != nil || len(table) != len(rows) || len(printed) != len(rows)-2 {
		t.Fatal(err, len(table), len(rows), len(printed))
	}
	km, minutes, earlierFlights := 0.0, 0.0, 0.0
	for i := 2; i < len(rows); i++ {
		cell := func(row int, heading string) float64 {
			column := slices.Index(rows[0], heading)
			agree(t, "the CSV's "+heading, figure(t, table[row][column]), figure(t, rows[row][column]), 0.05)
			return figure(t, rows[row][column])
		}
		km += cell(i, "Leg (km)")
		minutes += cell(i-1, "Time there (s)")/60 + cell(i, "Leg time (min)") + cell(i, "Climb and descent (min)")
		agree(t, "a total", cell(i, "Total (km)"), km, 0)
		agree(t, "an arrival", cell(i, "Arrival (min)"), minutes, 0)
		line := printed[i-2]
		agree(t, "a printed leg", figure(t, line[0]), cell(i, "Leg (km)"), 0.05)
		agree(t, "a printed total", figure(t, line[1]), km-earlierFlights, 0.05)
		agree(t, "a printed leg time", figure(t, line[2])+figure(t, line[3])/60, cell(i, "Leg time (min)"), 0.01)
		agree(t, "a printed arrival", minutesAfterStart(t, line[4]), minutes, 0.5)
		if rows[i][0] == "Return" {
			earlierFlights = km
		}
	}
	agree(t, "the distance", km, figure(t, beside(t, sheets["Summary"], "Distance (km)")), 0)
	agree(t, "the duration", minutes, figure(t, beside(t, sheets["Summary"], "Duration (min)")), 0)
}

func TestTheFindingsAndTheConditionsAreEachSaidOnce(t *testing.T) {
	once := func(m model.Mission, phrases ...string) {
		t.Helper()
		overview, _, _ := strings.Cut(briefingText(t, m), "Flight 1 of")
		for _, text := range []string{overview, fmt.Sprint(sheetsOf(t, m)["Summary"])} {
			for _, phrase := range phrases {
				if n := strings.Count(strings.ToLower(text), strings.ToLower(phrase)); n != 1 {
					t.Errorf("%q is said %d times in:\n%s", phrase, n, text)
				}
			}
		}
	}
	once(windy(t), "15 m/s", "18 m/s", "6 m/s", "60 m above", "Kite <2>", "climb 2 m/s",
		"Turnaround 5 min", "20% is reserve")
	careless, err := fenced(t).Apply(model.SetMargin(0))
	if err != nil {
		t.Fatal(err)
	}
	once(missiontest.Solved(t, careless), "Wind none is counted")
}

func TestUnderWayTheClockAndTheNumbersCarryOn(t *testing.T) {
	before := windy(t)
	reached := before.Flights(*before.Plan)[1].Visits[0]
	m, err := before.Apply(planning.TickOff(before, before.Plan.Order()[:reached.Number]...))
	if err != nil {
		t.Fatal(err)
	}
	m = missiontest.Solved(t, m)
	now := wording.Arrival(before, reached.Arrival+reached.Dwell)
	pdf := briefingText(t, m)
	inOrder(t, pdf, "what is left at "+now, "Flight 2 of", "At "+now+" in the air", "Sequence", "Start Present", now)
	if strings.Contains(pdf, "Flight 1") {
		t.Errorf("flight 1 is over:\n%s", pdf)
	}
	rows := sheetsOf(t, m)["Sequence"]
	start := rows[1]
	if start[slices.Index(rows[0], "Time of day")] != now || start[slices.Index(rows[0], "Flight")] != "2" {
		t.Errorf("it starts with %q", start)
	}
	beside(t, rows, strconv.Itoa(len(awkward))) // the last stop has the number that it had
}
