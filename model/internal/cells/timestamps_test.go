package cells

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"
)

// timesOf reads cells as timestamps, and writes them in UTC.
func timesOf(t *testing.T, row ...Cell) (times string, sure bool) {
	t.Helper()
	s, err := Build(t.Context(), [][]Cell{row})
	if err != nil {
		t.Fatal(err)
	}
	columns := make([]int, len(row))
	for i := range columns {
		columns[i] = i
	}
	seconds, sure := s.Timestamps(0, columns)
	var all []string
	for _, v := range seconds {
		if math.IsNaN(v) {
			all = append(all, "none")
		} else {
			all = append(all, time.UnixMilli(int64(v*1000)).UTC().Format("2006-01-02 15:04:05.999"))
		}
	}
	return strings.Join(all, "|"), sure
}

var writtenTimes = map[string][]string{
	"2026-03-01 09:10:00": {
		"2026/03/01 10:10:00 AM GMT+1", "2026-03-01T10:10:00.000+01:00", "2026-03-01T09:10:00Z", "01.03.2026 09:10:00",
		"1 Mar 2026 09:10", "01-Mar-26 9:10", "March 1st, 2026 at 9:10\u202fam", "1. März 2026 um 09:10 Uhr",
		"2026/03/01 6:10:00 午後 GMT+9", "2026年3月1日 9時10分", "1.3.2026 klo 9.10.00", "2026/03/01 9:10:00 AM EST",
		"Sun, 01 Mar 2026 09:10:00 GMT", "Sun Mar 01 2026 14:40:00 GMT+0530 (India Standard Time)",
		"2026-03-01 05:40:00 -03:30", "1 de marzo de 2026, 9:10", "2026-03-01 09:10:00 UTC", "1 mars 2026 à 9h10",
	},
	"2026-03-01 21:10:00": {
		"01/03/2026 21:10", "2026/03/01 9:10:00 p.\u00a0m.", "2026. 3. 1 오후 9:10:00", "2026/3/1 下午9:10:00",
		"2026/03/01 3:10:00 p.m. GMT-6", "2026-03-01 9:10PM",
	},
	"2026-03-01 00:10:00":   {"2026/03/01 12:10:00 AM"},
	"2026-03-01 12:10:00":   {"2026/03/01 12:10:00 PM"},
	"2026-03-01 09:10:00.5": {"2026-03-01 09:10:00.500"},
	"2026-03-13 00:00:00":   {"2026-03-13", "3/13/26", "13/3/2026", "13 March 2026"},
	"1970-01-01 09:10:00":   {"9:10", "09:10:00", "9:10 am"},
	"none": {
		"Dam", "3", "9.10", "1:3", "1/3", "3-1-12", "1,2,3", "25:10", "31/02/2026", "Meet at 9:10", "9:10 xyz",
		"46.533, 6.696", "10.1.12.7", "Pump 1 of 2026", "1 Dam 2026", "+41 21 555 01 02", "46°31'59\"N", "1:100",
	},
}

func TestTimesAsFormsWriteThem(t *testing.T) {
	for want, texts := range writtenTimes {
		for _, text := range texts {
			c := textCell(text)
			if got, sure := timesOf(t, c); got != want || !sure || c.IsTimestamp() != (want != "none") {
				t.Errorf("%s: got %s, sure %v, IsTimestamp %v; want %s", text, got, sure, c.IsTimestamp(), want)
			}
		}
	}
}

func TestNumbersAsTimes(t *testing.T) {
	for _, c := range []Cell{
		numberCell(46082.375, Date), numberCell(46082.375, Number), numberCell(46082.375, Duration),
		textCell("46082,375"), numberCell(1772355600, Number), textCell("1772355600000"),
	} {
		if got, _ := timesOf(t, c); got != "2026-03-01 09:00:00" || c.IsTimestamp() != (c.Kind == Date) {
			t.Errorf("%+v: got %s, IsTimestamp %v", c, got, c.IsTimestamp())
		}
	}
	if got, _ := timesOf(t, numberCell(2026, Number), truthCell(true), Cell{Kind: Date}); got != "none|none|none" {
		t.Errorf("got %s", got)
	}
}

func TestDayOrMonthFirstIsSettledTogether(t *testing.T) {
	for _, c := range []struct {
		texts, days string
		sure        bool
	}{
		{"01/03/2026|13/02/2026|n/a", "2026-03-01|2026-02-13|none", true},
		{"01/03/2026|02/13/2026", "2026-01-03|2026-02-13", true},
		{"3/1/26|3/2/26", "2026-03-01|2026-03-02", true},
		{"1/3/26|2/3/26", "2026-03-01|2026-03-02", true},
		{"01.03.2026|02.02.2026", "2026-03-01|2026-02-02", true},
		{"01/03/2026|02/02/2026", "2026-03-01|2026-02-02", false},
		{"13/01/2026|01/14/2026", "2026-01-13|2026-01-14", false},
		{"2026-03-01|0:00", "2026-03-01|1970-01-01", false},
	} {
		var row []Cell
		for text := range strings.SplitSeq(c.texts, "|") {
			row = append(row, textCell(text))
		}
		if got, sure := timesOf(t, row...); strings.ReplaceAll(got, " 00:00:00", "") != c.days || sure != c.sure {
			t.Errorf("%s: got %s, sure %v", c.texts, got, sure)
		}
	}
}

func TestDatesThatASpreadsheetMayHaveTurnedRound(t *testing.T) {
	for date, want := range map[string]bool{"2026-12-03": false, "2026-03-03": true, "2026-12-13": true} {
		if _, sure := timesOf(t, dateCell(date), textCell("13/03/2026 09:10")); sure != want {
			t.Errorf("%s beside 13/03/2026: sure is %v", date, sure)
		}
	}
}

func TestShown(t *testing.T) {
	for want, c := range map[string]Cell{
		"2026-03-01 09:10": numberCell(46082.38194444444, Date), "2026-03-01": dateCell("2026-03-01"),
		"1900-01-03": numberCell(3, Date), "a date": numberCell(1e30, Date), "0.5": numberCell(0.5, Number),
		"1:02:03": {Kind: Duration, Number: 3723}, "-26:00:00": {Kind: Duration, Number: -93599.9},
	} {
		if got := c.Shown(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func FuzzTimestamps(f *testing.F) {
	for _, texts := range writtenTimes {
		for _, text := range texts {
			f.Add(text, "3/1/26 9:10")
		}
	}
	f.Fuzz(func(t *testing.T, a, b string) {
		row := []Cell{textCell(a), textCell(b)}
		if slices.Contains(row, Cell{}) {
			return
		}
		got, _ := timesOf(t, row...)
		if !row[0].IsNumeric() && row[0].IsTimestamp() == strings.HasPrefix(got, "none") {
			t.Errorf("%q is %s, but IsTimestamp is %v", a, got, row[0].IsTimestamp())
		}
		if row[0].IsNumeric() && row[0].IsTimestamp() {
			t.Errorf("the number %q is a timestamp", a)
		}
	})
}
