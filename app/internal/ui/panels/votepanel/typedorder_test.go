package votepanel

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sortie/model"
)

func TestTypedOrder(t *testing.T) {
	var targets []model.Place
	for i, name := range []string{"Road bridge", "Rail bridge", "École", "Target 1", "Target 12", "七尾中学校"} {
		targets = append(targets, model.Place{ID: model.ID(i + 1), Name: name})
	}
	// In an order, 0 parts the targets that were named from the rest.
	for _, c := range []struct{ text, order, fault string }{
		{"", "0123456", ""},
		{"eco, RAIL,", "3201456", ""},
		{"12; 1、中学", "5460123", ""},
		{"eco, bridge", "3012456", "“bridge” may be “Road bridge” or “Rail bridge”"},
		{"rail, rail b", "2013456", "“Rail bridge” is named twice"},
		{"ecole, raod", "3012456", "no target has “raod”"},
	} {
		order, rest, err := typedOrder(targets, c.text)
		got := ""
		for _, p := range slices.Concat(order, []model.Place{{}}, rest) {
			got += fmt.Sprint(p.ID)
		}
		if got != c.order || (err == nil) != (c.fault == "") || !strings.Contains(fmt.Sprint(err), c.fault) {
			t.Errorf("%q: got %s and %v", c.text, got, err)
		}
	}
}
