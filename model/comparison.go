package model

import (
	"fmt"
	"math"
	"time"
)

// Compare says what a plan gains and loses against another, as in
// "3.00 km more honours 11% more votes". The percentage is of all votes.
func (d Display) Compare(m Mission, p, other Plan) string {
	cost, votes := p.Cost-other.Cost, p.Utility-other.Utility
	flying := "the same distance"
	if math.Abs(cost) > 1e-9*other.Cost {
		flying = d.Effort(m, math.Abs(cost)) + moreOr(cost, " less")
	}
	switch {
	case p.AllVotes == 0:
		return flying
	case compareVotes(p.Utility, other.Utility) == 0:
		return flying + " honours as many votes"
	}
	return flying + " honours " + FinePercent(math.Abs(votes)/p.AllVotes) + moreOr(votes, " fewer") + " votes"
}

func moreOr(change float64, less string) string {
	if change < 0 {
		return less
	}
	return " more"
}

// Effort writes a plan's Cost: as a distance, or in wind as the flying time that it stands for.
func (d Display) Effort(m Mission, cost float64) string {
	if m.Flying.WindSpeed == 0 || m.Speed() == 0 {
		return d.Distance(m, cost)
	}
	return FormatDuration(max(time.Second, durationOf(cost/m.Speed()).Round(time.Second)))
}

// FinePercent writes a share that may be small to two figures.
func FinePercent(share float64) string {
	if share >= 0.0995 || share == 0 {
		return Percent(share)
	}
	return fmt.Sprintf("%.*f%%", max(1, min(6, int(-math.Floor(math.Log10(100*share))))), 100*share)
}
