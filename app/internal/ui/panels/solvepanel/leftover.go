package solvepanel

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
)

// HasLeftOver reports whether there is a current plan that leaves targets over.
func (p *Panel) HasLeftOver() bool { return p.c.HasPlan() && len(p.c.Mission().Plan.LeftOver) > 0 }

func (p *Panel) noteLeftOver() {
	text := ""
	if p.HasLeftOver() {
		text = "Left over: " + reasonWords(*p.c.Mission().Plan)
	}
	p.leftOver.say(text, widget.WarningImportance)
}

// reasonWords counts the targets left over, as in "out of reach (3), no time left (7)".
func reasonWords(plan model.Plan) string {
	var reasons []model.Reason
	count := map[model.Reason]int{}
	for _, left := range plan.LeftOver {
		if count[left.Why] == 0 {
			reasons = append(reasons, left.Why)
		}
		count[left.Why]++
	}
	var parts []string
	for _, why := range reasons {
		parts = append(parts, fmt.Sprintf("%s (%d)", why, count[why]))
	}
	return strings.Join(parts, ", ")
}

// ShowLeftOver scrolls to the targets left over, and offers what would bring some of them in.
func (p *Panel) ShowLeftOver() {
	if !p.HasLeftOver() {
		return
	}
	p.Sequence.revealLeftOver()
	plan := *p.c.Mission().Plan
	d := controls.NewDialog(p.window, 520, "Close")
	d.Aside = d.NewButton("Start tomorrow's mission from them", func() {
		d.Close()
		p.commands.StartTomorrow()
	})
	status := controls.Paragraph("Trying more time, and one more vehicle…", widget.LowImportance)
	advice := controls.Sentence(reasonWords(plan)) + " “Must”, in the sequence, puts one in at the cost of others."
	content := container.NewVBox(controls.Paragraph(advice, widget.MediumImportance), status)
	d.Show(controls.Count(len(plan.LeftOver), "target")+" left over", content, nil)
	d.OnClosed = p.c.FindGains(func(gains []planning.Gain) {
		status.SetText("Neither another half hour nor one more vehicle was found to bring any of them in.")
		controls.ShowIf(len(gains) == 0, status)
		p.offerChanges(d, content, gains)
		d.Fit()
	}).Drop
}

// showUnmet says in a few lines which targets cannot be visited, and offers each way to a plan.
func (p *Panel) showUnmet(u planning.Unmet) {
	const mostCauses = 2
	causes := strings.Split(WithoutFlags(u.Cause()), "\n")
	if len(causes) > mostCauses+1 {
		causes = append(causes[:mostCauses], fmt.Sprintf("and %d more", len(causes)-mostCauses))
	}
	text := controls.Sentence(strings.Join(causes, "\n"))
	content := container.NewVBox(controls.Paragraph(text, widget.MediumImportance))
	d := controls.NewDialog(p.window, 600, "Cancel")
	leave := "Leave them over"
	if len(u.Targets) == 1 {
		leave = "Leave it over"
	}
	d.AddThen(leave, func() {
		release := model.ChangeTasks(func(t *model.Task) { t.Must = false }, u.Targets...)
		allow := model.ChangeFlying(func(f *model.Flying) { f.LeaveOver = f.LeaveOver || !p.c.Mission().LeavesOver() })
		p.c.SolveAfter(model.Together("Leave targets over", release, allow))
	})
	p.offerChanges(d, content, u.Remedies)
	d.Show(controls.Count(len(u.Targets), "target")+" cannot be visited", content, nil)
}

// offerChanges adds a button for each change, which makes it and solves.
func (p *Panel) offerChanges(d *controls.Dialog, to *fyne.Container, changes []planning.Remedy) {
	for _, change := range changes {
		to.Add(d.NewButton(change.Words, func() {
			d.Close()
			p.c.SolveAfter(change.Edit)
		}))
	}
}
