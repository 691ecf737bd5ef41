package solver

import (
	"errors"
	"fmt"
	"runtime"
	"time"
)

// Method names a way of solving.
type Method string

// The methods. The empty Method means Auto.
const (
	Auto   Method = "auto"   // Hybrid, then a proof where one is within reach
	Hybrid Method = "hybrid" // a genetic algorithm with local search
	Exact  Method = "exact"  // dynamic programming over (visited set, last target), pruned by a bound
	Paper  Method = "paper"  // the random-key genetic algorithm of the 2007 paper
)

// Options steer a run. The zero value runs Auto until it stops by itself.
type Options struct {
	Method Method
	// Seed fixes the random choices. A run that is not ended by Time or by its
	// context gives the same plan for the same seed, on any number of threads.
	Seed int64
	// Time limits the run; 0 is no limit.
	Time time.Duration
	// Generations limits the genetic algorithms; 0 is the method's own rule.
	Generations int
	// Threads is the number of cores to use; 0 is all of them.
	Threads int
	// Start is a solution to improve on, or nil. If it lacks targets or is not allowed, it is repaired.
	Start Solution
	// Paper adjusts the Paper method; nil is the paper's Table 1.
	Paper *PaperOptions
	// Progress receives a copy of the best result so far, at most ten times a
	// second and never concurrently. The final result always arrives last.
	// Nothing is reported until a solution is allowed.
	Progress func(Result)
}

// PaperOptions are the parameters of the Paper method.
type PaperOptions struct {
	Population int     // 0 is twice the number of targets
	Elite      float64 // share copied to the next generation; at least one is
	Immigrants float64 // share replaced by random newcomers
	Crossover  float64 // chance that a key comes from the elite parent
}

// DefaultPaperOptions returns the paper's Table 1.
func DefaultPaperOptions() PaperOptions {
	return PaperOptions{Elite: 0.1, Immigrants: 0.2, Crossover: 0.7}
}

const largestPopulation = 20000

// Check reports the first option that is out of range.
func (o Options) Check() error {
	switch o.Method {
	case "", Auto, Hybrid, Exact, Paper:
	default:
		return fmt.Errorf("there is no method %q; choose auto, hybrid, exact or paper", o.Method)
	}
	if o.Time < 0 || o.Generations < 0 || o.Threads < 0 {
		return errors.New("time, generations and threads cannot be negative")
	}
	if o.Paper == nil {
		return nil
	}
	p := *o.Paper
	isShare := func(v float64) bool { return v >= 0 && v <= 1 }
	switch {
	case p.Population < 0 || p.Population == 1 || p.Population > largestPopulation:
		return fmt.Errorf("the population must be from 2 to %d", largestPopulation)
	case !isShare(p.Elite) || !isShare(p.Immigrants) || !isShare(p.Crossover):
		return errors.New("elite, immigrants and crossover must each be from 0 to 1")
	case p.Elite+p.Immigrants > 1:
		return errors.New("elite and immigrants together cannot be more than the whole population")
	}
	return nil
}

// ByClock reports whether a run is to last as long as its time limit.
func (o Options) ByClock() bool { return o.Time > 0 && o.Generations == 0 }

// Cores is the number of goroutines to work on.
func (o Options) Cores() int {
	if o.Threads > 0 {
		return min(o.Threads, runtime.GOMAXPROCS(0))
	}
	return runtime.GOMAXPROCS(0)
}
