package solvepanel

import "testing"

func TestPlansWithTheSameRoundedFiguresAreToldApart(t *testing.T) {
	for found, want := range map[string]string{"33 min, 78%": "Scores slightly less", "34 min, 78%": "34 min, 78%"} {
		offers := keepingOffers(nil, "33 min, 78%", found)
		if offers[0].Figures != "33 min, 78%" || offers[1].Figures != want {
			t.Errorf("for %q: %+v", found, offers)
		}
	}
}
