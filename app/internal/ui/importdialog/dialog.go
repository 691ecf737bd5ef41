// Package importdialog previews an import, and lets the planner correct how
// its files are read before anything is changed.
package importdialog

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/importer"
)

// Request is what to import, and what to do with the result.
type Request struct {
	Paths  []string
	Pasted string // in place of Paths
	Role   importer.Role
	Into   model.Mission
	// Opening skips the preview if the files leave no doubt.
	Opening bool
	Done    func(result model.Mission, source *importer.Source)
}

type preview struct {
	Request
	c      *controller.Controller
	window fyne.Window

	inputs  []importer.Input
	choices importer.Choices
	task    *controller.Task
	result  model.Mission
	report  importer.Report
	current int // the table on show

	dialog  *controls.Dialog
	accept  *controls.Button
	summary *widget.Label
	busy    *widget.Activity
	sheets  *controls.List
	details *container.Scroll
	sheet   *fyne.Container
	answers *fyne.Container
	options *fyne.Container
	names   []importer.Match // every unmatched name so far, with its suggestion
}

// Start reads the files in the background, behind a dialog that can cancel it.
func Start(c *controller.Controller, w fyne.Window, r Request) {
	c.CommitTyping()
	choices := importer.Choices{Sheets: map[importer.SheetKey]importer.SheetChoice{}}
	p := &preview{Request: r, c: c, window: w, choices: choices}
	waiting := controls.NewDialog(w, 380, "Cancel")
	bar := widget.NewProgressBarInfinite()
	waiting.OnClosed = func() {
		bar.Stop()
		p.task.Drop()
	}
	waiting.Show("Reading…", bar, nil)
	p.task = c.Start("Reading", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		inputs, err := r.read()
		if err != nil {
			return nil, err
		}
		result, report := importer.Import(ctx, r.Into, inputs, importer.Choices{})
		return func() {
			p.inputs = inputs
			p.result = result
			p.report = report
			p.begin()
		}, nil
	})
	p.task.OnEnd = waiting.Close
}

func (r Request) read() (inputs []importer.Input, err error) {
	if r.Paths == nil {
		return []importer.Input{{Source: importer.FromBytes("Pasted cells", []byte(r.Pasted)), Role: r.Role}}, nil
	}
	for _, path := range r.Paths {
		source, err := importer.ReadFile(path)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, importer.Input{Source: source, Role: r.Role})
	}
	return inputs, nil
}

func (p *preview) begin() {
	answerable := slices.ContainsFunc(p.report.Problems, func(q importer.Problem) bool {
		return q.Ask != importer.NoQuestion
	})
	switch doubts := len(p.report.Problems) + len(p.report.Warnings); {
	case len(p.report.Problems) > 0 && len(p.report.Tables) == 0 && !answerable:
		controls.Tell(p.window, "The file cannot be read", p.report.Err().Error())
	case p.Opening && doubts == 0 &&
		(p.inputs[0].Source.IsMission() || p.result.Base != 0 && len(p.result.Ballots) > 0):
		p.Done(p.result, p.inputs[0].Source)
	default:
		p.show()
	}
}

func (p *preview) show() {
	p.dialog = controls.NewDialog(p.window, 1040, "Cancel")
	p.dialog.OnClosed = func() { p.task.Drop() }
	verb := "Import"
	if p.Opening {
		verb = "Open"
	}
	p.accept = p.dialog.AddThen(verb, func() { p.Done(p.result, p.inputs[0].Source) })
	p.summary = controls.Line("")
	p.busy = widget.NewActivity()
	p.summary.TextStyle.Bold = true
	p.sheet = container.NewVBox()
	p.answers = container.NewVBox()
	p.options = container.NewHBox()
	p.sheets = p.newSheetList()
	isRead := func(t importer.Table) bool { return t.Role != importer.Skipped }
	p.current = max(0, slices.IndexFunc(p.report.Tables, isRead))
	p.details = container.NewVScroll(container.NewVBox(p.sheet, widget.NewSeparator(), p.answers))
	top := controls.Between(nil, p.summary, p.busy)
	body := container.NewBorder(top, p.options, controls.Sized(240, 0, p.sheets), nil, p.details)
	title := verb + " " + p.inputs[0].Source.Name()
	if len(p.inputs) > 1 {
		title = verb + " " + controls.Count(len(p.inputs), "file")
	}
	p.refresh()
	p.dialog.Show(title, controls.Sized(0, min(560, p.window.Canvas().Size().Height-130), body), nil)
}

