package targetpanel

import (
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// AskForTarget adds places by their typed positions, one after another until it is closed.
func (p *Panel) AskForTarget() {
	canvas := p.window.Canvas()
	d := controls.NewDialog(p.window, 480, "Close")
	name, position := d.Field("", "Optional"), d.Field("", "")
	add := d.Add("Add", nil)
	add.OnTapped = func() {
		at, err := p.c.Mission().ParsePosition(position.Text)
		if err == nil {
			err = p.c.AddPlace(model.Place{Name: strings.TrimSpace(name.Text), At: at})
		}
		if err != nil {
			d.Complain(err.Error())
			return
		}
		p.c.ShowAll()
		added, _ := p.c.Current()
		d.Retitle("Add a target (added: " + added.Name + ")")
		d.Complain("")
		name.Reset("")
		position.Reset("")
		name.Edit(canvas)
	}
	name.OnSubmitted = func(string) {
		if position.Text == "" {
			position.Edit(canvas)
		} else {
			add.Tapped(nil)
		}
	}
	title := "Add a target"
	if len(p.c.Mission().Places) == 0 {
		title = "Add the base"
	}
	advice := `Such as 46.5333, 6.6959 or 46°32'N 6°41'45"E, or a UTM or MGRS reference.`
	if p.c.Mission().Frame == model.Planar {
		advice = "x and y, such as 12.5, 40."
	}
	form := controls.Form(controls.Labelled("Name", name), controls.Labelled("Position", position))
	d.Show(title, container.NewVBox(form, controls.Paragraph(advice, widget.LowImportance)), name)
}
