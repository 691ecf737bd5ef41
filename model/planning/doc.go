// Package planning turns a mission into a solver.Problem, and the solver's schedule into a plan.
//
// Solve finds the best plan, and Evaluate times and scores one that is given. A Study answers questions about a
// plan: the trade-off, and what if. TickOff and Locate take a mission along its plan, for the next solve.
package planning
