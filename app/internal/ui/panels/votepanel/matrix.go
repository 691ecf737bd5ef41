package votepanel

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/consensus"
)

// cell is the address of one cell of the matrix.
type cell struct{ row, column int }

// Matrix shows the votes for each row before each column. It paints only the
// cells in view, so its size does not matter.
type Matrix struct {
	controls.Surface
	c         *controller.Controller
	onCursor  func()
	addExpert func()
	askVoters func(answered func(voters float64) error)

	targets  []model.Place
	position map[model.ID]int // in the current plan, if there is one
	expert   string           // whose ballot is shown; "" for the tally

	cursor, anchor cell   // the selection runs between them
	typing         []rune // nil unless a cell is being edited
	inUse          bool   // Tab moves along the cells, and does not leave them
	tabbedFrom     int    // the column to which Enter comes back after Tab, or -1

	answers  *answers     // nil unless one expert's ballot is shown
	fillsIn  bool         // what follows from them
	passed   []model.Pair // with no preference, and not to be asked again
	answered []model.Pair // in order

	widestName   float64
	corner       paint.Point // where the cells start
	cellSize     paint.Point
	down, across controls.Scrollbar
	dragging     *controls.Scrollbar
	dragged      bool
}

func newMatrix(c *controller.Controller, onCursor func()) *Matrix {
	x := &Matrix{c: c, onCursor: onCursor, cursor: cell{0, 1}, anchor: cell{0, 1}, tabbedFrom: -1}
	x.across.Across = true
	x.Init(x, fyne.NewSize(200, 160), x.draw)
	return x
}

// show changes the rows, and keeps the cursor on its pair.
func (x *Matrix) show(targets []model.Place, expert string) {
	follow := func(i int) int {
		if i < len(x.targets) {
			same := func(p model.Place) bool { return p.ID == x.targets[i].ID }
			if moved := slices.IndexFunc(targets, same); moved >= 0 {
				return moved
			}
		}
		return max(0, min(i, len(targets)-1))
	}
	if len(x.targets) < 2 {
		x.cursor, x.anchor = cell{0, 1}, cell{0, 1}
		x.targets = targets
	}
	x.cursor = cell{follow(x.cursor.row), follow(x.cursor.column)}
	x.anchor = cell{follow(x.anchor.row), follow(x.anchor.column)}
	plan, _ := x.c.Mission().CurrentPlan()
	x.targets = targets
	x.widestName = -1
	x.position = plan.Positions()
	x.answers = nil
	if ballot, _ := x.c.Mission().Ballot(expert); ballot.IsOneExpert() && len(targets) > 1 {
		x.answers = answersOf(x.c.Mission(), ballot, targets)
	}
	if expert != x.expert {
		x.expert = expert
		x.passed, x.answered = nil, nil
		x.goToOpen()
	} else if x.answers != nil {
		x.followUndo()
	}
	x.Refresh()
}

// votes returns a reader of the tally or the ballot on show.
func (x *Matrix) votes() func(cell) float64 {
	m := x.c.Mission()
	if ballot, ok := m.Ballot(x.expert); ok {
		return func(at cell) float64 { return m.BallotVotes(ballot, x.targets[at.row].ID, x.targets[at.column].ID) }
	}
	return func(at cell) float64 { return m.Votes(x.targets[at.row].ID, x.targets[at.column].ID) }
}

// overruled reports whether the plan goes against the majority in a cell of the tally.
func (x *Matrix) overruled(at cell) bool {
	pair := x.pairOf(at, 0)
	return x.expert == "" && consensus.Overrules(x.c.Mission(), x.position, pair.From, pair.To)
}

func (c cell) mirror() cell { return cell{c.column, c.row} }

// upper is the cell of a pair that lies above the diagonal.
func (c cell) upper() cell { return cell{min(c.row, c.column), max(c.row, c.column)} }

// end is where the cursor rests after the last cell. It holds no votes, so further typing overwrites none.
func (x *Matrix) end() cell { return cell{len(x.targets) - 1, len(x.targets) - 1} }

// along is the next cell that holds votes, or with -1 the one before. Each row runs on into the next.
func (x *Matrix) along(at cell, step int) cell {
	n := len(x.targets)
	i := at.row*n + at.column + step
	if i%(n+1) == 0 {
		i += step
	}
	i = max(0, min(i, n*n-1))
	return cell{i / n, i % n}
}

// below is where Enter leads: to the next row, under the cell at which a run of Tabs began.
// Each column runs on into the next.
func (x *Matrix) below(at cell) cell {
	switch {
	case x.tabbedFrom < 0:
		return x.along(at.mirror(), 1).mirror()
	case at.row+1 == len(x.targets):
		return x.end()
	}
	return x.along(cell{at.row + 1, x.tabbedFrom - 1}, 1)
}

func (x *Matrix) selection() (first, last cell) {
	return cell{min(x.cursor.row, x.anchor.row), min(x.cursor.column, x.anchor.column)},
		cell{max(x.cursor.row, x.anchor.row), max(x.cursor.column, x.anchor.column)}
}

