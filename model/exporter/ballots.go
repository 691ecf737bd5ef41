package exporter

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/safefile"
	"sortie/model/internal/workbook"
)

// Ballots says which forms to send out.
type Ballots struct {
	Experts []string
	Pairs   bool // ask about each pair, and not for a ranking
	Split   bool // a workbook for each expert, and not a sheet
	// Details are the headings of the targets' details to print. Forms are passed round, so by default none is.
	Details []string
}

// mostForPairs is where asking about every pair comes to some 5,000 questions.
const mostForPairs = 100

// mostInWorkbook is in questions. So many take some 600 MB to write.
const mostInWorkbook = 1_000_000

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
	form := b.formFor(m)
	perFile := len(b.Experts) / len(files)
	for i, file := range files {
		s := newSpreadsheet("Ballot", A4)
		for expert := i * perFile; expert < (i+1)*perFile; expert++ {
			form.addTo(s, sheets[expert], names.Tidy(b.Experts[expert]))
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
	if err := checkDetails(m, b.Details); err != nil {
		return err
	}
	switch n := len(m.Targets()); {
	case len(b.Experts) == 0 || len(b.Experts) > model.MaxExperts:
		return fmt.Errorf("name from 1 to %d experts", model.MaxExperts)
	case n < 2:
		return errors.New("a ballot needs at least two targets")
	case b.Pairs && n > mostForPairs:
		return fmt.Errorf("%d targets make %d pairs; beyond %d targets, ask for a ranking", n, n*(n-1)/2, mostForPairs)
	case !b.Split && len(b.Experts)*b.questions(n) > mostInWorkbook:
		return errors.New("so many ballots do not fit one workbook; make a workbook for each expert (--split)")
	}
	return nil
}

func (b Ballots) questions(targets int) int {
	if b.Pairs {
		return targets * (targets - 1) / 2
	}
	return targets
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

// DetailHeadings lists the details that a mission's targets have.
func DetailHeadings(m model.Mission) (headings []string) {
	for _, c := range workbook.DetailColumns(m.Targets()) {
		if !slices.Contains(headings, c.Heading) {
			headings = append(headings, c.Heading)
		}
	}
	return headings
}
