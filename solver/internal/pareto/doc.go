// Package pareto finds the supported points of the Pareto front of cost and
// votes: the orders that are best for some gamma.
//
// It uses dichotomic search (Aneja and Nair, 1979). Solving at the gamma where two
// neighbouring points tie gives an order between them, or shows that there is
// none. It reckons in cost and votes forgone, as package core does, so that a
// huge leg or vote blurs only the orders that pay for it.
package pareto
