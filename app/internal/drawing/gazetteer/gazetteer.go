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
	"sortie/assets"
	"sortie/model"
)

// Town is a town or village.
type Town struct {
	Name, Country string
	State         string // its code, in the United States
	Population    int    // 0 if unknown
	At            model.Position
	HasNamesake   bool // in its own country and state
}

// Gazetteer is safe on any goroutine.
type Gazetteer struct {
	towns   []record // the larger first
	regions []region
}

type region struct{ country, state string }

// record is a Town in little room.
type record struct {
	name, key           string
	population          uint32
	region              uint32
	latitude, longitude int32   // in steps
	x, y                float32 // in the world of mapdraw, to a few metres
}

const stepsPerDegree = 1e4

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
	regions := map[region]uint32{}
	lines := bufio.NewScanner(text)
	for lines.Scan() {
		fields := strings.Split(lines.Text(), "\t")
		r, err := parseRecord(fields)
		if err != nil {
			return nil, fmt.Errorf("line %d of the towns: %w", len(g.towns)+1, err)
		}
		in := region{country: fields[1], state: fields[2]}
		if _, known := regions[in]; !known {
			regions[in] = uint32(len(g.regions))
			g.regions = append(g.regions, in)
		}
		r.region = regions[in]
		g.towns = append(g.towns, r)
	}
	return g, lines.Err()
}

func parseRecord(fields []string) (record, error) {
	if len(fields) != 6 {
		return record{}, errors.New("it does not have 6 fields")
	}
	population, populationErr := strconv.ParseUint(fields[3], 10, 32)
	latitude, latitudeErr := strconv.ParseInt(fields[4], 10, 32)
	longitude, longitudeErr := strconv.ParseInt(fields[5], 10, 32)
	r := record{population: uint32(population), latitude: int32(latitude), longitude: int32(longitude)}
	r.name = strings.Clone(fields[0]) // so that its line is not kept
	r.key = Key(r.name)
	world := mapdraw.Mercator(r.position())
	r.x, r.y = float32(world.X), float32(world.Y)
	return r, errors.Join(populationErr, latitudeErr, longitudeErr)
}

func (r record) position() model.Position {
	return model.Position{X: float64(r.longitude) / stepsPerDegree, Y: float64(r.latitude) / stepsPerDegree}
}

func (g *Gazetteer) town(i int) Town {
	r := g.towns[i]
	return Town{
		Name:       r.name,
		Country:    g.regions[r.region].country,
		State:      g.regions[r.region].state,
		Population: int(r.population),
		At:         r.position(),
	}
}
