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
	"sortie/model/internal/reading"
)

// The limits of the sheet that is made from a map file.
const (
	mostProperties   = 200
	mostFeatureCells = 3_000_000
)

// readFeatures lays the places of a map file out as a sheet, so that their
// properties can be chosen as columns are.
func readFeatures(ctx context.Context, data []byte, o cells.Options) (content, error) {
	file, err := features.Read(ctx, data, o)
	if err != nil {
		return content{}, err
	}
	t := featureTable{columns: map[string]int{}, rows: [][]cells.Cell{{textCell("Latitude"), textCell("Longitude")}}}
	for _, f := range file.Features {
		if file.UnknownDatum != "" {
			f.Properties = append(f.Properties, features.Property{Key: places.MapDatum, Value: file.UnknownDatum})
		}
		if err := errors.Join(ctx.Err(), t.add(f)); err != nil {
			return content{}, err
		}
	}
	remarks := slices.Concat(file.Missed, file.Remarks, t.remarks())
	if len(t.labels) == 0 {
		reasons := append([]string{"the file holds no points or areas that could be targets"}, remarks...)
		return content{}, errors.New(strings.Join(reasons[:min(len(reasons), 3)], "; "))
	}
	if 2*t.projected > len(t.labels) {
		t.rows[0][0], t.rows[0][1] = textCell("Y"), textCell("X")
	}
	sheet, err := cells.Build(ctx, t.rows)
	book := &cells.Book{Sheets: []*cells.Sheet{sheet}, TextEncoding: file.TextEncoding}
	return content{book: book, labels: append([]string{""}, t.labels...), remarks: remarks}, err
}

// featureTable has a row of headings, a row for each place of a map file, and a column for each property.
type featureTable struct {
	rows         [][]cells.Cell
	columns      map[string]int // by heading in lower case, as layers differ in that
	labels       []string       // of each place
	size         int            // in cells
	areas, zones int
	projected    int // points that cannot be degrees
	skipped      []string
}

func textCell(text string) cells.Cell { return cells.Cell{Kind: cells.Text, Text: text} }

func (t *featureTable) add(f features.Feature) error {
	points := f.Spots()
	if err := f.OffGlobe(); err != nil && len(f.Points) == 0 && len(points) > 0 && f.Swapped().OffGlobe() != nil {
		f.Fault = err.Error()
	}
	switch {
	case f.Fault != "":
		points = []geo.Point{{}}
	case f.IsKeepOut():
		t.zones++
		return nil
	case len(points) == 0:
		t.skipped = append(t.skipped, f.Label)
		return nil
	case len(f.Points) == 0:
		t.areas++
	case max(math.Abs(points[0].Lat), math.Abs(points[0].Lon)) > 180:
		t.projected++
	}
	row := t.rowOf(f)
	t.size += len(points) * len(row)
	if t.size > mostFeatureCells {
		return fmt.Errorf("the file has more than the limit of %d values for its points; "+
			"save only the places that you need", mostFeatureCells)
	}
	for _, p := range points {
		row[0] = cells.Cell{Kind: cells.Number, Number: p.Lat}
		row[1] = cells.Cell{Kind: cells.Number, Number: p.Lon}
		if f.Fault != "" {
			row[0] = cells.Cell{Kind: cells.Failed, Text: f.Fault}
		}
		t.rows = append(t.rows, slices.Clone(row))
		t.labels = append(t.labels, f.Label)
	}
	return nil
}

// rowOf puts the property that names a feature under "Name", whichever it is, as layers differ in that.
func (t *featureTable) rowOf(f features.Feature) []cells.Cell {
	row := make([]cells.Cell, len(t.rows[0]))
	naming := f.NamingProperty()
	for i, p := range f.Properties {
		if i == naming && !strings.EqualFold(p.Key, "name") {
			p.Key = "Name"
		}
		key := strings.ToLower(p.Key)
		if column, isKnown := t.columns[key]; isKnown && row[column].Kind != cells.Empty {
			key = "=" + p.Key // the feature has two keys that differ only in case
		}
		if column, isKnown := t.columns[key]; isKnown {
			row[column] = textCell(p.Value)
		} else if len(row) < mostProperties {
			t.columns[key] = len(row)
			t.rows[0] = append(t.rows[0], textCell(p.Key))
			row = append(row, textCell(p.Value))
		}
	}
	return row
}

func (t *featureTable) remarks() (remarks []string) {
	if t.zones > 0 {
		remarks = append(remarks, fmt.Sprintf("keep-out zones are not targets, and were left out (%d); "+
			"to fly round them, import the file as keep-out zones too (--keep-out)", t.zones))
	}
	if t.areas > 0 {
		remarks = append(remarks, fmt.Sprintf("each outline became a place at a point inside it (%d)", t.areas))
	}
	if len(t.rows[0]) == mostProperties {
		remarks = append(remarks, fmt.Sprintf("any properties beyond the first %d were left out", mostProperties))
	}
	if t.skipped != nil {
		remarks = append(remarks, "lines and empty features were skipped: "+reading.Listed(t.skipped, 10))
	}
	return remarks
}
