package cells

import (
	"strings"
	"testing"
)

// gappedSheet has rows 1 and 3, and columns A and C.
func gappedSheet(t *testing.T) *Sheet {
	t.Helper()
	return mustRead(t, []byte("a,,b\n,,\nc,,d\n"), Options{}).Sheets[0]
}

func TestAddressesAndRowNamesAreFound(t *testing.T) {
	upright := gappedSheet(t)
	for _, s := range []*Sheet{upright, upright.Transposed()} {
		for row := range s.Height() {
			if got := s.FindRow(strings.ToLower(s.RowName(row))); got != row {
				t.Errorf("row %s is found at %d", s.RowName(row), got)
			}
			for column := range s.Width() {
				address := strings.ToLower(s.Address(row, column))
				if r, c, ok := s.Find(address); r != row || c != column || !ok {
					t.Errorf("%s is found at %d, %d, %v", address, r, c, ok)
				}
			}
		}
		for _, absent := range []string{"", "B1", "A2", "D1", "A0", "2", "B", "A1:C3", "-1"} {
			if _, _, ok := s.Find(absent); ok || s.FindRow(absent) != -1 {
				t.Errorf("%q is found", absent)
			}
		}
	}
	turned := upright.Transposed()
	if upright.RowName(1) != "3" || turned.RowName(1) != "C" ||
		upright.FindRow("C") != -1 || turned.FindRow("3") != -1 {
		t.Error("rows and columns are mixed up")
	}
}

func TestWithChangesOneCellOfACopy(t *testing.T) {
	s := gappedSheet(t)
	for _, c := range []struct {
		address, text, want string
		height, width       int
	}{
		{"c3", " 2,5 ", "A1=a C1=b A3=c C3=#2.5", 2, 2},
		{"A1", "", "C1=b A3=c C3=d", 2, 2},
		{"B2", "new", "A1=a C1=b B2=new A3=c C3=d", 3, 3},
		{"B1", "new", "A1=a B1=new C1=b A3=c C3=d", 2, 3},
		{"Z9", "=1", "A1=a C1=b A3=c C3=d Z9==1", 3, 3},
	} {
		changed, err := s.With(c.address, c.text)
		if err != nil || listed(changed) != c.want || changed.Height() != c.height || changed.Width() != c.width {
			t.Fatalf("%s: %v, %+v", c.address, err, changed)
		}
		turned, err := s.Transposed().With(c.address, c.text)
		if err != nil || !turned.IsTransposed() || listed(turned.Transposed()) != c.want {
			t.Errorf("%s, transposed: %v, %+v", c.address, err, turned)
		}
		if got := listed(s); got != "A1=a C1=b A3=c C3=d" {
			t.Fatalf("%s changed the original: %s", c.address, got)
		}
	}
	for _, bad := range []string{"", "7", "C", "C0", "XFE1", "A1048577", "A99999999999"} {
		if _, err := s.With(bad, "1"); err == nil {
			t.Errorf("%q is accepted", bad)
		}
	}
}
