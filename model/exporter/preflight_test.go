package exporter

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/wording"
)

func TestPreflightCheck(t *testing.T) {
	target := offsetFrom(lakeside, 0, 4500)
	lasting := func(endurance time.Duration) func(*model.Flying) {
		return func(f *model.Flying) { f.Endurance = endurance }
	}
	safe := Preflight(outAndBack(t, lakeside, target, lasting(21*time.Minute)), wording.Display{})
	inOrder(t, fmt.Sprint(safe), "15 m/s", "11 min (52%)", "4.50 km", "no keep-out zones", "60 m above the base")
	if slices.ContainsFunc(safe, func(item CheckItem) bool { return item.Concern != "" }) {
		t.Error(safe)
	}
	tight := outAndBack(t, lakeside, target, lasting(11*time.Minute), model.SetMargin(1),
		model.AddZones(circleZone("Mast", offsetFrom(lakeside, 0, 550), 30)))
	inOrder(t, fmt.Sprint(Preflight(tight, wording.Display{})), "less than a tenth", "out of “Mast”")
}

func TestAFixedWingsReserveAllowsForItsPattern(t *testing.T) {
	m := outAndBack(t, lakeside, offsetFrom(lakeside, 0, 4500), func(f *model.Flying) {
		wingIn(0, 0)(f)
		f.Endurance = 20 * time.Minute
	})
	flown := flyAll(t, m, ".plan")[0].seconds
	var minutes, percent float64
	reserve := Preflight(m, wording.Display{})[1].Value
	if _, err := fmt.Sscanf(reserve, "%f min (%f%%)", &minutes, &percent); err != nil {
		t.Fatal(reserve, err)
	}
	if left := 100 - flown/12; percent > left+0.5 || percent < left-4 {
		t.Errorf("the reserve is given as %s, and is %.1f%%", reserve, left)
	}
}
