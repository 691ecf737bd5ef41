package importdialog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// mostListed is of faulty cells. Every problem is still marked on its sheet.
const mostListed = 5

// isQuestion tells a doubt about what a sheet means from a fault in it.
func isQuestion(problem importer.Problem) bool {
	return problem.Answers != nil && problem.Ask != importer.AskCell && problem.Ask != importer.AskMatch
}

// showNotes puts one question, or lists the first faults, each with its answer. With neither it says what was read.
func (p *preview) showNotes() {
	p.notes.Objects = nil
	p.password, p.firstAnswer = nil, nil
	asked := map[importer.Question]bool{}
	problems := slices.DeleteFunc(slices.Clone(p.report.Problems), isQuestion)
	problems, icon := problems[:min(mostListed, len(problems))],
		fyne.Resource(theme.NewErrorThemedResource(theme.ErrorIcon()))
	if isQuestion(p.firstProblem()) {
		problems, icon = p.report.Problems[:1], theme.NewPrimaryThemedResource(theme.QuestionIcon())
	}
	for _, problem := range problems {
		p.addNote(problem, icon, asked)
	}
	if more := len(p.report.Problems) + p.report.MoreProblems - len(problems); more > 0 {
		p.say(fmt.Sprintf("%d more will follow.", more))
	}
	warnings := p.movedChanges()
	if len(problems) == 0 {
		p.addReading()
		warnings = append(warnings, p.report.Warnings...)
	}
	for _, warning := range warnings {
		p.addNote(warning, theme.NewWarningThemedResource(theme.WarningIcon()), asked)
	}
	if !p.hasSheets && p.password == nil && p.Paths != nil && len(p.report.Problems) > 0 {
		p.say("Put a good copy in the file's place and press Reload, or cancel and choose another file.")
	}
	if p.choices().Encoding != "" && !asked[importer.AskEncoding] {
		p.notes.Add(p.encodingChoice())
	}
	if p.Into.Settings.UnrankedLast && !asked[importer.AskUnranked] {
		p.notes.Add(p.unrankedCheck())
	}
}

// movedChanges warns of the changes that may now be on other cells than the planner meant.
func (p *preview) movedChanges() []importer.Problem {
	var moved []string
	for _, c := range p.changes {
		if c.inDoubt {
			moved = append(moved, cmp.Or(c.amendment.Subject, c.amendment.Value))
		}
	}
	if moved == nil || !p.hasSheets {
		return nil
	}
	return []importer.Problem{{Text: "a file has changed since you mended " + strings.Join(moved, ", ") +
		"; check under “Your changes” that each still applies"}}
}

func (p *preview) say(text string) { p.notes.Add(controls.Paragraph(text, widget.MediumImportance)) }

// addReading says how the sheet on show was read, and offers again the choices that are settled.
func (p *preview) addReading() {
	t := p.current()
	if !p.hasSheets {
		return
	}
	read, leftOut, _ := strings.Cut(p.readLine(t), "; left out: ")
	p.say(controls.Sentence(read))
	if leftOut != "" {
		p.say("Left out: " + leftOut)
	}
	if len(t.Questions) > 1 {
		p.notes.Add(controls.Between(controls.Heading("Question"), p.questionChoice(t), nil))
	}
	if len(t.Classes) > 0 {
		p.notes.Add(p.classOrder(t, false))
	}
}

func (p *preview) addNote(problem importer.Problem, icon fyne.Resource, asked map[importer.Question]bool) {
	place := problem
	if p.hasSheets && len(p.inputs) == 1 {
		place.File = ""
	}
	if len(p.report.Tables) == 1 {
		place.Sheet = ""
	}
	text := place.Error()
	var answer fyne.CanvasObject
	isAbout := func(c change) bool { return c.flag != "" && strings.HasPrefix(problem.Text, c.flag) }
	if i := slices.IndexFunc(p.changes, isAbout); i >= 0 {
		stale := p.changes[i]
		text = "one of your changes no longer fits: " + stale.words
		answer = container.NewHBox(p.dialog.NewButton("Take back", func() { p.takeBack(stale) }))
	} else {
		answer = p.answerTo(problem, asked)
	}
	words := controls.Paragraph(controls.Sentence(text), widget.MediumImportance)
	note := container.NewVBox(controls.NewClickable(words, func() {
		p.goTo(problem)
		p.grid.TakeFocus()
	}))
	if answer != nil {
		note.Add(answer)
	}
	sign := container.New(layout.NewCustomPaddedLayout(5, 0, 6, -4), container.NewVBox(widget.NewIcon(icon)))
	clearOfBar := container.New(layout.NewCustomPaddedLayout(0, 4, 0, controls.BarWidth), note)
	p.notes.Add(controls.Between(sign, clearOfBar, nil))
	p.notes.Add(widget.NewSeparator())
}

// goTo shows a problem's sheet and cell, if it has them.
func (p *preview) goTo(problem importer.Problem) {
	p.turnTo(problem.Scope)
	if t, exists := p.table(problem.Scope); exists {
		if row, column, ok := t.Grid.Find(problem.Address); ok {
			p.grid.MoveTo(row, column)
		}
	}
}
