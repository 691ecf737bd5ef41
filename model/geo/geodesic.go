package geo

import "math"

// Geodesic returns the length in metres of the shortest path from a to b, and the bearing on which it leaves a,
// in degrees from 0 up to 360. It is Vincenty's method: good to 1 mm up to 19,500 km, and to 1% beyond.
func Geodesic(a, b Point) (metres, bearing float64) {
	from, to := reduce(a.Lat), reduce(b.Lat)
	lon := WrapLongitude(b.Lon-a.Lon) * degree
	var path arc
	var east, north float64
	onSphere := lon
	for range 30 {
		sin, cos := math.Sincos(onSphere)
		east, north = to.cos*sin, from.cos*to.sin-from.sin*to.cos*cos
		path.sin = math.Sqrt(east*east + north*north)
		path.cos = from.sin*to.sin + from.cos*to.cos*cos
		path.size = math.Atan2(path.sin, path.cos)
		if path.sin == 0 {
			break
		}
		path.sinEquator = from.cos * east / path.sin
		if cos2 := 1 - path.sinEquator*path.sinEquator; cos2 > 0 {
			path.cosTwoMid = max(-1, min(1, path.cos-2*from.sin*to.sin/cos2))
		}
		next := lon + path.lag()
		if math.Abs(next-onSphere) < 1e-12 {
			break
		}
		onSphere = next
	}
	return path.length(), math.Mod(math.Atan2(east, north)/degree+360, 360)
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
