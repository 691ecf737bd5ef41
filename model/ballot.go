package model

import "math"

// BallotKind says how a ballot holds its votes.
type BallotKind string

// The kinds of ballot.
const (
	Ranking BallotKind = "ranking" // one expert's order, in Ranks
	Choices BallotKind = "choices" // one expert's answers pair by pair, 0 or 1 in Pairs
	Tally   BallotKind = "tally"   // a panel already counted, in Pairs
	// Corrections are the planner's changes to the sum of the other ballots,
	// in Pairs. They alone may be negative.
	Corrections BallotKind = "corrections"
)

// Ballot is what one expert, or one counted panel, wants visited before what.
type Ballot struct {
	Expert  string
	Kind    BallotKind
	Weight  float64 // multiplies each vote; above zero
	LeftOut bool    // kept, but not counted
	Comment string  // what the respondent wrote beside their votes
	// Ranks is indexed by ID. Lower goes first, equal ranks tie, and zero or
	// a missing entry means unranked.
	Ranks []float64
	Pairs *PairTable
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

// IsOneExpert is true of a Ranking and of Choices.
func (b Ballot) IsOneExpert() bool { return b.Kind == Ranking || b.Kind == Choices }

// Voters is how many stand behind a ballot. For a Tally, it is the most that voted on any pair.
func (b Ballot) Voters() (voters float64) {
	if b.IsOneExpert() {
		return 1
	}
	if b.Kind == Tally {
		for p := range b.Pairs.All() {
			against, _ := b.Pairs.At(p.To, p.From)
			voters = max(voters, p.Value+against)
		}
	}
	return voters
}

// Rank is the place's rank on a Ranking, or 0.
func (b Ballot) Rank(id ID) float64 {
	if int(id) >= len(b.Ranks) {
		return 0
	}
	return b.Ranks[id]
}

// sortKey orders places on a Ranking. NaN, which compares as neither earlier
// nor later, stands for an unranked place that gets no votes.
func (b Ballot) sortKey(id ID, unrankedLast bool) float64 {
	switch rank := b.Rank(id); {
	case rank > 0:
		return rank
	case unrankedLast:
		return math.Inf(1)
	}
	return math.NaN()
}

// BallotVotes is the unweighted vote of one ballot for earlier before later.
func (m Mission) BallotVotes(b Ballot, earlier, later ID) float64 {
	if b.Kind != Ranking {
		votes, _ := b.Pairs.At(earlier, later)
		return votes
	}
	if last := m.Settings.UnrankedLast; b.sortKey(earlier, last) < b.sortKey(later, last) {
		return 1
	}
	return 0
}