// Reading describes the cell under the cursor in a sentence.
func (x *Matrix) Reading() string {
	if len(x.targets) < 2 {
		return ""
	}
	if x.answers != nil && x.cursor == x.end() {
		return "No pair is left for " + x.expert + ". Press + for the next expert."
	}
	if x.cursor.row == x.cursor.column {
		return "Each cell counts those who want its row visited before its column."
	}
	row := x.targets[x.cursor.row].Name
	column := x.targets[x.cursor.column].Name
	votes := x.votes()
	mine, other := votes(x.cursor), votes(x.cursor.mirror())
	ballot, _ := x.c.Mission().Ballot(x.expert)
	switch single := ballot.IsOneExpert(); {
	case single && mine == other:
		return fmt.Sprintf("%s before %s? Press 1 for yes, 0 for no, or = for either", row, column)
	case mine == 0 && other == 0:
		return fmt.Sprintf("No votes on %s and %s", row, column)
	case ballot.Kind == model.Corrections:
		return fmt.Sprintf("%+g by hand for %s before %s", mine, row, column)
	case single && mine > 0:
		return fmt.Sprintf("%s wants %s before %s", ballot.Expert, row, column)
	case single:
		return fmt.Sprintf("%s wants %s after %s", ballot.Expert, row, column)
	case x.overruled(x.cursor):
		return fmt.Sprintf("Overruled by the plan: %s of %s for %s before %s",
			model.FormatNumber(mine), model.FormatNumber(mine+other), row, column)
	case mine == 1:
		return fmt.Sprintf("1 of %s wants %s before %s", model.FormatNumber(mine+other), row, column)
	}
	return fmt.Sprintf("%s of %s want %s before %s",
		model.FormatNumber(mine), model.FormatNumber(mine+other), row, column)
}

// measure lays the headers, cells and bars out for the present size.
func (x *Matrix) measure() {
	if x.widestName < 0 {
		x.widestName = 60
		for _, t := range x.targets {
			x.widestName = max(x.widestName, headerStyle.Width(t.Name))
		}
	}
	size := x.Bounds().Size()
	n := float64(max(1, len(x.targets)))
	names := min(x.widestName, longestName)
	x.corner = paint.Pt(math.Round(names+22), math.Round(names*math.Sin(slant)+24))
	overhang := names * math.Cos(slant) // of the last heading
	room := size.Sub(x.corner).Sub(paint.Pt(controls.BarWidth, controls.BarWidth))
	x.cellSize = paint.Pt(math.Floor(max(30, min(56, (room.X-overhang)/n))), math.Floor(max(24, min(36, room.Y/n))))
	x.down.Content, x.down.Shown = n*x.cellSize.Y, room.Y
	x.across.Content, x.across.Shown = n*x.cellSize.X+overhang-x.cellSize.X/2, room.X
	x.down.Track = paint.Box(size.X-controls.BarWidth, x.corner.Y, controls.BarWidth, room.Y)
	x.across.Track = paint.Box(x.corner.X, size.Y-controls.BarWidth, room.X, controls.BarWidth)
	x.down.Scroll(0)
	x.across.Scroll(0)
}

// CellBox is where a cell is now.
func (x *Matrix) CellBox(row, column int) paint.Rect {
	x.measure()
	return x.boxOf(cell{row, column})
}

func (x *Matrix) boxOf(at cell) paint.Rect {
	return paint.Box(x.corner.X+float64(at.column)*x.cellSize.X-math.Round(x.across.Offset),
		x.corner.Y+float64(at.row)*x.cellSize.Y-math.Round(x.down.Offset), x.cellSize.X, x.cellSize.Y)
}

// cellAt gives the nearest cell.
func (x *Matrix) cellAt(p paint.Point) cell {
	p = p.Sub(x.boxOf(cell{}).Min)
	return x.within(cell{int(p.Y / x.cellSize.Y), int(p.X / x.cellSize.X)})
}

func (x *Matrix) within(at cell) cell {
	return cell{max(0, min(at.row, len(x.targets)-1)), max(0, min(at.column, len(x.targets)-1))}
}

func (x *Matrix) moveTo(at cell, extend bool) {
	x.cursor = x.within(at)
	x.tabbedFrom = -1
	if !extend {
		x.anchor = x.cursor
	}
	x.measure()
	if x.Size().Width > 0 {
		x.down.Reveal(float64(x.cursor.row)*x.cellSize.Y, float64(x.cursor.row+1)*x.cellSize.Y)
		x.across.Reveal(float64(x.cursor.column)*x.cellSize.X, float64(x.cursor.column+1)*x.cellSize.X)
	}
	x.onCursor()
	x.Refresh()
}

// followSelection puts the cursor in the row of a target that was selected elsewhere.
func (x *Matrix) followSelection() {
	current, _ := x.c.Current()
	row := slices.IndexFunc(x.targets, func(p model.Place) bool { return p.ID == current.ID })
	if row < 0 || row == x.cursor.row || x.Focused() {
		return
	}
	at := cell{row, x.cursor.column}
	if at == x.end() {
		at.column--
	} else if at.row == at.column { // which holds no votes
		at.column++
	}
	x.moveTo(at, false)
}
