// Package model holds a mission (places, ballots, rules, settings and plan), the
// edits that change it, and the step that solves it.
//
// A Mission is a value, and every change to it is an Edit. After each edit the
// fingerprint of the problem decides whether the plan is still current. A History
// adds undo. Mission.Solve turns the mission into a solver.Problem and the answer
// into a Plan; Mission.Itinerary gives that plan's times; a Study answers questions
// about it; and a Display writes its figures. A Fleet shares the targets among
// several vehicles, and one vehicle is its simplest case.
//
// The work behind these is done in internal packages: travel measures legs,
// analysis studies tallies and orders, separation finds vehicles that come close,
// and format writes numbers and times.
package model
