package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/importer"
)

// ballotRequest is the flags of the ballot command.
type ballotRequest struct {
	input
	experts, details, out string
	split, overwrite      bool
}

func (r *ballotRequest) declareForms(f *flags) {
	f.section("Ballot, with the flags for input; --layout is ranks (default) or pairs")
	f.value(`experts "A,B"`, "who gets a form", once(&r.experts))
	f.value("out FILE.xlsx", "the workbook, with a sheet for each expert", once(&r.out))
	f.toggle("split", "make a workbook for each expert", &r.split)
	f.value(`details "A,B"`, "the targets' other columns to print; by default none", once(&r.details))
	f.toggle("overwrite", "replace filled-in ballots and other workbooks", &r.overwrite)
}

func ballot(ctx context.Context, c Console, args []string) error {
	var r ballotRequest
	f := newFlags()
	r.declare(f)
	r.declareForms(f)
	file, err := f.parse(args)
	// Here --layout is about the forms, and not about votes that are read.
	layout := r.choices.Layout
	r.choices.Layout = ""
	forms := exporter.Ballots{
		Experts: model.SplitNames(r.experts), Details: model.SplitNames(r.details),
		Pairs: layout == importer.Pairs, Split: r.split,
	}
	switch {
	case err != nil:
		return err
	case forms.Experts == nil || !strings.EqualFold(filepath.Ext(r.out), ".xlsx"):
		return misuse(`ballot needs --experts "A,B" and --out FILE.xlsx`)
	case layout != "" && layout != importer.Ranks && layout != importer.Pairs:
		return misuse("a ballot's --layout is ranks or pairs")
	}
	read := readFiles{file, f.inputs}
	if err := read.protect(forms.Files(r.out)...); err != nil {
		return err
	}
	m, _, err := r.load(ctx, c, file)
	if err == nil {
		err = read.keepWork(r.overwrite, forms.Files(r.out)...)
	}
	if err != nil {
		return err
	}
	outcome, err := exporter.WriteBallots(r.out, m, forms)
	for _, path := range outcome.Files {
		_, fault := fmt.Fprintln(c.Out, path)
		err = errors.Join(err, fault)
	}
	return err
}
