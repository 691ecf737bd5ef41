package times

import (
	"fmt"
	"strings"
	"testing"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
)

// read gives a cell as a moment or a duration, or else what was asked or refused.
func read(t *testing.T, flag, heading, answer string, cell cells.Cell) string {
	t.Helper()
	grid, err := cells.Build(t.Context(), [][]cells.Cell{{{Kind: cells.Text, Text: heading}}, {cell}})
	if err != nil {
		t.Fatal(err)
	}
	s := reading.Sheet{Sheet: grid, Ctx: t.Context(), Notes: &reading.Notes{}}
	c := NewColumn(s, 0, 0, flag, map[string]string{flag: answer})
	var got string
	if flag == TimeUnit {
		got = c.Moment(1).String()
	} else {
		got = c.Duration(1).Value.String()
	}
	for _, note := range s.Notes.List {
		got = "refused " + note.Address
		for i, o := range note.Options {
			got = map[bool]string{true: "asked", false: got}[i == 0] + " " + o.Flags[0].Value
		}
	}
	return got
}

func text(s string) cells.Cell { return cells.Cell{Kind: cells.Text, Text: s} }

func TestDurations(t *testing.T) {
	for c, want := range map[[3]string]string{
		{"Stay", "90s"}: "1m30s", {"Stay", "10 mins"}: "10m0s", {"Stay", "1h30"}: "1h30m0s",
		{"Stay", "1,5 h"}:      "1h30m0s",
		{"Stay", "1 hr 5 min"}: "1h5m0s", {"Stay", "0:05:30"}: "5m30s", {"Stay (min)", "2.5"}: "2m30s",
		{"Stay (min)", "40 s"}: "40s", {"Stay (mm:ss)", "5:30"}: "5m30s", {"Stay [hh:mm]", "0:20"}: "20m0s",
		{"stay_sec", "45"}: "45s", {"Stay", "n/a"}: "0s", {"Stay (s)", "5", "min"}: "5s",
		{"Crew's stay", "5"}: "asked min s h", {"Stay", "5", "min"}: "5m0s", {"Stay", "5:30"}: "asked min h",
		{"Stay", "a while"}: "refused A2", {"Stay (min)", "-5"}: "refused A2",
	} {
		if got := read(t, DurationUnit, c[0], c[2], text(c[1])); got != want {
			t.Errorf("%q gave %s, want %s", c, got, want)
		}
	}
}

func TestMoments(t *testing.T) {
	for c, want := range map[[3]string]string{
		{"Due", "14:00"}: "14:00", {"Due", "2:30 PM"}: "14:30", {"Due", "2 p.m."}: "14:00", {"Due", "noon"}: "12:00",
		{"Due", "14.30 Uhr"}: "14:30", {"Due", "0930 hrs"}: "09:30", {"Due", "1400h"}: "14:00",
		{"Due", "Sunset"}:           "sunset",
		{"Due", "2026-03-01 14:05"}: "14:05", {"Due", "1.3.2026, 9:05"}: "09:05",
		{"Due", "2026-03-01T14:05:00"}: "14:05",
		{"Due", "25m"}:                 "25 min", {"Due", "3h"}: "3 h", {"Due", "1h30"}: "1 h 30 min",
		{"Due (min)", "90"}: "1 h 30 min",
		{"Due", "14h30"}:    "asked clock h", {"Due", "14h30", Clock}: "14:30", {"Due", "14h30", "h"}: "14 h 30 min",
		{"Due", "14"}: "asked clock min s h", {"Due", "90"}: "asked min s h", {"Due", "1430", Clock}: "14:30",
		{"Due", "9.30", Clock}: "09:30", {"Due", "0.5", Clock}: "12:00", {"Due", "14", "min"}: "14 min",
		{"Due", "25:00"}: "refused A2", {"Due", "soon"}: "refused A2", {"Due", "2026-03-01"}: "refused A2",
	} {
		if got := read(t, TimeUnit, c[0], c[2], text(c[1])); got != want {
			t.Errorf("%q gave %s, want %s", c, got, want)
		}
	}
}

func TestTimesAsSpreadsheetsStoreThem(t *testing.T) {
	afternoon := cells.Cell{Kind: cells.Duration, Number: 14.5 * 3600}
	got := fmt.Sprintln(read(t, TimeUnit, "Due", "", afternoon),
		read(t, TimeUnit, "Due", "", cells.Cell{Kind: cells.Date, Number: 46082.75}),
		read(t, DurationUnit, "Stay (min)", "", cells.Cell{Kind: cells.Duration, Number: 330}))
	if got != "14:30 18:00 5m30s\n" {
		t.Error(got)
	}
}

func FuzzTimes(f *testing.F) {
	f.Add("Due (min)", Clock, "1.3.2026 14h30")
	f.Fuzz(func(t *testing.T, heading, answer, cell string) {
		for _, flag := range []string{TimeUnit, DurationUnit} {
			if got := read(t, flag, "a"+heading, answer, text(cell)); strings.HasPrefix(got, "-") {
				t.Errorf("%q is %s", cell, got)
			}
		}
	})
}
