package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
)

// instance is a problem with the objective to reach, if one is known.
type instance struct {
	name      string
	reference float64
	load      func() (solver.Problem, error)
	targets   int
	// byLongestRoute says that the reference is the longest of a fleet's routes, negated.
	byLongestRoute bool
}

// generated makes a mission of a kind, with the default gamma.
func generated(kind string, n int, seed uint64) solver.Problem {
	made := kinds[kind](n, seed)
	p := solver.Problem{Legs: made.Legs, Votes: made.Votes}
	p.Gamma = p.DefaultGamma()
	return p
}

var kinds = map[string]func(n int, seed uint64) core.Problem{
	"uniform": generate.Uniform, "panel": generate.Panel, "towns": generate.Towns,
}

// generatedInstances have no reference values.
func generatedInstances(seed uint64) (all []instance) {
	for _, n := range []int{16, 20, 24, 30, 50, 100, 200, 500, 1000} {
		for _, kind := range []string{"uniform", "panel", "towns"} {
			load := func() (solver.Problem, error) { return generated(kind, n, seed), nil }
			all = append(all, instance{fmt.Sprint(kind, "-", n), math.NaN(), load, n, false})
		}
	}
	return append(all, generatedFleets(seed)...)
}

// readTable gives a CSV file's heading, the first cell of each row, and the numbers after it.
func readTable(path string) (heading, names []string, numbers [][]float64, err error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, nil, nil, err
	}
	rows, err := csv.NewReader(f).ReadAll()
	if err = errors.Join(err, f.Close()); err != nil || len(rows) == 0 {
		return nil, nil, nil, fmt.Errorf("%s is no table: %w", path, err)
	}
	for _, row := range rows[1:] {
		names = append(names, row[0])
		numbers = append(numbers, parseNumbers(row[1:]))
	}
	return rows[0], names, numbers, nil
}

// parseNumbers gives NaN for what is no number, which the solver refuses.
func parseNumbers(fields []string) []float64 {
	numbers := make([]float64, len(fields))
	for i, field := range fields {
		var err error
		if numbers[i], err = strconv.ParseFloat(field, 64); err != nil {
			numbers[i] = math.NaN()
		}
	}
	return numbers
}

func loadMission(folder string, gamma float64) (solver.Problem, error) {
	_, _, at, err := readTable(filepath.Join(folder, "targets.csv"))
	heading, names, votes, votesErr := readTable(filepath.Join(folder, "votes.csv"))
	if err = errors.Join(err, votesErr); err != nil {
		return solver.Problem{}, err
	}
	p := solver.Problem{Gamma: gamma, Votes: votes}
	p.Legs = generate.Square(len(at), func(i, j int) float64 {
		return math.Hypot(at[i][0]-at[j][0], at[i][1]-at[j][1])
	})
	if !slices.Equal(heading[1:], names) { // ranks, and not a tally
		p.Votes = generate.Square(len(names), func(i, j int) (count float64) {
			for expert, rank := range votes[i] {
				if rank < votes[j][expert] {
					count++
				}
			}
			return count
		})
	}
	return p, nil
}

func loadLOLIB(path string) (solver.Problem, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return solver.Problem{}, err
	}
	numbers := parseNumbers(strings.Fields(string(text)))
	n := int(numbers[0])
	return solver.Problem{
		Gamma: 1, Legs: generate.Square(n+1, func(int, int) float64 { return 0 }),
		Votes: generate.Square(n, func(i, j int) float64 { return numbers[1+i*n+j] }),
	}, nil
}

// listInstances reads the lists of a folder of benchmarks.
func listInstances(folder string) (all []instance, err error) {
	_, names, rows, err := readTable(filepath.Join(folder, "tvp", "reference.csv"))
	for i, name := range names {
		all = append(all, instance{name, rows[i][2], func() (solver.Problem, error) {
			return loadMission(filepath.Join(folder, "tvp", name), rows[i][1])
		}, int(rows[i][0]), false})
	}
	_, files, published, publishedErr := readTable(filepath.Join(folder, "published.csv"))
	for i, file := range files {
		path, size, value := filepath.Join(folder, file), int(published[i][0]), published[i][1]
		if strings.HasPrefix(file, "lolib") {
			load := func() (solver.Problem, error) { return loadLOLIB(path) }
			all = append(all, instance{file, value, load, size, false})
		} else {
			load := func() (solver.Problem, error) { return loadTSPLIB(path) }
			all = append(all, instance{file, -value, load, size - 1, false})
		}
	}
	fleets, fleetsErr := listFleets(folder)
	return append(all, fleets...), errors.Join(err, publishedErr, fleetsErr)
}
