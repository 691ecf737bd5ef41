package votes

import (
	"cmp"
	"math"
	"slices"
)

// formula works a figure out from one target's numbers, of which there are at least two.
type formula func(numbers []float64) float64

func sum(numbers []float64) (total float64) {
	for _, v := range numbers {
		total += v
	}
	return total
}

func mean(numbers []float64) float64 { return sum(numbers) / float64(len(numbers)) }

func product(numbers []float64) float64 {
	total := 1.0
	for _, v := range numbers {
		total *= v
	}
	return total
}

// otherFormulas may also fit an expert's numbers by chance.
var otherFormulas = []formula{
	product,
	slices.Min[[]float64],
	slices.Max[[]float64],
	func(numbers []float64) float64 { return slices.Max(numbers) - slices.Min(numbers) },
	func(numbers []float64) float64 {
		sorted := given(numbers)
		return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
	},
}

// dropDerived leaves out a column that is the sum or the mean of others, and one that only puts those in order.
// It also gives the slates that may be worked out in other ways, or that a sum passes over.
func (r *Reading) dropDerived(slates []*slate) (kept, doubted []*slate) {
	const edge = 6 // such columns stand among the first or the last few
	var total *slate
	var parts, dropped []*slate
	for i, s := range slates {
		if i >= edge && i < len(slates)-edge || !s.isNumeric() || s.isStrict() {
			continue
		}
		others := those(slates, func(o *slate) bool { return o != s && o.isNumeric() && !slices.Contains(dropped, o) })
		if run := workedFrom(s, others, sum, mean); run != nil && (total == nil || slices.Equal(run, parts)) {
			total, parts = cmp.Or(total, s), run
			dropped = append(dropped, s)
		} else if workedFrom(s, others, otherFormulas...) != nil {
			doubted = append(doubted, s)
		}
	}
	for _, s := range slates {
		if total == nil || slices.Contains(parts, s) || slices.Contains(dropped, s) {
			continue
		}
		if s.column > total.column && s.isNumeric() && FollowsOrderOf(s.numbers, total.numbers) {
			dropped = append(dropped, s)
		} else {
			doubted = append(doubted, s)
		}
	}
	isDropped := func(s *slate) bool { return slices.Contains(dropped, s) }
	return r.leaveOut(slates, "is worked out from the ballots", isDropped), doubted
}

// workedFrom finds a run of the other slates from which a formula gives a slate's numbers, as far as they are rounded.
func workedFrom(s *slate, others []*slate, formulas ...formula) []*slate {
	const mostBeside = 4
	lowest, highest := extent(s.numbers)
	tolerance := 1e-9
	if slices.ContainsFunc(given(s.numbers), func(v float64) bool { return v != math.Trunc(v) }) {
		tolerance = 0.051
	}
	for start := 0; start <= mostBeside && lowest+2*tolerance < highest; start++ {
		for end := len(others); end >= len(others)-mostBeside && end-start >= 2; end-- {
			run := others[start:end]
			isCopy := slices.ContainsFunc(run, func(o *slate) bool { return slices.Equal(o.numbers, s.numbers) })
			if !isCopy && slices.ContainsFunc(formulas, func(f formula) bool { return gives(f, run, s, tolerance) }) {
				return run
			}
		}
	}
	return nil
}

func gives(f formula, run []*slate, s *slate, tolerance float64) bool {
	checked := 0
	numbers := make([]float64, 0, len(run))
	for i, want := range s.numbers {
		numbers = numbers[:0]
		for _, part := range run {
			if i < len(part.numbers) && !math.IsNaN(part.numbers[i]) {
				numbers = append(numbers, part.numbers[i])
			}
		}
		if len(numbers) < 2 || math.IsNaN(want) {
			continue
		}
		if !(math.Abs(f(numbers)-want) <= tolerance) {
			return false
		}
		checked++
	}
	return checked >= min(3, len(s.numbers))
}

// FollowsOrderOf reports whether some values rise with a key or fall with it, without
// exception. Blanks and ties break nothing, but the values must differ somewhere.
func FollowsOrderOf(values, key []float64) bool {
	rises, falls := trend(values, key)
	return rises != falls
}

// trend tells whether some two values rise with their keys, and whether some two fall.
func trend(values, key []float64) (rises, falls bool) {
	for i := 0; i < min(len(values), len(key)) && (!rises || !falls); i++ {
		for j := range i {
			together := (values[i] - values[j]) * (key[i] - key[j])
			rises = rises || together > 1e-9
			falls = falls || together < -1e-9
		}
	}
	return rises, falls
}
