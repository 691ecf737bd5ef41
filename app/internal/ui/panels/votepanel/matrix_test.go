package votepanel

import (
	"fmt"
	"image"
	"math/rand/v2"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/model"
)

// BenchmarkScrollStep paints the matrix of 1,000 targets and 20 experts at a new place each time.
func BenchmarkScrollStep(b *testing.B) {
	test.NewTempApp(b)
	rng := rand.New(rand.NewPCG(1, 1))
	edits := []model.Edit{model.AddPlaces(make([]model.Place, 1000)...)}
	for expert := range 20 {
		var groups [][]model.ID
		for _, i := range rng.Perm(1000) {
			groups = append(groups, []model.ID{model.ID(i + 1)})
		}
		edits = append(edits, model.PutBallots(model.RankingOf(fmt.Sprint(expert), groups)))
	}
	c := controller.New(func(func()) {})
	if err := c.Do(model.Together("", edits...)); err != nil {
		b.Fatal(err)
	}
	x := newMatrix(c, func() {})
	canvas := paint.On(image.NewRGBA(image.Rect(0, 0, 760, 520)), 1)
	x.Resize(fyne.NewSize(760, 520))
	x.show(c.Mission().Targets(), "")
	for step := 0; b.Loop(); step++ {
		x.moveTo(cell{step * 3 % 1000, step % 1000}, false)
		x.draw(canvas)
	}
}
