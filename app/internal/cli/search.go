package cli

import (
	"errors"
	"strings"
	"time"

	"sortie/model"
)

// overrides are flags that change what the mission file says, and leave the
// rest of it as it is.
type overrides[S any] []func(*S)

func override[S, T any](o *overrides[S], parse func(string) (T, error), set func(*S, T)) func(string) error {
	return func(text string) error {
		v, err := parse(text)
		*o = append(*o, func(s *S) { set(s, v) })
		return err
	}
}

func (o overrides[S]) over(s S) S {
	for _, change := range o {
		change(&s)
	}
	return s
}

// search is the flags that steer the solver.
type search struct{ overrides[model.Settings] }

func (s *search) define(f *flags) {
	type settings = model.Settings
	o := &s.overrides
	f.value("method", override(o, oneOf(model.Methods()...), func(s *settings, v model.Method) { s.Method = v }))
	f.value("balance", override(o, parseAmount, func(s *settings, v float64) { s.Balance = v }))
	f.value("time", override(o, parseDuration, func(s *settings, v time.Duration) { s.Time = v }))
	f.value("generations", override(o, parseCount, func(s *settings, v int) { s.Generations = v }))
	f.value("seed", override(o, parseSeed, func(s *settings, v int64) { s.Seed = v }))
	f.value("threads", override(o, parseCount, func(s *settings, v int) { s.Threads = v }))
	f.value("population", override(o, parseCount, func(s *settings, v int) { s.Paper.Population = v }))
	f.value("elite", override(o, parseAmount, func(s *settings, v float64) { s.Paper.Elite = v }))
	f.value("immigrants", override(o, parseAmount, func(s *settings, v float64) { s.Paper.Immigrants = v }))
	f.value("crossover", override(o, parseAmount, func(s *settings, v float64) { s.Paper.Crossover = v }))
	f.value("gamma", override(o, parseGamma, func(s *settings, v settings) { s.GammaRule, s.Gamma = v.GammaRule, v.Gamma }))
}

func parseGamma(text string) (model.Settings, error) {
	if rule := model.GammaRule(strings.ToLower(text)); rule == model.MeanGamma || rule == model.PaperGamma {
		return model.Settings{GammaRule: rule}, nil
	}
	gamma, err := parseAmount(text)
	if err != nil {
		err = errors.New("it must be a number, zero or more, or “mean” or “paper”")
	}
	return model.Settings{GammaRule: model.FixedGamma, Gamma: gamma}, err
}

// check finds what is wrong with the flags alone, before any file is read.
func (s *search) check() error {
	if err := s.over(model.New(model.Planar).Settings).Check(); err != nil {
		return usageError{err}
	}
	return nil
}
