package underwaypanel

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// whereabouts is the part of a vehicle's State that one choice sets.
type whereabouts string

const (
	atBase    whereabouts = "At its base"
	enRoute   whereabouts = "En route"
	withdrawn whereabouts = "Withdrawn"
)

// vehicleRow is one vehicle's line of the table.
type vehicleRow struct {
	c       *controller.Controller
	vehicle int
	content fyne.CanvasObject

	callSign, from *widget.Label
	whereabouts    *controls.Choice[whereabouts]
	position, left *controls.Field
	base           *controls.Choice[model.ID]
}

const nameWidth = 92

// inColumns lines the cells of a row up with those of the others.
func inColumns(name, state, position, from, left, base fyne.CanvasObject) fyne.CanvasObject {
	return controls.Between(
		container.NewHBox(controls.Sized(nameWidth, 0, name), controls.Sized(116, 0, state)),
		controls.Sized(150, 0, position),
		container.NewHBox(controls.Sized(70, 0, from), controls.Sized(106, 0, left), controls.Sized(124, 0, base)))
}

func newHeadings() fyne.CanvasObject {
	heading := func(text string) fyne.CanvasObject {
		return &widget.Label{Text: text, SizeName: "helperText"}
	}
	return inColumns(heading(""), heading("It is"), heading("Position"), heading("As at"),
		heading("Battery now (min)"), heading("Base"))
}

func (p *Panel) newVehicleRow(vehicle int) *vehicleRow {
	r := &vehicleRow{c: p.c, vehicle: vehicle, callSign: controls.Line(""), from: controls.Line("")}
	r.whereabouts = controls.NewChoice(r.setWhereabouts)
	r.position = p.newField("Its base's", r.readPosition)
	r.left = p.newField("All of it", r.readLeft)
	r.base = controls.NewChoice(r.moveBase)
	colour := controls.NewPicture(fyne.NewSize(4, 4), func(c *paint.Canvas) {
		c.Fill(c.Bounds(), look.Current().Flight(vehicle))
	})
	r.content = inColumns(controls.Between(colour, r.callSign, nil), r.whereabouts, r.position, r.from, r.left, r.base)
	return r
}

func (r *vehicleRow) show(m model.Mission) {
	v := m.Vehicle(r.vehicle)
	state, at, from, left := atBase, "", "", ""
	if v.State.Located {
		state, at = enRoute, r.c.Display().Position(m, v.State.At)
	}
	if v.State.Withdrawn {
		state = withdrawn
	} else if m.IsTimed() { // one that is finishing a leg goes on later than Now
		from = wording.Arrival(m, v.State.Elapsed)
	}
	if battery := m.EnduranceLeft(r.vehicle); battery > 0 {
		left = model.FormatDuration(battery.Truncate(time.Second))
	}
	r.callSign.SetText(v.CallSign)
	r.from.SetText(from)
	r.position.Display(at)
	r.left.Display(left)
	var states []controls.Option[whereabouts]
	for _, offered := range []whereabouts{atBase, enRoute, withdrawn} {
		if offered != enRoute || v.State.Located || m.CanLocate(r.vehicle) {
			states = append(states, controls.Opt(offered, string(offered)))
		}
	}
	r.whereabouts.Offer(states...)
	r.whereabouts.Display(state)
	r.base.Offer(basesOf(m)...)
	r.base.Display(v.Base)
	controls.EnableIf(m.CanLocate(r.vehicle), r.position)
	controls.EnableIf(v.Endurance > 0, r.left)
}

// basesOf offers the bases, and the places left out of the plan, among which are the bases that no vehicle has.
func basesOf(m model.Mission) (options []controls.Option[model.ID]) {
	for _, place := range m.Places {
		if m.IsBase(place.ID) || place.LeftOut {
			options = append(options, controls.Opt(place.ID, place.Name))
		}
	}
	return options
}

func (r *vehicleRow) setWhereabouts(chosen whereabouts) {
	switch m := r.c.Mission(); chosen {
	case atBase:
		r.c.Try(r.landing())
	case enRoute:
		if m.Vehicles[r.vehicle].State.Located {
			return
		}
		r.c.Try(planning.Locate(m, r.vehicle, m.StartOf(r.vehicle).At))
		r.c.Tell("Type its position, or right-click that on the map.")
	case withdrawn:
		r.c.Try(model.Withdraw(r.vehicle, true))
	}
}

func (r *vehicleRow) landing() model.Edit {
	m := r.c.Mission()
	return model.SetState(r.vehicle, m.Vehicle(r.vehicle).State.Landed(m.Now))
}

func (r *vehicleRow) moveBase(base model.ID) {
	m := r.c.Mission()
	team := slices.Clone(m.Vehicles)
	team[r.vehicle].Base = base
	r.c.Try(model.Together("Move to another base", model.SetVehicles(team...)))
	if v := m.Vehicle(r.vehicle); base != v.Base && !v.State.Located {
		r.c.Tell(v.CallSign + " is taken to be there already. If it is not, set its hours under Plan > Team.")
	}
}

func (r *vehicleRow) readPosition(text string) (model.Edit, error) {
	if text == "" {
		return r.landing(), nil
	}
	at, err := r.c.Mission().ParsePosition(text)
	return planning.Locate(r.c.Mission(), r.vehicle, at), err
}

func (r *vehicleRow) readLeft(text string) (model.Edit, error) {
	left, err := model.ParseDuration(cmp.Or(text, "0s"), time.Minute)
	return model.SetEnduranceLeft(r.vehicle, left), err
}
