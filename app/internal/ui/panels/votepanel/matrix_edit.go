package votepanel

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Commit writes what is being typed into its cell, and reports whether all is well.
func (x *Matrix) Commit() bool {
	if x.typing == nil {
		return true
	}
	mine, other, _ := strings.Cut(strings.Replace(string(x.typing), ":", "/", 1), "/")
	x.typing = nil
	x.anchor = x.cursor
	typed := map[cell]string{x.cursor: mine, x.cursor.mirror(): other}
	err := x.write(x.cursor, x.cursor, func(at cell) string { return typed[at] }, x.voters())
	x.report(err)
	x.Refresh()
	return err == nil
}

func (x *Matrix) report(err error) {
	if err != nil {
		x.c.Tell("Not changed: " + err.Error() + ".")
	}
}

func isBlank(text string) bool { return strings.Trim(text, " -") == "" }

func parseVotes(text string) (float64, bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	switch {
	case isBlank(text):
		return 0, true
	case text == "x" || text == "y" || text == "yes":
		return 1, true
	}
	return model.ParseNumber(text)
}

// voters is how many votes a pair can have in what is on show, or 0 if nothing says.
func (x *Matrix) voters() float64 {
	if ballot, ok := x.c.Mission().Ballot(x.expert); ok {
		return ballot.Voters()
	}
	return x.c.Mission().Voters()
}

// fill writes a block of cells at the selection's corner, or a single value all over it.
func (x *Matrix) fill(block [][]string) error {
	first, last := x.selection()
	single := len(block) == 1 && len(block[0]) == 1
	if !single {
		last = cell{first.row + len(block) - 1, first.column}
		for _, row := range block {
			last.column = max(last.column, first.column+len(row)-1)
		}
	}
	if last != x.within(last) {
		return fmt.Errorf("%s by %s do not fit from the selected cell",
			controls.Count(len(block), "row"), controls.Count(last.column-first.column+1, "column"))
	}
	textAt := func(at cell) string {
		row, column := at.row-first.row, at.column-first.column
		switch {
		case min(row, column) < 0 || at.row > last.row || at.column > last.column:
		case single:
			return block[0][0]
		case column < len(block[row]):
			return block[row][column]
		}
		return ""
	}
	return x.write(first, last, textAt, x.voters())
}

var errNoVoters = errors.New("nothing says how many voted")

// write sets the pairs of a block of cells, after asking how many voted if that is needed.
func (x *Matrix) write(first, last cell, textAt func(cell) string, voters float64) error {
	ballot, _ := x.c.Mission().Ballot(x.expert)
	votes := x.votes()
	var pairs []model.Pair
	for row := first.row; row <= last.row; row++ {
		for column := first.column; column <= last.column; column++ {
			at := cell{row, column}
			if row == column {
				continue
			}
			mine, other := textAt(at), textAt(at.mirror())
			if ballot.Kind == model.Corrections && isBlank(other) { // its two sides are apart
				other = model.FormatNumber(votes(at.mirror()))
				mine = cmp.Or(mine, "0")
			}
			counts, err := sidesOf(mine, other, voters, func() float64 { return votes(at) + votes(at.mirror()) })
			if errors.Is(err, errNoVoters) {
				x.askVoters(func(voters float64) error { return x.write(first, last, textAt, voters) })
				return nil
			} else if err != nil {
				return fmt.Errorf("“%.40s” for %s before %s %w",
					strings.Trim(mine+"/"+other, "/"), x.targets[row].Name, x.targets[column].Name, err)
			}
			pairs = append(pairs, x.pairOf(at, counts[0]), x.pairOf(at.mirror(), counts[1]))
		}
	}
	if x.expert != "" {
		return x.c.Do(model.SetBallotVotes(x.expert, pairs...))
	}
	return x.c.Do(model.SetVotes(pairs...))
}

// sidesOf reads the two sides of a pair. Where only one is given, the rest of those who voted on the pair
// want the other, or the rest of all voters if nobody has. Where neither is, the pair has no votes.
func sidesOf(mine, other string, voters float64, onPair func() float64) (counts [2]float64, err error) {
	var areNumbers [2]bool
	counts[0], areNumbers[0] = parseVotes(mine)
	counts[1], areNumbers[1] = parseVotes(other)
	given := counts[0] + counts[1]
	switch {
	case !areNumbers[0] || !areNumbers[1]:
		return counts, errors.New("is not a number")
	case isBlank(mine) == isBlank(other):
		return counts, nil
	case voters == 0:
		return counts, errNoVoters
	case given > max(voters, onPair())*(1+1e-9):
		return counts, fmt.Errorf("is more than the %s who voted", model.FormatNumber(max(voters, onPair())))
	}
	rest := max(0, cmp.Or(onPair(), voters)-given)
	if isBlank(mine) {
		return [2]float64{rest, given}, nil
	}
	return [2]float64{given, rest}, nil
}

// ErrHasNames is Paste's answer to cells that come with names, and so need an import.
var ErrHasNames = errors.New("the cells have names")

// Paste takes cells from a spreadsheet.
func (x *Matrix) Paste(text string) error {
	block := model.SplitCells(text)
	for _, row := range block[:min(len(block), 5)] {
		for _, field := range row {
			if _, isNumber := parseVotes(field); !isNumber && len(block) > 1 || len(x.targets) < 2 {
				return ErrHasNames
			}
		}
	}
	x.typing = nil
	return x.fill(block)
}

// Copy gives the selected cells for a spreadsheet. The whole matrix comes with its names.
func (x *Matrix) Copy() string {
	if len(x.targets) < 2 {
		return ""
	}
	first, last := x.selection()
	whole := first == cell{} && last == cell{len(x.targets) - 1, len(x.targets) - 1}
	votes := x.votes()
	var rows [][]string
	heading := []string{""}
	for row := first.row; row <= last.row; row++ {
		var line []string
		if name := model.GuardText(x.targets[row].Name); whole {
			line = []string{name}
			heading = append(heading, name)
		}
		for column := first.column; column <= last.column; column++ {
			line = append(line, "")
			if at := (cell{row, column}); votes(at) != 0 || votes(at.mirror()) != 0 {
				line[len(line)-1] = model.FormatNumber(votes(at))
			}
		}
		rows = append(rows, line)
	}
	if whole {
		rows = append([][]string{heading}, rows...)
	}
	return model.JoinCells(rows)
}
