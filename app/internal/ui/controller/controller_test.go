package controller

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/importer"
	"sortie/model/missionfile"
)

// harness is a controller whose UI thread is the test's goroutine.
type harness struct {
	*Controller
	t      *testing.T
	posted chan func()
	faults []string
}

func newHarness(t *testing.T, path string) *harness {
	t.Helper()
	d := &harness{t: t, posted: make(chan func(), 1<<16)}
	d.Controller = New(func(f func()) { d.posted <- f })
	d.OnError = func(title string, err error) { d.faults = append(d.faults, title+": "+err.Error()) }
	d.Replace(d.read(model.New(model.Geographic), path))
	return d
}

const forms = "../../../../model/importer/testdata/forms/"

func (d *harness) read(into model.Mission, path string) (model.Mission, *importer.Source) {
	d.t.Helper()
	source, err := importer.ReadFile(path)
	if err != nil {
		d.t.Fatal(err)
	}
	m, report := importer.Import(d.t.Context(), into, []importer.Input{{Source: source}}, importer.Choices{})
	if report.Err() != nil {
		d.t.Fatal(report.Err())
	}
	return m, source
}

func (d *harness) waitUntil(done func() bool) {
	for !done() {
		select {
		case f := <-d.posted:
			f()
		case <-time.After(5 * time.Minute):
			d.t.Fatal("nothing more is happening")
		}
	}
}

// save reports whether the file was written.
func (d *harness) save(path string) (saved bool, overwrite func()) {
	d.Save(path, func() { saved = true }, func(f func()) { overwrite = f })
	d.waitUntil(func() bool { return !d.file.saving.Running() })
	return saved, overwrite
}

func (d *harness) encoded(m model.Mission) []byte {
	data, err := missionfile.Encode(m)
	if err != nil {
		d.t.Fatal(err)
	}
	return data
}

// randomEdit may well be one that is refused.
func randomEdit(rng *rand.Rand, m model.Mission) model.Edit {
	id := func() model.ID { return m.Places[rng.IntN(len(m.Places))].ID }
	at := model.Position{X: 6.5 + 0.2*rng.Float64(), Y: 46.5 + 0.1*rng.Float64()}
	name := fmt.Sprint([]string{"=", "<&> ", "学校", " É "}[rng.IntN(4)], rng.IntN(5))
	expert, settings, flying, rules := name, m.Settings, m.Flying, m.Rules
	if len(m.Ballots) > 0 {
		expert = m.Ballots[rng.IntN(len(m.Ballots))].Expert
	}
	settings.Balance, settings.UnrankedLast = 3*rng.Float64(), rng.IntN(2) == 0
	flying.WindSpeed = float64(rng.IntN(2) * 5)
	endurance := time.Duration(rng.IntN(8)/7) * 50 * time.Minute
	rules.Before = [][2]model.ID{{id(), id()}}
	rules.First = id() * model.ID(rng.IntN(2))
	rules.Open = rng.IntN(3) == 0
	resize := model.AddPlaces(model.Place{Name: name, At: at})
	if len(m.Places) > 5+rng.IntN(4) {
		resize = model.Delete(id())
	}
	edits := []model.Edit{resize, resize, model.Move(id(), at), model.Rename(id(), name),
		model.SetNotes(id(), name+"\n"), model.LeaveOut(id(), rng.IntN(3) == 0),
		model.SetBase(id()),
		model.ChangeTasks(func(t *model.Task) { t.Dwell, t.Must = model.Set(time.Minute), !t.Must }, id()),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = endurance }),
		model.MarkVisited(id(), rng.IntN(4) == 0), model.SetTitle(name),
		model.PutBallots(model.RankingOf(name, [][]model.ID{{id()}, {id(), id()}})),
		model.RemoveBallots(expert), model.RenameExpert(expert, name),
		model.WeighExpert(expert, 2*rng.Float64()), model.LeaveOutExpert(expert, rng.IntN(2) == 0),
		model.SetVotes(model.Pair{From: id(), To: id(), Value: float64(rng.IntN(9))}),
		model.ChangeSettings(settings), model.SetFlying(flying), model.SetRules(rules),
		model.AddZones(model.Zone{Name: "Zone", Outline: []model.Position{at}, Radius: 400}),
		model.RemoveZone("Zone"), model.RemoveZone("Zone (2)"),
		model.SetState(0, model.State{Located: rng.IntN(3) == 0, At: at})}
	return edits[rng.IntN(len(edits))]
}

