package planning_test

import (
	"context"
	"fmt"
	"log"

	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// flood is an invented mission on a plan in kilometres. Places get the IDs 1, 2, 3, … as they are added.
func flood() model.Mission {
	const dam, mill, school = 2, 3, 4
	m, err := model.New(model.Planar).Apply(
		model.PlaceBase(model.Position{}),
		model.AddPlaces(
			model.Place{Name: "Dam", At: model.Position{X: 4}},
			model.Place{Name: "Mill", At: model.Position{X: 4, Y: 3}},
			model.Place{Name: "School", At: model.Position{Y: 3}},
		),
		model.PutBallots(
			model.RankingOf("Medical", [][]model.ID{{school}, {mill}, {dam}}),
			model.RankingOf("Roads", [][]model.ID{{school}, {dam}, {mill}}),
		),
	)
	if err != nil {
		log.Fatal(err)
	}
	return m
}

func ExampleSolve() {
	m := flood()
	plan, err := planning.Solve(context.Background(), m, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, visit := range m.Itinerary(plan) {
		fmt.Println(wording.Heading(m, visit), visit.Total)
	}
	fmt.Printf("%s. %s.\n", wording.Display{}.Totals(m, plan), wording.Quality(plan))
	// Output:
	// School 3
	// Mill 7
	// Dam 10
	// Back to Base 14
	// Length 14.0, 83% of votes honoured. Proven best.
}

func Example_outOfDate() {
	m := flood()
	plan, err := planning.Solve(context.Background(), m, nil)
	if err != nil {
		log.Fatal(err)
	}
	dam, _ := m.Find("Dam")
	for _, edit := range []model.Edit{model.Rename(dam.ID, "Weir"), model.Move(dam.ID, model.Position{X: 5})} {
		edited, _ := m.Apply(model.Adopt(plan), edit)
		_, err := edited.CurrentPlan()
		fmt.Printf("%s: %v\n", edit.Name, err)
	}
	// Output:
	// Rename: <nil>
	// Move: the mission has changed since it was solved; solve it again first
}
