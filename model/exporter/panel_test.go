package exporter

import (
	"fmt"
	"testing"

	"sortie/model"
)

func TestDocumentsNameEveryExpert(t *testing.T) {
	for _, others := range []int{2, model.MaxExperts - 2} {
		order := [][]model.ID{{2}, {3}}
		absent := model.RankingOf("=Power", order)
		absent.LeftOut = true
		ballots := []model.Ballot{absent}
		want := []string{fmt.Sprintf("Counted (%d) Roads;", others+1)}
		for i := range others {
			ballot := model.RankingOf(fmt.Sprint("Team ", i+1), order)
			ballot.Weight = 2.5
			ballots = append(ballots, ballot)
			want = append(want, ballot.Expert+" (weight 2.5)")
		}
		m := solvedAt(t, model.Geographic, grounds["west"], model.PutBallots(ballots...))
		for _, text := range []string{briefingText(t, m), fmt.Sprint(sheetsOf(t, m)["Details"])} {
			inOrder(t, text, append(want, "Left out =Power")...)
		}
	}
}

func TestCorrectionsAreNoExpertAndCommentsArePrinted(t *testing.T) {
	roads := model.RankingOf("Roads", [][]model.ID{{2}, {3}, {4}, {5}})
	roads.Comment = "The ford is <closed> after rain."
	m := solvedAt(t, model.Geographic, grounds["west"], model.PutBallots(roads),
		model.SetVotes(model.Pair{From: 3, To: 2, Value: 1}))
	for _, text := range []string{briefingText(t, m), fmt.Sprint(sheetsOf(t, m)["Details"])} {
		inOrder(t, text, "Counted (1) Roads", "Some counts were changed by hand", "In no vote +Müller",
			"Roads "+roads.Comment)
		lacks(t, text, "Roads;", "Knee")
	}
}
