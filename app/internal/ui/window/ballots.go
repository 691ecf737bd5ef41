package window

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/picker"
	"sortie/model"
	"sortie/model/exporter"
)

func (w *Window) askForBallots() {
	m := w.c.Mission()
	var known []string
	for _, b := range m.Ballots {
		if b.Kind == model.Ranking || b.Kind == model.Choices {
			known = append(known, b.Expert)
		}
	}
	d := controls.NewDialog(w, 560, "Cancel")
	n := len(m.Targets())
	experts := d.Field(strings.Join(known, "; "), "Names, with commas between them")
	allPairs := controls.Count(n*(n-1)/2, "pair")
	pairs := controls.NewChoice(nil, controls.Opt(false, "A ranking of "+controls.Count(n, "target")),
		controls.Opt(true, fmt.Sprintf("Which first, for each of %s", allPairs))).Display(false)
	split := controls.NewChoice(nil, controls.Opt(false, "One workbook, with a sheet for each"),
		controls.Opt(true, "A workbook for each")).Display(false)
	create := d.Add("Create…", nil)
	create.OnTapped = func() {
		forms := exporter.Ballots{Experts: model.SplitNames(experts.Text), Pairs: pairs.Value(), Split: split.Value()}
		if err := forms.Check(m); err != nil {
			d.Complain(err.Error())
			return
		}
		d.Close()
		w.writeBallots(m, forms)
	}
	d.Show("Create ballots", container.NewVBox(
		controls.Form(
			controls.Labelled("Experts", experts),
			controls.Labelled("Ask for", pairs),
			controls.Labelled("Files", split),
		),
		controls.Paragraph("Send them out, then bring the filled-in files back with Import votes.",
			widget.LowImportance)), experts)
}

func (w *Window) writeBallots(m model.Mission, forms exporter.Ballots) {
	r := picker.Request{
		Title:      "Save the ballots",
		Extensions: []string{".xlsx"},
		SaveAs:     w.fileName() + " ballots.xlsx",
		CallerAsks: w.c.IsInput,
	}
	w.pick(r, func(paths []string) {
		path := paths[0]
		w.writeOutput(output{
			label: "Writing the ballots",
			path:  path,
			files: func() (written, leftOver []string, err error) {
				written, err = ballotFiles(path, m, forms)
				return written, nil, err
			},
			write: func(context.Context, bool) (exporter.Outcome, error) {
				return exporter.WriteBallots(path, m, forms)
			},
		})
	})
}

// ballotFiles lists the paths that will be written. Only the exporter knows the names of
// the experts' files, so it is first run in a temporary folder.
func ballotFiles(path string, m model.Mission, forms exporter.Ballots) (paths []string, err error) {
	if !forms.Split {
		return []string{path}, nil
	}
	folder, err := os.MkdirTemp("", "sortie")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	trial, err := exporter.WriteBallots(filepath.Join(folder, filepath.Base(path)), m, forms)
	for _, name := range baseNames(trial.Files) {
		paths = append(paths, filepath.Join(filepath.Dir(path), name))
	}
	return paths, err
}
