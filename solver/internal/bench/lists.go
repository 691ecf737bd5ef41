package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"

	"sortie/solver"
	"sortie/solver/internal/generate"
)

// listInstances reads those lists of benchmarks that a folder has.
func listInstances(folder string) (all []instance, err error) {
	for _, list := range []struct {
		file     string
		describe func(folder string, cells []string, numbers []float64) instance
	}{
		{"tvp/reference.csv", referenceMission}, {"published.csv", publishedRoute}, {"fleet.csv", fleetMission},
		{"mtsp/published.csv", minMaxTour}, {"timed.csv", timedTour},
	} {
		rows, err := readTable(filepath.Join(folder, list.file))
		if errors.Is(err, os.ErrNotExist) {
			continue
		} else if err != nil {
			return nil, err
		}
		for _, row := range rows[1:] {
			all = append(all, list.describe(folder, row, parseNumbers(row)))
		}
	}
	return all, nil
}

// referenceMission takes a name, targets, gamma and value.
func referenceMission(folder string, cells []string, numbers []float64) instance {
	load := func() solver.Problem { return loadMission(filepath.Join(folder, "tvp", cells[0]), numbers[2]) }
	return instance{name: cells[0], reference: numbers[3], load: load}
}

// publishedRoute takes a path, a size and a value.
func publishedRoute(folder string, cells []string, numbers []float64) instance {
	path := filepath.Join(folder, cells[0])
	if strings.HasPrefix(cells[0], "lolib") {
		return instance{name: cells[0], reference: numbers[2], load: func() solver.Problem { return loadLOLIB(path) }}
	}
	load := func() solver.Problem { return must(loadTSPLIB(path)) }
	return instance{name: cells[0], reference: -numbers[2], load: load}
}

// fleetMission takes a kind, targets, seed, gamma, vehicles, stay, an endurance or nothing, and a value.
func fleetMission(folder string, cells []string, numbers []float64) instance {
	mission, group, vehicles, limit := cells[0]+"-"+cells[1], "vehicles/", int(numbers[4]), numbers[6]
	if vehicles == 1 {
		group = "flights/"
	}
	if math.IsNaN(limit) {
		limit = math.Inf(1)
	}
	load := func() solver.Problem {
		p := loadMission(filepath.Join(folder, "tvp", mission), numbers[3])
		return generate.WithFleet(p, vehicles, numbers[5], limit)
	}
	return instance{name: group + mission, reference: numbers[7], load: load}
}

// minMaxTour takes a name, places, vehicles and the longest route.
func minMaxTour(folder string, cells []string, numbers []float64) instance {
	load := func() solver.Problem {
		legs := legsBetween(readRows(filepath.Join(folder, "mtsp", cells[0]+".txt"))[1:], 1)
		return generate.WithFleet(generate.OneRoute(legs, nil), int(numbers[2]), 0, math.Inf(1))
	}
	return instance{"mtsp/" + cells[0], -numbers[3], load, byFinish}
}

// timedTour takes a set, a file, vehicles and a value.
func timedTour(folder string, cells []string, numbers []float64) instance {
	path, vehicles := filepath.Join(folder, cells[0], cells[1]), int(numbers[2])
	name := fmt.Sprint(cells[0], "/", strings.TrimSuffix(cells[1], ".txt"), "-", vehicles)
	switch cells[0] {
	case "top":
		return instance{name, numbers[3], func() solver.Problem { return loadTOP(path, vehicles) }, byWorth}
	case "toptw":
		return instance{name, numbers[3], func() solver.Problem { return loadTOPTW(path, vehicles) }, byWorth}
	}
	return instance{name, -numbers[3], func() solver.Problem { return loadTSPTW(path) }, byFinish}
}
