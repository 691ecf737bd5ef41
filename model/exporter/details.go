package exporter

import (
	"fmt"
	"regexp"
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
	var lines []string
	if p.Notes != "" {
		lines = append(lines, p.Notes)
	}
	for _, d := range p.Details.List() {
		lines = append(lines, d.Heading+": "+d.Value)
	}
	return strings.Join(lines, "\n")
}

// Limits on details where they are printed, in letters' widths.
const (
	briefWidth   = 220 // of a place's details: two lines of the briefing
	longestBrief = 50  // of one heading or value
)

// briefDetails gives each place's first details on one line, and counts the rest. A detail
// that is the same for every target tells none apart, so it is listed once, in shared.
func briefDetails(m model.Mission) (own map[model.ID]string, shared string) {
	targets, count := m.Targets(), map[model.Detail]int{}
	for _, p := range targets {
		seen := map[model.Detail]bool{}
		for _, d := range p.Details.List() {
			if !seen[d] {
				count[d]++
			}
			seen[d] = true
		}
	}
	own = map[model.ID]string{}
	for _, p := range m.Places {
		var telling, common []model.Detail
		for _, d := range p.Details.List() {
			if len(targets) > 1 && count[d] == len(targets) {
				common = append(common, d)
			} else {
				telling = append(telling, d)
			}
		}
		own[p.ID] = onOneLine(telling)
		if len(targets) > 0 && p.ID == targets[0].ID {
			shared = onOneLine(common)
		}
	}
	return own, shared
}

func onOneLine(details []model.Detail) string {
	var parts []string
	width := 0.0
	for i, d := range details {
		part := shortened(d.Heading) + ": " + shortened(d.Value)
		width += displayWidth(part) + 3
		if width > briefWidth {
			parts = append(parts, fmt.Sprintf("and %d more", len(details)-i))
			break
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " · ")
}

func shortened(text string) string {
	letters := []rune(names.Tidy(text))
	if len(letters) > longestBrief {
		return string(letters[:longestBrief-1]) + "…"
	}
	return string(letters)
}
