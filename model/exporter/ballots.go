package exporter

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/safefile"
)

// Ballots says which forms to send out.
type Ballots struct {
	Experts []string
	Pairs   bool // ask about each pair, and not for a ranking
	Split   bool // a workbook for each expert, and not a sheet
}

// mostForPairs is where asking about every pair comes to some 5,000 questions.
const mostForPairs = 100

// WriteBallots writes forms that experts can fill in and Sortie can import. With
// Split, each expert's name is added to the path.
func WriteBallots(path string, m model.Mission, b Ballots) (Outcome, error) {
	if err := b.Check(m); err != nil {
		return Outcome{}, err
	}
	if !strings.EqualFold(filepath.Ext(path), ".xlsx") {
		return Outcome{}, fmt.Errorf("%s: the name must end in .xlsx", path)
	}
	var outcome Outcome
	sheets, files := b.sheetNames(), b.Files(path)
	perFile := len(b.Experts) / len(files)
	for i, file := range files {
		s := newSpreadsheet("Ballot", A4)
		for expert := i * perFile; expert < (i+1)*perFile; expert++ {
			b.addForm(s, sheets[expert], m, names.Tidy(b.Experts[expert]))
		}
		data, err := s.bytes()
		if err != nil {
			return outcome, err
		}
		if err := safefile.Write(file, data); err != nil {
			return outcome, err
		}
		outcome.Files = append(outcome.Files, file)
	}
	return outcome, nil
}

// Files lists what WriteBallots would write for a path.
func (b Ballots) Files(path string) (files []string) {
	if !b.Split {
		return []string{path}
	}
	for _, sheet := range b.sheetNames() {
		files = append(files, strings.TrimSuffix(path, filepath.Ext(path))+" "+sheet+".xlsx")
	}
	return files
}

func (b Ballots) sheetNames() (sheets []string) {
	taken := names.Set{}
	for _, expert := range b.Experts {
		sheets = append(sheets, sheetName(expert, taken))
	}
	return sheets
}

// Check reports why the ballots cannot be made for a mission, if they cannot.
func (b Ballots) Check(m model.Mission) error {
	seen := names.Set{}
	for _, expert := range b.Experts {
		if seen.Has(expert) || names.Tidy(expert) == "" {
			return fmt.Errorf("the expert “%s” is named twice, or has no name", expert)
		}
		seen.Add(expert)
	}
	switch n := len(m.Targets()); {
	case len(b.Experts) == 0 || len(b.Experts) > model.MaxExperts:
		return fmt.Errorf("name from 1 to %d experts", model.MaxExperts)
	case n < 2:
		return errors.New("a ballot needs at least two targets")
	case b.Pairs && n > mostForPairs:
		return fmt.Errorf("%d targets make %d pairs; beyond %d targets, ask for a ranking", n, n*(n-1)/2, mostForPairs)
	}
	return nil
}

// sheetName makes of an expert's name one that is allowed for a sheet and for a file, and not yet taken.
func sheetName(expert string, taken names.Set) string {
	letters := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`/\:*?[]'"<>|`, r) || r > 0xffff {
			return '-'
		}
		return r
	}, names.Tidy(expert)))
	name := taken.Distinct(strings.TrimSpace(string(letters[:min(len(letters), 25)])))
	taken.Add(name)
	return name
}

// formTop is the row of a form's headings.
const formTop = 6

