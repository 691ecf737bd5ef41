package gazetteer

import (
	"math"
	"slices"
	"strings"
	"testing"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/assets"
	"sortie/model"
)

func loaded(t testing.TB) *Gazetteer {
	t.Helper()
	g, err := Load()
	if err != nil || len(assets.Towns) > 4_000_000 {
		t.Fatal(len(assets.Towns), err)
	}
	return g
}

func TestSearch(t *testing.T) {
	g := loaded(t)
	for typed, want := range map[string]string{
		"nanao":           "Nanao Japan",
		" ZURICH ":        "Zürich Switzerland",
		"Zu\u0308rich":    "Zürich Switzerland",
		"lodz":            "Łódź Poland",
		"tromso":          "Tromsø Norway",
		"İSTANBUL":        "Istanbul Türkiye",
		"st etienne":      "Saint-Étienne France",
		"l’aquila":        "L'Aquila Italy",
		"lond":            "London United Kingdom",
		"london, can":     "London Canada",
		"paris, tx":       "Paris United States",
		"andorra":         "Andorra la Vella Andorra",
		"escaldes":        "les Escaldes Andorra",
		"nanao, portugal": "",
		" , ":             "",
	} {
		got := ""
		if towns := g.Search(typed, 8); len(towns) > 0 {
			got = towns[0].Name + " " + towns[0].Country
		}
		if got != want {
			t.Errorf("%q gives %q", typed, got)
		}
	}
	if at := g.Search("Nanao", 1)[0].At; math.Hypot(at.X-136.96, at.Y-37.04) > 0.02 {
		t.Errorf("Nanao is at %v", at)
	}
	if !slices.ContainsFunc(g.Search("San", 8), func(t Town) bool { return t.Name == "San" }) {
		t.Error("larger towns crowd out the one with the very name")
	}
	if !g.Search("San Isidro, Phil", 1)[0].HasNamesake || g.Search("Paris", 1)[0].HasNamesake {
		t.Error("namesakes are not told from towns that are alone in their country")
	}
	if city := g.CityNear(g.Search("Versailles", 1)[0]); city != "Boulogne-Billancourt" {
		t.Errorf("Versailles is near %s", city)
	}
}

func TestLabelsAreTheLargerTownsAndWellApart(t *testing.T) {
	g := loaded(t)
	for want, corners := range map[string][]model.Position{
		"Zürich":           {{X: 6.5, Y: 46.3}, {X: 9, Y: 47.5}},
		"Andorra la Vella": {{X: 1.42, Y: 42.43}, {X: 1.78, Y: 42.65}},
		"les Escaldes":     {{X: 1.534, Y: 42.507}},
		"Suva":             {{X: 177, Y: -19}, {X: -178, Y: -16}},
	} {
		towns := g.InView(mapdraw.Fit(model.Geographic, corners, paint.Pt(760, 560)))
		if len(towns) > 50 || !slices.ContainsFunc(towns, func(t mapdraw.Town) bool { return t.Name == want }) {
			t.Errorf("round %s: %v", want, towns)
		}
		for i, town := range towns {
			for _, earlier := range towns[:i] {
				if earlier.Population < town.Population || earlier.At.Sub(town.At).Length() < apartDown/4 {
					t.Errorf("%v comes before %v", earlier, town)
				}
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("Évora\tPortugal\t\t55620\t385667\t-79000\n\t\t\t0\t0\t0\n", "evo, p")
	f.Add("Short\t1\n", "")
	f.Fuzz(func(t *testing.T, text, typed string) {
		g, err := read(strings.NewReader(text))
		if err != nil {
			return
		}
		g.InView(mapdraw.Fit(model.Geographic, nil, paint.Pt(760, 560)))
		for _, town := range g.Search(typed, 3) {
			if !strings.Contains(text, town.Name+"\t"+town.Country) {
				t.Errorf("%v is not in the file", town)
			}
		}
	})
}

func BenchmarkSearch(b *testing.B) {
	g := loaded(b)
	for b.Loop() {
		g.Search("nan", 8)
	}
}
