package missionfile

import (
	"encoding/json"
	"errors"
	"math"

	"sortie/model"
)

// leg is a cell of the table of legs: a number, or the text "closed" for +Inf.
type leg float64

const closedLeg = `"closed"`

func (l leg) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(l), 1) {
		return []byte(closedLeg), nil
	}
	return json.Marshal(float64(l))
}

func (l *leg) UnmarshalJSON(text []byte) error {
	if string(text) == closedLeg {
		*l = leg(math.Inf(1))
	} else if json.Unmarshal(text, (*float64)(l)) != nil {
		return errors.New(`a leg must be a number, null or "closed"`)
	}
	return nil
}

// legsOf gives nil for a leg that the table lacks.
func legsOf(m model.Mission) [][]*leg {
	rows := make([][]*leg, len(m.Places))
	for i, from := range m.Places {
		rows[i] = make([]*leg, len(m.Places))
		for j, to := range m.Places {
			if value, ok := m.Legs.At(from.ID, to.ID); ok {
				rows[i][j] = new(leg(value))
			}
		}
	}
	return rows
}

func (doc document) legs(m model.Mission) (model.Edit, error) {
	if doc.Legs == nil {
		return noEdit, nil
	}
	var legs []model.Pair
	for i, row := range doc.Legs {
		if len(row) != len(m.Places) || len(doc.Legs) != len(m.Places) {
			return model.Edit{}, errors.New("the table of legs does not have a row and a column for each place")
		}
		for j, cell := range row {
			if cell != nil {
				legs = append(legs, model.Pair{From: idAt(i), To: idAt(j), Value: float64(*cell)})
			}
		}
	}
	return model.SetLegs(model.NewPairTable(legs)), nil
}
