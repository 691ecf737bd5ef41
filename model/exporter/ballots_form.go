package exporter

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/internal/cells"
)

// formTop is the row of a form's headings.
const formTop = 6

// form is a ballot, laid out once for all experts.
type form struct {
	headings        []string
	rows            [][]string
	input           int // the column to fill in
	advice          [2]string
	rule            *excelize.DataValidation
	widths, heights []float64
}

func (b Ballots) formFor(m model.Mission) *form {
	targets, details := m.Targets(), map[string]string{}
	for _, p := range targets {
		if chosen := chosenDetails(p, b.Details); chosen != nil {
			details[p.Name] = strings.Join(chosen, " · ")
		}
	}
	var f *form
	if b.Pairs {
		f = pairsForm(targets)
		f.describe(0, "Details (A)", details)
		f.describe(1, "Details (B)", details)
	} else {
		f = rankingForm(targets)
		f.describe(0, "Details (of the target)", details)
	}
	f.rule.SetSqref(fmt.Sprintf("%s%d:%[1]s%[3]d", cells.ColumnName(f.input), formTop+1, formTop+len(f.rows)))
	f.heights = make([]float64, len(f.rows))
	for column, heading := range f.headings {
		width := max(14, displayWidth(heading))
		for _, row := range f.rows {
			width = max(width, displayWidth(row[column]))
			if column == f.input && b.Pairs {
				width = max(width, displayWidth(row[0]), displayWidth(row[1]))
			}
		}
		width = min(width*1.1+4, widestColumn)
		f.widths = append(f.widths, width)
		for r, row := range f.rows {
			f.heights[r] = max(f.heights[r], heightOf(row[column], width, look{toLeft: true}))
		}
	}
	return f
}

// describe adds a column with the details of the targets that another column names, if they have any.
// All go in one cell of text, since a head count in a column of its own could come back as a ballot.
func (f *form) describe(named int, heading string, details map[string]string) {
	if len(details) == 0 {
		return
	}
	f.headings = append(f.headings, heading)
	for i, row := range f.rows {
		f.rows[i] = append(row, details[row[named]])
	}
}

func rankingForm(targets []model.Place) *form {
	f := &form{headings: []string{"Target", "Rank", "Notes"}, input: 1, rule: excelize.NewDataValidation(true)}
	for _, t := range targets {
		f.rows = append(f.rows, []string{t.Name, "", t.Notes})
	}
	// It only refuses what is no number.
	_ = f.rule.SetRange(1, len(targets), excelize.DataValidationTypeWhole, excelize.DataValidationOperatorBetween)
	complaint := fmt.Sprintf("Write a whole number from 1 to %d.", len(targets))
	f.rule.SetError(excelize.DataValidationErrorStyleStop, "Rank", complaint)
	f.advice = [2]string{
		fmt.Sprintf("Rank the targets in the yellow cells: 1 = first, %d = last.", len(targets)),
		"Equal ranks are a tie. Leave a cell empty if you have no opinion. Then save the file and send it back.",
	}
	return f
}

func pairsForm(targets []model.Place) *form {
	f := &form{
		headings: []string{"Target A", "Target B", "Visit first", "Notes (A)", "Notes (B)"},
		input:    2, rule: excelize.NewDataValidation(true),
	}
	for i, a := range targets {
		for _, b := range targets[i+1:] {
			f.rows = append(f.rows, []string{a.Name, b.Name, "", a.Notes, b.Notes})
		}
	}
	f.rule.SetSqrefDropList(fmt.Sprintf("$A%d:$B%[1]d", formTop+1))
	f.rule.SetError(excelize.DataValidationErrorStyleStop, "Visit first", "Choose one of the two targets of this row.")
	f.advice = [2]string{
		"In each yellow cell, choose which of the two targets on its row to visit first.",
		"Leave a cell empty if you have no preference. Then save the file and send it back.",
	}
	return f
}

func (f *form) addTo(s *spreadsheet, sheet, expert string) {
	s.addSheet(sheet, slices.Contains(f.headings, "Target B"))
	first, _, _ := strings.Cut(f.rule.Sqref, ":")
	s.check(s.AddDataValidation(sheet, f.rule))
	s.check(s.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	w, err := s.NewStreamWriter(sheet)
	if err != nil {
		s.check(err)
		return
	}
	s.check(w.SetPanes(&excelize.Panes{
		Freeze: true, YSplit: formTop, TopLeftCell: fmt.Sprint("A", formTop+1), ActivePane: "bottomLeft",
		Selection: []excelize.Selection{{SQRef: first, ActiveCell: first, Pane: "bottomLeft"}},
	}))
	for i, width := range f.widths {
		s.check(w.SetColWidth(i+1, i+1, width))
	}
	setRow := func(row int, texts []string, l look, height float64) {
		values := make([]any, len(texts))
		for column, words := range texts {
			l.input = row > formTop && column == f.input
			values[column] = s.cell(text(words), l)
		}
		s.check(w.SetRow(fmt.Sprint("A", row), values, excelize.RowOpts{Height: height}))
	}
	setRow(1, []string{"What should be visited first?"}, look{title: true}, heightOf("", 1, look{title: true}))
	for i, line := range []string{"Expert: " + expert, f.advice[0], f.advice[1]} {
		setRow(2+i, []string{line}, look{}, 0)
	}
	setRow(formTop, f.headings, look{heading: true, toLeft: true}, 0)
	for r, row := range f.rows {
		setRow(formTop+1+r, row, look{ruled: true, toLeft: true, wrap: true}, f.heights[r])
	}
	s.check(w.Flush())
}
