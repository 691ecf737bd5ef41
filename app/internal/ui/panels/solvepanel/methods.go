package solvepanel

import (
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// methods has each method's name, which must fit the narrowest panel, and what it does.
var methods = map[model.Method]struct{ name, about string }{
	"auto": {"Genetic algorithm, then proof",
		"Breeds plans from a population, then proves the best one if that takes only seconds."},
	"hybrid": {"Genetic algorithm alone",
		"Breeds plans from a population, and improves each child by local search."},
	"exact": {"Exact proof, however long",
		"Breeds a good plan, then goes on with the proof until it is done or time or memory runs out."},
	"paper": {"Random-key genetic (2007)",
		"The genetic algorithm of Arulselvan, Commander and Pardalos, for comparison. Its plans are often worse."},
}

func methodOptions() (options []controls.Option[model.Method]) {
	for _, m := range model.Methods() {
		options = append(options, controls.Opt(m, methods[m].name))
	}
	return options
}
