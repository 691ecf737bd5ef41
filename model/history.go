package model

import "slices"

// The limits of undo, which bound the memory of a long day's work. Steps share
// whatever they did not change. The last edit can be undone whatever it costs.
const (
	undoSteps = 5000
	undoBytes = 64 << 20
)

// History is a mission with its undo and redo steps and its unsaved mark.
type History struct {
	steps  []step
	at     int
	serial int // of the newest step ever made
	saved  int // serial of the step on disk
}

type step struct {
	mission Mission
	edit    string
	serial  int
	bytes   int // that it holds beyond the next step
}

// NewHistory starts from a mission that counts as saved.
func NewHistory(m Mission) *History { return &History{steps: []step{{mission: m}}} }

// Mission is the present state.
func (h *History) Mission() Mission { return h.steps[h.at].mission }

// Do applies an edit. One that fails or changes nothing leaves no step.
func (h *History) Do(e Edit) (changed bool, err error) {
	next, changed, err := e.run(h.Mission())
	if !changed {
		return false, err
	}
	h.serial++
	h.steps[h.at].bytes = h.Mission().bytesBeyond(next)
	h.steps = slices.Delete(h.steps, h.at+1, len(h.steps))
	h.steps = append(h.steps, step{mission: next, edit: e.Name, serial: h.serial})
	h.forgetOldest()
	h.at = len(h.steps) - 1
	return true, nil
}

func (h *History) forgetOldest() {
	oldest := len(h.steps) - 2
	bytes := h.steps[oldest].bytes
	for oldest > 0 && len(h.steps)-oldest <= undoSteps && bytes+h.steps[oldest-1].bytes <= undoBytes {
		oldest--
		bytes += h.steps[oldest].bytes
	}
	h.steps = slices.Delete(h.steps, 0, oldest)
}

// UndoName is the name of the edit that Undo would take back, or "".
func (h *History) UndoName() string {
	if h.at == 0 {
		return ""
	}
	return h.steps[h.at].edit
}

// RedoName is the name of the edit that Redo would repeat, or "".
func (h *History) RedoName() string {
	if h.at+1 == len(h.steps) {
		return ""
	}
	return h.steps[h.at+1].edit
}

// Undo takes back the last edit, and reports whether there was one.
func (h *History) Undo() bool { return h.moveTo(h.at - 1) }

// Redo repeats the last edit undone, and reports whether there was one.
func (h *History) Redo() bool { return h.moveTo(h.at + 1) }

func (h *History) moveTo(at int) bool {
	if at < 0 || at >= len(h.steps) {
		return false
	}
	h.at = at
	return true
}

// Revision identifies the present state among all that this history has had.
func (h *History) Revision() int { return h.steps[h.at].serial }

// MarkSaved records that a revision is on disk; -1 means that none is.
func (h *History) MarkSaved(revision int) { h.saved = revision }

// Unsaved reports whether the present state differs from the one on disk.
func (h *History) Unsaved() bool { return h.Revision() != h.saved }
