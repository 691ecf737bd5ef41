package exporter

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/importer"
	"sortie/model/missionfile"
	"sortie/model/planning"
	"sortie/model/wording"
)

func imported(t *testing.T, into model.Mission, role importer.Role, paths ...string) (model.Mission, importer.Report) {
	t.Helper()
	var inputs []importer.Input
	for _, path := range paths {
		source, err := importer.ReadFile(path)
		inputs = append(inputs, importer.Input{Source: source, Role: role})
		if err != nil {
			t.Fatal(err)
		}
	}
	m, report := importer.Import(t.Context(), into, inputs, importer.Choices{})
	if report.Err() != nil {
		t.Fatal(report.Err())
	}
	return m, report
}

func edit(t *testing.T, path string, change func(*excelize.File) error) {
	t.Helper()
	f, err := excelize.OpenFile(path)
	if err != nil || change(f) != nil || f.Save() != nil || f.Close() != nil {
		t.Fatal("cannot change ", path, err)
	}
}

func TestLibreOfficeReadsTheSequence(t *testing.T) {
	const allSheetsInUTF8 = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1"
	for name, corner := range grounds {
		m, folder := solvedAt(t, model.Geographic, corner), t.TempDir()
		office(t, "--convert-to", allSheetsInUTF8, "--outdir", folder, written(t, m, ".xlsx"))
		office(t, "--infilter=CSV:44,34,76", "--convert-to", allSheetsInUTF8, "--outdir", folder, written(t, m, ".csv"))
		inOrder(t, contents(t, filepath.Join(folder, "plan-Summary.csv")), "=Day <2>", "Proven best")
		for _, sheet := range []string{"plan-Sequence.csv", "plan-plan.csv"} {
			rows, err := csv.NewReader(strings.NewReader(contents(t, filepath.Join(folder, sheet)))).ReadAll()
			if err != nil || rows[0][4] != "Leg (km)" {
				t.Fatal(rows, err)
			}
			for i, p := range routeOf(m) {
				lat, _ := strconv.ParseFloat(rows[i+1][2], 64)
				lon, _ := strconv.ParseFloat(rows[i+1][3], 64)
				if strings.TrimPrefix(rows[i+1][1], "'") != p.Name || !isAt(p, lon, lat) {
					t.Errorf("%s, %s: row %v, want %v", name, sheet, rows[i+1], p)
				}
			}
		}
	}
}

func TestAWorkbookOpensAsTheSameMission(t *testing.T) {
	m := solvedAt(t, model.Geographic, grounds["date line"], model.LeaveOut(4, true), model.WeighExpert("Roads", 1.0/3))
	path, resaved := written(t, m, ".xlsx"), t.TempDir()
	office(t, "--convert-to", "xlsx", "--outdir", resaved, path)
	want, _ := missionfile.Encode(m)
	for _, path := range []string{path, filepath.Join(resaved, "plan.xlsx")} {
		again, report := imported(t, model.New(model.Planar), importer.Anything, path)
		if got, _ := missionfile.Encode(again); !bytes.Equal(got, want) {
			t.Errorf("%v\ngot %s\nwant %s", report.Warnings, got, want)
		}
	}
}

func TestPopplerReadsTheBriefing(t *testing.T) {
	for _, corner := range grounds {
		var many []model.Place
		for i := range 60 {
			many = append(many, model.Place{At: model.Position{X: corner.X - 0.001*float64(i+1), Y: corner.Y}})
		}
		m := solvedAt(t, model.Geographic, corner, model.AddPlaces(many...), model.ChangeSettings(quickly(t)))
		path := filepath.Join(t.TempDir(), "plan.pdf")
		options := Options{Paper: Letter, Display: wording.Display{Notation: geo.MGRS}}
		if outcome, err := Write(t.Context(), path, m, options); err != nil || outcome.Warnings != nil {
			t.Fatal(err, outcome.Warnings)
		}
		text, wanted := output(t, "pdftotext", "-raw", path, "-"), []string{"=Day <2>", wording.Quality(*m.Plan)}
		for _, p := range routeOf(m) {
			position := p.At.Point().Format(geo.MGRS)
			wanted = append(wanted, strings.ReplaceAll(p.Name, " ", ""), strings.ReplaceAll(position, " ", ""))
		}
		wanted[0] = "=Day<2>"
		wanted[1] = strings.ReplaceAll(wanted[1], " ", "")
		inOrder(t, strings.ReplaceAll(text, " ", ""), wanted...)
		inOrder(t, text, "Stop Name", "Page 1 of", "Stop Name", "Page 2 of")
		inOrder(t, output(t, "pdfinfo", path), "letter")
	}
}

