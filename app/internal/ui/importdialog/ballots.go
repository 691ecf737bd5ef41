package importdialog

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/importer"
)

// ballotList says back the ballots of every sheet.
type ballotList struct {
	box      *fyne.Container
	list     *controls.List
	sentence *widget.Label // the selected one, which its row may cut short
	turn     *controls.Button
	ballots  []saidBallot
	selected int
}

type saidBallot struct {
	importer.BallotReading
	scope string
}

func (p *preview) newBallotList() *ballotList {
	b := &ballotList{list: controls.NewList(fyne.NewSize(100, 40))}
	b.sentence = controls.Paragraph("", widget.MediumImportance)
	b.turn = p.dialog.NewButton("Turn round", func() { p.turnRound(b.ballots[b.selected]) })
	b.list.RowHeight = 38
	b.list.Length = func() int { return len(b.ballots) }
	b.list.Selected = func(row int) bool { return row == b.selected }
	b.list.DrawRow = b.drawRow
	b.list.OnEscape = p.dialog.Close
	b.list.OnPick = func(row, _ int, _ fyne.KeyModifier) {
		b.pick(row)
		p.turnTo(b.ballots[row].scope)
		b.box.Refresh()
	}
	foot := controls.Between(nil, b.sentence, container.NewCenter(b.turn))
	b.box = container.NewBorder(controls.Heading("What each ballot says"), foot, nil, nil, b.list)
	return b
}

func (p *preview) turnRound(b saidBallot) {
	c := changeOf(importer.Amendment{Change: importer.Reverse, Scope: b.scope, Subject: b.Expert})
	if b.Reversed {
		p.takeBack(c)
	} else {
		p.record(c)
	}
}

func (b *ballotList) show(tables []importer.Table) {
	b.ballots = nil
	for _, t := range tables {
		for _, ballot := range t.Ballots {
			b.ballots = append(b.ballots, saidBallot{ballot, t.Scope})
		}
	}
	controls.ShowIf(b.ballots != nil, b.box)
	if b.ballots != nil {
		b.pick(min(b.selected, len(b.ballots)-1))
	}
}

func (b *ballotList) pick(row int) {
	b.selected = row
	ballot := b.ballots[row]
	said := ballot.Expert + " " + ballot.Wish + "."
	if ballot.Comment != "" {
		said += " “" + shortened(strings.Join(strings.Fields(ballot.Comment), " ")) + "”"
	}
	b.sentence.SetText(said)
	if ballot.Reversed {
		b.turn.SetText("Turn back")
	} else {
		b.turn.SetText("Turn round")
	}
	b.list.Reveal(row)
}

func (b *ballotList) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	palette := look.Current()
	ballot := b.ballots[row]
	remarks := []string{"weight " + model.FormatNumber(ballot.Weight)}
	aside := look.Small(palette.Faint, paint.Right)
	if ballot.Reversed {
		remarks = append(remarks, "turned round")
	}
	if ballot.Reversed || ballot.Weight != 1 {
		aside.Ink, aside.Bold = palette.Accent, true
	}
	remark := strings.Join(remarks, ", ")
	name := paint.Style{Size: 12, Bold: true, Ink: palette.Ink}
	wish := paint.Style{Size: 12, Ink: palette.Ink}
	width := box.Max.X - 16
	c.Text(name.Fit(ballot.Expert, width-aside.Width(remark)-8), box.Min.Add(paint.Pt(8, 11)), name)
	c.Text(remark, paint.Pt(box.Max.X-8, box.Min.Y+11), aside)
	c.Text(wish.Fit(ballot.Wish, width), box.Min.Add(paint.Pt(8, 27)), wish)
}
