package places

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/format"
	"sortie/model/internal/reading"
)

// farFlight is the metres from the base beyond which a slip in the positions is looked for.
const farFlight = 100_000

func metresBetween(a, b geo.Point) float64 {
	metres, _ := geo.Geodesic(a, b)
	return metres
}

func kilometres(metres float64) string { return format.Length(metres, "m") }

// swap exchanges the two axes.
func (r *Reading) swap() {
	other := map[reading.Use]reading.Use{
		reading.Latitude: reading.Longitude, reading.Longitude: reading.Latitude,
		reading.X: reading.Y, reading.Y: reading.X,
	}
	r.Columns = slices.Clone(r.Columns)
	for _, column := range r.ColumnsFor(reading.Latitude, reading.Longitude, reading.X, reading.Y) {
		r.Columns[column].Use = other[r.Columns[column].Use]
	}
	r.north, r.east = r.east, r.north
	r.north.isLatitude, r.east.isLatitude = true, false
	r.lonFirst = !r.lonFirst
}

// sample gives positions from all down the sheet, less those that cannot be read.
func (r *Reading) sample() (points []geo.Point) {
	for row := r.first; row < r.Sheet.Height(); row += 1 + r.Sheet.Height()/study {
		if at, f := r.position(row); f == nil && at != (model.Position{}) && r.chosenRows[row] != reading.Ignored {
			points = append(points, at.Point())
		}
	}
	return points
}

// nearestOf is the one of some points that is nearest to a base, and its distance. With no base it is the first.
func nearestOf(points []geo.Point, base *geo.Point) (nearest geo.Point, metres float64) {
	if len(points) == 0 {
		return nearest, math.Inf(1)
	} else if base == nil {
		return points[0], 0
	}
	squash := math.Cos(base.Lat * math.Pi / 180)
	rough := func(p geo.Point) float64 { return math.Hypot(p.Lat-base.Lat, squash*geo.WrapLongitude(p.Lon-base.Lon)) }
	nearest = points[0]
	for _, p := range points {
		if rough(p) < rough(nearest) {
			nearest = p
		}
	}
	return nearest, metresBetween(nearest, *base)
}

// AxesOptions are the two answers to whether the axes of a file are swapped, given its positions
// in both readings. There are none unless the other way is on the globe, or much nearer to the base.
func AxesOptions(written, swapped []geo.Point, base *geo.Point) []reading.Option {
	at, away := nearestOf(written, base)
	_, otherAway := nearestOf(swapped, base)
	isInIce := base == nil && len(written) > 0 && (at.Lat < -60 || at.Lat > 82)
	if len(swapped) > 2*len(written) || len(swapped) > 0 && isInIce || away > farFlight && otherAway < away/10 {
		return axesOptions(written, swapped, base)
	}
	return nil
}

func axesOptions(written, swapped []geo.Point, base *geo.Point) (options []reading.Option) {
	if at, _ := nearestOf(swapped, base); len(swapped) > 0 {
		options = append(options, reading.FlagOption("Swap the axes", "one lies "+whereabouts(at, base), Axes, Swapped))
	}
	if at, _ := nearestOf(written, base); len(written) > 0 {
		effect := "one lies " + whereabouts(at, base)
		options = append(options, reading.FlagOption("Keep them as written", effect, Axes, Kept))
	}
	return options
}

// settleAxes asks if the other order of the axes, or another hemisphere, is the likelier. Where
// no heading tells the order, the base does, or else the planner.
func (r *Reading) settleAxes() {
	column, near := r.Coordinates()[0], r.options.Near
	answer := r.options.Answers[Axes]
	if answer == Swapped {
		r.swap()
		r.Remark("the axes swapped")
	}
	if answer != "" || r.Frame() == model.Planar || r.Sheet.Notes.Failed() ||
		r.Columns[column].Fixed && !r.has(reading.Position) && r.system == nil {
		return
	}
	turned := *r
	turned.swap()
	written, swapped := r.sample(), turned.sample()
	options := AxesOptions(written, swapped, near)
	isUnheaded := r.has(reading.Latitude) && r.Columns[column].Why == byCells && len(swapped) > 0
	_, away := nearestOf(written, near)
	switch {
	case isUnheaded && options != nil && (near != nil || written == nil):
		r.swap()
	case isUnheaded && (near == nil || away > farFlight) && 2*len(swapped) > len(written):
		options = axesOptions(written, swapped, near)
		slices.Reverse(options)
		r.ask(column, fmt.Sprintf("is %s the latitude, or are the axes swapped?", r.quotedTitle(column)), options...)
	case options != nil:
		r.ask(column, "are latitude and longitude swapped?", options...)
	case near != nil && away > farFlight && r.north.degrees >= 0:
		r.askSigns(written, away)
	}
}

