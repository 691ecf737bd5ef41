package votepanel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// ranker is the dialog in which an expert's order is dragged or typed.
type ranker struct {
	*Panel
	dialog  *controls.Dialog
	list    *controls.List
	typed   *controls.Field
	targets []model.Place
	before  []model.Place // the order that typing started from
	ranked  int           // how many of the targets, from the top; the rest get no votes
	picked  int
	moved   bool
}

func (p *Panel) newRanker(targets []model.Place) *ranker {
	r := &ranker{Panel: p, targets: targets, before: slices.Clone(targets), ranked: len(targets), picked: -1}
	r.dialog = controls.NewDialog(p.window, 620, "Cancel")
	const rowHeight, otherRows = 24, 250
	height := min(rowHeight*float32(max(4, len(targets)))+2, 420, p.window.Canvas().Size().Height-otherRows)
	r.list = controls.NewList(fyne.NewSize(300, height))
	r.list.RowHeight = rowHeight
	r.list.Length = func() int { return len(r.targets) }
	r.list.Selected = func(row int) bool { return row == r.picked }
	r.list.OnPick = func(row, _ int, _ fyne.KeyModifier) { r.picked = row }
	r.list.OnMove = r.move
	r.list.OnMoving = func(from, _ int) { r.picked = from }
	r.list.DrawRow = r.drawRow
	r.list.OnEscape = r.dialog.Close
	r.typed = r.dialog.Field("", "Or type the order: a few letters of each name, with commas")
	r.typed.OnChanged = func(text string) {
		named, rest, _ := typedOrder(r.before, text) // a fault is reported once the text is complete
		r.targets = append(named, rest...)
		r.ranked = cmp.Or(len(named), len(rest))
		r.list.Refresh()
	}
	return r
}

// move ranks a target that is dropped among the ranked or just below them, and no other.
func (r *ranker) move(from, to int) {
	moved, ranked := r.targets[from], r.ranked
	if from < ranked {
		ranked--
	}
	if to <= ranked {
		ranked++
	}
	r.startFrom(slices.Insert(slices.Delete(r.targets, from, from+1), to, moved), ranked)
	r.picked, r.moved = to, true
}

func (r *ranker) startFrom(order []model.Place, ranked int) {
	r.targets, r.before = order, slices.Clone(order)
	r.typed.Reset("")
	r.ranked = ranked
	r.list.Refresh()
}

func (r *ranker) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	palette := look.Current()
	y := box.Centre().Y
	name := look.Text(palette.Ink)
	notes := look.Small(palette.Faint, paint.Left)
	for line := -1.0; line <= 1; line++ { // a grip, to show that the row can be dragged
		c.Fill(paint.Box(8, y+3*line-0.5, 9, 1), palette.Faint)
	}
	rank := strconv.Itoa(row + 1)
	about, _, _ := strings.Cut(fmt.Sprintf("%.120s", r.targets[row].Notes), "\n")
	if row >= r.ranked {
		name.Ink = palette.Faint
		rank, about = "–", "not ranked"
	}
	c.Text(rank, paint.Pt(42, y), look.Small(palette.Faint, paint.Right))
	c.Text(name.Fit(r.targets[row].Name, 220), paint.Pt(52, y), name)
	c.Text(notes.Fit(about, box.Max.X-290), paint.Pt(282, y), notes)
}

// save makes the order on show an expert's ballot.
func (r *ranker) save(expert string) error {
	if _, _, err := typedOrder(r.before, r.typed.Text); err != nil {
		return err
	}
	var groups [][]model.ID
	for _, t := range r.targets[:r.ranked] {
		groups = append(groups, []model.ID{t.ID})
	}
	return r.c.Do(model.PutBallots(model.RankingOf(expert, groups)))
}

func dragAdvice() *widget.Label {
	return controls.Line("Drag the targets, or move one with Shift and an arrow key. The top one is visited first.")
}

// rankByDragging starts from the expert's present order.
func (p *Panel) rankByDragging(expert string) {
	m := p.c.Mission()
	ballot, _ := m.Ballot(expert)
	targets := m.Targets()
	answers := answersOf(m, ballot, targets)
	wins := map[model.ID]float64{} // of the targets that the expert has a view on
	for row, t := range targets {
		loses := slices.ContainsFunc(answers.votes, func(other []float64) bool { return other[row] > 0 })
		if loses || answers.wins(row) > 0 {
			wins[t.ID] = 1 + answers.wins(row)
		}
	}
	slices.SortStableFunc(targets, func(a, b model.Place) int { return cmp.Compare(wins[b.ID], wins[a.ID]) })
	r := p.newRanker(targets)
	r.ranked = cmp.Or(len(wins), len(targets))
	use := r.dialog.Add("Use this order", func() error { return r.save(expert) })
	r.list.OnOpen = func(int) { use.Tapped(nil) }
	r.dialog.Show("The order that "+expert+" wants", container.NewBorder(dragAdvice(), r.typed, nil, nil, r.list), nil)
	p.window.Canvas().Focus(r.list)
}

// newExpertsRanker takes one new expert after another. Each starts from the order of the one before.
type newExpertsRanker struct {
	*ranker
	name *controls.Field
}

// RankForNewExperts asks for the names and orders of as many experts as there are.
func (p *Panel) RankForNewExperts() {
	targets := p.c.Mission().Targets()
	if len(targets) < 2 {
		p.c.Tell("Add at least two targets first.")
		return
	}
	r := newExpertsRanker{ranker: p.newRanker(targets)}
	r.name = r.dialog.Field("", r.unusedName())
	r.name.OnSubmitted = func(string) { r.typed.Edit(p.window.Canvas()) }
	next := r.dialog.Add("Save, and next expert", nil)
	next.OnTapped = r.next
	r.dialog.Add("Save and close", func() error {
		if r.untouched() {
			return nil
		}
		return r.add()
	})
	top := container.NewVBox(controls.Form(controls.Labelled("Expert", r.name)), dragAdvice())
	r.dialog.Show("Rank the targets", container.NewBorder(top, r.typed, nil, nil, r.list), r.name)
}

// untouched reports whether nothing was entered for this expert, who must then not be given a ballot.
func (r newExpertsRanker) untouched() bool {
	return !r.moved && strings.TrimSpace(r.name.Text+r.typed.Text) == ""
}

func (r newExpertsRanker) add() error {
	if r.untouched() {
		return errors.New("give this expert's name or order first")
	}
	name, err := r.newName(r.name.Text)
	if err == nil {
		err = r.save(name)
	}
	if err == nil {
		r.dialog.Retitle("Rank the targets (saved: " + name + ")")
	}
	return err
}

func (r newExpertsRanker) next() {
	if err := r.add(); err != nil {
		r.dialog.Complain(err.Error())
		return
	}
	r.dialog.Complain("")
	r.picked, r.moved = -1, false
	r.startFrom(r.targets, len(r.targets))
	r.name.Reset("")
	r.name.SetPlaceHolder(r.unusedName())
	r.name.Edit(r.window.Canvas())
}
