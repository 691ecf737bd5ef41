package solvepanel

import (
	"errors"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/exporter"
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
	entries *controls.Entries
	rows    figureRows
	figures *fyne.Container
	note    *widget.Label
}

func newAircraftForm(w fyne.Window, d *controls.Dialog, m model.Mission, shown model.Aircraft) *aircraftForm {
	a := &aircraftForm{window: w, dialog: d, mission: m, figures: container.NewStack(), note: controls.Line("")}
	a.choice = controls.NewChoice(a.fill)
	a.remove = d.NewButton("Delete…", a.askToDelete)
	buttons := container.NewHBox(d.NewButton("Save as…", a.askToSave), a.remove)
	top := controls.Between(controls.Sized(leftLabels, 0, controls.Heading("Aircraft")), a.choice, buttons)
	a.load()
	a.fill(shown)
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

var kindNames = map[model.Kind]string{
	model.Multirotor: "Multirotor", model.FixedWing: "Fixed wing", model.Ground: "Car, boat or on foot",
}

// fill replaces the fields with those of an aircraft.
func (a *aircraftForm) fill(picked model.Aircraft) {
	a.picked = picked
	typed := picked
	percent := model.Optional[float64]{Value: 100 * picked.Reserve.Value, IsSet: picked.Reserve.IsSet}
	reserve := percent
	unit := speedUnit(a.mission)
	var kinds []controls.Option[model.Kind]
	for _, kind := range []model.Kind{model.Multirotor, model.FixedWing, model.Ground} {
		kinds = append(kinds, controls.Opt(kind, kindNames[kind]))
	}
	models := []controls.Option[string]{controls.Opt("", "Not a DJI")}
	for _, dji := range exporter.DJIModels() {
		models = append(models, controls.Opt(dji.Key, dji.Name))
	}
	e := &controls.Entries{Dialog: a.dialog, OnChanged: a.refresh}
	a.entries = e
	a.rows = figureRows{
		kind:         controls.Chosen(e, "Vehicle", &typed.Kind, kinds...),
		speed:        e.Number("Speed "+unit, "Default", &typed.Speed),
		topSpeed:     e.Number("Top ground speed "+unit, "Default", &typed.TopSpeed),
		climb:        e.OptionalNumber("Climb and descent (m/s)", "", &typed.Climb),
		returnHeight: e.Number("Return height (m)", "What its failsafe is set to", &typed.ReturnHeight),
		endurance:    e.Duration("Endurance", "No limit; or such as 25 min", time.Minute, &typed.Endurance),
		reserve:      e.OptionalNumber("Reserve (%)", "", &reserve),
		turnaround:   e.OptionalDuration("Turnaround", "", time.Minute, &typed.Turnaround),
		dji:          controls.Chosen(e, "DJI model", &typed.DJI, models...),
		firmware:     controls.Chosen(e, "Firmware", &typed.Firmware, firmwares...),
	}
	a.read = func() (model.Aircraft, error) {
		typed = picked
		reserve = percent
		err := e.Read()
		if reserve != percent {
			typed.Reserve = model.Optional[float64]{Value: reserve.Value / 100, IsSet: reserve.IsSet}
		}
		if typed != picked || err != nil {
			typed.Name = ""
		}
		return typed, err
	}
	r := a.rows
	a.figures.Objects = []fyne.CanvasObject{twoColumns(
		controls.Form(r.kind, r.speed, r.topSpeed, r.climb, r.returnHeight),
		controls.Form(r.endurance, r.reserve, r.turnaround, r.dji, r.firmware))}
	a.figures.Refresh()
	a.refresh()
}

// figureRows are the fields of an aircraft.
type figureRows struct {
	kind, speed, topSpeed, climb, returnHeight    controls.Row
	endurance, reserve, turnaround, dji, firmware controls.Row
}

// showDefaults writes into the empty fields what a mission takes for them, and disables those that do not apply.
func (r figureRows) showDefaults(m model.Mission, typed model.Aircraft) {
	m.Vehicles = []model.Vehicle{{Aircraft: model.Aircraft{Kind: typed.Kind, Firmware: typed.Firmware, DJI: typed.DJI}}}
	usual := m.Vehicle(0)
	hint := func(row controls.Row, value float64, otherwise string) {
		if value > 0 {
			otherwise = "Default: " + model.FormatNumber(value)
		}
		row.Input.(*controls.Field).SetPlaceHolder(otherwise)
	}
	hint(r.speed, usual.Speed, "Not known")
	hint(r.topSpeed, usual.TopSpeed, "No limit")
	hint(r.climb, usual.Climb.Value, "Not counted")
	hint(r.reserve, 100*usual.Reserve.Value, "None")
	hint(r.turnaround, usual.Turnaround.Value.Minutes(), "Not counted")
	for _, row := range []controls.Row{r.topSpeed, r.climb, r.returnHeight, r.dji} {
		controls.EnableIf(typed.Flies(), row.Input.(fyne.Disableable))
	}
	controls.EnableIf(typed.Flies() && typed.DJI == "", r.firmware.Input.(fyne.Disableable))
}

var firmwares = []controls.Option[model.Firmware]{
	{Value: model.ArduPilot, Label: "ArduPilot"}, {Value: model.PX4, Label: "PX4"},
	{Value: model.GenericFirmware, Label: "Another"},
}

// NewFirmwareChoice offers the firmwares.
func NewFirmwareChoice(pick func(model.Firmware)) *controls.Choice[model.Firmware] {
	return controls.NewChoice(pick, firmwares...)
}

// refresh says which aircraft the figures are, if they still are one.
func (a *aircraftForm) refresh() {
	typed, _ := a.read() // OK reports what cannot be read
	a.rows.showDefaults(a.mission, typed)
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
	offered, advice := "", "Give it a name. It can then be picked in any mission on this computer."
	if aircraft.IsSaved(a.picked.Name) {
		offered = a.picked.Name
		advice = "Keep the name to replace its figures, or give another to save a second aircraft."
	}
	agreed := offered
	controls.AskText(a.window, "Save the aircraft", advice, offered, func(name string) error {
		typed.Name = strings.TrimSpace(name)
		if aircraft.IsSaved(typed.Name) && typed.Name != agreed {
			agreed = typed.Name
			return errors.New("an aircraft of that name is saved already; press OK again to replace it")
		}
		if err := aircraft.Save(typed); err != nil {
			return err
		}
		a.load()
		a.fill(typed)
		return nil
	})
}

func (a *aircraftForm) askToDelete() {
	d := controls.NewDialog(a.window, 460, "Cancel")
	d.Add("Delete", func() error {
		err := aircraft.Delete(a.picked.Name)
		a.load()
		a.refresh()
		return err
	}).Importance = widget.DangerImportance
	d.Ask("Delete "+a.picked.Name+"?", "Missions that use it keep their figures.")
	d.FocusCancel()
}
