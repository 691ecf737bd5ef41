package solvepanel

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
)

// Offer is a plan that one click takes.
type Offer struct {
	Name, Figures string
	Chosen        bool // it is the plan on show
	take          func()
}

// Offers is the row of plans beside the result: the shortest, the knee and the most agreed.
// After a search that did worse than the plan before it, it has those two instead.
type Offers struct {
	controls.Surface
	All []Offer

	c               *controller.Controller
	hint            string // for when there are none
	cursor, hovered int
}

func newOffers(c *controller.Controller) *Offers {
	o := &Offers{c: c, hovered: -1}
	o.Init(o, fyne.NewSize(100, 38), o.draw)
	return o
}

func (o *Offers) update() {
	c := o.c
	o.All, o.hint = nil, ""
	plan := c.Plan()
	switch better := c.BetterPlan(); {
	case better != nil:
		o.All = keepingOffers(c, figures(c, *better), figures(c, *c.Mission().Plan))
	case plan == nil || plan.AllVotes == 0 || len(plan.Stops) < 2:
	case c.HasPlan():
		o.offerLandmarks()
	case c.Searching() || len(c.Frontier()) > 0: // only the balance has changed, or the row is soon needed
		o.All = landmarkOffers(c)
		o.hint = "Other plans follow the search"
	}
	o.cursor = max(0, min(o.cursor, len(o.All)-1))
	controls.ShowIf(o.All != nil || o.hint != "", o)
	o.Refresh()
}

// keepingOffers takes the figures of the plan before a search, and of the worse one that it found.
func keepingOffers(c *controller.Controller, better, found string) []Offer {
	if found == better {
		found = "Scores slightly less"
	}
	return []Offer{
		{"Keep the better plan", better, false, func() { c.KeepBetterPlan(true) }},
		{"Keep this run's", found, true, func() { c.KeepBetterPlan(false) }},
	}
}

func (o *Offers) offerLandmarks() {
	if o.c.Sketch() {
		o.hint = "Looking for shorter and more agreed plans…"
	}
	o.All = landmarkOffers(o.c)
	if len(o.All) == 1 && o.All[0].Chosen {
		o.All = nil // there is nothing to trade
	}
}

func landmarkOffers(c *controller.Controller) (offers []Offer) {
	for _, l := range c.Landmarks() {
		offers = append(offers, Offer{l.Name, figures(c, l.Plan), l.Chosen, func() {
			if !l.Chosen {
				c.Choose(l.Plan)
			}
		}})
	}
	return offers
}

// Box is where an offer is drawn.
func (o *Offers) Box(index int) paint.Rect {
	const gap = 4
	size := o.Bounds().Size()
	width := (size.X + gap) / float64(len(o.All))
	return paint.Box(float64(index)*width, 0, width-gap, size.Y)
}

func (o *Offers) indexAt(at fyne.Position) int {
	for i := range o.All {
		if o.Box(i).Contains(controls.PointOf(at)) {
			return i
		}
	}
	return -1
}

func (o *Offers) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Window)
	if len(o.All) == 0 {
		c.Text(o.hint, c.Bounds().Centre(), look.Small(p.Faint, paint.Middle))
	}
	for i, offer := range o.All {
		box, fill := o.Box(i), p.Header
		if offer.Chosen {
			fill = p.Selected
		} else if i == o.hovered {
			fill = p.Rule
		}
		if o.Focused() && i == o.cursor {
			c.Rounded(box, 5, p.Accent)
			box = box.Grown(-1.5)
		}
		c.Rounded(box, 4, fill)
		style := paint.Style{Size: 12, Bold: true, Ink: p.Ink, Align: paint.Middle}
		c.Text(offer.Name, box.Centre().Add(paint.Pt(0, -8)), style)
		style.Bold = false
		style.Size = min(12, 12*(box.Size().X-6)/style.Width(offer.Figures))
		c.Text(offer.Figures, box.Centre().Add(paint.Pt(0, 8)), style)
	}
}

// Tapped implements fyne.Tappable.
func (o *Offers) Tapped(e *fyne.PointEvent) {
	if i := o.indexAt(e.Position); i >= 0 {
		o.cursor = i
		o.All[i].take()
	}
}

// MouseIn implements desktop.Hoverable.
func (o *Offers) MouseIn(e *desktop.MouseEvent) { o.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (o *Offers) MouseMoved(e *desktop.MouseEvent) {
	o.hovered = o.indexAt(e.Position)
	o.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (o *Offers) MouseOut() {
	o.hovered = -1
	o.Refresh()
}

// TypedKey implements fyne.Focusable.
func (o *Offers) TypedKey(e *fyne.KeyEvent) {
	switch {
	case len(o.All) == 0:
	case e.Name == fyne.KeyLeft:
		o.cursor = max(0, o.cursor-1)
	case e.Name == fyne.KeyRight:
		o.cursor = min(len(o.All)-1, o.cursor+1)
	case slices.Contains(pressKeys, e.Name):
		o.All[o.cursor].take()
	}
	o.Refresh()
}

var pressKeys = []fyne.KeyName{fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace}

// TypedRune implements fyne.Focusable.
func (o *Offers) TypedRune(rune) {}
