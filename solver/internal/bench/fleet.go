package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sortie/solver"
	"sortie/solver/internal/generate"
)

// withFleet gives a problem some vehicles at the base, a stay at each target, and an endurance unless that is NaN.
func withFleet(p solver.Problem, vehicles int, stay, endurance float64) solver.Problem {
	stays := slices.Repeat([]float64{stay}, len(p.Legs))
	stays[0] = 0
	var vehicle solver.Vehicle
	if !math.IsNaN(endurance) {
		p.Flights = (*solver.Flights)(generate.FromBase(p.Legs, endurance))
		p.Flights.Stay, vehicle.FirstLimit = stays, endurance
	}
	if vehicles > 1 {
		p.Fleet = &solver.Fleet{Vehicles: slices.Repeat([]solver.Vehicle{vehicle}, vehicles), Stay: stays}
	}
	return p
}

// generatedFleets are missions with an endurance, with three vehicles, and with both.
func generatedFleets(seed uint64) (all []instance) {
	shapes := []struct {
		name     string
		vehicles int
		reach    float64 // the endurance, in round trips to the furthest target
	}{
		{"flights", 1, 1.3}, {"long-flights", 1, 4}, {"vehicles", 3, math.NaN()}, {"vehicles-flights", 3, 1.05},
	}
	for _, shape := range shapes {
		for _, n := range []int{8, 12, 16, 18, 20, 50, 100, 300, 1000} {
			for _, kind := range []string{"uniform", "panel", "towns"} {
				load := func() (solver.Problem, error) {
					p := generated(kind, n, seed)
					return withFleet(p, shape.vehicles, 2, shape.reach*2*(slices.Max(p.Legs[0])+1)), nil
				}
				name := fmt.Sprintf("%s/%s-%d", shape.name, kind, n)
				all = append(all, instance{name: name, reference: math.NaN(), load: load, targets: n})
			}
		}
	}
	return all
}

// listFleets reads a folder's lists of missions with an endurance or several vehicles, if it has them.
func listFleets(folder string) (all []instance, err error) {
	_, kinds, rows, err := readTable(filepath.Join(folder, "fleet.csv"))
	for i, row := range rows {
		targets, gamma, vehicles, stay, endurance, value := int(row[0]), row[2], int(row[3]), row[4], row[5], row[6]
		mission := fmt.Sprint(kinds[i], "-", targets)
		load := func() (solver.Problem, error) {
			p, err := loadMission(filepath.Join(folder, "tvp", mission), gamma)
			return withFleet(p, vehicles, stay, endurance), err
		}
		name := "vehicles/" + mission
		if vehicles == 1 {
			name = "flights/" + mission
		}
		all = append(all, instance{name: name, reference: value, load: load, targets: targets})
	}
	_, names, published, publishedErr := readTable(filepath.Join(folder, "mtsp", "published.csv"))
	for i, row := range published {
		load := func() (solver.Problem, error) {
			return loadMinMax(filepath.Join(folder, "mtsp", names[i]+".txt"), int(row[1]))
		}
		all = append(all, instance{"mtsp/" + names[i], -row[2], load, int(row[0]) - 1, true})
	}
	if err = errors.Join(err, publishedErr); errors.Is(err, os.ErrNotExist) {
		return all, nil
	}
	return all, err
}

// loadMinMax reads a line of heading, and then a number and two coordinates for each place.
func loadMinMax(path string, vehicles int) (solver.Problem, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return solver.Problem{}, err
	}
	_, body, _ := strings.Cut(string(text), "\n")
	at := parseNumbers(strings.Fields(body))
	legs := generate.Square(len(at)/3, func(i, j int) float64 {
		return math.Hypot(at[3*i+1]-at[3*j+1], at[3*i+2]-at[3*j+2])
	})
	return withFleet(solver.Problem{Legs: legs}, vehicles, 0, math.NaN()), nil
}

func longestRoute(p solver.Problem, tours []solver.Tour) (longest float64) {
	for _, tour := range tours {
		longest = max(longest, p.Score(tour.Order).Cost)
	}
	return longest
}
