// Command bench measures the solver, and prints Markdown tables. Run it alone
// on the machine.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"runtime/debug"
	"runtime/pprof"
	"strconv"
	"strings"
	"time"

	"sortie/solver"
	"sortie/solver/search"
)

var (
	folder   = flag.String("sets", "", "a folder of public and reference instances")
	plans    = flag.Uint64("generate", 0, "a seed from which to generate uniform, panel and towns missions")
	only     = flag.String("only", "", "a pattern for the instances' names")
	seeds    = flag.Int("seeds", 5, "runs of each instance")
	limit    = flag.Duration("time", 0, "in place of each instance's own limit; negative for none")
	method   = flag.String("method", "", "in place of exact up to 26 targets and auto beyond")
	threads  = flag.Int("threads", 0, "cores")
	proofs   = flag.String("proofs", "", "sizes of generated missions to prove, such as 26,30")
	kind     = flag.String("kind", "uniform", "of the missions to prove: uniform, panel or towns")
	stops    = flag.Bool("stops", false, "measure how soon a time limit is obeyed")
	missions = flag.Int("missions", 5, "generated missions of each size in the paper's table")
	peerTime = flag.Duration("peer-time", 2*time.Minute, "the limit for CBC")
	profile  = flag.String("cpuprofile", "", "a file for a CPU profile")
)

func main() {
	flag.Parse()
	log.SetFlags(0)
	if *profile != "" {
		check(pprof.StartCPUProfile(must(os.Create(*profile))))
		defer pprof.StopCPUProfile()
	}
	switch {
	case *proofs != "":
		proveGenerated(parseNumbers(strings.Split(*proofs, ",")))
	case *stops:
		measureStops()
	case *plans != 0:
		runSets(generatedInstances(*plans), must(regexp.Compile(*only)))
	case *folder != "":
		runSets(must(listInstances(*folder)), must(regexp.Compile(*only)))
	default:
		repeatPaper()
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](v T, err error) T {
	check(err)
	return v
}

func solve(p solver.Problem, o solver.Options) solver.Result {
	o.Threads = *threads
	return must(search.Solve(context.Background(), p, o))
}

func heading(columns ...string) {
	fmt.Printf("| %s |\n|%s\n", strings.Join(columns, " | "), strings.Repeat(" --- |", len(columns)))
}

// peakMemory gives the process's largest resident size, in MB, since the last
// call. It works on Linux, and is 0 elsewhere.
func peakMemory() int {
	status, _ := os.ReadFile("/proc/self/status")
	debug.FreeOSMemory()
	_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) // without it the peak only rises
	if m := regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status); m != nil {
		return must(strconv.Atoi(string(m[1]))) / 1024
	}
	return 0
}

func seconds(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'g', 3, 64) }
