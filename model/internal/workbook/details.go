package workbook

import (
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/names"
)

// DetailColumn is one of the places' details, as a column of a table.
type DetailColumn struct {
	Heading string              // as the places have it
	Title   string              // as it is written: like no other column's
	Values  map[model.ID]string // of the places that have one
}

// DetailColumns gathers the places' details in the order that the places have them. A heading
// that a place has twice makes two columns. One that is among ours gets "(detail)" after it.
func DetailColumns(places []model.Place, ours ...string) []DetailColumn {
	reserved, taken := names.Set{}, names.Set{}
	for _, heading := range ours {
		reserved.Add(heading)
	}
	var columns []DetailColumn
	for _, c := range gatherDetails(places) {
		title := names.Tidy(c.Heading)
		if title == "" || reserved.Has(title) {
			title = names.Tidy(title + detailSuffix)
		}
		c.Title = taken.Distinct(title)
		taken.Add(c.Title)
		columns = append(columns, *c)
	}
	return columns
}

const detailSuffix = " (detail)"

var repeatSuffix = regexp.MustCompile(` \(\d+\)$`)

// headingOf is the inverse of a DetailColumn's Title, given the titles before it.
func headingOf(title string, earlier names.Set) string {
	if first := repeatSuffix.ReplaceAllString(title, ""); earlier.Has(first) {
		title = first
	}
	return strings.TrimSpace(strings.TrimSuffix(" "+title, detailSuffix))
}

// gatherDetails puts a heading that earlier places lack before the one that follows it.
func gatherDetails(places []model.Place) (columns []*DetailColumn) {
	headed := map[string][]*DetailColumn{}
	for _, p := range places {
		var fresh []*DetailColumn
		seen := map[string]int{}
		for _, d := range p.Details.List() {
			repeat := seen[d.Heading]
			seen[d.Heading]++
			if repeat == len(headed[d.Heading]) {
				c := &DetailColumn{Heading: d.Heading, Values: map[model.ID]string{}}
				headed[d.Heading] = append(headed[d.Heading], c)
				fresh = append(fresh, c)
			} else if fresh != nil {
				columns = slices.Insert(columns, slices.Index(columns, headed[d.Heading][repeat]), fresh...)
				fresh = nil
			}
			headed[d.Heading][repeat].Values[p.ID] = d.Value
		}
		columns = append(columns, fresh...)
	}
	return columns
}
