package importdialog

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/sheetview"
	"sortie/model/importer"
)

// views are the parts of the dialog: the sheet on the left, and what is said of it on the right.
type views struct {
	dialog    *controls.Dialog
	hasSheets bool // without any, the dialog is only a message and its answer
	wasAsking bool // a question was on show before the last change
	accept    *controls.Button
	summary   *widget.Label
	busy      *widget.Activity
	options   *fyne.Container

	sheets    *controls.List
	holds     *fyne.Container // what the sheet holds
	grid      *sheetview.View
	inspector *inspector
	sheetPane *fyne.Container

	pages       *controls.Pages
	notes       *fyne.Container // problems, warnings and what was read
	ballots     *ballotList
	places      *placePane
	changeList  *fyne.Container
	side        *fyne.Container
	class       int              // the selected one
	firstAnswer *controls.Button // to the question on show, or nil
	password    *controls.Field  // nil unless one is asked for
}

func (p *preview) show() {
	const (
		widest, narrow = 1320, 560
		margin         = 24
		titleAndFoot   = 112
	)
	room := p.window.Canvas().Size()
	width := min(widest, room.Width-margin)
	p.views = views{hasSheets: len(p.report.Tables) > 0}
	if !p.hasSheets {
		width = narrow
	}
	p.dialog = controls.NewDialog(p.window, width, "Cancel")
	p.dialog.OnClosed = func() {
		p.busy.Stop()
		p.task.Drop()
	}
	p.accept = p.dialog.AddThen(p.verb(), p.finish)
	p.dialog.Aside = p.newFoot()
	p.sheetPane = p.newSheetPane()
	p.side = p.newSide()
	body := controls.Sized(0, 210, p.side)
	if p.hasSheets {
		side := controls.Sized(max(320, 0.31*width), 0, container.New(layout.NewCustomPaddedLayout(0, 0, 8, 0), p.side))
		body = controls.Sized(0, min(820, room.Height-titleAndFoot), controls.Between(nil, p.sheetPane, side))
	}
	p.dialog.Show(p.title(), body, nil)
	p.refresh()
	p.dialog.Fit()
	if len(p.report.Problems) > 0 {
		p.goTo(p.firstProblem())
		return
	}
	if i := slices.IndexFunc(p.report.Warnings, func(w importer.Problem) bool { return w.Address != "" }); i >= 0 {
		p.goTo(p.report.Warnings[i])
	}
	p.window.Canvas().Focus(p.accept)
}

func (p *preview) verb() string {
	if p.Opening {
		return "Open"
	}
	return "Import"
}

func (p *preview) title() string {
	switch len(p.Paths) {
	case 0:
		return p.verb() + " pasted cells"
	case 1:
		return p.verb() + " " + filepath.Base(p.Paths[0])
	}
	return p.verb() + " " + controls.Count(len(p.Paths), "file")
}

func (p *preview) newFoot() fyne.CanvasObject {
	reload := p.dialog.NewButton("Reload", p.reload)
	reload.Icon = theme.ViewRefreshIcon()
	controls.ShowIf(p.Paths != nil, reload)
	p.options = container.NewHBox()
	p.busy = widget.NewActivity()
	return container.NewHBox(reload, p.options, p.busy)
}

func (p *preview) newSide() *fyne.Container {
	p.summary = controls.Paragraph("", widget.MediumImportance)
	p.summary.TextStyle.Bold = true
	p.notes = container.NewVBox()
	p.changeList = container.NewVBox()
	p.ballots = p.newBallotList()
	p.places = p.newPlacePane()
	p.pages = controls.NewPages(p.layOut)
	notes := container.NewVScroll(p.notes)
	p.pages.Add("Reading", container.New(notesAbove{p.notes}, notes, p.ballots.box, p.places.box))
	p.pages.Add("Your changes", container.NewVScroll(p.changeList))
	return container.NewBorder(container.NewVBox(p.pages.Bar, p.summary), nil, nil, nil, p.pages.Stack)
}

// notesAbove lays out scrolling notes and, below them, whichever other object is visible.
// The notes get the height that they need, up to a share.
type notesAbove struct{ notes fyne.CanvasObject }

func (notesAbove) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(100, 100) }

func (l notesAbove) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const largestShare, roomBelow = 0.55, 195 // a lower map has no scale bar
	scroll, below := objects[0], objects[1:]
	height := size.Height
	if slices.ContainsFunc(below, fyne.CanvasObject.Visible) {
		height = min(l.notes.MinSize().Height, largestShare*size.Height, max(size.Height-roomBelow, size.Height/3))
	}
	scroll.Resize(fyne.NewSize(size.Width, height))
	for _, o := range below {
		o.Move(fyne.NewPos(0, height))
		o.Resize(fyne.NewSize(size.Width, size.Height-height))
	}
}

func (p *preview) refresh() {
	p.busy.Stop()
	p.busy.Hide()
	p.summary.Importance = widget.MediumImportance
	if len(p.report.Problems) > 0 && !isQuestion(p.firstProblem()) {
		p.summary.Importance = widget.DangerImportance
	}
	p.summary.SetText(p.sumUp())
	controls.EnableIf(len(p.report.Problems) == 0, p.accept)
	if _, exists := p.table(p.scope); !exists && p.hasSheets {
		p.scope = p.firstSheet().Scope
	}
	p.ballots.show(p.report.Tables)
	p.showChanges()
	p.showOptions()
	p.showSheet()
	p.keepKeyboard()
	p.wasAsking = isQuestion(p.firstProblem())
}

// firstSheet is the one to begin with: votes are the likeliest to be misread.
func (p *preview) firstSheet() importer.Table {
	interest := func(t importer.Table) int {
		return slices.Index([]importer.Role{importer.Legs, importer.Targets, importer.Votes}, t.Role)
	}
	return slices.MaxFunc(p.report.Tables, func(a, b importer.Table) int { return interest(a) - interest(b) })
}

// keepKeyboard takes the keyboard from a control that has just been replaced.
func (p *preview) keepKeyboard() {
	c := p.window.Canvas()
	lasting := []fyne.Focusable{p.grid, p.sheets, p.ballots.list, p.inspector.text}
	switch {
	case p.password != nil:
		c.Focus(p.password)
	case !p.hasSheets:
		p.dialog.FocusCancel()
	case slices.Contains(lasting, c.Focused()) && !p.wasAsking:
	case p.firstAnswer != nil && isQuestion(p.firstProblem()):
		c.Focus(p.firstAnswer)
	case p.wasAsking && len(p.report.Problems) == 0:
		c.Focus(p.accept)
	default:
		c.Focus(p.grid)
	}
}

// layOut makes room for wrapped lines, which know their height only once they have their width.
func (p *preview) layOut() {
	for range 2 {
		p.side.Refresh()
	}
	p.sheetPane.Refresh()
}

func (p *preview) sumUp() string {
	if isQuestion(p.firstProblem()) {
		return "A question first. Nothing has changed."
	}
	if count := len(p.report.Problems) + p.report.MoreProblems; count > 0 {
		return controls.Count(count, "problem") + " to settle. Nothing has changed."
	}
	parts := []string{
		controls.Count(len(p.result.Targets()), "target"),
		controls.Count(len(p.result.Ballots), "ballot"),
	}
	if p.result.Legs != nil {
		parts = append(parts, "a table of legs")
	}
	if p.result.Base == 0 {
		parts = append(parts, "no base yet")
	}
	last := len(parts) - 1
	return fmt.Sprintf("The mission will have %s and %s.", strings.Join(parts[:last], ", "), parts[last])
}
