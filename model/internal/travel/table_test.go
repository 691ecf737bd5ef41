package travel

import (
	"math"
	"testing"
)

func TestOutliers(t *testing.T) {
	neighbours := func(from, to int) bool { return (from-to+8)%8 == 1 || (to-from+8)%8 == 1 }
	onePair := func(from, to int) bool { return from+to == 1 }
	for name, c := range map[string]struct {
		where func(from, to int) bool
		leg   float64
		want  int
	}{
		"one pair typed as 99999": {onePair, 99999, 2},
		"one pair typed as 999":   {onePair, 999, 2},
		"a road network":          {func(from, to int) bool { return !neighbours(from, to) }, 1e6, 40},
		"a long leg":              {onePair, 700, 0},
		"a closed leg":            {onePair, math.Inf(1), 0},
		"two places side by side": {onePair, 0.01, 0},
	} {
		table := Table(NewSquare(8))
		for from, row := range table {
			for to := range row {
				row[to] = float64(100 + 9*from + 5*to)
				if c.where(from, to) {
					row[to] = c.leg
				}
			}
		}
		got := table.Outliers()
		if got.Count != c.want || c.want > 0 && table[got.From][got.To] != c.leg {
			t.Errorf("%s: %+v, want %d", name, got, c.want)
		}
	}
}
