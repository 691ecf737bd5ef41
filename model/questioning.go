package model

import "slices"

// Preference answers "which first?".
type Preference int

// The answers.
const (
	FirstOne Preference = iota
	SecondOne
	Neither
)

// Question is a step in ranking targets by asking about pairs.
type Question struct {
	First, Second ID
	// Ranking is set, in place of a pair, once the answers settle the order.
	// Each of its groups is a tie.
	Ranking [][]ID
	Placed  int // targets so far
}

// NextQuestion replays the answers so far. It inserts each target by binary search,
// which takes at most ⌈log₂ k⌉ questions for the k-th.
func NextQuestion(targets []ID, answers []Preference) Question {
	groups := [][]ID{}
	for placed, target := range targets {
		low, high, tied := 0, len(groups), false
		for low < high && !tied {
			middle := (low + high) / 2
			if len(answers) == 0 {
				return Question{First: groups[middle][0], Second: target, Placed: placed}
			}
			switch answers[0] {
			case FirstOne:
				low = middle + 1
			case SecondOne:
				high = middle
			default:
				groups[middle] = append(groups[middle], target)
				tied = true
			}
			answers = answers[1:]
		}
		if !tied {
			groups = slices.Insert(groups, low, []ID{target})
		}
	}
	return Question{Ranking: groups, Placed: len(targets)}
}

// RankingOf makes an expert's ballot of groups of tied targets, first to last.
func RankingOf(expert string, groups [][]ID) Ballot {
	b, rank := Ballot{Expert: expert, Kind: Ranking}, 1
	for _, group := range groups {
		for _, id := range group {
			b.Ranks = append(b.Ranks, make([]float64, max(0, int(id)+1-len(b.Ranks)))...)
			b.Ranks[id] = float64(rank)
		}
		rank += len(group)
	}
	return b
}
