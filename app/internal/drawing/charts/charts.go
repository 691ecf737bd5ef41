// Package charts draws a plan's profile and its timeline, for the window and the briefing alike.
package charts

import (
	"math"
	"slices"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/wording"
)

// Style is what every chart is drawn with.
type Style struct {
	Mission  model.Mission
	Display  wording.Display
	Palette  *look.Palette
	Size     paint.Point
	Selected []model.ID
}

func (s Style) isSelected(id model.ID) bool { return slices.Contains(s.Selected, id) }

// Ticks are round numbers from low to high, with at most so many gaps between them.
func Ticks(low, high, gaps float64) (values []float64) {
	step := mapdraw.RoundStep((high - low) / max(1, gaps))
	for i := int(math.Ceil(low / step)); float64(i)*step <= high; i++ {
		values = append(values, math.Round(float64(i)*step*1e6)/1e6)
	}
	return values
}
