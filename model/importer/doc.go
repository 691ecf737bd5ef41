// Package importer reads targets, the team, legs, votes and keep-out zones from the files that planners have.
// It finds the tables on each sheet, reports what it took them for, and asks where a sheet can be read in two ways.
//
// [Import] reads places first (place*.go), then the team (team.go) and the table of legs (leg*.go), then votes
// (votes.go, ballots.go), since the names found in one step identify the tables of the next. It is all or nothing:
// with any [Problem] the mission is unchanged. The caller answers a problem in [Choices], and imports again.
package importer
