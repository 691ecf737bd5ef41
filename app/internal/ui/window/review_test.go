package window

import (
	"slices"
	"strings"
	"testing"

	"sortie/app/internal/ui/controls"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

func solvedExample(t *testing.T) *planner {
	t.Helper()
	p := newPlanner(t)
	p.openOneFlight()
	p.press("Solve")
	return p
}

func TestPreviewingAndChoosingAPlanOnTheCurve(t *testing.T) {
	p := solvedExample(t)
	own := *p.c.Mission().Plan
	if p.c.KnownCurve() != nil {
		t.Error("the curve was worked out before anyone asked for it")
	}
	p.menu("Trade-off")
	p.sees("Each is proven best")
	plot, shortest := p.review.Plot, p.c.KnownCurve()[0]
	plot.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: position(plot.Point(0))}})
	p.sees("fewer votes")
	if p.c.Plan().Distance != shortest.Distance || p.c.Mission().Plan.Distance != own.Distance {
		t.Error("pointing does not preview")
	}
	p.tap(plot, plot.Point(0))
	if m := p.c.Mission(); m.Settings.Balance >= 1 || m.Plan.OutOfDate || m.Plan.Distance != shortest.Distance {
		t.Fatalf("chose %+v at %v", m.Plan, m.Settings.Balance)
	}
	p.press("Solve")
	if p.c.Plan().Distance != shortest.Distance {
		t.Error("Solve gives another plan at that balance")
	}
	p.menu("Undo")
	p.menu("Undo")
	if p.c.Mission().Settings.Balance != 1 || p.c.Plan().Distance != own.Distance {
		t.Error("choosing is not one step of undo")
	}
	p.menu("Trade-off")
	p.types("", fyne.KeyEnd, fyne.KeyReturn)
	if p.c.Plan().Utility <= own.Utility {
		t.Error("the keys do not choose the most agreed plan")
	}
}

func TestDraggingAStopIsMarkedAndKeepsTheRules(t *testing.T) {
	p := opened(t)
	p.menu("Rules")
	p.choose("Dam gate") // as First
	p.press("Solve")
	before := p.sequence()
	l := p.solving.Sequence.List
	p.drag(l, l.RowBox(3).Centre(), l.RowBox(0).Centre())
	if !slices.Equal(p.sequence(), before) {
		t.Fatal("a rule was broken")
	}
	p.sees("the rules put “Dam gate” first")
	p.drag(l, l.RowBox(3).Centre(), l.RowBox(1).Centre())
	if p.sequence()[1] != before[3] {
		t.Fatal(p.sequence())
	}
	p.sees("By hand: ")
	p.drag(l, l.RowBox(1).Centre(), l.RowBox(3).Centre())
	p.sees("Proven best")
}

func TestEachPageOfReasonsAnswers(t *testing.T) {
	p := solvedExample(t)
	p.menu("Trade-off")
	p.press("Overruled")
	p.sees("The plan overrules")
	p.press("How firm?")
	p.sees("In 6 plans")
	last := p.c.Plan().Stops[len(p.c.Plan().Stops)-1].Target
	p.c.Select(last)
	p.press("Why here?")
	p.sees("The best plan")
	p.press("Use that plan")
	if p.c.Plan().Stops[0].Target != last {
		t.Error("it is not first")
	}
	p.c.DeleteSelection()
	p.wait()
	if find(p, func(l *controls.List) bool { return strings.HasSuffix(l.Empty, "Press Solve again.") }) == nil {
		t.Error("the page does not say that the plan is out of date")
	}
}
