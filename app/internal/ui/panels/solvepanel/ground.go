package solvepanel

import (
	"fmt"
	"math"

	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// showGround says under the plan's quality whether it clears the terrain. The best order is
// green only if it does.
func (p *Panel) showGround(plan *model.Plan) {
	text, importance := "", widget.SuccessImportance
	if plan != nil && !plan.OutOfDate && p.c.HasTerrain() {
		text, importance = groundSummary(p.c.GroundCheck())
	}
	if importance != widget.SuccessImportance && p.quality.Importance == widget.SuccessImportance {
		p.quality.Importance = widget.MediumImportance
	}
	p.quality.Refresh()
	p.ground.Importance = importance
	p.ground.TextStyle.Bold = importance == widget.DangerImportance
	controls.Say(p.ground, text)
	p.ground.Refresh()
}

func groundSummary(check controller.GroundCheck) (string, widget.Importance) {
	if check.Fault != nil {
		return "The ground could not be checked", widget.DangerImportance
	}
	if check.Profile == nil {
		return "The ground is not checked yet", widget.MediumImportance
	}
	low := 0
	for _, f := range check.Profile.Flights {
		for _, leg := range f.Legs {
			if leg.TooLow {
				low++
			}
		}
	}
	switch least := check.Profile.Least; {
	case low > 0:
		return "Do not fly: too low on " + controls.Count(low, "leg"), widget.DangerImportance
	case math.IsNaN(least):
		return "Not known to be clear of the ground", widget.WarningImportance
	default:
		const rounding = 1e-6
		metres := math.Floor(least + rounding)
		return fmt.Sprintf("Clear of the ground by %.0f m or more", metres), widget.SuccessImportance
	}
}

func altitudeLabel(m model.Mission) string {
	if m.Terrain.Follow {
		return "Altitude over ground (m)"
	}
	return "Altitude above the base (m)"
}
