package model

import (
	"slices"
	"strings"
	"testing"
)

func TestDetailsKeepTheirOrderAndCompareByValue(t *testing.T) {
	kept := []Detail{{"People", "40"}, {"", "3:1:"}, {"連絡先", "a\x00\nb"}, {"People", "2"}}
	d := NewDetails(slices.Insert(slices.Clone(kept), 1, Detail{"ID", ""})...)
	d.List()[0].Value = "changed"
	if !slices.Equal(d.List(), kept) || d != NewDetails(kept...) {
		t.Errorf("got %q", d.List())
	}
	if NewDetails(Detail{"a", "bc"}) == NewDetails(Detail{"ab", "c"}) {
		t.Error("different details are equal")
	}
	if none := NewDetails(Detail{"ID", ""}); none != (Details{}) || none.List() != nil {
		t.Errorf("got %q", none.List())
	}
}

func TestReplacedDetailsCountTowardsUndo(t *testing.T) {
	long := NewDetails(Detail{"Report", strings.Repeat("x", 50_000)})
	before, err := New(Planar).Apply(AddPlaces(Place{Name: "Dam"}), SetDetails(1, long))
	if err != nil {
		t.Fatal(err)
	}
	after, err := before.Apply(SetDetails(1, Details{}))
	if err != nil || before.Places[0].Details != long || after.Places[0].Details != (Details{}) {
		t.Fatalf("the edit went wrong: %v", err)
	}
	if bytes := before.bytesBeyond(after); bytes < 50_000 {
		t.Errorf("undo keeps %d bytes", bytes)
	}
}
