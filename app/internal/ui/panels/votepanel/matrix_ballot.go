package votepanel

import (
	"slices"
	"strings"

	"sortie/model"
)

// pairOf names a cell by its targets, so that it outlasts a sorting.
func (x *Matrix) pairOf(at cell, votes float64) model.Pair {
	return model.Pair{From: x.targets[at.row].ID, To: x.targets[at.column].ID, Value: votes}
}

func (x *Matrix) cellOf(p model.Pair) cell {
	index := func(id model.ID) int {
		return slices.IndexFunc(x.targets, func(p model.Place) bool { return p.ID == id })
	}
	return cell{index(p.From), index(p.To)}
}

// answerByKey sets the cursor's pair on an expert's ballot, and goes on.
func (x *Matrix) answerByKey(key rune) {
	at := x.cursor
	wasOpen := x.answers.isOpen(at)
	switch {
	case strings.ContainsRune("1xXyY ", key):
		x.answer(x.pairOf(at, 1))
	case strings.ContainsRune("02nN", key):
		x.answer(x.pairOf(at.mirror(), 1))
	case strings.ContainsRune("=-", key):
		x.passed = append(x.passed, x.pairOf(at, 0), x.pairOf(at.mirror(), 0))
		x.report(x.c.Do(model.SetBallotVotes(x.expert, x.pairOf(at, 0), x.pairOf(at.mirror(), 0))))
	default:
		x.c.Tell("Not changed: press 1 to visit the row first, 0 for the column, or = for no preference.")
		return
	}
	next, found := x.nextOpen(at)
	if !found && !wasOpen { // a finished ballot is being gone over
		next = x.along(at, 1)
	}
	x.moveTo(next, false)
}

// answer makes a vote, and what follows from it if that is wanted, one step to undo.
func (x *Matrix) answer(votes ...model.Pair) {
	m, err := x.c.Mission().Apply(model.SetBallotVotes(x.expert, votes...))
	x.answered = append(x.answered, votes...)
	if ballot, _ := m.Ballot(x.expert); x.fillsIn && err == nil {
		for _, at := range answersOf(m, ballot, x.targets).implied() {
			if !slices.Contains(x.passed, x.pairOf(at, 0)) {
				votes = append(votes, x.pairOf(at, 1))
			}
		}
	}
	x.report(x.c.Do(model.SetBallotVotes(x.expert, votes...)))
}

// nextOpen gives the end of the matrix if there is no pair left to ask.
func (x *Matrix) nextOpen(after cell) (next cell, found bool) {
	ask := func(at cell) bool { return x.answers.isOpen(at) && !slices.Contains(x.passed, x.pairOf(at, 0)) }
	if x.fillsIn {
		next, found = x.answers.mostTelling(ask)
	} else {
		next, found = x.answers.next(after, ask)
	}
	if !found {
		return x.end(), false
	}
	return next, true
}

// skip leaves a pair as it is, for the next open one.
func (x *Matrix) skip() {
	next, found := x.answers.next(x.cursor, x.answers.isOpen)
	if !found || next == x.cursor {
		next = x.end()
	}
	x.moveTo(next, false)
}

// goToOpen puts the cursor on the first open pair of an expert's ballot, if there is one.
func (x *Matrix) goToOpen() {
	if x.answers == nil {
		return
	}
	if next, found := x.nextOpen(cell{}); found {
		x.moveTo(next, false)
	} else if x.cursor == x.end() {
		x.moveTo(cell{0, 1}, false)
	}
}

// setFillsIn starts or stops filling in the pairs that follow from an expert's answers.
func (x *Matrix) setFillsIn(on bool) {
	x.fillsIn = on
	if on && x.answers != nil {
		x.answer()
		x.goToOpen()
	}
	x.onCursor()
}

// followUndo goes back to an answer that was taken back.
func (x *Matrix) followUndo() {
	for len(x.answered) > 0 {
		at := x.cellOf(x.answered[len(x.answered)-1])
		if min(at.row, at.column) < 0 || !x.answers.isOpen(at) {
			return
		}
		x.answered = x.answered[:len(x.answered)-1]
		x.moveTo(at.upper(), false)
	}
}
