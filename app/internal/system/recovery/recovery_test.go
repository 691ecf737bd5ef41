package recovery

import (
	"os"
	"testing"

	"sortie/model"
)

func keeping(t *testing.T, root string, titles ...string) *Store {
	t.Helper()
	s, err := Open(root, func(err error) { t.Error(err) })
	if err != nil {
		t.Fatal(err)
	}
	for _, title := range titles {
		m := model.New(model.Planar)
		m.Title = title
		s.Keep(&Draft{m, Origin{Path: title + ".sortie"}})
	}
	return s
}

func TestOnlyTheLatestDraftOfAClosedWindowIsFound(t *testing.T) {
	root := t.TempDir()
	s := keeping(t, root, "one", "two", "three")
	if l := Newest(t.Context(), root); l != nil {
		t.Fatalf("a running window's draft was offered: %+v", l)
	}
	s.Close()
	l := Newest(t.Context(), root)
	if l == nil || l.Mission.Title != "three" || l.Path != "three.sortie" || Newest(t.Context(), root) != nil {
		t.Fatalf("found %+v", l)
	}
	heir := keeping(t, root)
	heir.Adopt(l)
	heir.Close()
	l = Newest(t.Context(), root)
	if l == nil || l.Mission.Title != "three" {
		t.Fatalf("after a second crash, found %+v", l)
	}
	l.Discard()
	saved := keeping(t, root, "four")
	saved.Keep(nil)
	saved.Close()
	if left, err := os.ReadDir(root); err != nil || len(left) > 0 {
		t.Error(left, err)
	}
}

func TestADamagedDraftIsReportedAndLeftAlone(t *testing.T) {
	root := t.TempDir()
	keeping(t, root, "one").Close()
	l := Newest(t.Context(), root)
	if err := os.WriteFile(l.File(), []byte(`{"sortie": 1, "pla`), 0o600); err != nil {
		t.Fatal(err)
	}
	for range 2 {
		l.Release()
		l = Newest(t.Context(), root)
		if l == nil || l.Err == nil {
			t.Fatalf("found %+v", l)
		}
	}
	l.Release()
}
