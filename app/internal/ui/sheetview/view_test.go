package sheetview

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/importer"
)

// viewOfTally shows a square of votes between so many targets.
func viewOfTally(t testing.TB, targets int, marks map[string]Mark) *View {
	t.Helper()
	test.NewTempApp(t)
	places := make([]model.Place, targets)
	var sheet strings.Builder
	for i := range places {
		places[i].Name = fmt.Sprint("Site ", i)
		sheet.WriteString("," + places[i].Name)
	}
	for row, place := range places {
		sheet.WriteString("\n" + place.Name)
		for column := range places {
			fmt.Fprint(&sheet, ",", (3*row+column)%7)
		}
	}
	m, err := model.New(model.Geographic).Apply(model.AddPlaces(places...))
	if err != nil {
		t.Fatal(err)
	}
	input := importer.Input{Source: importer.FromBytes("tally.csv", []byte(sheet.String())), Role: importer.Votes}
	_, report := importer.Import(t.Context(), m, []importer.Input{input}, importer.Choices{})
	if len(report.Tables) == 0 {
		t.Fatal(report.Err())
	}
	v := New()
	v.OnCursor = func() {}
	v.Resize(fyne.NewSize(890, 440))
	v.Display(report.Tables[0].Grid, marks)
	return v
}

func TestKeysAndTheWheelReachEveryCell(t *testing.T) {
	v := viewOfTally(t, 60, map[string]Mark{"C7": Problem, "AZ50": Corrected})
	for _, step := range []struct {
		key  fyne.KeyName
		want string
	}{
		{fyne.KeyUp, "A1"}, {fyne.KeyF8, "C7"}, {fyne.KeyF8, "AZ50"}, {fyne.KeyEnd, "BI50"},
		{fyne.KeyPageDown, "BI61"}, {fyne.KeyLeft, "BH61"}, {fyne.KeyF8, "C7"}, {fyne.KeyHome, "A7"},
	} {
		v.TypedKey(&fyne.KeyEvent{Name: step.key})
		middle := v.CellBox(v.Cursor()).Centre()
		inSight := paint.Rect{Min: v.corner, Max: v.Bounds().Max}.Contains(middle)
		if got := v.grid.Address(v.Cursor()); got != step.want || !inSight {
			t.Fatalf("%s led to %s at %v, not to %s", step.key, got, middle, step.want)
		}
	}
	v.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(-1e4, -1e4)})
	last := v.CellBox(60, 60).Centre()
	v.Tapped(&fyne.PointEvent{Position: fyne.NewPos(float32(last.X), float32(last.Y))})
	if got := v.grid.Address(v.Cursor()); got != "BI61" || !v.Bounds().Contains(last) {
		t.Errorf("a tap at %v chose %s", last, got)
	}
}

func TestALongHeadingKeepsItsEnd(t *testing.T) {
	got := abridged("Rank these sites, most urgent first [Dam gate]", cellStyle, 150)
	if !strings.HasPrefix(got, "Rank") || !strings.HasSuffix(got, "[Dam gate]") || cellStyle.Width(got) > 150 {
		t.Errorf("got %q", got)
	}
}

// BenchmarkScrollStep paints a sheet of 2,000 rows and columns at a new place each time.
func BenchmarkScrollStep(b *testing.B) {
	const size = 2000
	v := viewOfTally(b, size-1, nil)
	canvas := paint.On(image.NewRGBA(image.Rect(0, 0, 890, 440)), 1)
	for step := 0; b.Loop(); step++ {
		v.MoveTo(step*3%size, step%size)
		v.draw(canvas)
	}
}
