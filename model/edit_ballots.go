package model

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"sortie/model/internal/names"
)

// PutBallots adds ballots. One whose expert is already on the panel takes the
// place of that expert's old ballot. A zero Weight means the old ballot's, or 1.
func PutBallots(ballots ...Ballot) Edit {
	return Edit{Name: "Change ballot", apply: func(m *Mission) error {
		m.Ballots = slices.Clone(m.Ballots)
		index := map[string]int{}
		for i, b := range m.Ballots {
			index[names.Key(b.Expert)] = i
		}
		for _, b := range ballots {
			var err error
			if b.Expert, err = cleanName(b.Expert); err != nil {
				return err
			}
			i, known := index[names.Key(b.Expert)]
			if !known {
				i = len(m.Ballots)
				index[names.Key(b.Expert)] = i
				m.Ballots = append(m.Ballots, Ballot{Weight: 1})
			}
			if b.Weight == 0 {
				b.Weight = m.Ballots[i].Weight
				b.LeftOut = b.LeftOut || m.Ballots[i].LeftOut
			}
			if err := m.checkBallot(b); err != nil {
				return fmt.Errorf("the ballot of “%s”: %w", b.Expert, err)
			}
			m.Ballots[i] = b
		}
		if m.experts() > MaxExperts {
			return fmt.Errorf("a mission holds at most %d experts", MaxExperts)
		}
		return nil
	}}
}

// RemoveBallots takes experts off the panel.
func RemoveBallots(experts ...string) Edit {
	return Edit{Name: "Remove expert", apply: func(m *Mission) error {
		gone := names.Set{}
		for _, expert := range experts {
			gone.Add(expert)
		}
		kept := slices.DeleteFunc(slices.Clone(m.Ballots), func(b Ballot) bool { return gone.Has(b.Expert) })
		if len(kept) == len(m.Ballots) {
			return errUnchanged
		}
		m.Ballots = kept
		return nil
	}}
}

// RenameExpert changes the name on a ballot.
func RenameExpert(expert, name string) Edit {
	return editBallot("Rename expert", expert, func(m *Mission, b *Ballot) error {
		clean, err := cleanName(name)
		if err != nil {
			return err
		}
		if i := m.ballotIndex(clean); i >= 0 && &m.Ballots[i] != b {
			return fmt.Errorf("there is already an expert named “%s”", clean)
		}
		return assign(&b.Expert, clean)
	})
}

// WeighExpert sets how much each of an expert's votes counts.
func WeighExpert(expert string, weight float64) Edit {
	return editBallot("Change weight", expert, func(_ *Mission, b *Ballot) error {
		if err := checkWeight(weight); err != nil {
			return err
		}
		return assign(&b.Weight, weight)
	})
}

// LeaveOutExpert stops counting a ballot, or counts it again.
func LeaveOutExpert(expert string, out bool) Edit {
	return editBallot("Leave out or include expert", expert, func(_ *Mission, b *Ballot) error {
		return assign(&b.LeftOut, out)
	})
}

// Ballot finds an expert's ballot, however the name is spelt.
func (m Mission) Ballot(expert string) (Ballot, bool) {
	if i := m.ballotIndex(expert); i >= 0 {
		return m.Ballots[i], true
	}
	return Ballot{}, false
}

func (m Mission) ballotIndex(expert string) int {
	key := names.Key(expert)
	return slices.IndexFunc(m.Ballots, func(b Ballot) bool { return names.Key(b.Expert) == key })
}

func (m Mission) experts() int {
	if slices.ContainsFunc(m.Ballots, func(b Ballot) bool { return b.Kind == Corrections }) {
		return len(m.Ballots) - 1
	}
	return len(m.Ballots)
}

func editBallot(name, expert string, change func(*Mission, *Ballot) error) Edit {
	return Edit{Name: name, apply: func(m *Mission) error {
		i := m.ballotIndex(expert)
		if i < 0 {
			return fmt.Errorf("there is no expert named “%s”", expert)
		}
		m.Ballots = slices.Clone(m.Ballots)
		return change(m, &m.Ballots[i])
	}}
}

func checkWeight(weight float64) error {
	if !(weight >= 1e-6 && weight <= 1e6) {
		return errors.New("a weight must be a number from 0.000001 to 1000000")
	}
	return nil
}

func (m Mission) checkBallot(b Ballot) error {
	switch b.Kind {
	case Ranking:
		if slices.ContainsFunc(b.Ranks, func(rank float64) bool { return !isAmount(rank) }) {
			return errors.New("a rank must be a number above zero")
		}
	case Choices, Tally, Corrections:
		for p := range b.Pairs.All() {
			if b.Kind == Corrections {
				p.Value = math.Abs(p.Value)
			}
			if err := m.checkVote(b.Kind, p); err != nil {
				return err
			}
		}
	default:
		return fmt.Errorf("there is no kind of ballot called “%s”", b.Kind)
	}
	return checkWeight(b.Weight)
}

func (m Mission) checkVote(kind BallotKind, p Pair) error {
	switch {
	case !m.issued(p.From) || !m.issued(p.To) || p.From == p.To:
		return errors.New("a vote must be between two different places of the mission")
	case kind == Choices && p.Value != 0 && p.Value != 1:
		return errors.New("one expert's vote is 1 or 0")
	case !isAmount(p.Value):
		return errors.New("votes must be a number, zero or more")
	}
	return nil
}
