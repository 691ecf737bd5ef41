package travel

import (
	"math"
	"strconv"
	"strings"
)

// Table is the Network of a planner's own legs, row to column. +Inf closes a leg.
type Table [][]float64

// Size implements Network.
func (t Table) Size() int { return len(t) }

// Symmetric implements Network.
func (Table) Symmetric() bool { return false }

// Cost implements Network.
func (t Table) Cost(from, to int) float64 { return t[from][to] }

// Distance implements Network.
func (t Table) Distance(from, to int) float64 { return t[from][to] }

// Via implements Network.
func (Table) Via(_, _ int) []Position { return nil }

// Outliers are the legs of a table that lie far beyond the rest, as a number does
// that was typed to mean "closed".
type Outliers struct {
	Count    int
	From, To int     // the first of them
	Usual    float64 // the longest of the other legs
}

// Outliers looks for a wide gap in the lengths of the open legs, in O(n²). A few
// very short legs, between neighbours, leave such a gap too; so the legs below it
// must be the most, or be enough for a route.
func (t Table) Outliers() (found Outliers) {
	octaves, all := t.octaves()
	below, longest := 0, 0.0
	for _, o := range octaves {
		if o.count == 0 {
			continue
		}
		wideGap := o.shortest >= 10*longest || o.shortest >= 3*longest && isAllNines(o.shortest)
		if below > 0 && wideGap && (2*below > all || below >= 2*len(t)) {
			found = Outliers{Count: all - below, Usual: longest}
			found.From, found.To = t.firstAbove(longest)
			return found
		}
		below += o.count
		longest = o.longest
	}
	return found
}

// octave counts the legs between two powers of two.
type octave struct {
	count             int
	shortest, longest float64
}

// octaves sorts the open legs above zero by their binary exponent, shortest first.
func (t Table) octaves() (octaves []octave, legs int) {
	const exponentBits, fractionBits = 11, 52
	octaves = make([]octave, 1<<exponentBits)
	for from, row := range t {
		for to, leg := range row {
			if from == to || leg == 0 || IsClosed(leg) {
				continue
			}
			o := &octaves[math.Float64bits(leg)>>fractionBits]
			if o.count == 0 || leg < o.shortest {
				o.shortest = leg
			}
			o.longest = max(o.longest, leg)
			o.count++
			legs++
		}
	}
	return octaves, legs
}

func (t Table) firstAbove(length float64) (from, to int) {
	for from, row := range t {
		for to, leg := range row {
			if from != to && leg > length && !IsClosed(leg) {
				return from, to
			}
		}
	}
	return 0, 0
}

func isAllNines(v float64) bool {
	return v >= 99 && strings.Trim(strconv.FormatFloat(v, 'f', -1, 64), "9.") == ""
}
