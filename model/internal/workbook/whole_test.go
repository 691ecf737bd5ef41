package workbook_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/internal/missiontest"
)

// The files in testdata were exported from invented data by releases ec5b713 and 1cea400, and never change.
func TestWorkbooksOfEveryReleaseOpenWhole(t *testing.T) {
	for _, name := range []string{"second-release", "third-release", "third-release-legs"} {
		saved, report := reopen(t, "testdata/"+name+".sortie")
		if report.Err() != nil || len(saved.Places) < 4 {
			t.Fatal(name, report.Err())
		}
		editCase{says: "[]"}.check(t, "testdata/"+name+".xlsx", saved)
	}
	m, _ := reopen(t, firstRelease)
	if len(m.Zones) != 1 || len(m.Ballots) != 3 || m.Flying.WindSpeed != 4 || m.Rules.Last != farm || m.Plan == nil {
		t.Errorf("the first release's workbook opened as %+v", m)
	}
}

// awkward has a little of all that a mission can hold, in texts and numbers that a spreadsheet might change.
func awkward(t *testing.T) model.Mission {
	m, _ := reopen(t, "testdata/third-release.sortie")
	team := []model.Vehicle{m.Vehicles[0], m.Vehicles[0], m.Vehicles[0]}
	team[0].CallSign, team[0].Can = "Targets", "thermal, winch"
	team[1].CallSign, team[1].Speed = "O'Neil [2]", 40/3.6
	team[2].CallSign = "12"
	long := make([]model.Position, 2000)
	for i := range long {
		long[i] = model.Position{X: 7 + float64(i)/3e4, Y: 47 + float64(i*(2000-i))/7e7}
	}
	task := model.Task{
		Dwell: model.Set(90500 * time.Millisecond), Photo: model.Set(false), Worth: model.Set(1 / 3.0), Must: true,
		NotBefore: model.Moment{Kind: model.SinceStart, Time: time.Minute}, Needs: "thermal",
		Due: model.Moment{Kind: model.SinceStart, Time: 3 * time.Hour},
	}
	said := model.RankingOf("=Power", [][]model.ID{{farm, dam}, {mill}})
	said.Comment, said.Weight, said.LeftOut = "Ring 555 0199,\nat night", 1/3.0, true
	return missiontest.Must(t, m,
		model.SetTitle("2024"), model.SetVehicles(team...), model.PutBallots(said, model.RankingOf("Silent", nil)),
		model.SetVotes(model.Pair{From: dam, To: mill, Value: 0.5}), model.Rename(school, "Weight"),
		model.Rename(bridge, "007"), model.LeaveOut(bridge, true),
		model.AddZones(model.Zone{Name: "[x]", Outline: long}),
		model.ChangeTasks(func(t *model.Task) { *t = task }, dam),
		model.SetDetails(school, details("Due", "Monday", "name", "=A1 <&>", "ID", "1.0", "ID", "x")))
}

func TestAWorkbookOpensAsItsMission(t *testing.T) {
	m, path := exported(t, awkward(t))
	lake := model.Place{Name: "Lake", At: model.Position{X: 6.6, Y: 46.4}, Notes: "08"}
	for _, c := range []editCase{
		{"nothing", nil, nil, "[]"},
		{"a vehicle's sheet renamed", []change{renameSheet("12", "Owl")}, nil, "[]"},
		{"a vehicle's sheet edited", []change{set("12", "B3", "Lake")}, nil, "only shows the plan"},
		{"a new row", []change{set("Targets", "A8", "Lake", "", "46°24'N", 6.6, "08")},
			[]model.Edit{model.AddPlaces(lake)}, "added"},
		{"a task deleted", []change{deleteColumn("Targets", "G")},
			[]model.Edit{model.ChangeTasks(func(t *model.Task) { t.Photo = model.Optional[bool]{} }, dam)}, "[]"},
	} {
		c.check(t, path, m)
	}
}

func TestSavingInLibreOfficeIsNoEdit(t *testing.T) {
	m, path := exported(t, awkward(t))
	first, _ := reopen(t, firstRelease)
	folder := t.TempDir()
	profile := "-env:UserInstallation=file://" + filepath.ToSlash(t.TempDir())
	office := exec.CommandContext(t.Context(), "soffice", profile, "--convert-to", "xlsx", "--outdir", folder,
		firstRelease, path)
	if said, err := office.CombinedOutput(); err != nil {
		t.Fatal(err, string(said))
	}
	editCase{says: "[]"}.check(t, filepath.Join(folder, "first-release.xlsx"), first)
	editCase{says: "[]"}.check(t, filepath.Join(folder, "plan.xlsx"), m)
	if !exporter.HoldsWork(filepath.Join(folder, "plan.xlsx")) || exporter.HoldsWork(path) {
		t.Error("a workbook that was saved again is not told from an untouched one")
	}
}

// unzipped is all the text of a workbook's file.
func unzipped(t *testing.T, data []byte) string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var all strings.Builder
	for _, part := range archive.File {
		r, err := part.Open()
		if err == nil {
			_, err = io.Copy(&all, r)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return all.String()
}

func TestDeletingDeletes(t *testing.T) {
	const frozen, phone = "testdata/third-release.xlsx", "007 555 0101"
	m, _ := reopen(t, frozen)
	m = missiontest.Must(t, m, model.SetBackdrop(model.Backdrop{Path: "/home/ann/maps/valley.pmtiles"}))
	_, path := exported(t, m)
	whole := unzipped(t, edited(t, path))
	if strings.Count(whole, phone) != 1 || !strings.Contains(whole, "valley.pmtiles") ||
		strings.Contains(whole, "/home/ann") || strings.Contains(whole, `state="`+"hidden") {
		t.Error("the phone number is not in just one cell, or there is a path or a hidden sheet")
	}
	for _, path := range []string{frozen, path} {
		got, report := reopen(t, path, deleteColumn("Targets", "F"))
		if place, _ := got.Place(dam); place.Details != details("People", "4") {
			t.Errorf("%s: %v, with %v", path, place.Details.List(), report.Err())
		}
	}
}

func BenchmarkLargestWorkbook(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	places := make([]model.Place, model.MaxTargets+1)
	for i := range places {
		places[i].At = model.Position{X: 6 + random.Float64(), Y: 46 + random.Float64()}
	}
	ballots := make([]model.Ballot, 500)
	for i := range ballots {
		ballots[i] = model.Ballot{Expert: fmt.Sprint("Expert ", i), Kind: model.Ranking, Ranks: []float64{0, 0}}
		for _, rank := range random.Perm(model.MaxTargets) {
			ballots[i].Ranks = append(ballots[i].Ranks, float64(rank+1))
		}
	}
	m := model.New(model.Geographic)
	m.Settings.Time = time.Second
	m = missiontest.Must(b, m, model.AddPlaces(places...), model.SetBase(1), model.PutBallots(ballots...))
	m, path := exported(b, m)
	b.Run("write", func(b *testing.B) {
		for b.Loop() {
			if _, err := exporter.Write(b.Context(), path, m, exporter.Options{}); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			if got, report := reopen(b, path); len(got.Ballots) != len(ballots) {
				b.Fatal(report.Err())
			}
		}
	})
}
