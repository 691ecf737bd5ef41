package window

import (
	"math"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func TestGoToTakesTownsPlacesAndPositions(t *testing.T) {
	p := opened(t)
	goTo := func(want model.Position, text string, keys ...fyne.KeyName) {
		t.Helper()
		p.menu("Go to a place")
		p.types(text, append(keys, fyne.KeyReturn)...)
		view := p.maps.Map.View()
		if at := view.Position(view.Size.Times(0.5)); math.Hypot(at.X-want.X, at.Y-want.Y) > 0.02 {
			t.Errorf("%q leads to %v", text, at)
		}
	}
	goTo(model.Position{X: 6.15, Y: 46.2}, "GENEVE")
	goTo(model.Position{X: -81.23, Y: 42.98}, "london", fyne.KeyDown)
	goTo(model.Position{X: 7, Y: 46.5}, "46.5, 7")
	own := p.c.Mission().Places[1]
	p.c.Try(model.Rename(own.ID, "Paris"))
	goTo(own.At, "paris")
	if !p.c.IsSelected(own.ID) {
		t.Error("the mission's own place is not selected")
	}
	p.menu("Go to a place")
	p.types("Qqqq", fyne.KeyReturn)
	if advice := find(p, func(*controls.List) bool { return true })[0].Empty; !strings.HasPrefix(advice, "No town") {
		t.Errorf("it says %q", advice)
	}
}
