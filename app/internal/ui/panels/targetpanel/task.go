package targetpanel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// AskForTask sets what is to be done at the selected targets, and when. What is not typed over stays as each has it.
func (p *Panel) AskForTask() {
	p.c.CommitTyping()
	m, targets := p.c.Mission(), p.c.SelectedTargets()
	if len(targets) == 0 {
		return
	}
	d := controls.NewDialog(p.window, 520, "Cancel")
	entries := &controls.Entries{Dialog: d}
	var task model.Task
	rows := taskRows(entries, m, targets, &task)
	d.Add("OK", func() error {
		var edits []model.Edit
		for _, target := range targets {
			task = target.Task
			if err := cmp.Or(entries.Read(), checkWindow(m, task)); err != nil {
				return err
			}
			changed := task
			edits = append(edits, model.ChangeTasks(func(t *model.Task) { *t = changed }, target.ID))
		}
		edit := model.Together("Change the visit", edits...)
		_, err := m.Apply(edit)
		if err == nil {
			p.c.Adjust(edit)
		}
		return err
	})
	d.Aside = d.NewButton("Clear all", func() {
		d.Close()
		p.c.ChangeSelectedTasks(func(t *model.Task) { *t = model.Task{} })
	})
	title := controls.Count(len(targets), "visit")
	if len(targets) == 1 {
		title = "The visit to " + targets[0].Name
	}
	advice := controls.Paragraph("Times are of the day (14:00) or since the start (45 min). "+
		"When not everything fits, the plan visits the musts and then the most worth.", widget.LowImportance)
	d.Show(title, container.NewVBox(controls.Form(rows...), advice), entries.First)
}

// taskRows show what the targets have in common, and are read into t.
func taskRows(e *controls.Entries, m model.Mission, targets []model.Place, t *model.Task) []controls.Row {
	*t = targets[0].Task
	stay := shared(targets, t, func(t *model.Task) *model.Optional[time.Duration] { return &t.Dwell })
	notBefore := shared(targets, t, func(t *model.Task) *model.Moment { return &t.NotBefore })
	due := shared(targets, t, func(t *model.Task) *model.Moment { return &t.Due })
	worth := shared(targets, t, func(t *model.Task) *model.Optional[float64] { return &t.Worth })
	needs := shared(targets, t, func(t *model.Task) *model.Abilities { return &t.Needs })
	usualPhoto := "As the mission: no"
	if m.Flying.Photo {
		usualPhoto = "As the mission: yes"
	}
	photo := controls.Chosen(e, "Take a photo", &t.Photo, controls.Opt(model.Optional[bool]{}, usualPhoto),
		controls.Opt(model.Set(true), "Yes"), controls.Opt(model.Set(false), "No"))
	if slices.ContainsFunc(targets, func(p model.Place) bool { return p.Photo != t.Photo }) {
		choice := photo.Input.(*controls.Choice[model.Optional[bool]])
		choice.Selected, choice.PlaceHolder = "", differs
	}
	must := e.Check("Must be visited: never left over", &t.Must)
	must.Partial = slices.ContainsFunc(targets, func(p model.Place) bool { return p.Must != t.Must })
	must.Checked = must.Checked && !must.Partial
	return []controls.Row{
		e.OptionalDuration("Stay", cmp.Or(stay, "As the mission: "+model.FormatDuration(m.Flying.Dwell)), 0, &t.Dwell),
		e.Moment("Not before", cmp.Or(notBefore, "Any time"), &t.NotBefore),
		e.Moment("Due by", cmp.Or(due, "No deadline"), &t.Due),
		e.OptionalNumber("Worth", cmp.Or(worth, "1; or such as a head count"), &t.Worth),
		e.Text("Needs", string(t.Needs), cmp.Or(needs, "Any vehicle; or such as thermal"), func(text string) error {
			t.Needs = model.Abilities(text)
			return checkNeeds(m, t.Needs)
		}),
		photo,
		controls.Labelled("", must),
	}
}

const differs = "Differs: each keeps its own"

// shared empties a field of t in which the targets differ, and then gives the hint for it.
func shared[T comparable](targets []model.Place, t *model.Task, field func(*model.Task) *T) (hint string) {
	for _, p := range targets {
		if *field(&p.Task) != *field(t) {
			*field(t) = *new(T)
			return differs
		}
	}
	return ""
}

// checkWindow passes times that cannot be placed yet, for want of a start.
func checkWindow(m model.Mission, t model.Task) error {
	from, fromErr := m.Since(t.NotBefore)
	due, dueErr := m.Since(t.Due)
	err := cmp.Or(fromErr, dueErr)
	if err == nil && t.NotBefore.IsSet() && t.Due.IsSet() && due < from {
		return fmt.Errorf("a visit cannot be due by %s if it may not be before %s", t.Due, t.NotBefore)
	}
	if errors.Is(err, model.ErrNoStart) {
		return nil
	}
	return err
}

// checkNeeds catches a slip of the pen, which would otherwise leave the target over.
func checkNeeds(m model.Mission, needs model.Abilities) error {
	if slices.ContainsFunc(m.Vehicles, func(v model.Vehicle) bool { return v.Can.Cover(needs) }) {
		return nil
	}
	return errors.New("no vehicle can do that; say which one can under Plan > Team")
}
