package reviewpanel

import "sortie/model"

// axis turns a plan's cost into the figure that the planner reads: its distance, or its whole duration.
type axis struct {
	title           string
	shared, perCost float64 // shared is what every plan has besides its cost, such as the stays
}

func axisFor(m model.Mission, d model.Display) axis {
	if m.CostIsTime() {
		return axis{title: "Duration (min)", shared: m.DurationAt(0).Minutes(), perCost: 1 / m.Speed() / 60}
	}
	perCost, unit := d.Length(m, 1)
	if unit == "" {
		return axis{title: "Distance", perCost: perCost}
	}
	return axis{title: "Distance (" + string(unit) + ")", perCost: perCost}
}

func (a axis) figure(cost float64) float64 { return a.shared + cost*a.perCost }

func (a axis) cost(figure float64) float64 { return (figure - a.shared) / a.perCost }
