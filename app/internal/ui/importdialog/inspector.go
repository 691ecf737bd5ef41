package importdialog

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/sheetview"
	"sortie/model/importer"
)

// inspector mends the selected cell, its column and its row.
type inspector struct {
	box         *fyne.Container
	cellName    *widget.Label
	text        *controls.Field
	column, row *lineEditor

	scope, address string // of the cell on show
}

// lineEditor shows the role of a row or a column, and the evidence for it.
type lineEditor struct {
	box       *fyne.Container
	name, why *widget.Label
	use       *controls.Choice[importer.Use]
	line      importer.Line
}

const labelWidth = 104

func (p *preview) newInspector() *inspector {
	in := &inspector{cellName: controls.Line(""), column: p.newLineEditor(), row: p.newLineEditor()}
	correct := func(text string) { p.amend(importer.SetCell, in.scope, in.address, text) }
	in.text = controls.NewField("Empty", correct)
	in.text.OnSubmitted = func(string) { p.grid.TakeFocus() } // leaving the field commits it
	in.text.OnEscape = func() {
		p.inspect()
		p.grid.TakeFocus()
	}
	p.grid.OnCursor = p.inspect
	p.grid.OnEscape = p.dialog.Close
	p.grid.OnDelete = func() { correct("") }
	p.grid.OnEdit = func(typed string) {
		in.text.Edit(p.window.Canvas())
		for _, r := range typed {
			in.text.TypedRune(r)
		}
	}
	buttons := container.NewHBox(p.dialog.NewButton("Correct cell", func() {
		if in.text.Edited() {
			in.text.Commit()
		} else if !p.task.Running() {
			p.grid.OnEdit("")
		}
	}), p.dialog.NewButton("Skip cell", p.grid.OnDelete))
	cell := controls.Between(controls.Sized(labelWidth, 0, in.cellName), in.text, buttons)
	in.box = container.NewVBox(cell, in.column.box, in.row.box)
	return in
}

func (p *preview) newLineEditor() *lineEditor {
	e := &lineEditor{name: controls.Line(""), why: controls.Line("")}
	e.use = controls.NewChoice(func(use importer.Use) { p.amend(importer.SetUse, p.scope, e.line.Name, string(use)) })
	e.use.PlaceHolder = "Heading or note"
	left := container.NewHBox(controls.Sized(labelWidth, 0, e.name), controls.Sized(215, 0, e.use))
	e.box = controls.Between(left, e.why, nil)
	return e
}

// inspect shows the cell under the cursor.
func (p *preview) inspect() {
	in, grid := p.inspector, p.current().Grid
	row, column := p.grid.Cursor()
	text, _ := grid.Cell(row, column)
	in.scope = p.scope
	in.address = grid.Address(row, column)
	in.cellName.SetText("Cell " + in.address)
	in.text.Reset(text)
	in.column.show(grid.Column(column))
	in.row.show(grid.Row(row))
	p.places.mark(row)
}

func (e *lineEditor) show(line importer.Line) {
	e.line = line
	controls.ShowIf(len(line.Uses) > 0, e.box)
	e.name.SetText(capitalised(line.Name))
	e.use.Offer(useOptions(line)...)
	e.use.Display(line.Use)
	if line.Why == "" {
		e.why.SetText("")
	} else {
		e.why.SetText("Why: " + line.Why)
	}
}

func useOptions(line importer.Line) (options []controls.Option[importer.Use]) {
	uses := line.Uses
	if line.Use != "" && !slices.Contains(uses, line.Use) {
		uses = slices.Concat([]importer.Use{line.Use}, uses)
	}
	for _, use := range uses {
		options = append(options, controls.Opt(use, sheetview.Explain(use, line)))
	}
	return options
}
