package geo

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func apart(a, b Point) float64 {
	metres, _ := Geodesic(a, b)
	return metres
}

func TestParseReadsWhatPlannersType(t *testing.T) {
	for want, texts := range map[Point][]string{
		{46.533274, 6.695925}: {
			"46.533274, 6.695925", "46.533274,6.695925", "46.533274 6.695925", "46,533274; 6,695925",
			"46,533274 6,695925", "46,533274, 6,695925", "46,533274,6,695925", "(46.533274, 6.695925)",
			"geo:46.533274,6.695925", "46.533274\t6.695925", "46.533274° 6.695925°", "46,533274° 6,695925°",
			"46.533274N 6.695925E", "6.695925 E, 46.533274 N", "POINT (6.695925 46.533274)",
			"N 46 31.99644 E 6 41.75550", "N46°31,99644' E006°41,7555'", "46 31.99644 6 41.7555",
			"46-31.99644N 006-41.7555E", `46°31'59.786"N 6°41'45.330"E`, "46º 31′ 59.786″ north, 6º 41′ 45.33″ east",
			"46°31'59.786'' 6°41'45.33''", "46d31m59.786s N 6d41m45.33s E", "46:31:59.786 6:41:45.33",
			"北緯46度31分59.786秒 東経6度41分45.33秒", "４６．５３３２７４，６．６９５９２５",
			"32T 323314.3E 5155879.7N", "32 T 0323314 5155880", "32n 323314,3 5155879,7",
			"32 north 323314 mE 5155880 mN",
			"32T LS 23314 55879", "32tls2331455879",
		},
		{-0.5, -0.25}: {
			"-0°30' -0°15'", "-0 30 -0 15", "0°30'S 0°15'W", "S0 30 0 W0 15 0",
			"−0.5, −0.25", "-.5 -.25", "-5e-1, -2.5e-1",
		},
		{54.457304, -3.06275}:     {"NY 31200 07400", "ny312074"},
		{14.9323125, -23.4889375}: {"796RWGJ6+WC", "https://example.org/maps?q=14.932312,-23.488937&z=9"},
		{12.34, 10}:               {"12.34 10", "12,34 10", `12°20'24"N 9°59'60"E`},
		{-33.9, 18.4}:             {"34H 259583 6245888", "34S 259583 6245888", "34 south 259583 6245888"},
	} {
		for _, text := range texts {
			if got, err := Parse(text); err != nil || apart(got, want) > 1 {
				t.Errorf("Parse(%q) = %v, %v; want %v", text, got, err, want)
			}
		}
	}
}

func TestParseRefusesWhatItCannotTrust(t *testing.T) {
	for _, text := range []string{
		"", "46.5", "46,5", "91, 0", "0, 181", "46N 6N", "46°75'N 6°E", "46.5°30'N 6°E", "-46N, 6E",
		"NaN, 0", "Inf, 0", "1 2 3", "46N 6O", "NY 312 0740", "TZ 312 074",
		"61T 323314 5155880", "32C 323314 5155880", "32T AS 23314 55879", "32T LS 2331 55879", "32T LE 23314 55879",
	} {
		if got, err := Parse(text); err == nil {
			t.Errorf("Parse(%q) = %v", text, got)
		}
	}
	if _, err := ParseLatitude("6°41'E"); err == nil || !strings.Contains(err.Error(), "swapped") {
		t.Errorf("a longitude as latitude: %v", err)
	}
}

func TestFormatNeverShowsSixtyOrMinusZero(t *testing.T) {
	p := Point{45.99999999, -0.00000001}
	for n, want := range map[Notation]string{
		Degrees: "46.000000, 0.000000", Minutes: "46°00.0000'N 0°00.0000'E", Seconds: `46°00'00.00"N 0°00'00.00"E`,
	} {
		if got := p.Format(n); got != want {
			t.Errorf("%s: %s, want %s", n, got, want)
		}
	}
	if got := (Point{-0.5, -0.5}).Format(Minutes); got != "0°30.0000'S 0°30.0000'W" {
		t.Error(got)
	}
}

// gridSamples cover the globe, with many in the zones of Norway and Svalbard.
func gridSamples() []Point {
	rng := rand.New(rand.NewPCG(2, 2))
	var points []Point
	for range 700 {
		points = append(points,
			Point{164*rng.Float64() - 80, 360*rng.Float64() - 180},
			Point{55 + 10*rng.Float64(), 14*rng.Float64() - 1}, Point{71 + 13*rng.Float64(), 45*rng.Float64() - 1})
	}
	return points
}

func TestGridsAgreeWithGeographicLib(t *testing.T) {
	points := gridSamples()
	var lines []string
	for _, p := range points {
		lines = append(lines, fmt.Sprintf("%.12f %.12f", p.Lat, p.Lon))
	}
	utm := geographicLib(t, lines, "GeoConvert", "-u", "-p", "4")
	mgrs := geographicLib(t, lines, "GeoConvert", "-m")
	centres := geographicLib(t, mgrs, "GeoConvert", "-p", "5")
	for i, p := range points {
		if got := strings.ReplaceAll(p.Format(MGRS), " ", ""); got != mgrs[i] {
			t.Errorf("%v in MGRS is %s, want %s", p, got, mgrs[i])
		}
		var zone string
		var easting, northing float64
		var centre Point
		answers := utm[i] + " " + centres[i]
		if _, err := fmt.Sscan(answers, &zone, &easting, &northing, &centre.Lat, &centre.Lon); err != nil {
			t.Fatal(err)
		}
		g := toGrid(p)
		if fmt.Sprintf("%02d", g.zone) != zone[:2] || math.Hypot(g.easting-easting, g.northing-northing) > 0.001 {
			t.Errorf("%v in UTM is %+v, want %s", p, g, utm[i])
		}
		for text, want := range map[string]Point{utm[i]: p, mgrs[i]: centre} {
			if got, err := Parse(text); err != nil || apart(got, want) > 0.001 {
				t.Errorf("Parse(%q) = %v, %v; want %v", text, got, err, want)
			}
		}
	}
}

func TestEveryNotationReadsBack(t *testing.T) {
	for _, p := range append(gridSamples(), Point{89, 10}, Point{-90, 0}, Point{0, 180}, Point{-1e-9, -180}) {
		for _, n := range []Notation{Degrees, Minutes, Seconds, UTM, MGRS} {
			if got, err := Parse(p.Format(n)); err != nil || apart(got, p) > 0.75 {
				t.Fatalf("%v as %s reads back as %v, %v", p, p.Format(n), got, err)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"46.5, 6.7", `46°31'59.786"N 6°41'45.330"E`, "N 46 31.9 E 6 41.7",
		"32T 323314.3E 5155879.7N", "32T LS 23314 55879",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := Parse(text)
		if err != nil {
			return
		}
		for _, n := range []Notation{Degrees, Seconds, UTM, MGRS} {
			if again, err := Parse(p.Format(n)); err != nil || apart(again, p) > 1 {
				t.Errorf("%q is %v, whose %s reads as %v, %v", text, p, p.Format(n), again, err)
			}
		}
	})
}
