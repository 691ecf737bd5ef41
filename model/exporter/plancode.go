package exporter

import (
	"sortie/model"
)

const codePattern = `[A-Z]\d[A-Z]\d[A-Z]`

// PlanCode is the Code of the mission's plan, or "" unless that is current.
func PlanCode(m model.Mission) string {
	plan, _ := m.CurrentPlan()
	return plan.Code
}
