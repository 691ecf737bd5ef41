package names

import "testing"

func TestSpellingsOfOneName(t *testing.T) {
	x := NewIndex([]string{"École du Lac", "St Mary's", "Straße 7", "ｶﾅ 1"})
	for typed, want := range map[string]int{
		" ÉCOLE  DU\u00a0LAC\n": 0, "E\u0301cole du lac": 0, "\ufeffSt Mary’s": 1, "STRASSE 7": 2, "カナ　１": 3,
		"Ecole du Lac": -1, "Straße 1": -1, "": -1,
	} {
		if got := x.Find(typed); got != want {
			t.Errorf("%q: found %d, want %d", typed, got, want)
		}
	}
}

func TestNearMisses(t *testing.T) {
	x := NewIndex([]string{"École du Lac", "Dam gate", "Clinic, north wing"})
	for typed, want := range map[string]int{
		"École du Laqc": 0, "ecole-du-lac": 0, "Dam gaet": 1, "Clinic": 2, "Total": -1, "Dam": -1, "": -1,
	} {
		if got := x.Nearest(typed); got != want {
			t.Errorf("%q: suggested %d, want %d", typed, got, want)
		}
	}
}

func TestFreeNames(t *testing.T) {
	s := Set{}
	for _, name := range []string{"Well", "well (2)", "Target 2"} {
		s.Add(name)
	}
	got := s.Distinct("WELL") + "|" + s.Distinct("Mill") + "|" + s.Numbered("Target", 2)
	if got != "WELL (3)|Mill|Target 3" {
		t.Error(got)
	}
}
