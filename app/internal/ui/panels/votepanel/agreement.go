package votepanel

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/consensus"
)

// agreementText collects the lines that say how far the experts agree.
type agreementText struct {
	*Panel
	consensus.Consensus
	m     model.Mission
	lines []fyne.CanvasObject
}

func (p *Panel) agreement() fyne.CanvasObject {
	f := &agreementText{Panel: p, Consensus: p.c.Consensus(), m: p.c.Mission()}
	if f.Majority == 0 {
		f.say("Once there are votes, this page says how far the experts agree, and where they do not.")
	} else {
		f.overall()
		f.contested()
		f.unvoted()
	}
	return container.New(layout.NewCustomPaddedVBoxLayout(-5), f.lines...)
}

func (f *agreementText) heading(text string) {
	f.lines = append(f.lines, controls.Sized(1, 16, layout.NewSpacer()), controls.Heading(text))
}

func (f *agreementText) say(text string) {
	f.lines = append(f.lines, controls.Paragraph(text, widget.MediumImportance))
}

// link is a line that leads to a pair in the matrix.
func (f *agreementText) link(earlier, later model.ID, text string) {
	f.lines = append(f.lines, &widget.Hyperlink{
		Text:       text,
		Truncation: fyne.TextTruncateEllipsis,
		OnTapped:   func() { f.ShowPair(earlier, later) },
	})
}

func (f *agreementText) overall() {
	switch {
	case f.Contested == nil:
		f.heading("No vote goes against another")
	case f.Majority >= 0.85:
		f.heading("The panel agrees strongly")
	case f.Majority >= 0.72:
		f.heading("The panel agrees in part")
	default:
		f.heading("The panel is divided")
	}
	f.say(model.Percent(f.Majority) + " of the votes are with the majority on their pair. " +
		"An even split on every pair would give 50%.")
	if len(f.Experts) > 0 {
		furthest := f.Experts[0]
		f.say(fmt.Sprintf("Furthest from the rest is %s, who sides with the others' majority on %s of pairs; "+
			"the closest does on %s.",
			furthest.Expert, model.Percent(furthest.Share), model.Percent(f.Experts[len(f.Experts)-1].Share)))
	}
}

func (f *agreementText) contested() {
	if f.Contested != nil {
		f.heading("The most contested pairs")
	}
	for _, c := range f.Contested {
		f.link(c.Earlier, c.Later, fmt.Sprintf("%s before %s: %s for, %s against",
			f.m.NameOf(c.Earlier), f.m.NameOf(c.Later), model.FormatNumber(c.For), model.FormatNumber(c.Against)))
	}
}

func (f *agreementText) unvoted() {
	if f.AllUnvoted == 0 {
		f.heading("Every pair has votes")
		return
	}
	if unvoted := f.unvotedTargets(); unvoted != "" {
		f.heading(unvoted)
	}
	f.heading(controls.Count(f.AllUnvoted, "pair") + " with no votes")
	for _, pair := range f.Unvoted {
		f.link(pair[0], pair[1], f.m.NameOf(pair[0])+" and "+f.m.NameOf(pair[1]))
	}
}

// hasNoVotes is true of a target that every ballot passes over, while others have votes.
func hasNoVotes(c consensus.Consensus, target model.Place) bool {
	_, isVotedOn := c.Priority[target.ID]
	return c.Majority > 0 && !isVotedOn
}

// unvotedTargets names the first of those targets, and counts the rest. It gives "" if there are none.
func (p *Panel) unvotedTargets() string {
	unvoted := slices.DeleteFunc(p.c.Mission().Targets(), func(t model.Place) bool {
		return !hasNoVotes(p.c.Consensus(), t)
	})
	switch len(unvoted) {
	case 0:
		return ""
	case 1:
		return "No votes yet for " + unvoted[0].Name
	}
	return "No votes yet for " + unvoted[0].Name + " and " + controls.Count(len(unvoted)-1, "other target")
}
