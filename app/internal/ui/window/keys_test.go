package window

import (
	"testing"

	"fyne.io/fyne/v2"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func TestEnterEndsARenameInTheList(t *testing.T) {
	p := opened(t)
	p.tap(p.targets.List, p.targets.List.RowBox(1).Centre())
	for _, name := range []string{"One", "Two"} {
		p.types("", fyne.KeyF2)
		p.types(name, fyne.KeyReturn, fyne.KeyDown)
	}
	if targets := p.c.Mission().Targets(); targets[0].Name != "One" || targets[1].Name != "Two" {
		t.Errorf("got %q", p.names())
	}
}

func TestTypingAfterEnterReplacesAFieldsText(t *testing.T) {
	p := opened(t)
	p.menu("Votes")
	p.press("Experts")
	p.fill("Weight", "2", fyne.KeyReturn)
	p.types("3", fyne.KeyReturn)
	if got := p.c.Mission().Ballots[0].Weight; got != 3 {
		t.Errorf("the weight is %v", got)
	}
}

func TestANumberTypedOnTheVotesTabIsNeverDropped(t *testing.T) {
	p := opened(t)
	targets := p.c.Mission().Targets()
	p.menu("Votes")
	p.press("Experts")
	p.menu("Map")
	p.c.Select(targets[1].ID) // its row meets the cursor's column on the diagonal
	p.menu("Votes")
	p.types("1.7", fyne.KeyReturn)
	if got := p.c.Mission().Votes(targets[1].ID, targets[2].ID); got != 1.7 || !p.votes.OnMatrix() {
		t.Errorf("the cell has %v", got)
	}
	p.types("", fyne.KeyUp)
	p.types("5")
	p.sees("this cell sets a target against itself")
	p.types("", fyne.KeyDown)
	p.Canvas().Unfocus()
	p.Canvas().OnTypedRune()('3')
	p.types("", fyne.KeyReturn)
	if got := p.c.Mission().Votes(targets[3].ID, targets[2].ID); got != 3 {
		t.Errorf("typed with nothing focused, the cell has %v", got)
	}
}

func TestAPickerOfTargetsHasASearch(t *testing.T) {
	p := opened(t)
	p.menu("Rules")
	first := find(p, func(*controls.Choice[model.ID]) bool { return true })[0]
	first.Tapped(nil)
	p.types("no such", fyne.KeyReturn, fyne.KeyEscape)
	if p.inDialog() || p.c.Unsaved() {
		t.Fatal("a search that found nothing had an effect")
	}
	p.types("ecole", fyne.KeyReturn)
	if got := p.c.Mission().Rules.First; got != p.place("École du Lac").ID || p.inDialog() {
		t.Errorf("the first is %v", got)
	}
}
