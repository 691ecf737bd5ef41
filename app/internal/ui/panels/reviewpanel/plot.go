package reviewpanel

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Plot shows the Pareto front of votes honoured against cost. Pointing at a plan previews it, and
// a click chooses it.
type Plot struct {
	controls.Surface
	c      *controller.Controller
	curve  model.Curve
	hint   string // for when there is no curve
	cursor int    // the plan that is previewed, if one is
}

func newPlot(c *controller.Controller) *Plot {
	x := &Plot{c: c}
	x.Init(x, fyne.NewSize(160, 140), x.draw)
	return x
}

// scale maps plans into the plot.
type scale struct {
	low, high model.Plan
	box       paint.Rect
	axis
}

func (x *Plot) scale() scale {
	plans := slices.Clone(x.curve)
	if own, err := x.c.Mission().CurrentPlan(); err == nil {
		plans = append(plans, own)
	}
	low, high := plans.Extent()
	if wide, tall := high.Cost-low.Cost, high.Utility-low.Utility; wide == 0 || tall == 0 {
		low.Cost = 0.9 * low.Cost
		high.Cost = max(1.1*high.Cost, 1e-9)
		low.Utility = 0.9 * low.Utility
		high.Utility = max(min(1.1*high.Utility, high.AllVotes), 1e-9)
	}
	box := paint.Rect{Min: paint.Pt(56, 44), Max: x.Bounds().Max.Sub(paint.Pt(18, 54))}
	return scale{low, high, box, axisFor(x.c.Mission(), x.c.Display())}
}

// logarithmic reports whether costs span so wide a range that a linear axis would squeeze the
// short plans together.
func (s scale) logarithmic() bool {
	return s.figure(s.low.Cost) > 0 && s.figure(s.high.Cost) > 4*s.figure(s.low.Cost)
}

func (s scale) at(cost, utility float64) paint.Point {
	across := (cost - s.low.Cost) / (s.high.Cost - s.low.Cost)
	if s.logarithmic() {
		least := s.figure(s.low.Cost)
		across = math.Log(s.figure(cost)/least) / math.Log(s.figure(s.high.Cost)/least)
	}
	up := (utility - s.low.Utility) / (s.high.Utility - s.low.Utility)
	return paint.Pt(s.box.Min.X+s.box.Size().X*across, s.box.Max.Y-s.box.Size().Y*up)
}

// Point is where the plan at an index is drawn.
func (x *Plot) Point(i int) paint.Point { return x.scale().at(x.curve[i].Cost, x.curve[i].Utility) }

func (x *Plot) nearest(to fyne.Position) int {
	if len(x.curve) == 0 {
		return -1
	}
	best := -1
	reach := 60.0
	s := x.scale()
	for i, p := range x.curve {
		if distance := s.at(p.Cost, p.Utility).Sub(controls.PointOf(to)).Length(); distance < reach {
			best, reach = i, distance
		}
	}
	return best
}

func (x *Plot) preview(i int) {
	x.cursor = i
	if i < 0 {
		x.c.Preview(nil)
	} else {
		x.c.Preview(&x.curve[i])
	}
}

// MouseIn implements desktop.Hoverable.
func (x *Plot) MouseIn(e *desktop.MouseEvent) { x.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (x *Plot) MouseMoved(e *desktop.MouseEvent) { x.preview(x.nearest(e.Position)) }

// MouseOut implements desktop.Hoverable.
func (x *Plot) MouseOut() { x.preview(-1) }

// Tapped implements fyne.Tappable.
func (x *Plot) Tapped(e *fyne.PointEvent) {
	x.TakeFocus()
	if i := x.nearest(e.Position); i >= 0 {
		x.c.Choose(x.curve[i])
	}
}

// TypedKey implements fyne.Focusable.
func (x *Plot) TypedKey(e *fyne.KeyEvent) {
	if len(x.curve) == 0 {
		return
	}
	if plan := x.c.Mission().Plan; !x.c.Previewing() && plan != nil {
		x.cursor = x.curve.BestAt(plan.Gamma)
	}
	step := map[fyne.KeyName]int{
		fyne.KeyLeft:  -1,
		fyne.KeyDown:  -1,
		fyne.KeyRight: 1,
		fyne.KeyUp:    1,
		fyne.KeyHome:  -math.MaxInt32,
		fyne.KeyEnd:   math.MaxInt32 / 2,
	}[e.Name]
	switch {
	case step != 0:
		x.preview(max(0, min(len(x.curve)-1, x.cursor+step)))
	case e.Name == fyne.KeyEscape:
		x.preview(-1)
	case (e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter || e.Name == fyne.KeySpace) && x.c.Previewing():
		x.c.Choose(*x.c.Plan())
	}
}

// TypedRune implements fyne.Focusable.
func (x *Plot) TypedRune(rune) {}

// FocusLost implements fyne.Focusable.
func (x *Plot) FocusLost() {
	x.preview(-1)
	x.Surface.FocusLost()
}
