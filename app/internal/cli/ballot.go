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

func ballot(ctx context.Context, c Console, args []string) error {
	var in input
	var forms exporter.Ballots
	var experts, out string
	f := newFlags()
	in.define(f)
	f.once("experts", &experts)
	f.once("out", &out)
	f.BoolVar(&forms.Split, "split", false, "")
	file, err := f.parse(args)
	// Here --layout is about the forms, and not about votes that are read.
	layout := in.choices.Layout
	in.choices.Layout, forms.Pairs, forms.Experts = "", layout == importer.Pairs, model.SplitNames(experts)
	switch {
	case err != nil:
		return err
	case forms.Experts == nil || !strings.EqualFold(filepath.Ext(out), ".xlsx"):
		return misuse(`ballot needs --experts "A,B" and --out FILE.xlsx`)
	case layout != "" && layout != importer.Ranks && layout != importer.Pairs:
		return misuse("a ballot's --layout is ranks or pairs")
	}
	if err := in.refuseToOverwrite(file, out); err != nil {
		return err
	}
	m, _, err := in.load(ctx, c, file)
	if err != nil {
		return err
	}
	outcome, err := exporter.WriteBallots(out, m, forms)
	for _, path := range outcome.Files {
		_, fault := fmt.Fprintln(c.Out, path)
		err = errors.Join(err, fault)
	}
	return err
}
