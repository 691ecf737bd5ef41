package window

import (
	"context"
	"fmt"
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
		if b.IsOneExpert() {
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
	details := widget.NewCheckGroup(exporter.DetailHeadings(m), nil)
	create := d.Add("Create…", nil)
	create.OnTapped = func() {
		forms := exporter.Ballots{
			Experts: model.SplitNames(experts.Text), Details: details.Selected,
			Pairs: pairs.Value(), Split: split.Value(),
		}
		if err := forms.Check(m); err != nil {
			d.Complain(err.Error())
			return
		}
		d.Close()
		w.writeBallots(m, forms)
	}
	rows := []controls.Row{
		controls.Labelled("Experts", experts), controls.Labelled("Ask for", pairs), controls.Labelled("Files", split),
	}
	if len(details.Options) > 0 {
		height := min(details.MinSize().Height, 150)
		rows = append(rows, controls.Labelled("Also print", controls.Sized(0, height, container.NewScroll(details))))
	}
	d.Show("Create ballots", container.NewVBox(controls.Form(rows...),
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
			files: func() (written, leftOver []string, err error) { return forms.Files(path), nil, nil },
			write: func(context.Context, bool) (exporter.Outcome, error) {
				return exporter.WriteBallots(path, m, forms)
			},
		})
	})
}
