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
	"sortie/model"
	"sortie/model/importer"
)

// placePane is the map of the sheet on show, and a line on the place of the selected row.
type placePane struct {
	box     *fyne.Container
	chart   *PlaceMap
	caption *widget.Label
	grid    *controls.Button
	rows    []int // of each place on the sheet, by its ID less one
}

func (p *preview) newPlacePane() *placePane {
	pane := &placePane{caption: controls.Line("")}
	pane.chart = newPlaceMap(p.c.Display(), func(id model.ID) {
		if int(id) <= len(pane.rows) {
			_, column := p.grid.Cursor()
			p.grid.MoveTo(pane.rows[id-1], column)
		}
	})
	pane.grid = p.dialog.NewButton("Grid…", p.askForGrid)
	buttons := container.NewHBox(
		p.dialog.NewButton("Swap axes", p.swapAxes), p.dialog.NewButton("Near the base…", p.askHowNear), pane.grid)
	pane.box = container.NewBorder(nil, container.NewVBox(pane.caption, buttons), nil, nil, pane.chart)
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
	p.places.rows = t.FoundRows
	p.places.chart.show(arriving, present)
	controls.ShowIf(t.Frame == model.Planar, p.places.grid)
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

// swapAxes turns the axes round, or back.
func (p *preview) swapAxes() {
	value := "swapped"
	for _, a := range p.choices().Amendments {
		if a.Change == importer.SetAxes && (a.Scope == "" || a.Scope == p.scope) {
			value = map[string]string{"swapped": "kept", "kept": "swapped"}[a.Value]
		}
	}
	p.amend(importer.SetAxes, p.scope, "", value)
}

func (p *preview) askForGrid() {
	const advice = "The EPSG code of the grid that x and y are in, such as 27700 for Great Britain."
	controls.AskText(p.window, "Put the places on the map", advice, "", func(code string) error {
		return p.amendTyped(importer.SetCRS, p.scope, code)
	})
}

// askHowNear takes part of a long list, round the base or round one that the planner types.
func (p *preview) askHowNear() {
	d := controls.NewDialog(p.window, 420, "Cancel")
	within, base := d.Field("20 km", ""), d.Field(p.base, "a name in the sheet, or a position")
	d.Add("Take them", func() error {
		a, err := importer.ParseAmendment(importer.SetWithin, within.Text)
		if err == nil {
			p.base = strings.TrimSpace(base.Text)
			p.amend(a.Change, p.scope, "", a.Value)
		}
		return err
	})
	rows := []controls.Row{controls.Labelled("Within", within)}
	if p.Into.Base == 0 {
		rows = append(rows, controls.Labelled("Of the base", base))
	}
	d.Show("Take the places near the base", controls.Form(rows...), within)
}
