package importdialog

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// change is one of the planner's answers. The importer's choices are made anew
// from the list of them, so that any one can be taken back.
type change struct {
	// A change replaces an earlier one with the same scope and topic.
	scope, topic string
	words        string
	flag         string // what does the same on the command line
	// inDoubt is set if the change goes by a cell or a line, and the files have changed since it was made.
	inDoubt bool

	// One of these is set.
	amendment importer.Amendment
	onAll     func(*importer.Choices)
}

func (c change) rivals(other change) bool { return c.scope == other.scope && c.topic == other.topic }

func (p *preview) choices() importer.Choices {
	choices := importer.Choices{Replace: p.replace, Base: p.base, Aircraft: p.aircraft, TimesOf: p.TimesOf}
	for _, c := range p.changes {
		if c.onAll != nil {
			c.onAll(&choices)
		} else {
			choices.Amendments = append(choices.Amendments, c.amendment)
		}
	}
	return choices
}

func (p *preview) record(changes ...change) {
	for _, c := range changes {
		p.changes = append(slices.DeleteFunc(p.changes, c.rivals), c)
	}
	p.again()
}

func (p *preview) takeBack(c change) {
	p.changes = slices.DeleteFunc(p.changes, c.rivals)
	p.again()
}

var byAddress = []importer.Change{importer.SetCell, importer.SetUse, importer.SetRange}

// doubtAddresses notices changed files, in which rows and columns may have moved from under the planner's changes.
func (p *preview) doubtAddresses() {
	var digests [][sha256.Size]byte
	for _, in := range p.inputs {
		digests = append(digests, in.Source.Digest())
	}
	if digests == nil || slices.Equal(digests, p.digests) {
		return
	}
	p.digests = digests
	for i, c := range p.changes {
		p.changes[i].inDoubt = slices.Contains(byAddress, c.amendment.Change)
	}
}

func changeOf(a importer.Amendment) change {
	c := change{scope: a.Scope, topic: string(a.Change) + " " + a.Subject, words: wordsFor(a), flag: a.String(),
		amendment: a}
	if a.Change == importer.SetRange {
		c.topic += a.Value // a sheet may have several blocks
	}
	return c
}

func (p *preview) amend(kind importer.Change, scope, subject, value string) {
	p.record(changeOf(importer.Amendment{Change: kind, Scope: scope, Subject: subject, Value: value}))
}

// amendTyped checks a value as the command line would.
func (p *preview) amendTyped(kind importer.Change, scope, text string) error {
	a, err := importer.ParseAmendment(kind, strings.TrimSpace(text))
	if err == nil {
		p.amend(kind, scope, "", a.Value)
	}
	return err
}

// amended lists the amendments of a kind that the planner made to a sheet.
func (p *preview) amended(kind importer.Change, scope string) (found []importer.Amendment) {
	for _, c := range p.changes {
		if c.amendment.Change == kind && c.scope == scope {
			found = append(found, c.amendment)
		}
	}
	return found
}

func wordsFor(a importer.Amendment) string {
	switch a.Change {
	case importer.SetCell:
		if a.Value == "" {
			return "cell " + a.Subject + " skipped"
		}
		return fmt.Sprintf("cell %s corrected to “%s”", a.Subject, a.Value)
	case importer.SetUse:
		return a.Subject + " is now “" + a.Value + "”"
	case importer.SetMatch, importer.SetValue:
		if a.Value == "" {
			return fmt.Sprintf("“%s” is passed over", a.Subject)
		}
		return fmt.Sprintf("“%s” stands for “%s”", a.Subject, a.Value)
	case importer.SetRange:
		return "the block " + a.Value + " is read"
	case importer.SetPanel:
		return a.Value + " experts voted"
	case importer.SetLayout:
		return "the votes are " + a.Value
	case importer.KeepRepeats, importer.KeepOfTwo:
		return "of repeats, keep " + a.Value
	case importer.Reverse:
		if a.Subject == "*" {
			return "every ballot turned round"
		}
		return "the ballot of " + a.Subject + " turned round"
	case importer.PickQuestion:
		return "the question is “" + a.Value + "”"
	case importer.OrderClasses:
		return "the classes run " + a.Value
	case importer.SetSheet:
		if a.Value == string(importer.Skipped) {
			return "the sheet is skipped"
		}
		return "the sheet holds " + a.Value
	}
	return string(a.Change) + ": " + a.Value
}

func (p *preview) showChanges() {
	p.changeList.Objects = nil
	var flags []string
	for _, c := range p.changes {
		words := controls.Sentence(c.words)
		if t, exists := p.table(c.scope); exists && len(p.report.Tables) > 1 {
			words = p.sheetName(t) + ": " + c.words + "."
		}
		back := container.NewCenter(p.dialog.NewButton("Take back", func() { p.takeBack(c) }))
		p.changeList.Add(controls.Between(nil, controls.Paragraph(words, widget.MediumImportance), back))
		if c.flag != "" {
			flags = append(flags, c.flag)
		}
	}
	advice := "Your files stay as they are."
	if len(p.changes) == 0 {
		advice = "None yet. Click a cell to correct it, or to give its row or column another role. " + advice
	}
	note := controls.Paragraph(advice, widget.LowImportance)
	if flags != nil {
		p.changeList.Add(container.NewHBox(p.dialog.NewButton("Copy as flags", func() {
			fyne.CurrentApp().Clipboard().SetContent(strings.Join(flags, " "))
			note.SetText("Copied, for the command line.")
		})))
	}
	p.changeList.Add(note)
	name := "Your changes"
	if len(p.changes) > 0 {
		name += fmt.Sprintf(" (%d)", len(p.changes))
	}
	const changesPage = 1
	p.pages.Rename(changesPage, name)
	controls.ShowIf(p.hasSheets || len(p.changes) > 0, p.pages.Bar)
}
