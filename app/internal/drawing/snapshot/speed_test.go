package snapshot

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/planning"
)

// scattered has invented targets some 150 m apart, experts who rank them at random, and a battery of 30 minutes.
func scattered(b *testing.B, targets, experts int) model.Mission {
	b.Helper()
	random, side := rand.New(rand.NewPCG(1, 2)), 0.002*math.Sqrt(float64(targets))
	places, ballots := make([]model.Place, targets), make([]model.Ballot, experts)
	for i := range places {
		places[i].At = model.Position{X: 7.5 + side*(random.Float64()-0.5), Y: 47 + 0.7*side*(random.Float64()-0.5)}
	}
	for i := range ballots {
		var order [][]model.ID
		for _, target := range random.Perm(targets) {
			order = append(order, []model.ID{model.ID(target + 2)})
		}
		ballots[i] = model.RankingOf(fmt.Sprint("Expert ", i+1), order)
	}
	m := model.New(model.Geographic)
	m.Vehicles[0].Endurance = 30 * time.Minute
	m, err := m.Apply(model.PlaceBase(model.Position{X: 7.5, Y: 47}), model.AddPlaces(places...),
		model.PutBallots(ballots...))
	if err != nil {
		b.Fatal(err)
	}
	// A sweep in strips stands for the plan, which is then the same on every machine.
	swept := m.Targets()
	along := func(p model.Place) float64 {
		strip := math.Floor(p.At.Y / 0.003)
		return 10*strip + math.Pow(-1, strip)*(p.At.X-7.5)
	}
	slices.SortFunc(swept, func(p, q model.Place) int { return cmp.Compare(along(p), along(q)) })
	var order []model.ID
	for _, p := range swept {
		order = append(order, p.ID)
	}
	plan, err := planning.Evaluate(b.Context(), m, order)
	if err != nil {
		b.Fatal(err)
	}
	m.Plan = &plan
	return m
}

// BenchmarkExport times each document with its maps and its reasons.
func BenchmarkExport(b *testing.B) {
	layers, err := Layers(b.Context(), model.Backdrop{})
	if err != nil {
		b.Fatal(err)
	}
	for _, size := range [][2]int{{30, 5}, {300, 50}, {2000, 500}} {
		b.Run(fmt.Sprint(size[0]), func(b *testing.B) {
			m := scattered(b, size[0], size[1])
			for _, ending := range []string{"pdf", "png", "xlsx", "csv", "gpx", "kml", "geojson"} {
				b.Run(ending, func(b *testing.B) {
					path := filepath.Join(b.TempDir(), "plan."+ending)
					for b.Loop() {
						o := WithMaps(b.Context(), exporter.Options{}, m, func() []mapdraw.Layer { return layers })
						if _, err := exporter.Write(b.Context(), path, m, o); err != nil {
							b.Fatal(err)
						}
					}
					b.ReportMetric(float64(len(m.Plan.Schedule)), "flights")
				})
			}
		})
	}
}