func (b Ballots) addForm(s *spreadsheet, sheet string, m model.Mission, expert string) {
	details, _ := briefDetails(m)
	form, advice, rule := rankingForm(s, m.Targets())
	if b.Pairs {
		form, advice, rule = pairsForm(m.Targets())
		form.describe(0, "Details (A)", m.Targets(), details)
		form.describe(1, "Details (B)", m.Targets(), details)
	} else {
		form.describe(0, "Details (of the target)", m.Targets(), details)
	}
	s.addSheet(sheet, b.Pairs)
	s.put(sheet, 1, 1, text("What should be visited first?"), look{title: true})
	s.check(s.SetRowHeight(sheet, 1, heightOf("", 1, look{title: true})))
	s.put(sheet, 2, 1, text("Expert: "+expert), look{})
	s.put(sheet, 3, 1, text(advice[0]), look{})
	s.put(sheet, 4, 1, text(advice[1]), look{})
	heights := make([]float64, len(form.rows))
	for i, c := range form.columns {
		width := max(14, displayWidth(c.heading))
		s.put(sheet, formTop, i+1, text(c.heading), look{heading: true, toLeft: true})
		for r, row := range form.rows {
			input := c.heading == "Rank" || c.heading == "Visit first"
			s.put(sheet, formTop+1+r, i+1, row[i], look{ruled: true, toLeft: true, wrap: true, input: input})
			width = max(width, displayWidth(row[i].Text))
			if input && b.Pairs {
				width = max(width, displayWidth(row[0].Text), displayWidth(row[1].Text))
			}
		}
		width = min(width*1.1+4, widestColumn)
		s.check(s.SetColWidth(sheet, cells.ColumnName(i), cells.ColumnName(i), width))
		for r, row := range form.rows {
			heights[r] = max(heights[r], heightOf(row[i].Text, width, look{toLeft: true}))
		}
	}
	for r, height := range heights {
		s.check(s.SetRowHeight(sheet, formTop+1+r, height))
	}
	first, _, _ := strings.Cut(rule.Sqref, ":")
	s.check(s.AddDataValidation(sheet, rule))
	s.check(s.SetPanes(sheet, &excelize.Panes{
		Freeze: true, YSplit: formTop, TopLeftCell: fmt.Sprint("A", formTop+1), ActivePane: "bottomLeft",
		Selection: []excelize.Selection{{SQRef: first, ActiveCell: first, Pane: "bottomLeft"}},
	}))
	s.check(s.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
}

// describe adds a column with the details of the targets that another column names, if they have any.
// All go in one cell of text, since a head count in a column of its own could come back as a ballot.
// The importer looks for no legend, such as "1 = low", under a heading with brackets.
func (t *table) describe(named int, heading string, targets []model.Place, details map[model.ID]string) {
	byName := map[string]string{}
	for _, p := range targets {
		if details[p.ID] != "" {
			byName[p.Name] = details[p.ID]
		}
	}
	if len(byName) == 0 {
		return
	}
	t.columns = append(t.columns, column{heading: heading})
	for i, row := range t.rows {
		t.rows[i] = append(row, text(byName[row[named].Text]))
	}
}

func inputRule(column string, rows int) *excelize.DataValidation {
	rule := excelize.NewDataValidation(true)
	rule.SetSqref(fmt.Sprintf("%s%d:%[1]s%[3]d", column, formTop+1, formTop+rows))
	return rule
}

func rankingForm(s *spreadsheet, targets []model.Place) (form table, advice [2]string, rule *excelize.DataValidation) {
	form.columns = []column{{heading: "Target"}, {heading: "Rank"}, {heading: "Notes"}}
	for _, t := range targets {
		form.rows = append(form.rows, []cells.Cell{text(t.Name), {}, text(t.Notes)})
	}
	rule = inputRule("B", len(targets))
	s.check(rule.SetRange(1, len(targets), excelize.DataValidationTypeWhole, excelize.DataValidationOperatorBetween))
	complaint := fmt.Sprintf("Write a whole number from 1 to %d.", len(targets))
	rule.SetError(excelize.DataValidationErrorStyleStop, "Rank", complaint)
	return form, [2]string{
		fmt.Sprintf("Rank the targets in the yellow cells: 1 = first, %d = last.", len(targets)),
		"Equal ranks are a tie. Leave a cell empty if you have no opinion. Then save the file and send it back.",
	}, rule
}

func pairsForm(targets []model.Place) (form table, advice [2]string, rule *excelize.DataValidation) {
	for _, heading := range []string{"Target A", "Target B", "Visit first", "Notes (A)", "Notes (B)"} {
		form.columns = append(form.columns, column{heading: heading})
	}
	for i, a := range targets {
		for _, b := range targets[i+1:] {
			form.rows = append(form.rows, []cells.Cell{text(a.Name), text(b.Name), {}, text(a.Notes), text(b.Notes)})
		}
	}
	rule = inputRule("C", len(form.rows))
	rule.SetSqrefDropList(fmt.Sprintf("$A%d:$B%[1]d", formTop+1))
	rule.SetError(excelize.DataValidationErrorStyleStop, "Visit first", "Choose one of the two targets of this row.")
	return form, [2]string{
		"In each yellow cell, choose which of the two targets on its row to visit first.",
		"Leave a cell empty if you have no preference. Then save the file and send it back.",
	}, rule
}
