package typeset

import (
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/di"
	"golang.org/x/image/font/gofont/goregular"
)

// In these cases capitals stand for Arabic letters, and < and > for the two ends of an isolate.
const standIns, meant = "ABCDEF<>", "ابتثجح\u2068\u2069"

func swapped(text, from, to string) string {
	return strings.Map(func(r rune) rune {
		if i := slices.Index([]rune(from), r); i >= 0 {
			return []rune(to)[i]
		}
		return r
	}, text)
}

// The orders are those that FriBidi gives. A bracket is listed as it was typed; the shaper mirrors it.
func TestMixedScriptsAndDigitsAreSetInReadingOrder(t *testing.T) {
	font, err := New(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	for typed, want := range map[string]string{
		"gate 12":                "gate 12",
		"ABC 12":                 "12 CBA",
		"camp ABC 12 DEF":        "camp FED 12 CBA",
		"camp ABC 12 north":      "camp 12 CBA north",
		"ABC camp 12 DEF":        "FED camp 12 CBA",
		"12 ABC":                 "CBA 12",
		"camp ABC 3.5 DEF ١٢":    "camp ١٢ FED 3.5 CBA",
		"ABC camp (b) 7":         "camp (b) 7 CBA",
		"camp ABC (DEF) north":   "camp )FED( CBA north",
		"AB<CD>camp":             "campDCBA",
		"<3 ABC> before <DEF 4>": "CBA 3 before 4 FED",
	} {
		text := []rune(swapped(typed, standIns, meant))
		var shown []rune
		for _, piece := range font.pieces(text) {
			letters := slices.Clone(text[piece.RunStart:piece.RunEnd])
			if piece.Direction == di.DirectionRTL {
				slices.Reverse(letters)
			}
			shown = append(shown, letters...)
		}
		if got := swapped(string(shown), meant, standIns); got != want {
			t.Errorf("%q is set as %q, want %q", typed, got, want)
		}
	}
}

func TestMarksOfDirectionTakeNoRoom(t *testing.T) {
	font, err := New(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	plain, marked := font.Set("Dam"), font.Set("\u200e\u2068Dam\u2069")
	if marked.Width != plain.Width || marked.Missing || marked.Foreign {
		t.Errorf("%v ems and not %v; missing %v", marked.Width, plain.Width, marked.Missing)
	}
}
