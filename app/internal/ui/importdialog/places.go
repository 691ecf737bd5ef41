package importdialog

import (
	"cmp"
	"fmt"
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

// placePane is the map of the sheet on show, and a line on the place of the selected row.
type placePane struct {
	box     *fyne.Container
	chart   *PlaceMap
	caption *widget.Label
	swap    *controls.Button
	rows    []int // of each place on the sheet, by its ID less one, or -1 if that is not certain
}

func (p *preview) newPlacePane() *placePane {
	pane := &placePane{caption: controls.Line("")}
	pane.chart = newPlaceMap(p.c.Display(), func(id model.ID) {
		if int(id) <= len(pane.rows) && pane.rows[id-1] >= 0 {
			_, column := p.grid.Cursor()
			p.grid.MoveTo(pane.rows[id-1], column)
		}
	})
	pane.swap = p.dialog.NewButton("Swap axes", p.swapAxes)
	pane.box = container.NewBorder(nil, controls.Between(nil, pane.caption, pane.swap), nil, nil, pane.chart)
	pane.box.Hide()
	return pane
}

// showPlaces gives a sheet of places the map, and any other sheet the list of ballots.
func (p *preview) showPlaces(t importer.Table) {
	hasMap := len(t.Found) > 0 && t.Frame != model.Unmapped
	controls.ShowIf(hasMap, p.places.box)
	controls.ShowIf(!hasMap && p.ballots.ballots != nil, p.ballots.box)
	p.places.rows = nil
	if !hasMap {
		return
	}
	arriving := model.New(t.Frame)
	for i, place := range t.Found {
		place.ID = model.ID(i + 1)
		arriving.Places = append(arriving.Places, place)
	}
	known := p.result
	if len(p.report.Problems) > 0 {
		known = p.Into
	}
	if base, hasBase := known.Place(known.Base); hasBase && known.Frame == t.Frame {
		arriving = withBase(arriving, base)
	}
	var present presentPlaces
	if !p.replace && p.Into.Frame == t.Frame {
		arriving.Zones = p.Into.Zones
		for _, place := range p.Into.Places {
			present = append(present, place.At)
		}
	}
	p.places.rows = rowsOfPlaces(t, p.report.Problems)
	p.places.chart.show(arriving, present)
	controls.ShowIf(swappedAxes(t) != nil, p.places.swap)
}

// withBase marks the base among the sheet's places, or adds it.
func withBase(m model.Mission, base model.Place) model.Mission {
	i := slices.IndexFunc(m.Places, func(p model.Place) bool { return p.At == base.At && p.Name == base.Name })
	if i < 0 {
		i = len(m.Places)
		base.ID = model.ID(i + 1)
		m.Places = append(m.Places, base)
	}
	m.Base = m.Places[i].ID
	return m
}

// rowsOfPlaces finds each place's row by its name. Places of one name are paired with its rows in
// order, if they are as many or the row is only one. Otherwise a mark could mislead, so they get -1.
func rowsOfPlaces(t importer.Table, problems []importer.Problem) []int {
	faulty := map[int]bool{}
	for _, problem := range problems {
		if row, _, found := t.Grid.Find(problem.Address); found && problem.Scope == t.Scope {
			faulty[row] = true
		}
	}
	tidy := func(name string) string { return strings.Join(strings.Fields(name), " ") }
	height, _ := t.Grid.Size()
	nameColumn, rowsCalled := columnFor(t.Grid, sheetview.UseName), map[string][]int{}
	for row := range height {
		if t.Grid.Row(row).Use != sheetview.UsePlace {
			continue
		}
		name := ""
		if nameColumn >= 0 {
			name, _ = t.Grid.Cell(row, nameColumn)
		}
		rowsCalled[tidy(name)] = append(rowsCalled[tidy(name)], row)
	}
	placesCalled := map[string][]int{}
	for i, place := range t.Found {
		placesCalled[tidy(place.Name)] = append(placesCalled[tidy(place.Name)], i)
	}
	rows := slices.Repeat([]int{-1}, len(t.Found))
	for name, places := range placesCalled {
		own := rowsCalled[name]
		if len(own) > len(places) {
			own = slices.DeleteFunc(own, func(row int) bool { return faulty[row] })
		}
		for i := 0; i < len(places) && (len(own) == len(places) || len(own) == 1); i++ {
			rows[places[i]] = own[min(i, len(own)-1)]
		}
	}
	return rows
}

// columnFor is the first column that has a use, or -1.
func columnFor(grid *importer.Grid, use importer.Use) int {
	_, width := grid.Size()
	for column := range width {
		if grid.Column(column).Use == use {
			return column
		}
	}
	return -1
}

// mark shows where a row's place is.
func (pane *placePane) mark(row int) {
	m := pane.chart.arriving
	id := model.ID(slices.Index(pane.rows, row) + 1)
	pane.chart.mark(id)
	switch place, exists := m.Place(id); {
	case exists:
		position := pane.chart.display.Position(m, place.At)
		pane.caption.SetText(fmt.Sprintf("%s  %s", position, cmp.Or(place.Name, "No name")))
	case len(pane.chart.present) > 1:
		pane.caption.SetText("Grey dots are the mission's places.")
	default:
		pane.caption.SetText("Click a row to mark its place.")
	}
}

// swappedAxes gives the changes that exchange a sheet's two columns of coordinates, or nil if it has no such two.
func swappedAxes(t importer.Table) []change {
	give := func(column int, use importer.Use) change {
		line, role := t.Grid.Column(column).Name, string(use)
		return changeOf(importer.Amendment{Change: importer.SetUse, Scope: t.Scope, Subject: line, Value: role})
	}
	pairs := [][2]importer.Use{{sheetview.UseLatitude, sheetview.UseLongitude}, {sheetview.UseX, sheetview.UseY}}
	for _, axes := range pairs {
		if first, second := columnFor(t.Grid, axes[0]), columnFor(t.Grid, axes[1]); first >= 0 && second >= 0 {
			return []change{give(first, axes[1]), give(second, axes[0])}
		}
	}
	return nil
}

func (p *preview) swapAxes() { p.record(swappedAxes(p.current())...) }

// answerColumns asks for the columns of a sheet in which no positions were found.
func (p *preview) answerColumns(t importer.Table) fyne.CanvasObject {
	if len(t.Found) > 0 {
		return nil // the map shows how they were read, and can swap them
	}
	const advice = "Click a column, and give it its role under the sheet: latitude and longitude, x and y, or position."
	return controls.Paragraph(advice, widget.LowImportance)
}

func (p *preview) answerRepeats() fyne.CanvasObject {
	c := change{topic: "repeats", words: "exact repeats are merged", flag: "--merge-repeats"}
	c.onAll = func(choices *importer.Choices) { choices.MergeRepeats = true }
	return container.NewHBox(p.dialog.NewButton("Merge exact repeats", func() { p.record(c) }))
}
