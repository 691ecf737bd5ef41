package solvepanel

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

// balanceRange is how many times the slider can double or halve gamma, the weight of votes against
// distance.
const balanceRange = 5

// Balance is the slider between less flying and more votes, with the plan to expect where it stands.
// Once they are known, the plans that one click takes stand over it instead.
type Balance struct {
	Slider *widget.Slider
	Offers *fyne.Container // a button for each of the controller's Landmarks

	c                 *controller.Controller
	content, ends     fyne.CanvasObject
	cheapEnd, outcome *widget.Label
	offers            [3]*widget.Button
	setting           float64 // the mission's balance, as last shown
	sliding           bool
	awaitsSketch      bool // the slider was moved, so its figures are wanted even with no plan
}

func newBalance(c *controller.Controller) *Balance {
	b := &Balance{
		c:        c,
		Slider:   widget.NewSlider(-balanceRange, balanceRange),
		cheapEnd: widget.NewLabel("Shorter"),
		outcome:  widget.NewLabelWithStyle("", fyne.TextAlignCenter, fyne.TextStyle{Bold: true}),
		setting:  1,
	}
	b.Slider.Step = 0.25
	b.Slider.OnChanged = func(float64) {
		b.sliding = true
		b.awaitsSketch = true
		b.refresh()
	}
	b.Slider.OnChangeEnded = b.settle
	b.ends = controls.Between(b.cheapEnd, b.outcome, widget.NewLabel("More votes"))
	b.Offers = container.NewGridWithRows(1)
	for i := range b.offers {
		b.offers[i] = widget.NewButton("", nil)
		b.Offers.Add(b.offers[i])
	}
	above := controls.Sized(100, 42, container.NewStack(b.ends, b.Offers))
	b.content = container.New(layout.NewCustomPaddedVBoxLayout(-2), above, controls.Sized(0, 26, b.Slider))
	return b
}

func (b *Balance) settle(doublings float64) {
	b.sliding = false
	s := b.c.Mission().Settings
	s.Balance = math.Exp2(doublings)
	if s != b.c.Mission().Settings {
		b.c.Adjust(model.ChangeSettings(s))
	}
	b.refresh()
}

func (b *Balance) refresh() {
	m := b.c.Mission()
	controls.ShowIf(len(m.Ballots) > 0, b.content)
	if m.Settings.Balance != b.setting {
		b.setting = m.Settings.Balance
		b.Slider.Value = max(-balanceRange, min(balanceRange, math.Log2(b.setting)))
		b.Slider.Refresh()
	}
	if b.awaitsSketch {
		b.awaitsSketch = b.c.Sketch()
	}
	if wording.MeasuresTime(m) {
		controls.Say(b.cheapEnd, "Quicker")
	} else {
		controls.Say(b.cheapEnd, "Shorter")
	}
	controls.Say(b.outcome, b.outcomeWords())
	b.offer()
}

func (b *Balance) offer() {
	var landmarks []controller.Landmark
	if plan := b.c.Mission().Plan; b.c.HasPlan() && !b.sliding && plan.AllVotes > 0 && len(plan.Stops) > 1 {
		b.c.Sketch()
		landmarks = b.c.Landmarks()
	}
	hasChoice := slices.ContainsFunc(landmarks, func(l controller.Landmark) bool { return !l.Chosen })
	for i, button := range b.offers {
		controls.ShowIf(i < len(landmarks), button)
	}
	for i, l := range landmarks {
		restyle(b.offers[i], l.Name+"\n"+figures(b.c, l.Plan), nil, l.Chosen)
		b.offers[i].OnTapped = func() {
			if !l.Chosen {
				b.c.Choose(l.Plan)
			}
		}
	}
	controls.ShowIf(hasChoice, b.Offers)
	controls.ShowIf(!hasChoice, b.ends)
	b.content.Refresh()
}

// figures gives a plan's two counts in brief, as in "107 km, 86%".
func figures(c *controller.Controller, p model.Plan) string {
	return c.Display().MeasureOf(c.Mission(), p).Text + ", " + model.Percent(p.Agreement())
}

// outcomeWords gives the figures of the plan at the slider's position, as far as they are known.
func (b *Balance) outcomeWords() string {
	balance := b.setting
	if b.sliding {
		balance = math.Exp2(b.Slider.Value)
	}
	expected := b.c.ExpectedAt(balance)
	switch {
	case balance == 1 && !b.sliding:
		return "Both count alike"
	case balance == b.setting && b.c.HasPlan():
		return figures(b.c, *b.c.Mission().Plan)
	case expected != nil:
		return "About " + figures(b.c, *expected)
	case balance < 1:
		return "Flying counts more"
	case balance > 1:
		return "Votes count more"
	}
	return "Both count alike"
}
