package workbook

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"sortie/model/internal/cells"
)

// Column A of the hidden sheet has the heading, a checksum of the targets, votes and
// legs, and then the mission file, gzipped, in base 64. Only the first release reads
// that checksum. Column B has the name and checksum of each sheet that shows the plan.
const (
	heading         = "Sortie reopens the mission from this sheet."
	dataPrefix      = "data "
	firstDataRow    = 2
	bytesPerCell    = 22_500 // 30,000 characters of base 64
	largestUnpacked = 500_000_000
)

// HiddenColumns gives the cells of the hidden sheet. shown has a checksum, made with
// AddCell, for each sheet that shows the plan.
func HiddenColumns(mission []byte, tables Checksum, shown map[string]Checksum) ([][]string, error) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	if _, err := z.Write(mission); err != nil {
		return nil, err
	}
	if err := z.Close(); err != nil {
		return nil, err
	}
	data := []string{heading, tables.String()}
	for chunk := range slices.Chunk(packed.Bytes(), bytesPerCell) {
		data = append(data, dataPrefix+base64.StdEncoding.EncodeToString(chunk))
	}
	var sums []string
	for _, name := range slices.Sorted(maps.Keys(shown)) {
		sum := shown[name]
		sums = append(sums, name+": "+sum.String())
	}
	return [][]string{data, sums}, nil
}

// Export is a workbook that Sortie wrote, and that may have been edited since.
// A sheet that was deleted or emptied is nil.
type Export struct {
	Targets, Votes, Legs *cells.Sheet
	Shown                []*cells.Sheet // those that only show the plan

	hidden *cells.Sheet
}

// Recognise returns nil for a workbook that Sortie did not write.
func Recognise(book *cells.Book) *Export {
	find := func(fits func(*cells.Sheet) bool) *cells.Sheet {
		for _, s := range book.Sheets {
			if s.Height() > 0 && fits(s) {
				return s
			}
		}
		return nil
	}
	// A sheet is known by its name or, if it was renamed, by its first cells.
	sheet := func(name string, firstCells ...string) *cells.Sheet {
		if s := find(func(s *cells.Sheet) bool { return strings.EqualFold(s.Name, name) }); s != nil {
			return s
		}
		return find(func(s *cells.Sheet) bool { return startsWith(s, firstCells) })
	}
	e := &Export{
		Targets: sheet(TargetsSheet, "Name", "Role"),
		Votes:   sheet(VotesSheet, VotesCorner),
		Legs:    sheet(LegsSheet, LegsCorner),
		hidden:  sheet(HiddenSheet, heading),
	}
	for _, s := range book.Sheets {
		if ShowsPlan(s.Name) || IsSequence(s) || isSummary(s) || hasHeadOfPlan(s) || s.At(0, 0).Text == ReasonsSheet {
			e.Shown = append(e.Shown, s)
		}
	}
	looksExported := startsWith(e.Targets, []string{"Name", "Role"}) && len(e.Shown) > 1
	if e.hidden == nil && !looksExported {
		return nil
	}
	return e
}

// IsSequence knows the sequence by its headings, so that a renamed one or a copy is not read as targets.
func IsSequence(s *cells.Sheet) bool { return startsWith(s, []string{"Stop", "Name"}) }

func isSummary(s *cells.Sheet) bool { return s.At(1, 0).Text == "Base" && s.At(2, 0).Text == "Targets" }

func startsWith(s *cells.Sheet, firstCells []string) bool {
	for column, text := range firstCells {
		if s == nil || s.At(0, column).Text != text {
			return false
		}
	}
	return true
}

// IsDerived reports whether the sheet holds nothing to import.
func (e *Export) IsDerived(s *cells.Sheet) bool { return s == e.hidden || slices.Contains(e.Shown, s) }

// Mission returns the stored mission file. gzip's own checksum finds any damage.
func (e *Export) Mission() ([]byte, error) {
	if e.hidden == nil {
		return nil, errors.New("the hidden sheet “" + HiddenSheet + "” was deleted")
	}
	// It is measured first, as a buffer that grows needs twice the room.
	var mission bytes.Buffer
	size, err := e.unpack(io.Discard)
	if err == nil && size <= largestUnpacked {
		mission.Grow(int(size) + bytes.MinRead)
		_, err = e.unpack(&mission)
	}
	if err != nil || size > largestUnpacked {
		return nil, errors.New("the hidden sheet “" + HiddenSheet + "” is damaged")
	}
	return mission.Bytes(), nil
}

// unpack stops just past the limit.
func (e *Export) unpack(to io.Writer) (size int64, err error) {
	var chunks []io.Reader
	for row := firstDataRow; row < e.hidden.Height() && len(chunks) <= largestUnpacked/bytesPerCell; row++ {
		text := strings.TrimPrefix(e.hidden.At(row, 0).Text, dataPrefix)
		chunks = append(chunks, base64.NewDecoder(base64.StdEncoding, strings.NewReader(text)))
	}
	z, err := gzip.NewReader(io.MultiReader(chunks...))
	if err != nil {
		return 0, err
	}
	return io.Copy(to, io.LimitReader(z, largestUnpacked+1))
}

// WasEdited reports whether one of the Shown sheets differs from its checksum. known is
// false if it has none, as in a workbook of the first release.
func (e *Export) WasEdited(s *cells.Sheet) (edited, known bool) {
	var sum Checksum
	for row := range s.Height() {
		for column := range s.Width() {
			sum.AddCell(s.At(row, column))
		}
	}
	for row := range e.hidden.Height() {
		if written, ok := strings.CutPrefix(e.hidden.At(row, 1).Text, s.Name+": "); ok {
			return written != sum.String(), true
		}
		known = known || strings.HasSuffix(e.hidden.At(row, 1).Text, ": "+sum.String()) // it was only renamed
	}
	return false, known
}
