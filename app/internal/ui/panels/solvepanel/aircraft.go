package solvepanel

import (
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// aircraftForm is the part of the flight settings that can be saved under a name.
type aircraftForm struct {
	content fyne.CanvasObject

	window  fyne.Window
	dialog  *controls.Dialog
	mission model.Mission
	known   []model.Aircraft
	damage  error          // why the saved ones are not among the known
	picked  model.Aircraft // what the fields were last filled with
	read    func() (model.Aircraft, error)

	choice  *controls.Choice[model.Aircraft]
	remove  *controls.Button
	figures *fyne.Container
	note    *widget.Label
}

func newAircraftForm(w fyne.Window, d *controls.Dialog, m model.Mission) *aircraftForm {
	a := &aircraftForm{window: w, dialog: d, mission: m, figures: container.NewStack(), note: controls.Line("")}
	a.choice = controls.NewChoice(a.fill)
	a.remove = d.NewButton("Delete…", a.askToDelete)
	buttons := container.NewHBox(d.NewButton("Save as…", a.askToSave), a.remove)
	top := controls.Between(controls.Sized(185, 0, controls.Heading("Aircraft")), a.choice, buttons)
	a.load()
	a.fill(m.Vehicles[0].Aircraft)
	rows := container.NewVBox(top, a.figures)
	if a.damage != nil {
		rows.Add(controls.Paragraph(controls.Sentence(a.damage.Error()), widget.DangerImportance))
	}
	a.content = rows
	a.note.Importance = widget.WarningImportance
	d.Aside = controls.Sized(560, 0, a.note)
	return a
}

func (a *aircraftForm) load() {
	a.known, a.damage = aircraft.All()
	var options []controls.Option[model.Aircraft]
	for _, known := range a.known {
		options = append(options, controls.Opt(known, known.Name))
	}
	a.choice.Offer(options...)
}

// fill replaces the fields with those of an aircraft.
func (a *aircraftForm) fill(picked model.Aircraft) {
	a.picked = picked
	typed := picked
	percent := model.Optional[float64]{Value: 100 * picked.Reserve.Value, IsSet: picked.Reserve.IsSet}
	reserve := percent
	unit := speedUnit(a.mission)
	usual := func(inMetres, otherwise string) string {
		if a.mission.InMetres() {
			return inMetres
		}
		return otherwise
	}
	vehicle := controls.NewChoice(func(model.Kind) { a.showName() },
		controls.Opt(model.Multirotor, "Multirotor"), controls.Opt(model.FixedWing, "Fixed wing"))
	firmware := NewFirmwareChoice(func(model.Firmware) { a.showName() })
	e := &controls.Entries{Dialog: a.dialog}
	rows := []controls.Row{
		controls.Labelled("Vehicle", vehicle.Display(picked.Kind)),
		e.Number("Airspeed "+unit, usual("15", "None: no times are shown"), &typed.Speed),
		e.Number("Top ground speed "+unit, usual("The firmware's", "No limit"), &typed.TopSpeed),
		e.OptionalNumber("Climb and descent (m/s)", usual("2.5", "Not counted"), &typed.Climb),
		controls.Labelled("Firmware", firmware.Display(picked.Firmware)),
		e.Duration("Endurance of a flight", "No limit; or such as 25 min", time.Minute, &typed.Endurance),
		e.OptionalNumber("Reserve (%)", usual("20", "None"), &reserve),
		e.OptionalDuration("Turnaround", usual("5 min", "None; or such as 5 min"), time.Minute, &typed.Turnaround),
	}
	a.read = func() (model.Aircraft, error) {
		typed = picked
		reserve = percent
		err := e.Read()
		typed.Kind = vehicle.Value()
		typed.Firmware = firmware.Value()
		if reserve != percent {
			typed.Reserve = model.Optional[float64]{Value: reserve.Value / 100, IsSet: reserve.IsSet}
		}
		if typed != picked || err != nil {
			typed.Name = ""
		}
		return typed, err
	}
	for _, row := range rows {
		if field, ok := row.Input.(*controls.Field); ok {
			field.OnChanged = func(string) { a.showName() }
		}
	}
	a.figures.Objects = []fyne.CanvasObject{twoColumns(controls.Form(rows[:4]...), controls.Form(rows[4:]...))}
	a.figures.Refresh()
	a.showName()
}

// NewFirmwareChoice offers the firmwares.
func NewFirmwareChoice(pick func(model.Firmware)) *controls.Choice[model.Firmware] {
	return controls.NewChoice(pick, controls.Opt(model.ArduPilot, "ArduPilot"), controls.Opt(model.PX4, "PX4"),
		controls.Opt(model.GenericFirmware, "Another"))
}

// showName says which aircraft the figures are, if they still are one.
func (a *aircraftForm) showName() {
	typed, _ := a.read() // OK reports what cannot be read
	isKnown := slices.Contains(a.known, typed)
	isGeneric := slices.Contains(aircraft.Generic(), typed)
	switch {
	case a.picked.Name == "":
		a.choice.PlaceHolder = "This mission's own figures"
	case typed.Name == "":
		a.choice.PlaceHolder = "This mission's own figures, changed from " + a.picked.Name
	default:
		a.choice.PlaceHolder = typed.Name + ", as this mission has it"
	}
	a.choice.Display(typed).Refresh()
	controls.EnableIf(isKnown && !isGeneric, a.remove)
	switch {
	case isKnown && !a.mission.InMetres():
		a.note.SetText("An aircraft's speeds are in m/s, so this mission's units are taken to be metres.")
	case isGeneric:
		a.note.SetText("These figures are invented. Put in your own aircraft's, and save them.")
	default:
		a.note.SetText("")
	}
}

func (a *aircraftForm) askToSave() {
	typed, err := a.read()
	if err != nil {
		a.dialog.Complain(err.Error())
		return
	}
	offered, agreed := "", ""
	if aircraft.IsSaved(a.picked.Name) {
		offered = a.picked.Name
		agreed = a.picked.Name
	}
	d := controls.NewDialog(a.window, 460, "Cancel")
	name := d.Field(offered, "The aircraft's name")
	save := d.Add("Save", nil)
	save.OnTapped = func() {
		typed.Name = strings.TrimSpace(name.Text)
		if aircraft.IsSaved(typed.Name) && typed.Name != agreed {
			agreed = typed.Name
			d.Complain("an aircraft of that name is saved already; press Save again to replace it")
			return
		}
		if err := aircraft.Save(typed); err != nil {
			d.Complain(err.Error())
			return
		}
		d.Close()
		a.load()
		a.fill(typed)
	}
	advice := "It can then be picked in any mission on this computer."
	if offered != "" {
		advice = "Keep the name to replace its figures, or give another to save a second aircraft."
	}
	d.Show("Save the aircraft", container.NewVBox(name, controls.Paragraph(advice, widget.LowImportance)), name)
}

func (a *aircraftForm) askToDelete() {
	d := controls.NewDialog(a.window, 460, "Cancel")
	d.Add("Delete", func() error {
		err := aircraft.Delete(a.picked.Name)
		a.load()
		a.showName()
		return err
	}).Importance = widget.DangerImportance
	text := controls.Paragraph("Missions that use it keep their figures.", widget.MediumImportance)
	d.Show("Delete "+a.picked.Name+"?", text, nil)
	d.FocusCancel()
}
