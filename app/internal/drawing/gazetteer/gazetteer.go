// Package gazetteer knows the world's towns, from the embedded GeoNames data. It finds them by
// name, and chooses those that a map should label.
package gazetteer

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"sync"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/assets"
	"sortie/model"
)

// Town is a town or village.
type Town struct {
	Name string
	*Region
	Population  int // 0 if unknown
	At          model.Position
	HasNamesake bool // in its own region; only a search finds that out

	key   string
	world paint.Point // as mapdraw has it
}

// Region is a country, or one of the United States.
type Region struct {
	Country string
	State   string // its code
}

// Gazetteer is safe on any goroutine.
type Gazetteer struct {
	towns []Town // the larger first
}

// Load unpacks the towns, once. That is slow enough to belong in the background.
var Load = sync.OnceValues(func() (*Gazetteer, error) {
	text, err := gzip.NewReader(bytes.NewReader(assets.Towns))
	if err != nil {
		return nil, err
	}
	return read(text)
})

// read takes the lines that assets/towns.js describes.
func read(text io.Reader) (*Gazetteer, error) {
	g := &Gazetteer{}
	const stepsPerDegree = 1e4
	regions := map[Region]*Region{}
	lines := bufio.NewScanner(text)
	for lines.Scan() {
		fields := strings.Split(lines.Text(), "\t")
		if len(fields) != 6 {
			return nil, fmt.Errorf("line %d of the towns does not have 6 fields", len(g.towns)+1)
		}
		population, populationErr := strconv.Atoi(fields[3])
		latitude, latitudeErr := strconv.Atoi(fields[4])
		longitude, longitudeErr := strconv.Atoi(fields[5])
		if err := errors.Join(populationErr, latitudeErr, longitudeErr); err != nil {
			return nil, fmt.Errorf("line %d of the towns: %w", len(g.towns)+1, err)
		}
		region := Region{Country: fields[1], State: fields[2]}
		if regions[region] == nil {
			regions[region] = new(region)
		}
		name := strings.Clone(fields[0]) // so that its line is not kept
		t := Town{Name: name, Region: regions[region], Population: population}
		t.At = model.Position{X: float64(longitude) / stepsPerDegree, Y: float64(latitude) / stepsPerDegree}
		t.key, t.world = Key(t.Name), mapdraw.Mercator(t.At)
		g.towns = append(g.towns, t)
	}
	return g, lines.Err()
}
