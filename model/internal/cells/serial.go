package cells

import (
	"fmt"
	"math"
	"strings"
	"time"
)

// Spreadsheets store a date as a serial number: the days since 1899-12-30.
const (
	serialOf1904  = 1462 // where workbooks from old Macs start counting
	serialOf1970  = 25569
	serialOf10000 = 2958466

	secondsPerDay = 86400
)

func isSerial(days float64) bool { return days > 0 && days < serialOf10000 }

// unixOf gives the seconds since 1970, to the millisecond.
func unixOf(serial float64) float64 {
	return math.Round((serial-serialOf1970)*secondsPerDay*1000) / 1000
}

// dateCell reads a date stored as 2026-03-01T09:10:00, with or without the time.
func dateCell(stored string) Cell {
	for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly, time.RFC3339, "2006-01-02T15:04"} {
		if t, err := time.Parse(layout, stored); err == nil {
			return Cell{Kind: Date, Number: serialOf1970 + float64(t.UnixMilli())/1000/secondsPerDay}
		}
	}
	return Cell{Kind: Date}
}

func formatSerial(serial float64) string {
	if serial < 60 {
		serial++ // Excel counts a 29 February 1900, which never was
	}
	t := time.Unix(int64(math.Round(unixOf(serial))), 0).UTC()
	return strings.TrimSuffix(t.Format("2006-01-02 15:04"), " 00:00")
}

func formatSeconds(seconds float64) string {
	sign := ""
	if seconds <= -0.5 {
		sign = "-"
	}
	whole := math.Round(math.Abs(seconds))
	rest := int(math.Mod(whole, 3600))
	return fmt.Sprintf("%s%.0f:%02d:%02d", sign, math.Floor(whole/3600), rest/60, rest%60)
}
