package reviewpanel

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model/planning"
	"sortie/model/wording"
)

func (p *Panel) newCurve() (fyne.CanvasObject, func()) {
	p.Plot = newPlot(p.c)
	reading := controls.Paragraph("", widget.MediumImportance)
	reading.TextStyle.Bold = true
	advice, captionBox := caption()
	plotAndMap := container.NewGridWithColumns(2, p.Plot, p.newMap())
	page := container.NewBorder(nil, controls.Lines(reading, captionBox), nil, nil, plotAndMap)
	return page, func() {
		var curve planning.Curve
		reading.Text = ""
		advice.Text = ""
		switch m := p.c.Mission(); {
		case len(m.Targets()) < 2 || len(m.Ballots) == 0:
			p.Plot.hint = "With targets and votes, this shows\nhow much flying each vote costs."
		case p.c.Study().Err != nil:
			p.Plot.hint = "The mission cannot be solved as it is."
			advice.Text = controls.Sentence(p.c.Study().Err.Error())
		default:
			q := p.c.Curve()
			follow(p, q)
			curve, p.Plot.hint = p.c.Frontier(), "Searching…"
		}
		p.Plot.show(curve)
		if len(curve) > 0 {
			reading.Text = p.Plot.reading()
			advice.Text = p.Plot.advice()
		}
	}
}

// reading compares the plan under the pointer, or else the next one along, with the mission's.
func (x *Plot) reading() string {
	m := x.c.Mission()
	d := x.c.Display()
	own, err := m.CurrentPlan()
	shortest := "the shortest route"
	if wording.MeasuresTime(m) {
		shortest = "the shortest in time"
	}
	against := "this plan"
	if err != nil {
		own = x.curve[0]
		against = shortest
	}
	shown := x.c.Plan()
	switch {
	case len(x.curve) == 1:
		return controls.Sentence(shortest + " also honours the most votes, so there is nothing to trade")
	case !x.c.Previewing() && err == nil:
		return fmt.Sprintf("This plan, against %s: %s.", shortest, d.Compare(m, own, x.curve[0]))
	case !x.c.Previewing():
		return fmt.Sprintf("Against %s, %s.", shortest, d.Compare(m, x.curve[max(1, x.curve.Knee())], own))
	case shown.Cost == own.Cost && shown.Utility == own.Utility:
		return "That is " + against + "."
	}
	return fmt.Sprintf("Against %s, %s.", against, d.Compare(m, *shown, own))
}

func (x *Plot) advice() string {
	quality := "Not all are proven best."
	if x.curve.Proven() {
		quality = "Each is proven best."
	}
	return fmt.Sprintf("%s. %s Point at one to see it, and click to use it. "+
		"Past the balanced one, votes cost much more flying.",
		controls.Count(len(x.curve), "plan"), quality)
}
