package votepanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
)

// newEasyWays leads the tab until there is a ballot.
func newEasyWays(importVotes, rank, addExpert, createBallots func()) fyne.CanvasObject {
	way := func(text, about string, tapped func()) fyne.CanvasObject {
		button := &widget.Button{Text: text, Importance: widget.HighImportance, OnTapped: tapped}
		caption := controls.Line(about)
		caption.Alignment = fyne.TextAlignCenter
		return container.NewVBox(controls.Sized(100, 38, button), caption)
	}
	return container.NewPadded(container.NewGridWithColumns(4,
		way("Import votes…", "from a sheet", importVotes),
		way("Rank by dragging…", "here and now", rank),
		way("Pair by pair…", "in this matrix", addExpert),
		way("Send ballots…", "as Excel forms", createBallots)))
}
