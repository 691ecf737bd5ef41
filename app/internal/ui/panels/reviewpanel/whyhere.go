package reviewpanel

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// whyHere is the page that shows what moving the selected stop to each other position would gain
// or lose.
type whyHere struct {
	*Panel
	controller.Why
	plan         *model.Plan
	stop, chosen int   // indices: where it is, and the position picked
	firstNumber  int   // of the plan's first stop
	refusal      error // of the position picked

	list              *controls.List
	title             *widget.Label
	first             *widget.Label
	move, start, must *widget.Button
}

func (p *Panel) newWhyHere() (fyne.CanvasObject, func()) {
	w := &whyHere{Panel: p, list: controls.NewList(fyne.NewSize(160, 80)), title: controls.Line("")}
	w.title.TextStyle.Bold = true
	l := w.list
	l.Length = func() int { return len(w.Shifts) }
	l.DrawRow = w.drawRow
	l.Selected = func(row int) bool { return row == w.chosen }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { w.pick(row) }
	l.OnEscape = func() { w.pick(w.stop) }
	l.OnOpen = func(int) { w.move.Tapped(nil) }
	w.move = widget.NewButton("Move it there", func() { p.c.Choose(*p.c.Plan()) })
	w.start = widget.NewButton("Use that plan", func() { p.c.Choose(*w.First) })
	w.must = widget.NewButton("Make it a must", func() { p.c.MakeMust(p.c.Selection()[0]) })
	var captionBox fyne.CanvasObject
	w.first, captionBox = caption()
	left := container.NewBorder(nil, w.move, nil, nil, l)
	bottom := controls.Between(nil, captionBox, container.NewCenter(w.start, w.must))
	listAndMap := controls.SideBySide(330, controls.Sized(0, 210, left), controls.Sized(0, 210, p.newMap()))
	return container.NewBorder(w.title, bottom, nil, nil, listAndMap), w.update
}

func (w *whyHere) pick(row int) {
	w.chosen = row
	plan, err := w.c.Moved(w.stop, row)
	w.refusal = err
	if err == nil && row != w.stop {
		w.c.Preview(&plan)
	} else {
		w.c.Preview(nil)
	}
	w.refresh()
}

func (w *whyHere) update() {
	m := w.c.Mission()
	stop := -1
	target, _ := w.c.Current()
	w.list.Empty = w.whyEmpty(false)
	if w.list.Empty == "" {
		stop = m.Plan.Positions()[target.ID] - 1
		w.list.Empty = "Select a target, on the left\nor in the sequence on the right."
	}
	changed := stop != w.stop || m.Plan != w.plan || w.Shifts == nil
	w.Why = controller.Why{}
	w.plan = m.Plan
	w.stop = stop
	w.title.Text = ""
	w.first.Text = ""
	if stop >= 0 {
		w.firstNumber = w.c.StopsBefore(*m.Plan) + 1
		q := w.c.Why(stop)
		w.first.Text = w.describeBestWithFirst(target.Name, q)
		w.Why = q.Answer
		w.list.Empty = ""
		where := fmt.Sprint("stop ", w.firstNumber+stop)
		if wording.IsTeam(m) {
			where += ", on " + wording.Vehicle(m, m.Plan.Stops[stop].Vehicle)
		}
		w.title.Text = fmt.Sprintf("%s is %s. If it alone were moved:", target.Name, where)
	}
	if changed && w.chosen != stop {
		w.chosen, w.refusal = stop, nil
		defer w.c.Preview(nil)
	}
	if changed {
		w.list.Reveal(stop)
	}
	controls.EnableIf(w.c.Previewing(), w.move)
	if w.refusal != nil {
		w.first.Text = "It cannot go there: " + w.refusal.Error() + "."
	}
	controls.ShowIf(w.First != nil && !w.isFirst(), w.start)
	w.explainLeftOver(target)
}

// isFirst reports whether the stop is the first of its vehicle, which is all that a rule could ask.
func (w *whyHere) isFirst() bool {
	ofItsVehicle := func(s model.Stop) bool { return s.Vehicle == w.plan.Stops[w.stop].Vehicle }
	return slices.IndexFunc(w.plan.Stops, ofItsVehicle) == w.stop
}

func (w *whyHere) explainLeftOver(target model.Place) {
	index := -1
	if w.c.HasPlan() {
		index = slices.IndexFunc(w.plan.LeftOver, func(left model.LeftOver) bool { return left.Target == target.ID })
	}
	controls.ShowIf(index >= 0, w.must)
	if index >= 0 {
		w.title.Text = fmt.Sprintf("%s is left over: %s.", target.Name, w.plan.LeftOver[index].Why)
		w.list.Empty = "It has no place in the sequence."
		w.first.Text = "The best plan is the one that gets the most worth done. A must goes in at the cost of others."
	}
}

func (w *whyHere) describeBestWithFirst(name string, q *controller.Inquiry[controller.Why]) string {
	switch {
	case w.isFirst():
		return name + " is first already."
	case q.Err != nil:
		return name + " cannot be first: " + q.Err.Error() + "."
	case q.Answer.First == nil:
		return "Searching for the best plan with " + name + " first…"
	}
	found := " found"
	if q.Answer.Proven {
		found = ""
	}
	difference := w.c.Display().Compare(w.c.Mission(), *q.Answer.First, *w.plan)
	if displaced := planning.Displaced(*w.plan, *q.Answer.First); displaced != nil {
		difference += ", and displaces " + controls.Count(len(displaced), "target")
	}
	return fmt.Sprintf("The best plan%s with %s first, against this one: %s.", found, name, difference)
}

func (w *whyHere) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	p := look.Current()
	shift := w.Shifts[row]
	y := box.Centre().Y
	right := box.Max.X - 8
	style := look.Text(p.Ink)
	where := "Where it is"
	if other := w.name(w.plan.Stops[row].Target); row < w.stop {
		where = "Before " + other
	} else if row > w.stop {
		where = "After " + other
	}
	if vehicle := w.plan.Stops[row].Vehicle; wording.IsTeam(w.c.Mission()) {
		c.Fill(paint.Box(1, box.Min.Y, 4, box.Size().Y), p.Flight(vehicle))
	}
	style.Bold = row == w.stop
	if shift.Forbidden {
		style.Ink = p.Faint
	}
	c.Text(strconv.Itoa(w.firstNumber+row), paint.Pt(30, y), look.Small(p.Faint, paint.Right))
	c.Text(style.Fit(where, right-200), paint.Pt(38, y), style)
	figure := func(text string, change float64, goodIf float64, x float64) {
		ink, sign := p.Good, "+"
		if change*goodIf < 0 {
			ink = p.Ink
		}
		if change < 0 {
			sign = "−"
		} else if change == 0 {
			ink, sign = p.Faint, ""
		}
		c.Text(sign+text, paint.Pt(x, y), paint.Style{Size: 12, Ink: ink, Align: paint.Right})
	}
	switch {
	case shift.Forbidden:
		c.Text(shift.Why, paint.Pt(right, y), look.Small(p.Faint, paint.Right))
	case row != w.stop:
		figure(w.c.Display().Effort(w.c.Mission(), math.Abs(shift.Effort)), shift.Effort, -1, right-84)
		votes := math.Round(shift.Utility*100) / 100
		unit := " votes"
		if math.Abs(votes) == 1 {
			unit = " vote"
		}
		figure(model.FormatNumber(math.Abs(votes))+unit, votes, 1, right)
	}
}
