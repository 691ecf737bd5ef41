package clearance

import (
	"math"

	"sortie/model/geo"
)

const voidCells = 128

// Voids is a coarse map of where the ground between some points is unknown.
type Voids struct {
	southWest geo.Point
	cell      geo.Point // its size
	isNear    [voidCells + 1][voidCells + 1]bool
}

// VoidsAmong maps the box that holds the points.
func (s Survey) VoidsAmong(points []geo.Point) *Voids {
	low, high := points[0], points[0]
	for _, p := range points {
		lon := points[0].Lon + geo.WrapLongitude(p.Lon-points[0].Lon)
		low = geo.Point{Lat: min(low.Lat, p.Lat), Lon: min(low.Lon, lon)}
		high = geo.Point{Lat: max(high.Lat, p.Lat), Lon: max(high.Lon, lon)}
	}
	const least = 1e-6 // degrees
	v := &Voids{southWest: low}
	v.cell = geo.Point{Lat: max(least, high.Lat-low.Lat) / voidCells, Lon: max(least, high.Lon-low.Lon) / voidCells}
	diagonal, _ := geo.Geodesic(low, geo.Point{Lat: low.Lat + v.cell.Lat, Lon: low.Lon + v.cell.Lon})
	for row := range v.isNear {
		for column := range v.isNear[row] {
			lon := geo.WrapLongitude(low.Lon + float64(column)*v.cell.Lon)
			p := geo.Point{Lat: low.Lat + float64(row)*v.cell.Lat, Lon: lon}
			v.isNear[row][column] = math.IsNaN(s.Highest(p, p, diagonal+s.HalfWidth))
		}
	}
	return v
}

// MayCross is false only if the corridor between two of the points is known.
func (v *Voids) MayCross(from, to geo.Point) bool {
	row, column := (from.Lat-v.southWest.Lat)/v.cell.Lat, geo.WrapLongitude(from.Lon-v.southWest.Lon)/v.cell.Lon
	rows, columns := (to.Lat-from.Lat)/v.cell.Lat, geo.WrapLongitude(to.Lon-from.Lon)/v.cell.Lon
	steps := math.Ceil(max(math.Abs(rows), math.Abs(columns), 1))
	for share := 0.0; share <= 1; share += 1 / steps {
		i, j := int(row+share*rows+0.5), int(column+share*columns+0.5)
		if j < 0 || j > voidCells || v.isNear[i][j] { // a line may go round the other side of the Earth
			return true
		}
	}
	return false
}
