package votepanel

import (
	"cmp"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

type sorting int

const (
	asListed sorting = iota
	byConsensus
	byPlan
)

const (
	matrixPage = iota
	expertsPage
	agreementPage
)

// Panel is the tab.
type Panel struct {
	Content fyne.CanvasObject
	Matrix  *Matrix

	c       *controller.Controller
	window  fyne.Window
	whose   *controls.Choice[string]
	sorting *controls.Choice[sorting]
	reading *widget.Label
	unvoted *widget.Label
	fillIn  *widget.Check

	easyWays          fyne.CanvasObject // stands for the bar and the options until there is a ballot
	options, commands fyne.CanvasObject
	frame             *fyne.Container
	pages             *controls.Pages
	experts           *experts
	agreementView     *container.Scroll
}

// New builds the tab. The two commands ask for files.
func New(c *controller.Controller, w fyne.Window, importVotes, createBallots func()) *Panel {
	p := &Panel{c: c, window: w, reading: controls.Line("")}
	p.reading.TextStyle.Bold = true
	p.Matrix = newMatrix(c, p.read)
	p.Matrix.addExpert = p.addExpertInMatrix
	p.Matrix.askVoters = p.askVoters
	p.unvoted = controls.Line("")
	p.unvoted.Importance = widget.WarningImportance
	p.fillIn = widget.NewCheck("Fill in what follows from the answers so far (F)", func(on bool) {
		p.Matrix.setFillsIn(on)
		p.FocusMatrix()
	})
	p.whose = controls.NewChoice(p.showBallot)
	p.sorting = controls.NewChoice(func(sorting) { p.refresh() },
		controls.Opt(asListed, "As listed"), controls.Opt(byConsensus, "By consensus"),
		controls.Opt(byPlan, "In plan order")).Display(asListed)
	p.experts = newExperts(p)
	p.agreementView = container.NewVScroll(layout.NewSpacer())
	p.options = container.NewHBox(widget.NewLabel("Show"), controls.Sized(160, 0, p.whose),
		widget.NewLabel("Sort"), controls.Sized(130, 0, p.sorting),
		widget.NewButtonWithIcon("Expert…", theme.ContentAddIcon(), p.addExpertInMatrix))
	p.pages = controls.NewPages(func() {
		c.CommitTyping()
		p.refresh()
	})
	foot := container.NewVBox(p.reading, container.NewStack(p.unvoted, p.fillIn))
	p.pages.Add("Matrix", container.NewBorder(p.options, foot, nil, nil, p.Matrix))
	p.pages.Add("Experts", p.experts.content)
	p.pages.Add("Agreement", p.agreementView)
	p.commands = container.NewHBox(layout.NewSpacer(),
		widget.NewButtonWithIcon("Create ballots…", theme.MailSendIcon(), createBallots),
		widget.NewButtonWithIcon("Import votes…", theme.FolderOpenIcon(), importVotes))
	p.easyWays = newEasyWays(importVotes, p.RankForNewExperts, p.addExpertInMatrix, createBallots)
	p.frame = container.NewBorder(p.easyWays, nil, nil, nil, controls.UnderBar(p.pages.Bar, p.commands, p.pages.Stack))
	p.Content = p.frame

	c.Listen(controller.Edited|controller.Analysed, p.refresh)
	c.Listen(controller.Selected, func() {
		p.Matrix.followSelection()
		p.Matrix.Refresh()
	})
	return p
}

func (p *Panel) refresh() {
	m := p.c.Mission()
	p.showEasyWays(len(m.Ballots) == 0)
	expert := p.whose.Value()
	options := []controls.Option[string]{{Label: "All votes together"}}
	for _, b := range m.Ballots {
		options = append(options, controls.Opt(b.Expert, b.Expert))
	}
	shown, _ := m.Ballot(expert)
	p.whose.Offer(options...)
	p.whose.Display(shown.Expert)
	p.Matrix.show(p.sorted(m.Targets()), shown.Expert)
	p.unvoted.SetText(p.unvotedTargets())
	p.read()
	if p.agreementView.Visible() {
		p.agreementView.Content = p.agreement()
		p.agreementView.Refresh()
	}
}

func (p *Panel) showEasyWays(shown bool) {
	if shown && !p.OnMatrix() {
		p.pages.Turn(matrixPage)
	}
	if p.easyWays.Visible() != shown || p.options.Visible() == shown {
		controls.ShowIf(shown, p.easyWays)
		controls.ShowIf(!shown, p.pages.Bar, p.commands, p.options)
		p.frame.Refresh()
	}
}

// FocusMatrix turns to the matrix, ready for a number to be typed.
func (p *Panel) FocusMatrix() { p.showBallot(p.whose.Value()) }

// OnMatrix reports whether the matrix is the page on show.
func (p *Panel) OnMatrix() bool { return p.pages.Shown() == matrixPage }

// showBallot turns to an expert's ballot in the matrix, or with "" to the tally.
func (p *Panel) showBallot(expert string) {
	p.whose.Display(expert)
	p.pages.Turn(matrixPage)
	p.window.Canvas().Focus(p.Matrix)
	p.Matrix.inUse = true
}

// ShowPair turns to the votes for one target before another.
func (p *Panel) ShowPair(earlier, later model.ID) {
	p.showBallot("")
	p.Matrix.moveTo(p.Matrix.cellOf(model.Pair{From: earlier, To: later}), false)
}

func (p *Panel) sorted(targets []model.Place) []model.Place {
	var order []model.ID
	if plan := p.c.Mission().Plan; p.sorting.Value() == byPlan && plan != nil {
		order = plan.Order()
	} else if p.sorting.Value() == byConsensus {
		order = p.c.Consensus().Order
	}
	place := make(map[model.ID]int, len(order))
	for i, id := range order {
		place[id] = i - len(order) // so that those not in the order come last
	}
	slices.SortStableFunc(targets, func(a, b model.Place) int { return cmp.Compare(place[a.ID], place[b.ID]) })
	return targets
}

func (p *Panel) read() {
	text := p.Matrix.Reading()
	if len(p.c.Mission().Ballots) == 0 && text != "" {
		text = "Or type how many want each row before each column."
	}
	p.reading.SetText(text)
	controls.Tick(p.fillIn, p.Matrix.fillsIn)
	controls.ShowIf(p.Matrix.answers != nil, p.fillIn)
	controls.ShowIf(p.Matrix.answers == nil, p.unvoted)
}

// askVoters is for the first count of an empty tally, as nothing else says how many want the opposite.
func (p *Panel) askVoters(answered func(voters float64) error) {
	const advice = "Those who do not want the row first are counted for the column, so one triangle is enough."
	controls.AskText(p.window, "How many voted?", advice, "", func(text string) error {
		if voters, _ := model.ParseNumber(text); voters > 0 {
			return answered(voters)
		}
		return errors.New("give a number above zero")
	})
}
