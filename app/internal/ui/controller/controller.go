package controller

import (
	"slices"

	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// Change is a set of things that changed.
type Change uint

// The changes.
const (
	Edited         Change = 1 << iota // the mission
	Replaced                          // there are new places, for the map to bring into view
	Selected                          // the selection
	Searched                          // the plan on show; the search started, improved or ended
	FileChanged                       // the file's name, or the unsaved mark
	DisplayChanged                    // units or notation
	Analysed                          // the consensus
	Busy                              // background work started or ended
	NoticeChanged                     // the notice
	Reviewed                          // the answer to an inquiry
	Surveyed                          // the terrain is open, or the plan is checked
	Focused                           // the chosen flight or vehicle

	Everything = ^Change(0)
)

// Controller is one window's mission and all that goes with it.
type Controller struct {
	// OnError reports a failure that no caller is waiting for.
	OnError func(title string, err error)
	// OnUnmet reports a solve that found no way to visit some targets that must be visited.
	OnUnmet func(planning.Unmet)
	// CommitTyping commits whatever the planner is in the middle of typing.
	CommitTyping func()

	post      func(func())
	listeners []listener
	history   *model.History
	selection []model.ID
	focus     Focus
	display   wording.Display
	notice    string
	lastTick  tick

	file     file
	inputs   []string // the paths of the files that were read
	search   *Search
	isQuick  bool // the last solve was
	check    check
	analysis analysis
	review   review
	survey   survey
	tasks    []*Task
}

type listener struct {
	to   Change
	call func()
}

// New starts with an empty mission. post must run a function on the UI thread, later.
func New(post func(func())) *Controller {
	c := &Controller{
		post: post, history: model.NewHistory(model.New(model.Geographic)),
		OnError: func(string, error) {}, OnUnmet: func(planning.Unmet) {}, CommitTyping: func() {},
	}
	c.followTerrain()
	return c
}

// Listen calls back at once, and after each of the changes.
func (c *Controller) Listen(to Change, call func()) {
	c.listeners = append(c.listeners, listener{to, call})
	call()
}

func (c *Controller) notify(what Change) {
	if what&(Edited|Reviewed) != 0 {
		c.review.frontier = nil
	}
	for _, l := range c.listeners {
		if l.to&what != 0 {
			l.call()
		}
	}
	if what&Searched != 0 {
		c.SetFocus(c.focus) // the plan on show may no longer have it
	}
}

// Mission is the present state.
func (c *Controller) Mission() model.Mission { return c.history.Mission() }

// Do makes an edit. A search under way ends, and keeps its best plan.
func (c *Controller) Do(e model.Edit) error {
	if c.Searching() {
		if _, err := c.Mission().Apply(e); err != nil {
			return err
		}
		c.StopNow()
	}
	changed, err := c.history.Do(e)
	if changed {
		c.edited(0)
	}
	return err
}

// Try makes an edit, and passes a failure to OnError.
func (c *Controller) Try(e model.Edit) {
	if err := c.Do(e); err != nil {
		c.OnError(e.Name, err)
	}
}

func (c *Controller) edited(also Change) {
	m := c.Mission()
	c.selection = slices.DeleteFunc(slices.Clone(c.selection), func(id model.ID) bool {
		_, exists := m.Place(id)
		return !exists
	})
	c.notice = ""
	c.NoteInputs(m.Backdrop.Path)
	c.analyse()
	c.forgetOutdated()
	c.notify(Edited | Selected | FileChanged | Searched | NoticeChanged | also)
}

// Undo takes back the last edit.
func (c *Controller) Undo() { c.stepHistory(c.history.Undo) }

// Redo repeats the last edit undone.
func (c *Controller) Redo() { c.stepHistory(c.history.Redo) }

func (c *Controller) stepHistory(step func() bool) {
	frame := c.Mission().Frame
	if !step() {
		return
	}
	c.dropSearch()
	if c.Mission().Frame != frame {
		c.edited(Replaced)
	} else {
		c.edited(0)
	}
}

// UndoName names the edit that Undo would take back, or is "".
func (c *Controller) UndoName() string { return c.history.UndoName() }

// RedoName names the edit that Redo would repeat, or is "".
func (c *Controller) RedoName() string { return c.history.RedoName() }

// Display is how figures are shown.
func (c *Controller) Display() wording.Display { return c.display }

// SetDisplay changes the units or the notation.
func (c *Controller) SetDisplay(d wording.Display) {
	c.display = d
	c.notify(DisplayChanged)
}

// Notice is a passing message, which the next edit clears.
func (c *Controller) Notice() string { return c.notice }

// Tell sets the notice.
func (c *Controller) Tell(notice string) {
	c.notice = notice
	c.notify(NoticeChanged)
}

// TellRefusal says in the notice why what was typed changed nothing, unless the error is nil.
func (c *Controller) TellRefusal(err error) {
	if err != nil {
		c.Tell("Not changed: " + err.Error() + ".")
	}
}
