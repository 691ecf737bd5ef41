package model

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"sync"

	"sortie/model/geo"
)

// InMetres reports whether legs are in metres, rather than a file's own units.
func (m Mission) InMetres() bool { return m.Frame == Geographic && m.Legs == nil }

// legTable gives the legs between places, row to column. If ctx ends first,
// the table is incomplete.
func (m Mission) legTable(ctx context.Context, places []Place) ([][]float64, error) {
	table := newSquare(len(places))
	if m.Legs != nil || m.Frame == Unmapped {
		return table, m.copyLegs(table, places)
	}
	var group sync.WaitGroup
	workers := runtime.GOMAXPROCS(0)
	for worker := range workers {
		group.Go(func() {
			for i := worker; i < len(places) && ctx.Err() == nil; i += workers {
				for j := range i {
					d := m.straightLeg(places[i].At, places[j].At)
					table[i][j], table[j][i] = d, d
				}
			}
		})
	}
	group.Wait()
	return table, nil
}

func (m Mission) straightLeg(a, b Position) float64 {
	if m.Frame == Planar {
		return math.Hypot(a.X-b.X, a.Y-b.Y)
	}
	metres, _ := geo.Geodesic(a.Point(), b.Point())
	return metres
}

func (m Mission) copyLegs(table [][]float64, places []Place) error {
	for i, from := range places {
		for j, to := range places {
			leg, ok := m.Legs.At(from.ID, to.ID)
			if !ok && i != j {
				return fmt.Errorf("the table of legs has no leg from “%s” to “%s”; import a table that has every place", from.Name, to.Name)
			}
			table[i][j] = leg
		}
	}
	return nil
}
