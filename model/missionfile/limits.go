package missionfile

import (
	"bytes"
	"context"
	"fmt"

	"sortie/model"
)

const (
	mostPlaces  = model.MaxTargets + 1
	mostBallots = 2*model.MaxExperts + 1
	mostTables  = model.MaxVehicles + 1
	mostRules   = 100_000
	mostCorners = 3_000_000
	mostDetails = 2_000_000
	mostKeys    = 100 // of one object
	deepest     = 12
)

// listLimit bounds the lists under one key of the file.
type listLimit struct {
	what  string
	total int // elements of all such lists together
	width int // elements of one list; 0 if only the total is bounded
	rows  *listLimit
}

// listLimits are by key. Whatever list is not here falls under otherLists, so none is unbounded.
var (
	listLimits = map[string]*listLimit{
		"places":  {what: "places", total: mostPlaces},
		"details": {what: "details of places", total: mostDetails},
		"ballots": {what: "ballots", total: mostBallots},
		"ranks":   {what: "ranks", total: mostBallots * mostPlaces, width: mostPlaces},
		"votes": {what: "rows of votes", total: mostBallots * mostPlaces, width: mostPlaces,
			rows: &listLimit{what: "votes", total: LargestFile / len("0, "), width: mostPlaces}},
		"legs": {what: "rows of legs", total: mostTables * mostPlaces, width: mostPlaces,
			rows: &listLimit{what: "legs", total: mostTables * mostPlaces * mostPlaces, width: mostPlaces}},
		"before": {what: "order rules", total: mostRules,
			rows: &listLimit{what: "targets of rules", total: 2 * mostRules}},
		"zones":   {what: "keep-out zones", total: model.MaxZones},
		"via":     {what: "turning points", total: mostCorners},
		"outline": {what: "corners of zones", total: mostCorners},
		"stops":   {what: "stops", total: 2 * mostPlaces, width: mostPlaces}, // a plan, and the one it was changed from
	}
	otherLists = &listLimit{what: "values in other lists", total: 100_000}
	objects    = &listLimit{what: "keys", total: LargestFile, width: mostKeys}
)

// container is an open list or object.
type container struct {
	limit *listLimit
	count int
}

// checkLimits counts what a file holds before any of it is built. It leaves faults of syntax to the decoder.
func checkLimits(ctx context.Context, data []byte) error {
	totals := map[*listLimit]int{}
	var open []container
	var key []byte // the latest string
	for i, steps := 0, 0; i < len(data); i++ {
		switch data[i] {
		case '"':
			end := endOfString(data, i)
			key = data[i+1 : end]
			i = end
		case '{', '[':
			if len(open) == deepest {
				return fmt.Errorf("the mission file is nested deeper than the limit of %d levels", deepest)
			}
			open = append(open, container{limit: limitWithin(open, data[i], key)})
			if rest := bytes.TrimLeft(data[i+1:], " \t\r\n"); len(rest) > 0 && rest[0] != ']' {
				open[len(open)-1].count++
			}
		case ',':
			if len(open) > 0 {
				open[len(open)-1].count++
			}
		case '}', ']':
			if len(open) == 0 {
				return nil
			}
			closed := open[len(open)-1]
			open = open[:len(open)-1]
			totals[closed.limit] += closed.count
			if err := closed.check(totals[closed.limit]); err != nil {
				return err
			}
			steps++
			if steps%1024 == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
		}
	}
	return nil
}

func limitWithin(open []container, bracket byte, key []byte) *listLimit {
	if bracket == '{' {
		return objects
	}
	limit := listLimits[string(bytes.ToLower(key[:min(len(key), 20)]))]
	if len(open) > 0 && open[len(open)-1].limit != objects {
		limit = open[len(open)-1].limit.rows
	}
	if limit == nil {
		return otherLists
	}
	return limit
}

func (c container) check(total int) error {
	switch l := c.limit; {
	case l.width > 0 && c.count > l.width:
		return fmt.Errorf("the mission has more than the limit of %d %s in one list", l.width, l.what)
	case total > l.total:
		return fmt.Errorf("the mission has more than the limit of %d %s", l.total, l.what)
	}
	return nil
}
