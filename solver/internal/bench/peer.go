package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"

	"sortie/solver"
)

type peerResult struct {
	objective float64
	proven    bool
	elapsed   time.Duration
}

// solveByCBC gives the problem to the COIN-OR integer programming solver, on every core.
func solveByCBC(p solver.Problem) (peerResult, error) {
	folder, err := os.MkdirTemp("", "sortie-bench")
	if err != nil {
		return peerResult{}, err
	}
	path := filepath.Join(folder, "mission.lp")
	err = os.WriteFile(path, []byte(programme(p)), 0o600)
	started := time.Now()
	cores, allowed := fmt.Sprint(runtime.NumCPU()), fmt.Sprint(peerTime.Seconds())
	cbc := exec.Command("cbc", path, "threads", cores, "timeMode", "elapsed", "seconds", allowed, "solve")
	out, runErr := cbc.Output()
	r := peerResult{objective: math.NaN(), elapsed: time.Since(started)}
	r.proven = strings.Contains(string(out), "Optimal solution found")
	if m := regexp.MustCompile(`Objective value:\s*(\S+)`).FindSubmatch(out); m != nil {
		r.objective = -parseNumbers([]string{string(m[1])})[0]
	}
	return r, errors.Join(err, runErr, os.RemoveAll(folder))
}

// programme is the tight formulation, with x for "just before" and y for
// "before", and with the base as place 0. It minimises the objective's negative.
func programme(p solver.Problem) string {
	var goal, rows, binaries strings.Builder
	n := len(p.Votes)
	for i := 0; i <= n; i++ {
		var in, out strings.Builder
		for j := 0; j <= n; j++ {
			if i == j {
				continue
			}
			fmt.Fprintf(&goal, " %+.9f x%d_%d\n", p.Legs[0][(i+n)%(n+1)][(j+n)%(n+1)], i, j)
			fmt.Fprintf(&binaries, " x%d_%d\n", i, j)
			fmt.Fprintf(&out, " + x%d_%d", i, j)
			fmt.Fprintf(&in, " + x%d_%d", j, i)
			if i == 0 || j == 0 {
				continue
			}
			fmt.Fprintf(&goal, " - %.9f y%d_%d\n", p.Gamma*p.Votes[i-1][j-1], i, j)
			fmt.Fprintf(&binaries, " y%d_%d\n", i, j)
			fmt.Fprintf(&rows, " x%d_%d - y%[1]d_%[2]d <= 0\n y%[1]d_%[2]d + y%[2]d_%[1]d = 1\n", i, j)
			for k := 1; k <= n; k++ {
				if k != i && k != j {
					fmt.Fprintf(&rows, " y%d_%d + y%[2]d_%[3]d + y%[3]d_%[1]d + x%[2]d_%[1]d <= 2\n", i, j, k)
				}
			}
		}
		fmt.Fprintf(&rows, "%s = 1\n%s = 1\n", &out, &in)
	}
	return fmt.Sprintf("Minimize\n obj:%sSubject To\n%sBinaries\n%sEnd\n", &goal, &rows, &binaries)
}
