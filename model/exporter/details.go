package exporter

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/workbook"
)

// plainNumber fits a number that a spreadsheet shows just as it was written: 180 and 4.2, not 007 or 1.0.
var plainNumber = regexp.MustCompile(`^(0|-?[1-9]\d{0,5}|-?(0|[1-9]\d{0,5})\.\d{0,3}[1-9])$`)

// addDetails adds columns to a table that has a row for each of the places. A column holds
// numbers only if all its values are plain ones, so that head counts can be summed.
func (t *table) addDetails(details []workbook.DetailColumn, places []model.Place) {
	for _, d := range details {
		numeric := true
		for _, value := range d.Values {
			numeric = numeric && plainNumber.MatchString(value)
		}
		t.columns = append(t.columns, column{d.Title, allDecimals})
		for i, p := range places {
			cell := text(d.Values[p.ID])
			if numeric && cell.Kind != cells.Empty {
				value, _ := strconv.ParseFloat(cell.Text, 64) // the pattern fits
				cell = number(value)
			}
			t.rows[i] = append(t.rows[i], cell)
		}
	}
}

// titledDetails gives the details that a place has, under their columns' titles.
func titledDetails(columns []workbook.DetailColumn, id model.ID) (details []model.Detail) {
	for _, c := range columns {
		if value, has := c.Values[id]; has {
			details = append(details, model.Detail{Heading: c.Title, Value: value})
		}
	}
	return details
}

// notesAndDetails has a line for each detail, under the notes.
func notesAndDetails(p model.Place) string {
	lines := []string{p.Notes}
	for _, d := range p.Details.List() {
		lines = append(lines, d.Heading+": "+d.Value)
	}
	return joined("\n", lines...)
}

// chosenDetails words those of a place's details that have one of some headings.
func chosenDetails(p model.Place, headings []string) (chosen []string) {
	for _, d := range p.Details.List() {
		if hasHeading(headings, d.Heading) {
			chosen = append(chosen, d.Heading+": "+d.Value)
		}
	}
	return chosen
}

func hasHeading(headings []string, wanted string) bool {
	return slices.ContainsFunc(headings, func(heading string) bool { return names.Key(heading) == names.Key(wanted) })
}

// checkDetails names the first of some headings that no target has.
func checkDetails(m model.Mission, headings []string) error {
	known := DetailHeadings(m)
	for _, heading := range headings {
		if !hasHeading(known, heading) {
			return fmt.Errorf("the targets have no detail “%s”; they have: %s",
				heading, cmp.Or(strings.Join(known, ", "), "none"))
		}
	}
	return nil
}
