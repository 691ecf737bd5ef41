package rulespanel

import (
	"slices"
	"testing"

	"sortie/model"
)

func TestEveryRuleKeepsItsLineOnceTargetsAreTickedOff(t *testing.T) {
	m := model.New(model.Planar)
	m.Places = []model.Place{{ID: 1, Name: "Dam", Visited: true}, {ID: 2, Name: "Farm"}, {ID: 3, Name: "Mill"}}
	m.Rules.Before = [][2]model.ID{{1, 2}, {3, 1}, {3, 2}}
	want := []string{"Met: Dam before Farm", "Too late to meet: Mill before Dam", "Mill before Farm"}
	if got := pairWords(m); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
