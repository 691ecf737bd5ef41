package importdialog

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/importer"
)

// showAnswers lists the problems and warnings, with a control for each that has an answer.
func (p *preview) showAnswers() {
	p.answers.Objects = nil
	asked := map[importer.Question]bool{}
	list := func(problems []importer.Problem, importance widget.Importance) {
		for _, problem := range problems {
			if len(p.inputs) == 1 {
				problem.File = ""
			}
			p.answers.Add(controls.Paragraph(controls.Sentence(problem.Error()), importance))
			if control := p.answerTo(problem); control != nil && !asked[problem.Ask] {
				asked[problem.Ask] = true
				p.answers.Add(control)
			}
		}
	}
	if len(p.names) > 0 {
		p.answers.Add(p.nameChoices())
	}
	list(p.report.Problems, widget.DangerImportance)
	if p.report.MoreProblems > 0 {
		p.answers.Add(controls.Paragraph("There are more problems than can be listed.", widget.DangerImportance))
	}
	list(p.report.Warnings, widget.WarningImportance)
	if p.choices.Encoding != "" && !asked[importer.AskEncoding] {
		p.answers.Add(p.answerTo(importer.Problem{Ask: importer.AskEncoding}))
	}
	if len(p.answers.Objects) == 0 {
		p.answers.Add(controls.Paragraph("No problems found.", widget.SuccessImportance))
	}
	p.answers.Refresh()
}

func (p *preview) answerTo(problem importer.Problem) fyne.CanvasObject {
	answer := func(text string, change func()) *widget.Button {
		return widget.NewButton(text, func() {
			change()
			p.again()
		})
	}
	field := func(label, hint string, secret bool, set func(string)) fyne.CanvasObject {
		f := controls.NewField(hint, nil)
		use := answer("Use", func() { set(f.Text) })
		f.Password = secret
		f.OnSubmitted = func(string) { use.OnTapped() }
		f.OnEscape = p.dialog.Close
		return container.NewHBox(widget.NewLabel(label), controls.Sized(200, 0, f), use)
	}
	switch c := &p.choices; problem.Ask {
	case importer.AskPassword:
		return field("Password", "", true, func(text string) { c.Password = text })
	case importer.AskPanel:
		return container.NewHBox(
			field("Experts who voted", "", false, func(text string) { c.Panel, _ = model.ParseNumber(text) }),
			answer("Empty cells are no votes", func() { c.Layout = importer.Tally }))
	case importer.AskDecimal:
		return container.NewHBox(answer("Decimal points: 1,234.5", func() { c.Decimal = '.' }),
			answer("Decimal commas: 1.234,5", func() { c.Decimal = ',' }))
	case importer.AskDirection:
		return container.NewHBox(answer("Ranks: 1 is first", func() { c.Layout = importer.Ranks }),
			answer("Scores: higher goes first", func() { c.Layout = importer.Scores }))
	case importer.AskBlankLegs:
		return container.NewHBox(answer("Empty cells are closed legs", func() { c.BlankLegsClosed = true }))
	case importer.AskEncoding:
		return container.NewHBox(widget.NewLabel("Read text as"),
			controls.Sized(220, 0, controls.NewChoice(func(encoding string) {
				c.Encoding = encoding
				p.again()
			}, encodings...).Display(c.Encoding)))
	}
	return nil
}

var encodings = []controls.Option[string]{
	{Label: "Whatever fits best"},
	{Value: "windows-1252", Label: "Western European"},
	{Value: "windows-1250", Label: "Central European"},
	{Value: "windows-1251", Label: "Cyrillic"},
	{Value: "windows-1253", Label: "Greek"},
	{Value: "windows-1254", Label: "Turkish"},
	{Value: "windows-1255", Label: "Hebrew"},
	{Value: "windows-1256", Label: "Arabic"},
	{Value: "windows-1257", Label: "Baltic"},
	{Value: "windows-1258", Label: "Vietnamese"},
	{Value: "windows-874", Label: "Thai"},
	{Value: "shift_jis", Label: "Japanese"},
	{Value: "gbk", Label: "Chinese, simplified"},
	{Value: "big5", Label: "Chinese, traditional"},
	{Value: "euc-kr", Label: "Korean"},
}

// nameChoices has a line for each name that matched no target. A suggestion is
// offered first, but never taken unasked.
func (p *preview) nameChoices() fyne.CanvasObject {
	const shown = 40
	match := func(m importer.Match) {
		sameName := func(old importer.Match) bool { return old.Name == m.Name }
		p.choices.Matches = append(slices.DeleteFunc(p.choices.Matches, sameName), m)
	}
	var rows []controls.Row
	for _, name := range p.names[:min(len(p.names), shown)] {
		nothing := importer.Match{Name: name.Name}
		options := []controls.Option[importer.Match]{{Value: nothing, Label: "Nothing: pass it over"}}
		if name.Place != "" {
			options = slices.Insert(options, 0, controls.Opt(name, name.Place+" (suggested)"))
		}
		for _, place := range p.report.Places {
			options = append(options, controls.Opt(importer.Match{Name: name.Name, Place: place}, place))
		}
		choice := controls.NewChoice(func(m importer.Match) {
			match(m)
			p.again()
		}, options...)
		sameName := func(m importer.Match) bool { return m.Name == name.Name }
		if i := slices.IndexFunc(p.choices.Matches, sameName); i >= 0 {
			choice.Display(p.choices.Matches[i])
		}
		rows = append(rows, controls.Labelled(fmt.Sprintf("“%.40s” stands for", name.Name), choice))
	}
	all := container.NewHBox(controls.Heading("Names that are no target"))
	for _, b := range []struct {
		text      string
		suggested bool
	}{{"Take the suggestions", true}, {"Pass over those with none", false}} {
		wanted := slices.DeleteFunc(slices.Clone(p.report.Unmatched), func(m importer.Match) bool {
			return (m.Place != "") != b.suggested
		})
		if len(wanted) > 0 {
			all.Add(widget.NewButton(b.text, func() {
				for _, m := range wanted {
					match(m)
				}
				p.again()
			}))
		}
	}
	return container.NewVBox(all, controls.Form(rows...))
}
