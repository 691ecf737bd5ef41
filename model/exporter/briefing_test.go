package exporter

import (
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
)

// pagesOf has the text of each page of a PDF, on one line.
func pagesOf(t *testing.T, path string) (pages []string) {
	t.Helper()
	for page := range strings.SplitSeq(strings.TrimSuffix(output(t, "pdftotext", "-raw", path, "-"), "\f"), "\f") {
		pages = append(pages, strings.Join(strings.Fields(page), " "))
	}
	return pages
}

func TestTheBriefingHasAHeadAndAPageForEachFlight(t *testing.T) {
	m, err := windy(t).Apply(model.SetTitle(""))
	if err != nil {
		t.Fatal(err)
	}
	options, path := fleetOptions(), filepath.Join(t.TempDir(), "a.pdf")
	options.Name, options.Issued = "Valley", time.Date(2026, 2, 28, 17, 5, 0, 0, time.FixedZone("", 9*3600))
	if _, err := Write(t.Context(), path, m, options); err != nil {
		t.Fatal(err)
	}
	pages, flights := pagesOf(t, path), m.Flights(*m.Plan)
	inOrder(t, pages[0], "Valley", "Issued 28 February 2026, 17:05 (UTC+09:00)", "Plan code "+PlanCode(m),
		"Conditions", "Vehicle Kite <2>", "endurance 26 min", "Terrain not checked")
	for i, page := range pages {
		inOrder(t, page, "Valley · Plan "+PlanCode(m), fmt.Sprintf("Page %d of %d", i+1, len(pages)))
	}
	first := len(pages) - len(flights)
	pictures := output(t, "pdfimages", "-list", path)
	for i, f := range flights {
		page := pages[first+i]
		inOrder(t, page, fmt.Sprintf("Flight %d of %d", f.Number, len(flights)), "Sequence", "Stay", "Start", "Return")
		captured(t, pictures, fmt.Sprintf(`(?m)^ +%d +\d+ image +10 +1 `, first+i+1))
		for _, target := range m.Targets() {
			isOwn := slices.ContainsFunc(f.Visits, func(v model.Visit) bool { return v.Place.ID == target.ID })
			if strings.Contains(page, target.Notes) != isOwn {
				t.Errorf("flight %d and the note %q:\n%s", f.Number, target.Notes, page)
			}
		}
	}
	list := output(t, "pdftotext", "-layout", path, "-")
	captured(t, list, fmt.Sprintf(`(?m)^ *Flight 2 .* min +%d$`, first+2))
}

func TestEveryZoneIsListedAndNoLengthIsRoundedAway(t *testing.T) {
	var zones []model.Zone
	var want []string
	for i := range model.MaxZones {
		name := fmt.Sprintf("Mast %03d", i)
		zones = append(zones, circleZone(name, offsetFrom(lakeside, 180, 3000+20*float64(i)), 3))
		want = append(want, name+" (radius 3 m)")
	}
	for margin, words := range map[float64]string{0: "Margin 0 m", 2: "Margin 2 m"} {
		m := outAndBack(t, lakeside,
			model.AddZones(zones...), model.SetMargin(margin))
		for _, text := range []string{briefingText(t, m), fmt.Sprint(sheetsOf(t, m)["Summary"])} {
			inOrder(t, text, want...)
			inOrder(t, text, words)
			if strings.Contains(text, "0.00 km") {
				t.Errorf("a length is 0.00 km in:\n%s", text)
			}
		}
	}
}

func TestARuleBetweenArabicNamesIsPrintedFromTheLeft(t *testing.T) {
	const earlier, later = "3 مدرسة", "جسر 12"
	m := solvedAt(t, model.Planar, model.Position{}, model.Rename(2, earlier), model.Rename(3, later))
	p, err := newPages(A4, nameIsolator(m, ""))
	if err != nil {
		t.Fatal(err)
	}
	font := p.fonts[false]
	line, start := font.Set(p.inEnglishOrder(earlier+" before "+later)).Outline, font.Set(earlier).Outline
	if len(start) == 0 || !slices.Equal(line[:len(start)], start) {
		t.Error("the line does not start with the earlier name, set as it is on its own")
	}
}

func TestFootersDoNotTakeTheColourOfAFlight(t *testing.T) {
	options, folder := fleetOptions(), t.TempDir()
	options.Colour = func(model.Flight) color.NRGBA { return color.NRGBA{R: 255, A: 255} }
	if _, err := Write(t.Context(), filepath.Join(folder, "a.pdf"), threeVehicles(t, 15), options); err != nil {
		t.Fatal(err)
	}
	output(t, "pdftoppm", "-r", "72", "-y", "800", "-H", "20", "-singlefile", "-png",
		filepath.Join(folder, "a.pdf"), filepath.Join(folder, "footer"))
	footer, _, err := image.Decode(strings.NewReader(contents(t, filepath.Join(folder, "footer.png"))))
	if err != nil {
		t.Fatal(err)
	}
	inked := 0
	for x := range footer.Bounds().Dx() {
		red, green, _, _ := footer.At(x, 9).RGBA()
		if red != green {
			t.Fatalf("the footer is coloured at %d pt", x)
		}
		if green < 0xc000 {
			inked++
		}
	}
	if inked == 0 {
		t.Error("there is no footer")
	}
}