func quickly(t *testing.T) model.Settings {
	t.Helper()
	s := model.New(model.Planar).Settings
	s.Method, s.Generations = "paper", 1
	return s
}

func TestACharacterThatNoFontHasIsReported(t *testing.T) {
	m := solvedAt(t, model.Planar, model.Position{}, model.Rename(2, "Dam \U0010fffd"))
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "a.pdf"), m, Options{})
	if err != nil || !strings.Contains(fmt.Sprint(outcome.Warnings), "no font") {
		t.Error(outcome, err)
	}
}

// TestBallotsComeBack fills the forms in, has LibreOffice save them, and imports them.
func TestBallotsComeBack(t *testing.T) {
	m := solvedAt(t, model.Geographic, grounds["west"], model.RemoveBallots("Roads"))
	experts := []string{"Dr. O'Neil / Water and sanitation cluster", "=Roads"}
	kinds := []Ballots{{Experts: experts}, {Experts: experts, Pairs: true}, {Experts: experts, Split: true}}
	for _, forms := range kinds {
		outcome, err := WriteBallots(filepath.Join(t.TempDir(), "b.xlsx"), m, forms)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range outcome.Files {
			edit(t, path, func(f *excelize.File) error { return fillIn(f, forms.Pairs) })
		}
		folder := t.TempDir()
		office(t, append([]string{"--convert-to", "xlsx", "--outdir", folder}, outcome.Files...)...)
		returned, _ := filepath.Glob(filepath.Join(folder, "*.xlsx"))
		got, report := imported(t, m, importer.Votes, returned...)
		var names []string
		for _, b := range got.Ballots {
			names = append(names, b.Expert)
		}
		slices.Sort(names)
		hasBoth := slices.Equal(names, []string{experts[1], experts[0]})
		if got.Votes(6, 2) != 2 || got.Votes(3, 4) != 0 || report.Warnings != nil || !hasBoth {
			t.Errorf("%+v gave %v by %q, with %v", forms, got.Votes(6, 2), names, report.Warnings)
		}
	}
}

// fillIn wants the targets in the reverse of their order.
func fillIn(f *excelize.File, pairs bool) error {
	for _, sheet := range f.GetSheetList() {
		rows, err := f.GetRows(sheet)
		if rules, _ := f.GetDataValidations(sheet); len(rules) != 1 {
			return fmt.Errorf("%d validations", len(rules))
		}
		for r := formTop; err == nil && r < len(rows); r++ {
			if pairs {
				err = f.SetCellStr(sheet, fmt.Sprint("C", r+1), rows[r][1])
			} else {
				err = f.SetCellValue(sheet, fmt.Sprint("B", r+1), len(rows)-r)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func TestDocumentsSayWhyThisOrder(t *testing.T) {
	shorter := model.New(model.Geographic).Settings
	shorter.Balance = 0.05
	roundabout := model.RankingOf("Roads", [][]model.ID{{2}, {6}, {3}, {5}, {4}})
	m := solvedAt(t, model.Geographic, grounds["west"], model.ChangeSettings(shorter), model.PutBallots(roundabout))
	study, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	v := study.Verdict(t.Context(), *m.Plan)
	earlier, _ := m.Place(v.Overruled[0].Earlier)
	overruled := fmt.Sprintf("majority on %d of the 10 pairs", v.AllOverruled)
	wanted := []string{"Why this order", "Against the shortest route,", overruled, earlier.Name}
	inOrder(t, briefingText(t, m), wanted...)
	book, err := excelize.OpenFile(written(t, m, ".xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := book.GetRows("Why this order")
	inOrder(t, fmt.Sprint(rows), append(wanted, "This plan", "Shortest", "Most agreed", "100.0%")...)
	if err != nil {
		t.Error(err)
	}
}
