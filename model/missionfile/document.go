package missionfile

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"sortie/model"
)

// document is the file's JSON. Tables follow the order of Places.
type document struct {
	Sortie   int         `json:"sortie"`
	Title    string      `json:"title,omitempty"`
	Frame    model.Frame `json:"frame"`
	Base     string      `json:"base,omitempty"`
	Places   []place     `json:"places"`
	Ballots  []ballot    `json:"ballots"`
	Legs     legs        `json:"legs,omitzero"`
	LegUnit  Seconds     `json:"leg_unit,omitempty"`
	Backdrop *backdrop   `json:"backdrop,omitempty"`
	Terrain  terrain     `json:"terrain,omitzero"`
	Flying   flying      `json:"flying"`
	Rules    rules       `json:"rules,omitzero"`
	Vehicles []vehicle   `json:"vehicles"`
	Printed  []string    `json:"printed,omitempty"`
	Settings settings    `json:"settings"`
	Plan     *plan       `json:"plan,omitempty"`
	Exported string      `json:"exported,omitempty"` // see Export

	Fleet *fleet `json:"fleet,omitempty"` // before version 7
}

type position struct {
	Lat *float64 `json:"lat,omitempty"`
	Lon *float64 `json:"lon,omitempty"`
	X   *float64 `json:"x,omitempty"`
	Y   *float64 `json:"y,omitempty"`
}

type place struct {
	Name string `json:"name"`
	position
	Notes   string `json:"notes,omitempty"`
	LeftOut bool   `json:"left_out,omitempty"`
	Visited bool   `json:"visited,omitempty"`
	task
	Details []detail `json:"details,omitempty"`
}

type detail struct {
	Heading string `json:"heading"`
	Value   string `json:"value"`
}

func (p place) details() model.Details {
	list := make([]model.Detail, len(p.Details))
	for i, d := range p.Details {
		list[i] = model.Detail(d)
	}
	return model.NewDetails(list...)
}

func positionOf(frame model.Frame, at model.Position) position {
	switch frame {
	case model.Geographic:
		return position{Lat: &at.Y, Lon: &at.X}
	case model.Planar:
		return position{X: &at.X, Y: &at.Y}
	}
	return position{}
}

func (p position) in(frame model.Frame) (model.Position, error) {
	switch {
	case frame == model.Geographic && p.Lat != nil && p.Lon != nil:
		return model.Position{X: *p.Lon, Y: *p.Lat}, nil
	case frame == model.Planar && p.X != nil && p.Y != nil:
		return model.Position{X: *p.X, Y: *p.Y}, nil
	case frame == model.Unmapped:
		return model.Position{}, nil
	}
	return model.Position{}, errors.New("a position is missing")
}

func documentOf(m model.Mission) document {
	doc := document{
		Sortie: version, Title: m.Title, Frame: m.Frame, Base: m.NameOf(m.Base), Places: []place{},
		Printed: m.Printed,
		Ballots: []ballot{}, Terrain: terrainOf(m), Legs: legsOf(m, m.Legs), LegUnit: secondsOf(m.LegUnit),
		Backdrop: backdropOf(m), Flying: flyingOf(m), Rules: rulesOf(m), Settings: settingsOf(m.Settings),
	}
	for _, p := range m.Places {
		saved := place{
			Name: p.Name, position: positionOf(m.Frame, p.At), Notes: p.Notes, LeftOut: p.LeftOut, Visited: p.Visited,
			task: taskOf(p.Task),
		}
		for _, d := range p.Details.List() {
			saved.Details = append(saved.Details, detail(d))
		}
		doc.Places = append(doc.Places, saved)
	}
	for _, b := range m.Ballots {
		doc.Ballots = append(doc.Ballots, ballotOf(m, b))
	}
	for _, v := range m.Vehicles {
		doc.Vehicles = append(doc.Vehicles, vehicleOf(m, v))
	}
	if m.Plan != nil {
		doc.Plan = planOf(m, *m.Plan)
	}
	return doc
}

// mission builds the mission through its edits, which check every value. The
// places get the IDs 1, 2, 3, … in order.
func (doc document) mission(ctx context.Context) (model.Mission, error) {
	if err := doc.listVehicles(); err != nil {
		return model.Mission{}, err
	}
	places := make([]model.Place, len(doc.Places))
	for i, p := range doc.Places {
		at, err := p.in(doc.Frame)
		if err != nil || p.Name == "" {
			return model.Mission{}, fmt.Errorf("place %d lacks its name or its position", i+1)
		}
		places[i] = model.Place{
			Name: p.Name, At: at, Notes: p.Notes, LeftOut: p.LeftOut, Visited: p.Visited, Details: p.details(),
			Task: p.model(),
		}
	}
	m, err := model.New("").Apply(model.SetFrame(doc.Frame), model.SetTitle(doc.Title), model.AddPlaces(places...),
		model.ChangeSettings(doc.Settings.model()), model.SetPrinted(doc.Printed...))
	type part func(model.Mission) (model.Edit, error)
	parts := []part{doc.base, doc.ballots, doc.legs, doc.backdrop, doc.terrain, doc.flying, doc.rules, doc.vehicles}
	for _, part := range parts {
		var edit model.Edit
		err = cmp.Or(err, ctx.Err())
		if err == nil {
			edit, err = part(m)
		}
		if err == nil {
			m, err = m.Apply(edit)
		}
	}
	if err == nil && doc.Plan != nil {
		m, err = doc.withPlan(ctx, m)
	}
	if err != nil {
		return model.Mission{}, err
	}
	return m, nil
}

func (doc document) withPlan(ctx context.Context, m model.Mission) (_ model.Mission, err error) {
	var p model.Plan
	if doc.Plan.Flights == nil {
		p, err = doc.Plan.migratedIn(ctx, m)
	} else {
		p, err = doc.Plan.in(m)
	}
	if err != nil {
		return m, err
	}
	return m.Apply(model.Adopt(p))
}

func (doc document) base(m model.Mission) (model.Edit, error) {
	if doc.Base == "" {
		return noEdit, nil
	}
	base, err := m.Find(doc.Base)
	return model.SetBase(base.ID), err
}

// noEdit stands for a part that the file does not have.
var noEdit = model.Together("")

// idAt is the ID that the place at an index of the file gets.
func idAt(index int) model.ID { return model.ID(index + 1) }
