// Package model holds a mission (places, ballots, rules, vehicles, settings and plan) and the edits that change it.
//
// A Mission is a value, and every change to it is an Edit. After each edit a fingerprint decides whether the plan
// is still current. A History adds undo. What is computed from a mission is in the packages below this one:
// planning makes its plan, profile lays that over the ground, findings says what speaks against it, and wording
// writes its figures.
package model
