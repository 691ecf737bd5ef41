package solvepanel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/importdialog"
	"sortie/app/internal/ui/picker"
	"sortie/model"
	"sortie/model/importer"
	"sortie/model/wording"
)

// teamRow edits one vehicle of a teamTable.
type teamRow struct {
	table   *teamTable
	vehicle model.Vehicle
	entries *controls.Entries
	content fyne.CanvasObject

	colour   *canvas.Rectangle
	aircraft *controls.Choice[model.Aircraft]
	height   *controls.Field
	times    *controls.Button // in place of the height, on the ground
}

var teamColumns = []struct {
	heading string
	width   float32
}{
	{"", 8}, {"Call sign", 115}, {"Aircraft or other vehicle", 290}, {"Base", 160}, {"Height (m)", 105},
	{"From", 80}, {"Until", 80}, {"Can", 145}, {"", 34},
}

func teamLine(cells ...fyne.CanvasObject) fyne.CanvasObject {
	line := container.NewHBox()
	for i, cell := range cells {
		line.Add(controls.Sized(teamColumns[i].width, 0, cell))
	}
	return line
}

func teamHeadings() fyne.CanvasObject {
	var cells []fyne.CanvasObject
	for _, column := range teamColumns {
		cells = append(cells, controls.Heading(column.heading))
	}
	return teamLine(cells...)
}

func (t *teamTable) newRow(vehicle model.Vehicle) *teamRow {
	d, e := t.dialog, &controls.Entries{Dialog: t.dialog}
	r := &teamRow{table: t, vehicle: vehicle, entries: e, colour: canvas.NewRectangle(nil)}
	v := &r.vehicle
	callSign := e.Text("Call sign", v.CallSign, "", func(text string) error {
		v.CallSign = text
		return nil
	})
	r.aircraft = controls.NewChoice(r.setAircraft)
	figures := d.NewButton("Figures…", r.askForFigures)
	base := controls.NewChoice(func(id model.ID) { v.Base = id }, baseOptions(t.mission)...)
	if v.Base == t.mission.Base {
		v.Base = 0
	}
	r.height = e.Number("Height", "Default", &v.Altitude).Input.(*controls.Field)
	r.times = d.NewButton("", r.askForTimes)
	from, until := e.Moment("From", "The start", &v.From), e.Moment("Until", "The end", &v.Until)
	can := e.Text("Can", string(v.Can), "Such as thermal", func(text string) error {
		v.Can = model.Abilities(text)
		return nil
	})
	remove := d.NewButton("", func() { t.change(func() error { return t.remove(r) }) })
	remove.Icon = theme.DeleteIcon()
	r.content = teamLine(r.colour, callSign.Input, controls.Between(nil, r.aircraft, figures), base.Display(v.Base),
		container.NewStack(r.height, r.times), from.Input, until.Input, can.Input, remove)
	return r
}

// baseOptions has the mission's base, the other bases, and then every other place.
func baseOptions(m model.Mission) []controls.Option[model.ID] {
	bases := []controls.Option[model.ID]{controls.Opt(model.ID(0), "The mission's base")}
	var others []controls.Option[model.ID]
	for _, p := range m.Places {
		switch {
		case p.ID == m.Base:
			bases[0].Label = p.Name
		case m.IsBase(p.ID):
			bases = append(bases, controls.Opt(p.ID, p.Name))
		default:
			others = append(others, controls.Opt(p.ID, p.Name))
		}
	}
	return slices.Concat(bases, others)
}

// showAs shows what follows from the row's place in a mission's team: its colour and its defaults.
func (r *teamRow) showAs(m model.Mission, index int) {
	v := r.vehicle
	m.Vehicles[index].Altitude = 0
	r.colour.FillColor = look.Current().Flight(index)
	r.entries.First.SetPlaceHolder(fmt.Sprint("Vehicle ", index+1))
	r.height.SetPlaceHolder("Default: " + model.FormatNumber(m.Vehicle(index).Altitude))
	controls.ShowIf(v.Flies(), r.height)
	controls.ShowIf(!v.Flies(), r.times)
	r.times.SetText("Travel times…")
	if v.Legs != nil {
		r.times.SetText("Has its times")
	}

	known, _ := aircraft.All() // the figures' dialog reports saved ones that are damaged
	onGround := model.NewAircraft()
	onGround.Kind = model.Ground
	var options []controls.Option[model.Aircraft]
	for _, a := range append(known, onGround) {
		options = append(options, controls.Opt(a, cmp.Or(a.Name, kindNames[a.Kind])))
	}
	r.aircraft.Offer(options...)
	r.aircraft.PlaceHolder = cmp.Or(v.Name, figureWords(m, m.Vehicle(index).Aircraft))
	r.aircraft.Display(v.Aircraft).Refresh()
}

// figureWords stands for an aircraft that has no name.
func figureWords(m model.Mission, a model.Aircraft) string {
	words := kindNames[a.Kind]
	if a.Speed > 0 {
		words += ", " + wording.Speed(m, a.Speed)
	}
	if a.Endurance > 0 {
		words += ", " + model.FormatDuration(a.Endurance)
	}
	return words
}

// callSign is as it is typed, or the default.
func (r *teamRow) callSign() string { return cmp.Or(r.entries.First.Text, r.entries.First.PlaceHolder) }

func (r *teamRow) setAircraft(a model.Aircraft) {
	r.table.change(func() error {
		if a.Flies() != r.vehicle.Flies() {
			r.vehicle.Legs = nil
		}
		r.vehicle.Aircraft = a
		return nil
	})
}

func (r *teamRow) askForFigures() {
	w := r.table.panel.window
	d := controls.NewDialog(w, 860, "Cancel")
	form := newAircraftForm(w, d, r.table.mission, r.vehicle.Aircraft)
	d.Add("OK", func() error {
		chosen, err := form.read()
		if err = cmp.Or(err, chosen.Check()); err == nil {
			r.setAircraft(chosen)
		}
		return err
	})
	d.Show("The figures of "+r.callSign(), form.content, form.entries.First)
}

// askForTimes reads the vehicle's own table, with the preview and the questions of any import.
func (r *teamRow) askForTimes() {
	c, w := r.table.panel.c, r.table.panel.window
	into := r.table.mission
	into.Legs, into.LegUnit = nil, 0
	take := func(read model.Mission, _ *importer.Source, _ string) {
		r.table.change(func() error {
			if read.Legs == nil {
				return errors.New("that file has no table with the places down its side and along its top")
			}
			r.vehicle.Legs = read.Legs
			return nil
		})
	}
	request := picker.Request{Title: "Open a table of travel times", Folder: c.Folder(), Extensions: picker.Sheets}
	picker.Ask(w, request, func(paths []string) {
		c.NoteInputs(paths...)
		importdialog.Start(c, w, importdialog.Request{
			Paths: paths, Role: importer.Legs, Into: into, TimesOf: r.callSign(), Done: take,
		})
	})
}
