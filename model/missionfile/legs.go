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

// legs is a table in the order of the places. It has nil for a leg that is not known.
type legs [][]*leg

func legsOf(m model.Mission, table *model.PairTable) legs {
	if table == nil {
		return nil
	}
	rows := make(legs, len(m.Places))
	for i, from := range m.Places {
		rows[i] = make([]*leg, len(m.Places))
		for j, to := range m.Places {
			if value, ok := table.At(from.ID, to.ID); ok {
				rows[i][j] = new(leg(value))
			}
		}
	}
	return rows
}

func (doc document) legs(m model.Mission) (model.Edit, error) {
	table, err := doc.Legs.in(m)
	return model.Together("", model.SetLegs(table), model.SetLegUnit(doc.LegUnit.duration())), err
}

func (rows legs) in(m model.Mission) (*model.PairTable, error) {
	if rows == nil {
		return nil, nil
	}
	var pairs []model.Pair
	for i, row := range rows {
		if len(row) != len(m.Places) || len(rows) != len(m.Places) {
			return nil, errors.New("the table of legs does not have a row and a column for each place")
		}
		for j, cell := range row {
			if cell != nil {
				pairs = append(pairs, model.Pair{From: idAt(i), To: idAt(j), Value: float64(*cell)})
			}
		}
	}
	return model.NewPairTable(pairs), nil
}
