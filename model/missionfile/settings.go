package missionfile

import (
	"sortie/model"
	"sortie/solver"
)

type settings struct {
	GammaRule    model.GammaRule `json:"gamma_rule"`
	Gamma        float64         `json:"gamma"`
	Balance      float64         `json:"balance"`
	UnrankedLast bool            `json:"unranked_last"`
	Method       solver.Method   `json:"method"`
	Seed         int64           `json:"seed"`
	Time         Seconds         `json:"seconds"`
	Generations  int             `json:"generations"`
	Threads      int             `json:"threads"`
	Paper        paperOptions    `json:"paper"`
}

type paperOptions struct {
	Population int     `json:"population"`
	Elite      float64 `json:"elite"`
	Immigrants float64 `json:"immigrants"`
	Crossover  float64 `json:"crossover"`
}

func settingsOf(s model.Settings) settings {
	return settings{
		GammaRule: s.GammaRule, Gamma: s.Gamma, Balance: s.Balance, UnrankedLast: s.UnrankedLast, Method: s.Method,
		Seed: s.Seed,
		Time: secondsOf(s.Time), Generations: s.Generations, Threads: s.Threads, Paper: paperOptions(s.Paper),
	}
}

func (s settings) model() model.Settings {
	return model.Settings{
		GammaRule: s.GammaRule, Gamma: s.Gamma, Balance: s.Balance, UnrankedLast: s.UnrankedLast, Method: s.Method,
		Seed: s.Seed,
		Time: s.Time.duration(), Generations: s.Generations, Threads: s.Threads, Paper: solver.PaperOptions(s.Paper),
	}
}
