package clearance

import "sortie/model/geo"

// lowestLand is below the shore of the Dead Sea.
const lowestLand = -500

// surface raises the sea bed, which some data gives, to the water. The data cannot tell it from dry land below
// sea level, so that is believed only in the world's deep basins, and down to the level of the base. To take
// land for water makes a flight higher, and never lower.
func (s Survey) surface(p geo.Point, height float64) float64 {
	if !(height < 0) {
		return height
	}
	level := waterLevel(p)
	if s.Home < level {
		level = s.Home
	}
	return max(height, level)
}

// basins are boxes, clear of the open sea, round the land that lies far below it. The first that holds a point counts.
var basins = []struct{ south, north, west, east, floor float64 }{
	{32.7, 33.1, 35.4, 35.7, -215},     // the Sea of Galilee
	{30.4, 32.7, 35.2, 35.7, -440},     // the Dead Sea and the Jordan
	{43.25, 43.7, 51.55, 52, -132},     // Karagiye
	{36.5, 50, 46, 55, -29},            // the Caspian
	{28.5, 30.6, 24, 31, -133},         // Qattara, Siwa and Faiyum
	{33.7, 34.6, 5.8, 7.7, -40},        // Chott Melrhir
	{13, 14.5, 40, 41, -125},           // Danakil
	{11.6, 11.75, 42.33, 42.48, -155},  // Lake Assal
	{42.3, 43, 88.4, 90.2, -154},       // Turpan
	{35.9, 36.8, -117.3, -116.6, -86},  // Death Valley
	{32.3, 33.8, -116.4, -115.2, -74},  // the Salton Sea
	{18.3, 18.65, -71.9, -71.3, -46},   // Lake Enriquillo
	{-49.8, -49.4, -68.7, -68.1, -105}, // Laguna del Carbón
}

// waterLevel is the height below which the data at a point is taken to be under water.
func waterLevel(p geo.Point) float64 {
	for _, b := range basins {
		if p.Lat >= b.south && p.Lat <= b.north && p.Lon >= b.west && p.Lon <= b.east {
			return b.floor
		}
	}
	return 0
}
