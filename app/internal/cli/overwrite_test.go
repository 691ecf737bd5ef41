package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestBallotsThatWereFilledInAreNotReplaced(t *testing.T) {
	besidePrison(t)
	create := strings.Fields("ballot --targets valley.csv --experts Ana,Ben --split --out b.xlsx")
	for range 2 { // empty ones are
		if status, _, said := run(t, create...); status != 0 {
			t.Fatal(said)
		}
	}
	book, err := excelize.OpenFile("b Ben.xlsx")
	if err != nil || book.SetCellValue("Ben", "B7", 1) != nil || book.Save() != nil {
		t.Fatal(err)
	}
	filled, _ := os.ReadFile("b Ben.xlsx")
	status, _, said := run(t, create...)
	if now, _ := os.ReadFile("b Ben.xlsx"); status != 1 || string(now) != string(filled) {
		t.Errorf("status %d: %s", status, said)
	}
	status, _, said = run(t, append(create, "--overwrite")...)
	if now, _ := os.ReadFile("b Ben.xlsx"); status != 0 || string(now) == string(filled) {
		t.Errorf("with --overwrite, status %d: %s", status, said)
	}
}
