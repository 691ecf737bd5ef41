package importer

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/cells"
	"sortie/model/internal/features"
)

// mostProperties bounds the columns made from a file's properties.
const mostProperties = 200

// readFeatures lays the points of a GPX, KML or GeoJSON file out as a sheet, so
// that their properties can be chosen as columns are.
func readFeatures(ctx context.Context, data []byte, o cells.Options) (content, error) {
	file, err := features.Read(ctx, data, o)
	if err != nil {
		return content{}, err
	}
	text := func(s string) cells.Cell { return cells.Cell{Kind: cells.Text, Text: s} }
	number := func(v float64) cells.Cell { return cells.Cell{Kind: cells.Number, Number: v} }
	keys := []string{"Latitude", "Longitude"}
	rows, found := [][]cells.Cell{nil}, content{labels: []string{""}, remarks: append(file.Remarks, file.Missed...)}
	for _, f := range file.Features {
		if f.Fault != "" {
			return content{}, fmt.Errorf("%s: %s", f.Label, f.Fault)
		}
		if len(f.Points) == 0 {
			found.remarks = append(found.remarks, f.Label+" was skipped: it is not a point")
		}
		row := []cells.Cell{{}, {}}
		for _, p := range f.Properties {
			column := slices.Index(keys[2:], p.Key) + 2
			if column < 2 && len(keys) < mostProperties {
				column = len(keys)
				keys = append(keys, p.Key)
			}
			if column >= 2 {
				row = append(row, make([]cells.Cell, max(0, column+1-len(row)))...)
				row[column] = text(p.Value)
			}
		}
		for _, p := range f.Points {
			rows = append(rows, append([]cells.Cell{number(p.Lat), number(p.Lon)}, row[2:]...))
			found.labels = append(found.labels, f.Label)
		}
	}
	if len(rows) == 1 {
		return content{}, errors.New("the file holds no points that could be targets")
	}
	for _, key := range keys {
		rows[0] = append(rows[0], text(key))
	}
	sheet, err := cells.Build(ctx, rows)
	found.book = &cells.Book{Sheets: []*cells.Sheet{sheet}}
	return found, err
}
