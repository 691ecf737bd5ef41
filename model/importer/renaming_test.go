package importer

import (
	"go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/internal/names"
)

// knownWords gives every phrase in the source of the lists of words.
func knownWords(t *testing.T) (known []string) {
	t.Helper()
	files, _ := filepath.Glob("../internal/words/*.go")
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile(file, -1, len(source)), source, nil, 0)
		for _, kind, literal := s.Scan(); kind != token.EOF; _, kind, literal = s.Scan() {
			text, err := strconv.Unquote(literal)
			if kind != token.STRING || err != nil || !strings.Contains(text, ", ") {
				continue
			}
			for phrase := range strings.SplitSeq(text, ",") {
				known = append(known, names.Tidy(phrase))
			}
		}
	}
	if len(known) < 500 || !slices.Contains(known, "points") {
		t.Fatalf("only %d words were found", len(known))
	}
	return known
}

// mustKeepTheTally allows a question if one of its answers leads to the true tally, and reports whether there was one.
func (v *invented) mustKeepTheTally(t *testing.T, text string) (asked bool) {
	t.Helper()
	places := "Name,x,y\nBase,0,0\n"
	for i, site := range sites[:v.targets()] {
		places += site + "," + strconv.Itoa(100+i) + ",100\n"
	}
	inputs := slices.Concat(sheets(Targets, "t.csv", places),
		sheets(Votes, v.oneOf("v|scores|results|worst first")+".csv", text))
	read := func(c Choices) (model.Mission, Report) {
		return Import(t.Context(), model.New(model.Planar), inputs, c)
	}
	m, report := read(Choices{})
	switch {
	case report.Err() == nil && !v.isTallyOf(m):
		t.Errorf("misread:\n%s%s", text, report.Tables[1].Read)
	case report.Err() != nil && questionsTo(read, Choices{}, v.isTallyOf) < 0:
		t.Errorf("no answer gives the tally:\n%s%v", text, report.Err())
	}
	return report.Err() != nil
}

func TestRenamingExpertsNeverChangesTheTally(t *testing.T) {
	for seed, word := range knownWords(t) {
		for shape := range shapes {
			v := newInvented(uint64(seed*len(shapes) + shape))
			v.isPlain = true
			v.experts[v.IntN(len(v.ranks))] = v.oneOf("|Water |North ") + word
			shapes[shape](v)
			v.mustKeepTheTally(t, v.text())
		}
	}
}