func TestLinesBreakBetweenEntriesAndNotBeforeAUnit(t *testing.T) {
	for text, want := range map[string]string{
		"up to 15 |m more":     "up to ",
		"up to 15 |masts":      "up to 15 ",
		"Old mast; Mast |12; ": "Old mast; ",
		"A; North bridge r|d":  "A; North bridge ",
		"七尾中学|校":               "七尾中学",
	} {
		fitting, _, _ := strings.Cut(text, "|")
		letters := []rune(strings.Replace(text, "|", "", 1))
		if got := string(letters[:breakBefore(letters, len([]rune(fitting)))]); got != want {
			t.Errorf("%q is broken after %q", text, got)
		}
	}
}

func TestTheShortestRouteIsNotComparedWithItself(t *testing.T) {
	settings := model.New(model.Geographic).Settings
	settings.Balance = 1e-6
	m := solvedAt(t, model.Geographic, grounds["west"], model.ChangeSettings(settings))
	inOrder(t, briefingText(t, m), "Why this order This is the shortest route.")
}

func TestAPhotographUnderTheMapDoesNotSwellTheBriefing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	grainy := image.NewRGBA(image.Rect(0, 0, 700, 700))
	for i := range grainy.Pix {
		grainy.Pix[i] = uint8(100 + random.IntN(16))
		if i%4 == 3 {
			grainy.Pix[i] = 255
		}
	}
	options := Options{Map: func(int, int, float64) image.Image { return grainy }}
	path := filepath.Join(t.TempDir(), "a.pdf")
	if _, err := Write(t.Context(), path, threeVehicles(t, 15), options); err != nil {
		t.Fatal(err)
	}
	captured(t, output(t, "pdfimages", "-list", path), `700 +700 .* jpeg`)
}

func TestAFlatPlanSaysThatItsVehiclesAreNotCheckedForPassingClose(t *testing.T) {
	m := solvedAt(t, model.Planar, model.Position{}, model.SetVehicleCount(2))
	inOrder(t, briefingText(t, m), "Separation The vehicles are not checked")
}

func TestOnlyChosenDetailsArePrintedAndInFull(t *testing.T) {
	phones := strings.Repeat("+41 21 555 01 23 (day), ", 12) + "+41 21 555 09 87 (night)"
	notes := strings.Repeat("Keep to the east bank.\n", 90) + "LASTWORD"
	m := solvedAt(t, model.Geographic, grounds["west"], model.SetNotes(2, notes),
		model.SetDetails(2, details("ID", "X-4711", "Phone", phones)))
	lacks(t, briefingText(t, m), "X-4711", "+41")
	text := briefingText(t, missiontest.Must(t, m, model.SetPrinted("phone")))
	inOrder(t, text, "LASTWORD", "Phone: "+phones)
	lacks(t, text, "X-4711")
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "a.pdf"),
		missiontest.Must(t, m, model.SetPrinted("Phne")), Options{})
	inOrder(t, fmt.Sprint(err, outcome.Warnings), "<nil>", "no detail “Phne”", "ID, Phone")
}

func TestTheHeadlineSaysNothingOfTheSearch(t *testing.T) {
	headline, rest, _ := strings.Cut(briefingText(t, windy(t)), "Conditions")
	lacks(t, headline, "best", "search")
	inOrder(t, rest, "Quality Proven best")
}

func TestWhatIsTakenAsPlainTextIsInTheEmbeddedFont(t *testing.T) {
	p, err := newPages(A4, nil)
	if err != nil {
		t.Fatal(err)
	}
	for r := range rune(0x3000) {
		for _, font := range p.fonts {
			if isPlain(string(r)) && font.Set(string(r)).Foreign {
				t.Errorf("%U is not", r)
			}
		}
	}
}

func TestVeryManyFlightsHavePagesButNoMaps(t *testing.T) {
	var places []model.Place
	var order []model.ID
	for i := range mostFlightMaps + 1 {
		places = append(places, model.Place{At: offsetFrom(lakeside, 3*float64(i), 300)})
		order = append(order, model.ID(i+2))
	}
	m := missiontest.Must(t, model.New(model.Geographic), model.PlaceBase(lakeside), model.AddPlaces(places...),
		lasting(15*time.Minute), model.ChangeFlying(func(f *model.Flying) { f.Dwell = 7 * time.Minute }))
	path := filepath.Join(t.TempDir(), "a.pdf")
	outcome, err := Write(t.Context(), path, missiontest.FlownAs(t, m, order), fleetOptions())
	inOrder(t, fmt.Sprint(err, outcome.Warnings), "<nil>", "no map for each flight")
	pageOf(t, pagesOf(t, path), "Flight 101 of 101")
	if list := output(t, "pdfimages", "-list", path); strings.Count(list, "jpeg") != 1 {
		t.Errorf("the pictures are:\n%s", list)
	}
}
