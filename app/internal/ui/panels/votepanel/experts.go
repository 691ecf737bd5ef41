package votepanel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/consensus"
)

// experts is the list of ballots, with the details of one.
type experts struct {
	*Panel
	content fyne.CanvasObject
	list    *controls.List
	current string

	details      *fyne.Container
	name, weight *controls.Field
	counted      *widget.Check
	drag         *widget.Button
}

func newExperts(p *Panel) *experts {
	e := &experts{Panel: p, list: controls.NewList(fyne.NewSize(100, 80))}
	ballots := func() []model.Ballot { return p.c.Mission().Ballots }
	l := e.list
	l.RowHeight = 44
	l.Length = func() int { return len(ballots()) }
	l.DrawRow = e.drawRow
	l.OnDelete = e.remove
	l.Selected = func(row int) bool { return ballots()[row].Expert == e.current }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) { e.pick(ballots()[row].Expert) }
	l.OnOpen = func(int) { p.showBallot(e.current) }

	e.name = controls.NewField("Expert", e.rename)
	e.weight = controls.NewField("Weight", func(text string) {
		weight, _ := model.ParseNumber(text)
		e.try(model.WeighExpert(e.current, weight))
	})
	e.counted = widget.NewCheck("Count these votes", func(on bool) { e.try(model.LeaveOutExpert(e.current, !on)) })
	e.drag = widget.NewButton("Drag the targets into order…", func() { p.rankByDragging(e.current) })
	form := controls.Form(controls.Labelled("Name", e.name), controls.Labelled("Weight", e.weight))
	e.details = container.NewVBox(form, e.counted,
		widget.NewButton("Show in the matrix", func() { p.showBallot(e.current) }),
		e.drag,
		widget.NewLabel(""), widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), e.remove))
	add := widget.NewButtonWithIcon("Add an expert…", theme.ContentAddIcon(), p.AddExpert)
	rank := widget.NewButtonWithIcon("Rank for new experts…", theme.ListIcon(), p.RankForNewExperts)
	list := container.NewBorder(nil, container.NewVBox(rank, add), nil, nil, l)
	e.content = container.NewGridWithColumns(2, list, container.NewVScroll(e.details))
	p.c.Listen(controller.Edited|controller.Analysed, e.refresh)
	return e
}

func (e *experts) pick(expert string) {
	e.c.CommitTyping()
	e.current = expert
	e.refresh()
}

func (e *experts) try(edit model.Edit) {
	if err := e.c.Do(edit); err != nil {
		e.Matrix.report(err)
		e.refresh()
	}
}

func (e *experts) rename(name string) {
	i := slices.IndexFunc(e.c.Mission().Ballots, func(b model.Ballot) bool { return b.Expert == e.current })
	e.try(model.RenameExpert(e.current, name))
	if i >= 0 {
		e.pick(e.c.Mission().Ballots[i].Expert)
	}
}

func (e *experts) remove() { e.try(model.RemoveBallots(e.current)) }

func (e *experts) refresh() {
	m := e.c.Mission()
	b, ok := m.Ballot(e.current)
	if !ok && len(m.Ballots) > 0 {
		b, ok = m.Ballots[0], true
	}
	e.current = b.Expert
	e.name.Display(b.Expert)
	e.weight.Display(model.FormatNumber(b.Weight))
	controls.Tick(e.counted, !b.LeftOut)
	controls.EnableIf(b.IsOneExpert() && len(m.Targets()) > 1, e.drag)
	controls.ShowIf(ok, e.details)
	e.list.Refresh()
}

var kinds = map[model.BallotKind]string{
	model.Ranking:     "A ranking",
	model.Choices:     "Answers pair by pair",
	model.Tally:       "A whole panel's tally",
	model.Corrections: "Your changes to the tally",
}

func (e *experts) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	b := e.c.Mission().Ballots[row]
	p := look.Current()
	name := look.Text(p.Ink)
	about := kinds[b.Kind]
	if b.Kind == model.Ranking && !slices.ContainsFunc(b.Ranks, func(rank float64) bool { return rank > 0 }) {
		about = "No votes yet"
	}
	if b.Weight != 1 {
		about += ", weight " + model.FormatNumber(b.Weight)
	}
	shares := e.c.Consensus().Experts
	if i := slices.IndexFunc(shares, func(s consensus.ExpertShare) bool { return s.Expert == b.Expert }); b.LeftOut {
		name.Ink, about = p.Faint, about+", not counted"
	} else if i >= 0 {
		about += ", " + model.Percent(shares[i].Share) + " with the rest"
	}
	small := look.Small(p.Faint, paint.Left)
	c.Text(name.Fit(b.Expert, box.Max.X-16), box.Min.Add(paint.Pt(8, 14)), name)
	c.Text(small.Fit(about, box.Max.X-16), box.Min.Add(paint.Pt(8, 31)), small)
}

// AddExpert starts an empty ballot on the page that has the ways to enter it.
func (p *Panel) AddExpert() { p.askForExpert(func(string) { p.pages.Turn(expertsPage) }) }

func (p *Panel) addExpertInMatrix() { p.askForExpert(p.showBallot) }

func (p *Panel) askForExpert(added func(expert string)) {
	if len(p.c.Mission().Targets()) < 2 {
		p.c.Tell("Add at least two targets first.")
		return
	}
	d := controls.NewDialog(p.window, 420, "Cancel")
	typed := d.Field("", p.unusedName())
	d.Add("Add", func() error {
		name, err := p.newName(typed.Text)
		if err == nil {
			err = p.c.Do(model.Together("Add expert", model.PutBallots(model.RankingOf(name, nil))))
		}
		if err == nil {
			d.Close()
			ballot, _ := p.c.Mission().Ballot(name)
			p.experts.pick(ballot.Expert)
			added(ballot.Expert)
		}
		return err
	})
	d.Show("Add an expert", typed, typed)
}

func (p *Panel) unusedName() string {
	for number := len(p.c.Mission().Ballots) + 1; ; number++ {
		name := fmt.Sprint("Expert ", number)
		if _, taken := p.c.Mission().Ballot(name); !taken {
			return name
		}
	}
}

// newName is what was typed for a new expert, or else a name with a number.
func (p *Panel) newName(typed string) (string, error) {
	name := cmp.Or(strings.TrimSpace(typed), p.unusedName())
	if _, taken := p.c.Mission().Ballot(name); taken {
		return "", fmt.Errorf("there is already an expert named “%s”", name)
	}
	return name, nil
}
