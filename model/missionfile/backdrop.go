package missionfile

import (
	"errors"

	"sortie/model"
)

type backdrop struct {
	File      string     `json:"file"`
	Corners   []position `json:"corners,omitempty"`
	InDegrees bool       `json:"in_degrees,omitempty"`
}

func backdropOf(m model.Mission) *backdrop {
	b := m.Backdrop
	if b.Path == "" {
		return nil
	}
	saved := &backdrop{File: b.Path, InDegrees: b.InDegrees}
	for i := 0; i < len(b.Corners) && b.IsPicture(); i++ {
		saved.Corners = append(saved.Corners, positionOf(m.Frame, b.Corners[i]))
	}
	return saved
}

func (doc document) backdrop(m model.Mission) (model.Edit, error) {
	if doc.Backdrop == nil {
		return noEdit, nil
	}
	b := model.Backdrop{Path: doc.Backdrop.File, InDegrees: doc.Backdrop.InDegrees}
	for i, corner := range doc.Backdrop.Corners {
		at, err := corner.in(m.Frame)
		if err != nil || len(doc.Backdrop.Corners) != len(b.Corners) {
			return model.Edit{}, errors.New("the backdrop needs three corners")
		}
		b.Corners[i] = at
	}
	return model.SetBackdrop(b), nil
}
