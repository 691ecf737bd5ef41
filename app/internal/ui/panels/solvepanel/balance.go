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
)

// balanceRange is how many times the slider can double or halve gamma, the weight of votes against
// distance.
const balanceRange = 5

// Balance is the slider between less flying and more votes. Over it stand the plans
// that one click takes, or until they are known the names of its ends.
type Balance struct {
	Slider *widget.Slider
	Offers *fyne.Container // a button for each of the controller's Landmarks

	c             *controller.Controller
	content, ends fyne.CanvasObject
	offers        [3]*widget.Button
	setting       float64 // the mission's balance, as last shown
}

func newBalance(c *controller.Controller) *Balance {
	b := &Balance{c: c, Slider: widget.NewSlider(-balanceRange, balanceRange), setting: 1}
	b.Slider.Step = 0.25
	b.Slider.OnChangeEnded = b.settle
	b.ends = container.NewHBox(widget.NewLabel("Less flying"), layout.NewSpacer(), widget.NewLabel("More votes"))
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
	s := b.c.Mission().Settings
	s.Balance = math.Exp2(doublings)
	if s != b.c.Mission().Settings {
		b.c.Adjust(model.ChangeSettings(s))
	}
}

func (b *Balance) refresh() {
	m := b.c.Mission()
	controls.ShowIf(len(m.Ballots) > 0, b.content)
	if m.Settings.Balance != b.setting {
		b.setting = m.Settings.Balance
		b.Slider.Value = max(-balanceRange, min(balanceRange, math.Log2(b.setting)))
		b.Slider.Refresh()
	}
	b.offer()
}

func (b *Balance) offer() {
	var landmarks []controller.Landmark
	if plan := b.c.Mission().Plan; b.c.HasPlan() && plan.AllVotes > 0 && len(plan.Stops) > 1 {
		b.c.Sketch()
		landmarks = b.c.Landmarks()
	}
	hasChoice := slices.ContainsFunc(landmarks, func(l controller.Landmark) bool { return !l.Chosen })
	for i, button := range b.offers {
		controls.ShowIf(i < len(landmarks), button)
	}
	for i, l := range landmarks {
		figures := b.c.Display().MeasureOf(b.c.Mission(), l.Plan).Text + ", " + model.Percent(l.Plan.Agreement())
		restyle(b.offers[i], l.Name+"\n"+figures, nil, l.Chosen)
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
