package main

import (
	"bytes"
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"sortie/solver"
	"sortie/solver/internal/generate"
)

func readTable(path string) ([][]string, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return csv.NewReader(bytes.NewReader(text)).ReadAll()
}

// readRows gives the numbers on each line that is not empty or an end mark.
func readRows(path string) (rows [][]float64) {
	for line := range strings.Lines(string(must(os.ReadFile(path)))) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0] != "EOF" {
			rows = append(rows, parseNumbers(fields))
		}
	}
	return rows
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

// legsBetween takes rows that have x in some column, and y in the next.
func legsBetween(rows [][]float64, x int) solver.Matrix {
	return generate.Square(len(rows), func(i, j int) float64 {
		return math.Hypot(rows[i][x]-rows[j][x], rows[i][x+1]-rows[j][x+1])
	})
}

func loadMission(folder string, gamma float64) solver.Problem {
	var places, votes [][]float64
	for _, row := range must(readTable(filepath.Join(folder, "targets.csv")))[1:] {
		places = append(places, parseNumbers(row))
	}
	table := must(readTable(filepath.Join(folder, "votes.csv")))
	for _, row := range table[1:] {
		votes = append(votes, parseNumbers(row[1:]))
	}
	if ranks := votes; table[0][1] != table[1][0] { // and not a tally
		votes = generate.Square(len(ranks), func(i, j int) (count float64) {
			for expert, rank := range ranks[i] {
				if rank < ranks[j][expert] {
					count++
				}
			}
			return count
		})
	}
	p := generate.OneRoute(legsBetween(places, 1), votes)
	p.Gamma = gamma
	return p
}

func loadLOLIB(path string) solver.Problem {
	numbers := slices.Concat(readRows(path)...)
	n := int(numbers[0])
	noLegs := generate.Square(n+1, func(int, int) float64 { return 0 })
	return generate.OneRoute(noLegs, generate.Square(n, func(i, j int) float64 { return numbers[1+i*n+j] }))
}

// loadTOP reads a team orienteering problem (Chao, Golden and Wasil, 1996), whose routes finish at its last place.
func loadTOP(path string, vehicles int) solver.Problem {
	rows := readRows(path)
	until, places := rows[2][1], rows[3:]
	p := generate.OneRoute(legsBetween(places, 0), nil)
	n := len(places) - 2
	p.Visits, p.Vehicles[0].End, p.Vehicles[0].Until = p.Visits[:n], n, until
	for i := range p.Visits {
		p.Visits[i].Must, p.Visits[i].Worth = false, places[i+1][2]
	}
	return generate.WithFleet(p, vehicles, 0, math.Inf(1))
}

// loadTOPTW reads one with time windows. Its legs are cut to one decimal, or in Cordeau's files to two.
func loadTOPTW(path string, vehicles int) solver.Problem {
	places, unit := readRows(path)[2:], 10.0
	if strings.HasPrefix(filepath.Base(path), "pr") {
		unit = 100
	}
	legs := legsBetween(places, 1)
	cut := generate.Square(len(legs), func(i, j int) float64 { return math.Floor(legs[i][j]*unit) / unit })
	p := generate.OneRoute(cut, nil)
	p.Vehicles[0].Until = places[0][len(places[0])-1]
	p = generate.WithFleet(p, vehicles, 0, math.Inf(1))
	for i, row := range places[1:] {
		p.Visits[i] = solver.Visit{Stay: row[3], Worth: row[4], NotBefore: row[len(row)-2], Due: row[len(row)-1]}
	}
	return p
}

// loadTSPTW reads a size, the legs with the stays in them, and the windows.
func loadTSPTW(path string) solver.Problem {
	rows := readRows(path)
	size := int(rows[0][0])
	p, windows := generate.OneRoute(rows[1:][:size:size], nil), rows[1+size:]
	p.Vehicles[0].Until = windows[0][1]
	for i := range p.Visits {
		p.Visits[i].NotBefore, p.Visits[i].Due = windows[i+1][0], windows[i+1][1]
	}
	return p
}
