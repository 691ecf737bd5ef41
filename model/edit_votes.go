package model

import (
	"slices"

	"sortie/model/internal/names"
)

// SetVotes makes the tally show the given counts. Experts' own ballots are never
// rewritten: unless the mission's only ballot is a Tally, the differences go on
// a ballot of Corrections.
func SetVotes(counts ...Pair) Edit {
	return Edit{Name: "Change votes", apply: func(m *Mission) error {
		var changed []Pair
		for _, p := range counts {
			if err := m.checkVote(Tally, p); err != nil {
				return err
			}
			if p.Value != m.Votes(p.From, p.To) {
				changed = append(changed, p)
			}
		}
		if changed == nil {
			return errUnchanged
		}
		b := m.handWrittenBallot()
		for i, p := range changed {
			if b.Kind == Corrections {
				own, _ := b.Pairs.At(p.From, p.To)
				p.Value += b.Weight*own - m.signedVotes(p.From, p.To)
			}
			changed[i].Value = p.Value / b.Weight
		}
		b.Pairs = b.Pairs.with(changed)
		return nil
	}}
}

// handWrittenBallot returns the counted ballot that takes the planner's own
// changes, after making Ballots safe to write to.
func (m *Mission) handWrittenBallot() *Ballot {
	m.Ballots = slices.Clone(m.Ballots)
	taken := names.Set{}
	for i, b := range m.Ballots {
		if !b.LeftOut && (b.Kind == Corrections || b.Kind == Tally && len(m.Ballots) == 1) {
			return &m.Ballots[i]
		}
		taken.Add(b.Expert)
	}
	added := Ballot{Expert: taken.Distinct("Changed by hand"), Kind: Corrections, Weight: 1}
	if len(m.Ballots) == 0 {
		added.Expert, added.Kind = "Entered by hand", Tally
	}
	m.Ballots = append(m.Ballots, added)
	return &m.Ballots[len(m.Ballots)-1]
}

// SetBallotVotes changes pairs on one ballot. For a single expert, a vote one
// way clears the vote the other way, and a Ranking becomes Choices.
func SetBallotVotes(expert string, votes ...Pair) Edit {
	return editBallot("Change votes", expert, func(m *Mission, b *Ballot) error {
		if !slices.ContainsFunc(votes, func(p Pair) bool { return p.Value != m.BallotVotes(*b, p.From, p.To) }) {
			return errUnchanged
		}
		if b.Kind == Ranking {
			b.Pairs = m.choicesOf(*b)
			b.Kind, b.Ranks = Choices, nil
		}
		var changed []Pair
		for _, p := range votes {
			changed = append(changed, p)
			if b.Kind == Choices && p.Value == 1 {
				changed = append(changed, Pair{From: p.To, To: p.From})
			}
		}
		if err := m.checkBallot(Ballot{Kind: b.Kind, Weight: b.Weight, Pairs: NewPairTable(changed)}); err != nil {
			return err
		}
		b.Pairs = b.Pairs.with(changed)
		return nil
	})
}

func (m Mission) choicesOf(ranking Ballot) *PairTable {
	keys := m.SortKeys(ranking, m.Places)
	var pairs []Pair
	for i, earlier := range m.Places {
		for j, later := range m.Places {
			if keys[i] < keys[j] {
				pairs = append(pairs, Pair{earlier.ID, later.ID, 1})
			}
		}
	}
	return NewPairTable(pairs)
}
