package importer

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
)

// TestPublicFiles needs files that are not part of the project. SORTIE_SAMPLES names their folder.
func TestPublicFiles(t *testing.T) {
	const shared = "../../../shared"
	folder := os.Getenv("SORTIE_SAMPLES")
	if _, err := os.Stat(shared); folder == "" && errors.Is(err, fs.ErrNotExist) {
		t.Skip("there is no ", shared)
	}
	folder = cmp.Or(folder, shared+"/samples/real")
	read := func(into model.Mission, role Role, name string) model.Mission {
		source, err := ReadFile(filepath.Join(folder, name))
		if err != nil {
			t.Fatal(err)
		}
		m, report := Import(t.Context(), into, []Input{{source, role}}, Choices{})
		if report.Err() != nil {
			t.Fatal(report.Err())
		}
		return m
	}
	for name, want := range map[string]int{
		"nanao-open-shelters-2024-01-09.csv": 29, "nanao-designated-shelters.csv": 112,
		"dc-fire-stations.geojson": 34, "montreal-emergency-shelters.kml": 69,
	} {
		if m := read(model.New(model.Planar), Targets, name); len(m.Places) != want || m.Frame != model.Geographic {
			t.Errorf("%s has %d places, want %d", name, len(m.Places), want)
		}
	}
	m := read(numbered(t, "Trajectory", 32), Votes, "mariner-team-ranks.csv")
	tenth := m.Ballots[9]
	isTie := m.BallotVotes(tenth, 1, 2)+m.BallotVotes(tenth, 2, 1) == 0
	if len(m.Ballots) != 10 || tenth.Rank(1) != 5 || !isTie || m.BallotVotes(tenth, 1, 3) != 1 {
		t.Errorf("the tenth team's ranks are %v", tenth.Ranks)
	}
}

func numbered(t testing.TB, stem string, n int) model.Mission {
	t.Helper()
	places := make([]model.Place, n)
	for i := range places {
		places[i].Name = fmt.Sprint(stem, " ", i+1)
	}
	m, err := model.New(model.Planar).Apply(model.AddPlaces(places...))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func tallyWorkbook(b *testing.B, m model.Mission) []byte {
	f := excelize.NewFile()
	w, _ := f.NewStreamWriter("Sheet1")
	for i := range len(m.Places) + 1 {
		row := make([]any, len(m.Places)+1)
		for j := range row {
			row[j] = (i*7 + j*3) % 11
			if i*j == 0 && i != j {
				row[j] = m.Places[i+j-1].Name
			}
		}
		if err := w.SetRow(fmt.Sprint("A", i+1), row); err != nil {
			b.Fatal(err)
		}
	}
	var out bytes.Buffer
	if w.Flush() != nil || f.Write(&out) != nil || f.Close() != nil {
		b.Fatal("cannot write the workbook")
	}
	return out.Bytes()
}

func BenchmarkTally(b *testing.B) {
	for _, n := range []int{500, 1000, 2000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			m := numbered(b, "Site", n)
			data := tallyWorkbook(b, m)
			b.ReportAllocs()
			for b.Loop() {
				inputs := []Input{{FromBytes("v.xlsx", data), Votes}}
				if _, report := Import(b.Context(), m, inputs, Choices{}); report.Err() != nil {
					b.Fatal(report.Err())
				}
			}
		})
	}
}

// largeVotes writes a panel's ballots as text, in one of the shapes.
func largeVotes(shape string, targets, experts int) []byte {
	var out bytes.Buffer
	put := func(format string, values ...any) { fmt.Fprintf(&out, format, values...) }
	each := func(format string, value func(i int) int) {
		for i := range targets {
			put(format, value(i)+1)
		}
	}
	switch shape {
	case "form":
		put("Name")
		each(",Rank [S %d]", func(i int) int { return i })
	case "lists":
		put("Name")
		each(",Choice %d", func(i int) int { return i })
	case "long":
		put("Expert,Site,Rank")
	case "pairs":
		put("Expert,Earlier,Later")
	}
	random := rand.New(rand.NewPCG(1, 2))
	for expert := range experts {
		order := random.Perm(targets)
		if shape == "form" || shape == "lists" {
			put("\nE%d", expert)
			each(map[string]string{"form": ",%d", "lists": ",S %d"}[shape], func(i int) int { return order[i] })
		}
		for i := 0; i < targets && shape == "long"; i++ {
			put("\nE%d,S %d,%d", expert, i+1, order[i]+1)
		}
		for i := 1; i < targets && shape == "pairs"; i++ {
			put("\nE%d,S %d,S %d", expert, order[i-1]+1, order[i]+1)
		}
	}
	return out.Bytes()
}

// BenchmarkVotes goes up to the limits on targets, on ballots and on the size of a file.
func BenchmarkVotes(b *testing.B) {
	for shape, most := range map[string]int{"form": 5000, "lists": 3500, "long": 1000, "pairs": 1000} {
		for _, size := range [][2]int{{300, 500}, {2000, 500}, {2000, most}} {
			b.Run(fmt.Sprintf("%s-%d-%d", shape, size[0], size[1]), func(b *testing.B) {
				m, data := numbered(b, "S", size[0]), largeVotes(shape, size[0], size[1])
				for b.Loop() {
					got, report := Import(b.Context(), m, []Input{{FromBytes("v.csv", data), Votes}}, Choices{})
					if len(got.Ballots) != size[1] {
						b.Fatal(report.Err())
					}
				}
			})
		}
	}
}

func TestAFormTakesAsManyBallotsAsAMission(t *testing.T) {
	for _, experts := range []int{model.MaxExperts, model.MaxExperts + 1} {
		inputs := []Input{{FromBytes("v.csv", largeVotes("form", 4, experts)), Votes}}
		m, report := Import(t.Context(), numbered(t, "S", 4), inputs, Choices{})
		isRefused := strings.Contains(fmt.Sprint(report.Err()), "at most 5000")
		if isRefused != (experts > model.MaxExperts) || !isRefused && len(m.Ballots) != experts {
			t.Errorf("%d responses gave %d ballots, %v", experts, len(m.Ballots), report.Err())
		}
	}
}
