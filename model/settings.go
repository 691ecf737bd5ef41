package model

import (
	"errors"
	"fmt"
	"time"

	"sortie/solver"
)

// GammaRule says where gamma, the worth of a vote in units of legs, comes from.
type GammaRule string

// The rules.
const (
	MeanGamma  GammaRule = "mean"  // balances the mean order; the default
	PaperGamma GammaRule = "paper" // balances one order drawn with the seed
	FixedGamma GammaRule = "fixed" // Settings.Gamma
)

// Method names a way of solving.
type Method = solver.Method

// Methods lists them all, the default first.
func Methods() []Method { return []Method{solver.Auto, solver.Hybrid, solver.Exact, solver.Paper} }

// Settings say what counts as a good plan and how to search for it.
type Settings struct {
	GammaRule    GammaRule
	Gamma        float64 // read under FixedGamma only
	Balance      float64 // multiplies gamma
	UnrankedLast bool    // a ranking puts what it leaves out after all that it ranks

	Method      solver.Method
	Seed        int64
	Time        time.Duration // 0: until proven or no longer improving
	Generations int           // 0: the method's own rule
	Threads     int           // 0: every core
	Paper       solver.PaperOptions
}

func defaultSettings() Settings {
	return Settings{
		GammaRule: MeanGamma, Balance: 1, Method: solver.Auto, Seed: 1, Paper: solver.DefaultPaperOptions(),
	}
}

// largestNumber bounds coordinates, legs, votes and weights, far above any real
// one and far below where their sums would overflow.
const largestNumber = 1e15

func isAmount(v float64) bool { return v >= 0 && v <= largestNumber }

// Check reports the first setting that is out of range.
func (s Settings) Check() error {
	switch {
	case s.GammaRule != MeanGamma && s.GammaRule != PaperGamma && s.GammaRule != FixedGamma:
		return fmt.Errorf("there is no rule “%s” for gamma", s.GammaRule)
	case !isAmount(s.Gamma):
		return errors.New("gamma must be a number, zero or more")
	case !isAmount(s.Balance):
		return errors.New("the balance must be a number, zero or more")
	}
	return s.Options().Check()
}

// Options are the settings as the solver takes them.
func (s Settings) Options() solver.Options {
	return solver.Options{
		Method: s.Method, Seed: s.Seed, Time: s.Time, Generations: s.Generations, Threads: s.Threads, Paper: &s.Paper,
	}
}

// ChangeSettings replaces the settings. The plan stays current if only the way
// of searching changed.
func ChangeSettings(s Settings) Edit {
	return Edit{Name: "Change settings", apply: func(m *Mission) error {
		if s == m.Settings {
			return errUnchanged
		}
		m.Settings = s
		return s.Check()
	}}
}
