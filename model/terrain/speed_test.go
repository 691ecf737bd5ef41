package terrain

import (
	"math/rand/v2"
	"runtime"
	"sync"
	"testing"

	"sortie/model/geo"
)

// BenchmarkLegs searches a corridor 60 m wide along the 19,900 legs between 200 targets, in 200 steps each.
func BenchmarkLegs(b *testing.B) {
	srtm := write(b, "N42E001.hgt", roughTile(42, 1))
	utm := translate(b, srtm, "utm.tif", "-a_srs EPSG:32631 -a_ullr 360000 4720000 396030 4683970")
	random := rand.New(rand.NewPCG(5, 6))
	targets := make([]geo.Point, 200)
	for i := range targets {
		targets[i] = geo.Point{Lat: 42.4 + 0.15*random.Float64(), Lon: 1.4 + 0.2*random.Float64()}
	}
	for name, path := range map[string]string{"SRTM at 90 m": srtm, "UTM at 30 m": utm} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				g := open(b, path)
				var workers sync.WaitGroup
				count := runtime.GOMAXPROCS(0)
				for worker := range count {
					workers.Go(func() {
						for i := worker; i < len(targets); i += count {
							for _, to := range targets[:i] {
								searchLeg(g, targets[i], to)
							}
						}
					})
				}
				workers.Wait()
			}
		})
	}
}

func searchLeg(g *Ground, from, to geo.Point) {
	const steps = 200
	north, east := (to.Lat-from.Lat)/steps, (to.Lon-from.Lon)/steps
	for range steps {
		next := geo.Point{Lat: from.Lat + north, Lon: from.Lon + east}
		g.Highest(from, next, 30)
		from = next
	}
}
