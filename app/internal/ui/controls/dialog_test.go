package controls

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func TestDialogsCloseFromTheTop(t *testing.T) {
	w := test.NewTempApp(t).NewWindow("")
	w.Resize(fyne.NewSize(800, 600))
	var closed []string
	for _, title := range []string{"under", "over"} {
		d := NewDialog(w, 300, "Cancel")
		d.OnClosed = func() { closed = append(closed, title) }
		d.Show(title, Line(title), nil)
	}
	found := []bool{CloseTopDialog(w), CloseTopDialog(w), CloseTopDialog(w)}
	if !slices.Equal(closed, []string{"over", "under"}) || !slices.Equal(found, []bool{true, true, false}) {
		t.Errorf("closed %v, and found %v", closed, found)
	}
}
