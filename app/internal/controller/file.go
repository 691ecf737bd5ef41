package controller

import (
	"context"
	"path/filepath"
	"strings"

	"sortie/model"
	"sortie/model/missionfile"
)

// file is where the mission is kept.
type file struct {
	path   string // "" until it is saved
	origin string // the file that it came from
	saving *Task
}

// Replace starts on another mission, with no undo. origin is the file that it
// was read from, or ""; only a mission file is saved to again.
func (c *Controller) Replace(m model.Mission, origin string, isMissionFile bool) {
	c.dropSearch()
	c.history, c.selection, c.file = model.NewHistory(m), nil, file{origin: origin}
	c.analysis.consensus, c.analysis.of, c.review.of = model.Consensus{}, model.Mission{}, model.Mission{}
	if isMissionFile {
		c.file.path = origin
	}
	c.edited(Replaced | Analysed)
}

// Import makes the result of an import the mission, as one step of undo.
func (c *Controller) Import(m model.Mission) {
	before := c.Mission()
	c.dropSearch()
	if c.Try(model.Become("Import", m)); len(m.Places) != len(before.Places) || m.Frame != before.Frame {
		c.notify(Replaced)
	}
}

// Path is the mission's own file, or "" if it has none yet.
func (c *Controller) Path() string { return c.file.path }

// Folder is where the mission's files are, or "".
func (c *Controller) Folder() string {
	if c.file.origin == "" {
		return ""
	}
	return filepath.Dir(c.file.origin)
}

// Name is what to call the mission.
func (c *Controller) Name() string {
	switch name := filepath.Base(c.file.origin); {
	case c.file.origin != "":
		return strings.TrimSuffix(name, filepath.Ext(name))
	case c.Mission().Title != "":
		return c.Mission().Title
	}
	return "New mission"
}

// Unsaved reports whether closing would lose edits.
func (c *Controller) Unsaved() bool { return c.history.Unsaved() }

// Save writes the mission in the background, and calls then once it is on disk.
func (c *Controller) Save(path string, then func()) {
	c.Settle()
	if c.file.saving.Running() {
		c.Tell("Still saving; try again in a moment.")
		return
	}
	m, history, revision := c.Mission(), c.history, c.history.Revision()
	c.file.saving = c.Start("Saving", true, func(context.Context, *Task) (func(), error) {
		if err := missionfile.Save(path, m); err != nil {
			return nil, err
		}
		return func() {
			if history.MarkSaved(revision); history == c.history {
				c.file.path, c.file.origin = path, path
				c.notify(Filed)
				then()
			}
		}, nil
	})
}
