package controls

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

func TestAClosedSearchHasLostTheKeyboard(t *testing.T) {
	test.NewTempApp(t)
	under := widget.NewLabel("")
	w := test.NewTempWindow(t, under)
	w.Resize(fyne.NewSize(400, 400))
	s := ShowSearch(w.Canvas(), under, 2, func(string) ([]Match, string) { return nil, "" })
	lostFocus := false
	s.OnCommit = func(string) { lostFocus = true }
	s.TypedRune('m')
	s.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if !lostFocus || s.popUp.Visible() {
		t.Error("its field still has the keyboard")
	}
}

func TestAClosedDialogHasLostTheKeyboard(t *testing.T) {
	test.NewTempApp(t)
	d := NewDialog(test.NewTempWindow(t, widget.NewLabel("")), 200, "Cancel")
	lostFocus := false
	field := NewField("", func(string) { lostFocus = true })
	d.Show("Name", field, field)
	field.TypedRune('m')
	d.Close()
	if !lostFocus {
		t.Error("its field still has the keyboard")
	}
}
