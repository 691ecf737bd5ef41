package exporter

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/internal/workbook"
)

func TestDocumentsNameEveryExpert(t *testing.T) {
	for _, others := range []int{2, model.MaxExperts - 2} {
		order := [][]model.ID{{2}, {3}}
		absent := model.RankingOf("=Power", order)
		absent.LeftOut = true
		ballots := []model.Ballot{absent}
		counted := []string{"Roads (weight 1)"}
		for i := range others {
			ballot := model.RankingOf(fmt.Sprint("Team ", i+1), order)
			ballot.Weight = 2.5
			ballots = append(ballots, ballot)
			counted = append(counted, ballot.Expert+" (weight 2.5)")
		}
		m := solvedAt(t, model.Geographic, model.Position{X: 9, Y: 45}, model.PutBallots(ballots...))

		briefing := briefingText(t, m)
		inOrder(t, briefing, counted...)
		inOrder(t, briefing, fmt.Sprintf("Counted (%d): Roads", others+1), "Left out (1): =Power (weight 1).")

		book, err := excelize.OpenFile(written(t, m, ".xlsx"))
		if err != nil {
			t.Fatal(err)
		}
		rows, err := book.GetRows(workbook.DetailsSheet)
		if err != nil || book.Close() != nil {
			t.Fatal(err)
		}
		var summary strings.Builder
		for _, row := range rows {
			summary.WriteString(strings.Join(row, "|") + "\n")
		}
		inOrder(t, summary.String(), counted...)
		inOrder(t, summary.String(), "Experts counted|Roads", "Experts left out|=Power (weight 1)")
	}
}
