package window

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

func (p *planner) paste(text string) {
	p.t.Helper()
	fyne.CurrentApp().Clipboard().SetContent(text)
	p.menu("Paste")
}

func TestThePreviewAsksAndThenImportsInOneStep(t *testing.T) {
	p := opened(t)
	p.menu("Votes")
	p.paste("Site\tAnn\nDam gaet\t70\nCare home\t90\nQuarry\t5\n")
	p.sees("“Dam gaet” is not a target of the mission; did you mean “Dam gate”?")
	p.press("Yes")
	p.press("Pass over")
	p.sees("ranks or scores?")
	if !p.button("Import").Disabled() {
		t.Fatal("an open question does not hold the import up")
	}
	p.press("Scores")
	p.sees("Ann wants Care home first and Dam gate last")
	p.choose("Replace the mission's ballots")
	p.press("Import")
	if got := p.votesFor("Care home", "Dam gate"); got != 1 || len(p.c.Mission().Ballots) != 1 {
		t.Errorf("%v votes on %d ballots", got, len(p.c.Mission().Ballots))
	}
	p.menu("Undo import")
	if p.c.Unsaved() {
		t.Error("the import took more than one step")
	}
}

func TestUnknownHeadingsAreMappedInThePreview(t *testing.T) {
	p := newPlanner(t)
	path := filepath.Join(t.TempDir(), "kohteet.csv")
	sheet := "Kohde,P,I,Väki\nSilta,60.1,24.9,5\nKoulu,60.2,25,80\nPato,60.3,25.1,9\n"
	if err := os.WriteFile(path, []byte(sheet), 0o600); err != nil {
		t.Fatal(err)
	}
	p.Open(path)
	p.wait()
	for i, role := range []string{"Latitude: north or south", "Longitude: east or west", "Scores: use as a ballot"} {
		p.tapCell(1, i+1)
		p.choose(role)
	}
	p.choose("Silta")
	p.press("Open")
	m := p.c.Mission()
	if p.place("Pato").At.Y != 60.3 || m.Base != p.place("Silta").ID || p.votesFor("Koulu", "Pato") != 1 {
		t.Errorf("got %+v", m)
	}
}

func TestEnteringAndWeighingABallot(t *testing.T) {
	p := opened(t)
	before := p.votesFor("Water works", "Pont de Chêne")
	p.menu("Add an expert")
	p.types("Ann", fyne.KeyReturn)
	p.press("Drag the targets")
	l := find(p, func(*controls.List) bool { return true })[0]
	p.drag(l, l.RowBox(1).Centre(), l.RowBox(0).Centre())
	p.press("Use this order")
	p.fill("Weight", "2,5", fyne.KeyReturn)
	if got := p.votesFor("Water works", "Pont de Chêne"); got != before+2.5 {
		t.Errorf("%v votes, from %v", got, before)
	}
	p.fill("Expert", "Anna", fyne.KeyReturn)
	p.press("Show in the matrix")
	p.sees("Anna wants Pont de Chêne after Water works")
	p.press("Agreement")
	p.sees("of the votes are with the majority")
	find(p, func(*widget.Hyperlink) bool { return true })[0].OnTapped()
	p.sees(" want ")
}

func TestBoxSelectionMovesAndLeavesOutSeveral(t *testing.T) {
	p := opened(t)
	m := p.maps.Map
	p.shift(m)
	p.drag(m, p.onMap("Substation 7").Sub(paint.Pt(20, 20)), p.onMap("Rail culvert").Add(paint.Pt(20, 20)))
	p.sees("2 places selected")
	gap := p.onMap("Rail culvert").Sub(p.onMap("Substation 7"))
	p.drag(m, p.onMap("Rail culvert"), p.onMap("Rail culvert").Add(paint.Pt(0, 50)))
	now := p.onMap("Rail culvert").Sub(p.onMap("Substation 7"))
	if now.Sub(gap).Length() > 0.1 || p.c.UndoName() != "Move" {
		t.Errorf("they were %v apart, and are %v", gap, now)
	}
	test.Tap(find(p, func(c *widget.Check) bool { return c.Text == "Leave out of the plan" })[0])
	p.press("Solve")
	if len(p.sequence()) != 8 || p.votesFor("Rail culvert", "Substation 7") != 4 {
		t.Errorf("the sequence is %v", p.sequence())
	}
}

func TestOnlineTilesAreOffUntilAskedFor(t *testing.T) {
	p := opened(t)
	online := find(p, func(c *widget.Check) bool { return c.Text == "Online map" })[0]
	test.Tap(online)
	p.sees("the server learns where you are looking")
	p.press("Cancel")
	if online.Checked || len(p.maps.Layers(false)) != 1 {
		t.Errorf("%d layers", len(p.maps.Layers(false)))
	}
}
