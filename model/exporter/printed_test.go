package exporter

import (
	"encoding/xml"
	"fmt"
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sortie/model"
)

// printedWord is a word's box on a page, in points, as Poppler finds it.
type printedWord struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

func wordsOf(t *testing.T, pdf string) (pages [][]printedWord) {
	t.Helper()
	var file struct {
		Pages []struct {
			Words []printedWord `xml:"word"`
		} `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal([]byte(output(t, "pdftotext", "-bbox", pdf, "-")), &file); err != nil {
		t.Fatal(err)
	}
	for _, page := range file.Pages {
		pages = append(pages, page.Words)
	}
	return pages
}

func (w printedWord) covers(other printedWord) bool {
	across := min(w.Right, other.Right) - max(w.Left, other.Left)
	down := min(w.Bottom, other.Bottom) - max(w.Top, other.Top)
	return across > 1 && down > (w.Bottom-w.Top)/3
}

// wordy has all that makes a document long and wide: vehicles, cautions, zones, notes and details.
func wordy(t *testing.T) model.Mission {
	t.Helper()
	var details []model.Detail
	for i := range 20 {
		details = append(details, model.Detail{Heading: fmt.Sprint("Heading ", i), Value: "Mill Lane, by the ford"})
	}
	edits := []model.Edit{
		model.SetTitle("FLOOD OF THE UPPER VALLEY AND ITS TWO BRANCHES, SECOND DAY, MORNING SHIFT"),
		model.SetNotes(2, strings.Repeat("Photograph the spillway from both banks. ", 4)+"\nThen the gate. LASTWORD"),
		model.SetDetails(3, model.NewDetails(details...)),
		model.PutBallots(model.RankingOf("Roads", [][]model.ID{{3}, {2}, {5}, {4}})),
	}
	for i := range 30 {
		edits = append(edits, model.AddZones(circleZone("", offsetFrom(lakeside, 0, 1000+100*float64(i)), 30)))
	}
	return threeVehicles(t, 0, edits...)
}

func TestNothingIsOverprintedCutOrTiny(t *testing.T) {
	m, folder := wordy(t), t.TempDir()
	options := fleetOptions()
	options.Map = func(width, height int, scale float64) image.Image {
		return image.NewGray(image.Rect(0, 0, width*int(scale), height*int(scale)))
	}
	for _, name := range []string{"book.xlsx", "briefing.pdf"} {
		if _, err := Write(t.Context(), filepath.Join(folder, name), m, options); err != nil {
			t.Fatal(err)
		}
	}
	office(t, "--convert-to", "pdf", "--outdir", folder, filepath.Join(folder, "book.xlsx"))
	for _, name := range []string{"book.pdf", "briefing.pdf"} {
		pages := wordsOf(t, filepath.Join(folder, name))
		if !slices.ContainsFunc(slices.Concat(pages...), func(w printedWord) bool { return w.Text == "LASTWORD" }) {
			t.Errorf("%s: the end of a note is missing", name)
		}
		for page, words := range pages {
			for i, word := range words {
				if k := slices.IndexFunc(words[:i], word.covers); k >= 0 {
					t.Errorf("%s, page %d: %q is printed over %q", name, page+1, word.Text, words[k].Text)
				}
				const widthOfReturn = 3 // in ems of Arial
				if size := (word.Right - word.Left) / widthOfReturn; word.Text == "Return" && size < 7.9 {
					t.Errorf("%s, page %d: the sequence is in %.1f pt", name, page+1, size)
				}
			}
		}
	}
	// A picture that a page break cuts is drawn on both pages.
	list := output(t, "pdfimages", "-list", filepath.Join(folder, "book.pdf"))
	if len(captured(t, list, `(?m)^ +\d+ +\d+ image`)) != 1 {
		t.Errorf("the map is not printed once:\n%s", list)
	}
}

func TestGammaAndTheSeedAreOnlyAmongTheDetails(t *testing.T) {
	sheets := sheetsOf(t, windy(t))
	inOrder(t, fmt.Sprint(sheets["Details"]), "gamma", "Seed 1")
	summary := fmt.Sprint(sheets["Summary"])
	if strings.Contains(summary, "gamma") || strings.Contains(summary, "Seed") {
		t.Errorf("the summary is %s", summary)
	}
}
