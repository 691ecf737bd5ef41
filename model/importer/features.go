package importer

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/places"
)

// The limits of the sheet that is made from a map file.
const (
	mostProperties   = 200
	mostPoints       = 100_000
	mostFeatureCells = 3_000_000
	mostSkipsNamed   = 10
)

// readFeatures lays the places of a map file out as a sheet, so that their
// properties can be chosen as columns are.
func readFeatures(ctx context.Context, data []byte, o cells.Options) (content, error) {
	file, err := features.Read(ctx, data, o)
	if err != nil {
		return content{}, err
	}
	t := featureTable{columns: map[string]int{}, headings: []string{"Latitude", "Longitude"}}
	for _, f := range file.Features {
		if file.UnknownDatum != "" {
			f.Properties = append(f.Properties, features.Property{Key: places.MapDatum, Value: file.UnknownDatum})
		}
		if err := errors.Join(ctx.Err(), t.add(f)); err != nil {
			return content{}, err
		}
	}
	remarks := slices.Concat(file.Missed, file.Remarks, t.remarks())
	if len(t.rows) == 0 {
		reasons := append([]string{"the file holds no points or areas that could be targets"}, remarks...)
		return content{}, errors.New(strings.Join(reasons[:min(len(reasons), 3)], "; "))
	}
	sheet, err := cells.Build(ctx, t.cells())
	book := &cells.Book{Sheets: []*cells.Sheet{sheet}, TextEncoding: file.TextEncoding}
	return content{book: book, labels: append([]string{""}, t.labels...), remarks: remarks}, err
}

// featureTable has a row for each place of a map file, and a column for each property.
type featureTable struct {
	headings     []string
	columns      map[string]int // by heading in lower case, as layers differ in that
	rows         [][]cells.Cell
	labels       []string // of each row
	names        []string // of each row
	size         int      // in cells
	areas, zones int
	projected    int // points that cannot be degrees
	skipped      []string
	lacksColumns bool
}

func textCell(text string) cells.Cell { return cells.Cell{Kind: cells.Text, Text: text} }

func (t *featureTable) add(f features.Feature) error {
	points := f.Points
	switch {
	case f.Fault != "":
		points = nil
	case f.IsKeepOut():
		t.zones++
		return nil
	case len(points) > 0:
		if max(math.Abs(points[0].Lat), math.Abs(points[0].Lon)) > 180 {
			t.projected++
		}
	case len(f.Polygons) > 0 && f.OffGlobe() != nil && f.Swapped().OffGlobe() != nil:
		f.Fault = f.OffGlobe().Error()
	case len(f.Polygons) > 0:
		points = f.Spots()
		t.areas++
	case len(f.Lines) > 0:
		t.skipped = append(t.skipped, f.Label+" was skipped: it is a line, not a point or an area")
		return nil
	default:
		t.skipped = append(t.skipped, f.Label+" was skipped: it has no coordinates")
		return nil
	}
	row := t.rowOf(f.Properties)
	if f.Fault != "" {
		points = []geo.Point{{}}
	}
	t.size += len(points) * len(row)
	if len(t.rows)+len(points) > mostPoints || t.size > mostFeatureCells {
		return fmt.Errorf("the file has more than the limit of %d points, or of %d values for them; "+
			"save only the places that you need", mostPoints, mostFeatureCells)
	}
	for _, p := range points {
		row[0] = cells.Cell{Kind: cells.Number, Number: p.Lat}
		row[1] = cells.Cell{Kind: cells.Number, Number: p.Lon}
		if f.Fault != "" {
			row[0] = cells.Cell{Kind: cells.Failed, Text: f.Fault}
		}
		t.rows = append(t.rows, slices.Clone(row))
		t.labels = append(t.labels, f.Label)
		t.names = append(t.names, f.Name)
	}
	return nil
}

func (t *featureTable) rowOf(properties []features.Property) []cells.Cell {
	row := make([]cells.Cell, len(t.headings))
	for _, p := range properties {
		key := strings.ToLower(p.Key)
		if column, isKnown := t.columns[key]; isKnown && row[column].Kind != cells.Empty {
			key = "=" + p.Key // the feature has two keys that differ only in case
		}
		column, isKnown := t.columns[key]
		switch {
		case isKnown:
			row[column] = textCell(p.Value)
		case len(t.headings) < mostProperties:
			t.columns[key] = len(t.headings)
			t.headings = append(t.headings, p.Key)
			row = append(row, textCell(p.Value))
		default:
			t.lacksColumns = true
		}
	}
	return row
}

// cells gives the sheet. Where features are named by a title or by a property
// within another, or layers differ in that, the column of names is made or filled.
func (t *featureTable) cells() [][]cells.Cell {
	column, hasNames := t.columns["name"]
	if !hasNames {
		column = t.columnOfNames()
	}
	for i, name := range t.names {
		if name != "" {
			t.rows[i] = append(t.rows[i], make([]cells.Cell, max(0, column+1-len(t.rows[i])))...)
			t.rows[i][column] = textCell(name)
		}
	}
	if 2*t.projected > len(t.rows) {
		t.headings[0], t.headings[1] = "Y", "X"
	}
	var headings []cells.Cell
	for _, heading := range t.headings {
		headings = append(headings, textCell(heading))
	}
	return append([][]cells.Cell{headings}, t.rows...)
}

// columnOfNames is the column that holds every name, or else a new one.
func (t *featureTable) columnOfNames() int {
	if !slices.ContainsFunc(t.names, func(name string) bool { return name != "" }) {
		return 0
	}
	for column, heading := range t.headings {
		if !t.holdsNames(column) {
			continue
		}
		if strings.Contains(heading, ".") {
			t.headings[column] = "Name"
		}
		return column
	}
	t.headings = append(t.headings, "Name")
	return len(t.headings) - 1
}

func (t *featureTable) holdsNames(column int) bool {
	for i, name := range t.names {
		if name != "" && (column >= len(t.rows[i]) || t.rows[i][column].Text != name) {
			return false
		}
	}
	return true
}

func (t *featureTable) remarks() (remarks []string) {
	if t.zones > 0 {
		remarks = append(remarks, fmt.Sprintf("keep-out zones are not targets, and were left out (%d); "+
			"to fly round them, import the file as keep-out zones too (--keep-out)", t.zones))
	}
	if t.areas > 0 {
		remarks = append(remarks, fmt.Sprintf("each outline became a place at a point inside it (%d)", t.areas))
	}
	if t.lacksColumns {
		remarks = append(remarks, fmt.Sprintf("properties beyond the first %d were left out", mostProperties))
	}
	remarks = append(remarks, t.skipped[:min(len(t.skipped), mostSkipsNamed)]...)
	if more := len(t.skipped) - mostSkipsNamed; more > 0 {
		remarks = append(remarks, fmt.Sprintf("more lines and features without coordinates were skipped (%d)", more))
	}
	return remarks
}
