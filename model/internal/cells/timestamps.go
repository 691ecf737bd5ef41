package cells

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// stamp is a moment as one cell gives it.
type stamp struct {
	// The seconds since 1970 on the writer's clock, if 01/03 is read with the
	// day first and with the month first. Each is NaN where no such date exists.
	dayFirst, monthFirst float64

	undated   bool // a time of day, in seconds since midnight
	eitherWay bool // written in a form that some countries read the other way round
	zoned     bool
	offset    float64 // of the writer's clock, in seconds east of Greenwich
}

func stampAt(seconds float64) stamp { return stamp{dayFirst: seconds, monthFirst: seconds} }

func (t stamp) exists() bool { return !math.IsNaN(t.dayFirst) || !math.IsNaN(t.monthFirst) }

// IsTimestamp reports whether the cell is a Date, or text that gives a date or
// a time of day. A Number or a Duration may be a time too, but does not say so.
func (c Cell) IsTimestamp() bool {
	return c.Kind == Date || c.Kind == Text && readStamp(c.Text).exists()
}

// Timestamps reads some cells of a row as the moments at which responses were
// sent: in seconds since 1970, or since midnight for a bare time of day. A cell
// that is no time gives NaN. A plain number is a spreadsheet's serial date, or
// Unix seconds or milliseconds, if that puts it between 1990 and 2100.
//
// Whether the day or the month comes first is settled for all the cells
// together. If both are possible, the reading that spans less time is given.
// sure is false if the order of the cells is in doubt: the other reading sorts
// them differently, no one reading fits all, or only some have a date.
func (s *Sheet) Timestamps(row int, columns []int) (seconds []float64, sure bool) {
	stamps := make([]stamp, len(columns))
	for i, column := range columns {
		stamps[i] = s.stampOf(s.At(row, column))
	}
	seconds, sure = settle(stamps)
	if swapped := s.withDatesSwapped(row, columns, stamps); swapped != nil {
		other, _ := settle(swapped)
		sure = sure && sameOrder(seconds, other)
	}
	dated := slices.ContainsFunc(stamps, func(t stamp) bool { return t.exists() && !t.undated })
	undated := slices.ContainsFunc(stamps, func(t stamp) bool { return t.undated })
	return seconds, sure && (!dated || !undated)
}

func (s *Sheet) stampOf(c Cell) stamp {
	isRecent := func(serial float64) bool { return serial >= serialOf1990 && serial < serialOf2100 }
	switch {
	case c.Kind == Date && isSerial(c.Number):
		return stampAt(unixOf(c.Number))
	case c.Kind == Duration && isRecent(c.Number/secondsPerDay): // a date whose format shows only the time
		return stampAt(unixOf(c.Number / secondsPerDay))
	case c.Kind == Duration:
		return stamp{dayFirst: c.Number, monthFirst: c.Number, undated: true}
	case !c.IsNumeric():
		return readStamp(c.Text)
	}
	v, err := s.Number(c)
	for _, seconds := range []float64{unixOf(v), v, v / 1000} {
		if err == nil && isRecent(serialOf1970+seconds/secondsPerDay) {
			return stampAt(seconds)
		}
	}
	return noStamp
}

// settle chooses between day first and month first.
func settle(stamps []stamp) (seconds []float64, sure bool) {
	dayFirst, dayFits := readAll(stamps, func(t stamp) (float64, float64) { return t.dayFirst, t.monthFirst })
	monthFirst, monthFits := readAll(stamps, func(t stamp) (float64, float64) { return t.monthFirst, t.dayFirst })
	switch {
	case !monthFits:
		return dayFirst, dayFits
	case !dayFits:
		return monthFirst, true
	case spread(monthFirst) < spread(dayFirst):
		return monthFirst, sameOrder(dayFirst, monthFirst)
	}
	return dayFirst, sameOrder(dayFirst, monthFirst)
}

// readAll takes the preferred reading of each stamp, and says whether all have it.
// A stamp with no zone is taken to share that of the first which has one.
func readAll(stamps []stamp, readings func(stamp) (preferred, other float64)) (seconds []float64, fits bool) {
	usualOffset := 0.0
	if i := slices.IndexFunc(stamps, func(t stamp) bool { return t.zoned }); i >= 0 {
		usualOffset = stamps[i].offset
	}
	seconds = make([]float64, len(stamps))
	fits = true
	for i, t := range stamps {
		v, other := readings(t)
		if math.IsNaN(v) && t.exists() {
			v = other
			fits = false
		}
		if !t.zoned {
			t.offset = usualOffset
		}
		seconds[i] = v - t.offset
	}
	return seconds, fits
}

// withDatesSwapped allows for a spreadsheet of another country having opened
// the file. That turns 12/03 into 3 December, and leaves 13/03 as text. If the
// cells look like this, it gives their stamps with the Dates turned back; else nil.
func (s *Sheet) withDatesSwapped(row int, columns []int, stamps []stamp) []stamp {
	if !slices.ContainsFunc(stamps, func(t stamp) bool { return t.eitherWay }) {
		return nil
	}
	swapped := slices.Clone(stamps)
	for i, t := range stamps {
		if t.eitherWay && !math.IsNaN(t.dayFirst) && !math.IsNaN(t.monthFirst) {
			return nil // it would have become a Date too
		}
		if s.At(row, columns[i]).Kind != Date || !t.exists() {
			continue
		}
		year, month, day := time.Unix(int64(t.dayFirst), 0).UTC().Date()
		if day > 12 {
			return nil
		}
		swapped[i] = stampAt(t.dayFirst - midnight(year, int(month), day) + midnight(year, day, int(month)))
	}
	return swapped
}

// spread is the time from the first moment to the last.
func spread(seconds []float64) float64 {
	known := slices.DeleteFunc(slices.Clone(seconds), math.IsNaN)
	if len(known) == 0 {
		return 0
	}
	return slices.Max(known) - slices.Min(known)
}

// sameOrder reports whether two readings sort the cells alike, ties included.
func sameOrder(a, b []float64) bool {
	order := make([]int, len(a))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(a[i], a[j]) })
	for k := 1; k < len(order); k++ {
		i, j := order[k-1], order[k]
		if cmp.Compare(a[i], a[j]) != cmp.Compare(b[i], b[j]) {
			return false
		}
	}
	return true
}
