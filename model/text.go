package model

import (
	"time"

	"sortie/model/internal/cells"
	"sortie/model/internal/format"
)

// ParseNumber reads a typed number, whose decimal mark is a point or a comma.
func ParseNumber(text string) (float64, bool) { return cells.ParseNumber(text) }

// FormatNumber writes a number with a decimal point and without the noise of its last binary digits.
func FormatNumber(v float64) string { return format.Number(v) }

// Percent writes a share, and never rounds it to all or nothing when it is not.
func Percent(share float64) string { return format.Percent(share) }

// FinePercent writes a share that may be small to two figures.
func FinePercent(share float64) string { return format.FinePercent(share) }

// FormatBearing writes three digits, or "" for NaN.
func FormatBearing(degrees float64) string { return format.Bearing(degrees) }

// ParseDuration reads "90s", "1h 30min" and the like. A bare number counts in the given unit.
func ParseDuration(text string, bare time.Duration) (time.Duration, error) {
	return format.ParseDuration(text, bare)
}

// FormatDuration writes "45 s", "52 min" or "1 h 5 min 30 s", as ParseDuration reads them.
func FormatDuration(d time.Duration) string { return format.Duration(d) }

// FormatClock writes "0:04:05".
func FormatClock(d time.Duration) string { return format.Clock(d) }

// ParseStart reads "09:30", which is on the day of now, or "2026-03-01 09:30".
// Without an offset it is in the time zone of now.
func ParseStart(text string, now time.Time) (time.Time, error) { return format.ParseStart(text, now) }

// SplitCells reads the tab-separated text that spreadsheets put on the
// clipboard, and keeps its empty rows and columns.
func SplitCells(text string) [][]string { return format.SplitCells(text) }

// JoinCells writes rows for the clipboard, each cell on one line.
func JoinCells(rows [][]string) string { return format.JoinCells(rows) }

// GuardText puts an apostrophe before text that a spreadsheet would run as a
// formula. Sortie's own reader takes it off again.
func GuardText(s string) string { return format.GuardText(s) }
