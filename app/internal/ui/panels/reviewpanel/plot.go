package reviewpanel

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// Plot shows the Pareto front of votes honoured against cost. Pointing at a plan previews it, and
// a click chooses it.
type Plot struct {
	controls.Surface
	c      *controller.Controller
	curve  planning.Curve
	points []figures // of the curve's plans
	hint   string    // for when there is no curve
	cursor int       // the plan that is previewed, if one is
}

func newPlot(c *controller.Controller) *Plot {
	x := &Plot{c: c}
	x.Init(x, fyne.NewSize(160, 140), x.draw)
	return x
}

// show takes a curve, which may be empty.
func (x *Plot) show(curve planning.Curve) {
	x.curve, x.points = curve, nil
	for _, p := range curve {
		x.points = append(x.points, x.figuresOf(p))
	}
}

func (x *Plot) figuresOf(p model.Plan) figures {
	return figures{x.c.Display().MeasureOf(x.c.Mission(), p).Value, p.Agreement()}
}

// Title is that of the horizontal axis.
func (x *Plot) Title() string {
	measure := x.c.Display().MeasureOf(x.c.Mission(), x.curve[0])
	return strings.TrimSuffix(measure.Name+" ("+measure.Unit+")", " ()")
}

func (x *Plot) scale() scale {
	points := slices.Clone(x.points)
	if own, err := x.c.Mission().CurrentPlan(); err == nil {
		points = append(points, x.figuresOf(own))
	}
	return scaleFor(points, paint.Rect{Min: paint.Pt(56, 44), Max: x.Bounds().Max.Sub(paint.Pt(18, 54))})
}

// Point is where the plan at an index is drawn.
func (x *Plot) Point(i int) paint.Point { return x.scale().at(x.points[i]) }

func (x *Plot) nearest(to fyne.Position) int {
	if len(x.curve) == 0 {
		return -1
	}
	best := -1
	reach := 60.0
	s := x.scale()
	for i, p := range x.points {
		if distance := s.at(p).Sub(controls.PointOf(to)).Length(); distance < reach {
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
		fyne.KeyLeft: -1, fyne.KeyDown: -1, fyne.KeyRight: 1, fyne.KeyUp: 1,
		fyne.KeyHome: -len(x.curve), fyne.KeyEnd: len(x.curve),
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
