package geo

import "math"

// Geodesic returns the length in metres of the shortest path from a to b, good
// to 1 mm, and the bearing on which it leaves a, in degrees from 0 up to 360.
func Geodesic(a, b Point) (metres, bearing float64) {
	from, to := reduce(a.Lat), reduce(b.Lat)
	lon := WrapLongitude(b.Lon-a.Lon) * degree
	path, azimuth, ok := iterateLongitude(from, to, lon)
	if !ok {
		path, azimuth = bisectAzimuth(from, to, lon)
	}
	return path.length(), math.Mod(azimuth/degree+360, 360)
}

// angle is held by its sine and cosine.
type angle struct{ sin, cos float64 }

// reduce gives the latitude on the auxiliary sphere, where geodesics are great circles.
func reduce(lat float64) angle {
	sin, cos := math.Sincos(lat * degree)
	sin *= 1 - flattening
	norm := math.Sqrt(sin*sin + cos*cos)
	return angle{sin / norm, cos / norm}
}

// arc is a piece of a great circle on the auxiliary sphere. Its two series are
// those of Vincenty (1975).
type arc struct {
	angle              // of size
	size       float64 // radians
	sinEquator float64 // of the azimuth at which the circle crosses the equator
	cosTwoMid  float64 // of twice the arc from that crossing to the midpoint
}

// lag is how far longitude on the ellipsoid falls behind that on the sphere.
func (a arc) lag() float64 {
	cos2 := 1 - a.sinEquator*a.sinEquator
	c := flattening / 16 * cos2 * (4 + flattening*(4-3*cos2))
	wobble := c * a.sin * (a.cosTwoMid + c*a.cos*(2*a.cosTwoMid*a.cosTwoMid-1))
	return (1 - c) * flattening * a.sinEquator * (a.size + wobble)
}

func (a arc) length() float64 {
	u := (1 - a.sinEquator*a.sinEquator) * (equatorialRadius*equatorialRadius/(polarRadius*polarRadius) - 1)
	scale := 1 + u/16384*(4096+u*(-768+u*(320-175*u)))
	b := u / 1024 * (256 + u*(-128+u*(74-47*u)))
	m := a.cosTwoMid
	wobble := b * a.sin * (m + b/4*(a.cos*(2*m*m-1)-b/6*m*(4*a.sin*a.sin-3)*(4*m*m-3)))
	return polarRadius * scale * (a.size - wobble)
}

// iterateLongitude is Vincenty's fixed-point method. It is quick, but fails
// for points that are nearly opposite each other.
func iterateLongitude(from, to angle, lon float64) (path arc, azimuth float64, ok bool) {
	onSphere := lon
	for range 12 {
		sin, cos := math.Sincos(onSphere)
		east, north := to.cos*sin, from.cos*to.sin-from.sin*to.cos*cos
		path.sin = math.Sqrt(east*east + north*north)
		path.cos = from.sin*to.sin + from.cos*to.cos*cos
		if path.cos < -0.999 {
			break
		}
		if path.sin == 0 {
			return arc{}, 0, true
		}
		path.size = math.Atan2(path.sin, path.cos)
		path.sinEquator = from.cos * east / path.sin
		if cos2 := 1 - path.sinEquator*path.sinEquator; cos2 > 0 {
			path.cosTwoMid = max(-1, min(1, path.cos-2*from.sin*to.sin/cos2))
		}
		next := lon + path.lag()
		if math.Abs(next-onSphere) < 1e-12 {
			return path, math.Atan2(east, north), true
		}
		onSphere = next
	}
	return arc{}, 0, false
}

// bisectAzimuth works everywhere. Mirrored so that the path runs east from the
// point that is further south than the other is from the equator, the longitude
// reached grows with the starting azimuth (Karney, 2013), so bisection finds it.
func bisectAzimuth(from, to angle, lon float64) (arc, float64) {
	if from.sin == 0 && to.sin == 0 && math.Abs(lon) <= (1-flattening)*math.Pi {
		return arc{size: math.Abs(lon) / (1 - flattening), sinEquator: 1}, math.Copysign(math.Pi/2, lon)
	}
	swapped := math.Abs(from.sin)*to.cos < math.Abs(to.sin)*from.cos // sines alone tie near the poles
	if swapped {
		from, to, lon = to, from, -lon
	}
	northern := from.sin > 0
	if northern {
		to.sin = -to.sin
	}
	from.sin = -math.Abs(from.sin)

	// The unknown is the azimuth's turn from due east, where the longitude
	// reached is most sensitive and floating point is densest.
	var path arc
	var start, end angle
	low, high := -math.Pi/2, math.Pi/2
	for range 120 {
		turn := (low + high) / 2
		start = angle{math.Cos(turn), -math.Sin(turn)}
		var reached float64
		path, end, reached = shoot(from, to, start)
		if reached < math.Abs(lon) {
			low = turn
		} else {
			high = turn
		}
	}
	if swapped {
		start = angle{-end.sin, -end.cos}
	}
	if northern {
		start.cos = -start.cos
	}
	if lon < 0 {
		start.sin = -start.sin
	}
	return path, math.Atan2(start.sin, start.cos)
}

// shoot follows a geodesic from one latitude until, heading north, it meets the other.
// It returns the path, the azimuth there (not normalised) and the longitude gained.
func shoot(from, to, azimuth angle) (path arc, end angle, lon float64) {
	widening := (from.sin - to.sin) * (from.sin + to.sin)
	if from.cos < -from.sin {
		widening = (to.cos - from.cos) * (to.cos + from.cos)
	}
	path.sinEquator = azimuth.sin * from.cos
	north := azimuth.cos * from.cos
	end = angle{path.sinEquator, math.Sqrt(max(0, north*north+widening))}
	first, last := math.Atan2(from.sin, north), math.Atan2(to.sin, end.cos)
	path.size = last - first
	path.cosTwoMid = math.Cos(first + last)
	path.sin, path.cos = math.Sincos(path.size)
	lon = math.Atan2(path.sinEquator*to.sin, end.cos) - math.Atan2(path.sinEquator*from.sin, north)
	return path, end, lon - path.lag()
}
