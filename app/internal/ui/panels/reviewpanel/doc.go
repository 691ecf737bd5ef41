// Package reviewpanel is the Trade-off tab, which explains a plan and offers others.
//
// Each page has a file: the Pareto front of votes against cost (curve), the majorities that the plan goes
// against (overruled), the effect of moving one stop (whyhere), and the plan without each expert in turn
// (firmness). The controller computes their answers in the background.
package reviewpanel
