package words

import (
	"maps"
	"slices"
)

// LegendOfAnswers says which end of a scale goes first according to the labels that Labelled found in the cells.
// Stars and points mean HighFirst. Empty labels and those that give no opinion say nothing; an unknown one at
// either end is Unclear.
func LegendOfAnswers(labels map[float64]string) End {
	var numbers []float64
	var texts []string
	units := Unsaid
	for _, number := range slices.Sorted(maps.Keys(labels)) {
		switch label := labels[number]; {
		case isUnit(label):
			units = HighFirst
		case IsClass(label) || !IsBlank(label):
			numbers = append(numbers, number)
			texts = append(texts, label)
		}
	}
	if len(texts) == 0 {
		return units
	}
	if end := endOfClasses(texts); end != Unsaid {
		return units.and(end)
	}
	if areOwnPlaces(numbers, texts) {
		return units.and(LowFirst)
	}
	return units.and(endOfLeanings(numbers, texts))
}

// endOfClasses compares labels, in the order of their numbers, with the order of their scale.
func endOfClasses(labels []string) End {
	order, _ := Classes(labels)
	level := func(label string) int {
		return slices.IndexFunc(order, func(group []string) bool { return slices.Contains(group, label) })
	}
	end := Unsaid
	for i := 1; i < len(labels); i++ {
		switch step := level(labels[i]) - level(labels[i-1]); {
		case step > 0:
			end = end.and(LowFirst)
		case step < 0:
			end = end.and(HighFirst)
		}
	}
	return end
}

// areOwnPlaces is true of "1 (first)" and "2 (second)".
func areOwnPlaces(numbers []float64, labels []string) bool {
	for i, label := range labels {
		if position, ok := Ordinal(label); !ok || position != numbers[i] {
			return false
		}
	}
	return true
}

func endOfLeanings(numbers []float64, labels []string) End {
	var leanings []Side
	for _, label := range labels {
		leanings = append(leanings, leaningOfLabel(label))
	}
	lowest, highest := leanings[0], leanings[len(leanings)-1]
	known := slices.DeleteFunc(slices.Clone(leanings), func(s Side) bool { return s == NoSide })
	turns := len(slices.Compact(known)) - 1
	switch {
	case lowest == NoSide || highest == NoSide:
		return Unclear
	case len(labels) == 1 && (numbers[0] <= 1 || numbers[0] >= 3):
		return endOf(numbers[0] > 1, lowest)
	case turns == 1:
		return endOf(true, highest)
	}
	return Unclear
}
