package missionfile

import (
	"fmt"

	"sortie/model"
	"sortie/model/internal/names"
)

type ballot struct {
	Expert  string           `json:"expert"`
	Kind    model.BallotKind `json:"kind"`
	Weight  float64          `json:"weight"`
	LeftOut bool             `json:"left_out,omitempty"`
	Comment string           `json:"comment,omitempty"`
	Ranks   []float64        `json:"ranks,omitempty"`
	Votes   [][]float64      `json:"votes,omitempty"` // without the zeros that end a row
}

func ballotOf(m model.Mission, b model.Ballot) ballot {
	saved := ballot{Expert: b.Expert, Kind: b.Kind, Weight: b.Weight, LeftOut: b.LeftOut, Comment: b.Comment}
	index := make(map[model.ID]int, len(m.Places))
	for i, p := range m.Places {
		index[p.ID] = i
		if b.Kind == model.Ranking {
			saved.Ranks = append(saved.Ranks, b.Rank(p.ID))
		}
	}
	for p := range b.Pairs.All() {
		row, hasRow := index[p.From]
		column, hasColumn := index[p.To]
		if !hasRow || !hasColumn || p.Value == 0 {
			continue
		}
		for len(saved.Votes) <= row {
			saved.Votes = append(saved.Votes, []float64{})
		}
		saved.Votes[row] = append(append(saved.Votes[row], make([]float64, column-len(saved.Votes[row]))...), p.Value)
	}
	return saved
}

func (doc document) ballots(m model.Mission) (model.Edit, error) {
	var ballots []model.Ballot
	seen := names.Set{}
	for _, saved := range doc.Ballots {
		b := model.Ballot{
			Expert: saved.Expert, Kind: saved.Kind, Weight: saved.Weight, LeftOut: saved.LeftOut,
			Comment: saved.Comment,
		}
		if seen.Has(b.Expert) || len(saved.Ranks) > len(m.Places) ||
			b.Kind == model.Ranking && saved.Votes != nil || b.Kind != model.Ranking && saved.Ranks != nil {
			return noEdit, fmt.Errorf("the ballot of “%s” is there twice, or does not fit its kind or places", b.Expert)
		}
		var pairs []model.Pair
		for row, line := range saved.Votes {
			for column, votes := range line {
				if votes != 0 {
					pairs = append(pairs, model.Pair{From: idAt(row), To: idAt(column), Value: votes})
				}
			}
		}
		if b.Kind == model.Ranking {
			b.Ranks = append([]float64{0}, saved.Ranks...)
		} else {
			b.Pairs = model.NewPairTable(pairs)
		}
		ballots = append(ballots, b)
		seen.Add(b.Expert)
	}
	return model.PutBallots(ballots...), nil
}
