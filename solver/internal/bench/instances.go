package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sortie/solver"
)

// instance is a problem with the objective to reach, if one is known.
type instance struct {
	name      string
	reference float64
	load      func() (solver.Problem, error)
	targets   int
}

func square(size int, at func(i, j int) float64) [][]float64 {
	table := make([][]float64, size)
	for i := range table {
		table[i] = make([]float64, size)
		for j := range table[i] {
			if i != j {
				table[i][j] = at(i, j)
			}
		}
	}
	return table
}

// generated follows the paper: places uniform in a square, and for each pair a
// uniform share of ten votes.
func generated(n int, seed uint64) solver.Problem {
	rng := rand.New(rand.NewPCG(seed, uint64(n)))
	x, y := make([]float64, n+1), make([]float64, n+1)
	for i := range x {
		x[i], y[i] = 100*rng.Float64(), 100*rng.Float64()
	}
	p := solver.Problem{
		Legs:  square(n+1, func(i, j int) float64 { return math.Hypot(x[i]-x[j], y[i]-y[j]) }),
		Votes: square(n, func(int, int) float64 { return float64(rng.IntN(11)) }),
	}
	for i := range n {
		for j := range i {
			p.Votes[i][j] = 10 - p.Votes[j][i]
		}
	}
	p.Gamma = p.DefaultGamma()
	return p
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
		names, numbers = append(names, row[0]), append(numbers, parseNumbers(row[1:]))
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
	p.Legs = square(len(at), func(i, j int) float64 { return math.Hypot(at[i][0]-at[j][0], at[i][1]-at[j][1]) })
	if !slices.Equal(heading[1:], names) { // ranks, and not a tally
		p.Votes = square(len(names), func(i, j int) (count float64) {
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
		Gamma: 1, Legs: square(n+1, func(int, int) float64 { return 0 }),
		Votes: square(n, func(i, j int) float64 { return numbers[1+i*n+j] }),
	}, nil
}

// listInstances reads the two lists of a folder of benchmarks.
func listInstances(folder string) (all []instance, err error) {
	_, names, rows, err := readTable(filepath.Join(folder, "tvp", "reference.csv"))
	for i, name := range names {
		all = append(all, instance{name, rows[i][2], func() (solver.Problem, error) {
			return loadMission(filepath.Join(folder, "tvp", name), rows[i][1])
		}, int(rows[i][0])})
	}
	_, files, published, publishedErr := readTable(filepath.Join(folder, "published.csv"))
	for i, file := range files {
		path, size, value := filepath.Join(folder, file), int(published[i][0]), published[i][1]
		if strings.HasPrefix(file, "lolib") {
			all = append(all, instance{file, value, func() (solver.Problem, error) { return loadLOLIB(path) }, size})
		} else {
			all = append(all, instance{file, -value, func() (solver.Problem, error) { return loadTSPLIB(path) }, size - 1})
		}
	}
	return all, errors.Join(err, publishedErr)
}
