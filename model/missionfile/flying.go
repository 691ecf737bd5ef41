package missionfile

import (
	"time"

	"sortie/model"
)

type flying struct {
	Altitude   float64      `json:"altitude"`
	HeightStep *float64     `json:"height_step,omitempty"`
	Dwell      Seconds      `json:"dwell"`
	Photo      bool         `json:"photo,omitempty"`
	WindFrom   float64      `json:"wind_from,omitempty"`
	WindSpeed  float64      `json:"wind_speed,omitempty"`
	Start      time.Time    `json:"start,omitzero"`
	End        model.Moment `json:"end,omitzero"`
	LeaveOver  bool         `json:"leave_over,omitempty"`
	Now        Seconds      `json:"now,omitempty"`

	Aircraft // of every vehicle, before version 7
}

func flyingOf(m model.Mission) flying {
	f := m.Flying
	return flying{
		Altitude: f.Altitude, HeightStep: pointerTo(f.HeightStep), Dwell: secondsOf(f.Dwell), Photo: f.Photo,
		WindFrom: f.WindFrom, WindSpeed: f.WindSpeed, Start: f.Start, End: f.End, LeaveOver: f.LeaveOver,
		Now: secondsOf(m.Now),
	}
}

func (doc document) flying(model.Mission) (model.Edit, error) {
	f := doc.Flying
	return model.Together("", model.AdvanceClock(f.Now.duration()), model.SetFlying(model.Flying{
		Altitude: f.Altitude, HeightStep: optional(f.HeightStep), Margin: optional(doc.Rules.Margin),
		Dwell: f.Dwell.duration(), Photo: f.Photo, WindFrom: f.WindFrom, WindSpeed: f.WindSpeed,
		Start: f.Start, End: f.End, LeaveOver: f.LeaveOver,
	})), nil
}

type task struct {
	Dwell     *Seconds        `json:"dwell,omitempty"`
	Photo     *bool           `json:"photo,omitempty"`
	NotBefore model.Moment    `json:"not_before,omitzero"`
	Due       model.Moment    `json:"due,omitzero"`
	Worth     *float64        `json:"worth,omitempty"`
	Must      bool            `json:"must,omitempty"`
	Needs     model.Abilities `json:"needs,omitempty"`
}

func taskOf(t model.Task) task {
	return task{
		Dwell: optionalSeconds(t.Dwell), Photo: pointerTo(t.Photo), NotBefore: t.NotBefore, Due: t.Due,
		Worth: pointerTo(t.Worth), Must: t.Must, Needs: t.Needs,
	}
}

func (t task) model() model.Task {
	return model.Task{
		Dwell: t.Dwell.optional(), Photo: optional(t.Photo), NotBefore: t.NotBefore, Due: t.Due,
		Worth: optional(t.Worth), Must: t.Must, Needs: t.Needs,
	}
}
