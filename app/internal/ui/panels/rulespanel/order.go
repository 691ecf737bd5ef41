package rulespanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// lastTarget is the entry, among the places to finish at, for a route that ends at its last
// target.
const lastTarget model.ID = -1

func newOrder(c *controller.Controller) fyne.CanvasObject {
	var refresh func()
	choice := func(set func(*model.Rules, model.ID)) *controls.Choice[model.ID] {
		return controls.NewChoice(func(id model.ID) {
			c.ChangeRules(func(r *model.Rules) { set(r, id) })
			refresh()
		})
	}
	first := choice(func(r *model.Rules, id model.ID) { r.First = id })
	last := choice(func(r *model.Rules, id model.ID) { r.Last = id })
	finish := choice(func(r *model.Rules, id model.ID) {
		r.Finish = max(0, id)
		r.Open = id == lastTarget
	})
	earlier, later := controls.NewChoice[model.ID](nil), controls.NewChoice[model.ID](nil)
	add := widget.NewButton("Add", func() {
		c.ChangeRules(func(r *model.Rules) { r.Before = append(r.Before, [2]model.ID{earlier.Value(), later.Value()}) })
	})
	refresh = func() {
		m := c.Mission()
		var places []controls.Option[model.ID]
		for _, p := range m.Places {
			if p.ID != m.Base {
				places = append(places, controls.Opt(p.ID, placeWords(m, p)))
			}
		}
		offer := func(choice *controls.Choice[model.ID], value model.ID, others ...controls.Option[model.ID]) {
			choice.Offer(append(others, places...)...)
			choice.Display(value)
		}
		end := m.Rules.Finish
		if m.Rules.Open {
			end = lastTarget
		}
		offer(first, m.Rules.First, controls.Opt[model.ID](0, "Any target"))
		offer(last, m.Rules.Last, controls.Opt[model.ID](0, "Any target"))
		offer(finish, end, controls.Opt[model.ID](0, "Back at the base"),
			controls.Opt(lastTarget, "At the last target"))
		offer(earlier, earlier.Value())
		offer(later, later.Value())
	}
	c.Listen(controller.Edited, refresh)
	list := newRemovable(c, "Choose two targets above to fix their order.", "Remove the rule", pairWords,
		func(row int) { c.ChangeRules(func(r *model.Rules) { r.Before = slices.Delete(r.Before, row, row+1) }) })
	beforeLater := controls.Between(widget.NewLabel("before"), controls.Sized(40, 0, later), nil)
	pair := container.NewGridWithColumns(2, controls.Sized(60, 0, earlier), beforeLater)
	top := container.NewVBox(controls.Heading("Order"),
		controls.Form(
			controls.Labelled("First", first),
			controls.Labelled("Last", last),
			controls.Labelled("Finish", finish),
		),
		controls.Between(nil, pair, add))
	return container.NewBorder(top, nil, nil, nil, list)
}

func placeWords(m model.Mission, p model.Place) string {
	switch {
	case p.Visited && p.ID == m.Rules.First:
		return p.Name + " (met)"
	case p.Visited:
		return p.Name + " (visited)"
	}
	return p.Name
}

// pairWords has a line for each "before" rule, also for those that ticking off has settled.
func pairWords(m model.Mission) (lines []string) {
	for _, pair := range m.Rules.Before {
		earlier, _ := m.Place(pair[0])
		later, _ := m.Place(pair[1])
		line := earlier.Name + " before " + later.Name
		if earlier.Visited {
			line = "Met: " + line
		} else if later.Visited {
			line = "Too late to meet: " + line
		}
		lines = append(lines, line)
	}
	return lines
}
