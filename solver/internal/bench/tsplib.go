package main

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"

	"sortie/solver"
	"sortie/solver/internal/generate"
)

// loadTSPLIB reads the kinds of TSPLIB file (Reinelt, 1991) that the benchmarks have.
func loadTSPLIB(path string) (solver.Problem, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return solver.Problem{}, err
	}
	find := func(pattern string) string {
		if m := regexp.MustCompile(pattern).FindSubmatch(data); m != nil {
			return string(m[1])
		}
		return ""
	}
	n, _ := strconv.Atoi(find(`DIMENSION\s*:\s*(\d+)`))
	numbers := parseNumbers(strings.Fields(find(`(?:NODE_COORD|EDGE_WEIGHT)_SECTION([-+\d\s.e]*)`)))
	kind := find(`EDGE_WEIGHT_TYPE\s*:\s*(\w+)`)
	if kind == "EXPLICIT" {
		kind = find(`EDGE_WEIGHT_FORMAT\s*:\s*(\w+)`)
	}
	apart := func(i, j int) float64 {
		return math.Hypot(numbers[3*i+1]-numbers[3*j+1], numbers[3*i+2]-numbers[3*j+2])
	}
	leg := map[string]func(i, j int) float64{
		"EUC_2D":         func(i, j int) float64 { return math.Round(apart(i, j)) },
		"ATT":            func(i, j int) float64 { return math.Ceil(apart(i, j)/math.Sqrt(10) - 1e-9) },
		"GEO":            func(i, j int) float64 { return overEarth(numbers[3*i+1:], numbers[3*j+1:]) },
		"FULL_MATRIX":    func(i, j int) float64 { return numbers[len(numbers)-n*n+i*n+j] },
		"LOWER_DIAG_ROW": func(i, j int) float64 { return numbers[max(i, j)*(max(i, j)+1)/2+min(i, j)] },
		"UPPER_DIAG_ROW": func(i, j int) float64 { return numbers[min(i, j)*(2*n-min(i, j)-1)/2+max(i, j)] },
	}[kind]
	if leg == nil {
		return solver.Problem{}, fmt.Errorf("%s: legs of the kind %q are not supported", path, kind)
	}
	if strings.HasSuffix(path, ".sop") {
		return sequential(n, leg), nil
	}
	return generate.OneRoute(generate.Square(n, leg), nil), nil
}

// sequential runs from the first node to the last, and -1 puts its column before its row.
func sequential(n int, leg func(i, j int) float64) solver.Problem {
	var before [][2]int
	legs := generate.Square(n-1, func(i, j int) float64 {
		if j == 0 {
			j = n - 1
		}
		if leg(i, j) < 0 {
			before = append(before, [2]int{j - 1, i - 1})
		}
		return max(0, leg(i, j))
	})
	p := generate.OneRoute(legs, nil)
	p.Before = before
	return p
}

// overEarth takes degrees and minutes written as DDD.MM, with TSPLIB's own constants.
func overEarth(a, b []float64) float64 {
	radians := func(v float64) float64 { return 3.141592 * (math.Trunc(v) + 5*(v-math.Trunc(v))/3) / 180 }
	q1 := math.Cos(radians(a[1]) - radians(b[1]))
	q2, q3 := math.Cos(radians(a[0])-radians(b[0])), math.Cos(radians(a[0])+radians(b[0]))
	return math.Trunc(6378.388*math.Acos(((1+q1)*q2-(1-q1)*q3)/2) + 1)
}