// askSigns asks about positions that would be near the base if they lay west or south.
func (r *Reading) askSigns(written []geo.Point, away float64) {
	near := r.options.Near
	for _, sign := range []geo.Point{{Lat: 1, Lon: -1}, {Lat: -1, Lon: 1}, {Lat: -1, Lon: -1}} {
		at, metres := nearestOf(written, &geo.Point{Lat: sign.Lat * near.Lat, Lon: sign.Lon * near.Lon})
		if metres >= away/10 || sign.Lat < 0 && at.Lat < 0 || sign.Lon < 0 && at.Lon < 0 {
			continue
		}
		mended := geo.Point{Lat: sign.Lat * at.Lat, Lon: sign.Lon * at.Lon}
		o := reading.Option{Label: "Add the minus sign", Effect: "one lies " + whereabouts(mended, near)}
		if sign.Lat < 0 {
			o.Flags = r.sideOption(r.north.degrees, south).Flags
		}
		if sign.Lon < 0 {
			o.Flags = append(o.Flags, r.sideOption(r.east.degrees, west).Flags...)
		}
		r.ask(r.east.degrees, "is a minus sign or a hemisphere missing?", append([]reading.Option{o},
			axesOptions(written, nil, near)...)...)
		return
	}
}

// settleStrays deals with the places that are twenty times as far from the middle as three in four
// are. It asks about those that one of the usual slips would explain, or that are beyond any flight.
func (r *Reading) settleStrays(places []Place) []Place {
	if len(places) < 4 || r.Frame() == model.Planar {
		return places
	}
	var lats, lons, distances []float64
	for _, p := range places {
		lats = append(lats, p.At.Y)
		lons = append(lons, p.At.X)
	}
	middle := geo.Point{Lat: quantile(lats, 0.5), Lon: quantile(lons, 0.5)}
	for _, p := range places {
		distances = append(distances, metresBetween(middle, p.At.Point()))
	}
	far := max(20_000, 20*quantile(distances, 0.74))
	var kept, strays []Place
	canMend := false
	for i, p := range places {
		x, y := p.At.X, p.At.Y
		slips := []model.Position{{X: y, Y: x}, {X: -x, Y: y}, {X: x, Y: -y}, {X: -x, Y: -y}}
		slip := slices.IndexFunc(slips, func(at model.Position) bool {
			return distances[i] > far && at.Point().Check() == nil && metresBetween(middle, at.Point()) < far
		})
		switch answer := r.options.Answers[Strays]; {
		case distances[i] <= far || answer == Keep || r.Rows[p.Row].Fixed:
		case answer == Skip:
			r.skip(p, "it is far from all the other places")
			continue
		case slip < 0 && distances[i] < 5*farFlight:
			r.warn(p, "is far from all the other places; check its position")
		case answer == Mend && slip < 0:
			r.skip(p, "it is far from all the other places, and no slip explains that")
			continue
		case answer == Mend:
			p.At = slips[slip]
			r.warn(p, "was moved among the other places, to "+p.At.Point().Format(geo.Degrees))
		default:
			strays = append(strays, p)
			canMend = canMend || slip >= 0
		}
		kept = append(kept, p)
	}
	if strays != nil {
		r.askOfStrays(strays, canMend)
	}
	return kept
}

func (r *Reading) askOfStrays(strays []Place, canMend bool) {
	question := "is that right?"
	var options []reading.Option
	if canMend {
		question = "are latitude and longitude swapped there, or is a minus sign wrong?"
		options = append(options, reading.FlagOption("Mend the slip", "they are moved among the others", Strays, Mend))
	}
	r.Sheet.Question(strays[0].Row, strays[0].Column, r.listed(strays)+" far from all the other places; "+question,
		append(options, reading.FlagOption("Leave them out", "places that are so far off are not read", Strays, Skip),
			reading.FlagOption("Keep them as written", "they stay where the sheet has them", Strays, Keep))...)
}
