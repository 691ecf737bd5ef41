package exporter

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/importer"
)

// details takes headings and values in turn.
func details(texts ...string) model.Details {
	var list []model.Detail
	for pair := range slices.Chunk(texts, 2) {
		list = append(list, model.Detail{Heading: pair[0], Value: pair[1]})
	}
	return model.NewDetails(list...)
}

var firstDetails = []string{"ID", "007", "People", "180", "name", "=A1 <&>", "Position", "46.5, 6.6", "ID", "x"}

// withDetails has the columns ID, People, name, Position and ID again, from G to K of Targets.
func withDetails(t *testing.T) model.Mission {
	t.Helper()
	return solvedAt(t, model.Geographic, grounds["west"],
		model.SetDetails(2, details(firstDetails...)), model.SetDetails(3, details("ID", "12", "People", "-4.5")))
}

func TestDetailsInTextFormats(t *testing.T) {
	m := withDetails(t)
	records, err := csv.NewReader(strings.NewReader(contents(t, written(t, m, ".csv")))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var tails []string
	for _, record := range records {
		tails = append(tails, strings.Join(record[len(record)-5:], "|"))
	}
	rows := []string{"ID|People|name (detail)|Position|ID (2)", "007|180|'=A1 <&>|46.5, 6.6|x", "12|-4.5|||"}
	for _, want := range rows {
		if !slices.Contains(tails, want) {
			t.Errorf("the CSV's rows end in %q, and none in %q", tails, want)
		}
	}
	var file struct {
		Features []struct{ Properties map[string]any }
	}
	if err := json.Unmarshal([]byte(contents(t, written(t, m, ".geojson"))), &file); err != nil {
		t.Fatal(err)
	}
	found := slices.ContainsFunc(file.Features, func(f struct{ Properties map[string]any }) bool {
		p := f.Properties
		return p["name"] == "=1+1" && p["ID"] == "007" && p["name (detail)"] == "=A1 <&>" && p["ID (2)"] == "x"
	})
	if !found {
		t.Errorf("the GeoJSON has %v", file.Features)
	}
	for ending, want := range map[string]string{
		".kml": `<Data name="name (detail)"> <value>=A1 &lt;&amp;&gt;</value>`,
		".gpx": "=1+1&#xA;ID: 007&#xA;People: 180",
	} {
		if got := strings.Join(strings.Fields(contents(t, written(t, m, ending))), " "); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s:\n%s", ending, want, got)
		}
	}
}

func TestOnlyPlainNumbersAmongDetailsAreNumbers(t *testing.T) {
	m := withDetails(t)
	path := written(t, m, ".xlsx")
	edit(t, path, func(f *excelize.File) error {
		id, _ := f.GetCellValue("Targets", "G3")
		if kind, _ := f.GetCellType("Targets", "H3"); id != "007" || kind != excelize.CellTypeUnset {
			t.Errorf("the ID is %q, and the head count of type %v", id, kind)
		}
		return nil
	})
}

func TestSixtyDetailsArePrintedBrieflyAndAreNoVotes(t *testing.T) {
	edits := []model.Edit{model.RemoveBallots("Roads")}
	for id := range awkward {
		texts := []string{"Town", "Nanao", "Rank", fmt.Sprint(id + 1)}
		for column := range 58 {
			texts = append(texts, fmt.Sprint("Count ", column), fmt.Sprint(100+id))
		}
		edits = append(edits, model.SetDetails(model.ID(id+2), details(texts...)))
	}
	m := solvedAt(t, model.Geographic, grounds["west"], edits...)
	for _, pairs := range []bool{false, true} {
		path := filepath.Join(t.TempDir(), "ballot.xlsx")
		forms := Ballots{Experts: []string{"Ann"}, Pairs: pairs, Details: []string{"rank", "Count 0"}}
		if _, err := WriteBallots(path, m, forms); err != nil {
			t.Fatal(err)
		}
		edit(t, path, func(f *excelize.File) error {
			rows, _ := f.GetRows("Ann")
			if all := fmt.Sprint(rows); !strings.Contains(all, "2 · Count 0: 101") || strings.Contains(all, "Town") {
				t.Errorf("the form has %q", rows)
			}
			return fillIn(f, pairs)
		})
		got, report := imported(t, m, importer.Votes, path)
		if len(got.Ballots) != 1 || got.Votes(6, 2) != 1 || got.Votes(2, 6) != 0 || report.Warnings != nil {
			t.Errorf("pairs %v: %d ballots, with %v", pairs, len(got.Ballots), report.Warnings)
		}
	}
}
