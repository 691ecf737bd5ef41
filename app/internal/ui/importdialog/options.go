package importdialog

import (
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/importer"
)

// showOptions offers what concerns the mission, and not the reading of a file.
func (p *preview) showOptions() {
	p.options.Objects = nil
	if p.has(importer.Targets) && len(p.Into.Places) > 0 || p.has(importer.Votes) && len(p.Into.Ballots) > 0 {
		what := "ballots"
		if p.has(importer.Targets) {
			what = "targets"
		}
		p.options.Add(controls.Sized(230, 0, controls.NewChoice(func(replace bool) {
			p.replace = replace
			p.again()
		}, controls.Opt(false, "Add to the mission's "+what),
			controls.Opt(true, "Replace the mission's "+what)).Display(p.replace)))
	}
	if len(p.report.Problems) == 0 && p.Into.Base == 0 && len(p.result.Places) > 0 {
		base, _ := p.result.Place(p.result.Base)
		options := []controls.Option[string]{{Label: "Place it on the map later"}}
		p.options.Add(widget.NewLabel("Base"))
		p.options.Add(controls.Sized(210, 0, controls.NewChoice(func(name string) {
			p.base = name
			p.again()
		}, append(options, optionsOf(p.report.Places)...)...).Display(base.Name)))
	}
	p.options.Refresh()
}

func (p *preview) setUnrankedLast(last bool) {
	s := p.Into.Settings
	s.UnrankedLast = last
	p.Into, _ = p.Into.Apply(model.ChangeSettings(s)) // the settings were valid, and a switch cannot spoil them
	p.again()
}

func optionsOf(texts []string) (options []controls.Option[string]) {
	for _, text := range texts {
		options = append(options, controls.Opt(text, text))
	}
	return options
}
