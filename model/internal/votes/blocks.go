package votes

import (
	"cmp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// block is a part of a sheet between empty rows and columns that names several targets.
type block struct {
	span, title string
	top         int
	isSquare    bool
	isRead      bool // some of its names are, or the planner left them out
}

// BlockTitle is the text in a block's corner, if that could name an expert; or "".
func BlockTitle(s reading.Sheet) string {
	if s.Place(0, 0) != reading.Unknown || words.Generic.Covers(s.At(0, 0).Text) {
		return ""
	}
	return strings.TrimRight(s.At(0, 0).Text, ":： ")
}

// asksOfBlocks asks which table to read if a sheet has several, and they clash or one is not read.
func (r *Reading) asksOfBlocks(notes *reading.Notes) bool {
	blocks := r.findBlocks()
	clash := r.Sheet.Notes.Twice || slices.ContainsFunc(blocks, func(b block) bool {
		return !b.isRead && !r.failed() || b.isSquare && (r.failed() || !r.Layout.IsLike(Tally))
	})
	if len(blocks) < 2 || !clash {
		return false
	}
	choose := func(label string, chosen []block) reading.Option {
		o := option(label, "each is read by itself, and all are counted")
		for _, b := range chosen {
			o.Flags = append(o.Flags, flag("range", b.span))
		}
		return o
	}
	options := []reading.Option{choose("All of them", blocks)}
	topmost := those(blocks, func(b block) bool { return b.top == blocks[0].top })
	if len(topmost) > 1 && len(topmost) < len(blocks) {
		options = append(options, choose("Those at the top", topmost))
		options[1].Effect = "those side by side at the top are counted"
	}
	const mostSingly = 6
	for _, b := range blocks[:min(mostSingly, len(blocks))] {
		options = append(options,
			option("Only "+b.span, "only “"+cmp.Or(b.title, b.span)+"” is counted", flag("range", b.span)))
	}
	r.begin(r.file(), "", -1, 0)
	notes.Add(reading.Note{Text: "the sheet has several tables; which hold the votes?", Stops: true, Options: options})
	return true
}

func (r *Reading) findBlocks() (blocks []block) {
	file := r.file()
	for _, rows := range runs(file, 0, file.Width()) {
		for _, columns := range runs(file.Turned(), rows[0], rows[1]) {
			if rows[1]-rows[0] == file.Height() && columns[1]-columns[0] == file.Width() {
				return nil
			}
			if b, names := r.blockAt(file, rows, columns); names > 1 {
				blocks = append(blocks, b)
			}
		}
	}
	return blocks
}

// runs gives the stretches of rows, each up to an end that is not its own, that have cells in some columns.
func runs(view reading.Sheet, from, to int) (found [][2]int) {
	for row := range view.Height() {
		isFilled := false
		for column := from; column < to && !isFilled; column++ {
			isFilled = view.At(row, column).Kind != cells.Empty
		}
		if last := len(found) - 1; isFilled && last >= 0 && found[last][1] == row && !view.GapAbove(row) {
			found[last][1]++
		} else if isFilled {
			found = append(found, [2]int{row, row + 1})
		}
	}
	return found
}

// blockAt also counts the block's cells that are nothing but names.
func (r *Reading) blockAt(file reading.Sheet, rows, columns [2]int) (b block, names int) {
	b = block{top: rows[0], title: reading.Excerpt(file.Label(rows[0], columns[0]))}
	if words.Generic.Covers(b.title) {
		b.title = ""
	}
	b.span = file.Address(rows[0], columns[0]) + ":" + file.Address(rows[1]-1, columns[1]-1)
	for row := rows[0]; row < rows[1]; row++ {
		for column := columns[0]; column < columns[1]; column++ {
			if c := file.At(row, column); c.IsNumeric() || r.naming(c).list == nil {
				continue
			}
			names++
			across, down := row, column
			if r.Sheet.IsTransposed() {
				across, down = column, row
			}
			use := r.UseAt(across, down)
			b.isRead = b.isRead || use != reading.Heading && use != reading.Ignored ||
				r.Rows[across].Fixed || r.Columns[down].Fixed || r.Question != ""
		}
	}
	if names > 3 {
		file.Sheet, _ = file.Within(b.span) // the span is the sheet's own
		b.isSquare = file.FindSquares(file.Survey()) != nil
	}
	return b, names
}
