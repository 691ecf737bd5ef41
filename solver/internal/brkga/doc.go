// Package brkga is the genetic algorithm of Arulselvan, Commander and Pardalos
// (2007), section 3, with nothing added. It uses random keys (Bean, 1994), and is
// of the kind since named a biased random-key genetic algorithm, or BRKGA
// (Gonçalves and Resende, 2011). Evolve follows the paper's Figure 1.
package brkga