// again repeats the import with the present choices.
func (p *preview) again() {
	p.task.Drop()
	p.accept.Disable()
	p.busy.Start()
	p.busy.Show()
	choices := p.choices
	choices.Sheets = maps.Clone(choices.Sheets)
	choices.Matches = slices.Clone(choices.Matches)
	into := p.Into
	p.task = p.c.Start("Reading", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		result, report := importer.Import(ctx, into, p.inputs, choices)
		return func() {
			p.result, p.report = result, report
			p.refresh()
		}, nil
	})
}

func (p *preview) refresh() {
	p.busy.Stop()
	p.busy.Hide()
	for _, name := range p.report.Unmatched {
		if !slices.Contains(p.names, name) {
			p.names = append(p.names, name)
		}
	}
	p.summary.Importance = widget.MediumImportance
	if len(p.report.Problems) > 0 {
		p.summary.Importance = widget.DangerImportance
	}
	p.summary.SetText(p.sumUp())
	controls.EnableIf(len(p.report.Problems) == 0, p.accept)
	p.sheets.Refresh()
	p.showSheet()
	p.showAnswers()
	p.showOptions()
	p.layOut()
}

// layOut makes room for the details, whose wrapped lines know their height only once they have their width.
func (p *preview) layOut() {
	for range 2 {
		p.details.Content.Refresh()
		p.details.Refresh()
	}
}

func (p *preview) sumUp() string {
	if count := len(p.report.Problems) + p.report.MoreProblems; count > 0 {
		return controls.Count(count, "problem") + " to settle first. Nothing has been changed."
	}
	parts := []string{
		controls.Count(len(p.result.Targets()), "target"),
		controls.Count(len(p.result.Ballots), "ballot"),
	}
	if p.result.Legs != nil {
		parts = append(parts, "a table of legs")
	}
	if p.result.Base == 0 {
		parts = append(parts, "and no base yet")
	}
	return fmt.Sprintf("The mission will have %s.", strings.Join(parts, ", "))
}

func (p *preview) showOptions() {
	p.options.Objects = nil
	has := func(role importer.Role) bool {
		return slices.ContainsFunc(p.report.Tables, func(t importer.Table) bool { return t.Role == role })
	}
	if has(importer.Targets) && len(p.Into.Places) > 0 || has(importer.Votes) && len(p.Into.Ballots) > 0 {
		what := "ballots"
		if has(importer.Targets) {
			what = "targets"
		}
		p.options.Add(controls.Sized(230, 0, controls.NewChoice(func(replace bool) {
			p.choices.Replace = replace
			p.again()
		}, controls.Opt(false, "Add to the mission's "+what),
			controls.Opt(true, "Replace the mission's "+what)).Display(p.choices.Replace)))
	}
	if len(p.report.Problems) == 0 && p.Into.Base == 0 && len(p.result.Places) > 0 {
		base, _ := p.result.Place(p.result.Base)
		options := []controls.Option[string]{{Label: "Place it on the map later"}}
		p.options.Add(widget.NewLabel("Base"))
		p.options.Add(controls.Sized(260, 0, controls.NewChoice(func(name string) {
			p.choices.Base = name
			p.again()
		}, append(options, placeOptions(p.result)...)...).Display(base.Name)))
	}
	asksUnranked := func(w importer.Problem) bool { return w.Ask == importer.AskUnranked }
	if p.Into.Settings.UnrankedLast || slices.ContainsFunc(p.report.Warnings, asksUnranked) {
		p.options.Add(&widget.Check{
			Text:      "Unranked targets go last",
			Checked:   p.Into.Settings.UnrankedLast,
			OnChanged: p.setUnrankedLast,
		})
	}
	p.options.Refresh()
}

func (p *preview) setUnrankedLast(last bool) {
	s := p.Into.Settings
	s.UnrankedLast = last
	p.Into, _ = p.Into.Apply(model.ChangeSettings(s)) // the settings were valid, and a switch cannot spoil them
	p.again()
}

func placeOptions(m model.Mission) (options []controls.Option[string]) {
	for _, place := range m.Places {
		options = append(options, controls.Opt(place.Name, place.Name))
	}
	return options
}
