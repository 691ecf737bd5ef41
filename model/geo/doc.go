// Package geo measures on the WGS 84 ellipsoid, and reads and writes positions in
// the notations that planners use: degrees, minutes and seconds, UTM and MGRS.
// A Projection converts the coordinates of a national grid.
//
// Geodesics follow Vincenty (1975). For nearly opposite points, where his iteration
// fails, the azimuth is found by bisection after Karney (2013). Transverse Mercator is
// Krüger's series. The tests compare with GeographicLib and GDAL.
package geo
