package cli

import (
	"errors"
	"strings"
	"time"

	"sortie/model"
)

// search is the flags that steer the solver.
type search struct{ overrides[model.Settings] }

func (s *search) declare(f *flags) {
	type settings = model.Settings
	o := &s.overrides
	f.section("Search")
	f.value("method M", "auto (default), hybrid, exact or paper",
		override(o, oneOf(model.Methods()...), func(s *settings) *model.Method { return &s.Method }))
	f.value("balance FACTOR", "above 1 favours the experts, below 1 a shorter route",
		override(o, parseAmount, func(s *settings) *float64 { return &s.Balance }))
	f.value("gamma G", `the worth of a vote in metres (or the file's units); "mean" is the default, `+
		`and "paper" takes it from one random order`, s.setGamma)
	f.value("time 5s", "search this long; by default until proven or no longer improving",
		override(o, parseDuration, func(s *settings) *time.Duration { return &s.Time }))
	f.value("generations N", "stop after N generations",
		override(o, parseCount, func(s *settings) *int { return &s.Generations }))
	f.value("seed N", "the same seed and generations give the same plan (default 1)",
		override(o, parseSeed, func(s *settings) *int64 { return &s.Seed }))
	f.value("threads N", "cores to use (default all)",
		override(o, parseCount, func(s *settings) *int { return &s.Threads }))
	f.value("population N", "for --method paper: its size (default twice the targets)",
		override(o, parseCount, func(s *settings) *int { return &s.Paper.Population }))
	f.value("elite SHARE", "for --method paper: copied to the next generation (default 0.1)",
		override(o, parseAmount, func(s *settings) *float64 { return &s.Paper.Elite }))
	f.value("immigrants SHARE", "for --method paper: replaced at random (default 0.2)",
		override(o, parseAmount, func(s *settings) *float64 { return &s.Paper.Immigrants }))
	f.value("crossover CHANCE", "for --method paper: of the elite parent's key (default 0.7)",
		override(o, parseAmount, func(s *settings) *float64 { return &s.Paper.Crossover }))
}

func (s *search) setGamma(text string) (err error) {
	rule, gamma := model.GammaRule(strings.ToLower(text)), 0.0
	if rule != model.MeanGamma && rule != model.PaperGamma {
		rule = model.FixedGamma
		if gamma, err = parseAmount(text); err != nil {
			return errors.New("it must be a number, zero or more, or “mean” or “paper”")
		}
	}
	s.overrides = append(s.overrides, func(s *model.Settings) { s.GammaRule, s.Gamma = rule, gamma })
	return nil
}
