package importdialog

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/sheetview"
	"sortie/model/importer"
)

func (p *preview) newSheetPane() *fyne.Container {
	p.grid = sheetview.New()
	p.inspector = p.newInspector()
	p.sheets = p.newSheetList()
	p.holds = container.NewHBox()
	return container.NewBorder(controls.Between(nil, p.holds, p.blockButton()), p.inspector.box, p.sheets, nil, p.grid)
}

func (p *preview) sheetName(t importer.Table) string {
	if len(p.inputs) > 1 {
		return t.Scope
	}
	return cmp.Or(t.Sheet, t.File)
}

func (p *preview) newSheetList() *controls.List {
	l := controls.NewList(fyne.NewSize(150, 100))
	l.RowHeight = 44
	l.Length = func() int { return len(p.report.Tables) }
	l.Selected = func(row int) bool { return p.report.Tables[row].Scope == p.scope }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { p.turnTo(p.report.Tables[row].Scope) }
	l.OnEscape = p.dialog.Close
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		t := p.report.Tables[row]
		palette := look.Current()
		found := finding(t)
		name, small := look.Text(palette.Ink), look.Small(palette.Faint, paint.Left)
		if p.hasProblems(t) {
			found, small.Ink = "Needs an answer", palette.Bad
		}
		c.Text(name.Fit(p.sheetName(t), box.Max.X-16), box.Min.Add(paint.Pt(8, 14)), name)
		c.Text(small.Fit(found, box.Max.X-16), box.Min.Add(paint.Pt(8, 31)), small)
	}
	return l
}

func finding(t importer.Table) string {
	switch t.Role {
	case importer.Targets:
		return controls.Count(t.Places, "place")
	case importer.Team:
		return "The team"
	case importer.Legs:
		return "Legs between " + controls.Count(t.Places, "place")
	case importer.Votes:
		return "Votes on " + controls.Count(t.Places, "target")
	}
	return "Not read"
}

var layouts = []controls.Option[importer.Layout]{
	{Value: importer.Tally, Label: "Tally: how many want row before column"},
	{Value: importer.Marks, Label: "Marks: one expert's row before column"},
	{Value: importer.Ranks, Label: "Ranks: 1 is first"},
	{Value: importer.Scores, Label: "Scores: higher goes first"},
	{Value: importer.Lists, Label: "Lists: names, first to last"},
	{Value: importer.Pairs, Label: "Pairs: a row for each answer"},
}

// turnTo shows another sheet, if there is one of that scope.
func (p *preview) turnTo(scope string) {
	if _, exists := p.table(scope); exists && scope != p.scope {
		p.scope = scope
		p.grid.Clear()
		p.showSheet()
	}
}

// showSheet brings all that depends on the sheet on show up to date.
func (p *preview) showSheet() {
	defer p.layOut()
	p.showNotes()
	if !p.hasSheets {
		return
	}
	t := p.current()
	controls.ShowIf(len(p.report.Tables) > 1, p.sheets)
	p.sheets.Reveal(p.indexOf(p.scope))
	role, _ := p.contents(t)
	p.holds.Objects = []fyne.CanvasObject{widget.NewLabel("This sheet holds"), controls.Sized(105, 0, p.roleChoice(t))}
	if role == importer.Votes {
		p.holds.Add(widget.NewLabel("as"))
		p.holds.Add(controls.Sized(285, 0, p.layoutChoice(t)))
	}
	p.showPlaces(t)
	p.grid.Display(t.Grid, p.marks(t))
}

func (p *preview) marks(t importer.Table) map[string]sheetview.Mark {
	marks := map[string]sheetview.Mark{}
	mark := func(problems []importer.Problem, as sheetview.Mark) {
		for _, problem := range problems {
			if problem.Scope == t.Scope && problem.Address != "" {
				marks[problem.Address] = as
			}
		}
	}
	mark(p.report.Warnings, sheetview.Warning)
	for _, a := range p.amended(importer.SetCell, t.Scope) {
		marks[a.Subject] = sheetview.Corrected
	}
	mark(p.report.Problems, sheetview.Problem)
	return marks
}

// contents is what the planner said that a sheet holds, or else what was found.
func (p *preview) contents(t importer.Table) (importer.Role, importer.Layout) {
	if said := p.amended(importer.SetSheet, t.Scope); said != nil {
		a := said[0]
		if layout := importer.Layout(a.Value); slices.Contains(importer.Layouts(), layout) {
			return importer.Votes, layout
		}
		return importer.Role(a.Value), t.Layout
	}
	if t.Role == importer.Skipped && t.Headings != nil {
		return importer.Targets, "" // its columns are still to be chosen
	}
	if t.Role == importer.Skipped && p.hasProblems(t) {
		return p.Role, ""
	}
	if p.hasProblems(t) {
		return t.Role, "" // no guess is shown as an answer
	}
	return t.Role, t.Layout
}

func (p *preview) hasProblems(t importer.Table) bool {
	return slices.ContainsFunc(p.report.Problems, func(q importer.Problem) bool { return q.Scope == t.Scope })
}

func (p *preview) roleChoice(t importer.Table) fyne.CanvasObject {
	role, _ := p.contents(t)
	choice := controls.NewChoice(func(r importer.Role) { p.amend(importer.SetSheet, t.Scope, "", string(r)) },
		controls.Opt(importer.Targets, "Targets"), controls.Opt(importer.Votes, "Votes"),
		controls.Opt(importer.Legs, "Legs"), controls.Opt(importer.Team, "The team"),
		controls.Opt(importer.Skipped, "Nothing"))
	return choice.Display(role)
}

func (p *preview) layoutChoice(t importer.Table) fyne.CanvasObject {
	_, layout := p.contents(t)
	pick := func(l importer.Layout) { p.amend(importer.SetSheet, t.Scope, "", string(l)) }
	return controls.NewChoice(pick, layouts...).Display(layout)
}

// blockButton reads the marked cells by themselves, beside any block that was marked before.
func (p *preview) blockButton() *controls.Button {
	button := p.dialog.NewButton("", func() { p.amend(importer.SetRange, p.scope, "", p.grid.Block()) })
	button.Hide()
	p.grid.OnBlock = func() {
		verb := "Read only "
		if p.amended(importer.SetRange, p.scope) != nil {
			verb = "Read also "
		}
		button.SetText(verb + p.grid.Block())
		controls.ShowIf(p.grid.Block() != "", button)
		p.sheetPane.Refresh()
	}
	return button
}