func (d *harness) importRanks(rng *rand.Rand) {
	m := d.Mission()
	text := "Target,Roads,Power\n"
	for _, t := range m.Targets() {
		text += fmt.Sprintf("%q,%d,%d\n", t.Name, 1+rng.IntN(3), 1+rng.IntN(3))
	}
	inputs := []importer.Input{{Source: importer.FromBytes("ranks.csv", []byte(text)), Role: importer.Votes}}
	asRanks := importer.Choices{SheetChoice: importer.SheetChoice{Layout: importer.Ranks}}
	if next, report := importer.Import(d.t.Context(), m, inputs, asRanks); report.Err() == nil {
		d.Import(next)
	}
}

// step does one thing, and lets some of the background work arrive.
func (d *harness) step(rng *rand.Rand, path string) {
	switch n := rng.IntN(100); {
	case n < 55:
		d.Try(randomEdit(rng, d.Mission()))
	case n < 68:
		d.Undo()
	case n < 75:
		d.Redo()
	case n < 79:
		d.importRanks(rng)
	case n < 89:
		d.Solve()
		if n < 85 {
			d.waitUntil(func() bool { return !d.Searching() && !d.Study().Running() })
		}
	case n < 91:
		d.Stop()
	case n < 96:
		if plan, err := d.Moved(rng.IntN(3), rng.IntN(3)); err == nil {
			d.Choose(plan)
		}
		d.Verdict()
	default:
		d.StopNow()
		want := d.encoded(d.Mission())
		if saved, _ := d.save(path); !saved || d.Unsaved() {
			d.t.Fatal("not saved: ", d.faults)
		}
		if again, _ := d.read(model.New(model.Geographic), path); !bytes.Equal(d.encoded(again), want) {
			d.t.Fatalf("saved\n%s\nand opened\n%s", want, d.encoded(again))
		}
	}
	for len(d.posted) > 0 {
		(<-d.posted)()
	}
}

func TestRandomWorkCanBeSavedAndUndone(t *testing.T) {
	made := map[string]int{}
	for seed := range uint64(10) {
		d := newHarness(t, forms+"mission.xlsx")
		rng := rand.New(rand.NewPCG(seed, 9))
		path := filepath.Join(t.TempDir(), "m.sortie")
		start := d.encoded(d.Mission())
		for range 400 {
			d.step(rng, path)
			made[d.UndoName()]++
		}
		for d.StopNow(); d.UndoName() != ""; {
			d.Undo()
		}
		d.waitUntil(d.Idle)
		got := d.encoded(d.Mission())
		if !bytes.Equal(got, start) || strings.Contains(fmt.Sprint(d.faults), "fault in Sortie") {
			t.Fatalf("seed %d: undoing everything gives\n%s\n%v", seed, got, d.faults)
		}
	}
	if len(made) < 20 || made["Solve"] == 0 || made["Import"] == 0 || made["Change the plan"] == 0 {
		t.Errorf("too little was tried: %v", made)
	}
}

func TestAFileChangedOnDiskIsNotOverwrittenUnasked(t *testing.T) {
	path := filepath.Join(t.TempDir(), "m.sortie")
	first := newHarness(t, forms+"mission.xlsx")
	first.save(path)
	second := newHarness(t, path)
	second.Try(model.SetTitle("Theirs"))
	first.Try(model.SetTitle("Ours"))
	titled := func(title string) bool {
		data, err := os.ReadFile(path)
		return err == nil && bytes.Contains(data, []byte(title))
	}
	if saved, _ := second.save(path); !saved {
		t.Fatal("an unchanged file was taken for changed")
	}
	saved, overwrite := first.save(path)
	if saved || overwrite == nil || !titled("Theirs") || !first.Unsaved() {
		t.Fatal("the other planner's work was lost")
	}
	overwrite()
	first.waitUntil(first.Idle)
	if !titled("Ours") || first.Unsaved() {
		t.Error("it was not overwritten when asked")
	}
}

func TestAPanicInTheBackgroundBecomesAnError(t *testing.T) {
	d := newHarness(t, forms+"mission.xlsx")
	before := d.encoded(d.Mission())
	d.Start("Solving", true, func(context.Context, *Task) (func(), error) { panic(errors.New("out of range")) })
	d.waitUntil(d.Idle)
	reported := len(d.faults) == 1 && strings.Contains(d.faults[0], "mission is intact: out of range")
	if !reported || !bytes.Equal(d.encoded(d.Mission()), before) {
		t.Error(d.faults)
	}
}
