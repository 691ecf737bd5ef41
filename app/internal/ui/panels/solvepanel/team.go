package solvepanel

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/missionfile"
)

// teamTable is the dialog with a row for each vehicle. Nothing changes until OK, which is one step of undo.
type teamTable struct {
	panel   *Panel
	dialog  *controls.Dialog
	mission model.Mission
	rows    []*teamRow
	body    *fyne.Container
	scroll  *container.Scroll
	useKept *controls.Button
}

// ShowTeam opens the table of vehicles.
func (p *Panel) ShowTeam() {
	d := controls.NewDialog(p.window, 1090, "Cancel")
	t := &teamTable{panel: p, dialog: d, mission: p.c.Mission(), body: container.NewVBox()}
	t.scroll = container.NewScroll(t.body)
	t.fill(t.mission.Vehicles)
	d.Add("OK", func() error {
		team, err := t.read()
		if err != nil {
			return err
		}
		edit := model.SetVehicles(team...)
		if err = checkHours(t.mission, edit); err == nil {
			p.c.Adjust(edit)
		}
		return err
	})
	t.useKept = d.NewButton("Use the kept team", func() { t.change(t.takeKept) })
	controls.EnableIf(keptTeam() != "", t.useKept)
	d.Aside = container.NewHBox(
		d.NewButton("Add a vehicle", func() { t.change(t.add) }),
		d.NewButton("Keep for later missions", func() { t.change(t.keep) }),
		t.useKept)
	advice := controls.Paragraph("Hours are such as 13:00, 2 h (since the start) or sunset. "+
		"Can lists the abilities that targets may need. Place base, above the map, adds another base.",
		widget.LowImportance)
	d.Show("The team", container.NewVBox(t.scroll, advice), t.rows[0].entries.First)
}

// fill replaces the rows.
func (t *teamTable) fill(team []model.Vehicle) {
	t.rows = nil
	for _, v := range team {
		t.rows = append(t.rows, t.newRow(v))
	}
	t.layOut()
}

func (t *teamTable) layOut() {
	const mostRows = 9 // on show at once
	t.body.Objects = []fyne.CanvasObject{teamHeadings()}
	m := t.mission
	m.Vehicles = nil
	for _, row := range t.rows {
		m.Vehicles = append(m.Vehicles, row.vehicle)
	}
	for i, row := range t.rows {
		row.showAs(m, i)
		t.body.Objects = append(t.body.Objects, row.content)
	}
	t.body.Refresh()
	rowHeight := t.body.MinSize().Height / float32(len(t.body.Objects))
	t.scroll.SetMinSize(fyne.NewSize(0, min(t.body.MinSize().Height, (mostRows+1)*rowHeight)+2))
}

// change runs something that alters the table, and shows the table or the fault.
func (t *teamTable) change(act func() error) {
	fault := ""
	if err := act(); err != nil {
		fault = err.Error()
	}
	t.layOut()
	t.dialog.Complain(fault)
}

func (t *teamTable) read() (team []model.Vehicle, err error) {
	for _, row := range t.rows {
		err := row.entries.Read()
		v := row.vehicle
		if !v.Flies() && v.Legs == nil && v.Speed == 0 && t.mission.InMetres() {
			err = errors.New("give it a table of travel times, or among its figures a speed for straight lines")
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", row.callSign(), err)
		}
		team = append(team, v)
	}
	return team, nil
}

// add appends a vehicle with the aircraft and the base of the last.
func (t *teamTable) add() error {
	if len(t.rows) == model.MaxVehicles {
		return fmt.Errorf("a team has at most %d vehicles", model.MaxVehicles)
	}
	last := t.rows[len(t.rows)-1].vehicle
	row := t.newRow(model.Vehicle{Aircraft: last.Aircraft, Base: last.Base, Legs: last.Legs})
	t.rows = append(t.rows, row)
	t.layOut()
	t.scroll.ScrollToBottom()
	row.entries.First.Edit(t.panel.window.Canvas())
	return nil
}

func (t *teamTable) remove(row *teamRow) error {
	if len(t.rows) == 1 {
		return errors.New("a team has at least one vehicle")
	}
	t.rows = slices.DeleteFunc(t.rows, func(other *teamRow) bool { return other == row })
	return nil
}

// keyTeam is the preference that holds the kept team, as a mission file with no places.
const keyTeam = "team"

func keptTeam() string { return fyne.CurrentApp().Preferences().String(keyTeam) }

// keep stores the team without what belongs to this mission's places and day: bases, tables and states.
func (t *teamTable) keep() error {
	team, err := t.read()
	if err != nil {
		return err
	}
	for i := range team {
		team[i].Base, team[i].Legs, team[i].State = 0, nil, model.State{}
	}
	kept, err := model.New(model.Geographic).Apply(model.SetVehicles(team...))
	if err != nil {
		return err
	}
	data, err := missionfile.Encode(kept)
	if err == nil {
		fyne.CurrentApp().Preferences().SetString(keyTeam, string(data))
		t.dialog.Retitle("The team (kept on this computer, without its bases and tables of times)")
		t.useKept.Enable()
	}
	return err
}

func (t *teamTable) takeKept() error {
	if t.mission.IsUnderway() {
		return errors.New("the mission is under way, so add its vehicles one at a time")
	}
	kept, err := missionfile.Decode(context.Background(), []byte(keptTeam()))
	if err == nil {
		t.fill(kept.Vehicles)
	}
	return err
}
