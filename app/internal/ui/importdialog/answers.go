package importdialog

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/sheetview"
	"sortie/model"
	"sortie/model/importer"
)

// answerTo makes the control that settles a problem, or gives nil. A question
// about a whole sheet, or about all, gets its control only once.
func (p *preview) answerTo(problem importer.Problem, asked map[doubt]bool) fyne.CanvasObject {
	if problem.Answers != nil {
		return p.offer(problem.Answers)
	}
	t, _ := p.table(problem.Scope)
	about := doubt{problem.Ask, problem.Scope}
	switch problem.Ask {
	case importer.AskMatch:
		return p.answerName(problem)
	case importer.AskUse:
		return p.answerUse(t, problem)
	case importer.AskCell:
		return p.answerCell(problem)
	case importer.AskClasses:
		if problem.Address != "" {
			return container.NewVBox(p.answerCell(problem), p.answerNewClass(t, problem))
		}
	case importer.NoQuestion:
		if slices.ContainsFunc(p.report.Problems, problem.Equal) && t.Role != importer.Votes {
			return p.answerCell(problem)
		}
	case importer.AskPassword, importer.AskDecimal, importer.AskEncoding, importer.AskUnranked, importer.AskBlankLegs,
		importer.AskRepeats:
		about.scope = ""
	}
	if asked[about] {
		return nil
	}
	asked[about] = true
	if about.scope == "" {
		return p.answerForAll(problem.Ask)
	}
	return p.answerForSheet(t, problem.Ask)
}

// offer makes a button of each answer, over what it would do.
func (p *preview) offer(answers []importer.Answer) fyne.CanvasObject {
	box := container.NewVBox()
	for _, answer := range answers {
		var changes []change
		for _, a := range answer.Amendments {
			changes = append(changes, changeOf(a))
		}
		box.Add(p.dialog.NewButton(answer.Label, func() { p.record(changes...) }))
		box.Add(controls.Paragraph(controls.Sentence(answer.Effect), widget.MediumImportance))
	}
	return box
}

func (p *preview) answerForSheet(t importer.Table, ask importer.Question) fyne.CanvasObject {
	holds := func(text, value string) fyne.CanvasObject {
		return p.dialog.NewButton(text, func() { p.amend(importer.SetSheet, t.Scope, "", value) })
	}
	switch ask {
	case importer.AskDirection:
		return container.NewVBox(holds("Ranks: 1 is first", string(importer.Ranks)),
			holds("Scores: higher goes first", string(importer.Scores)))
	case importer.AskPanel:
		count := p.newField("Experts who voted")
		return container.NewVBox(p.withButton(count, "Use", func() { p.setPanel(t, count.Text) }),
			holds("Empty cells are no votes", string(importer.Tally)))
	case importer.AskLayout:
		return container.NewVBox(p.layoutChoice(t), holds("Skip the sheet", string(importer.Skipped)))
	case importer.AskSheet:
		return controls.Between(widget.NewLabel("It holds"), p.roleChoice(t), nil)
	case importer.AskQuestion:
		return p.questionChoice(t)
	case importer.AskClasses:
		return p.classOrder(t, true)
	case importer.AskColumns:
		return p.answerColumns(t)
	}
	return nil
}

func (p *preview) answerForAll(ask importer.Question) fyne.CanvasObject {
	decimal := func(words, name string, mark byte) fyne.CanvasObject {
		c := change{topic: "decimal", words: words, flag: "--decimal " + name}
		c.onAll = func(choices *importer.Choices) { choices.Decimal = mark }
		return p.dialog.NewButton(words, func() { p.record(c) })
	}
	switch ask {
	case importer.AskPassword:
		field := p.newField("Password")
		field.Password = true
		p.password = field
		return p.withButton(field, "Use", func() {
			password := field.Text
			set := func(choices *importer.Choices) { choices.Password = password }
			p.record(change{topic: "password", words: "a password was given", onAll: set})
		})
	case importer.AskDecimal:
		return container.NewVBox(decimal("Decimal points: 1,234.5", "point", '.'),
			decimal("Decimal commas: 1.234,5", "comma", ','))
	case importer.AskBlankLegs:
		c := change{topic: "blank legs", words: "Empty cells are closed legs", flag: "--blank-closed"}
		c.onAll = func(choices *importer.Choices) { choices.BlankLegsClosed = true }
		return p.dialog.NewButton(c.words, func() { p.record(c) })
	case importer.AskRepeats:
		return p.answerRepeats()
	case importer.AskEncoding:
		return p.encodingChoice()
	case importer.AskUnranked:
		return p.unrankedCheck()
	}
	return nil
}

func (p *preview) newField(hint string) *controls.Field {
	f := controls.NewField(hint, nil)
	f.OnEscape = p.dialog.Close
	return f
}

