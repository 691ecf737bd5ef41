package votes

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"sortie/model"
	"sortie/model/internal/words"
)

// slate is a line of cells that may be a ballot: one number or class for each target.
type slate struct {
	Ballot
	column int
	heads  []head
	// numbers has one for each head, and NaN for a cell that gives none.
	numbers []float64
	counts  [kinds]int
	// texts are the different answers that are no bare numbers, in the order in which they come.
	texts []answer
	// isRanking is true if the numbers are 1, 2, 3, … as a ranking has them, and untied if they all differ.
	isRanking, untied bool
	// hasStrays is true if its words are ones that other slates have among their numbers.
	hasStrays bool
}

// mostClasses is how many different words a scale may have.
const mostClasses = 30

func (r *Reading) newSlate(column int, heads []head, targets int) *slate {
	s := &slate{column: column, heads: heads, numbers: make([]float64, len(heads))}
	for i, h := range heads {
		a := r.answerAt(h.row, column)
		s.numbers[i] = a.value
		s.counts[a.kind]++
		if a.kind > number && len(s.texts) <= mostClasses && !slices.ContainsFunc(s.texts, a.isSpeltAs) {
			s.texts = append(s.texts, a)
		}
	}
	s.isRanking, s.untied = formOf(s.numbers, targets)
	return s
}

func (s *slate) numeric() int { return s.counts[number] + s.counts[ordinal] + s.counts[labelled] }
func (s *slate) filled() int  { return len(s.heads) - s.counts[blank] }

// isNumeric is true if its words are strays among numbers, and false if they are classes or notes.
func (s *slate) isNumeric() bool { return s.numeric() >= min(2, max(1, s.counts[word])) || s.hasStrays }

func (s *slate) ranks() bool    { return s.isRanking }
func (s *slate) isStrict() bool { return s.isRanking && s.untied }

// isScale is true of words that are all on one known scale.
func (s *slate) isScale() bool {
	return len(s.texts) > 0 && slices.ContainsFunc(words.Scales, func(scale words.List) bool {
		return !scale.Is("yes") && count(s.texts, func(a answer) bool { return scale.Is(a.text) }) == len(s.texts)
	})
}

// countTicks makes scores of 1 and 0 of a slate that has only ticks and empty cells. It is false of any other.
func (r *Reading) countTicks(s *slate) bool {
	if len(s.texts) != 1 || !words.IsYes(s.texts[0].text) {
		return false
	}
	for i, h := range s.heads {
		s.numbers[i] = 0
		if r.answerAt(h.row, s.column).kind == word {
			s.numbers[i] = 1
		}
	}
	s.counts, s.texts = [kinds]int{number: len(s.heads)}, nil
	return true
}

// mayBeClasses is true of a few words that repeat, and of a few signs or times.
func (s *slate) mayBeClasses() bool {
	return len(s.texts) > 1 && len(s.texts) <= mostClasses &&
		(len(s.texts) < s.filled() || !strings.ContainsFunc(s.texts[0].text, unicode.IsLetter))
}

func (s *slate) countsUp() bool { return countUp(s.numbers) }

// countUp is true of numbers that each are one more than the one before.
func countUp(numbers []float64) bool {
	for i, v := range numbers {
		if v != numbers[0]+float64(i) {
			return false
		}
	}
	return true
}

// formOf tells whether numbers, zeros aside, are a ranking of some of the targets. Ties may share their first place
// (1 2 2 4) or their mean place (1 2.5 2.5 4). They may share one place (1 2 2 3) if they cannot be ratings on a
// short scale, and a ranking of most targets may skip the places of those left out.
func formOf(numbers []float64, targets int) (isRanking, untied bool) {
	if lowest, highest := extent(numbers); lowest < 0 || highest > float64(targets) || highest < 1 {
		return false, false
	}
	halves := make([]int32, 2*targets+1) // how often each half place is given
	ranked := 0
	for _, v := range numbers {
		if v > 0 && (v < 1 || 2*v != math.Trunc(2*v)) {
			return false, false
		} else if v > 0 {
			halves[int(2*v)]++
			ranked++
		}
	}
	first, mean, dense, whole := true, true, true, true
	places, before := 0, 0
	for half, tied := range halves {
		if tied == 0 {
			continue
		}
		places++
		first = first && half == 2*(before+1)
		mean = mean && half == 2*before+1+int(tied)
		dense = dense && half == 2*places
		whole = whole && half%2 == 0
		before += int(tied)
	}
	const longestShortScale = 4
	untied = places == ranked
	dense = dense && (places == ranked-1 || places > longestShortScale && 2*places > ranked)
	return (first || mean || dense) && (untied || places > 1) || untied && whole && 2*ranked > targets, untied
}

// mostAreRankings is true if over half of some slates are.
func mostAreRankings(slates []*slate) bool { return 2*count(slates, (*slate).ranks) > len(slates) }

// ballotOf makes the slate's ballot, from its numbers as ranks or as scores.
func (r *Reading) ballotOf(s *slate, as Layout) Ballot {
	lowest, _ := extent(s.numbers)
	areRanks := as == Ranks && lowest >= 1
	b := s.Ballot
	b.Kind = model.Ranking
	b.Ranks = make([]float64, r.idLimit())
	for id := 0; id < len(b.Ranks) && !areRanks; id++ {
		b.Ranks[id] = math.NaN()
	}
	for i, h := range s.heads {
		v := s.numbers[i]
		if as == Scores {
			v = -v
		}
		if h.place >= 0 && !math.IsNaN(v) {
			b.Ranks[r.Sheet.Places.List[h.place].ID] = v
		}
	}
	if !areRanks {
		b.Ranks = ranksOf(b.Ranks)
	}
	return b
}
