package missionfile

import (
	"context"
	"encoding/json"
	"strings"

	"sortie/model"
)

// EncodeBare is Encode for a mission that is handed on. It names its map and terrain files without their folders.
func EncodeBare(m model.Mission) ([]byte, error) {
	return Encode(withPaths(m, nameOfFile))
}

// EncodePlan gives the part of a mission's file that holds its plan.
func EncodePlan(m model.Mission) ([]byte, error) {
	var data strings.Builder
	e := json.NewEncoder(&data)
	e.SetEscapeHTML(false)
	err := e.Encode(planOf(m, *m.Plan))
	return []byte(strings.TrimSpace(data.String())), err
}

// DecodePlan gives a mission the plan of EncodePlan. That is out of date unless the mission is as it was then.
func DecodePlan(ctx context.Context, m model.Mission, data []byte) (model.Mission, error) {
	doc := document{Plan: &plan{}}
	if err := checkLimits(ctx, data); err != nil {
		return m, err
	}
	if err := json.Unmarshal(data, doc.Plan); err != nil {
		return m, err
	}
	return doc.withPlan(ctx, m)
}
