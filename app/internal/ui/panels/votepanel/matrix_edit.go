package votepanel

import (
	"errors"
	"fmt"
	"strings"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Commit writes what is being typed into its cell, and reports whether all is well.
func (x *Matrix) Commit() bool {
	if !x.editing {
		return true
	}
	text := string(x.typing)
	x.typing = nil
	x.editing = false
	x.anchor = x.cursor
	err := x.fill([][]string{{text}})
	x.report(err)
	x.Refresh()
	return err == nil
}

func (x *Matrix) report(err error) {
	if err != nil {
		x.c.Tell("Not changed: " + err.Error() + ".")
	}
}

func parseVotes(text string) (float64, bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	switch text {
	case "", "-":
		return 0, true
	case "x", "y", "yes":
		return 1, true
	}
	return model.ParseNumber(text)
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
	var pairs []model.Pair
	for row := first.row; row <= last.row; row++ {
		for column := first.column; column <= last.column; column++ {
			text := ""
			if single {
				text = block[0][0]
			} else if line := block[row-first.row]; column-first.column < len(line) {
				text = line[column-first.column]
			}
			if v, ok := parseVotes(text); row != column && ok {
				pairs = append(pairs, model.Pair{From: x.targets[row].ID, To: x.targets[column].ID, Value: v})
			} else if row != column {
				return fmt.Errorf("“%.40s” for %s before %s is not a number",
					text, x.targets[row].Name, x.targets[column].Name)
			}
		}
	}
	if x.expert != "" {
		return x.c.Do(model.SetBallotVotes(x.expert, pairs...))
	}
	return x.c.Do(model.SetVotes(pairs...))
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
	x.typing, x.editing = nil, false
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
			if row != column {
				line[len(line)-1] = model.FormatNumber(votes(cell{row, column}))
			}
		}
		rows = append(rows, line)
	}
	if whole {
		rows = append([][]string{heading}, rows...)
	}
	return model.JoinCells(rows)
}