// withButton puts a button beside a field. It, or Enter, uses what was typed, if anything was.
func (p *preview) withButton(f *controls.Field, verb string, use func()) *fyne.Container {
	button := p.dialog.NewButton(verb, func() {
		if f.Text == "" {
			p.window.Canvas().Focus(f)
		} else {
			use()
		}
	})
	f.OnSubmitted = func(string) { button.OnTapped() }
	return controls.Between(nil, f, button)
}

func (p *preview) setPanel(t importer.Table, text string) {
	panel, ok := model.ParseNumber(text)
	if !ok || panel <= 0 {
		controls.Tell(p.window, "Experts who voted", "write a number above zero")
		return
	}
	count := model.FormatNumber(panel)
	p.record(change{scope: t.Scope, topic: "panel", words: count + " experts voted", flag: "--panel " + count,
		onSheet: func(choice *importer.SheetChoice) { choice.Panel = panel }})
}

func (p *preview) answerCell(problem importer.Problem) fyne.CanvasObject {
	if problem.Address == "" {
		return nil
	}
	correct := func(text string) { p.amend(importer.SetCell, problem.Scope, problem.Address, text) }
	field := p.newField("Should be")
	skip := p.dialog.NewButton("Skip", func() { correct("") })
	if line, ok := p.lineNamedBy(problem); ok {
		skip = p.dialog.NewButton("Skip "+line.Name, func() {
			p.amend(importer.SetUse, problem.Scope, line.Name, string(importer.UseIgnored))
		})
	}
	return controls.Between(nil, p.withButton(field, "Correct", func() { correct(field.Text) }), skip)
}

// lineNamedBy finds the line that means nothing without a problem's cell: the answers whose target
// it names, or the place whose position it holds.
func (p *preview) lineNamedBy(problem importer.Problem) (importer.Line, bool) {
	t, exists := p.table(problem.Scope)
	if !exists {
		return importer.Line{}, false
	}
	row, column, found := t.Grid.Find(problem.Address)
	if !found {
		return importer.Line{}, false
	}
	line, across := t.Grid.Row(row), t.Grid.Column(column)
	if line.Use == sheetview.UsePlace {
		return line, across.Use != sheetview.UseName && across.Use != sheetview.UseScores
	}
	if line.Use == importer.UseTarget {
		line, across = across, line
	}
	return line, across.Use == importer.UseTarget && slices.Contains(line.Uses, importer.UseIgnored)
}

// answerUse offers the roles of the line in doubt, or else of the row and the column of its cell.
func (p *preview) answerUse(t importer.Table, problem importer.Problem) fyne.CanvasObject {
	if t.Grid == nil || len(t.Grid.Column(0).Uses)+len(t.Grid.Row(0).Uses) == 0 {
		return nil
	}
	row, column, ok := t.Grid.Find(problem.Address)
	if !ok {
		const advice = "Click a row or a column, and give it its role under the sheet."
		return controls.Paragraph(advice, widget.LowImportance)
	}
	lines := []importer.Line{t.Grid.Column(column), t.Grid.Row(row)}
	if i := slices.IndexFunc(lines, func(l importer.Line) bool { return l.Name == problem.Line }); i >= 0 {
		lines = lines[i : i+1]
	}
	var rows []controls.Row
	for _, line := range lines {
		choice := controls.NewChoice(func(use importer.Use) {
			p.amend(importer.SetUse, t.Scope, line.Name, string(use))
		}, useOptions(line)...)
		// A problem is open until a role is chosen, even the one that is proposed.
		if !slices.ContainsFunc(p.report.Problems, problem.Equal) {
			choice.Display(line.Use)
		}
		rows = append(rows, controls.Labelled(capitalised(line.Name), choice))
	}
	return controls.Form(rows...)
}

func (p *preview) questionChoice(t importer.Table) fyne.CanvasObject {
	var options []controls.Option[string]
	for _, question := range t.Questions {
		options = append(options, controls.Opt(question, question))
	}
	pick := func(question string) { p.amend(importer.PickQuestion, t.Scope, "", question) }
	return controls.NewChoice(pick, options...).Display(t.Question)
}

func (p *preview) encodingChoice() fyne.CanvasObject {
	pick := func(encoding string) {
		c := change{topic: "encoding", words: "text is read as " + encoding, flag: "--encoding " + encoding}
		c.onAll = func(choices *importer.Choices) { choices.Encoding = encoding }
		if encoding == "" {
			p.takeBack(c)
		} else {
			p.record(c)
		}
	}
	choice := controls.NewChoice(pick, encodings...).Display(p.choices().Encoding)
	return controls.Between(widget.NewLabel("Read text as"), choice, nil)
}

func (p *preview) unrankedCheck() fyne.CanvasObject {
	last := p.Into.Settings.UnrankedLast
	return &widget.Check{Text: "Unranked targets go last", Checked: last, OnChanged: p.setUnrankedLast}
}

func capitalised(text string) string { return strings.TrimSuffix(controls.Sentence(text), ".") }
