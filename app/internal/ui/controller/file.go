package controller

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"sortie/app/internal/system/recovery"
	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/importer"
	"sortie/model/missionfile"
)

// file is where the mission is kept.
type file struct {
	recovery.Origin
	saving *Task
}

// Replace starts on another mission, with no undo. source is what it was read
// from, or nil; only a mission file is saved to again.
func (c *Controller) Replace(m model.Mission, source *importer.Source) {
	var origin recovery.Origin
	if source != nil {
		origin.From = source.Path()
		if source.IsMissionFile() {
			origin.Path = origin.From
			origin.Digest = fmt.Sprintf("%x", source.Digest())
		}
	}
	c.start(model.NewHistory(m), origin)
}

// Recover starts on work that was never saved.
func (c *Controller) Recover(d recovery.Draft) {
	history := model.NewHistory(d.Mission)
	history.MarkSaved(-1)
	c.NoteInputs(d.From)
	c.start(history, d.Origin)
}

func (c *Controller) start(history *model.History, origin recovery.Origin) {
	c.dropSearch()
	c.history = history
	c.selection = nil
	c.focus = Focus{}
	c.isQuick = wasFoundQuickly(history.Mission().Plan)
	c.file = file{Origin: origin}
	c.analysis.consensus = consensus.Consensus{}
	c.analysis.of = model.Mission{}
	c.review.of = model.Mission{}
	c.edited(Replaced | Analysed | Focused)
}

// Draft is what closing would lose, or nil.
func (c *Controller) Draft() *recovery.Draft {
	if !c.Unsaved() {
		return nil
	}
	return &recovery.Draft{Mission: c.Mission(), Origin: c.file.Origin}
}

// Import makes the result of an import the mission, as one step of undo.
func (c *Controller) Import(m model.Mission) {
	before := c.Mission()
	c.dropSearch()
	c.Try(model.Become("Import", m))
	if len(m.Places) != len(before.Places) || m.Frame != before.Frame {
		c.notify(Replaced)
	}
}

// Path is the mission's own file, or "" if it has none yet.
func (c *Controller) Path() string { return c.file.Path }

// Folder is where the mission's files are, or "".
func (c *Controller) Folder() string {
	if c.file.From == "" {
		return ""
	}
	return filepath.Dir(c.file.From)
}

// Name is what to call the mission.
func (c *Controller) Name() string {
	return NameOf(recovery.Draft{Mission: c.Mission(), Origin: c.file.Origin})
}

// NameOf is what to call a draft.
func NameOf(d recovery.Draft) string {
	switch name := filepath.Base(d.From); {
	case d.From != "":
		return strings.TrimSuffix(name, filepath.Ext(name))
	case d.Mission.Title != "":
		return d.Mission.Title
	}
	return "New mission"
}

// Unsaved reports whether closing would lose edits.
func (c *Controller) Unsaved() bool { return c.history.Unsaved() }

// Save writes the mission in the background, and calls then once it is on disk.
// If something else has changed the mission's own file, it writes nothing and
// calls changed, with a function that saves all the same.
func (c *Controller) Save(path string, then func(), changed func(overwrite func())) {
	c.CommitTyping()
	if c.file.saving.Running() {
		c.Tell("Still saving; try again in a moment.")
		return
	}
	// The planner may edit, or open another mission, while this one is being written.
	m := c.Mission()
	history := c.history
	revision := history.Revision()
	own := c.file.Origin
	c.file.saving = c.Start("Saving", true, func(context.Context, *Task) (func(), error) {
		if found := digestOf(path); path == own.Path && found != "" && found != own.Digest {
			return func() {
				changed(func() {
					if history == c.history {
						c.file.Digest = found
						c.Save(path, then, changed)
					}
				})
			}, nil
		}
		if err := missionfile.Save(path, m); err != nil {
			return nil, err
		}
		written := recovery.Origin{From: path, Path: path, Digest: digestOf(path)}
		return func() {
			history.MarkSaved(revision)
			if history == c.history {
				c.file.Origin = written
				c.notify(FileChanged)
				then()
			}
		}, nil
	})
}

// digestOf is the SHA-256 of a file, or "" if there is no regular file at the path.
func digestOf(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	data, _ := os.ReadFile(path) // what cannot be read counts as changed
	return fmt.Sprintf("%x", sha256.Sum256(data))
}
