package votes

import (
	"math"
	"slices"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// dropTotals takes out the sums and means of the ballots.
func (v *sieve) dropTotals() {
	for _, c := range slices.Backward(v.columns) {
		if parts := v.partsOf(c); parts != nil {
			v.summed = append(v.summed, parts...)
			v.dropped = append(v.dropped, c)
			v.drop(c, "it is the sum or mean of the others", !v.isHeadedAsSummary(c))
		}
	}
	for _, c := range slices.Backward(v.columns) {
		if len(v.columns) > 1 && v.isHeadedAsSummary(c) && !v.isLikeTheOthers(c) {
			v.dropped = append(v.dropped, c)
			v.drop(c, "it is headed as a total, and is no ballot like the others", false)
		}
	}
}

// dropResults takes out the order that the ballots give together.
func (v *sieve) dropResults() {
	for _, c := range slices.Backward(v.columns) {
		if len(v.columns) > 1 {
			v.dropIfResult(c)
		}
	}
}

func (v *sieve) isHeadedAsSummary(c *column) bool {
	heading := v.heading(c.index)
	return isSummary(heading) || len(heading) < 40 && (words.Total.In(heading) || words.Result.In(heading))
}

// isLikeTheOthers is true of a column in the form and range of most others, as an expert's is whose name is Max.
func (v *sieve) isLikeTheOthers(c *column) bool {
	others := filter(v.columns, func(other *column) bool { return other != c && !v.isHeadedAsSummary(other) })
	if len(others) == 0 {
		return c.form.isRanks() || !slices.ContainsFunc(v.columns,
			func(other *column) bool { return other.form.isRanks() })
	}
	if 2*len(filter(others, func(other *column) bool { return other.form == strictRanks })) > len(others) {
		return c.form == strictRanks || c.form == tiedRanks && c.isWhole()
	}
	return c.within(0, v.highestOf(others)) && (c.isWhole() || !others[0].isWhole())
}

func (c *column) isAlike(other *column) bool {
	return c == other || slices.Equal(c.values, other.values)
}

func (c *column) isWhole() bool {
	return !slices.ContainsFunc(given(c.values), func(v float64) bool { return v != math.Trunc(v) })
}

// dropIfResult takes out a column that orders the targets as the others do together. An expert may
// agree with the rest by chance, so it must also be headed as no expert is, or stand outside a total.
func (v *sieve) dropIfResult(c *column) {
	heading := v.heading(c.index)
	others := filter(v.columns, func(other *column) bool { return other != c })
	followsTotal := slices.ContainsFunc(v.dropped,
		func(total *column) bool { return followsOrderOf(c.values, total.values) })
	follows := followsTotal || len(others) > 1 && !v.isInterior(c) && followsOrderOf(c.values, v.sumOf(others, true))
	beyondTotal := !v.isInterior(c) && len(others) > 1 && slices.ContainsFunc(v.dropped, func(total *column) bool {
		return c.index > total.index && total.index > others[len(others)-1].index ||
			c.index < total.index && total.index < others[0].index
	})
	// Of two columns that are alike, nothing shows which one the total has.
	outsideTotal := v.summed != nil && !slices.ContainsFunc(v.summed, c.isAlike)
	namesNobody := words.IsGeneric(heading) || words.Standing.Is(heading)
	unnamed := namesNobody && v.othersAreHeaded(c) && (len(others) > 1 || len(v.dropped) > 0)
	isShortName := len(heading) <= len("Max")
	isHeadedSo := words.Total.In(heading) && !isShortName || words.Collective.Is(heading)
	switch {
	case words.Result.Is(heading) || words.Result.In(heading) && (follows || words.Rank.In(heading)):
		v.drop(c, "it is a result, and no ballot", !follows)
	case follows && (beyondTotal || outsideTotal || unnamed || isHeadedSo || v.aloneSays(c, words.Rank)):
		v.drop(c, "it ranks the sum of the others", !unnamed)
	case outsideTotal && c.countsUp():
		v.drop(c, "it counts 1, 2, 3 down the page, and the total leaves it out", true)
	case v.Columns[c.index].Fixed:
	case beyondTotal || unnamed && heading != "" && !v.isInterior(c):
		v.Sheet.AskAt(v.headingRow(c.index), c.index, reading.AskRole,
			"“"+v.columnHeading(c.index)+"” may be an expert, or a result worked out from the others; say which")
	case words.Total.Is(heading):
		v.Sheet.WarnAt(v.headingRow(c.index), c.index, reading.AskRole,
			"“"+v.columnHeading(c.index)+"” is also a word for a total, but its numbers are a ballot's; "+
				"it was read as an expert")
	}
}

// sumOf adds some columns row by row, with their weights if asked. A blank adds nothing.
func (v *sieve) sumOf(columns []*column, weighted bool) []float64 {
	sums := make([]float64, len(columns[0].values))
	weightRows := v.rowsFor(reading.Weight)
	for _, c := range columns {
		weight := 1.0
		for _, row := range weightRows {
			if a := answerAt(v.Sheet, row, c.index); weighted && a.value > 0 {
				weight *= a.value
			}
		}
		for i, value := range c.values {
			if !math.IsNaN(value) {
				sums[i] += weight * value
			}
		}
	}
	return sums
}

// partsOf finds the neighbouring columns of which this one is the sum, the mean, or another such figure.
func (v *sieve) partsOf(c *column) []*column {
	const mostTried = 30 // beyond it, only the last few columns are tested, and against all before them
	at := slices.Index(v.columns, c)
	others := slices.Delete(slices.Clone(v.columns), at, at+1)
	isAmidMany := len(others) > mostTried && at < len(others)-5 && at > 1
	if c.form == strictRanks || isAmidMany {
		return nil
	}
	sameAsOne := slices.ContainsFunc(others, c.isAlike)
	if len(given(c.values)) < 3 || sameAsOne {
		return nil
	}
	for from := 0; from < len(others) && from <= mostTried/5; from++ {
		for to := len(others); to >= from+2 && to >= len(others)-mostTried/5; to-- {
			// A ballot that lies between two others is their mean by chance, and not by design.
			if (at <= from || at >= to) && v.isComputedFrom(c, others[from:to]) {
				return others[from:to]
			}
		}
	}
	return nil
}

func (v *sieve) isComputedFrom(c *column, parts []*column) bool {
	if isSumOrMean(c, parts) {
		return true
	}
	// Borda points, shares and weighted sums lie on a line with the sum. So may a few ratings by chance.
	ofAnotherScale := !c.within(0, v.highestOf(parts)) || !c.isWhole() && parts[0].isWhole()
	return ofAnotherScale && len(c.values) >= 4 &&
		(isLinearIn(c.values, v.sumOf(parts, false)) || isLinearIn(c.values, v.sumOf(parts, true)))
}

// isSumOrMean allows for a mean that is rounded to one decimal.
func isSumOrMean(c *column, parts []*column) bool {
	isSum, isMean := true, true
	for i := 0; i < len(c.values) && (isSum || isMean); i++ {
		sum, answers := 0.0, 0.0
		for _, part := range parts {
			if !math.IsNaN(part.values[i]) {
				sum += part.values[i]
				answers++
			}
		}
		if answers > 0 {
			isSum = isSum && math.Abs(sum-c.values[i]) < 1e-6
			isMean = isMean && math.Abs(sum/answers-c.values[i]) < 0.051
		}
	}
	return isSum || isMean
}

// isLinearIn allows for the rounding of shown figures.
func isLinearIn(values, key []float64) bool {
	low, high := slices.Index(key, slices.Min(key)), slices.Index(key, slices.Max(key))
	rise := values[high] - values[low]
	if rise == 0 || len(slices.Compact(given(key))) < 4 {
		return false
	}
	for i, value := range values {
		expected := values[low] + rise*(key[i]-key[low])/(key[high]-key[low])
		if !(math.Abs(value-expected) <= 0.005*math.Abs(rise)) {
			return false
		}
	}
	return true
}
