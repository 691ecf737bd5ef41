package importer_test

import (
	"fmt"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/importer"
)

func importLegs(t *testing.T, table string, c importer.Choices) (model.Mission, importer.Report) {
	t.Helper()
	in := importer.Input{Source: importer.FromBytes("legs.csv", []byte(table)), Role: importer.Legs}
	return importer.Import(t.Context(), model.New(model.Geographic), []importer.Input{in}, c)
}

// legsBetween lists the legs among some places, row by row, without the diagonal.
func legsBetween(t *testing.T, m model.Mission, names ...string) string {
	t.Helper()
	var places []model.Place
	for _, name := range names {
		p, err := m.Find(name)
		if err != nil {
			t.Fatal(err)
		}
		places = append(places, p)
	}
	var legs []string
	for _, from := range places {
		for _, to := range places {
			if leg, ok := m.Legs.At(from.ID, to.ID); ok {
				legs = append(legs, fmt.Sprint(leg))
			}
		}
	}
	return strings.Join(legs, " ")
}

func TestWordsForAClosedLeg(t *testing.T) {
	words := []string{"closed", "CLOSED", "Closed (flood)", "∞", "inf", "+Inf", "gesperrt", "Fermé", "通行止め"}
	for _, word := range words {
		m, report := importLegs(t, ",Base,Dam,Mill\nBase,,1,2\nDam,3,,"+word+"\nMill,5,6,\n", importer.Choices{})
		if err := report.Err(); err != nil {
			t.Fatalf("%s: %v", word, err)
		}
		if got := legsBetween(t, m, "Base", "Dam", "Mill"); got != "1 2 3 +Inf 5 6" {
			t.Errorf("%s: the legs are %s", word, got)
		}
	}
	for _, word := range []string{"not closed", "-inf", "open"} {
		_, report := importLegs(t, ",Base,Dam,Mill\nBase,,1,2\nDam,3,,"+word+"\nMill,5,6,\n", importer.Choices{})
		if err := report.Err(); err == nil || !strings.Contains(err.Error(), "D3") {
			t.Errorf("%s gave %v", word, err)
		}
	}
}

func TestBlankLegs(t *testing.T) {
	cases := []struct {
		name, rows    string
		blankIsClosed bool
		legs, warning string
	}{
		{"closed in a triangle", "Base,,1,2\nDam,,,closed\nMill,,,", false, "1 2 1 +Inf 2 +Inf", "triangle"},
		{"closed one way", "Base,,1,2\nDam,,,3\nMill,,closed,", false, "1 2 1 3 2 +Inf", "triangle"},
		{"a full triangle", "Base,,1,2\nDam,,,3\nMill,,,", true, "1 2 1 3 2 3", "triangle"},
		{"a hole in a triangle", "Base,,1,2\nDam,,,\nMill,,,", true, "1 2 1 +Inf 2 +Inf", "2 blank legs were"},
		{"a hole in a square", "Base,,1,2\nDam,3,,-\nMill,5,6,", true, "1 2 3 +Inf 5 6", "1 blank leg was"},
		{"a one-way ring", "Base,,1,\nDam,,,2\nMill,3,,", true, "1 +Inf +Inf 2 3 +Inf", "3 blank legs were"},
	}
	for _, c := range cases {
		m, report := importLegs(t, ",Base,Dam,Mill\n"+c.rows, importer.Choices{BlankLegsClosed: c.blankIsClosed})
		if err := report.Err(); err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		if got := legsBetween(t, m, "Base", "Dam", "Mill"); got != c.legs {
			t.Errorf("%s: the legs are %s, want %s", c.name, got, c.legs)
		}
		if !strings.Contains(fmt.Sprint(report.Warnings), c.warning) {
			t.Errorf("%s: the warnings are %v", c.name, report.Warnings)
		}
	}
}

func TestAMissingLegAsksWhetherBlanksAreClosed(t *testing.T) {
	_, report := importLegs(t, ",Base,Dam,Mill\nBase,,1,2\nDam,3,,\nMill,5,6,", importer.Choices{})
	found := report.Problems
	if len(found) != 1 || found[0].Ask != importer.AskBlankLegs || found[0].Cell != "cell D3" {
		t.Errorf("the problems are %+v", found)
	}
}
