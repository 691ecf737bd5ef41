package importdialog

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/sheetview"
	"sortie/model/importer"
)

// answerTo makes the controls that settle a problem, or gives nil. A question about all sheets gets them only once.
func (p *preview) answerTo(problem importer.Problem, asked map[importer.Question]bool) fyne.CanvasObject {
	t, _ := p.table(problem.Scope)
	switch problem.Ask {
	case importer.AskMatch:
		return p.answerName(problem)
	case importer.AskCell:
		return p.answerCell(problem)
	case importer.AskClasses:
		return p.classOrder(t, true)
	case importer.AskPanel:
		count := p.newField("Experts who voted")
		field := p.withButton(count, "Use", func() {
			if err := p.amendTyped(importer.SetPanel, t.Scope, count.Text); err != nil {
				controls.Tell(p.window, "Experts who voted", err.Error())
			}
		})
		return container.NewVBox(field, p.offer(problem.Answers[min(1, len(problem.Answers)):]))
	}
	switch {
	case problem.Answers != nil:
		return p.offer(problem.Answers)
	case problem.Ask == importer.AskColumns:
		return controls.Paragraph("Click a column, and give it its role under the sheet: "+
			"latitude and longitude, x and y, or position.", widget.LowImportance)
	case problem.Ask == importer.NoQuestion && slices.ContainsFunc(p.report.Problems, problem.Equal):
		return p.answerCell(problem)
	case asked[problem.Ask]:
		return nil
	}
	asked[problem.Ask] = true
	return p.answerForAll(problem.Ask)
}

// offer makes a button of each answer, over what it would do.
func (p *preview) offer(answers []importer.Answer) fyne.CanvasObject {
	box := container.NewVBox()
	for _, answer := range answers {
		var changes []change
		for _, a := range answer.Amendments {
			changes = append(changes, changeOf(a))
		}
		button := p.dialog.NewButton(shortened(answer.Label), func() { p.record(changes...) })
		if p.firstAnswer == nil {
			p.firstAnswer = button
		}
		box.Add(button)
		box.Add(controls.Paragraph(controls.Sentence(answer.Effect), widget.MediumImportance))
	}
	return box
}

// shortened keeps a label within the width of the side.
func shortened(label string) string {
	const longest = 42
	if letters := []rune(label); len(letters) > longest {
		return string(letters[:longest-1]) + "…"
	}
	return label
}

func (p *preview) answerForAll(ask importer.Question) fyne.CanvasObject {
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
	case importer.AskBlankLegs:
		c := change{topic: "blank legs", words: "Empty cells are closed legs", flag: "--blank-closed"}
		c.onAll = func(choices *importer.Choices) { choices.BlankLegsClosed = true }
		return p.dialog.NewButton(c.words, func() { p.record(c) })
	case importer.AskRepeats:
		c := change{topic: "repeats", words: "exact repeats are merged", flag: "--merge-repeats"}
		c.onAll = func(choices *importer.Choices) { choices.MergeRepeats = true }
		return container.NewHBox(p.dialog.NewButton("Merge exact repeats", func() { p.record(c) }))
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

func (p *preview) questionChoice(t importer.Table) fyne.CanvasObject {
	pick := func(question string) { p.amend(importer.PickQuestion, t.Scope, "", question) }
	return controls.NewChoice(pick, optionsOf(t.Questions)...).Display(t.Question)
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
