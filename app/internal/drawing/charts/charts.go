// Package charts draws a plan's profile and its timeline, for the window and the briefing alike.
package charts

import (
	"slices"

	"sortie/app/internal/drawing/look"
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
